/** Panels as one list of shapes, each with a key by which it is known from one picture to the next. */
import { rich, runs } from "../words/index.js";
import { geometriesOf, infoOf, SMALLEST_TYPE } from "./fit-table.js";
import {
  backdrop,
  foreground,
  headings,
  indexTicks,
  MARGIN,
  numbers,
  sampleShade,
} from "./grid.js";
import { fitCode, TITLE_HEIGHT } from "./layout.js";
import { centreOf } from "./motion.js";
import { label, placed, rect } from "./shapes.js";
import { fitProse, smallType, textWidth, wrap } from "./text.js";
import { onScreen, turnedPicture } from "./turn.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { FocusMark } from "../engine/wasm.js" */
/** @import { Geometry } from "./grid.js" */
/** @import { Box } from "./layout.js" */
/** @import { Shade } from "./palette.js" */
/** @import { Cell, Code, Grid, Panel, Point, Rich, Shape } from "./types.js" */

/** In a table, `part` says what it is, and `at` the row and column that it lies in. @typedef {Shape & { key: string, panel: string, part?: "title" | "back" | "number" | "heading" | "over", at?: { i: number, j: number } }} Piece */

/**
 * @typedef {object} Flat
 * @property {Piece[]} pieces
 * @property {FocusMark[]} marks
 * @property {Map<string, { grid: Grid, geometry: Geometry }>} grids by table, for those that show numbers
 * @property {(cell: Cell) => Point | undefined} centre where a cell's number stands
 * @property {(cell: Cell) => Rich | undefined} number
 */

/**
 * A table too large for numbers, as rectangles: one for each run of a colour along a row.
 * @param {Grid} grid @param {Picture} picture @param {number} width @param {number} height
 * @returns {Shape[]}
 */
function heatShapes(grid, picture, width, height) {
  const [info, window] = [infoOf(grid, picture), picture.windows[grid.tables[0]]];
  const { rows, columns, stride } = window.viewport;
  const side = Math.min((width - MARGIN.x) / info.columns, (height - MARGIN.y) / info.rows);
  const geometry = { ...MARGIN, width: side, height: side, size: 0, turn: grid.turn };
  const [wide, tall] = [(info.columns * side) / columns, (info.rows * side) / rows];
  /** A few levels, or every sample would be a run of its own. @param {Shade} shade @returns {Shade} */
  const coarse = (shade) =>
    typeof shade === "string" ? shade : [shade[0], Math.round(shade[1] * 12) / 12];
  /** @type {Shape[]} */
  const shapes = [];
  for (let row = 0; row < rows; row++) {
    const shades = Array.from({ length: columns }, (_, k) =>
      coarse(sampleShade(grid, info, window, row * columns + k)),
    );
    for (let start = 0, end = 1; start < columns; end++) {
      if (end < columns && String(shades[end]) === String(shades[start])) continue;
      // Each overlaps the next a little, or viewers would show hairlines between them.
      const bleed = stride * side < 6 && row + 1 < rows ? 0.3 : 0;
      shapes.push(
        rect(
          MARGIN.x + start * wide,
          MARGIN.y + row * tall,
          (end - start) * wide + (end < columns ? bleed : 0),
          tall + bleed,
          { fill: shades[start] },
        ),
      );
      start = end;
    }
  }
  const frame = rect(MARGIN.x, MARGIN.y, info.columns * side, info.rows * side, { stroke: "rule" });
  return [
    ...shapes,
    frame,
    ...indexTicks(info, geometry, width, height),
    ...foreground(grid, picture.frame.marks, geometry),
  ];
}

/** @param {Shape} shape */
const isSomething = (shape) => shape.kind !== "path" || shape.points.length > 0;

/** A shape without a key is known by its look, and by its place to the nearest half cell. @param {Grid} grid @param {Picture} picture @param {Geometry} geometry */
function gridPieces(grid, picture, geometry) {
  const { x, y, width, height } = geometry;
  const windows = grid.tables.map((name) => picture.windows[name]);
  const { marks } = picture.frame;
  const parts = {
    back: backdrop(grid, infoOf(grid, picture), windows[0], geometry),
    number: numbers(grid, windows, geometry, marks),
    heading: headings(windows[0], geometry),
    over: foreground(grid, marks, geometry),
  };
  return Object.entries(parts).flatMap(([part, shapes]) =>
    shapes.filter(isSomething).map((shape) => {
      const [across, down] = centreOf(shape);
      const [j, i] = [(across - x) / width, (down - y) / height];
      const span = shape.kind === "rect" ? [shape.width / width, shape.height / height] : [];
      const key =
        shape.key ??
        `${shape.kind} ${shape.fill} ${shape.stroke} ${[i, j, ...span].map((at) => Math.round(2 * at))}`;
      return { ...shape, key, part, at: { i: Math.floor(i), j: Math.floor(j) } };
    }),
  );
}

/** @param {Code} code @param {number} width @param {number} height @returns {Shape[]} */
function codeShapes(code, width, height) {
  const { size, leading, first, count } = fitCode(code, width, height);
  const look = /** @type {const} */ ({
    fill: "wash",
    stroke: "current",
    weight: 1.5,
    radius: 2,
    key: "marker",
  });
  return [
    rect(0, (code.current - 1 - first) * leading, width, leading, look),
    ...code.lines.slice(first, first + count).flatMap(({ indent, text, note }, k) => {
      const [line, y] = [first + k + 1, (k + 0.5) * leading];
      if ((k === 0 && first > 0) || (k === count - 1 && line < code.lines.length))
        return [label(0.7 * size, y, "…", { size, fill: "faint" })];
      return [
        label(1.4 * size, y, String(line), {
          size: smallType(size, 0.8),
          anchor: "end",
          fill: "faint",
          key: `number ${line}`,
        }),
        label((2.2 + indent) * size, y, note ? rich`${text}^†^` : text, {
          size,
          key: `line ${line}`,
        }),
      ];
    }),
  ];
}

/**
 * Paragraphs, in the largest type up to `most` at which they fit.
 * @param {Rich[]} paragraphs @param {number} most @param {number} width @param {number} height
 * @returns {Shape[]}
 */
export function proseShapes(paragraphs, most, width, height) {
  const size = fitProse(paragraphs, [most, 6], width, height);
  let y = -0.4 * size;
  return paragraphs.flatMap((paragraph) => {
    y += 0.4 * size;
    return wrap(paragraph, size, width).map((line) => {
      y += 1.3 * size;
      return label(0, y - 0.65 * size, line, { size });
    });
  });
}

/** A note that would be too small to read is left out. @param {Panel} panel @param {number} width */
function titleShapes({ title, note }, width) {
  if (!title) return [];
  const start = 1.06 * textWidth(title, 16) + 8;
  const size = note ? Math.min(13.4, (width - start) / textWidth(note, 1)) : 0;
  return [
    label(0, 10, title, { size: 16, bold: true, key: "title" }),
    ...(note && size >= 9 ? [label(start, 10.5, note, { size, fill: "faint", key: "note" })] : []),
  ].map((shape) => ({ ...shape, part: "title" }));
}

/** @param {Box} box @param {Picture} picture @param {Geometry | undefined} geometry @returns {Shape[]} */
function bodyShapes({ panel, width, height: outer }, picture, geometry) {
  const height = Math.max(1, outer - (panel.title ? TITLE_HEIGHT : 0));
  if (panel.kind === "code") return codeShapes(panel, width, height);
  if (panel.kind === "text")
    return proseShapes(panel.paragraphs, panel.isLead ? 18 : 14.5, width, height);
  if (panel.kind === "drawing") return panel.draw(width, height);
  const turned = turnedPicture(panel, picture);
  return geometry ? gridPieces(panel, turned, geometry) : heatShapes(panel, turned, width, height);
}

/**
 * @param {Box[]} boxes @param {Picture} picture
 * @param {{ hasTitles?: boolean, smallestType?: number }} [how] below that size, a table is a heat map
 * @returns {Flat}
 */
export function flatten(boxes, picture, { hasTitles, smallestType = SMALLEST_TYPE } = {}) {
  const geometries = geometriesOf(boxes, picture, smallestType);
  /** @type {Flat["grids"]} */
  const grids = new Map();
  const pieces = boxes.flatMap((box) => {
    const { panel, x, y } = box;
    const [top, geometry] = [y + (panel.title ? TITLE_HEIGHT : 0), geometries.get(panel)];
    if (geometry && panel.kind === "grid")
      for (const table of panel.tables)
        grids.set(table, {
          grid: panel,
          geometry: { ...geometry, x: x + geometry.x, y: top + geometry.y },
        });
    /** How many shapes have had each key. @type {Map<string, number>} */
    const seen = new Map();
    /** @param {Shape[]} shapes @param {Point} origin @returns {Piece[]} */
    const keyed = (shapes, origin) =>
      shapes.filter(isSomething).map((shape) => {
        const own = shape.key ?? `${shape.kind} ${centreOf(shape).map(Math.round)}`;
        const count = seen.get(own) ?? 0;
        seen.set(own, count + 1);
        const text = shape.kind === "text" && { text: runs(shape.text) };
        const from = typeof shape.from === "string" && { from: `${panel.id} ${shape.from}` };
        return {
          ...placed(shape, origin),
          ...text,
          ...from,
          panel: panel.id,
          key: `${panel.id} ${own}${count ? ` #${count}` : ""}`,
        };
      });
    return [
      ...keyed(hasTitles ? titleShapes(panel, box.width) : [], [x, y]),
      ...keyed(bodyShapes(box, picture, geometry), [x, top]),
    ];
  });
  /** @param {Cell} cell */
  const find = (cell) => {
    const { grid, geometry } = grids.get(cell.table) ?? {};
    return (
      grid &&
      geometry && {
        grid,
        geometry,
        which: grid.tables.indexOf(cell.table),
        ...onScreen(grid, cell),
      }
    );
  };
  return {
    pieces,
    grids,
    marks: picture.frame.marks,
    centre(cell) {
      const found = find(cell);
      if (!found) return undefined;
      const { geometry, i, j } = found;
      return [geometry.x + (j + 0.5) * geometry.width, geometry.y + (i + 0.5) * geometry.height];
    },
    number(cell) {
      const found = find(cell);
      const key = found && `${found.grid.id} number ${found.which} ${found.i} ${found.j}`;
      const piece = pieces.find((piece) => piece.key === key);
      return piece?.kind === "text" ? piece.text : undefined;
    },
  };
}
