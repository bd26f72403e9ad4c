/** Tasks as Moodle XML: a category of cloze questions, from which a quiz can draw one for each student. */
import { layoutOf } from "../homework/layout.js";
import { digest } from "../homework/work.js";
import { said, say } from "../words/index.js";
import { escapeMarkup, xmlSafe } from "./svg.js";
import {
  keyMarkup,
  pairsMarkup,
  paragraphs,
  richMarkup,
  ruleMarkup,
  tableMarkup,
} from "./task-html.js";

/** @import { Task } from "../tasks/types.js" */
/** @import { Rich } from "../scene/types.js" */

/**
 * Moodle draws the fields itself, wide and with much padding, so only a style sheet can fit them to
 * the table. Where a site strips it, the table scrolls, and the boxes to tick stand in one column.
 */
const STYLE = `<style>
.editscope table{table-layout:fixed;width:100%;max-width:calc(3em + var(--columns) * 4.5em);min-width:calc(3em + var(--columns) * var(--least))}
.editscope tr>:first-child{width:3em}
.editscope th{overflow-wrap:anywhere}
.editscope td input{box-sizing:border-box;width:100%!important;min-width:0;margin:0!important;padding:2px 0!important;text-align:center}
.editscope .answer{display:grid;grid-template-columns:repeat(var(--columns),minmax(2.2em,4.5em));gap:0.3em 0}
.editscope .answer>div{display:flex!important;flex-direction:column;align-items:center;margin:0!important;padding:0!important}
.editscope .answer input{margin:0!important}
.editscope .answer label{margin:0!important;font-size:0.75em;text-align:center}
</style>`;

/** @param {string} content */
const text = (content) => `<text>${escapeMarkup(xmlSafe(content))}</text>`;

/** Keeps a table within the question's box. @param {string} markup @param {number} columns @param {number} digits the most in a cell */
const fitted = (markup, columns, digits) =>
  `<div class="editscope" style="overflow-x:auto;--columns:${columns};--least:${Math.max(2, 0.6 * digits + 0.5).toFixed(1)}em">${markup}</div>`;

/** The ways to write a number: with either decimal mark and either minus, and with or without idle zeros. @param {number} value @param {number} places the most in the table */
function spellings(value, places) {
  const least = String(value).split(".")[1]?.length ?? 0;
  const plain = Array.from({ length: places - least + 1 }, (_, k) => value.toFixed(least + k));
  const all = plain
    .flatMap((own) => [own, own.replace(/^(-?)0\./, "$1.")])
    .flatMap((own) => [own, own.replace(".", ",")])
    .flatMap((own) => [own, own.replace("-", "−")]);
  return [...new Set(all)];
}

/**
 * A field for each number. Moodle makes a field as wide as its longest answer, right or wrong, so
 * a wrong one brings each to the same width. Its numerical fields read a comma by the site's
 * language, so a table with decimals has text fields.
 * @param {Task} task @param {number[]} values
 */
function fields(task, values) {
  const places = Math.max(...values.map((value) => String(value).split(".")[1]?.length ?? 0));
  const answers = values.map((value) => spellings(value, places));
  const width = Math.max(...answers.flat().map(({ length }) => length));
  const field = (/** @type {number} */ at) => {
    const right = places > 0 ? answers[at] : [String(values[at])];
    const wrong = right.some(({ length }) => length === width) ? "" : `~${"9".repeat(width)}`;
    return `{1:${places > 0 ? "SHORTANSWER" : "NUMERICAL"}:=${right.join("~=")}${wrong}}`;
  };
  const digits = Math.max(...values.map((value) => String(value).length));
  return (
    paragraphs(places > 0 ? say("homework-sheet.decimals") : undefined) +
    fitted(tableMarkup(task, field), layoutOf(task).across.length, digits)
  );
}

/**
 * One field, with a box to tick for each cell. Wrong ticks cancel right ones, and Moodle gives no
 * less than 0 for the field. So to tick nothing earns nothing, and so does to tick everything.
 * @param {Task} task
 */
function boxes(task) {
  const { allows = () => true, solution, notes = [] } = task.pick;
  const { rows, across } = layoutOf(task);
  const asked = rows.map((cells) => cells.filter(allows)).filter(({ length }) => length > 0);
  const others = asked.flat().length - solution.length;
  const penalty = Math.ceil(100 / Math.min(solution.length, others));
  const choices = asked
    .flat()
    .map((at) => (solution.includes(at) ? "=" : `%-${penalty}%`) + richMarkup(task.name(at)));
  const table = tableMarkup(task, (_, note) => note);
  return (
    fitted(table, across.length, Math.max(...notes.map(({ length }) => length))) +
    paragraphs(say("homework-sheet.tick")) +
    fitted(`{${solution.length}:MULTIRESPONSE:${choices.join("~")}}`, asked[0].length, 0)
  );
}

/**
 * Only numbers and the names of cells stand inside the braces, so nothing there needs escaping.
 * A cloze cannot take any one of several paths, so it asks for none.
 * @param {Task} task
 */
function question(task) {
  const { fill, pick, givens } = task;
  const body = fill
    ? pairsMarkup(task) + paragraphs(fill.prompt) + fields(task, fill.values)
    : paragraphs(pick.prompt) + boxes(task) + ruleMarkup(task);
  return paragraphs(givens) + body + STYLE;
}

/** @param {Rich} title @param {{ seed?: number, task: Task }[]} versions */
export function toMoodle(title, versions) {
  const name = (/** @type {number | undefined} */ seed) =>
    seed === undefined
      ? said("homework.title", { lab: title })
      : said("homework-sheet.version", { title, seed });
  const questions = versions.map(({ seed, task }) => {
    const key = `<div style="overflow-x:auto">${keyMarkup(task)}</div>`;
    return `  <question type="cloze">
    <name>${text(name(seed))}</name>
    <questiontext format="html">${text(question(task))}</questiontext>
    <generalfeedback format="html">${text(key)}</generalfeedback>
  </question>
`;
  });
  // Moodle pools categories that have one name, so this one ends in a number that stands for its questions.
  const [{ seed, task }] = versions;
  const size = `${task.rowLabels.length - 1} × ${task.columnLabels.length - 1}`;
  const own = `${name(seed)} (${size}, ${digest(questions.join(""))})`;
  // A slash would part the category's path, unless it is doubled.
  const category = `$course$/top/editscope/${own.replaceAll("/", "//")}`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<quiz>
  <question type="category"><category>${text(category)}</category></question>
${questions.join("")}</quiz>
`;
}
