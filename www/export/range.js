/** The stops of a range, few enough for a file that holds a picture of each. */
import { Refusal } from "../engine/refusal.js";
import { settled } from "../labs/opening.js";
import { listedStops, stopsOf } from "../scenario/stops.js";
import { rich, say } from "../words/index.js";
import { actsOf, LAST_STEP } from "./formats.js";

/** @import { Grain } from "../engine/wasm.js" */
/** @import { Stop } from "../scenario/stops.js" */
/** @import { View } from "../scenario/view.js" */
/** @import { Rich } from "../words/types.js" */
/** @import { Source } from "./formats.js" */

export const MOST_FRAMES = 200;

/** From fine to coarse. */
const GRAINS = {
  line: say("share-setting.line"),
  cell: say("share-setting.cell"),
  column: say("share-setting.column"),
};

/** The sizes of move on offer, in a lab's words. @param {import("../labs/types.js").Lab | undefined} lab */
export const grainsOf = (lab) =>
  /** @type {[Grain, Rich][]} */ (Object.entries(lab?.grains ?? GRAINS));

/** Names the author's stops that lie outside the range, if any do. @param {View} view @param {number} length */
export function leftOutRemark(view, length) {
  const kept = listedStops(view, length).map(({ step }) => step);
  const steps = listedStops({ stops: view.stops }, length)
    .map(({ step }) => step)
    .filter((step) => !kept.includes(step));
  if (steps.length === 0) return undefined;
  return say("share-warning.left-out", { count: steps.length, steps: steps.join(", ") });
}

/**
 * If the view's own move gives too many stops, this takes the finest that does not, and says so.
 * @param {Source} source @param {View} given @param {number} step where the range starts, unless the view says
 * @returns {Promise<{ stops: Stop[], remark?: Rich }>}
 */
export async function rangeOf(source, given, step) {
  const { session, lab } = source;
  const view = settled(lab, given);
  const { from = step, to = LAST_STEP, by: asked = "line" } = view;
  if (view.from !== undefined && from > to)
    throw new Refusal("to", say("error-backward-range", { from, to }));
  const [last] = await session.ask("stops", LAST_STEP, LAST_STEP, "line", 1);
  const order = Object.keys(GRAINS);
  const coarser = grainsOf(lab).filter(([by]) => order.indexOf(by) > order.indexOf(asked));
  for (const [by, name] of [/** @type {const} */ ([asked, undefined]), ...coarser]) {
    const stops = await stopsOf(
      (query, from, to, grain) => session.ask(query, from, to, grain, MOST_FRAMES + 1),
      { ...view, by },
      step,
      last + 1,
      actsOf(source),
    );
    if (stops.length > MOST_FRAMES) continue;
    const args = { most: MOST_FRAMES, frames: stops.length, move: name ?? "" };
    const [moved, left] = [
      name && say("share-outcome.coarser", args),
      leftOutRemark(view, last + 1),
    ];
    return {
      stops: stops.map((stop) => ({ act: actsOf(source), ...stop })),
      remark: moved && left ? rich`${left} ${moved}` : (left ?? moved),
    };
  }
  throw new Refusal("", say("error-too-large-to-share.frames", { most: MOST_FRAMES }), "limit");
}
