/** Paints one view of a heat map: colours from afar, marks and numbers from near. */
import {
  backdrop,
  cellSpan,
  headings,
  indexTicks,
  MARGIN,
  numbers,
  SMALLEST_TYPE,
  sampleShade,
} from "../scene/grid.js";
import { channels } from "../scene/palette.js";
import { rect } from "../scene/shapes.js";
import { paintShapes } from "./canvas.js";

/** @import { TableInfo, TableWindow } from "../engine/wasm.js" */
/** @import { Geometry } from "../scene/grid.js" */
/** @import { Theme } from "../scene/palette.js" */
/** @import { Grid, Shape } from "../scene/types.js" */

/** @type {OffscreenCanvas | undefined} */
let scratch;

/**
 * One pixel a sample, at the top left of a canvas.
 * @param {Grid} grid @param {TableInfo} info @param {TableWindow} window @param {Theme} theme
 */
function samples(grid, info, window, theme) {
  const { rows, columns } = window.viewport;
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  // Colours by mark, or by sign and by value in 256ths of the table's range. Zero is not yet known.
  const known = new Uint32Array(8 + 3 * 257);
  const perStep = 256 / (info.greatest - info.least || 1);
  for (let index = 0; index < pixels.length; index++) {
    const mark = window.marks[index];
    const value = window.values[index];
    const key =
      mark ||
      (Number.isNaN(value)
        ? 0
        : 8 +
          3 * Math.max(0, Math.min(256, Math.round((value - info.least) * perStep))) +
          Math.sign(value) +
          1);
    known[key] ||= new Uint32Array(
      new Uint8Array([...channels(sampleShade(grid, info, window, index), theme), 255]).buffer,
    )[0];
    pixels[index] = known[key];
  }
  scratch ??= new OffscreenCanvas(1, 1);
  if (scratch.width < columns || scratch.height < rows)
    Object.assign(scratch, {
      width: Math.max(columns, scratch.width),
      height: Math.max(rows, scratch.height),
    });
  scratch.getContext("2d")?.putImageData(image, 0, 0);
  return scratch;
}

/**
 * @param {CanvasRenderingContext2D} context in the scene's units
 * @param {{ grid: Grid, info: TableInfo, windows: TableWindow[], over: Shape[], theme: Theme }} content
 * @param {Geometry} geometry @param {number} width @param {number} height
 */
export function paintHeatMap(
  context,
  { grid, info, windows, over, theme },
  geometry,
  width,
  height,
) {
  const { top, left, rows, columns, stride } = windows[0].viewport;
  const isNear = stride === 1 && geometry.height >= 12;
  const size = isNear
    ? Math.min(
        geometry.width / cellSpan(grid, info, windows),
        geometry.height / (windows.length > 1 ? 2.05 : 1.3),
        16,
      )
    : 0;
  const frame = rect(
    geometry.x,
    geometry.y,
    info.columns * geometry.width,
    info.rows * geometry.height,
    { stroke: "rule" },
  );

  context.clearRect(0, 0, width, height);
  context.save();
  context.beginPath();
  context.rect(MARGIN.x - 1, MARGIN.y - 1, width, height);
  context.clip();
  if (isNear) {
    paintShapes(
      context,
      backdrop({ ...grid, plain: grid.plain && size >= SMALLEST_TYPE }, info, windows[0], geometry),
      theme,
    );
    if (size >= SMALLEST_TYPE)
      paintShapes(context, numbers(grid, windows, { ...geometry, size }), theme);
  } else if (rows > 0 && columns > 0) {
    // The last sample each way may cover fewer cells than the others.
    const [across, down] = [
      Math.min(columns * stride, info.columns - left),
      Math.min(rows * stride, info.rows - top),
    ];
    context.imageSmoothingEnabled = false;
    context.drawImage(
      samples(grid, info, windows[0], theme),
      0,
      0,
      columns,
      rows,
      geometry.x + left * geometry.width,
      geometry.y + top * geometry.height,
      across * geometry.width,
      down * geometry.height,
    );
  }
  paintShapes(context, [frame, ...over], theme);
  context.restore();

  const edge = /** @type {[number, number]} */ ([
    Math.max(geometry.x, MARGIN.x),
    Math.max(geometry.y, MARGIN.y),
  ]);
  const axes =
    geometry.height >= 20 && stride === 1
      ? headings(windows[0], { ...geometry, size: 12 }, edge)
      : indexTicks(info, geometry, width, height);
  paintShapes(
    context,
    axes.filter((shape) => shape.kind !== "text" || shape.x > edge[0] || shape.y > edge[1]),
    theme,
  );
}
