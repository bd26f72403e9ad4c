/** Finds a task's table among pasted rows, which may have headings, a title, or no borders. */
import { Refusal } from "../engine/refusal.js";
import { LONGEST_ENTRY } from "../tasks/entry.js";
import { say } from "../words/index.js";
import { layoutOf } from "./layout.js";
import { rowsOf } from "./printed.js";

/** @import { Rich } from "../scene/types.js" */
/** @import { Entry, Row } from "./printed.js" */
/** @import { Task } from "../tasks/types.js" */

/** What may stand beside a row of numbers that are headings. */
const CORNER = /^([#εij]|i ?[/\\] ?j|\(?index\)?)$/i;

/** @param {Entry} entry */
const isNumber = ({ value }) => value !== undefined;
/** @param {Entry} entry */
const isCell = (entry) => isNumber(entry) || entry.isBlank;
/** @param {Entry} entry */
const isWord = (entry) => !isCell(entry);

/** Whether a line is a title, a result or a row of letters. A row of the table has more numbers than words. @param {Row} row */
function isProse({ entries }) {
  const words = entries.filter(isWord).flatMap(({ text }) => text.split(" "));
  return entries.filter(isNumber).length <= words.length;
}

/** Whether numbers are headings: they count from 0 or 1, or are the symbols of a string of digits. @param {Entry[]} entries @param {string[]} strings */
function areHeadings(entries, strings) {
  const values = entries.filter(isNumber).map(({ value }) => Number(value));
  const least = Math.min(...values);
  const counts = (/** @type {number[]} */ all) => all.every((value, k) => value === least + k);
  const isCounting = [0, 1].includes(least) && (counts(values) || counts(values.toReversed()));
  return isCounting || [values, values.toReversed()].some((all) => strings.includes(all.join(" ")));
}

/**
 * The block of this size at the bottom right, if all else is prose or headings. A table's border
 * may count up as headings do, so numbers are headings only around an empty corner.
 * @param {Row[]} rows @param {number} height @param {number} width @param {string[]} strings
 * @returns {Entry[][] | undefined}
 */
function blockIn(rows, height, width, strings) {
  const isFull = (/** @type {Row} */ { entries }) =>
    entries.length >= width && entries.slice(-width).every(isCell);
  const end = rows.findLastIndex(isFull) + 1;
  if (end < height) return undefined;
  const [above, body, below] = [
    rows.slice(0, end - height),
    rows.slice(end - height, end),
    rows.slice(end),
  ];
  if (!body.every(isFull) || !below.every(isProse)) return undefined;
  const margin = Math.max(...body.map(({ entries }) => entries.length)) - width;
  const sides = Array.from({ length: margin }, (_, k) =>
    body.flatMap(({ entries }) => entries.slice(0, -width).at(-1 - k) ?? []),
  );
  const tops = above.filter((row) => !isProse(row)).map(({ entries }) => entries);
  // "x 1 2 3" may be a border whose corner is spoilt. Only signs such as ε may stand there.
  const isSpoilt = (/** @type {Entry} */ entry) => isWord(entry) && !CORNER.test(entry.text);
  const isHeaded = (/** @type {Entry[]} */ entries) =>
    !entries.some(isSpoilt) &&
    areHeadings(entries, strings) &&
    entries.filter(isNumber).length <= width;
  const hasCorner =
    body.every(({ entries }) => entries.length > width) ||
    tops.every((top) => top.filter(isNumber).length < width);
  if (!tops.every(isHeaded) || (tops.length > 0 && !hasCorner)) return undefined;
  const isSide = (/** @type {Entry[]} */ side) =>
    !side.some(isNumber) ||
    (tops.length > 0 && side.length >= height - 1 && areHeadings(side, strings));
  return sides.every(isSide) ? body.map(({ entries }) => entries.slice(-width)) : undefined;
}

/** Less the blank rows, and the blank entries that a last separator leaves. @param {Row[]} rows */
function trimmed(rows) {
  const kept = rows.filter(({ entries }) => entries.some(({ text }) => text));
  const end = Math.max(...kept.map(({ entries }) => entries.findLastIndex(({ text }) => text) + 1));
  return kept.map(({ line, entries }) => ({ line, entries: entries.slice(0, end) }));
}

/** Why no table was found. @param {Row[]} all @param {number} rows @param {number} columns */
function refusal(all, rows, columns) {
  const numbersIn = (/** @type {Row} */ { entries }) => entries.filter(isNumber).length;
  const lines = all.filter((row) => !isProse(row) || numbersIn(row) >= Math.max(3, columns - 1));
  if (lines.length === 0) return say("error-bad-paste.empty");
  const [most, widest] = [numbersIn, (/** @type {Row} */ row) => row.entries.length].map((size) =>
    Math.max(...lines.map(size)),
  );
  for (const row of lines) {
    // Words before a row's numbers are its heading, unless they stand where other rows have numbers.
    const { line, entries } = row;
    const start = Math.min(
      entries.findIndex(isNumber),
      entries.length === widest ? widest - most : Infinity,
    );
    const stray = entries.slice(start).find(isWord);
    if (stray) return say("error-bad-paste.word", { line, text: stray.text.slice(0, 20) });
  }
  const counts = lines.map(numbersIn);
  const usual = counts.toSorted((p, q) => p - q)[Math.floor(counts.length / 2)];
  const odd = counts.findIndex((count) => count !== usual);
  return odd >= 0
    ? say("error-bad-paste.uneven", {
        line: lines[odd].line,
        row: odd + 1,
        count: counts[odd],
        usual,
      })
    : say("error-bad-paste.shape", {
        found: lines.length,
        usual,
        rows,
        columns,
        fewer: rows - 1,
        narrower: columns - 1,
      });
}

/** @template T @param {T[][]} rows */
const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

/** A program's 0.30000000000000004 is written as 0.3. @param {Entry} entry */
function textOf({ value }) {
  if (value === undefined) return "";
  const texts = [12, 7, 3].map((digits) => String(Number(value.toPrecision(digits))));
  return texts.find((text) => text.length <= LONGEST_ENTRY) ?? value.toExponential(2);
}

/**
 * The cells after a paste, and how it was understood.
 * @param {Task} task @param {string[]} before @param {string} text
 * @param {number} [at] the cell that it was pasted on, where a part of the table may go
 * @returns {{ cells: string[], told: Rich }}
 */
export function pasteInto(task, before, text, at) {
  const [given, { rows: whole }] = [rowsOf(text), layoutOf(task)];
  const labels = [task.rowLabels, task.columnLabels];
  const strings = labels.map((symbols) => symbols.filter((symbol) => symbol !== "ε").join(" "));
  const width = task.columnLabels.length;
  // For suffixes the borders are the last row and column.
  const [i, j] =
    task.scenario.options?.subproblems === "suffixes"
      ? [task.rowLabels.length - 1, width - 1]
      : [0, 0];
  const isInner = (/** @type {number} */ cell) =>
    Math.floor(cell / width) !== i && cell % width !== j;
  const inner = whole.map((row) => row.filter(isInner)).filter((row) => row.length > 0);

  /** @param {number[][]} places @param {Entry[][]} block */
  const put = (places, block) => {
    const cells = [...before];
    for (const [r, row] of block.entries())
      for (const [c, entry] of row.entries()) cells[places[r][c]] = textOf(entry);
    return cells;
  };
  const rightIn = (/** @type {string[]} */ cells) =>
    cells.filter((cell, k) => cell === String(task.fill?.values[k])).length;

  for (const [places, hasBorders] of /** @type {const} */ ([
    [whole, true],
    [inner, false],
  ]))
    for (const isTurned of places.length > 0 ? [false, true] : [])
      for (const rows of [trimmed(given), given]) {
        const [height, across] = isTurned
          ? [places[0].length, places.length]
          : [places.length, places[0].length];
        const found = blockIn(rows, height, across, strings);
        if (!found?.flat().some(isNumber)) continue;
        // A book may draw its first row at the bottom, but a program prints it first.
        const ways = task.turn?.isFlipped ? [places, places.toReversed()] : [places];
        const [cells, upturned] = ways.map((way) => put(isTurned ? transposed(way) : way, found));
        const isUpturned = upturned && rightIn(upturned) > rightIn(cells);
        const parts = [
          say(hasBorders ? "homework-paste.whole" : "homework-paste.inner", {
            rows: height,
            columns: across,
          }),
          ...(isTurned ? [say("homework-paste.turned")] : []),
          ...(isUpturned ? [say("homework-paste.upturned")] : []),
        ];
        return { cells: isUpturned ? upturned : cells, told: say("sentences", { parts }) };
      }

  const part = trimmed(given).map(({ entries }) => entries);
  const top = whole.findIndex((row) => row.includes(at ?? -1));
  const places =
    top < 0 ? [] : whole.slice(top).map((row) => row.slice(whole[top].indexOf(at ?? -1)));
  const fits = (/** @type {Entry[]} */ row, /** @type {number} */ r) =>
    row.every(isCell) && row.length === part[0].length && row.length <= places[r]?.length;
  if (part.length > 0 && part.every(fits)) {
    const told = say("homework-paste.part", {
      rows: part.length,
      columns: part[0].length,
      name: task.name(at ?? 0),
    });
    return { cells: put(places, part), told };
  }
  throw new Refusal("", refusal(given, whole.length, whole[0].length));
}
