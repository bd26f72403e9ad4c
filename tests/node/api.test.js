import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as editscope from "../../dist/editscope.js";

const { figure1 } = JSON.parse(readFileSync(new URL("../fixtures/cases.json", import.meta.url)));
const FIGURE_1 = { algorithm: "dynamic", a: figure1.a, b: figure1.b, costs: figure1.costs };

assert.throws(() => editscope.distance({}), { code: "not-ready", message: /await init\(\)/ });
await Promise.all([editscope.init(), editscope.init()]);

test("a trace of Figure 1 has the paper's tables", () => {
  const trace = editscope.trace(FIGURE_1);
  trace.seek(trace.length - 1);
  for (const name of ["D", "D'", "Ch"]) assert.deepEqual(trace.table(name), figure1[name]);
  assert.deepEqual(Object.keys(trace.frame()), [
    "line",
    "caption",
    "reason",
    "variables",
    "lists",
    "marks",
    "counters",
  ]);
  assert.equal(trace.frame().counters.recomputed, 30);
  assert.equal(
    trace
      .marks("DR.U")
      .flat()
      .filter((mark) => mark === "changed").length,
    25,
  );
  assert.throws(() => trace.seek(trace.length), /^Error: step: /);
  assert.throws(() => trace.table("DR"), /^Error: table: .*the choices are D, /);
  trace.free();
});

test("whatever has been freed says so by a code", () => {
  const scenario = { a: "ab", b: "ba" };
  for (const [object, use] of [
    [editscope.trace(scenario), (trace) => trace.frame()],
    [new editscope.DynamicTable(scenario), (table) => table.delete(0)],
    [new editscope.OnlineEddc(scenario), (online) => online.append("a", "b")],
  ]) {
    object.free();
    assert.throws(() => use(object), { code: "freed", kind: "input", message: /freed/ });
    object.free();
  }
});

test("the dynamic table, suffixes, rotations and Theorem 2", () => {
  const table = new editscope.DynamicTable(FIGURE_1);
  table.delete(0);
  assert.deepEqual([table.distance, table.recomputed], [22, 30]);
  table.insert(0, "a");
  table.substitute(1, "b");
  assert.equal(table.distance, editscope.distance({ ...FIGURE_1, b: "abaaaaa" }));
  assert.deepEqual(editscope.suffixDistances({ a: "ab", b: "cab" }), [1, 0, 1, 2]);
  assert.deepEqual(editscope.approximatePeriod({ a: "abcd", b: "abcdabxdab" }), {
    distance: 1,
    cuts: [0, 4, 8],
  });
  assert.deepEqual(editscope.cyclicDistance({ a: "stable", b: "blesta" }), {
    distance: 0,
    rotation: 3,
  });
  assert.equal(editscope.distance(editscope.theorem2(40)), 40 * 2 ** 40 - 2);
});

test("files are read from bytes", () => {
  assert.deepEqual(editscope.readSequences(Buffer.from(">x y\nac\ngt\n")), [
    { name: "x y", text: "ACGT" },
  ]);
  const costs = editscope.readCosts(new TextEncoder().encode(",-,A\n-,-,0.1\nA,0.2,-").buffer);
  assert.equal(
    editscope.distance({ a: "A", b: "", costs }) + editscope.distance({ a: "", b: "AAA", costs }),
    0.5,
  );
});

test("an encoding can be named, and scores are read", () => {
  const input = (name) => readFileSync(new URL(`../fixtures/inputs/${name}`, import.meta.url));
  const text = (bytes, options) => editscope.readSequences(bytes, options)[0].text;
  const [a, b] = ["a", "b"].map((end) => text(input(`shift-jis-${end}.txt`), { encoding: "sjis" }));
  assert.deepEqual([a, editscope.distance({ a, b })], ["今日は雨です", 3]);
  assert.equal(text(Uint8Array.of(0x80), { encoding: "latin1" }), "€");
  assert.equal(text("é", { encoding: "koi8-r" }), "é");
  assert.throws(() => text("", { encoding: "klingon" }), { code: "unknown-encoding" });
  assert.throws(() => text("", { encodng: "sjis" }), { code: "unknown-field" });
  assert.throws(() => text(Uint8Array.of(0x81), { encoding: "sjis" }), { code: "bad-encoding" });
  const [, [unpacked]] = ["", input("x.fasta.gz")].map(editscope.readSequences);
  assert.deepEqual([unpacked], editscope.readSequences(input("x.fasta")));
  assert.deepEqual(editscope.readScores(",A,-\nA,2,-1"), {
    gap: -1,
    matrix: { symbols: ["A"], rows: [[2]] },
  });
});

test("a trace of many edits has the limit of any other, and names the edits that pass it", () => {
  const strings = { a: "ab".repeat(1000), b: "ca".repeat(1000) };
  const removals = Array(400).fill({ op: "delete", at: 0 });
  const long = editscope.trace({ ...strings, edits: removals });
  assert.ok(long.length > 21_000_000, `${long.length}`);
  long.free();
  const edits = Array.from({ length: 10_000 }, (_, k) =>
    k % 2 ? { op: "insert", at: 0, symbol: "c" } : { op: "delete", at: 0 },
  );
  for (const algorithm of ["dynamic", "kim-park"])
    assert.throws(() => editscope.trace({ ...strings, algorithm, edits }), {
      kind: "stepping-limit",
      code: "too-many-steps",
      field: "edits",
    });
});

test("CSV gives headings in full", () => {
  const lines = ["first", "second"].map((end) => `${"x".repeat(30)}${end}`);
  const text = lines.join("\n");
  for (const algorithm of ["table", "two-column", "dynamic", "ukkonen", "eddc"]) {
    const csv = editscope.exportFigure({ algorithm, a: text, b: text, units: "line" }, "csv");
    for (const line of lines) {
      assert.ok(csv.includes(`\n${line},`), `a row of ${algorithm}`);
      assert.ok(csv.includes(`,${line}`), `a column of ${algorithm}`);
    }
  }
});

test("CSV holds the step's tables, and TeX takes users' text as text", () => {
  const csv = editscope.exportFigure({ ...FIGURE_1, step: 381 }, "csv", { panels: ["Ch"] });
  assert.deepEqual(
    csv
      .trim()
      .split("\n")
      .slice(1)
      .map((row) =>
        row
          .split(",")
          .slice(1)
          .map((cell) => (cell ? Number(cell) : null)),
      ),
    figure1.Ch,
  );

  const words = { a: '\\input{x} =1+1 a,"b', b: "%$#_^~& ^^5c 漢", units: "word" };
  const tex = editscope.exportFigure(words, "tikz");
  assert.match(tex, /\\textbackslash\{\}input\\\{x\\\}/);
  assert.doesNotMatch(tex, /\\input|\^\^|[^\n -~]/);
  assert.match(editscope.exportFigure(words, "csv"), /\n'=1\+1,.*\n"a,""b",/);
  assert.throws(() => editscope.exportFigure(FIGURE_1, "png"), /^Error: format: /);
  assert.throws(
    () => editscope.exportFigure(FIGURE_1, "svg", { panels: ["Chh"] }),
    /^Error: panels: /,
  );
});

test("a string past the size limit is refused as past a limit", () => {
  assert.throws(() => editscope.distance({ a: "x".repeat(2 ** 24 + 1), b: "y" }), {
    kind: "limit",
    field: "a",
  });
});

test("a still keeps the correction that belongs to its line", () => {
  const trace = editscope.trace({ a: "ab", b: "ba" });
  while (trace.frame().line !== 3) trace.seek(trace.step + 1);
  assert.match(editscope.exportFigure({ a: "ab", b: "ba", step: trace.step }, "svg"), /Corrected/);
});
