/** A string as a row of symbols, one of them picked out. */
import { markShapes } from "../../scene/marks.js";
import { label, path } from "../../scene/shapes.js";
import { textWidth } from "../../scene/text.js";
import { around, fitted } from "./shared.js";

/** @import { Shape } from "../../scene/types.js" */

/**
 * @typedef {object} Spelling
 * @property {string[]} symbols
 * @property {number} focus the symbol to keep in view
 * @property {"read" | "changed" | "struck"} [mark] how that symbol is picked out
 * @property {boolean} [hasMore] the string starts before `symbols`
 */

/** Symbols of several letters need a gap, to be told apart. @param {string[]} symbols @param {number} size */
export function slots(symbols, size) {
  const widths = symbols.map((text) => textWidth(text, size));
  const gap = widths.some((width) => width > 1.2 * size) ? 9 : 5;
  return widths.map((width) => Math.max(width, 0.5 * size) + gap);
}

/**
 * @param {Spelling} spelling @param {number} x @param {number} y its middle @param {number} room @param {number} size
 * @returns {Shape[]}
 */
export function spell({ symbols, focus, mark, hasMore }, x, y, room, size) {
  const widths = slots(symbols, size).map((width) => Math.min(width, room - 28));
  const [first, end] = around(widths, focus, room - 28);
  /** @type {Shape[]} */
  const shapes = symbols.length === 0 ? [label(x + 2, y, "ε", { size, fill: "faint" })] : [];
  let left = x;
  const dots = () => {
    shapes.push(label(left, y, "…", { size: 13, fill: "faint" }));
    left += 14;
  };
  if (first > 0 || hasMore) dots();
  for (let k = first; k < end; k++) {
    const [own, width] = [k === focus ? mark : undefined, widths[k]];
    const fill = own === "struck" ? "faint" : "ink";
    if (own && own !== "struck")
      shapes.push(...markShapes(own, left - 1, y - 0.7 * size, width + 2, 1.4 * size));
    shapes.push(fitted(left + width / 2, y, symbols[k], width, { size, fill, anchor: "middle" }));
    if (own === "struck") {
      /** @type {[number, number][]} */
      const stroke = [
        [left, y + 0.4 * size],
        [left + width, y - 0.35 * size],
      ];
      shapes.push(path(stroke, { stroke: "changed", weight: 1.8 }));
    }
    left += width;
  }
  if (end < symbols.length) dots();
  return shapes;
}
