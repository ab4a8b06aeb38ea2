import { ALL_RIGHT, under, zip } from "./class.ts";
import { ODD, WRONG_ODD } from "./fixture.ts";

// Kim has all 4 points. Lee has 3, and where a platform keeps attempts, had none at first.
const LEES = { ...ALL_RIGHT, [`${ODD}/exercise.ts`]: WRONG_ODD };
const [kim, lee] = [zip(ALL_RIGHT), zip(LEES)];
const draft = zip({ [`${ODD}/exercise.ts`]: WRONG_ODD });
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

/** For each platform: a download, who is in it, and its gradebook with a place for each mark. */
export const DOWNLOADS = {
  Canvas: {
    files: {
      "reedkim_3001_70001_week-1.zip": kim,
      "reedkim_3001_70004_notes.pdf": "%PDF",
      "voslee_LATE_3002_70002_week-1-2.zip": lee,
      "napia_3003_link.html": "<a>",
    },
    people: [
      ["napia_3003_link.html", "napia", "3003"],
      ["reedkim_3001_70001_week-1", "reedkim", "3001"],
      ["voslee_LATE_3002_70002_week-1-2", "voslee", "3002"],
    ],
    column: "Week 1",
    roster: (kim, lee) =>
      `Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (88),Week 10 (97)\n    Points Possible,,,,,4.00,4.00\n"Reed, Kim",3001,3002,kreed,A,${kim},\n"Vos, Lee",3002,3001,lvos,A,${lee},\n"Na, Pia",3003,7,pna,A,,\n"Reed, Kim",3009,8,kreed2,B,,\n`,
  },
  Moodle: {
    files: {
      "Kim Reed_501_assignsubmission_file/week-1.zip": kim,
      "Kim Reed_501_assignsubmission_onlinetext/onlinetext.html": "<p>",
      "Lee Vos_502_assignsubmission_file_/week-1.zip": lee,
    },
    people: [
      ["Kim Reed_501_assignsubmission_file", "Kim Reed", "501"],
      ["Lee Vos_502_assignsubmission_file_", "Lee Vos", "502"],
    ],
    column: "Grade",
    roster: (kim, lee) =>
      `\uFEFFIdentifier,"Full name",Grade,"Maximum Grade","Grade can be changed"\n"Participant 501","Kim Reed",${kim},4.00,Yes\n"Participant 502","Lee Vos",${lee},4.00,Yes\n"Participant 1501","Kim Reed",,4.00,Yes\n`,
  },
  "Moodle, blind and with folders off": {
    files: {
      "Participant_501_assignsubmission_file_week-1.zip": kim,
      "Participant_502_assignsubmission_file_week-1.zip": lee,
    },
    people: [
      ["Participant_501_assignsubmission_file_week-1", undefined, "501"],
      ["Participant_502_assignsubmission_file_week-1", undefined, "502"],
    ],
    column: "Bewertung",
    roster: (kim, lee) =>
      `ID;Bewertung;Bestwertung\r\nTeilnehmer/in502;${lee};4,00\r\nTeilnehmer/in501;${kim};4,00\r\n`,
  },
  Blackboard: {
    files: {
      "Week_1_kreed_attempt_2026-10-01-21-14-05_week-1.zip": kim,
      "Week_1_kreed_attempt_2026-10-01-21-14-05.txt":
        "Name: Kim Reed (kreed)\nAssignment: Week_1\n",
      "Week_1_l_vos_attempt_2026-09-30-23-00-00_week-1.zip": draft,
      "Week_1_l_vos_attempt_2026-09-30-23-00-00.txt": "",
      "Week_1_l_vos_attempt_2026-10-01-08-00-00_week-1.zip": lee,
      "Week_1_l_vos_attempt_2026-10-01-08-00-00.txt": "",
    },
    people: [
      ["Week_1_kreed_attempt_2026-10-01-21-14-05_week-1", "Kim Reed", "kreed"],
      ["Week_1_l_vos_attempt_2026-10-01-08-00-00_week-1", undefined, "l_vos"],
    ],
    column: "Week 1",
    roster: (kim, lee) =>
      utf16(
        `"Last Name"\t"First Name"\t"Username"\t"Week 1 [Total Pts: 4 Score] |77"\r\n"Reed"\t"Kim"\t"kreed"\t"${kim}"\r\n"Vos"\t"Lee"\t"l_vos"\t"${lee}"\r\n"Vos"\t"Ann"\t"vos"\t""\r\n`,
      ),
  },
  Brightspace: {
    files: {
      "39701-25573 - Kim Reed - Oct 1, 2026 926 PM/week-1.zip": kim,
      "39701-25573 - Kim Reed - Oct 1, 2026 1205 AM/week-1.zip": draft,
      "39702-25573 - Lee Vos - Sep 30, 2026 1159 PM/week-1.zip": draft,
      "39702-25573 - Lee Vos - Oct 10, 2026 100 AM/week-1.zip": lee,
      "39702-25573 - Lee Vos - Oct 9, 2026 900 PM/week-1.zip": draft,
      "index.html": "<html>",
    },
    people: [
      ["39701-25573 - Kim Reed - Oct 1, 2026 926 PM", "Kim Reed", "39701"],
      ["39702-25573 - Lee Vos - Oct 10, 2026 100 AM", "Lee Vos", "39702"],
    ],
    column: "Week 1",
    roster: (kim, lee) =>
      `OrgDefinedId,Last Name,First Name,Week 1 Points Grade <Numeric MaxPoints:4>,End-of-Line Indicator\r\n#39702,Reed,Kim,${kim},#\r\n#39701,Vos,Lee,${lee},#\r\n`,
  },
  "GitHub Classroom": {
    files: {
      ...under("week-1-submissions/week-1-kreed", {
        ...ALL_RIGHT,
        ".git/HEAD": "",
        "README.md": "",
      }),
      ...under("week-1-submissions/week-1-lee-vos", LEES),
    },
    people: [
      ["week-1-kreed", undefined, "kreed"],
      ["week-1-lee-vos", undefined, "lee-vos"],
    ],
    column: "points_awarded",
    roster: (kim, lee) =>
      `identifier,github_username,points_awarded\nKim,KReed,${kim}\nLee,lee-vos,${lee}`,
  },
  Gradescope: {
    files: under("assignment_5_export", {
      ...under("submission_801", ALL_RIGHT),
      "submission_802/answers.zip": lee,
      "submission_metadata.yml": `---
submission_801:
  :submitters:
  - :name: Kim Reed
    :sid: '007'
    :email: kim@example.edu
  :created_at: 2026-10-01 21:14:05.000000000 Z
submission_802:
  :submitters:
  - :name: Lee Vos
    :sid:
    :email: lee@example.edu
`,
    }),
    people: [
      ["submission_801", "Kim Reed", "007"],
      ["submission_802", "Lee Vos", undefined],
    ],
    column: "Week 1",
    roster: (kim, lee) =>
      `Name,SID,Email,Week 1\nK. Reed,7,k@example.edu,${kim}\nL. Vos,,lee@example.edu,${lee}\n`,
  },
};
