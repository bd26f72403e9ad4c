/** A grid panel's geometry and shapes: what the HTML table, the canvas and the exporters share. */
import { ticks } from "d3-array";
import { count, number } from "../words/index.js";
import { TITLE_HEIGHT } from "./layout.js";
import { MARK_TONES, MARKS, markShapes } from "./marks.js";
import { shadeOf } from "./palette.js";
import { label, placed, rect } from "./shapes.js";
import { smallType, textWidth } from "./text.js";
import { onScreen, rowIndex, turnedPicture, turnedShape } from "./turn.js";

/** @import { FocusMark, TableInfo, TableWindow } from "../engine/wasm.js" */
/** @import { Picture } from "../engine/queries.js" */
/** @import { Box } from "./layout.js" */
/** @import { Shade } from "./palette.js" */
/** @import { Grid, MarkName, Panel, Point, Rich, Shape } from "./types.js" */

/**
 * Where a grid's cells are: cell (i, j) starts at (x + j·width, y + i·height).
 * @typedef {{ x: number, y: number, width: number, height: number, size: number, turn?: Grid["turn"] }} Geometry
 */

/** The type size below which numbers give way to colours. */
export const SMALLEST_TYPE = 8.5;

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
 * The width that a cell needs for each unit of type size. It rests on the range of the whole run,
 * so that the table keeps its size from step to step.
 * @param {Grid} grid @param {TableInfo} info @param {TableWindow[]} windows
 */
export function cellSpan(grid, info, windows) {
  const shown = windows.flatMap((window) => [...new Set(window.values)]);
  const widest = [info.least, info.greatest, ...(grid.roomFor ?? []), ...shown].reduce(
    (most, value) => Math.max(most, textWidth(cellText(grid, value), 1)),
    0.54,
  );
  return grid.tables.length > 1 ? widest * 1.75 + 0.6 : widest + 0.5;
}

/** @param {Grid} grid @param {Picture} picture */
export function infoOf(grid, { tables }) {
  const info = tables.find(({ name }) => name === grid.tables[0]);
  if (!info) throw new Error(`the trace has no table ${grid.tables[0]}`);
  return info;
}

/** The height of the headings over a table, for each unit of type size. */
const TOP = 2.1;

/** What a table takes for each unit of type size: `span` × `tall` a cell, and `side` for its headings. @typedef {{ rows: number, columns: number, span: number, tall: number, side: number }} Measures */

/** Nothing for a table of which the picture has only samples. @param {Grid} grid @param {Picture} given @returns {Measures | undefined} */
function measure(grid, given) {
  const picture = turnedPicture(grid, given);
  const [info, windows] = [infoOf(grid, picture), grid.tables.map((name) => picture.windows[name])];
  if (windows[0]?.viewport.stride !== 1) return undefined;
  const widest = (/** @type {string[]} */ labels) =>
    Math.max(0.6, ...labels.map((text) => textWidth(text, 1)));
  return {
    rows: info.rows,
    columns: info.columns,
    span: Math.max(cellSpan(grid, info, windows), widest(windows[0].columnLabels) + 0.3),
    tall: grid.tables.length > 1 ? 2.15 : 1.3,
    side: widest(windows[0].rowLabels) + (info.rows > 10 ? 1.9 : 1.4),
  };
}

/** A table's width and height for each unit of type size. @param {Grid} grid @param {Picture} picture @returns {Point | undefined} */
export function needOf(grid, picture) {
  const own = measure(grid, picture);
  return own && [own.side + own.columns * own.span, TOP + own.rows * own.tall];
}

/**
 * Where the cells are in each table that has room for its numbers. Linked tables of one shape that
 * stand side by side share one grid, unless that would cost one of them its numbers.
 * @param {Box[]} boxes @param {Picture} picture @param {number} [smallestType]
 * @returns {Map<Panel, Geometry>}
 */
export function geometriesOf(boxes, picture, smallestType = SMALLEST_TYPE) {
  const tables = boxes.flatMap(({ panel: grid, y, width, height }) => {
    const own = grid.kind === "grid" && measure(grid, picture);
    if (!own) return [];
    const kin = String([
      grid.link,
      own.rows,
      own.columns,
      Math.round(y),
      Math.round(height),
      !grid.title,
    ]);
    return [{ grid, kin, ...own, width, height: height - (grid.title ? TITLE_HEIGHT : 0) }];
  });
  /** @param {typeof tables} group @param {(typeof tables)[0]} table */
  const fit = (group, table) => {
    const most = (/** @type {"span" | "tall" | "side"} */ name) =>
      Math.max(...group.map((other) => other[name]));
    const width = Math.min(...group.map((other) => other.width));
    const isTiled = group.some(({ grid }) => grid.tables.length > 1);
    return fitTable(
      { ...table, span: most("span"), tall: most("tall"), side: most("side") },
      width,
      table.height,
      isTiled,
      table.grid.turn,
    );
  };
  return new Map(
    tables.flatMap((table) => {
      const shared = fit(
        tables.filter(({ kin }) => kin === table.kin),
        table,
      );
      const geometry = shared.size >= Math.max(9, smallestType) ? shared : fit([table], table);
      return geometry.size >= smallestType ? [[table.grid, geometry]] : [];
    }),
  );
}

/**
 * Fits a whole table, with its headings, into a box.
 * @param {Measures} measures @param {number} width @param {number} height @param {boolean} isTiled @param {Grid["turn"]} turn
 * @returns {Geometry}
 */
function fitTable({ rows, columns, span, tall, side }, width, height, isTiled, turn) {
  const size = Math.min(
    isTiled ? 19 : 22,
    (width - 2) / (side + columns * span),
    (height - 2) / (TOP + rows * tall),
  );
  // Spare room makes cells roomier, up to a point, but keeps them near square.
  const across = (width - 2 - side * size) / columns;
  const cellHeight = Math.floor(
    Math.min((height - 2 - TOP * size) / rows, Math.max(tall * size, across), 2.4 * size),
  );
  const cellWidth = Math.floor(
    Math.min(across, Math.max(span * size * 1.15, cellHeight * (isTiled ? 1.6 : 1.35))),
  );
  return {
    x: Math.floor(side * size),
    y: turn?.isFlipped ? 1 : Math.floor(TOP * size),
    turn,
    width: cellWidth,
    height: cellHeight,
    size,
  };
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
