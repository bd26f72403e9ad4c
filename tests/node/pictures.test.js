/**
 * One saved picture of each lab in mid-run, so that a change to the drawing shows in a diff.
 * `EDITSCOPE_REDRAW=1 node --test tests/node/pictures.test.js` saves them again.
 */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import * as editscope from "../../dist/editscope.js";
import { LABS } from "./labs.js";

const OPENINGS = JSON.parse(
  readFileSync(new URL("../fixtures/v1/clicks-bb7df53.json", import.meta.url)),
);

/** The middle click of a lab's example. */
function midRun(algorithm) {
  const { link, clicks } = OPENINGS.find(({ link }) => link.includes(`algorithm=${algorithm}&`));
  const [given, steps] = [new URLSearchParams(link.slice(1)), clicks.split(" ").map(Number)];
  const [a, b] = [given.get("a"), given.get("b")];
  const [costs, options] = ["costs", "options"].map((name) => JSON.parse(given.get(name)));
  return { algorithm, a, b, costs, options, step: steps[steps.length >> 1] };
}

for (const algorithm of LABS) {
  test(`${algorithm} is drawn as it was saved`, () => {
    const file = new URL(`../snapshots/${algorithm}.svg`, import.meta.url);
    // The fonts are most of the bytes, and none of the drawing.
    const picture = editscope
      .exportFigure(midRun(algorithm), "svg")
      .replace(/@font-face\{.*?\}/g, "");
    if (process.env.EDITSCOPE_REDRAW) writeFileSync(file, picture);
    assert.deepEqual(picture.split("\n"), readFileSync(file, "utf8").split("\n"));
  });
}
