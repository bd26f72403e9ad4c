/** A grid panel's shapes: what the HTML table, the canvas and the exporters share. */
import { ticks } from "d3-array";
import { count, number } from "../words/index.js";
import { MARK_TONES, MARKS, markShapes } from "./marks.js";
import { shadeOf } from "./palette.js";
import { label, placed, rect } from "./shapes.js";
import { smallType, textWidth } from "./text.js";
import { onScreen, rowIndex, turnedShape } from "./turn.js";

/** @import { FocusMark, TableInfo, TableWindow } from "../engine/wasm.js" */
/** @import { Shade } from "./palette.js" */
/** @import { Grid, MarkName, Rich, Shape } from "./types.js" */

/**
 * Where a grid's cells are: cell (i, j) starts at (x + j·width, y + i·height).
 * @typedef {{ x: number, y: number, width: number, height: number, size: number, turn?: Grid["turn"] }} Geometry
 */

/** Where a tile's two numbers are centred, as shares of its width and height. */
export const TILE = [
  [0.6, 0.3],
  [0.32, 0.68],
];

/** @param {Grid} grid @param {TableWindow} window @param {number} index */
export function markAt({ onlyMarks }, { marks }, index) {
  const mark = MARKS[marks[index]];
  return mark && onlyMarks?.includes(mark) !== false ? mark : undefined;
}

/** @param {Grid} grid @param {number} value @returns {Rich} */
export function cellText(grid, value) {
  return Number.isNaN(value) ? "" : (grid.format ?? number)(value);
}

/**
 * The colour under a sample that is too small for numbers and shapes.
 * @param {Grid} grid @param {TableInfo} info @param {TableWindow} window @param {number} index
 * @returns {Shade}
 */
export function sampleShade(grid, info, window, index) {
  const [mark, value] = [MARKS[window.marks[index]], window.values[index]];
  if (mark) return MARK_TONES[mark];
  return grid.scale && !Number.isNaN(value) ? shadeOf(grid.scale, value, info) : "paper";
}

/**
 * Cells of two numbers stand apart as tiles, so that it is plain which two belong together.
 * @param {Grid} grid @param {TableWindow} window @param {Geometry} geometry
 * @returns {Shape[]}
 */
function tiles(grid, window, { x, y, width, height }) {
  const { top, left, rows, columns } = window.viewport;
  const gap = Math.max(1.2, 0.06 * Math.min(width, height));
  return Array.from({ length: rows * columns }, (_, index) => {
    const box = /** @type {const} */ ([
      x + (left + (index % columns)) * width + gap,
      y + (top + Math.floor(index / columns)) * height + gap,
      width - 2 * gap,
      height - 2 * gap,
    ]);
    const mark = markAt(grid, window, index);
    return [
      ...(mark ? markShapes(mark, ...box) : []),
      rect(...box, { stroke: ["faint", 0.5], radius: 3 }),
    ];
  }).flat();
}

/**
 * The rules, colours and marks of a window that samples every cell: all but its numbers.
 * @param {Grid} grid @param {TableInfo} info @param {TableWindow} window @param {Geometry} geometry
 * @returns {Shape[]}
 */
export function backdrop(grid, info, window, geometry) {
  if (grid.tables.length > 1) return tiles(grid, window, geometry);
  const [{ x, y, width, height }, { top, left, rows, columns }] = [geometry, window.viewport];
  const stroke = "rule";
  const [startX, startY] = [x + left * width, y + top * height];
  // The rules are boxes around the whole and around every other row and column, not one a cell.
  /** @type {Shape[]} */
  const shapes = (grid.underlay ?? []).map((shape) =>
    placed(shape, [x + width / 2, y + height / 2], [width, height]),
  );
  shapes.push(rect(startX, startY, columns * width, rows * height, { stroke }));
  for (let i = 1; i < rows; i += 2)
    shapes.push(rect(startX, startY + i * height, columns * width, height, { stroke }));
  for (let j = 1; j < columns; j += 2)
    shapes.push(rect(startX + j * width, startY, width, rows * height, { stroke }));
  for (let index = 0; index < rows * columns; index++) {
    const [cellX, cellY] = [
      x + (left + (index % columns)) * width,
      y + (top + Math.floor(index / columns)) * height,
    ];
    const [mark, value] = [markAt(grid, window, index), window.values[index]];
    const fill =
      grid.scale && !grid.plain && !Number.isNaN(value)
        ? shadeOf(grid.scale, value, info)
        : undefined;
    if (fill) shapes.push(rect(cellX, cellY, width, height, { fill, stroke }));
    if (mark) shapes.push(...markShapes(mark, cellX, cellY, width, height));
  }
  return shapes;
}

/** Whether a cell's numbers are faint. @param {Grid} grid @param {MarkName | undefined} mark @param {FocusMark[]} focus @param {number} i @param {number} j */
export function isQuiet(grid, mark, focus, i, j) {
  if (!grid.isQuiet) return mark === "untouched";
  return (
    mark !== "changed" &&
    !focus.some((cell) => cell.i === i && cell.j === j && grid.tables.includes(cell.table))
  );
}

/**
 * The numbers of windows that sample every cell.
 * @param {Grid} grid @param {TableWindow[]} windows @param {Geometry} geometry @param {FocusMark[]} [focus]
 * @returns {Shape[]}
 */
export function numbers(grid, windows, { x, y, width, height, size }, focus = []) {
  return windows.flatMap((window, which) => {
    const { top, left, columns } = window.viewport;
    const [across, down] = windows.length === 1 ? [0.5, 0.5] : TILE[which];
    return [...window.values].flatMap((value, index) => {
      if (Number.isNaN(value)) return [];
      const [i, j] = [top + Math.floor(index / columns), left + (index % columns)];
      const [cellX, cellY] = [x + j * width, y + i * height];
      const isRead = focus.some((cell) => {
        const at = onScreen(grid, cell);
        return (
          cell.kind === "read" && cell.table === grid.tables[which] && at.i === i && at.j === j
        );
      });
      const fill = isRead
        ? "read"
        : isQuiet(grid, markAt(grid, window, index), focus, i, j)
          ? "faint"
          : "ink";
      return [
        label(cellX + across * width, cellY + down * height, cellText(grid, value), {
          size,
          anchor: "middle",
          fill,
          key: `number ${which} ${i} ${j}`,
        }),
      ];
    });
  });
}

/**
 * The symbols and indices of a window's rows and columns, ending at `edge` (by default the table's).
 * @param {TableWindow} window @param {Geometry} geometry @param {[number, number]} [edge]
 * @returns {Shape[]}
 */
export function headings(
  { viewport, rowLabels, columnLabels },
  { x, y, width, height, size, turn },
  edge,
) {
  const [right, bottom] = edge ?? [x, y];
  // The columns are headed beside the first row.
  const [line, away] = turn?.isFlipped && !edge ? [y + turn.rows * height, size] : [bottom, -size];
  const index = /** @type {const} */ ({ size: smallType(size, 0.7), fill: "faint" });
  const symbols = Math.max(0, ...rowLabels.map((text) => textWidth(text, size)));
  return [
    ...columnLabels.flatMap((text, k) => {
      const [j, anchor] = [viewport.left + k, /** @type {const} */ ("middle")];
      const centre = x + (j + 0.5) * width;
      return [
        label(centre, line + 0.65 * away, text, { size, anchor, bold: true, key: `column ${j}` }),
        label(centre, line + 1.65 * away, String(j), { ...index, anchor, key: `index j ${j}` }),
      ];
    }),
    ...rowLabels.flatMap((text, k) => {
      const [i, anchor] = [viewport.top + k, /** @type {const} */ ("end")];
      const centre = y + (i + 0.5) * height;
      return [
        label(right - 0.35 * size, centre, text, { size, anchor, bold: true, key: `row ${i}` }),
        label(right - symbols - 0.7 * size, centre, String(rowIndex({ turn }, i)), {
          ...index,
          anchor,
          key: `index i ${i}`,
        }),
      ];
    }),
  ];
}

/**
 * What lies over the cells: the lab's overlay, and the cells that the step reads and works on.
 * @param {Grid} grid @param {FocusMark[]} marks @param {Geometry} geometry
 * @returns {Shape[]}
 */
export function foreground(grid, marks, { x, y, width, height, size }) {
  const overlay = (grid.overlay ?? [])
    .filter(({ leastCell = 0 }) => width >= leastCell)
    .map((shape) =>
      shape.kind === "text" && shape.scale
        ? { ...shape, size: smallType(size, shape.scale) }
        : shape,
    )
    .map((shape) =>
      placed(turnedShape(grid, shape), [x + width / 2, y + height / 2], [width, height]),
    );
  const own = new Map(
    marks
      .filter(({ table }) => grid.tables.includes(table))
      .map((mark) => [`${mark.kind} ${mark.i} ${mark.j}`, { ...mark, ...onScreen(grid, mark) }]),
  );
  // The cursor stays large enough to find, however small the cells.
  const [boxWidth, boxHeight] = [Math.max(width, 9), Math.max(height, 9)];
  const ofKind = (/** @type {"read" | "current"} */ wanted) =>
    [...own.values()]
      .filter(({ kind }) => kind === wanted && (kind === "current" || width >= 6))
      .flatMap(({ i, j, kind }, k) => {
        const [left, top] = [
          x + (j + 0.5) * width - boxWidth / 2,
          y + (i + 0.5) * height - boxHeight / 2,
        ];
        return markShapes(kind, left, top, boxWidth, boxHeight).map((shape) => ({
          ...shape,
          key: `${kind} ${k}`,
          beat: 0,
        }));
      });
  return [...overlay, ...ofKind("read"), ...ofKind("current")];
}

/** The room for a heat map's axes, on the left and at the top. */
export const MARGIN = { x: 44, y: 24 };

/**
 * Row and column numbers along the margins.
 * @param {TableInfo} info @param {Geometry} geometry @param {number} width @param {number} height
 * @returns {Shape[]}
 */
export function indexTicks(info, { x, y, width: wide, height: tall, turn }, width, height) {
  /** @param {number} origin @param {number} side @param {number} start @param {number} end @param {number} cells @param {number} spacing */
  const along = (origin, side, start, end, cells, spacing) => {
    const [first, last] = [
      Math.max(0, (start - origin) / side - 0.5),
      Math.min(cells - 1, (end - origin) / side),
    ];
    return ticks(first, last, Math.max(1, ((last - first) * side) / spacing))
      .filter(Number.isInteger)
      .map((tick) => [tick, origin + (tick + 0.5) * side]);
  };
  const down = turn?.isFlipped
    ? along(-y - info.rows * tall, tall, 6 - height, -MARGIN.y, info.rows, 50).map(([i, at]) => [
        i,
        -at,
      ])
    : along(y, tall, MARGIN.y, height - 6, info.rows, 50);
  const look = /** @type {const} */ ({ size: 11, fill: "faint" });
  return [
    ...along(x, wide, MARGIN.x, width - 14, info.columns, 70).map(([j, at]) =>
      label(at, Math.max(y, MARGIN.y) - 9, count(j), { ...look, anchor: "middle" }),
    ),
    ...down.map(([i, at]) =>
      label(Math.max(x, MARGIN.x) - 5, at, count(i), { ...look, anchor: "end" }),
    ),
  ];
}
