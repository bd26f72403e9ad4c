/** A motion starts as one picture and ends as the next, and what it shows on the way is true. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { seeded } from "../../www/questions/random.js";
import { plain } from "../../www/words/index.js";
import { LABS, motionBetween, openingScenario, runOf, still } from "./scenes.js";

const LAST = 2 ** 31;
const stillOf = ({ scene, picture }, panels) => still(scene, picture, panels);
const numberIn = ({ text }) => Number(plain(text).replace("−", "-"));

/** What can be seen, in no order. */
function seen(shapes) {
  const round = (_, value) => (typeof value === "number" ? Math.round(value) : value);
  const lines = shapes
    .filter(({ opacity }) => !(opacity < 0.01))
    .map(({ kind, x, y, points, text, fill }) =>
      JSON.stringify([kind, x, y, points?.at(-1), text && plain(text), fill], round),
    );
  return [...new Set(lines)].sort();
}

function assertJoins(before, after, message) {
  const { at, seconds } = motionBetween(before, after);
  const stage = (share) => at(share).slice(after.around.length);
  assert.deepEqual(seen(stage(0)), seen(before.stage.pieces), message);
  assert.deepEqual(seen(stage(1)), seen(after.stage.pieces), message);
  for (const share of [0.2, 0.5, 0.8])
    assert.doesNotMatch(seen(stage(share)).join(), /\["(text|rect|circle)",null|\[null/, message);
  return seconds;
}

for (const lab of LABS) {
  test(`each motion of ${lab.name} joins its two pictures`, () => {
    const [{ at, length }, random] = [runOf(openingScenario(lab)), seeded(28)];
    for (let turn = 0; turn < Math.min(8, length - 1); turn++) {
      const step = random(length - 1);
      const [before, after] = [step, step + 1].map((step) =>
        stillOf(at(step), lab.essentials.panels),
      );
      assert.ok(assertJoins(before, after, `step ${step}`) < 1.6);
    }
    assert.equal(
      new Set(stillOf(at(LAST)).stage.pieces.map(({ key }) => key)).size,
      stillOf(at(LAST)).stage.pieces.length,
    );
  });
}

const EDITS = [
  { op: "delete", at: 0 },
  { op: "delete", at: 2 },
  { op: "insert", at: 0, symbol: "x" },
  { op: "insert", at: 2, symbol: "x" },
  { op: "substitute", at: 2, symbol: "x" },
];

for (const edit of EDITS) {
  test(`the story of ${JSON.stringify(edit)} is one picture, whose subtraction is right`, () => {
    const { at } = runOf({
      algorithm: "dynamic",
      a: "abca",
      b: "bacb",
      costs: { insert: 2 },
      edits: [edit],
    });
    const acts = [1, 2, 3, 4].map((act) => stillOf(at(LAST, { act })));
    for (const k of [1, 2, 3]) assertJoins(acts[k - 1], acts[k], `act ${k + 1}`);
    const stacked = new Map(
      acts[2].direct(acts[1].stage, acts[2].stage)[2].pieces.map((piece) => [piece.key, piece]),
    );
    const changes = acts[2].stage.pieces.filter(
      ({ panel, part }) => panel === "Ch" && part === "number",
    );
    // In the middle of B, Ch also has the column that one of the two tables lacks.
    const shared = changes.filter(
      ({ at }) => edit.op === "substitute" || edit.at === 0 || at.j !== edit.at + 1,
    );
    assert.ok(shared.length >= 20);
    for (const change of shared) {
      const [upper, lower] = ["term D'", "D"].map((panel) =>
        stacked.get(change.key.replace("Ch", panel)),
      );
      assert.equal(numberIn(upper) + numberIn(lower), numberIn(change));
      assert.ok(Math.abs(upper.x - lower.x) < 15 && upper.y < lower.y);
    }
  });
}

test("the candidates that win are the least, and are the cell's value", () => {
  for (const scenario of LABS.filter(({ name }) => ["table", "dynamic"].includes(name)).map(
    openingScenario,
  )) {
    const { at, length } = runOf(scenario);
    let contests = 0;
    for (let step = 0; step < length; step++) {
      const { scene, picture } = at(step);
      if (!scene.inflow) continue;
      contests++;
      const totals = scene.inflow.candidates.map(numberIn);
      assert.deepEqual(
        scene.inflow.candidates.map(({ wins }) => wins),
        totals.map((total) => total === Math.min(...totals)),
      );
      assert.equal(
        Math.min(...totals),
        picture.detail.square?.z ?? picture.detail.recurrence.value,
      );
    }
    assert.ok(contests >= 20);
  }
});
