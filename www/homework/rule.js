/** A task's rule on screen, and the small case that is worked by it. */
import { html, nothing } from "lit";
import { richHtml } from "../render/svg.js";
import { said, say } from "../words/index.js";
import { layoutOf } from "./layout.js";

/** @import { Rich } from "../scene/types.js" */
/** @import { Task } from "../tasks/types.js" */

/** @param {Rich[]} parts */
const items = (parts) => parts.map((part) => html`<li>${richHtml(part)}</li>`);

/** A task's table with its answer marked, drawn like the student's own. @param {Task} task */
function answerView(task) {
  const { down, across, rows } = layoutOf(task);
  const { notes = [], given = [], solution, isOnLine } = task.pick;
  /** @param {import("./layout.js").Heading} heading @param {string} scope */
  const heading = ({ text, index }, scope) =>
    html`<th scope=${scope}><small>${index}</small>${text}</th>`;
  const cell = (/** @type {number} */ at) => {
    const classes = [
      solution.includes(at) && "ringed",
      given.includes(at) && "given",
      isOnLine?.(at) && "on-line",
      notes[at] === "·" && "match",
    ];
    return html`<td class=${classes.filter(Boolean).join(" ")}><span>${notes[at]}</span></td>`;
  };
  const sizes = `--columns:${across.length};--rows:${down.length};--digits:1;--margin:1`;
  return html`<div class="cells" .style=${sizes}><table>
    <tr><td></td>${across.map((own) => heading(own, "col"))}</tr>
    ${rows.map((cells, r) => html`<tr>${heading(down[r], "row")}${cells.map(cell)}</tr>`)}
  </table></div>`;
}

/** @param {Task} task */
export function ruleView({ pick: { rule }, worked }) {
  if (!rule) return nothing;
  const example = worked
    ? html`<div class="worked"><p>${richHtml(say("homework-worked"))}</p>${answerView(worked.task)}<ul>${items(worked.steps)}</ul></div>`
    : nothing;
  return html`<div class="rule"><div><p><b>${said("homework-rule")}</b></p><ol>${items(rule)}</ol></div>${example}</div>`;
}
