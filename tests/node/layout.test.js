/** Any few panels are legible on a slide, and tables that are compared share one grid. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { FRAME_PARTS, panelNames } from "../../www/scene/layout.js";
import { LABS, openingScenario, runOf, still } from "./scenes.js";

/** Every set of up to `most` names. */
function setsOf(names, most) {
  if (most === 0) return [];
  return names.flatMap((name, k) => [
    [name],
    ...setsOf(names.slice(k + 1), most - 1).map((rest) => [name, ...rest]),
  ]);
}

for (const lab of LABS) {
  test(`any four panels of ${lab.name} are legible at 1920 × 1080`, () => {
    const { at, length } = runOf({ algorithm: lab.name, ...lab.example });
    const { scene, picture } = at(length >> 1);
    const names = panelNames(scene).filter((name) => !FRAME_PARTS.includes(name));
    const stageOf = (panels) =>
      still(scene, picture, [...panels, "caption"], { isSlide: true }).stage;
    const hasNumbers = (stage, name) =>
      stage.pieces.some(({ panel, part }) => panel === name && part === "heading");
    const tables = names.filter((name) => hasNumbers(stageOf([name]), name));
    const faults = setsOf(names, 4).flatMap((panels) => {
      const { width, stage } = still(scene, picture, [...panels, "caption"], { isSlide: true });
      const blank = panels.find((name) => tables.includes(name) && !hasNumbers(stage, name));
      if (blank) return [`${panels}: ${blank} has no numbers`];
      const texts = stage.pieces.filter(({ kind }) => kind === "text");
      const small = texts.filter(({ size = 14 }) => (size * 1920) / width < 18);
      return small.length > 0
        ? [
            `${panels}: ${[...new Set(small.map(({ panel }) => panel))]} ${Math.min(...small.map(({ size }) => size)).toFixed(1)}`,
          ]
        : [];
    });
    assert.deepEqual(faults, []);
  });
}

test("the tables of Algorithm 1's story and run share one grid", () => {
  const lab = LABS.find(({ name }) => name === "dynamic");
  const { at } = runOf(openingScenario(lab));
  for (const act of [2, 3, 4, 5]) {
    const { scene, picture } = at(2 ** 31, { act });
    const grids = [...still(scene, picture, lab.essentials.panels).stage.grids.values()];
    assert.ok(grids.length >= 2);
    assert.equal(
      new Set(grids.map(({ geometry: { y, width, height } }) => String([y, width, height]))).size,
      1,
      `act ${act}`,
    );
  }
});

test("a headline about long strings that end alike shows where they differ", () => {
  const [a, b] = ["T", "G"].map((symbol) => "ACCA".repeat(20) + symbol + "CAAC".repeat(20));
  const { headline } = runOf({ algorithm: "dynamic", a, b }).at(2 ** 31, { act: 1 }).scene;
  assert.match(headline.args.a, /^….*ATC.*…$/);
  assert.match(headline.args.b, /^….*AGC.*…$/);
});
