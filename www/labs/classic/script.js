/** A path as an alignment, and as edits acted out on A. Each operation is linked to its cell. */
import { markShapes } from "../../scene/marks.js";
import { label, rect } from "../../scene/shapes.js";
import { textWidth } from "../../scene/text.js";
import { number, rich, say } from "../../words/index.js";
import { USUAL } from "./book.js";
import { cellOf, TONES } from "./moves.js";
import { around, fitted, paragraph } from "./shared.js";
import { lengthOf, spell } from "./symbols.js";
import { wordPanel, wordShapes } from "./word.js";

/** @import { ScriptColumn, ScriptDetail } from "../../engine/wasm.js" */
/** @import { Cell, Drawing, Rich, Shape } from "../../scene/types.js" */
/** @import { Book } from "./book.js" */

/** The height of the word, over the list of its edits. */
const WORD = 64;

/**
 * @typedef {object} Showing
 * @property {ScriptDetail | null | undefined} script
 * @property {Rich} waiting what stands there until there is an operation to show
 * @property {boolean} [isCurrent] the step is about the operation in focus
 * @property {Cell} [pointed]
 * @property {string} [table]
 * @property {Book} [book]
 */

/** The operation that the step is about, and the one to keep in view. @param {Showing} showing */
function focusOf({ script, isCurrent, pointed }) {
  const own = script ? script.focus - script.skipped : 0;
  const found = script?.columns.findIndex(
    ({ arrow: { to } }) => to[0] === pointed?.i && to[1] === pointed.j,
  );
  return { current: isCurrent ? own : -1, own, pointed: found ?? -1 };
}

/**
 * The items in view. They move for the pointer only if it is elsewhere, or they would slide from under it.
 * @param {number[]} sizes @param {number} own @param {number} pointed @param {number} room
 */
function inView(sizes, own, pointed, room) {
  const [first, end] = around(sizes, own, room);
  return pointed < 0 || (pointed >= first && pointed < end)
    ? [first, end]
    : around(sizes, pointed, room);
}

/** @param {Showing} showing @returns {Drawing} */
export function alignment(showing) {
  const { script, waiting, book = USUAL, table = book.table } = showing;
  const isEdits = book.table === "D";
  const columns = script?.columns ?? [];
  const { current, own, pointed } = focusOf(showing);
  const pairs = columns.map(({ a, b }) =>
    say("classic-alignment.column", { a: a || "–", b: b || "–" }),
  );
  return {
    kind: "drawing",
    id: "alignment",
    size: 116,
    least: [300, 94],
    fullWidth:
      columns.length <= 60
        ? 68 +
          columns.reduce(
            (sum, { a, b }) => sum + Math.max(34, textWidth(a, 17) + 10, textWidth(b, 17) + 10),
            0,
          )
        : undefined,
    title: say("classic-alignment"),
    note: say("classic-alignment.note"),
    description:
      pairs.length > 0 ? say("classic-alignment.description", { columns: pairs }) : waiting,
    draw(width) {
      if (!script || columns.length === 0) return paragraph(waiting, 2, width, 14, "faint");
      const widths = columns.map(({ a, b, operation: { i, j, cost } }) => {
        const small = textWidth(String(Math.max(i, j) + 1), 11);
        const own = Math.max(
          textWidth(a, 17),
          textWidth(b, 17),
          textWidth(number(cost), 13),
          small,
        );
        return Math.min(width - 80, Math.max(columns.length > 22 ? 22 : 34, own + 10));
      });
      const [first, end] = inView(widths, own, pointed, width - 68);
      const faint = /** @type {const} */ ({ fill: "faint", size: 13 });
      /** @type {Shape[]} */
      const shapes = [
        label(0, 27, rich`*A*`, { size: 17 }),
        label(0, 47, say(isEdits ? "classic-alignment.cost" : "classic-alignment.score"), faint),
        label(0, 67, rich`*B*`, { size: 17 }),
      ];
      if (first + script.skipped > 0) shapes.push(label(34, 47, "…", faint));
      let x = 50;
      for (let k = first; k < end; k++) {
        const [{ a, b, operation, arrow }, wide] = [columns[k], widths[k] - 2];
        const to = { ...cellOf(arrow, book), table };
        /** @param {number} y @param {string} text @param {number} size */
        const line = (y, text, size) =>
          fitted(x + wide / 2, y, text, wide, {
            size,
            anchor: "middle",
            fill: size > 13 ? "ink" : "faint",
          });
        const isKept = isEdits && operation.op === "match";
        const parts = [
          rect(x, 14, wide, 66, { fill: TONES[operation.op], radius: 3 }),
          line(7, a && String(operation.i + book.base), 11),
          line(27, a || "–", 17),
          line(47, isKept ? "=" : number(operation.cost), 13),
          line(67, b || "–", 17),
          line(88, b && String(operation.j + book.base), 11),
        ];
        shapes.push(...parts.map((shape) => ({ ...shape, cell: to })));
        if (k === current)
          shapes.push({ ...markShapes("current", x, 14, wide, 66)[0], key: "current column" });
        x += widths[k];
      }
      if (script.skipped + end < script.length) shapes.push(label(x + 1, 47, "…", faint));
      return shapes;
    },
  };
}

/** An edit, its positions being those of A and B as given. @param {ScriptColumn} column @param {Book} book */
function action({ operation: { op, i, j }, arrow: { from, to } }, book) {
  const positions = { a: book.symbol("A", i), b: book.symbol("B", j) };
  const isFar = Math.abs(to[0] - from[0] + to[1] - from[1]) > 4;
  if (op === "transpose")
    return say(isFar ? "classic-script.far-swap" : "classic-script.swap", positions);
  if (op === "delete") return say("classic-script.delete", positions);
  return say(op === "insert" ? "classic-script.insert" : "classic-script.substitute", positions);
}

/**
 * The string as each edit leaves it: B so far, then the rest of A. A deleted symbol is still listed.
 * @param {ScriptDetail} script @param {number} upTo the last operation to act out
 */
function stages({ columns, rest, skipped }, upTo) {
  const side = (/** @type {ScriptColumn[]} */ part, /** @type {"a" | "b"} */ name) =>
    part.map((column) => column[name]).filter(Boolean);
  const start = { symbols: [...side(columns, "a"), ...rest], focus: 0, hasMore: false };
  const edits = columns.slice(0, upTo + 1).flatMap((column, k) => {
    if (column.operation.op === "match") return [];
    const done = side(columns.slice(0, k), "b");
    const symbols = [...done, column.b || column.a, ...side(columns.slice(k + 1), "a"), ...rest];
    const [mark, isStruck] = [TONES[column.operation.op], !column.b];
    const spelling = { symbols, focus: done.length, mark, isStruck, hasMore: skipped > 0 };
    return [{ k, column, spelling }];
  });
  const first = { k: -1, column: undefined, spelling: { ...start, isStruck: false } };
  return skipped > 0 ? edits : [first, ...edits];
}

/** @param {Showing} showing @param {"none" | "so far" | "all"} acted @returns {Drawing} */
export function editScript(showing, acted) {
  const { script, waiting, book = USUAL } = showing;
  const { current, own, pointed } = focusOf(showing);
  const rows = script && acted !== "none" ? stages(script, acted === "all" ? Infinity : own) : [];
  const told = rows.map(({ column, spelling: { symbols, focus, isStruck } }) => {
    const result = symbols.filter((_, k) => !isStruck || k !== focus).slice(0, 40);
    const gap = result.some((text) => [...text].length > 1) ? " " : "";
    const text = result.join(gap) || "ε";
    return column
      ? say("classic-script.row", { edit: action(column, book), text })
      : say("classic-script.first-row", { text });
  });
  return {
    kind: "drawing",
    id: "script",
    title: say("classic-script"),
    note: say("classic-script.note"),
    description: told.length > 0 ? say("classic-script.description", { rows: told }) : waiting,
    draw(width, whole) {
      if (!script || rows.length === 0) return paragraph(waiting, 2, width, 14, "faint");
      const word =
        whole < 260 ? [] : wordShapes(script, acted === "all" ? Infinity : own + 1, width, WORD);
      const above = word.length > 0 ? WORD : 0;
      const height = whole - above;
      const names = rows.map(({ column }) =>
        column ? action(column, book) : say("classic-script.start"),
      );
      const left = Math.max(152, ...names.map((name) => textWidth(name, 14) + 14));
      const needed = 24 + Math.max(...rows.map(({ spelling }) => lengthOf(spelling.symbols, 16)));
      // A long string goes under its edit, where it has the whole width.
      const isUnder = left + needed > width && width - left < 300;
      const tall = isUnder ? 44 : Math.max(24, Math.min(32, height / rows.length));
      const lastBy = (/** @type {number} */ at) => rows.filter(({ k }) => k <= at).length - 1;
      const [first, end] = inView(
        rows.map(() => tall),
        lastBy(own),
        rows.findIndex(({ k }) => k >= 0 && k === pointed),
        height + 0.01,
      );
      const lines = rows.slice(first, end).flatMap(({ k, column, spelling }, place) => {
        const [top, index] = [above + place * tall, first + place];
        const y = top + (isUnder ? 12 : tall / 2);
        const isHidden = (place === 0 && first > 0) || (index === end - 1 && end < rows.length);
        const cost = rich`${isHidden ? "⋮ " : ""}${column ? rich`+${column.operation.cost}` : ""}`;
        const cell = column && cellOf(column.arrow, book);
        const frame = /** @type {const} */ ([1, top + 1, width - 2, tall - 2]);
        return [
          rect(...frame, { fill: index % 2 ? "wash" : "paper", radius: 2, cell }),
          ...(k === current && column ? markShapes("current", ...frame) : []),
          ...[
            label(6, y, names[index]),
            label(width - 7, y, cost, { anchor: "end", fill: "faint" }),
            ...(isUnder
              ? spell(spelling, 14, top + 30, width - 16, 15)
              : spell(spelling, left, y, width - left - 22, 16)),
          ].map((shape) => ({ ...shape, cell })),
        ];
      });
      return [...word.map((shape) => ({ ...shape, beat: 1 })), ...lines];
    },
  };
}

/** The word alone. @param {Showing} showing @param {"none" | "so far" | "all"} acted */
export function word(showing, acted) {
  const done = { none: 0, "so far": focusOf(showing).own + 1, all: Infinity }[acted];
  return wordPanel(showing.script ?? undefined, done);
}
