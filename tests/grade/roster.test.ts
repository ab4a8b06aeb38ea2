import fc from "fast-check";
import { expect, test } from "vitest";
import { fillRoster } from "../../scripts/grade/roster/fill.ts";
import { parseSheet } from "../../scripts/grade/roster/sheet.ts";
import { UserError } from "../../scripts/system/errors.ts";

const KIM = { student: "a", platform: "Canvas", name: "reedkim", id: "3001", score: 2.5 };
const LEE = { student: "b", platform: "Canvas", name: "voslee", id: "3002", score: 4 };

function fill(file, students = [KIM, LEE], { column = "Week 1", outOf } = {}) {
  const sheet = parseSheet(Buffer.from(file), "roster.csv", column);
  const { book, bytes } = fillRoster(sheet, { exercises: [{ points: 4 }], students }, outOf);
  const notes = [...book.notes, ...book.students.flatMap(({ notes = [] }) => notes)].join("\n");
  return { bytes, text: bytes.toString(), notes };
}

const plain = (kim, lee) => `Student,ID,Week 1\n"Reed, Kim",3001,${kim}\n"Vós, Lee",3002,${lee}\n`;
const semicolons = (kim, lee) =>
  `Student;ID;Week 1\r\nReed, Kim;3001;${kim}\r\nVos, Lee;3002;${lee}\r\n`;

test.each([
  ["commas", plain, "2.5"],
  ["semicolons", semicolons, "2,5"],
  ["semicolons and points", (...marks) => `${semicolons(...marks)}Na;7;1.25`, "2.5"],
  ["commas as decimal marks too", (...marks) => `${plain(...marks)}Na,7,"1,25"`, '"2,5"'],
  ["Excel's sep= line", (...marks) => `sep=;\r\n${semicolons(...marks)}`, "2,5"],
  ["tabs", (...marks) => semicolons(...marks).replaceAll(";", "\t"), "2.5"],
  ["a byte-order mark", (...marks) => `\uFEFF${plain(...marks)}`, "2.5"],
  ["UTF-16", (...marks) => Buffer.from(`\uFEFF${plain(...marks)}`, "utf16le"), "2.5"],
  ["big-endian UTF-16", (...marks) => Buffer.from(plain(...marks), "utf16le").swap16(), "2.5"],
  ["Windows-1252", (...marks) => Buffer.from(plain(...marks), "latin1"), "2.5"],
  ["old Mac line ends", (...marks) => plain(...marks).replaceAll("\n", "\r"), "2.5"],
  ["a title", (...marks) => `Week 1\nMarks; autumn,Week 1,\n\n${plain(...marks)}`, "2.5"],
  ["ids saved as decimals", (...marks) => plain(...marks).replace(/300\d/g, "$&.0"), "2.5"],
  ["empty rows", (...marks) => plain(...marks).replaceAll("\n", "\n\n,,\n"), "2.5"],
  [
    "another letter case",
    (...marks) => plain(...marks).replace("ID,Week 1", " id , WEEK\u00a01 "),
    "2.5",
  ],
  [
    "line breaks and formulas in cells",
    (...marks) => plain(...marks).replace("Reed", '=1+""\n3002,'),
    "2.5",
  ],
  [
    "headers in another language",
    (...marks) => plain(...marks).replace("Student,ID", "Naam,Nummer"),
    "2.5",
  ],
  [
    "names alone",
    (kim, lee) => `First,Week 1,Last name,First name\nx,${kim},Reed,Kim\nx,${lee},Vós,Lee`,
    "2.5",
  ],
])("a roster with %s comes back the same, but for the marks", (_, roster, half) => {
  expect(fill(roster("", "")).bytes).toEqual(Buffer.from(roster(half, "4")));
});

test("a short row is lengthened, and marks are scaled", () => {
  expect(fill("ID,x,Week 1\n3001\n3002,", undefined, { outOf: 33 }).text).toBe(
    "ID,x,Week 1\n3001,,20.63\n3002,,33",
  );
});

test.each([
  ["a login", ["kreed", "LVOS"]],
  ["a name", ["Kim Reed", "vos_lee"]],
  ["an address or a name", ["kim@example.edu", "Lee Vos"]],
  ["a repository", ["hw-1-kreed", "hw-1-lvos"]],
])("folders that are named by %s are found", (_, names) => {
  const roster = (kim, lee) =>
    `Name,Login,Mail,Week 1\nKim Reed,kreed,kim@example.edu,${kim}\nLee Vos,lvos,lee@example.edu,${lee}\n`;
  const students = names.map((student, score) => ({ student, score }));
  expect(fill(roster("", ""), students).text).toBe(roster(0, 1));
});

const byName = (name, student) => ({ student, platform: "Brightspace", name, id: "1", score: 4 });

test.each([
  [
    "two rows with one name",
    "Name,Week 1\nKim Reed,\nReed Kim,",
    [byName("Kim Reed", "a")],
    /2 rows/,
  ],
  [
    "two students with one name",
    "Name,Week 1\nKim Reed,",
    ["a", "b"].map((each) => byName("Kim Reed", each)),
    /also fits/,
  ],
  ["a namesake with another id", "Student,ID,Week 1\nKim Reed,9,", [KIM], /No row/],
  ["an id in the wrong column", "Student,ID,SIS ID,Week 1\nAnn Ek,9,3001,", [KIM], /No row/],
  ["an id that the name belies", "Naam,Nr,Week 1\nAnn Ek,3001,\nKim Reed,9,", [KIM], /2 rows/],
  [
    "no names",
    "OrgDefinedId,Username,Week 1\n#1,#kreed,",
    [byName("Kim Reed", "a")],
    /exported with names/,
  ],
  [
    "a refused student",
    "ID,Week 1\n3001,3\n7,2",
    [{ ...KIM, refused: "No." }],
    /no submission.*: 7\./,
  ],
])("with %s, every cell stays, and a note says why", (_, roster, students, note) => {
  expect(fill(roster, students)).toMatchObject({
    text: roster,
    notes: expect.stringMatching(note),
  });
});

test("a mark that is replaced, and a column out of other points, get a note", () => {
  const { notes } = fill(
    "Student,ID,Week 1 (88)\nPoints Possible,,10.00\nKim,3001,EX\nLee,3002,4.00",
  );
  expect(notes).toMatch(/another value for: 3001 \(EX\)\.\n.*--out-of 10/);
});

test.each([
  ["Title\nID,Name,Week 10,Week 1 quiz\n1,a,,", /no column "Week 1", only "ID", "Name", "Week 10"/],
  ["ID,Week 1 (88),Week 1 (89)\n", /could be any of/],
  ["PK\x03\x04", /workbook.*Save it as CSV/],
  ["\n", /empty/],
])("the roster %j is refused with the cause", (roster, cause) => {
  expect(() => fill(roster)).toThrow(cause);
});

test("any roster gives a clear error, or comes back with only numbers changed", () => {
  const piece = fc.constantFrom(...',|,|;|\t|\n|\r\n|"|""|3001|3002|ID|Week 1|é| |=1'.split("|"));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30, size: "max" }), (pieces) => {
      const roster = `ID,Week 1\n${pieces.join("")}`;
      try {
        const { text } = fill(roster);
        expect(fill(text).text).toBe(text);
        expect(text.replace(/[\d.,;\t"]/g, "").length).toBeLessThanOrEqual(
          roster.replace(/[\d.,;\t"]/g, "").length,
        );
        expect(fill(roster, []).text).toBe(roster);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }),
    { numRuns: 200 },
  );
});
