/** The order in which things move, unless a scene has its own: causes first, and then their effects. */
import { plain } from "../words/index.js";
import { label, rect } from "./shapes.js";
import { textWidth } from "./text.js";

/** @import { Flat, Piece } from "./flat.js" */
/** @import { Beat, Direction } from "./motion.js" */
/** @import { Cell, Point, Rich } from "./types.js" */

/**
 * Values that travel into a cell. Each sets out as `start`, and arrives as `text`.
 * @typedef {{ from: Cell, start: Rich, text: Rich, wins?: boolean }} Candidate
 * @typedef {{ to: Cell, candidates: Candidate[] }} Inflow
 */

/** The earlier pieces, but with some taken from the later ones. @param {Piece[]} before @param {Piece[]} after @param {(piece: Piece) => unknown} isTaken */
export function partly(before, after, isTaken) {
  const taken = new Map(after.filter(isTaken).map((piece) => [piece.key, piece]));
  const old = new Set(before.map(({ key }) => key));
  // Each keeps its depth, or a fill would come to lie over the numbers.
  return [
    ...before.flatMap((piece) => taken.get(piece.key) ?? (isTaken(piece) ? [] : piece)),
    ...[...taken.values()].filter(({ key }) => !old.has(key)),
  ];
}

/** What the step reads goes to the cell that it writes. @param {Flat} before @param {Flat} after @returns {Inflow | undefined} */
function readings(before, after) {
  const to = after.marks.find(({ kind }) => kind === "current");
  const written = to && after.number(to);
  if (!to || !written || plain(written) === plain(before.number(to) ?? "")) return undefined;
  const candidates = after.marks.flatMap((from) => {
    const text = from.kind === "read" && before.number(from);
    return text ? [{ from, start: text, text }] : [];
  });
  return candidates.length > 0 && candidates.length <= 6 ? { to, candidates } : undefined;
}

/** @param {number} k @param {Point} centre @param {Rich} text @param {number} size @param {boolean} [wins] @returns {Piece[]} */
function chip(k, [x, y], text, size, wins) {
  const [width, height] = [textWidth(text, size) + 0.7 * size, 1.35 * size];
  const look = /** @type {const} */ ({
    fill: wins ? "read" : "readFill",
    stroke: "read",
    weight: 1.5,
    radius: height / 2,
  });
  return [
    { ...rect(x - width / 2, y - height / 2, width, height, look), key: `chip ${k}`, panel: "" },
    {
      ...label(x, y, text, { size, anchor: "middle", bold: true, fill: wins ? "paper" : "ink" }),
      key: `chip ${k} text`,
      panel: "",
    },
  ];
}

/** The candidates set out, meet around the cell, and the winner goes in. @param {Inflow} inflow @param {Piece[]} ground @param {Flat} flat @returns {Beat[]} */
function arrivals({ to, candidates }, ground, flat) {
  const [target, geometry] = [flat.centre(to), flat.grids.get(to.table)?.geometry];
  if (!target || !geometry) return [];
  const size = Math.max(13, geometry.size);
  const chips = candidates.flatMap((candidate, k) => {
    const source = flat.centre(candidate.from);
    if (!source) return [];
    const far = Math.max(
      Math.abs(source[0] - target[0]) / geometry.width,
      Math.abs(source[1] - target[1]) / geometry.height,
    );
    const near = /** @type {Point} */ (
      target.map((at, axis) => at + ((source[axis] - at) * 0.58) / Math.max(1, far))
    );
    return [{ ...candidate, k, source, near }];
  });
  const isContest = chips.some(({ wins }) => wins);
  const inside = chips.filter(({ wins }) => wins || !isContest);
  const places = [
    chips.flatMap(({ k, source, start }) => chip(k, source, start, size)),
    ...(isContest ? [chips.flatMap(({ k, near, text }) => chip(k, near, text, size))] : []),
    inside.flatMap(({ k, text }) => chip(k, target, text, size, isContest)),
  ];
  return places.map((pieces, k) => ({
    pieces: [...ground, ...pieces],
    seconds: k === 0 ? 0.14 : 0.26,
  }));
}

/**
 * The cursor moves, values travel into its cell, pieces with a `beat` follow in its order, and then the rest.
 * @param {Inflow | undefined} inflow by default, the cells that the step reads
 * @returns {Direction}
 */
export const causeThenEffect = (inflow) => (before, after) => {
  const flow = inflow ?? readings(before, after);
  /** @param {number} last */
  const upTo = (last) => partly(before.pieces, after.pieces, ({ beat = Infinity }) => beat <= last);
  const first = flow ? arrivals(flow, upTo(0), after) : [];
  const order = [...new Set(after.pieces.flatMap(({ beat }) => beat || []))].sort((x, y) => x - y);
  const old = new Map(
    before.pieces.map((piece) => [piece.key, JSON.stringify(piece.beat && piece)]),
  );
  const middle = order
    .filter((beat) =>
      after.pieces.some(
        (piece) => piece.beat === beat && old.get(piece.key) !== JSON.stringify(piece),
      ),
    )
    .map((beat) => ({ pieces: upTo(beat), seconds: 0.35 }));
  const flies = after.pieces.some(({ key, from }) => from && !old.has(key));
  return [
    ...first,
    ...middle,
    { pieces: after.pieces, seconds: flies ? 0.5 : first.length + middle.length > 0 ? 0.28 : 0.35 },
  ];
};
