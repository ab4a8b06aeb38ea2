import { describe, expect, test } from "vitest";
import { ODD, task } from "../support/fixture.ts";
import { book, dataIn, faults, LESSON, lesson, PAGE, warnings } from "./support.ts";

const FENCE = "```";
const TASK = `${ODD}/README.md`;
const all = (html, pattern) => [...html.matchAll(pattern)].map(([, found]) => found);
const ids = (html) => all(html, / id="([^"]*)"/g);

function expectSoundAnchors(html) {
  expect(new Set(ids(html)).size).toBe(ids(html).length);
  expect(ids(html)).toEqual(expect.arrayContaining(all(html, / href="#([^"]*)"/g)));
}

describe("footnotes", () => {
  test("are numbered by first use, and each use has a way back", async () => {
    const html = await lesson(
      "old.[^a] new[^B][^a]\n[^b]: Second[^c]\nruns on.\n[^a]: word\n[^c]: Third",
    );
    expect(all(html, /doc-noteref">(\d)/g)).toEqual(["1", "2", "1", "3"]);
    expect(all(html, /<li id="Note-\d"><p>([^<]*)/g)).toEqual(["word ", "Second", "Third "]);
    expect(html).toMatch(/Note-2"><p>.*\nruns on\..*Note-3/s);
    expect(html).toContain('href="#Mark-1-2"');
    expectSoundAnchors(html);
  });

  test("hold paragraphs and code, and end where their indentation does", async () => {
    const html = await lesson(
      `A[^a]\n\n[^a]: One.\n\n    Two.\n\n    ${FENCE}\n    three\n    ${FENCE}\n\nAfter.`,
    );
    expect(html).toMatch(/After\..*<li id="Note-1"><p>One\.<\/p>\n<p>Two\..*<code>three/s);
  });

  test("are shared by a task's pieces, stay folded with a hint, and are distinct in print", async () => {
    const changes = {
      [LESSON]: "# Lists[^a]\n\nText.\n\n[^a]: Of the title.\n",
      [TASK]: `${task("Odd", "Text[^a] and [a link][far].").replace("1.", "1[^b][^a].")}\n[^a]: Open.\n[^b]: Secret.\n\n[far]: https://example.org\n`,
    };
    const site = await book(changes);
    const page = site["exercise-odd.html"];
    expect(page).toMatch(/example.org">a link.*Open\..*Your answer.*Secret\..*Hint 2/s);
    expect(JSON.stringify(dataIn(site, "sections"))).not.toContain("Secret");
    expect(site[PAGE]).toMatch(/<title>Lists ·.*Text\..*Of the title/s);
    for (const html of [page, site[PAGE], site["print.html"]]) expectSoundAnchors(html);
    expect(await warnings(changes)).toEqual([]);
  });

  test("a hint's own note comes before another of that label", async () => {
    const text = task("Odd", "Text[^1]\n\n[^1]: First.").replace("1.", "1[^1]\n\n[^1]: Second.");
    expect((await book({ [TASK]: text }))["exercise-odd.html"]).toMatch(/First\..*Second\./s);
  });
});

describe("formulas", () => {
  test.each([
    ["$f*g*h$", /<math>.*f.*∗.*g.*∗.*h.*<\/math>/],
    ["*a $x*y$ b*", /<em>a <math>.*<\/math> b<\/em>/],
    ["$`a_b`$", /<msub>/],
    ["the $n$th, at $5", /<\/math>th, at \$5/],
    ["$\\$5$", /<math>.*\$.*5/],
    ["$$x^2$$", /display="block".*<msup>/],
    ["So\n$$\na\n=\nb\n- c\n$$\nthen", /<p>So<\/p>.*display="block".*c.*<p>then/s],
    ["> - $$\n>   a\n>\n>   b\n>   $$", /<li>.*display="block"/s],
    [`${FENCE}math\n\\frac a b\n${FENCE}`, /display="block".*<mfrac>/],
    ["$\\text{<script>}$", /&lt;script&gt;/],
    ["$\\nope{<b>}$", /<p>\$\\nope\{&lt;b&gt;\}\$<\/p>/],
  ])("%j", async (markdown, wanted) => {
    expect(await lesson(markdown)).toMatch(wanted);
  });

  test.each([
    "$5 and $6",
    "$5-$6",
    "$5 or 6$",
    "US$5 or US$ 6",
    "$HOME/$USER",
    "a$, b$",
    "3~5 or 10~15",
  ])("%s stays text", async (text) => {
    expect(await lesson(text)).toContain(`<p>${text}</p>`);
  });

  test("an escaped sign, and one in code, opens nothing", async () => {
    const html = await lesson(`\\$a\\$ and $5, \`$b$\`\n\n${FENCE}\n$$c$$\n${FENCE}`);
    expect(html).toMatch(/\$a\$ and \$5, <code>\$b\$<\/code>.*\$\$c\$\$/s);
  });
});

test.each([
  ["**注意：**这个", "<strong>注意：</strong>这个"],
  ["これは*「強調」*です", "これは<em>「強調」</em>です"],
  ["**함수(f)**는", "<strong>함수(f)</strong>는"],
  ["~~gone~~ 1~2 ~~删除。~~这个", "<del>gone</del> 1~2 <del>删除。</del>这个"],
])("emphasis: %s", async (markdown, html) => {
  expect(await lesson(markdown)).toContain(`<p>${html}</p>`);
});

describe("heading ids", () => {
  test("are GitHub's, and the book's own work too", async () => {
    const headings = ["Why O(n²)", "Why O(n²)", "Caf&eacute;", "Array<T>", "$a_i$ & `<b>`"];
    const wanted = [
      "why-on",
      "why-on²",
      "why-on-1",
      "why-on²-1",
      "café",
      "cafeacute",
      "array",
      "arrayt",
      "a_i--b",
    ];
    const links = wanted.map((id) => `[a](#${id})`).join(" ");
    const site = await book({ [LESSON]: `# Lists\n\n## ${headings.join("\n## ")}\n\n${links}` });
    expect(ids(site[PAGE])).toEqual(["Sidebar", "Main", "lists", ...wanted]);
    expectSoundAnchors(site["print.html"]);
  });

  test("an id that is one heading's own is not given to another", async () => {
    const html = await lesson("## O(n²)\n## O(n)");
    expect(ids(html)).toEqual(["lists", "on²", "on-1", "on"]);
  });
});

describe("links", () => {
  const FILES = "files/chapters/01-lists";

  test.each([
    ["marks.csv", "marks.csv"],
    ["notes.txt", "notes.txt"],
    ["data.ipynb?a=1&amp;b=2", "data.ipynb?a=1&amp;b=2"],
    ["sheet.pdf#page=2", "sheet.pdf#page=2"],
    ["demo.html", "demo.html.txt"],
    ["caf&eacute;.csv", "caf%C3%A9.csv"],
  ])("%s", async (href, url) => {
    const names = ["marks.csv", "notes.txt", "data.ipynb", "sheet.pdf", "demo.html", "café.csv"];
    const files = Object.fromEntries(names.map((name) => [`chapters/01-lists/${name}`, "x"]));
    expect(await lesson(`[a](${href})`, files)).toContain(`href="${FILES}/${url}"`);
  });

  test("a data file keeps its bytes, and can also be read as text", async () => {
    const site = await book({ [LESSON]: "# L\n[a](m.csv)", "chapters/01-lists/m.csv": "é" });
    expect([site[`${FILES}/m.csv`], site[`${FILES}/m.csv.txt`]]).toEqual(["é", "\uFEFFé"]);
  });

  test("entities in an address or a title are escaped once, and a page keeps its query", async () => {
    const site = await book({
      [LESSON]:
        '# Lists\n[a](https://a.org/?a=1&amp;b=2&copy=3 "R&amp;D &eacute;") [b](?q=1#lists)',
    });
    expect(site[PAGE]).toContain('"https://a.org/?a=1&amp;b=2&amp;copy=3" title="R&amp;D é"');
    expect(site[PAGE]).toContain(`"${PAGE}?q=1#lists">b`);
    expect(site["print.html"]).toContain(`"#${PAGE}:lists">b`);
  });
});

describe("language", () => {
  test("passes from the front page to lessons, and from a lesson to its tasks", async () => {
    const site = await book({
      "chapters/README.md": "---\nlang: ar\n---\n# كتاب\n",
      [LESSON]: "---\nlang: pt-BR\n---\n# Listas\n",
      [TASK]: task("Odd", "Text.", "lang: ku\ndir: rtl"),
    });
    const pages = ["index", "chapter-promises", "exercise-double", "exercise-odd"];
    expect(pages.map((name) => /<html (\S+ \S+)/.exec(site[`${name}.html`])[1])).toEqual([
      'lang="ar" dir="rtl"',
      'lang="ar" dir="rtl"',
      'lang="pt-BR" dir="ltr"',
      'lang="ku" dir="rtl"',
    ]);
    expect(site["print.html"]).toContain(`<div id="${PAGE}" lang="pt-BR" dir="ltr">`);
  });

  test.each(["Arabic", '"a b"', "7"])("%s is not one", async (lang) => {
    expect(await faults({ [LESSON]: `---\nlang: ${lang}\n---\n# L\n` })).toEqual([
      expect.stringMatching(/README.md:2: .*write a language tag/),
    ]);
  });
});

describe("warnings", () => {
  const regions = {
    "chapters/01-lists/r.ts":
      "// #region a\n// #endregion\n// #region a\n// #endregion\n// #region b\n// #region c\n// #endregion b\n// #endregion c\n// #region open\n",
  };
  const warningsIn = (markdown) => warnings({ [LESSON]: `# Lists\n\n${markdown}\n`, ...regions });

  test.each([
    ["a\nb[^x]", 4, "[^x] has no text"],
    ["a\n\n[^x]: Itself[^x]", 5, "never used"],
    ["a[^x]\n\n[^x]: One\n[^x]: Two", 6, "already defined"],
    ["- a\n  b $\\frac{1}$", 4, "formula is shown as its source"],
    [`${FENCE}math\n\\nope\n${FENCE}`, 3, "\\nope"],
    ["$\\eqref{a}$", 3, "\\eqref is not supported"],
    ["$x = 5% y$", 3, "% would hide"],
    ["$$\nx", 3, "no partner"],
    [`${FENCE}mermaid\ngraph TD\n${FENCE}`, 3, "mermaid as source"],
    ["> ~~~PlantUML\n> a\n> ~~~", 3, "PlantUML as source"],
    ['a\n   b\n   <img src="a.png"\n  alt="">', 5, "<img> tag"],
    ["<div>\n\ntext\n\n</div>", 3, "<div> tag"],
    ["a<b>c</b>", 3, "<b> tag"],
    ["| a |\n| - |\n| <hr> |", 5, "<hr> tag"],
    ["| a | b |\n| - | - |\n| 1 | 2 |\n| `A | B` | c |", 6, "more cells"],
    ["| a | b |\n| - | - |\n| `A | B` |", 5, "cuts this row's code"],
    ["| `A | B` | b |\n| --- | --- |\n| 1 | 2 |", 3, "not read as a table"],
    [`${FENCE}ts file=r.ts#a\n${FENCE}`, 3, 'r.ts:3 opens the region "a" again'],
    [`${FENCE}ts file=r.ts#c\n${FENCE}`, 3, 'ends at r.ts:7, which names "b"'],
    [`${FENCE}ts\nnever closed`, 3, "never ends"],
    [`    ${FENCE}ts file=r.ts\n    ${FENCE}`, 3, "indented so far"],
  ])("%j", async (markdown, line, reason) => {
    const found = await warningsIn(markdown);
    expect(found).toEqual([expect.stringContaining(reason)]);
    expect(found[0]).toContain(`${LESSON}:${line}: `);
  });

  test("types, placeholders, code, comments and escaped pipes give none", async () => {
    const text = "Array<T>, <A>, <B>, Map<K, V>, Promise<object>, <T extends U = V> and <file>";
    const quiet = `${text}\n\n\`<img> [^a]\` <!-- <img> -->\n\n| a |\n| - |\n| \`A \\| B\` |`;
    expect(await warningsIn(quiet)).toEqual([]);
    expect(await lesson(text)).toContain(text.replaceAll("<", "&lt;").replaceAll(">", "&gt;"));
  });

  test("in a hint, and for text that is in no hint, have the task's own lines", async () => {
    const text = `${task("Odd", "Text.").replace("**clue** 2", "<img src=a>")}\n## More\n`;
    expect(await warnings({ [TASK]: text })).toEqual([
      expect.stringContaining(`${TASK}:17: This <img>`),
      expect.stringContaining(`${TASK}:21: This is under "## Hints"`),
    ]);
  });

  test("a region that never ends is a fault, with both places", async () => {
    const changes = { [LESSON]: `# L\n${FENCE}ts file=r.ts#open\n${FENCE}`, ...regions };
    expect(await faults(changes)).toEqual([expect.stringMatching(/md:2: .*r.ts:9 never ends/)]);
  });
});
