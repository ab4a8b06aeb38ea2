import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createFinder } from "../../scripts/book/client/reading/find.ts";
import { BookError } from "../../scripts/book/faults.ts";
import { analyse, PROVIDED } from "../../scripts/course/browser-needs.ts";
import { TEST_MODULES } from "../../scripts/harness/modules.ts";
import { LESSON_SIZE_LIMIT } from "../../scripts/limits.ts";
import { COURSE, makeCourse, ODD, RIGHT, task, tempFolder, write } from "../support/fixture.ts";
import { book, bookOf, dataIn, faults, LESSON, lesson, PAGE } from "./support.ts";

const FENCE = "```";
const SOLVED = "solutions/01-lists/01-odd";
const ids = (html) => [...html.matchAll(/<h\d id="([^"]*)"/g)].map(([, id]) => id);
const everything = (site) => Object.values(site).join("\n");

describe("text", () => {
  test("headings in any script, and repeats, get distinct ids in the contents and in search", async () => {
    const site = await book({
      [LESSON]:
        "# Lists\n\n## 纯函数\n## Чистые функции\n## A `b`!\n## A b\n## A b 1\n## ???\n## Lists\n",
    });
    const wanted = ["纯函数", "чистые-функции", "a-b", "a-b-1", "a-b-1-1", "section", "lists-1"];
    expect(ids(site[PAGE])).toEqual(["lists", ...wanted]);
    const urls = dataIn(site, "sections").map(({ url }) => url);
    for (const id of wanted) {
      expect(site[PAGE]).toContain(`<li class="depth-2"><a href="#${id}">`);
      expect(urls).toContain(`${PAGE}#${id}`);
    }
    expect(new Set(ids(site["print.html"])).size).toBe(ids(site["print.html"]).length);
  });

  test("markup in a title, a part, a hint or code is text on every page", async () => {
    const odd = `</script><img src=x onerror="alert(1)"> Array<T>`;
    const site = await book({
      "chapters/README.md": `# ${odd}\n`,
      [LESSON]: `---\npart: '${odd}'\n---\n# ${odd}\n\n<script>\n<img src=x>\n\n<kbd>${odd}</kbd>\n\n${FENCE}ts\n${odd}\n${FENCE}\n`,
      [`${ODD}/README.md`]: task(odd, odd),
    });
    for (const [name, html] of Object.entries(site).filter(([each]) => each.endsWith(".html"))) {
      expect(html, name).not.toMatch(/<img|<T>|onerror="/);
      expect(html.match(/<\/?script/g), name).toHaveLength(2);
      expect(html, name).toContain(
        "&lt;/script&gt;&lt;img src=x onerror=&quot;alert(1)&quot;&gt; Array&lt;T&gt;",
      );
    }
  });

  test("allowed tags work and stay balanced, and comments are left out", async () => {
    const html = await lesson(
      "</details>\n\n<!-- aside -->\n\n<details>\n<summary>Show `x`</summary>\n\nH<sub>2</sub>O<br><kbd onclick=a>",
    );
    expect(html).toContain("&lt;/details&gt;<details><summary>Show <code>x</code></summary>");
    expect(html).toContain("H<sub>2</sub>O<br>&lt;kbd onclick=a&gt;</p>\n</details></article>");
    expect(html).not.toContain("aside");
  });

  test("callouts, tables and highlighting are in the HTML itself", async () => {
    const html = await lesson(
      `> [!TIP]\n> Be *brief*.\n\n| a |\n| - |\n| 1 |\n\n${FENCE}python\nimport os\n${FENCE}\n\n${FENCE}constructor\n<x>\n${FENCE}`,
    );
    expect(html).toContain(
      '<div class="callout tip" role="note"><p class="label">tip</p>\n<p>Be <em>brief</em>',
    );
    expect(html).toContain("<td>1</td>");
    expect(html).toContain('<span class="t-keyword">import</span>');
    expect(html).toContain("<code>&lt;x&gt;</code>");
  });

  test("any Markdown gives a balanced page, or faults that name a file", async () => {
    const piece = fc.oneof(
      fc.string({ unit: "binary", maxLength: 4 }),
      fc.constantFrom(
        ..."\n,\n\n,# ,> ,- ,1. ,- [x] ,    ,*,`,```,```ts ,file=,output=, diagram,hello.ts,#,[a](,![a](,),[a]: ,[a],../,%,%00,|,|-|\n,---\n,<details>,</details>,<summary>,<script>,<!--,-->,&#,x110000;,\\,[!NOTE],$,$$,[^a],[^a]: ,~~,注,http://a.b".split(
          ",",
        ),
      ),
    );
    const root = write(tempFolder(), { "chapters/01-lists/hello.ts": "1;" });
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 40, size: "max" }), async (pieces) => {
        const result = await bookOf(write(root, { [LESSON]: `# T\n${pieces.join("")}` })).catch(
          (error) => error,
        );
        if (result instanceof BookError) {
          expect(result.faults[0].file).toBe(path.join(root, LESSON));
          return;
        }
        if (result instanceof Error) throw result;
        expect(result[PAGE].split("<details").length).toBe(result[PAGE].split("</details>").length);
        expect(result[PAGE].match(/<script/g)).toHaveLength(1);
      }),
      { numRuns: 200 },
    );
  });
});

describe("saved files and limits", () => {
  const text = `---\npart: Début\n---\n# Café\n\n## 纯函数\n\n${FENCE}ts file=hello.ts#greet\n${FENCE}\n`;
  const utf16 = Buffer.from(`\uFEFF${text}`, "utf16le");

  test.each([
    ["a byte-order mark", `\uFEFF${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["UTF-16", utf16],
    ["big-endian UTF-16", Buffer.from(utf16).swap16()],
  ])("a lesson saved with %s gives the same site", async (_, saved) => {
    expect(await book({ [LESSON]: saved })).toEqual(await book({ [LESSON]: text }));
  });

  test("a legacy code page is named", async () => {
    expect(await faults({ [LESSON]: Buffer.from("# Menu\n\nCafé\n", "latin1") })).toEqual([
      expect.stringMatching(/README.md:3: .*Windows-1252/),
    ]);
  });

  test("litter is ignored", async () => {
    const litter = [
      "appendices/.a.md",
      "appendices/a.md~",
      "chapters/__MACOSX/README.md",
      "chapters/.DS_Store",
      `${ODD}/fixtures/.a.ts.swp`,
    ];
    expect(await book(Object.fromEntries(litter.map((name) => [name, "\0"])))).toEqual(
      await book(),
    );
  });

  test("a lesson just under 5 MB is rendered, and a larger one is refused", async () => {
    const block = `Some words.\n\n${FENCE}\n${"x".repeat(100_000)}\n${FENCE}\n\n`;
    const filling = block.repeat(Math.floor((LESSON_SIZE_LIMIT - 100) / block.length));
    expect(await lesson(`${filling}The end.`)).toContain("The end.");
    expect(await faults({ [LESSON]: `# Big\n${filling.repeat(2)}` })).toEqual([
      expect.stringMatching(/README.md: .*over the limit of 5 MB/),
    ]);
  });

  test.each([
    ["quotes", (depth) => `${">".repeat(depth)} deep`],
    ["lists", (depth) => `${"- ".repeat(depth)}deep`],
    ["folds", (depth) => `${"<details>".repeat(depth)}deep`],
  ])("%s nest 100 deep, and no deeper", async (_, nested) => {
    expect(await lesson(nested(100))).toContain("deep");
    for (const depth of [101, 5000]) {
      expect(await faults({ [LESSON]: `# Deep\n\n${nested(depth)}\n` })).toEqual([
        `${LESSON}:3: This is nested more than 100 deep. Flatten it.`,
      ]);
    }
  });

  test("a page does not grow with the number of chapters", async () => {
    const sizeWith = async (count) => {
      const lessons = Array.from({ length: count }, (_, n) => [
        `chapters/${n + 100}-c${n}/README.md`,
        "# Title\n",
      ]);
      return (await bookOf(write(tempFolder(), Object.fromEntries(lessons))))["chapter-c0.html"]
        .length;
    };
    expect(await sizeWith(160)).toBe(await sizeWith(40));
  });
});

describe("links", () => {
  test("lead to pages, headings, images and other files", async () => {
    const site = await book({
      [LESSON]: `# Lists\n\n[a](../../appendices/01-terms.md#%E5%87%BD%E6%95%B0) [b](../../${ODD}/) [c](#lists) [d](hello.ts) ![A "cat"](<my cat.png>) [e](https://example.org/?a&b)\n`,
      "chapters/01-lists/my cat.png": "picture",
      "appendices/01-terms.md": "# Terms\n\n## 函数\n",
    });
    for (const html of [
      'href="appendix-01-terms.html#函数">a',
      'href="exercise-odd.html">b',
      `href="${PAGE}#lists">c`,
      'href="files/chapters/01-lists/hello.ts.txt">d',
      '<img src="files/chapters/01-lists/my%20cat.png" alt="A &quot;cat&quot;">',
      'href="https://example.org/?a&amp;b">e',
    ])
      expect(site[PAGE]).toContain(html);
    expect(site["files/chapters/01-lists/my cat.png"]).toBe("picture");
    expect(site["print.html"]).toContain('href="#appendix-01-terms.html:函数">a');
    expect(site["print.html"]).toContain('id="appendix-01-terms.html:函数"');
  });

  test("every broken one is listed, with its file and line", async () => {
    const lines = [
      "---",
      "part: One",
      "---",
      "# Lists",
      "",
      "Text, and",
      "[a](gone.md).",
      "",
      "> - one",
      ">   and ![b](gone.png)",
      "> - [c](#nowhere)",
      "",
      "| x |",
      "| - |",
      "| [d](javascript:alert) |",
      "",
      "![e](https://example.org/e.png)",
      "",
      `${FENCE}ts file=gone.ts`,
      FENCE,
      `${FENCE}ts file=hello.ts#gone`,
      FENCE,
      "[f](../../../outside.txt)",
      "",
      `${FENCE}text diagram`,
      "plain",
      FENCE,
    ];
    const found = await faults({
      [LESSON]: lines.join("\n"),
      "../outside.txt": "",
      [`${ODD}/README.md`]: task("Odd", "Text.").replace("**clue** 2", "[g](gone.md)"),
    });
    expect(found).toEqual(
      [
        /lists\/README.md:7: The link to gone.md leads nowhere/,
        /:10: The image gone.png leads nowhere/,
        /:11: .*#nowhere names a heading/,
        /:15: .*javascript:alert cannot be followed/,
        /:17: .*another host/,
        /:19: .*gone.ts, which does not exist/,
        /:21: hello.ts has no region "gone"/,
        /:23: .*outside the course/,
        /:25: This diagram has no line/,
        /odd\/README.md:17: The link to gone.md/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });

  test("with --chapters, a link to an omitted chapter is text, and the part keeps its name", async () => {
    const site = await book(
      { [LESSON]: "---\npart: First steps\n---\n# Lists\n[broken](gone.md)\n" },
      { chapters: ["2"] },
    );
    expect(Object.keys(site).filter((name) => name.endsWith(".html"))).toEqual([
      "index.html",
      "chapter-promises.html",
      "exercise-later.html",
      "print.html",
    ]);
    expect(site["chapter-promises.html"]).toContain("Back to lists.");
    expect(site["index.html"]).toContain('<p class="part">First steps</p>');
  });
});

describe("solutions", () => {
  const secrets = {
    [`${SOLVED}/solution.ts`]: `// SECRETSOLUTION\n${RIGHT.odd}`,
    [`${SOLVED}/mistakes/loop.ts`]: "// SECRETMISTAKE",
    [`${SOLVED}/hidden.test.ts`]: "// SECRETTEST",
    [`${ODD}/exercise.ts`]: "// SECRETANSWER",
  };

  test("are absent unless asked for, and the learner's answer always is", async () => {
    expect(everything(await book(secrets))).not.toContain("SECRET");
    expect(
      new Set(everything(await book(secrets, { solutions: true })).match(/SECRET\w+/g)),
    ).toEqual(new Set(["SECRETSOLUTION"]));
  });

  test.each([
    `[a](../../${SOLVED}/solution.ts)`,
    `![a](../../${SOLVED}/hidden.test.ts)`,
    `${FENCE}ts file=../../${SOLVED}/mistakes/loop.ts\n${FENCE}`,
    `${FENCE}ts file=../../${ODD}/exercise.ts\n${FENCE}`,
    `${FENCE}ts file=imports.ts\n${FENCE}`,
    "[a](../../.foldlings/backup.ts)",
  ])("cannot be pulled in by %j", async (markdown) => {
    const changes = {
      [LESSON]: `# Lists\n\n${markdown}\n`,
      "chapters/01-lists/imports.ts": `import "../../${SOLVED}/solution.ts";`,
      ".foldlings/backup.ts": "",
    };
    expect(await faults({ ...secrets, ...changes })).toEqual([
      expect.stringContaining("cannot go in the book"),
    ]);
  });

  test("cannot be pulled in through a symbolic link", async () => {
    const root = makeCourse({ [LESSON]: "# Lists\n\n[a](alias/solution.ts)\n" });
    fs.symlinkSync(path.join(root, SOLVED), path.join(root, "chapters/01-lists/alias"), "junction");
    await expect(bookOf(root)).rejects.toThrow("belongs to the solutions");
  });

  test("a handout, which has none, gives the same site", async () => {
    const starters = Object.entries(COURSE)
      .filter(([name]) => name.endsWith("/exercise.ts"))
      .map(([name, code]) => [name.replace("exercise.ts", ".starter.ts"), code]);
    const handout = { ...Object.fromEntries(starters), solutions: null };
    expect(await book(handout)).toEqual(await book());
    expect((await faults(handout, { solutions: true }))[0]).toContain("has no such solution");
  });
});

describe("code", () => {
  test.each([
    ['import fs from "node:fs"; fs;', "node:fs"],
    ['export * from "path";', "path"],
    ['import path from "node:path"; (path: string) => path.slice(1); path.join();', undefined],
    ['import { fileURLToPath } from "url"; fileURLToPath("");', undefined],
    ['import url from "node:url"; url.parse("");', "node:url"],
    ["namespace A { export const b = 1; }", "a namespace"],
    ['import type { Token } from "marked";', "marked"],
    ["import.meta.url;", "import.meta"],
    ['await import("./a.ts");', "import()"],
    ["const { argv } = process;", "process"],
    ["globalThis.process.exit();", "process"],
    ["// process, import.meta\n\"import('node:fs')\";", undefined],
    ['import type { Stats } from "node:fs"; let s: Stats | Buffer;', undefined],
    ["const job = { process() {} }; job.process();", undefined],
    ["const run = ({ process }) => process(1);", undefined],
    ['import fc from "fast-check"; await fc;', undefined],
  ])("%j needs %s", (code, needs) => {
    expect(analyse("a.ts", code)).toMatchObject({ needs });
  });

  test("an exercise whose solution needs Node gives the terminal command, and no Check", async () => {
    const site = await book({ "solutions/01-lists/01-odd/solution.ts": 'await import("./a.ts");' });
    expect(site["exercise-odd.html"]).toContain("needs Node, for <code>import()</code>");
    expect(site["exercise-odd.html"]).not.toContain("data-tests");
  });

  test("the page offers the packages that the checker does", () => {
    expect(PROVIDED).toEqual([...TEST_MODULES.keys()]);
  });

  test("a block shows its real file, with the terminal command if a helper needs Node", async () => {
    const html = await lesson(`${FENCE}ts file=a.ts\nstale\n${FENCE}`, {
      "chapters/01-lists/a.ts": 'import "./b.js"; // fresh',
      "chapters/01-lists/b.ts": "process.cwd();",
    });
    expect(html).toMatch(/fresh.*npx tsx chapters\/01-lists\/a.ts/);
    expect(html).not.toMatch(/stale|data-file/);
  });

  test("a diagram puts each step in the lane of its stage", async () => {
    const html = await lesson(
      `${FENCE}text diagram\nmap a: 1 → "<b>"\nfilter b: 2 → drop\nmap a: 2 → 3\n[ 3 ]\n${FENCE}`,
    );
    expect([...html.matchAll(/grid-column:(\d)/g)].map(([, lane]) => lane)).toEqual([
      "1",
      "2",
      "1",
    ]);
    expect(html).toMatch(/&lt;b&gt;.*dropped.*prints<\/small> \[ 3 \]/s);
  });
});

describe("search", () => {
  const texts = [
    "纯函数没有副作用",
    "Use items.flatMap(f) here",
    "Чистые ФУНКЦИИ",
    "ฟังก์ชันบริสุทธิ์",
    "a ?? b",
    "A café",
    "函 and 数",
    "用reduce求和",
  ];
  const find = createFinder(texts.map((text) => ({ url: "", page: "", heading: "", text })));

  test.each([
    ["函数", 0],
    ["副", 0],
    ["flatMap", 1],
    ["FLATM", 1],
    ["map(", 1],
    ["функц", 2],
    ["บริสุทธิ์", 3],
    ["??", 4],
    ["cafe", 5],
    ["reduce 求和", 7],
  ])("finds %s", (query, index) => {
    expect(find(query).map(({ text }) => text)).toEqual([texts[index]]);
  });

  test("marks the match, and takes any query", () => {
    expect(find("函数")[0].excerpt).toEqual(["纯", "函数", "没有副作用"]);
    fc.assert(fc.property(fc.string(), (query) => Array.isArray(find(query))));
  });

  test("covers exercises, but not their hints", async () => {
    const findInBook = createFinder(dataIn(await book(), "sections"));
    expect(findInBook("odd numbers").map(({ url }) => url)).toEqual(["exercise-odd.html"]);
    expect(findInBook("clue")).toEqual([]);
  });
});
