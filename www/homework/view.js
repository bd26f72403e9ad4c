/** A homework on screen, in the place of the lab's panels: the task, its table, and the marks. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { complaint } from "../engine/refusal.js";
import { richHtml } from "../render/svg.js";
import { language, plain, said, say } from "../words/index.js";
import { amountOf } from "./copy.js";
import { gridView } from "./grid.js";
import { anySeed } from "./homework.js";
import { taskOf } from "./instance.js";
import { ruleView } from "./rule.js";

/** @import { Player } from "../player/player.js" */
/** @import { Homework } from "./homework.js" */
/** @import { Mistake, Task, Verdict } from "../tasks/types.js" */

/** The strings on show if they make a homework, and otherwise a seed. @param {Player} player */
function firstSource({ scenario, view }) {
  try {
    taskOf(scenario, view);
    return "given";
  } catch {
    return anySeed();
  }
}

/** The way in, beside the player's controls or, on a phone, among the tools. @param {Player} player */
export function homeworkButton(player) {
  if (!player.lab?.homework) return nothing;
  const start = () => player.setView({ ...player.view, homework: firstSource(player) }, true);
  return html`<button class="to-homework" title=${said("homework.hint")} @click=${start}>${said("homework")}</button>`;
}

/** @param {Homework} homework */
function stepsView(homework) {
  const step = (/** @type {boolean} */ isPicking, /** @type {string} */ name) =>
    html`<button aria-pressed=${homework.isPicking === isPicking} @click=${() => turnTo(homework, isPicking)}>${name}</button>`;
  return html`<div class="steps" role="group" aria-label=${said("homework.steps")}>${step(false, said("homework.fill"))}${step(true, said("homework.trace"))}</div>`;
}

/** @param {Homework} homework @param {boolean} isPicking @param {number} [cursor] */
function turnTo(homework, isPicking, cursor) {
  homework.show({ isPicking, cursor, wantsFocus: ".cursor" });
}

/** Not a form: a sandboxed frame may not submit one. @param {Homework} homework @param {NonNullable<Homework["box"]>} box */
function boxView(homework, box) {
  const keep = (/** @type {Event} */ event) => {
    box.text = /** @type {HTMLTextAreaElement} */ (event.target).value;
  };
  return html`<div class="box">
    <label for="homework-box">${said("homework-paste")}</label>
    <textarea id="homework-box" rows="6" wrap="off" spellcheck="false" autocapitalize="off" .value=${live(box.text)} @input=${keep}></textarea>
    ${box.problem ? html`<p class="problem" role="alert">${richHtml(box.problem)}</p>` : nothing}
    <div class="line">
      <button @click=${() => homework.paste(box.text)}>${said("homework-paste.read")}</button>
      <button @click=${() => homework.show({ box: undefined, wantsFocus: ".check" })}>${said("homework-paste.cancel")}</button>
    </div>
  </div>`;
}

/** Where the work is kept, and whether it counts. @param {Homework} homework */
function standingView({ keeper, checked, work }) {
  const standing = keeper?.standing;
  const isSafe = standing === "recorded" || standing === "sent";
  const isWarning = standing === "failed" || standing === "review" || standing === "preview";
  const parts = [
    ...(standing ? [say("homework-standing", { standing })] : []),
    ...(isSafe && checked && checked.work !== work ? [say("homework-standing.other")] : []),
    ...(keeper?.isUnstored && !isSafe ? [say("homework.unkept")] : []),
    ...(standing === "failed" && !keeper?.isUnstored ? [say("homework-standing.kept")] : []),
  ];
  if (parts.length === 0) return nothing;
  return html`<p class="standing ${isWarning ? "is-slip" : "faint"}">${said("sentences", { parts })}</p>`;
}

/** Work in the browser that is not known to belong here. @param {Homework} homework */
function offerView(homework) {
  const copy = homework.keeper?.offer?.copy;
  if (!copy) return nothing;
  const date = new Date(copy.at);
  const time = date.toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" });
  const when = html`<time datetime=${date.toISOString()}>${said("homework-found.time", { time })}</time>`;
  const parts = [
    say(homework.keeper?.user === undefined ? "homework-found" : "homework-found.own"),
    say("homework-found.amount", amountOf(copy)),
    ...(copy.seed === homework.seed ? [] : [say("homework-found.strings")]),
  ];
  return html`<div class="found" role="status"><p>${said("sentences", { parts })}</p>
    <div class="line">
      <button @click=${() => homework.accept()}>${said("homework-found.accept")}</button>
      <button @click=${() => homework.decline()}>${said("homework-found.decline")}</button>
      ${copy.at > 0 ? when : nothing}
    </div>
  </div>`;
}

/** @param {Homework} homework */
function marksView(homework) {
  const { checked, work } = homework;
  if (!checked) return standingView(homework);
  const { marks, mistake } = checked;
  // Only work that is all right shows 100.
  const percent = marks.score > 0.9999 ? 100 : Math.min(99, Math.round(100 * marks.score));
  const keys = /** @type {Verdict[]} */ (["wrong", "follows", "blank"]).map((verdict) => {
    const count = marks.cells.filter((own) => own === verdict).length;
    return count > 0
      ? html`<li><span class="sample ${verdict}"></span>${said("homework-marks.count", { verdict, count })}</li>`
      : nothing;
  });
  const [count, slip, verdict] = [marks.remarks[0], marks.remarks[1], marks.verdict].map(
    (remark) =>
      remark ? html`<p class="is-${remark.tone}">${richHtml(remark.text)}</p>` : nothing,
  );
  const explained = mistake ? mistakeView(homework, mistake) : nothing;
  return html`<p class="score"><b>${said("homework-marks", { percent })}</b>${checked.work === work ? nothing : html` <span class="faint">${said("homework-marks.stale")}</span>`}</p>
    ${standingView(homework)}${count}${marks.cells.some((own) => own !== "right") ? html`<ul class="key">${keys}</ul>` : nothing}${slip}
    ${mistake?.isPick ? [verdict, explained] : [explained, verdict]}`;
}

/** @param {Homework} homework @param {Mistake} mistake */
function mistakeView(homework, { at, isPick, text, candidates = [] }) {
  const items = candidates.map(
    ({ text, isBest }) => html`<li class=${isBest ? "best" : nothing}>${richHtml(text)}</li>`,
  );
  return html`<div class="mistake"><p>${richHtml(text)}</p>${items.length > 0 ? html`<ul>${items}</ul>` : nothing}
    <button @click=${() => turnTo(homework, isPick, at)}>${said("homework-mistake.go")}</button></div>`;
}

/** @param {string[][]} pairs */
function pairsView([[, ...across], ...rows]) {
  return html`<div class="pairs" role="group" tabindex="0" aria-label=${said("homework-table.pairs")}><table><caption>${said("homework-table.pairs")}</caption>
    <tr><td></td>${across.map((text) => html`<th scope="col">${text}</th>`)}</tr>
    ${rows.map(([symbol, ...scores]) => html`<tr><th scope="row">${symbol}</th>${scores.map((text) => html`<td>${text}</td>`)}</tr>`)}
  </table></div>`;
}

/** @param {Homework} homework @param {Task} task */
function taskView(homework, task) {
  const { isPicking, notice, box, work } = homework;
  const { fill, pick } = task;
  const openBox = () => homework.show({ box: box ?? { text: "" }, wantsFocus: "textarea" });
  return html`${offerView(homework)}<p class="givens">${richHtml(task.givens)}</p>
    <div class="desk">
      ${fill ? stepsView(homework) : nothing}
      <p class="ask" id="homework-prompt">${richHtml(fill && !isPicking ? fill.prompt : pick.prompt)}</p>
      ${gridView(homework, task)}
      <div class="side">
        ${pick.restate ? html`<p>${richHtml(pick.restate(work.picks))}</p>` : nothing}
        <div class="line">
          <button class="primary check" @click=${() => homework.check()}>${said("homework.check")}</button>
          ${fill && !isPicking ? html`<button @click=${() => turnTo(homework, true)}>${said("homework.next")}</button><button @click=${openBox}>${said("homework.paste")}</button>` : nothing}
          <button @click=${() => homework.clear()}>${said("homework.clear")}</button>
        </div>
        ${box ? boxView(homework, box) : nothing}
        <div class="marks" role="status">
          ${notice ? html`<p class="told">${richHtml(notice.text)} <button @click=${() => homework.undo()}>${said("homework.undo")}</button></p>` : nothing}
          ${marksView(homework)}
        </div>
        ${task.pairs ? pairsView(task.pairs) : nothing}
        ${homework.checked || box ? nothing : html`<p class="keys faint">${said(isPicking ? "homework.pick-keys" : "homework.fill-keys")}</p>`}
      </div>
    </div>${ruleView(task)}`;
}

/** @param {Player} player @param {Homework} homework @param {boolean} isFree the reader may leave it, or take other strings */
export function homeworkView(player, homework, isFree) {
  const { task, error } = homework;
  const set = (/** @type {import("../scenario/view.js").View} */ change) =>
    player.setView({ ...player.view, ...change }, true);
  const leave = (/** @type {Event} */ event) => {
    // The button is about to go, and the keys should stay with the figure.
    /** @type {HTMLElement} */ (/** @type {Element} */ (event.target).closest(".frame")).focus();
    set({ homework: undefined, lengths: undefined });
  };
  const ways = html`<div class="line">
    ${player.lab?.homework ? html`<button @click=${() => set({ homework: anySeed() })}>${said("homework.other")}</button>` : nothing}
    <button @click=${leave}>${said("homework.leave")}</button></div>`;
  const title = say("homework.title", { lab: player.lab?.title ?? "" });
  return html`<div class="homework" role="group" aria-label=${plain(title)}>
    <div class="top"><p class="heading">${richHtml(title)}</p>${isFree ? ways : nothing}</div>
    ${error ? html`<p class="problem" role="alert">${richHtml(complaint(error))}</p>` : task ? taskView(homework, task) : html`<p class="faint">${said("homework.opening")}</p>`}
  </div>`;
}

/** Moves the focus, and the scroll, as the last action asked. @param {Homework} homework @param {ParentNode} root */
export function homeworkDrawn(homework, root) {
  const element = root.querySelector(".homework");
  if (element) homework.keeper?.courier?.fit(element);
  if (!homework.task) return;
  const { wantsFocus, wantsMarks } = homework;
  homework.wantsFocus = undefined;
  homework.wantsMarks = false;
  if (wantsFocus)
    /** @type {HTMLElement | null} */ (root.querySelector(`.homework ${wantsFocus}`))?.focus();
  if (wantsMarks) root.querySelector(".homework .marks")?.scrollIntoView({ block: "nearest" });
}
