/** How each mark looks. Each differs from the others in shape as well as in colour. */
import { path, rect } from "./shapes.js";

/** @import { Mark } from "../engine/wasm.js" */
/** @import { Shade } from "./palette.js" */
/** @import { MarkName, Shape } from "./types.js" */

/**
 * A window's marks by their numbers, as in `Mark` of src/trace/frame.rs.
 * @type {(Mark | undefined)[]}
 */
export const MARKS = [undefined, "untouched", "waiting", "unchanged", "changed", "path"];

/**
 * A mark's colour where cells are too small for its shape.
 * @type {Record<Mark, Shade>}
 */
export const MARK_TONES = {
  untouched: "untouched",
  waiting: ["waiting", 0.5],
  unchanged: "unchanged",
  changed: "changed",
  path: "path",
};

/**
 * The shapes that mark the cell at (x, y).
 * @param {MarkName} mark @param {number} x @param {number} y @param {number} width @param {number} height
 * @returns {Shape[]}
 */
export function markShapes(mark, x, y, width, height) {
  /** @param {number} by @param {Partial<import("./types.js").Rect>} look */
  const inset = (by, look) => rect(x + by, y + by, width - 2 * by, height - 2 * by, look);
  const corner = Math.min(9, 0.34 * Math.min(width, height));
  const [left, top] = [x + 0.5, y + 0.5];
  switch (mark) {
    case "untouched":
      return [inset(0.5, { fill: "untouched" })];
    case "waiting":
      return [
        inset(0.5, { fill: "waitingFill" }),
        inset(1.8, { stroke: "waiting", weight: 1.4, dash: "dotted" }),
      ];
    case "unchanged": {
      const stripe = (/** @type {number} */ reach) =>
        path(
          [
            [left, top + reach],
            [left + reach, top],
          ],
          { stroke: "unchanged", weight: 1.3 },
        );
      return [inset(0.5, { fill: "unchangedFill" }), stripe(corner * 0.55), stripe(corner * 1.05)];
    }
    case "changed":
      return [
        inset(0.5, { fill: "changedFill" }),
        {
          kind: "path",
          points: [
            [left, top],
            [left + corner, top],
            [left, top + corner],
          ],
          closed: true,
          fill: "changed",
        },
      ];
    case "path":
      return [
        inset(1.5, {
          fill: "pathFill",
          stroke: "path",
          weight: 1.2,
          radius: Math.min(width, height) / 2 - 1.5,
        }),
      ];
    case "read":
      return [inset(1, { stroke: "read", weight: 2, dash: "dashed", radius: 2 })];
    default:
      return [inset(0, { stroke: "current", weight: 2.6, radius: 2 })];
  }
}
