/** A turning into B: one row of letters, on which the path acts out its edits. */
import { label, rect } from "../../scene/shapes.js";
import { textWidth } from "../../scene/text.js";
import { say } from "../../words/index.js";
import { TONES } from "./moves.js";

/** @import { ScriptDetail } from "../../engine/wasm.js" */
/** @import { Drawing, Look, Point, Shape } from "../../scene/types.js" */

/** Letters would be smaller than this in a word that is too long for one row. */
const SMALLEST = 13;

/** The letters after the first `done` operations. Each keeps its key for as long as it is there. @param {ScriptDetail} script @param {number} done */
function lettersOf({ columns }, done) {
  return columns.flatMap(({ a, b, operation: { op } }, k) => {
    const text = k < done ? b : a;
    return text ? [{ k, text, op, isEdited: k < done && op !== "match" }] : [];
  });
}

/**
 * Nothing if the word does not fit.
 * @param {ScriptDetail} script @param {number} done
 * @param {number} width @param {number} height
 * @returns {Shape[]}
 */
export function wordShapes(script, done, width, height) {
  const ems = script.columns.map(
    ({ a, b }) => Math.max(0.7, textWidth(a, 1), textWidth(b, 1)) + 0.5,
  );
  const size = Math.min(0.42 * height, 38, width / ems.reduce((sum, em) => sum + em, 0.1));
  if (size < SMALLEST || script.columns.length < script.length) return [];
  let x = 1;
  const y = height / 2;
  return lettersOf(script, done).flatMap(({ k, text, op, isEdited }) => {
    const [left, wide] = [x, ems[k] * size];
    x += wide;
    // An inserted letter comes down into its place, and a deleted one falls out of it.
    const drift = /** @type {Point | undefined} */ (
      op === "insert" || op === "delete" ? [0, -1.3 * size] : undefined
    );
    /** @type {Look} */
    const look = {
      fill: isEdited ? TONES[op] : "paper",
      stroke: k === done - 1 ? "current" : "rule",
      weight: k === done - 1 ? 2.2 : 1,
    };
    return [
      rect(left + 1, y - 0.75 * size, wide - 2, 1.5 * size, {
        ...look,
        radius: 4,
        drift,
        key: `tile ${k}`,
      }),
      label(left + wide / 2, y, text, { size, anchor: "middle", drift, key: `letter ${k}` }),
    ];
  });
}

/** @param {ScriptDetail | undefined} script @param {number} done @returns {Drawing} */
export function wordPanel(script, done) {
  const text = script
    ? lettersOf(script, done)
        .map(({ text }) => text)
        .join(" ")
    : "";
  return {
    kind: "drawing",
    id: "word",
    size: 96,
    name: say("classic-word"),
    description: say("classic-script.first-row", { text: text || "ε" }),
    draw: (width, height) => (script ? wordShapes(script, done, width, height) : []),
  };
}
