/** Cuts a printed table into rows of entries: a spreadsheet's, a program's, or one typed by hand. */
import { Refusal } from "../engine/refusal.js";
import { numberIn } from "../tasks/entry.js";
import { say } from "../words/index.js";

/**
 * @typedef {object} Entry
 * @property {string} text
 * @property {number} [value] if it is a number
 * @property {boolean} isBlank it is empty, or is what a program prints for no value
 * @typedef {{ line: number, entries: Entry[] }} Row
 */

const LONGEST_TEXT = 30_000;
const BLANK = /^(|[-._?·]|none|null|nil|nan|n\/?a|undefined|[-+]?(inf|infinity|∞))$/i;
/** A line that is drawn between rows, as in Markdown, or by `tabulate`. */
const RULE = /^(?=.*[-=_─━═]{2})[-=_+|:\s─-╿]+$/;
/** A list that holds no other. */
const LIST = /[[{(]([^[\]{}()]*)[\]})]/g;

/** @param {string} given @returns {Entry} */
function entryOf(given) {
  const text = given
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2")
    .trim();
  const value = numberIn(text);
  return { text, value, isBlank: value === undefined && BLANK.test(text) };
}

/** What parts the entries of these lines. White space, if nothing else does. @param {string[]} lines */
function separatorOf(lines) {
  const numeric = lines.filter((line) => /\d/.test(line));
  const isUsual = (/** @type {RegExp} */ mark) =>
    2 * numeric.filter((line) => mark.test(line)).length > numeric.length;
  // Only a mark that stands between each two entries counts: one bar may just set off the headings.
  const areSpaced = isUsual(/(^|[\s|│])[-−]?[\d.,]*\d\.? +[-−]?\d/);
  if (areSpaced) return undefined;
  return [/\t/, /[|│┃║]/, /&/, /;/, /,(?=(?:[^"]*"[^"]*")*[^"]*$)/].find(isUsual);
}

/** @param {string} line @param {RegExp | undefined} separator */
function entriesOf(line, separator) {
  if (separator) return line.split(separator).map(entryOf);
  return line
    .split(/[\s|│┃║]+/)
    .filter(Boolean)
    .map((text) => entryOf(text.replace(/[,;:]$/, "")));
}

/** A lone list is one row, or a table as MATLAB writes it. @param {string} text */
function unbracketed(text) {
  return /^\s*[[{(]([^[{(]*)[\]})];?\s*$/.exec(text)?.[1].replace(/; *\n?/g, "\n") ?? text;
}

/** @param {string} given @returns {Row[]} */
export function rowsOf(given) {
  if (given.length > LONGEST_TEXT)
    throw new Refusal("", say("error-bad-paste.long", { most: LONGEST_TEXT }), "limit");
  const text = given
    .replace(/\r\n?/g, "\n")
    .replace(/[\ufeff\u200b-\u200f]/g, "")
    .replace(/[^\S\t\n]/g, " ")
    // A cell may be printed with its arrow, or with a star for the path.
    .replace(/[←-↙⬅-⬇*]/g, "")
    // NumPy's shapes and scalars, R's headings, and LaTeX's ends of rows.
    .replace(/\bshape=\([\d, ]*\)/g, "")
    .replace(/\b(?:np|numpy)\.\w+\(([^()[\]]*)\)/g, "$1")
    .replace(/\[,\d+\]|\[\d+,\]/g, "#")
    .replace(/\\\\|\\hline|\$/g, "");
  if (/\d[\s,\]]+(\.\.\.|…)[\s,[]+[-−]?\d/.test(text))
    throw new Refusal("", say("error-bad-paste.shortened"));
  const lists = [...text.matchAll(LIST)].filter(([, inside]) =>
    /[\d,].*[\s,]|[\s,].*\d/s.test(inside.trim()),
  );
  const lineAt = (/** @type {number} */ index) => text.slice(0, index).split("\n").length;
  // NumPy breaks a long row over lines, so where there are lists, they are the rows.
  const lines =
    lists.length > 1
      ? lists.map((list) => ({
          line: lineAt(list.index),
          text: list[1].replace(/\s+/g, " ").replace(/,\s*$/, ""),
        }))
      : unbracketed(text)
          .split("\n")
          .map((text, k) => ({ line: k + 1, text }));
  const kept = lines.filter(({ text }) => /[^ ]/.test(text) && !RULE.test(text));
  const separator = separatorOf(kept.map(({ text }) => text));
  return kept.map(({ line, text }) => ({ line, entries: entriesOf(text, separator) }));
}
