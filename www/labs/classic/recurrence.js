/** The current cell close up: its two prefixes, its neighbours, and the recurrence with its numbers. */
import { markShapes } from "../../scene/marks.js";
import { label, path, rect } from "../../scene/shapes.js";
import { textWidth } from "../../scene/text.js";
import { number, rich, say } from "../../words/index.js";
import { USUAL } from "./book.js";
import { verbOf } from "./moves.js";
import { fitted, paragraph } from "./shared.js";
import { spell } from "./symbols.js";

/** @import { RecurrenceDetail, RecurrenceWay, TableInfo } from "../../engine/wasm.js" */
/** @import { Drawing, Point, Shape } from "../../scene/types.js" */
/** @import { Book } from "./book.js" */

const PREFIXES_HEIGHT = 62;
const SUMS_HEIGHT = 112;
const LINE_HEIGHT = 26;

/** @param {RecurrenceDetail} detail @param {number} width @param {Book} book @param {number[]} lengths of A and B */
function prefixes({ i, j, a, b }, width, { areSuffixes, base }, lengths) {
  const spans = [i, j].map((at, k) => (areSuffixes ? [at, lengths[k]] : [0, at]));
  const names = spans.map(
    ([start, end], k) => rich`*${"AB"[k]}*[${start + base}…${end - 1 + base}]`,
  );
  const left = 12 + Math.max(...names.map((name) => textWidth(name, 15)));
  return [a, b].flatMap((symbols, k) => {
    const isCut = spans[k][1] - spans[k][0] > symbols.length;
    const spelling = areSuffixes
      ? { symbols: isCut ? [...symbols, "…"] : symbols, focus: 0 }
      : { symbols, focus: symbols.length - 1, hasMore: isCut };
    const y = 16 + 28 * k;
    return [
      label(0, y, names[k], { size: 15, fill: "faint" }),
      ...spell({ ...spelling, mark: "readFill" }, left, y, width - left, 18),
    ];
  });
}

/** The layers X and Y of affine gaps, by the move that ends in them. @type {Record<string, number>} */
const GAP_LAYERS = { delete: 2, insert: 3 };

/** A gap that comes from its own layer goes on, and is not opened. @param {RecurrenceWay} way @param {Book} book */
function verbOfWay({ operation, arrow }, book) {
  const goesOn = arrow.fromLayer === GAP_LAYERS[arrow.ending];
  return goesOn ? say("scores-field.extend") : verbOf(operation.op, book);
}

/**
 * The cell and its neighbours, with the moves between them.
 * @param {RecurrenceDetail} detail @param {number} width @param {number} height @param {Book} book
 * @returns {Shape[]}
 */
function neighbours({ i, j, value, ways }, width, height, book) {
  const [wide, tall] = [Math.min(84, width / 4.4), Math.min(54, height / 3)];
  const [right, top] = [Math.min(width - wide - 44, 250), PREFIXES_HEIGHT + 6];
  const bottom = top + height - tall - 12;
  // The picture is laid out for neighbours above and to the left, and mirrored if they are not.
  const corner = book.neighbour("diagonal");
  const [isMirrored, isUpended] = [corner % 3 === 2, corner > 5];
  /** @param {Point} point @returns {Point} */
  const placed = ([x, y]) => [
    isMirrored ? right + wide + 2 - x : x,
    isUpended ? top + bottom + tall - y : y,
  ];
  /** @param {number} row @param {number} column @param {number | null | undefined} content @param {"read" | "current"} [mark] */
  const box = (row, column, content, mark, layer = 0) => {
    const [isAbove, isLeft] = book.isTransposed
      ? [column !== j, row !== i]
      : [row !== i, column !== j];
    const [x, y] = [isLeft !== isMirrored ? 2 : right, isAbove !== isUpended ? top : bottom];
    const centred = /** @type {const} */ ({ anchor: "middle" });
    const name = book.entry(row, column, layer);
    const text = typeof content === "number" ? number(content) : "?";
    return [
      rect(x, y, wide, tall, { fill: mark === "read" ? "readFill" : "paper", stroke: "rule" }),
      ...(mark ? markShapes(mark, x, y, wide, tall) : []),
      fitted(x + wide / 2, y + 0.25 * tall, name, wide - 8, {
        ...centred,
        size: 12,
        fill: "faint",
      }),
      fitted(x + wide / 2, y + 0.67 * tall, text, wide - 8, { ...centred, size: 0.42 * tall }),
    ].map((shape) => ({ ...shape, cell: { table: book.tableOf(layer), i: row, j: column } }));
  };
  const shaft = right + (isMirrored ? wide - 10 : 14);
  /** @param {RecurrenceWay} way */
  const arrow = (way) => {
    const {
      operation: { cost },
      arrow: { ending },
      total,
      best,
    } = way;
    const isUpright = book.neighbour(ending) % 3 === 1;
    const isLevel = !isUpright && ending !== "diagonal";
    // The steeper the diagonal, the further right its label must start to stay off it.
    const clear = Math.max(-34, 7 - (23 * (right - wide - 10)) / (bottom - top - 0.6 * tall));
    /** @type {[Point, Point, Point, "middle" | "start"]} */
    const [from, to, at, anchor] = isUpright
      ? [[shaft, top + tall + 3], [shaft, bottom - 4], [isMirrored ? -9 : 9, 0], "start"]
      : isLevel
        ? [[wide + 6, bottom + 0.7 * tall], [right - 4, bottom + 0.7 * tall], [0, -12], "middle"]
        : [[wide + 6, top + 0.6 * tall], [right - 4, bottom - 2], [clear, -31], "start"];
    const tone = best || (value === null && total !== null) ? "ink" : "faint";
    const [x, y] = [0, 1].map((k) => (from[k] + to[k]) / 2 + at[k]);
    const room = isUpright
      ? isMirrored
        ? wide + 40
        : width - x
      : isLevel
        ? right - wide - 12
        : (y - 8 > top + tall ? shaft : right) - x - 4;
    const [ends, isInward] = [[from, to].map(placed), isUpright && isMirrored];
    const text = rich`${verbOfWay(way, book)} ${cost < 0 ? "" : "+"}${cost}`;
    return [
      path(book.isBackward ? ends.toReversed() : ends, {
        arrow: true,
        stroke: tone,
        weight: best ? 2.8 : 1,
      }),
      fitted(...placed([x, y]), text, room, {
        anchor: isMirrored && anchor === "start" && !isInward ? "end" : anchor,
        fill: tone,
        bold: best,
        size: 15,
      }),
    ];
  };
  return [
    ...ways
      .filter(({ arrow }) => arrow.ending !== "swap")
      .flatMap((way) => [
        ...box(
          ...way.arrow.from,
          way.before,
          way.total === null ? undefined : "read",
          way.arrow.fromLayer,
        ),
        ...arrow(way),
      ]),
    ...box(i, j, value, "current"),
  ];
}

/** Each candidate as a formula, and in numbers. @param {RecurrenceDetail} detail @param {Book} book */
function terms({ ways, floor, layer, value }, book) {
  const lines = ways.map((way) => {
    const {
      operation: { cost },
      arrow,
      before,
      total,
      best,
    } = way;
    const name =
      layer > 0
        ? ""
        : arrow.layer > 0
          ? rich`*${book.tableOf(arrow.layer)}* = `
          : rich`${book.candidate(arrow.ending)} = `;
    return {
      formula: rich`${name}${book.entry(...arrow.from, arrow.fromLayer)} + ${verbOfWay(way, book)}`,
      numbers: rich`${before ?? "?"} ${cost < 0 ? "−" : "+"} ${Math.abs(cost)} = **${total ?? "?"}**${best ? " ✓" : ""}`,
      isDim: value === null ? total === null : !best,
    };
  });
  const afresh = {
    formula: say("smith-waterman-afresh"),
    numbers: rich`**0**${value === 0 ? " ✓" : ""}`,
    isDim: Boolean(value),
  };
  return floor ? [...lines, afresh] : lines;
}

/** @param {RecurrenceDetail} detail @param {number} top @param {number} width @param {Book} book @returns {Shape[]} */
function sums(detail, top, width, book) {
  const { i, j, value, layer } = detail;
  const [facts, lines] = [
    { entry: book.entry(i, j, layer), value: value ?? "?" },
    terms(detail, book),
  ];
  const best = book.table === "D" ? "classic-close-up.least" : "classic-close-up.greatest";
  const head = say(lines.length > 1 ? best : "classic-close-up.only", facts);
  const widest = (/** @type {number} */ k) =>
    Math.max(0, ...lines.map(({ formula, numbers }) => textWidth([formula, numbers][k], 1)));
  const size = Math.min(17, (width - 24) / (widest(0) + widest(1) + 2));
  const [first, last] = [top + 27, top + 27 + LINE_HEIGHT * lines.length];
  /** @type {Point[]} */
  const bracket = [
    [14, first],
    [8, first],
    [8, last],
    [14, last],
  ];
  return [
    fitted(0, top + 11, head, width, { size: 17 }),
    path(bracket),
    ...lines.flatMap(({ formula, numbers, isDim }, k) => {
      const look = /** @type {const} */ ({ size, fill: isDim ? "faint" : "ink" });
      const y = first + 13 + LINE_HEIGHT * k;
      return [label(20, y, formula, look), label(20 + (widest(0) + 1) * size, y, numbers, look)];
    }),
  ];
}

/** @param {RecurrenceDetail} detail @param {TableInfo} [info] needed for suffixes @returns {Drawing} */
export function recurrence(detail, book = USUAL, info) {
  const lengths = info ? [info.rows - 1, info.columns - 1] : [];
  const { i, j, a, b, value, ways } = detail;
  const candidates = terms(detail, book).map(
    ({ formula, numbers }) => rich`${formula}: ${numbers}`,
  );
  const [from, to] = [a, b].map((symbols) => symbols.join(" ") || "ε");
  const state =
    typeof value === "number"
      ? say("classic-close-up.known", { from, to, value })
      : say("classic-close-up.unknown", { from, to });
  return {
    kind: "drawing",
    id: "recurrence",
    least: [290, 150],
    isCloseUp: true,
    name: say("classic-close-up.name"),
    title: say("classic-close-up", { i, j }),
    note: say(book.areSuffixes ? "classic-close-up.suffix-note" : "classic-close-up.note"),
    description: say("classic-close-up.description", { parts: [state, ...candidates] }),
    draw(width, height) {
      const parts = prefixes(detail, width, book, lengths);
      if (ways.length === 0) {
        const opening = say(
          book.areSuffixes ? "classic-close-up.suffix-opening" : "classic-close-up.opening",
          { empty: book.empty || "ε" },
        );
        const isFirst = book.table === "D" && a.length + b.length === 0;
        const text = isFirst ? opening : say("classic-close-up.start", { entry: book.entry(i, j) });
        return [...parts, ...paragraph(text, PREFIXES_HEIGHT + 10, width, 16)];
      }
      const below = SUMS_HEIGHT + LINE_HEIGHT * Math.max(0, candidates.length - 3);
      const middle = Math.min(190, height - PREFIXES_HEIGHT - below);
      const hasPicture = middle >= 110 && ways[0].arrow.layer === 0;
      // Where there is little room, the sums matter more than the strings.
      if (middle < -8) return sums(detail, 0, width, book);
      return [
        ...parts,
        ...(hasPicture ? neighbours(detail, width, middle, book) : []),
        ...sums(detail, PREFIXES_HEIGHT + (hasPicture ? middle : 0), width, book),
      ];
    },
  };
}
