/** A string as a row of symbols, one of them picked out. */
import { label, path, rect } from "../../scene/shapes.js";
import { textWidth } from "../../scene/text.js";
import { around, fitted } from "./shared.js";

/** @import { Tone } from "../../scene/palette.js" */
/** @import { Shape } from "../../scene/types.js" */

/**
 * @typedef {object} Spelling
 * @property {string[]} symbols
 * @property {number} focus the symbol to keep in view
 * @property {Tone} [mark] the colour behind that symbol
 * @property {boolean} [isStruck] that symbol is struck out
 * @property {boolean} [hasMore] the string starts before `symbols`
 */

/** Symbols of several letters need a gap, to be told apart. @param {string[]} symbols @param {number} size */
function slots(symbols, size) {
  const widths = symbols.map((text) => textWidth(text, size));
  const gap = widths.some((width) => width > 1.2 * size) ? 9 : 5;
  return widths.map((width) => Math.max(width, 0.6 * size) + gap);
}

/** @param {string[]} symbols @param {number} size */
export function lengthOf(symbols, size) {
  return slots(symbols, size).reduce((sum, slot) => sum + slot, 0);
}

/**
 * @param {Spelling} spelling @param {number} x @param {number} y its middle @param {number} room @param {number} size
 * @returns {Shape[]}
 */
export function spell({ symbols, focus, mark, isStruck, hasMore }, x, y, room, size) {
  // What does not fit gives up room for dots at both ends.
  const inner = hasMore || lengthOf(symbols, size) >= room ? room - 28 : room;
  const widths = slots(symbols, size).map((width) => Math.min(width, inner));
  const [first, end] = around(widths, focus, inner);
  /** @type {Shape[]} */
  const shapes = symbols.length === 0 ? [label(x + 2, y, "ε", { size, fill: "faint" })] : [];
  let left = x;
  const dots = () => {
    shapes.push(label(left, y, "…", { size: 13, fill: "faint" }));
    left += 14;
  };
  if (first > 0 || hasMore) dots();
  for (let k = first; k < end; k++) {
    const width = widths[k];
    if (k === focus && mark)
      shapes.push(rect(left, y - 0.66 * size, width, 1.32 * size, { fill: mark, radius: 3 }));
    shapes.push(fitted(left + width / 2, y, symbols[k], width, { size, anchor: "middle" }));
    if (k === focus && isStruck) {
      /** @type {[number, number][]} */
      const stroke = [
        [left, y + 0.4 * size],
        [left + width, y - 0.35 * size],
      ];
      shapes.push(path(stroke, { weight: 1.3 }));
    }
    left += width;
  }
  if (end < symbols.length) dots();
  return shapes;
}
