/** Text and tables as plain HTML, for a worksheet or a Moodle question. */
import { layoutOf } from "../homework/layout.js";
import { number, runs, say } from "../words/index.js";
import { xmlSafe } from "./svg.js";

/** @import { Task } from "../tasks/types.js" */
/** @import { Rich } from "../scene/types.js" */

const TAGS = { bold: "b", italic: "i", sub: "sub", sup: "sup" };
const LINE =
  "background-image:linear-gradient(to top right,transparent 47%,#999 50%,transparent 53%)";

/**
 * Text that stays text in Moodle too, which looks for its own syntax in the HTML's source:
 * `{1:NUMERICAL:…}`, `{#1}`, `$$`, `\(`, `[[` and `@@PLUGINFILE@@`.
 * @param {string} text
 */
const inert = (text) =>
  xmlSafe(text).replace(/[&<>"'{}$\\[\]@]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** @param {Rich} text */
export function richMarkup(text) {
  const parts = runs(text).map(({ text, style }) => {
    const tag = Reflect.get(TAGS, style ?? "");
    return tag ? `<${tag}>${inert(text)}</${tag}>` : inert(text);
  });
  return parts.join("");
}

/** @param {(Rich | undefined)[]} parts */
export const paragraphs = (...parts) =>
  parts.map((part) => (part ? `<p>${richMarkup(part)}</p>` : "")).join("");

/**
 * The styles are inline, since a question has no style sheet.
 * @param {import("../homework/layout.js").Labelled & Partial<Task>} task
 * @param {(at: number, note: string) => string} content a cell's markup, given that of what the task shows in it
 */
export function tableMarkup(task, content) {
  const { down, across, rows } = layoutOf(task);
  const { notes, given = [], isOnLine } = task.pick ?? {};
  /** @param {import("../homework/layout.js").Heading} heading @param {string} scope */
  const heading = ({ text, index }, scope) =>
    `<th scope="${scope}" style="padding:2px 6px;text-align:center"><small style="font-weight:normal">${index}</small>${scope === "col" ? "<br>" : "&#8194;"}<bdi>${inert(text)}</bdi></th>`;
  const cell = (/** @type {number} */ at) =>
    `<td style="padding:2px;border:1px solid #777;text-align:center${given.includes(at) ? ";background:#ddd" : isOnLine?.(at) ? `;${LINE}` : ""}">${content(at, inert(notes?.[at].replace("·", "•") ?? ""))}</td>`;
  const body = rows.map(
    (cells, r) => `<tr>${heading(down[r], "row")}${cells.map(cell).join("")}</tr>`,
  );
  return `<table style="border-collapse:collapse"><tr><td></td>${across.map((own) => heading(own, "col")).join("")}</tr>${body.join("")}</table>`;
}

/** The table filled in, with a ring round each cell that is to be marked. @param {Task} task */
function answerMarkup(task) {
  const ring = "display:inline-block;min-width:1.5em;border:2px solid;border-radius:0.75em";
  return tableMarkup(task, (at, note) => {
    const text = task.fill ? number(task.fill.values[at]) : note;
    return task.pick.solution.includes(at) ? `<b style="${ring}">${text || "&#160;"}</b>` : text;
  });
}

/** @param {Task} task */
export const keyMarkup = (task) =>
  paragraphs(say(task.fill ? "homework-sheet.path-key" : "homework-sheet.cells-key")) +
  answerMarkup(task);

/** The rule and its worked case, if the task gives them. @param {Task} task */
export function ruleMarkup({ pick: { rule }, worked }) {
  if (!rule) return "";
  const items = (/** @type {Rich[]} */ parts) =>
    parts.map((part) => `<li>${richMarkup(part)}</li>`).join("");
  const example = worked
    ? `<div class="worked">${paragraphs(say("homework-worked"))}${answerMarkup(worked.task)}<ul>${items(worked.steps)}</ul></div>`
    : "";
  return `<div class="rule"><p><b>${richMarkup(say("homework-rule"))}</b></p><ol>${items(rule)}</ol>${example}</div>`;
}

/** What pairs of symbols score, if the task gives that. @param {Task} task */
export function pairsMarkup({ pairs }) {
  if (!pairs) return "";
  const entry = (/** @type {string} */ text, /** @type {boolean} */ isHeading) => {
    const tag = isHeading && text ? "th" : "td";
    return `<${tag} style="height:auto;padding:0 6px;text-align:right">${inert(text)}</${tag}>`;
  };
  const rows = pairs.map(
    (row, r) => `<tr>${row.map((text, c) => entry(text, r * c === 0)).join("")}</tr>`,
  );
  return `${paragraphs(say("homework-table.pairs"))}<table>${rows.join("")}</table>`;
}
