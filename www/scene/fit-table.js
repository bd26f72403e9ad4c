/** How large a table's cells and type are, in the box that it has. */
import { cellText } from "./grid.js";
import { TITLE_HEIGHT } from "./layout.js";
import { textWidth } from "./text.js";
import { turnedPicture } from "./turn.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { TableInfo, TableWindow } from "../engine/wasm.js" */
/** @import { Geometry } from "./grid.js" */
/** @import { Box } from "./layout.js" */
/** @import { Grid, Panel, Point } from "./types.js" */

/** The type size below which numbers give way to colours. */
export const SMALLEST_TYPE = 8.5;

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

/** @param {Grid} grid @param {Pick<Picture, "tables">} picture */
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
