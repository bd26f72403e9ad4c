/** The row that a prepend yields, and the pieces that B is cut into. */

import { PeriodLine } from "../../../engine/wasm.js";
import { label, rect } from "../../../scene/shapes.js";
import { textWidth } from "../../../scene/text.js";
import { graphemes, number, rich, say } from "../../../words/index.js";

/** @import { Frame, PeriodDetail } from "../../../engine/wasm.js" */
/** @import { Drawing, Key, Rich, Shape } from "../../../scene/types.js" */

const CUT = /** @type {const} */ ({ fill: "pathFill", stroke: "path", weight: 1.5, radius: 3 });
const [NAMES, LINE, TYPE] = [38, 16, 14];

/** @type {Key} */
export const CUT_KEY = {
  text: say("period-legend.cut"),
  panels: ["row"],
  draw: (width, height) => [rect(0, 0, width, height, CUT)],
};

/**
 * B in its pieces, with w[k] and best[k] under each k. A long B shows the part that is being cut.
 * @param {Frame} frame @param {PeriodDetail} detail
 * @returns {Drawing}
 */
export function lastRow({ line, lists, variables }, { n, symbols, skipped, pieces }) {
  const [w, best] = [lists.w.map(Number), lists.best.map(Number)];
  const j = variables.j ?? n;
  const names = [rich`*k*`, rich`*B*`, rich`*w*`, say("period-row.best")];
  const end = line >= PeriodLine.CUT ? pieces[0].end : n;
  /** What stands in column k: its number, its symbol, w[k] and best[k]. @param {number} k */
  const texts = (k) => [
    String(k),
    symbols[k - 1 - skipped] ?? "",
    ...[w[k - (n - w.length) - 1], best[k - (n - best.length)]].map((cost) =>
      cost === undefined ? "" : number(cost),
    ),
  ];
  return {
    kind: "drawing",
    id: "row",
    size: 4 * LINE + 26,
    title: say("period-row"),
    note: say("period-row.note"),
    description: say("period-row.description", { w: w.slice(0, 30), best: best.slice(0, 30) }),
    draw(width) {
      const known = Array.from({ length: symbols.length + 1 }, (_, k) => skipped + k);
      const widest = Math.max(...known.flatMap(texts).map((text) => textWidth(text, TYPE)));
      const room = width - NAMES - 2;
      const count = Math.min(known.length, Math.max(1, Math.floor(room / (widest + 5))));
      const first = Math.max(skipped, Math.min(j - 1, skipped + known.length - count));
      const slot = Math.min(room / count, Math.max(40, widest + 5));
      const left = (/** @type {number} */ k) =>
        NAMES + slot * Math.max(0, Math.min(count, k - first));
      const middle = (/** @type {number} */ row) => (row + 0.5) * LINE;
      const boxes = pieces
        .map(({ start, end }) => [left(start + 1), left(end + 1)])
        .filter(([from, to]) => to > from)
        .map(([from, to]) => rect(from + 1, LINE, to - from - 2, LINE, CUT));
      const isCutShown = end < n && left(end + 1) > left(end);
      const cells = known.slice(first - skipped, first - skipped + count).flatMap((k) =>
        texts(k).flatMap((text, row) =>
          text
            ? label(left(k) + slot / 2, middle(row), text, {
                anchor: "middle",
                size: row === 0 ? 12 : TYPE,
                fill: row === 0 || (row === 1 && k <= j) ? "faint" : "ink",
                bold: row === 1 ? k > j : row === 3 && k === j,
              })
            : [],
        ),
      );
      return [
        ...names.map((name, row) => label(0, middle(row), name)),
        ...boxes,
        ...(isCutShown ? [rect(left(end) + 1, 2 * LINE + 1, slot - 2, 2 * LINE - 2, CUT)] : []),
        ...cells,
      ];
    },
  };
}

/** As much of the text as fits. @param {string} text @param {number} width */
function clipped(text, width) {
  if (textWidth(text, TYPE) <= width) return text;
  const kept = graphemes(text);
  while (kept.length > 1 && textWidth(`${kept.join("")}…`, TYPE) > width) kept.pop();
  return `${kept.join("")}…`;
}

/**
 * A, and under it the pieces of the longest suffix that has been cut.
 * @param {Frame} frame @param {PeriodDetail} detail
 * @returns {Drawing}
 */
export function pieceList({ lists }, { a, pieces }) {
  const parts = pieces.map(({ text, cost }) => say("period-pieces.description", { text, cost }));
  return {
    kind: "drawing",
    id: "pieces",
    title: say("period-pieces"),
    note: say("period-pieces.note"),
    description: parts.length > 0 ? say("sentences", { parts }) : say("period-pieces.none"),
    draw(width, height) {
      const tall = LINE + 6;
      const room = Math.max(2, Math.floor(height / tall) - 1);
      const lines = pieces.flatMap(({ text, cost, prefix }) => {
        const against = say("period-pieces.against", {
          cost,
          prefix: clipped(prefix ?? "", width - 110),
        });
        // The prefix that the last piece is set against takes a line of its own.
        return typeof prefix === "string"
          ? [
              [text, ""],
              ["", against],
            ]
          : [[text, number(cost)]];
      });
      const fit = lines.length <= room && pieces.length === lists.cuts.length;
      const kept = fit ? lines : lines.slice(0, Math.min(room, pieces.length) - 1);
      const more = say("period-pieces.more", { count: lists.cuts.length - kept.length });
      /** @param {Rich[]} line @param {number} row @returns {Shape[]} */
      const set = ([text, cost], row) => {
        const [y, bold] = [(row + 0.5) * tall, row === 0];
        return [
          label(4, y, clipped(String(text), width - 22 - textWidth(cost, TYPE)), { bold }),
          label(width - 4, y, cost, { anchor: "end" }),
        ];
      };
      return [
        rect(0, 0, width, tall, { fill: "wash", radius: 3 }),
        ...[[a || "ε", rich`*A*`], ...kept, ...(fit ? [] : [["", more]])].flatMap(set),
      ];
    },
  };
}
