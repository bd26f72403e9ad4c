/** How each act of the story grows out of the one before, so that they are one picture that keeps changing. */
import { partly } from "../../../scene/direction.js";
import { placed, rect } from "../../../scene/shapes.js";
import { rich } from "../../../words/index.js";

/** @import { EditSummary } from "../../../engine/wasm.js" */
/** @import { Flat, Piece } from "../../../scene/flat.js" */
/** @import { Geometry } from "../../../scene/grid.js" */
/** @import { Beat } from "../../../scene/motion.js" */
/** @import { Point } from "../../../scene/types.js" */

/** @param {Flat} flat @param {string} panel */
const piecesOf = ({ pieces }, panel) => pieces.filter((piece) => piece.panel === panel);
/** @param {Piece} piece @param {Point} by @returns {Piece} */
const shifted = (piece, by) => ({ ...piece, ...placed(piece, by) });
/** A copy for another panel, which sets out from the piece itself. @param {Piece} piece @param {string} panel @returns {Piece} */
const copied = (piece, panel) => ({
  ...piece,
  panel,
  key: panel + piece.key.slice(piece.panel.length),
  from: piece.key,
});
/** @param {Geometry} from @param {Geometry} to @returns {Point} */
const way = (from, to) => [to.x - from.x, to.y - from.y];
/** @param {Piece} piece */
const isBorder = ({ stroke }) => stroke === "border";
/** Each piece moves in its turn, from the first cell to the last. @param {Piece[]} pieces @param {EditSummary} edit @returns {Piece[]} */
const inWave = (pieces, { m, n }) =>
  pieces.map((piece) =>
    piece.at ? { ...piece, lag: Math.max(0, (piece.at.i + piece.at.j) / (m + n)) } : piece,
  );

/** A sheet under a table that slides over another. @param {string} key @param {Geometry} geometry @param {EditSummary} edit @returns {Piece} */
function sheet(key, { x, y, width, height }, { m, n }) {
  return { ...rect(x, y, (n + 1) * width, (m + 1) * height, { fill: "paper" }), key, panel: "" };
}

/** A copy of D slides out, B's letter leaves or comes with its column, and the values follow. @param {Flat} after @param {Geometry[]} places @param {EditSummary} edit @returns {Beat[]} */
function editing(after, [d, dPrime], edit) {
  const { opening } = edit;
  const isAtFront = opening === "remove-first" || opening === "prepend";
  const [isRemoval, isInsertion] = [
    opening.startsWith("remove"),
    opening === "prepend" || opening === "insert",
  ];
  const e = isAtFront ? 1 : edit.column;
  const old = piecesOf(after, "D");
  const next = piecesOf(after, "D'");
  /** The numbers and the symbol of a column. @param {Piece} piece @param {number} j */
  const isIn = ({ part, key, at }, j) =>
    at?.j === j && (part === "number" || key.includes(" column "));
  // At the front, it is the column of ε that moves to close the gap, or to make one.
  const [start, end] = !isAtFront ? [-1, -1] : isRemoval ? [0, 1] : [1, 0];
  const copy = old
    .filter((piece) => piece.part !== "title" && !(isIn(piece, end) && !isRemoval))
    .map((piece) => {
      const own = shifted(copied(piece, "D'"), way(d, dPrime));
      if (isRemoval && isIn(piece, e))
        return {
          ...own,
          key: `${own.key} gone`,
          fill: /** @type {const} */ ("changed"),
          bold: true,
          drift: /** @type {Point} */ ([0, -3 * d.height]),
        };
      return isIn(piece, start) ? { ...own, key: own.key.replace(/\d+$/, String(end)) } : own;
    });
  const arriving = next
    .filter((piece) => isInsertion && isIn(piece, e))
    .map((piece) => ({ ...piece, drift: /** @type {Point} */ ([0, -3 * d.height]) }));
  const dropped = copy.filter(({ key }) => !key.endsWith("gone"));
  const isMoved = (/** @type {Piece} */ { key }) =>
    /(number \d+ \d+|column) /.test(key) && key.endsWith(` ${end}`);
  const closed = partly(
    dropped,
    next,
    (piece) =>
      isMoved(piece) || piece.part === "over" || (!isAtFront && piece.key === `D' column ${e}`),
  );
  const fresh = new Set(arriving.map(({ key }) => key));
  const titles = next.filter(({ part }) => part === "title");
  return [
    {
      pieces: [
        ...old,
        sheet("sheet", d, edit),
        ...copy.map((piece) => shifted(piece, way(dPrime, d))),
      ],
      seconds: 0.25,
    },
    { pieces: [...old, sheet("sheet", dPrime, edit), ...titles, ...copy], seconds: 0.65 },
    ...(isRemoval ? [{ pieces: [...old, ...titles, ...dropped], seconds: 0.6 }] : []),
    {
      pieces: [...old, ...titles, ...closed.filter(({ key }) => !fresh.has(key)), ...arriving],
      seconds: isInsertion ? 0.7 : 0.35,
    },
    { pieces: inWave(after.pieces, edit), seconds: 0.9 },
  ];
}

/** D′ slides over D, the two subtract, and what is left slides to its place as Ch. @param {Flat} after @param {Geometry[]} places @param {EditSummary} edit @returns {Beat[]} */
function subtracting(after, [d, dPrime, ch], edit) {
  const both = after.pieces.filter(({ panel }) => panel !== "Ch");
  const keys = new Set(after.pieces.map(({ key }) => key));
  /** @param {Piece} piece */
  const isTerm = (piece) =>
    piece.part === "number" &&
    ["D", "D'", "Ch"].every((panel) => keys.has(copied(piece, panel).key));
  /** A table's numbers, small, above (−1) or below (1) the middle of their cells. @param {string} panel @param {number} side @returns {Piece[]} */
  const terms = (panel, side) =>
    piecesOf(after, panel)
      .filter(isTerm)
      .flatMap((piece) => {
        if (piece.kind !== "text") return [];
        const size = Math.min(0.72 * d.size, 0.48 * d.height);
        /** @type {Piece} */
        const term =
          side < 0
            ? {
                ...piece,
                key: `term ${piece.key}`,
                from: piece.key,
                size,
                fill: "read",
                bold: true,
              }
            : { ...piece, size, text: rich`−${piece.text}` };
        return [shifted(term, [side * 0.08 * d.width, side * 0.23 * d.height])];
      });
  const under = [
    ...both.filter((piece) => piece.panel !== "D" || !isTerm(piece)),
    ...terms("D", 1),
  ];
  const upper = terms("D'", -1);
  const lifted = [...under.filter((piece) => piece.panel !== "D'" || !isTerm(piece)), ...upper];
  const stacked = [
    ...lifted.slice(0, -upper.length),
    ...upper.map((piece) => shifted(piece, way(dPrime, d))),
  ];
  const cells = piecesOf(after, "Ch").filter(({ part }) => part !== "title" && part !== "heading");
  const result = cells.map((piece) => shifted(piece, way(ch, d)));
  const [over, home] = [sheet("sheet", d, edit), sheet("sheet", ch, edit)];
  return [
    { pieces: both, seconds: 0.4 },
    { pieces: lifted, seconds: 0.3 },
    { pieces: stacked, seconds: 0.7 },
    { pieces: stacked, seconds: 0.45 },
    { pieces: [...both, over, ...result], seconds: 0.55 },
    { pieces: [...both, home, ...piecesOf(after, "Ch")], seconds: 0.7 },
    { pieces: after.pieces, seconds: 0.05 },
  ];
}

/** Ch's borders draw themselves and pass to D′, whose values give way to differences. Those on a border light up. @param {Flat} before @param {Flat} after @param {Geometry[]} places @param {EditSummary} edit @returns {Beat[]} */
function differencing(before, after, [dPrime, dr], edit) {
  const ch = piecesOf(after, "Ch");
  const [sx, sy] = [dr.width / dPrime.width, dr.height / dPrime.height];
  const values = piecesOf(before, "D'").map((piece) => {
    const shift = /** @type {Point} */ ([dr.x - dPrime.x * sx, dr.y - dPrime.y * sy]);
    const frame = after.pieces.find(({ key }) => key === copied(piece, "DR").key);
    if (piece.part === "heading" && frame) return { ...frame, key: piece.key };
    if (piece.part !== "title") return { ...piece, ...placed(piece, shift, [sx, sy]) };
    const left = (/** @type {Flat} */ flat, /** @type {string} */ key) =>
      Object(flat.pieces.find((other) => other.key === key)).x;
    return shifted(piece, [left(after, "DR title") - left(before, "D' title"), 0]);
  });
  const differences = piecesOf(after, "DR").map((piece) => {
    if (isBorder(piece)) return { ...piece, from: copied(piece, "Ch").key };
    if (piece.part === "heading") return { ...piece, from: copied(piece, "D'").key };
    return piece.part === "number" && piece.at
      ? { ...piece, from: `D' number 0 ${piece.at.i} ${piece.at.j}` }
      : piece;
  });
  const isLight = (/** @type {Piece} */ { fill }) => fill === "changed" || fill === "changedFill";
  const dark = differences
    .filter((piece) => !isLight(piece))
    .map((piece) =>
      piece.part === "number" ? { ...piece, fill: /** @type {const} */ ("faint") } : piece,
    );
  return [
    { pieces: [...values, ...ch.filter((piece) => !isBorder(piece))], seconds: 0.5 },
    { pieces: [...inWave(values, edit), ...ch], seconds: 0.7 },
    {
      pieces: [
        ...inWave(
          dark.filter((piece) => !isBorder(piece)),
          edit,
        ),
        ...ch,
      ],
      seconds: 0.9,
    },
    { pieces: [...ch, ...dark], seconds: 0.6 },
    { pieces: inWave(after.pieces, edit), seconds: 0.6 },
  ];
}

/** The motion that leads into an act. Tables too large for numbers just fade. @param {number} act @param {EditSummary} edit @returns {import("../../../scene/motion.js").Direction} */
export const intoAct = (act, edit) => (before, after) => {
  const wanted =
    act === 4
      ? [before.grids.get("D'"), after.grids.get("DR.U")]
      : ["D", "D'", "Ch"].slice(0, act).map((table) => after.grids.get(table));
  const places = wanted.flatMap((found) => found?.geometry ?? []);
  if (places.length < wanted.length) return [{ pieces: after.pieces, seconds: 0.5 }];
  if (act === 4) return differencing(before, after, places, edit);
  return (act === 2 ? editing : subtracting)(after, places, edit);
};
