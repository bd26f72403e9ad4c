/** The command line, the stills that it writes, and the release files. */
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { after, test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import * as editscope from "../../dist/editscope.js";
import { writeRelease } from "../../scripts/lib/release.js";
import { ROOT } from "../../scripts/lib/shell.js";
import { LABS } from "./labs.js";

await editscope.init();
const CLI = join(ROOT, "dist", "cli.js");
const folder = mkdtempSync(join(tmpdir(), "editscope-"));
after(() => rmSync(folder, { recursive: true }));

function exported(input, out, ...options) {
  const args = [CLI, "export", input, "--out", out, ...options];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  const path = join(folder, out);
  return { status, stderr, file: existsSync(path) ? readFileSync(path) : undefined };
}

const wordsOf = (svg) => svg.replace(/<style>.*<\/style>|<[^>]*>/g, "");

test("the server outlives any range, and gives a folder its slash", async (t) => {
  const server = spawn(process.execPath, [CLI, "--port", "0"]);
  t.after(() => server.kill());
  const [address] = /http:\S+/.exec((await once(server.stdout, "data"))[0]);
  const whole = readFileSync(join(ROOT, "dist", "index.html"), "utf8");
  for (const range of ["bytes=9-3", "bytes=-5", "bytes=x", "bytes=0-0,5-6"]) {
    const response = await fetch(address, { headers: { range } });
    assert.deepEqual([response.status, await response.text()], [200, whole], range);
  }
  for (const path of ["%00", "%zz", "nothing"])
    assert.equal((await fetch(address + path)).status, 404, path);
  const { status, url } = await fetch(`${address}examples/reveal?print-pdf`);
  assert.deepEqual([status, url], [200, `${address}examples/reveal/?print-pdf`]);
});

test("a file and a link give the figure that the API gives", () => {
  const scenario = { algorithm: "table", a: "kitten", b: "sitting", step: 30 };
  writeFileSync(join(folder, "s.json"), JSON.stringify(scenario));
  const link = `https://example.org/#${new URLSearchParams({ ...scenario, preset: "slide" })}`;
  for (const [input, out, format] of [
    ["s.json", "new/a.svg", "svg"],
    [link, "a.tex", "tikz"],
    [link, "a.csv", "csv"],
  ]) {
    const { file } = exported(input, out, ...(input === link ? [] : ["--preset", "slide"]));
    assert.equal(String(file), editscope.exportFigure(scenario, format, { preset: "slide" }));
  }
  assert.match(String(exported(link, "a.html").file), /<edit-scope [^>]*preset="slide"/);
  assert.match(String(exported(link, "b.tex", "--stops", "3 9").file), /\\only<2>/);
});

test("a range that is too long moves by more, and a story begins with its acts", () => {
  const { stderr, file } = exported("#algorithm=dynamic", "a.pdf", "--panels", "caption");
  const [, frames] = /moves by cell instead, in (\d+) frames/.exec(stderr);
  assert.equal(file.toString("latin1").match(/\/Type \/Page\b/g).length, Number(frames));

  const stops = JSON.stringify([{ step: 9, caption: "a\u0001<b>" }]);
  const parts = unzipSync(exported("#act=1", "a.pptx", "--stops", stops).file);
  const notes = (k) => wordsOf(strFromU8(parts[`ppt/notesSlides/notesSlide${k}.xml`]));
  assert.match(notes(1), /The distance from/);
  assert.match(notes(5), /a\ufffd&lt;b&gt;/);
  assert.equal(parts["ppt/slides/slide6.xml"], undefined);
});

test("--step picks the run over a link's story, unless --act is given", () => {
  const svg = (link, ...options) => String(exported(link, "act.svg", ...options).file);
  const [run, story] = [5, 1].map((act) => editscope.exportFigure({ step: 100 }, "svg", { act }));
  assert.notEqual(run, story);
  assert.equal(svg("#act=1&step=0", "--step", "100"), run);
  assert.equal(svg("#act=5&step=0", "--step", "100", "--act", "1"), story);
});

test("the command warns of stops that it leaves out, and of experiments that it did not run", () => {
  const warning = (...args) => exported(...args).stderr;
  const link = "#algorithm=table&step=0&stops=13 103";
  assert.match(warning(link, "left.tex", "--from", "50"), /stop at step 13 is outside/);
  assert.equal(warning(link, "left.tex", "--from", "13"), "");
  assert.match(warning("#algorithm=experiments&step=0", "x.svg"), /holds no measurements/);
  assert.equal(warning("#algorithm=experiments&step=0", "x.html"), "");
});

test("a PPTX holds every part that it declares or refers to, in the schema's order", () => {
  const parts = unzipSync(exported("#algorithm=table", "whole.pptx", "--stops", "1 2 3").file);
  const names = Object.keys(parts);
  const all = (name, pattern) => [...strFromU8(parts[name]).matchAll(pattern)].map(([, x]) => x);
  const content = names.filter((name) => !/\.rels$|^\[/.test(name)).sort();
  assert.deepEqual(all("[Content_Types].xml", /PartName="\/([^"]+)"/g).sort(), content);

  const relsOf = (name) => posix.join(posix.dirname(name), "_rels", `${posix.basename(name)}.rels`);
  const targetsOf = (rels) =>
    all(rels, /Target="([^"]+)"/g).map((to) => posix.join(posix.dirname(rels), "..", to));
  const targets = names.filter((name) => name.endsWith(".rels")).flatMap(targetsOf);
  assert.deepEqual([...new Set(targets)].sort(), content);
  for (const name of content)
    for (const id of all(name, /r:id="([^"]+)"/g))
      assert.ok(all(relsOf(name), / Id="([^"]+)"/g).includes(id), `${name}: ${id}`);

  const themes = names.filter((name) => /Master\d+\.xml\.rels$/.test(name)).flatMap(targetsOf);
  assert.equal(new Set(themes.filter((name) => name.includes("theme"))).size, 2);
  assert.deepEqual(all("ppt/presentation.xml", /<p:(\w+)IdLst>/g), [
    "sldMaster",
    "notesMaster",
    "sld",
  ]);
});

test("bad input is named, and no file is written", () => {
  for (const [input, out, options, cause] of [
    ["#a=x", "no.png", [], /out: .*png/],
    ["none.json", "no.svg", [], /none\.json/],
    ["#a=x&b=y", "no.html", ["--panels", "Chh"], /panels: .*Chh/],
    ["#a=x", "no.pdf", ["--from", "5", "--to", "2"], /^editscope: to: /],
    ["#a=x&b=y", "no.svg", ["--to", "2"], /one step, not a range/],
  ]) {
    const { status, stderr, file } = exported(input, out, ...options);
    assert.deepEqual([status, file], [1, undefined]);
    assert.match(stderr, cause);
  }
});

test("bad JSON is refused with its line, its column and its cause", () => {
  for (const [json, cause] of [
    ['{\n  "a": "x",\n}', /line 2, column 11: no comma may follow/],
    ['{\r\n  "a": "x"\r\n  "b": "y"\r\n}', /line 3, column 3: a comma or a colon is missing/],
    ["{\n  a: 1\n}", /line 2, column 3: “a” needs double quotes/],
    ["{'a': 1}", /line 1, column 2: text needs straight double quotes/],
    ['{"a": “x”}', /line 1, column 7: text needs straight double quotes/],
    ['{\n// mine\n"a": "x"}', /line 2, column 1: JSON has no comments/],
    ['{"a": "x\ny"}', /line 1, column 9: a closing quote is missing/],
    ['{"a":\u00a0"x"}', /line 1, column 6: this is a special space/],
    ['{"a": "C:\\data"}', /line 1, column 1[01]: a backslash/],
    ['{"a": "x", "b": "y', /is cut off/],
  ]) {
    writeFileSync(join(folder, "bad.json"), json);
    const { status, stderr } = exported("bad.json", "no.svg");
    assert.equal(status, 1);
    assert.match(stderr, cause);
  }
});

test("a still of the slide preset is 16:9 with large type, and no still hints at the mouse", () => {
  for (const algorithm of LABS) {
    for (const step of [0, 2 ** 31]) {
      const svg = editscope.exportFigure({ algorithm, step }, "svg", { preset: "slide" });
      const [width, height] = /viewBox="0 0 (\S+) (\S+)"/.exec(svg).slice(1).map(Number);
      assert.ok(Math.abs(width / height - 16 / 9) < 0.01, algorithm);
      const sizes = [...svg.matchAll(/<text [^>]*font-size="([\d.]+)"/g)].map(([, size]) => size);
      const least = (Math.min(...sizes) * 1920) / width;
      assert.ok(least >= 22, `${algorithm} at ${step}: ${least} pixels`);
      const all = editscope.exportFigure({ algorithm, step }, "svg", { act: 1 });
      assert.doesNotMatch(wordsOf(svg + all), /\b(click|point at|press)\b/i, algorithm);
    }
  }
});

test("a still takes the author's caption, the act and the language", () => {
  const still = (options) => wordsOf(editscope.exportFigure({ step: 9 }, "svg", options));
  assert.match(still({ stops: [3, { step: 9, caption: "*Mine*" }] }), /\*Mine\*/);
  assert.match(still({ act: 1 }), /Must we fill/);
  assert.doesNotMatch(still({ act: 1, lang: "en-XA" }), /Must we fill/);
  assert.throws(() => still({ preset: "poster" }), /^Error: preset: /);
});

test("the release holds the site, and the files that stand alone", () => {
  const [zip, ...others] = writeRelease(join(folder, "release"));
  const names = Object.keys(unzipSync(readFileSync(zip))).map((name) => name.replace(/.*?\//, ""));
  for (const name of ["index.html", "site.js", "libraries.js", "examples/reveal/index.html"])
    assert.ok(names.includes(name), name);
  assert.deepEqual(others.filter(existsSync), others);
});
