/** The `eddc-rle` lab: the matrix algorithm, with only the splits between runs. */
import { EddcRleLine } from "../../../engine/wasm.js";
import { listing } from "../../../scene/listing.js";
import { say } from "../../../words/index.js";
import { MAP_COSTS, RUNS } from "../presets.js";
import { recursive } from "../recursive.js";
import { about } from "../shared.js";
import { askAtRunStart, askInRun } from "./questions.js";

/** @type {import("../../types.js").Lab} */
export const runLength = {
  name: "eddc-rle",
  title: say("eddc-rle-title"),
  example: RUNS,
  about: about(say("eddc-rle-about"), say("eddc-rle-about.watch")),
  ...recursive(() => listing("eddc-rle-code", EddcRleLine), say("eddc-rle-remark"), {
    untouched: say("eddc-rle-legend.skipped"),
  }),
  questions: [askInRun, askAtRunStart],
  waysOut: (bench) => [
    {
      kind: "button",
      label: say("eddc-rle-way-out.costs"),
      run: () => bench.edit({ costs: MAP_COSTS }, { fresh: true }),
    },
    {
      kind: "button",
      label: say("eddc-rle-way-out.matrix"),
      run: () => bench.visit({ ...bench.draft, algorithm: "eddc-matrix", step: 0 }),
    },
  ],
};
