/** The `eddc-online` lab: each letter that arrives adds a column or a row, by table lookups. */
import { EddcOnlineLine } from "../../../engine/wasm.js";
import { row } from "../../../scene/layout.js";
import { listing } from "../../../scene/listing.js";
import { say } from "../../../words/index.js";
import { closure } from "../closure.js";
import { LEGEND, MAP_KEYS, writtenKey } from "../legend.js";
import { blockLength, lookupCounts, lookupPanel } from "../lookup.js";
import { SHORT_MAP } from "../presets.js";
import {
  about,
  COMMON,
  code,
  grid,
  headline,
  layout,
  partsAtHand,
  pointedSplit,
  tools,
  workMeter,
} from "../shared.js";
import { append, lengthened } from "./typing.js";

/** @import { EddcDetail } from "../../../engine/wasm.js" */

/** @type {import("../../types.js").Lab} */
export const online = {
  name: "eddc-online",
  labels: { blockLength: "q" },
  title: say("eddc-online-title"),
  example: SHORT_MAP,
  about: about(say("eddc-online-about"), say("eddc-online-about.watch")),
  essentials: { panels: ["ED", "parts", "lookup"], by: "column" },
  ...COMMON,
  followsTyping: true,
  lengthened,
  grains: { line: say("eddc-grain.line"), column: say("eddc-grain.letter") },

  tools(bench) {
    const detail = /** @type {EddcDetail | undefined} */ (bench.picture?.detail);
    const entries = detail ? [append(bench, detail, "a"), append(bench, detail, "b")] : [];
    return [...entries, blockLength(bench), ...tools(bench)];
  },

  scene(picture, scenario, _state, _pointed, explanation) {
    const detail = /** @type {EddcDetail} */ (picture.detail);
    const [string, table] = ["AB"[detail.side], "ST"[detail.side]];
    const lookup = lookupPanel(detail.lookup, picture.frame, detail.lookedUp, detail.one);
    return {
      headline: headline(detail),
      legend: { ...LEGEND, changed: say("eddc-online-new"), waiting: say("eddc-legend.waiting") },
      keys: [writtenKey(say("eddc-legend.written")), ...MAP_KEYS],
      layouts: [
        row([
          row([partsAtHand(detail), grid(detail, "ED")], { together: true, grow: 1.7 }),
          lookup,
        ]),
      ],
      layout: layout(picture, scenario, {
        code: code(listing("eddc-online-code", EddcOnlineLine, { string, table }), picture),
        shown: { split: pointedSplit(explanation) ?? detail.split },
        remark: closure(detail),
        aside: lookup,
        counters: [lookupCounts(picture.frame), workMeter(picture)],
        tail: detail.side ? "EDT" : "EDS",
      }),
    };
  },
};
