/** Paints one view of a heat map: colours from afar, marks and numbers from near. */
import { cellSpan, SMALLEST_TYPE } from "../scene/fit-table.js";
import { backdrop, headings, indexTicks, MARGIN, numbers, sampleShade } from "../scene/grid.js";
import { channels } from "../scene/palette.js";
import { rect } from "../scene/shapes.js";
import { paintShapes } from "./canvas.js";

/** @import { TableInfo, TableWindow } from "../engine/wasm.js" */
/** @import { Geometry } from "../scene/grid.js" */
/** @import { Theme } from "../scene/palette.js" */
/** @import { Grid, Shape } from "../scene/types.js" */

/** @type {OffscreenCanvas | undefined} */
let scratch;
/** What each canvas has in its margins. Text is dear, and from step to step they seldom change. @type {WeakMap<object, string>} */
const margins = new WeakMap();

/** @type {Map<string, Uint32Array>} */
const colours = new Map();

/**
 * Pixels by mark, or by sign and by value in 256ths of a table's range. Zero is not yet known.
 * @param {string} scale all that they depend on
 */
function coloursFor(scale) {
  const known = colours.get(scale) ?? new Uint32Array(8 + 3 * 257);
  if (colours.size > 32) colours.clear();
  colours.set(scale, known);
  return known;
}

/**
 * One pixel a sample, at the top left of a canvas.
 * @param {Grid} grid @param {TableInfo} info @param {TableWindow} window @param {Theme} theme
 */
function samples(grid, info, window, theme) {
  const { rows, columns } = window.viewport;
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  const { values, marks } = window;
  const { least } = info;
  const perStep = 256 / (info.greatest - least || 1);
  const known = coloursFor(`${grid.scale} ${least} ${info.greatest} ${theme}`);
  for (let index = 0; index < pixels.length; index++) {
    const value = values[index];
    let key = marks[index];
    if (key === 0 && !Number.isNaN(value)) {
      const step = Math.max(0, Math.min(256, ((value - least) * perStep + 0.5) | 0));
      key = 8 + 3 * step + (value < 0 ? 0 : value > 0 ? 2 : 1);
    }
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

  const axes =
    geometry.height >= 20 && stride === 1
      ? headings(windows[0], { ...geometry, size: 12 }, [MARGIN.x, MARGIN.y]).filter(
          (shape) => shape.kind !== "text" || shape.x > MARGIN.x || shape.y > MARGIN.y,
        )
      : indexTicks(info, geometry, width, height);
  const { canvas } = context;
  const margin = JSON.stringify([axes, theme, width, height, canvas.width, canvas.height]);
  if (margins.get(canvas) !== margin) {
    margins.set(canvas, margin);
    context.clearRect(0, 0, width, height);
    paintShapes(context, axes, theme);
  }

  context.save();
  context.beginPath();
  context.rect(MARGIN.x - 1, MARGIN.y - 1, width, height);
  context.clip();
  context.clearRect(0, 0, width, height);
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
}
