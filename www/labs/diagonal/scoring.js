/** The usual scores and the rescored ones: the paper's Figure 2, and the cost of each move. */
import { column, row } from "../../scene/layout.js";
import { circle, label, path } from "../../scene/shapes.js";
import { rich } from "../../scene/text.js";
import { parts } from "./regions.js";

/** @import { DiagonalDetail } from "../../engine/wasm.js" */
/** @import { Drawing, Grid, Layout, Placed, Point, Shape } from "../../scene/types.js" */

/** Each is a name, and the costs of a move to the right and of one down. @type {[string, number, number][]} */
const [USUAL, ...RESCORED] = [
  ["everywhere", 1, 1],
  ["left of the main diagonal", 0, 2],
  ["on it", 2, 2],
  ["right of it", 2, 0],
];

/**
 * The three moves out of a cell, with their costs, around (x, y).
 * @param {[string, number, number]} costs @param {number} x @param {number} y
 * @returns {Shape[]}
 */
function fan([name, right, down], x, y) {
  const [left, top] = [x - 36, y - 16];
  /** @type {[Point, string][]} */
  const moves = [
    [[1, 0], String(right)],
    [[0, 1], String(down)],
    [[1, 1], "0 or 1"],
  ];
  return [
    label(x, top - 22, name, { anchor: "middle", fill: "faint", size: 13.5 }),
    circle(left, top, 3.5, { fill: "ink" }),
    ...moves.flatMap(([[dx, dy], cost]) => [
      path(
        [7, 38].map((far) => [left + dx * far, top + dy * far]),
        { arrow: true, weight: 1.4, dash: cost === "0" ? "dashed" : undefined },
      ),
      label(left + (dx ? 44 : -4), top + 48 * dy, cost, { bold: dx !== dy, size: 15 }),
    ]),
  ];
}

/**
 * What each move costs.
 * @param {boolean} isRescored @param {Placed} [placed]
 * @returns {Drawing}
 */
export function moveCosts(isRescored, placed) {
  const fans = isRescored ? RESCORED : [USUAL];
  return {
    kind: "drawing",
    id: isRescored ? "new-costs" : "usual-costs",
    title: isRescored ? "New costs" : "Usual costs",
    note: "of the moves from a cell",
    ...placed,
    description: fans
      .map(([name, right, down]) => `${name}: right costs ${right}, down costs ${down}`)
      .join("; "),
    draw: (width, height) =>
      fans.flatMap((costs, k) => {
        const share = (k + 0.5) / fans.length;
        return height > width / 2
          ? fan(costs, width / 2, 56 + k * Math.min(130, height / fans.length))
          : fan(costs, share * width, 48);
      }),
  };
}

/**
 * A table with the parts of the edit graph marked.
 * @param {string} table @param {boolean} isRescored @param {DiagonalDetail} detail
 * @returns {Grid}
 */
export function scoringGrid(table, isRescored, detail) {
  return {
    kind: "grid",
    id: table === "D" ? "D" : "score",
    tables: [table],
    title: isRescored ? rich`*score*` : rich`*D*`,
    note: isRescored
      ? rich`= *D* + |*K* − (*j* − *i*)| − *K*, for the reader`
      : "the usual scores, for the reader",
    scale: "sequential",
    plain: true,
    overlay: parts(detail),
  };
}

/** Both scorings side by side. @param {DiagonalDetail} detail @returns {Layout} */
export function figure2(detail) {
  return row(
    ["D", "score"].map((table, isRescored) =>
      column([
        scoringGrid(table, Boolean(isRescored), detail),
        moveCosts(Boolean(isRescored), { size: 114 }),
      ]),
    ),
  );
}
