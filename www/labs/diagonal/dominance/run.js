/** One step of the run, drawn on the table: the two staircases, the latest move, and what falls. */
import { DominanceLine as Line } from "../../../engine/wasm.js";
import { circle, label, path } from "../../../scene/shapes.js";
import { CLEAR, LOOKS, layers, moveShapes } from "../moves.js";
import { cellsOf, isReadable, named } from "../shared.js";
import { area, covered, SIDE_FILLS } from "./regions.js";

/** @import { DiagonalDetail, Frame, Reached } from "../../../engine/wasm.js" */
/** @import { Cell, Look, Path, Point, Shape } from "../../../scene/types.js" */

/** The cells that the step finds dominated, and the cell that beats them. @typedef {{ fallen: Reached[], by: Reached, side: number }} Fall */

export const SIDES = ["left", "right"];
/** @type {Partial<Path>} */
export const FALLS = { arrow: true, weight: 2, stroke: "alarm" };
/** @type {Look & { arrow: true }} */
export const FORGONE = { arrow: true, weight: 1.2, stroke: "faint" };
/** @type {Look} */
export const POINTED = { fill: "path", opacity: 0.2 };

/** The lines at which the candidate's way to its cell is still of interest. */
const ARRIVING = [Line.SLIDE, Line.INSERT, Line.SLIDE_MAIN, Line.APPEND];

/** @param {Frame} frame @param {DiagonalDetail} detail @returns {Fall} */
export function fallOf({ line, variables: { i, j, d, side } }, { moves, beaten }) {
  const fallen = line === Line.STRIKE ? moves.slice(-1).map(({ to }) => to) : beaten;
  return { fallen, by: { i, j, score: d }, side };
}

/** The move that brought the candidate, and its slide. @param {Frame} frame @param {DiagonalDetail} detail */
function latestMoves({ line }, { moves, hasMoved }) {
  if (!hasMoved && !ARRIVING.includes(line)) return [];
  return moves.slice(moves.at(-1)?.way === "slide" ? -2 : -1);
}

/**
 * A dominated cell is crossed out. A disc travels from it to the cell that beats it, down an arrow
 * unless several fall at once, whose arrows would be a tangle.
 * @param {Fall} fall @param {number} line
 * @returns {Shape[]}
 */
function fallShapes({ fallen, by }, line) {
  return fallen.flatMap(({ i, j }) => {
    const length = Math.hypot(by.j - j, by.i - i);
    const [dx, dy] = [(by.j - j) / length, (by.i - i) / length];
    /** @type {Point[]} */
    const ends = [
      [j + 0.28 * dx, i + 0.28 * dy],
      [by.j - CLEAR * dx, by.i - CLEAR * dy],
    ];
    const ring = /** @type {const} */ ({ stroke: "alarm", weight: 2 });
    const from = { table: "score", i, j };
    return [
      circle(j, i, 0.28, ring),
      path(
        [
          [j - 0.2, i + 0.2],
          [j + 0.2, i - 0.2],
        ],
        ring,
      ),
      ...(fallen.length === 1 ? [path(ends, FALLS)] : []),
      // It comes to rest as a faint disc, so that it is seen in flight and hides nothing after.
      circle(by.j, by.i, 0.28, {
        fill: "alarm",
        opacity: 0.3 / fallen.length,
        from,
        key: `fall ${line} ${i} ${j}`,
      }),
    ];
  });
}

/** The candidate, which is seen to slide down its diagonal. @param {{ from: Reached, to: Reached }} move */
function candidate({ from, to }) {
  const start = { table: "score", i: from.i, j: from.j };
  return circle(to.j, to.i, 0.3, {
    fill: "read",
    opacity: 0.3,
    from: start,
    key: `candidate ${named(to)}`,
    beat: 1,
  });
}

/** A cell's row and column, in a corner of its box. @param {Reached} cell @param {number} x @param {number} y */
export function tag({ i, j }, x, y) {
  return label(x, y, `${i},${j}`, { size: 11, fill: "waiting", bold: true, leastCell: 42 });
}

/**
 * The moves that the dominated cells will now never make. Each ends inside the staircase.
 * @param {Fall} fall @param {DiagonalDetail} detail
 */
function forgoneShapes({ fallen, by, side }, detail) {
  return fallen.flatMap((from) => {
    const [down, right] = from.score === by.score - 1 ? [1, 1] : [1 - side, side];
    const to = { i: from.i + down, j: from.j + right, score: by.score };
    const isMade = detail.moves.some(
      (move) => move.way === "indel" && move.side === side && named(move.from) === named(from),
    );
    if (from.score === by.score || isMade) return [];
    const arrows = moveShapes({ way: "indel", side, from, to }, detail);
    const [x, y] = [from.j + 0.5 * right, from.i + 0.5 * down];
    const look = /** @type {const} */ ({ size: 11, bold: true, fill: "alarm", leastCell: 42 });
    const cost = label(
      x + (right ? 0.02 : 0.07),
      y - (right ? 0.16 : 0.1),
      `+${by.score - from.score}`,
      look,
    );
    // A move onto the new cell itself lies under the arrow of the fall, which leaves no room.
    const costs = named(to) === named(by) ? [] : [cost];
    return [...arrows.map((shape) => ({ ...shape, ...FORGONE })), ...costs];
  });
}

/**
 * @param {Frame} frame @param {DiagonalDetail} detail @param {Cell} [pointed]
 * @returns {{ underlay?: Shape[], overlay: Shape[] }}
 */
export function runLayers(frame, detail, pointed) {
  const lists = SIDES.map((name) => cellsOf(frame, name));
  const regions = lists.map((cells, side) => covered(cells, side, detail));
  const fall = fallOf(frame, detail);
  const shaded = lists.flatMap((cells, side) =>
    cells
      .filter(({ i, j }) => i === pointed?.i && j === pointed.j)
      .map((cell) => area(covered([cell], side, detail).around, POINTED)),
  );
  const tagged = new Map([...lists.flat(), ...fall.fallen].map((cell) => [named(cell), cell]));
  const fills = regions.map(({ around }, side) =>
    area(around, { fill: SIDE_FILLS[side], key: `covered ${side}`, beat: 2 }),
  );
  // While a cell is pointed at, its own part is all that is shaded.
  return layers(detail, shaded.length > 0 ? [] : fills.reverse(), [
    ...shaded,
    ...regions.map(({ stairs }, side) =>
      path(stairs, { ...(isReadable(detail) && LOOKS.front), key: `stairs ${side}`, beat: 2 }),
    ),
    ...(isReadable(detail)
      ? [...tagged.values()].map((cell) => tag(cell, cell.j - 0.43, cell.i - 0.29))
      : []),
    ...(fall.fallen.length > 1 ? [] : latestMoves(frame, detail)).flatMap((move) => [
      ...moveShapes(move, detail).map((shape, k, all) => ({
        ...shape,
        beat: 1,
        lag: all.length > 1 ? k / (all.length - 1) : undefined,
      })),
      ...(move.way === "slide" ? [candidate(move)] : []),
    ]),
    ...forgoneShapes(fall, detail),
    ...fallShapes(fall, frame.line),
  ]);
}
