/** General claims of the lessons, held to a plain table. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { seeded } from "../../www/questions/random.js";
import { plain } from "../../www/words/index.js";
import { runOf } from "./scenes.js";

const UNIT = { insert: () => 1, remove: () => 1, substitute: () => 1 };

function tableOf(a, b, { insert, remove, substitute }) {
  const d = [[0]];
  for (const y of b) d[0].push(d[0].at(-1) + insert(y));
  for (const x of a) {
    const above = d.at(-1);
    const row = [above[0] + remove(x)];
    for (const [j, y] of b.entries())
      row.push(
        Math.min(
          above[j] + (x === y ? 0 : substitute(x, y)),
          above[j + 1] + remove(x),
          row[j] + insert(y),
        ),
      );
    d.push(row);
  }
  return d;
}

function valuesOfCh(a, b, costs) {
  const [before, after] = [b, b.slice(1)].map((string) => tableOf(a, string, costs));
  return new Set(after.flatMap((row, i) => row.map((value, j) => value - before[i][j + 1])));
}

const random = seeded(29);
const string = (length, letters) => Array.from({ length }, () => random(letters));

test("with whole costs up to c, Ch holds at most 2c + 1 values", () => {
  let isReached = false;
  for (let turn = 0; turn < 2000; turn++) {
    const c = 1 + random(3);
    const prices = string(15, c).map((price) => price + 1);
    const costs = {
      insert: (y) => prices[y],
      remove: (x) => prices[3 + x],
      substitute: (x, y) => prices[6 + 3 * x + y],
    };
    const { size } = valuesOfCh(string(9, 3), string(9, 3), costs);
    assert.ok(size <= 2 * c + 1);
    isReached ||= size === 2 * c + 1;
  }
  assert.ok(isReached);
});

test("under Theorem 2's costs for four pairs, repeated symbols put more values in one table than all 15 sets give", () => {
  const costs = {
    insert: () => 47,
    remove: () => 47,
    substitute: (x, y) => (y - 10 === x ? 2 ** x : 16),
  };
  const sizes = Array.from(
    { length: 500 },
    () =>
      valuesOfCh(
        string(19, 4),
        string(20, 4).map((y) => y + 10),
        costs,
      ).size,
  );
  assert.ok(Math.max(...sizes) > 15);
});

test("under unit costs, no edit beats a match", () => {
  for (let turn = 0; turn < 300; turn++) {
    const [a, b] = [string(7, 2), string(8, 2)];
    const d = tableOf(a, b, UNIT);
    for (const [i, x] of a.entries())
      for (const [j, y] of b.entries()) if (x === y) assert.equal(d[i + 1][j + 1], d[i][j]);
  }
});

test("an edit inside B can take four times the work on strings twice as long", () => {
  const work = [20, 40].map((k) => {
    const [a, b] = ["bbca".repeat(k), "bacb".repeat(k / 4) + "c".repeat(3 * k)];
    return runOf({ algorithm: "dynamic", a, b, edits: [{ op: "delete", at: k - 1 }] }).at(2 ** 31)
      .picture.frame.counters.recomputed;
  });
  assert.deepEqual(work, [1184, 4594]);
});

test("dominance calls a step right a deletion when A runs along the top", () => {
  const told = (a, b) => {
    const { layout, layouts = [] } = runOf({ algorithm: "dominance", a, b }).at(0).scene;
    const paragraphs = (part) => part.children?.flatMap(paragraphs) ?? part.paragraphs ?? [];
    return [layout, ...layouts].flatMap(paragraphs).map(plain).join(" ");
  };
  assert.match(told("abcd", "ad"), /step right is a deletion/);
  assert.match(told("ad", "abcd"), /step right is an insertion/);
});
