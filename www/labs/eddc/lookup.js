/** One lookup of the D-discrete product, from vector to index to result. */
import { label, rect } from "../../scene/shapes.js";
import { textWidth, wrap } from "../../scene/text.js";
import { number, rich, say } from "../../words/index.js";

/** @import { Frame, LookupDetail } from "../../engine/wasm.js" */
/** @import { Drawing, Look, Rich, Shape } from "../../scene/types.js" */
/** @import { Bench, Tool } from "../types.js" */

/** A vector, which is never broken over two lines. */
const tuple = (/** @type {number[]} */ values) => `(${values.map(number).join(",\u00a0")})`;

/** @param {LookupDetail} lookup @returns {Rich[]} */
function story({ vectors: [x, entry, product, before, after], least, base, apart }) {
  const offset = x.values[0];
  const drops = x.values.slice(1).map((value, k) => x.values[k] - value);
  const digits = drops.map((drop) => drop - least);
  const minimum = () => {
    if (!before) return say("eddc-lookup.keep");
    const gap = product.values[0] - before.values[0];
    const vectors = { before: tuple(before.values), after: tuple(after.values) };
    const key = [before.index, gap, product.index];
    return apart
      ? say("eddc-lookup.apart", { ...vectors, gap: Math.abs(gap) })
      : say("eddc-lookup.compare", { ...vectors, key, index: after.index });
  };
  const start = { offset, index: x.index };
  return [
    say("eddc-lookup.encode", {
      ...start,
      drops: tuple(drops),
      least,
      digits: tuple(digits),
      base,
    }),
    say("eddc-lookup.look-up", {
      ...start,
      entry: tuple(entry.values),
      product: tuple(product.values),
    }),
    minimum(),
  ];
}

/**
 * The block, x and y as an equation, in a box.
 * @param {LookupDetail} lookup @param {number} width @param {number} height
 * @returns {Shape[]}
 */
function equation({ block, vectors: [x, , y] }, width, height) {
  const q = x.values.length;
  const span =
    Math.max(...[...block, ...x.values, ...y.values].map((value) => textWidth(number(value), 1))) +
    0.6;
  const wide = Math.min(Math.max(30, 15 * span), (width - 48) / (q + 2));
  const tall = Math.min(28, (height - 20) / q);
  const size = Math.min(15, wide / span, tall / 1.2);
  /** @param {number[]} values @param {number} columns @param {number} left @param {Rich} name @param {Look} look */
  const cells = (values, columns, left, name, look) => [
    rect(left, 2, columns * wide, q * tall, { weight: 1.4, ...look }),
    ...values.map((value, k) =>
      label(
        left + ((k % columns) + 0.5) * wide,
        2 + (Math.floor(k / columns) + 0.5) * tall,
        number(value),
        {
          anchor: "middle",
          size,
        },
      ),
    ),
    label(left + (columns * wide) / 2, q * tall + 12, name, {
      anchor: "middle",
      size: 13,
      fill: "faint",
    }),
  ];
  /** @type {Look} */
  const read = { fill: "readFill", stroke: "read", dash: "dashed" };
  const [second, third] = [q * wide + 24, (q + 1) * wide + 46];
  return [
    ...cells(block, q, 1, say("eddc-lookup.block"), read),
    label(second - 11.5, 2 + (q * tall) / 2, "⊗", { anchor: "middle" }),
    ...cells(x.values, 1, second, rich`*x*`, read),
    label(third - 11, 2 + (q * tall) / 2, "=", { anchor: "middle" }),
    ...cells(y.values, 1, third, rich`*y*`, { fill: "changedFill", stroke: "changed" }),
  ];
}

/**
 * @param {LookupDetail | null | undefined} lookup the latest, if there has been one
 * @param {Frame} frame @param {string} matrix the one whose block it is @param {number} [one] the cost that users write as 1
 * @returns {Drawing}
 */
export function lookupPanel(lookup, { variables: { q } }, matrix, one = 1) {
  const waiting = q > 1 ? say("eddc-lookup.none-yet", { q }) : say("eddc-lookup.no-tables");
  const lines = lookup ? story(lookup) : [waiting];
  const place = lookup && { matrix, corner: tuple(lookup.corner), unit: 1 / one };
  return {
    kind: "drawing",
    id: "lookup",
    least: [400, 150],
    title: say("eddc-lookup"),
    note: place
      ? say(one > 1 ? "eddc-lookup.note-in-units" : "eddc-lookup.note", place)
      : undefined,
    description: say("sentences", { parts: lines }),
    draw(width, height) {
      // The equation stands above the words, or beside them if there is more room there.
      const isBeside = width > 3 * height;
      const left = lookup && isBeside ? Math.min(0.36 * width, 66 + 31 * (q + 2)) : 0;
      const top = lookup && !isBeside ? Math.min(0.48 * height, 24 + 28 * q) : 0;
      const set = (/** @type {number} */ size) =>
        lines.flatMap((line) => wrap(line, size, 0.96 * (width - left)));
      const fits = (/** @type {number} */ size) => set(size).length * size * 1.3 <= height - top;
      const size = [14.5, 13.5, 12.5, 11.5].find(fits) ?? 11;
      const leading = Math.min(1.5 * size, (height - top) / set(size).length);
      return [
        ...(lookup ? equation(lookup, isBeside ? left - 12 : width, top || height) : []),
        ...set(size).map((text, k) =>
          label(left, top + (k + 0.5) * leading, text, { size, fill: lookup ? "ink" : "faint" }),
        ),
      ];
    },
  };
}

/** @param {Frame} frame @returns {import("../../scene/types.js").Prose} */
export function lookupCounts({ counters: { mulLookups, minLookups, mulTables } }) {
  return {
    kind: "text",
    id: "lookups",
    name: say("eddc-lookup.counts-name"),
    size: 28,
    paragraphs: [
      say("eddc-lookup.counts", { mul: mulLookups, tables: mulTables, min: minLookups }),
    ],
  };
}

/** The field for q. Another q is another run, which opens at its end. @param {Bench} bench @returns {Tool} */
export function blockLength(bench) {
  return {
    kind: "number",
    label: "q",
    value: bench.picture?.frame.variables.q ?? 2,
    least: 1,
    greatest: 64,
    set: (q) => bench.setOptions({ blockLength: q }, 2 ** 31),
  };
}
