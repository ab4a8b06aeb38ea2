// Writes the sample folder. Its files hold invented tags and no sound.
import { mkdirSync, writeFileSync } from "node:fs";

const folder = new URL("../sample/", import.meta.url);
const AUDIO = "\0".repeat(256);

/** Each character of a field stands for one byte. */
function tag(fields: readonly string[], padding: string, ending: string) {
  const widths = [30, 30, 30, 4, 31 - ending.length];
  const padded = widths.map((width, n) =>
    (fields[n] ?? "").padEnd(width, padding),
  );
  return `TAG${padded.join("")}${ending}`;
}

const files = {
  "KETTLE.MP3":
    AUDIO +
    tag(["Kettle at Dawn", "", "Kitchen Sounds", "1998", "Mono"], " ", "\x25"),
  "cafe.mp3":
    AUDIO +
    tag(
      ["Caf\xe9 in the Rain", "", "Street Sounds", "2003"],
      "\0",
      "\0\x07\x1a",
    ),
  "hum.mp3": AUDIO,
  "notes.txt": "These files hold invented tags and no sound.\n",
  "russian/greeting.mp3":
    AUDIO + tag(["\xcf\xf0\xe8\xe2\xe5\xf2"], "\0", "\x65"),
};

mkdirSync(new URL("russian", folder), { recursive: true });
for (const [name, bytes] of Object.entries(files)) {
  writeFileSync(new URL(name, folder), bytes, "latin1");
}
