import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as editscope from "../../dist/editscope.js";

await editscope.init();
const { alignments } = JSON.parse(readFileSync(new URL("../fixtures/cases.json", import.meta.url)));
const DATA = process.env.EDITSCOPE_DATA;

test("the shared alignments have their distances and counts", () => {
  for (const { a, b, costs, distance, paths, about } of alignments) {
    const found = editscope.align({ a, b, costs });
    assert.deepEqual([found.distance, found.count], [distance, BigInt(paths)], about);
    for (const algorithm of ["table", "two-column", "hirschberg"])
      assert.equal(editscope.distance({ algorithm, a, b, costs }), distance, about);
  }
});

test("an operation says how many symbols are used before it", () => {
  assert.deepEqual(
    editscope.align({
      a: "the cat",
      b: "cat naps",
      units: "word",
      costs: { substitute: 3, insert: 0.5 },
    }),
    {
      distance: 1.5,
      count: 1n,
      operations: [
        { op: "delete", i: 0, j: 0, cost: 1 },
        { op: "match", i: 1, j: 0, cost: 0 },
        { op: "insert", i: 2, j: 1, cost: 0.5 },
      ],
    },
  );
});

test("counts and path numbers are exact past 2^53", () => {
  const runs = { algorithm: "table", a: "a".repeat(120), b: "a".repeat(60) };
  let choose = 1n;
  for (let k = 1n; k <= 60n; k++) choose = (choose * (60n + k)) / k;
  assert.equal(editscope.align(runs).count, choose);
  const { operations } = editscope.align({ ...runs, options: { path: String(choose) } });
  assert.equal(operations.map(({ op }) => op[0]).join(""), "m".repeat(60) + "d".repeat(60));
  assert.throws(
    () => editscope.align({ ...runs, options: { path: String(choose + 1n) } }),
    /^Error: options\.path: /,
  );
  assert.throws(() => editscope.align({ a: 7 }), /^Error: a: /);
});

test("every view exports, for empty, short and long strings", () => {
  const strings = ["", "x", "sunday", "ACGTTGCA".repeat(30)];
  const labs = [
    ...["steps", "tree", "graph", "paths", "draw"].map((view) => ({
      algorithm: "table",
      options: { view, drawn: "sdi" },
    })),
    { algorithm: "two-column" },
    { algorithm: "hirschberg" },
  ];
  for (const lab of labs)
    for (const [a, b] of strings.flatMap((a) => strings.map((b) => [a, b.slice(1)])))
      for (const step of [0, 17, 1e9]) {
        const svg = editscope
          .exportFigure({ ...lab, a, b, step }, "svg")
          .replace(/<style>.*<\/style>/, "");
        assert.doesNotMatch(
          svg,
          /NaN|undefined|null|Infinity|(width|size)="-/,
          JSON.stringify({ ...lab, a, b, step }),
        );
      }
});

test("a 2,000 × 2,000 table is sought in any order", () => {
  const trace = editscope.trace({ algorithm: "table", a: "a".repeat(2000), b: "b".repeat(2000) });
  for (const [i, j] of [
    [1999, 3],
    [2, 1500],
    [2000, 2000],
    [1, 1],
  ]) {
    trace.seek(4000 + 5 * (2000 * (i - 1) + j));
    const { line, variables, caption } = trace.frame();
    assert.deepEqual([line, variables.i, variables.j], [8, i, j]);
    assert.ok(caption.startsWith(`D[${i}, ${j}] = ${Math.max(i, j)},`), caption);
  }
  trace.free();
});

test("two genomes are aligned within 512 MB", {
  skip: !DATA && "EDITSCOPE_DATA is not set",
}, () => {
  const [a, b] = ["MT-human.fa", "MT-orang.fa"].map(
    (name) => editscope.readSequences(readFileSync(join(DATA, "sequences", name)))[0].text,
  );
  const { distance, count } = editscope.align({ a, b });
  assert.deepEqual([distance, String(count).length], [3315, 239]);
  assert.ok(process.resourceUsage().maxRSS < 512 * 1024);
});
