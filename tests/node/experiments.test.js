import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { initSync, timeDistance, timeSuffixes } from "../../www/engine/wasm.js";
import { DYNAMIC_EXPERIMENTS } from "../../www/labs/experiments/dynamic.js";
import { reading } from "../../www/labs/experiments/findings.js";
import { OTHER_EXPERIMENTS } from "../../www/labs/experiments/others.js";
import { agreement, runExperiment } from "../../www/labs/experiments/run.js";
import { seeded } from "../../www/questions/random.js";
import { plain } from "../../www/words/index.js";

initSync({
  module: readFileSync(new URL("../../build/wasm/editscope_bg.wasm", import.meta.url)),
});
const EXPERIMENTS = [...DYNAMIC_EXPERIMENTS, ...OTHER_EXPERIMENTS];
const named = (name) => EXPERIMENTS.find((experiment) => experiment.name === name);

const names = { first: "This", other: "that" };

test("rivals are compared where both have an answer, and a difference stops the experiment", () => {
  assert.equal(agreement([3, 4, 5], [3, Number.NaN, 5], names), 2);
  assert.throws(
    () => agreement([3, 4, 5], [3, Number.NaN, 6], names),
    /This and that disagree: one gives 5 and the other 6/,
  );
});

/** The verdict on made-up times: each method's at the first setting, and at all later ones. */
function holds(name, times, isFull = false) {
  const { methods, settings, verdict } = named(name);
  const measures = settings({ isFull }).flatMap((_, k) =>
    methods.map(([method]) => ({ method, time: times[method]?.[Math.min(k, 1)] ?? 10 })),
  );
  return verdict(reading(measures, "time", isFull))[0];
}

test("each rule passes times that meet it, and fails those that just miss it", () => {
  for (const [name, meets, misses, isFull] of [
    ["insertion", { "algorithm-1": [10, 11.1] }, { "algorithm-1": [10, 10.9] }],
    ["alphabet", { recompute: [9, 11] }, { recompute: [11, 9] }],
    ["kim-park-length", { untuned: [9, 9] }, { "algorithm-1": [1, 1], untuned: [11, 11] }],
    ["text", { recompute: [11, 12] }, { recompute: [12, 11] }],
    ["text", { recompute: [11, 12] }, { recompute: [9, 12] }],
    ["text", { recompute: [11, 620] }, { recompute: [11, 610] }, true],
    ["genome", { recompute: [11, 1940] }, { recompute: [11, 1930] }, true],
    ["ratio-4", { dominance: [10, 9] }, { dominance: [8, 9] }],
    ["ratio-20", { dominance: [10, 9] }, { dominance: [10, 9], "two-column": [10, 8] }],
    ["sequences", { dominance: [9, 9], ukkonen: [6, 6] }, { dominance: [9, 9], ukkonen: [5, 6] }],
    ["sequences", { dominance: [9, 9], ukkonen: [9, 9] }, { dominance: [9, 9], ukkonen: [9, 11] }],
    ["eddc-length", { "eddc-online": [12, 9] }, { "eddc-online": [12, 11] }],
    ["eddc-length", { "eddc-online": [9, 8] }, { "eddc-online": [8, 9] }],
    ["eddc-runs", { "eddc-rle": [10, 9] }, { "eddc-rle": [10, 9], "eddc-matrix": [8, 8] }],
  ])
    assert.deepEqual(
      [holds(name, meets, isFull), holds(name, misses, isFull)],
      [true, false],
      name,
    );
});

/** Runs an experiment at the quick size, and reads its counted work. */
async function counted(experiment, seed) {
  const job = {
    call: (timer, args) => ({ timeDistance, timeSuffixes })[timer](...args),
    progress() {},
  };
  let last;
  await runExperiment(experiment, { isFull: false, random: seeded(seed) }, job, (results) => {
    last = results;
  });
  return { ...last, work: reading(last.measures, "work", false) };
}

/** For seed 1: whether the claim holds by counted work, and the ratios that decide it. */
const VERDICTS = {
  insertion: [true, { growth: "1.7×" }],
  deletion: [true, { growth: "1.7×" }],
  substitution: [undefined, { growth: "0.38×" }],
  alphabet: [true, { span: "41× to 45×" }],
  length: [true, { span: "16× to 69×" }],
  "kim-park-alphabet": [undefined, { untuned: "1×" }],
  "kim-park-length": [undefined, { untuned: "1×" }],
  text: [true, { first: "16×", last: "69×" }],
  genome: [true, { first: "11×", last: "49×" }],
  "ratio-4": [true, { ukkonen: "8.9×", table: "40×" }],
  "ratio-20": [true, { ukkonen: "1.7×", table: "2.9×" }],
  // Between strings of equal length, dominance counts about twice Ukkonen's operations.
  sequences: [false, { ukkonen: "0.4× to 0.53×" }],
  "eddc-length": [true, { first: "1.4×", last: "2.7×" }],
  "eddc-runs": [true, { baseline: "216×", matrix: "188×" }],
};

for (const experiment of EXPERIMENTS) {
  test(`${experiment.name}: its counted work gives the same verdict each time`, async () => {
    const [expected, ratios] = VERDICTS[experiment.name];
    const { measures, compared, work } = await counted(experiment, 1);
    const [holds, { args }] = experiment.verdict(work);
    assert.equal(holds, expected);
    for (const [name, ratio] of Object.entries(ratios)) assert.equal(plain(args[name]), ratio);
    assert.ok(measures.every((measure) => measure.work > 0));
    assert.equal(compared > 0, experiment.methods.length > 1);
    if (experiment.name.startsWith("kim-park"))
      assert.deepEqual(work.of("untuned"), work.of("algorithm-1"));
  });
}

test("the seed decides the counted work", async () => {
  const measured = async (seed) => (await counted(named("genome"), seed)).work;
  const work = await measured(3);
  const [ours, naive] = [work.of("algorithm-1"), work.of("recompute")];
  // Each suffix of length k has a table of (n + 1)(k + 1) cells.
  assert.ok(Math.abs(naive[4] / 500 ** 3 - 0.5) < 0.05);
  assert.ok(ours[4] < naive[4] / 10);
  assert.deepEqual((await measured(3)).of("algorithm-1"), ours);
  assert.notDeepEqual((await measured(4)).of("algorithm-1"), ours);
});
