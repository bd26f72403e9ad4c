/** The tables of an edit: DR, which the algorithms repair, and D, D′ and Ch, which explain it. */
import { path, rect } from "../../scene/shapes.js";
import { rich, say } from "../../words/index.js";

/** @import { EditSummary, TableWindow } from "../../engine/wasm.js" */
/** @import { Grid, Key, Point, Rich, Shape } from "../../scene/types.js" */

const BORDER = /** @type {const} */ ({ stroke: "border", weight: 3.2, isDrawn: true });

/** @param {Partial<Grid>} [more] @returns {Grid} */
export function drGrid(more) {
  return {
    kind: "grid",
    id: "DR",
    tables: ["DR.U", "DR.L"],
    title: rich`*DR*`,
    note: say("dynamic-note.dr"),
    ...more,
  };
}

/**
 * D, D′ and Ch. The algorithms never build them; they are computed apart, to be looked at.
 * @param {boolean} [brief] leaves little room for notes
 * @returns {Grid[]}
 */
export function readerGrids(brief) {
  /** @param {string} id @param {Rich} title @param {Rich} note @returns {Grid} */
  const grid = (id, title, note) => ({
    kind: "grid",
    id,
    tables: [id],
    title,
    note,
    scale: "sequential",
    plain: true,
  });
  return [
    grid("D", rich`*D*`, say(brief ? "dynamic-note.before-brief" : "dynamic-note.before")),
    grid("D'", rich`*D*′`, say(brief ? "dynamic-note.after-brief" : "dynamic-note.after")),
    {
      ...grid("Ch", rich`*Ch*`, say(brief ? "dynamic-note.ch-brief" : "dynamic-note.ch")),
      scale: "diverging",
      plain: false,
    },
  ];
}

/**
 * The edges between unequal values of Ch, as far as it is known. A cell's U changes just if one runs
 * along its top, and its L just if one runs down its left side.
 * @param {TableWindow | undefined} ch
 * @returns {Shape[]}
 */
export function borders(ch) {
  if (ch?.viewport.stride !== 1) return [];
  const { rows, columns } = ch.viewport;
  /** @type {Point[][]} */
  const lines = [];
  /** @param {Point} from @param {Point} to */
  const draw = (from, to) => {
    const before = lines.find((line) => String(line.at(-1)) === String(from));
    if (before) before.push(to);
    else lines.push([from, to]);
  };
  // A difference with an unknown value is NaN, which draws nothing.
  const differ = (/** @type {number} */ p, /** @type {number} */ q) =>
    Math.abs(ch.values[p] - ch.values[q]) > 0;
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) {
      const at = i * columns + j;
      if (i > 0 && differ(at, at - columns)) draw([j - 0.5, i - 0.5], [j + 0.5, i - 0.5]);
      if (j > 0 && differ(at, at - 1)) draw([j - 0.5, i - 0.5], [j - 0.5, i + 0.5]);
    }
  }
  return lines.map((points) =>
    path(points, { ...BORDER, key: `border ${points[0]} ${points[1]}` }),
  );
}

/** Hatching over a box, in `count` strokes. @param {number} x @param {number} y @param {number} width @param {number} height @param {number} count */
function hatching(x, y, width, height, count) {
  const step = height / count;
  return Array.from({ length: count }, (_, k) =>
    path(
      [
        [x, y + (k + 1) * step],
        [x + width, y + k * step],
      ],
      { stroke: ["faint", 0.45] },
    ),
  );
}

/**
 * Hatches the column that only the longer B has, in each table that lacks it.
 * @param {EditSummary} edit
 * @returns {{ before: Shape[], after: Shape[] }}
 */
export function lackingColumn({ opening, column, m }) {
  const j = opening === "remove-first" || opening === "prepend" ? 0 : column;
  const shapes = hatching(j - 0.5, -0.5, 1, m + 1, Math.min(2 * (m + 1), 60));
  const isRemoval = opening === "remove-first" || opening === "remove";
  return {
    before: isRemoval || opening === "substitute" ? [] : shapes,
    after: isRemoval ? shapes : [],
  };
}

/** What Ch's colours mean. @type {Key} */
export const CH_KEY = {
  text: say("dynamic-legend.ch"),
  panels: ["Ch"],
  draw: (width, height) => [
    rect(0, 0, width / 2, height, { fill: "negativeFill" }),
    rect(width / 2, 0, width / 2, height, { fill: "positiveFill" }),
  ],
};

/** @type {Key} */
export const BORDER_KEY = {
  text: say("dynamic-legend.border"),
  panels: ["Ch", "DR"],
  draw: (width, height) => [
    path(
      [
        [0, 3],
        [width / 2, 3],
        [width / 2, height - 3],
        [width, height - 3],
      ],
      BORDER,
    ),
  ],
};

/** @type {Key} */
export const LACKING_KEY = {
  text: say("dynamic-legend.lacking"),
  draw: (width, height) => [
    rect(0, 0, width, height, { stroke: "rule" }),
    ...hatching(0, 0, width, height, 2),
  ],
};
