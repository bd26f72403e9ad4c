/** Tasks as Moodle XML: a category of cloze questions, from which a quiz can draw one for each student. */
import { said, say } from "../words/index.js";
import { escapeMarkup, xmlSafe } from "./svg.js";
import { keyMarkup, pairsMarkup, paragraphs, tableMarkup } from "./task-html.js";

/** @import { Task } from "../tasks/types.js" */
/** @import { Rich } from "../scene/types.js" */

/** @param {string} content */
const text = (content) => `<text>${escapeMarkup(xmlSafe(content))}</text>`;

/**
 * A field for each cell. Only numbers and two fixed signs stand inside the braces, so nothing there
 * needs escaping. A cloze cannot take any one of several paths, so it asks for none.
 * @param {Task} task
 */
function question(task) {
  const { fill, pick, givens, rowLabels, columnLabels } = task;
  if (fill)
    return (
      paragraphs(givens) +
      pairsMarkup(task) +
      paragraphs(fill.prompt) +
      tableMarkup(task, (at) => `{1:NUMERICAL:=${fill.values[at]}}`)
    );
  const { allows = () => true, solution } = pick;
  const asked = [...Array(rowLabels.length * columnLabels.length).keys()].filter(allows);
  // The cells to mark weigh about as much as all the others, or marking none would earn most of the marks.
  const weight = Math.max(1, Math.round(asked.length / solution.length - 1));
  const field = (/** @type {number} */ at) =>
    solution.includes(at) ? `{${weight}:MULTICHOICE:○~=●}` : "{1:MULTICHOICE:=○~●}";
  const table = tableMarkup(task, (at, note) =>
    allows(at) ? `${note || "&#160;"}<br>${field(at)}` : note,
  );
  return (
    paragraphs(givens, pick.prompt, say("homework-sheet.choose", { marked: "●", unmarked: "○" })) +
    table
  );
}

/** @param {Rich} title @param {{ seed?: number, task: Task }[]} versions */
export function toMoodle(title, versions) {
  const name = (/** @type {number | undefined} */ seed) =>
    seed === undefined
      ? said("homework.title", { lab: title })
      : said("homework-sheet.version", { title, seed });
  // A slash would part the category's path, unless it is doubled.
  const category = `$course$/top/editscope/${name(versions[0].seed).replaceAll("/", "//")}`;
  const questions = versions.map(({ seed, task }) => {
    return `  <question type="cloze">
    <name>${text(name(seed))}</name>
    <questiontext format="html">${text(question(task))}</questiontext>
    <generalfeedback format="html">${text(keyMarkup(task))}</generalfeedback>
  </question>
`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<quiz>
  <question type="category"><category>${text(category)}</category></question>
${questions.join("")}</quiz>
`;
}
