/** The argument for one S: the cheap pairs, the two best alignments under them, and the subtraction. */
import { Theorem2Line } from "../../../engine/wasm.js";
import { label, path, rect } from "../../../scene/shapes.js";
import { textWidth, wrap } from "../../../scene/text.js";
import { rich, say } from "../../../words/index.js";

/** @import { AlignedPair, Theorem2Detail } from "../../../engine/wasm.js" */
/** @import { Drawing, Rich, Shape } from "../../../scene/types.js" */

/** Past this m, a cost is too long to write out. */
const LONGEST_WRITTEN = 10;
export const CHEAP = /** @type {const} */ ({
  fill: "readFill",
  stroke: "read",
  weight: 1.5,
  dash: "dashed",
});
const NARROWEST = 34;
/** The first row of each part, and the number of rows. */
const ROW = { before: 3.3, after: 6.6, change: 9.8, all: 10.8 };

/** @param {Theorem2Detail} detail @param {number} cost @returns {Rich} */
export function costText({ m, gap }, cost, longest = LONGEST_WRITTEN) {
  if (m <= longest || cost < 2) return rich`${cost}`;
  return cost === gap ? say("theorem-2-costs.gap") : rich`2^${Math.round(Math.log2(cost))}^`;
}

/**
 * The columns to draw, each named by its pair's number, with m + 1 for the last symbol of B. All
 * pairs have one if they fit, so that nothing moves as S counts. Nothing stands for those left out.
 * @param {number[]} needed @param {number} last @param {number} room in columns
 * @returns {(number | undefined)[]}
 */
function columnsFor(needed, last, room) {
  if (last <= room) return upTo(last);
  if (needed.length <= room) return needed;
  return [...needed.slice(0, Math.max(1, room - 3)), undefined, ...needed.slice(-2)];
}

const upTo = (/** @type {number} */ last) => Array.from({ length: last }, (_, k) => k + 1);

/** @param {Theorem2Detail} detail */
function description({ reached, m, alignments, before, after }) {
  if (reached === Theorem2Line.COSTS) return say("theorem-2-alignments.description-costs", { m });
  const side = (/** @type {"a" | "b"} */ name) => alignments[0].flatMap((pair) => pair[name] ?? []);
  const [old, edited] = alignments.map((pairs) => pairs.map(({ cost }) => cost));
  const parts = [
    say("theorem-2-alignments.description", { a: side("a"), b: side("b") }),
    say("theorem-2-alignments.description-before", { costs: old, total: before }),
    say("theorem-2-alignments.description-after", { costs: edited, total: after }),
  ];
  const known = reached < Theorem2Line.COSTS ? parts.length : reached - Theorem2Line.COSTS;
  return say("sentences", { parts: parts.slice(0, known) });
}

/** @param {Theorem2Detail} detail @returns {Drawing} */
export function alignments(detail) {
  return {
    kind: "drawing",
    id: "alignments",
    least: [380, 150],
    title: say("theorem-2-alignments"),
    description: description(detail),
    draw: (width, height) => draw(detail, width, height),
  };
}

/**
 * After B's first symbol has left, A comes down as it is, and then B, with each symbol one place on.
 * @param {boolean} isOld @param {number} side 0 for A @param {AlignedPair[]} pairs @param {AlignedPair} pair @param {number} reached
 */
function identity(isOld, side, pairs, pair, reached) {
  const place = pairs.filter(({ a, b }) => (side ? b : a)).indexOf(pair);
  if (isOld) return { key: `old ${side} ${place}` };
  if (reached !== Theorem2Line.AFTER) return { key: `new ${side} ${place}` };
  return { key: `new ${side} ${place}`, from: `old ${side} ${place + side}`, beat: 2 + side };
}

/** @param {Theorem2Detail} detail @param {number} width @param {number} height @returns {Shape[]} */
function draw(detail, width, height) {
  const { reached, m, subset, gap, before, after } = detail;
  const isUnit = reached < Theorem2Line.COSTS;
  const has = (/** @type {number} */ line) => isUnit || reached >= line;
  const tall = Math.min(30, height / ROW.all);
  const size = Math.max(11, Math.min(19, 0.76 * tall, width / 27));
  const y = (/** @type {number} */ row) => (row + 0.5) * tall;

  /** The column of each of an alignment's pairs. */
  const places = isUnit ? upTo(detail.alignments[0].length) : [...subset, m + 1];
  const last = places[places.length - 1];
  const left = 6.4 * size;
  const room = width - left - textWidth(rich`= ${m * 2 ** m} = *D*′`, 1.05 * size) - 6;
  const columns = columnsFor(
    has(Theorem2Line.STRINGS) ? places : upTo(last),
    last,
    Math.floor(room / NARROWEST),
  );
  const wide = Math.min(5 * size, room / columns.length);
  const x = (/** @type {number} */ k) => left + (k + 0.5) * wide;
  const right = left + columns.length * wide + 4;
  const middle = /** @type {const} */ ({ size, anchor: "middle" });
  const quiet = /** @type {const} */ ({ size: Math.max(11, 0.85 * size), fill: "faint" });
  const pad = Math.min(7, 0.08 * wide);
  /** @param {number} k @param {number} row @param {Partial<import("../../../scene/types.js").Rect>} look */
  const tile = (k, row, look) =>
    rect(x(k) - wide / 2 + pad, row * tall, wide - 2 * pad, 2 * tall, {
      radius: 4,
      stroke: "rule",
      ...look,
    });

  /** @returns {Shape[]} */
  function prices() {
    if (isUnit)
      return wrap(say("theorem-2-alignments.unit"), size, width).map((text, k) =>
        label(0, y(0.8 + k), text, { size }),
      );
    const others = say("theorem-2-alignments.others", { dear: costText(detail, 2 ** m), gap });
    return [
      label(0, y(0), say("theorem-2-alignments.pairs"), quiet),
      label(0, y(1), say("theorem-2-alignments.cost"), quiet),
      ...columns.flatMap((i, k) => {
        if (i === last) return [];
        if (!i) return [label(x(k), y(0.5), "…", middle)];
        const isIn = reached >= Theorem2Line.STRINGS && subset.includes(i);
        const fill = isIn || reached === Theorem2Line.COSTS ? "ink" : "faint";
        const name = rich`*a*~${i}~→*b*~${i}~`;
        const fits = textWidth(name, quiet.size) < wide - 2 * pad - 4;
        const cell = { table: "costs", i, j: i };
        return [
          tile(k, 0, { ...(isIn && CHEAP), cell }),
          label(x(k), y(0.05), fits ? name : String(i), { ...middle, size: quiet.size, fill }),
          label(x(k), y(0.95), costText(detail, 2 ** (i - 1)), {
            ...middle,
            fill,
            bold: fill === "ink",
          }),
        ];
      }),
      label(
        Math.max(0, Math.min(left + pad, width - textWidth(others, quiet.size))),
        y(2.1),
        others,
        { size: quiet.size },
      ),
    ];
  }

  /** @param {"D" | "D'"} table @param {AlignedPair[]} pairs @param {boolean} isPriced @returns {Shape[]} */
  function alignment(table, pairs, isPriced) {
    const isOld = table === "D";
    const row = isOld ? ROW.before : ROW.after;
    const final = columns.indexOf(places[pairs.length - 1]);
    const shapes = columns.flatMap((place, k) => {
      if (!place) return [label(x(k), y(row + 0.5), "…", middle)];
      const pair = pairs[places.indexOf(place)];
      if (!pair) return [];
      const { a, b, cost } = pair;
      const cell = { table, i: pair.cell[0], j: pair.cell[1] };
      const symbols = [a, b].map((symbol, side) =>
        label(x(k), y(row + side), symbol ?? (isPriced ? "–" : ""), {
          ...middle,
          cell,
          ...(symbol && identity(isOld, side, pairs, pair, reached)),
        }),
      );
      if (!isPriced) return symbols;
      return [
        tile(k, row, { ...(!isUnit && cost < 2 ** m && a && b && CHEAP), cell }),
        ...symbols,
        label(x(k), y(row + 2), isUnit ? rich`${cost}` : costText(detail, cost), middle),
        ...(k < final && wide > 44
          ? [label(x(k + 0.5), y(row + 2), "+", { ...middle, ...quiet })]
          : []),
      ];
    });
    const total = isOld ? rich`= **${before}** = *D*` : rich`= **${after}** = *D*′`;
    return [
      label(
        0,
        y(row + 0.5),
        say(isOld ? "theorem-2-alignments.before" : "theorem-2-alignments.after"),
        quiet,
      ),
      label(3.4 * size, y(row), rich`*A*`, { size }),
      label(3.4 * size, y(row + 1), rich`*B*`, { size }),
      ...shapes,
      ...(isPriced ? [label(right, y(row + 2), total, { size })] : []),
    ];
  }

  /** The symbol that B has lost, struck out where it stood. @returns {Shape[]} */
  function lost() {
    const isLeaving = reached === Theorem2Line.AFTER;
    const [atX, atY] = [5.4 * size, y(ROW.after + 1)];
    const symbol = detail.alignments[0].find(({ b }) => b)?.b ?? "";
    return [
      label(atX, atY, symbol, {
        ...middle,
        fill: "faint",
        key: "lost",
        from: "old 1 0",
        beat: isLeaving ? 1 : undefined,
      }),
      path(
        [
          [atX - 0.7 * size, atY + 0.4 * size],
          [atX + 0.7 * size, atY - 0.3 * size],
        ],
        { stroke: "alarm", weight: 1.6, isDrawn: true, beat: isLeaving ? 2 : undefined },
      ),
    ];
  }

  const change = rich`*Ch* = *D*′ − *D* = ${after} − ${before} = **${after - before}**`;
  const brief = rich`*Ch* = *D*′ − *D* = **${after - before}**`;
  const end = Math.min(width, right + textWidth(rich`= ${before} = *D*′`, size));
  const rule = ROW.change * tall - 1;
  return [
    ...prices(),
    ...(has(Theorem2Line.STRINGS)
      ? alignment("D", detail.alignments[0], has(Theorem2Line.BEFORE))
      : []),
    ...(has(Theorem2Line.AFTER) ? [...alignment("D'", detail.alignments[1], true), ...lost()] : []),
    ...(has(Theorem2Line.SUBTRACT)
      ? [
          path(
            [
              [0, rule],
              [end, rule],
            ],
            { stroke: "rule" },
          ),
          label(end, y(ROW.change), textWidth(change, size) < end ? change : brief, {
            size,
            anchor: "end",
          }),
        ]
      : []),
  ];
}
