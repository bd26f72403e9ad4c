/** What Algorithm 1 does at one cell, drawn on DR: its causes, its contest and its effects. */
import { Algorithm1Line } from "../../../engine/wasm.js";
import { exact } from "../../../questions/minimum.js";
import { TILE } from "../../../scene/grid.js";
import { label, path, rect } from "../../../scene/shapes.js";
import { number } from "../../../words/index.js";

/** @import { EditSummary, Frame, Reason, Square } from "../../../engine/wasm.js" */
/** @import { Inflow } from "../../../scene/direction.js" */
/** @import { Point, Shape } from "../../../scene/types.js" */

/** Frames the changed inputs that made the cell affected. @param {Frame} frame @returns {Shape[]} */
function causes({ reason, variables: { i, j } }) {
  const [{ args }] = /** @type {Reason[]} */ (reason.args.parts);
  const look = /** @type {const} */ ({
    stroke: "read",
    weight: 2,
    dash: "dashed",
    radius: 2,
    beat: 0,
  });
  const around = (
    /** @type {number[]} */ [across, down],
    /** @type {number} */ row,
    /** @type {number} */ column,
  ) => rect(column + across - 0.76, row + down - 0.73, 0.52, 0.46, look);
  return [
    ...("old_x" in args ? [around(TILE[1], i - 1, j)] : []),
    ...("old_y" in args ? [around(TILE[0], i, j - 1)] : []),
  ];
}

/** A changed number has its old value beside it, and an arrow to the cell that it makes affected. @param {Frame} frame @param {EditSummary} edit @returns {Shape[]} */
function effects({ variables }, { m, n }) {
  const { i, j } = variables;
  /** @param {"U" | "L"} name @param {Point} at @param {Point[] | false} arrow @returns {Shape[]} */
  const effect = (name, [x, y], arrow) => {
    const old = variables[`old.${name}`];
    if (old === undefined || old === variables[`new.${name}`]) return [];
    const from = `number ${name === "U" ? 0 : 1} ${i} ${j}`;
    const look = /** @type {const} */ ({
      anchor: "middle",
      fill: "faint",
      scale: 0.72,
      leastCell: 34,
    });
    return [
      label(j + x, i + y, [{ text: number(old), style: "removed" }], {
        ...look,
        from,
        key: `old ${from}`,
      }),
      ...(arrow
        ? [path(arrow, { arrow: true, stroke: "changed", weight: 2.4, leastCell: 20, lag: 1 })]
        : []),
    ];
  };
  return [
    ...effect(
      "U",
      [-0.24, -0.15],
      j < n && [
        [j + 0.36, i - 0.2],
        [j + 0.82, i - 0.2],
      ],
    ),
    ...effect(
      "L",
      [0.24, 0.2],
      i < m && [
        [j - 0.18, i + 0.38],
        [j - 0.18, i + 0.92],
      ],
    ),
  ];
}

/** What is drawn over DR as a cell is written. @param {Frame} frame @param {EditSummary} edit */
export function writing(frame, edit) {
  return frame.line === Algorithm1Line.WRITE ? [...causes(frame), ...effects(frame, edit)] : [];
}

/** x and y travel into the cell, each with its cost added, and the cheapest of the three wins. @param {Frame} frame @param {Square | undefined} square @returns {Inflow | undefined} */
export function contest({ line }, square, isWholeCell = false) {
  if (!square || line !== (isWholeCell ? Algorithm1Line.WRITE : Algorithm1Line.MINIMUM))
    return undefined;
  const { i, j, x, y, costs, best } = square;
  const sources = [
    [i - 1, j - 1, 0],
    [i - 1, j, x],
    [i, j - 1, y],
  ];
  return {
    to: { table: "DR.U", i, j },
    candidates: sources.map(([i, j, start], k) => ({
      from: { table: "DR.U", i, j },
      start: `${k === 0 ? "" : number(start)}+${number(costs[k])}`,
      text: number(exact(start + costs[k])),
      wins: best[k],
    })),
  };
}
