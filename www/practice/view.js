/** The band that asks questions, in the place of the caption and the controls. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { parseCost } from "../scenario/parse-cost.js";
import { plain, said, say } from "../words/index.js";

/** @import { Player } from "../player/player.js" */
/** @import { Exercise } from "./exercise.js" */
/** @import { Question } from "../questions/types.js" */

/** Starts an exercise. Its seed goes into the link, so that a class can share it. @param {Player} player */
function practise(player) {
  player.setView({ ...player.view, practice: 1 + Math.floor(Math.random() * 9999) }, true);
}

/** @param {Player} player */
export function practiseButton(player) {
  if (player.length < 2) return nothing;
  return html`<button title=${said("player.practise-hint")} @click=${() => practise(player)}>${said("player.practise")}</button>`;
}

/**
 * What the student has entered.
 * @param {Question} question @param {Element} band
 * @returns {number[] | undefined}
 */
function entered({ form }, band) {
  const text = band.querySelector("input")?.value ?? "";
  const numbers = form === "cell" ? (text.match(/\d+/g) ?? []).map(Number) : [parseCost(text)];
  return numbers.length === (form === "cell" ? 2 : 1) &&
    numbers.every((value) => typeof value === "number")
    ? numbers
    : undefined;
}

/** @param {Exercise} exercise @param {Question} question @param {Player} player */
function answerView(exercise, question, player) {
  const { form, choices = [] } = question;
  /** @param {Event} event */
  const check = (event) =>
    exercise.answer(
      entered(
        question,
        /** @type {Element} */ (/** @type {Element} */ (event.target).closest(".answer")),
      ),
    );
  if (form === "one")
    return choices.map(
      (text, k) =>
        html`<button @click=${() => exercise.answer([k])}>${plain(player.retell(text))}</button>`,
    );
  const field = html`<input class="medium" aria-label=${said("practice.answer")} aria-describedby="prompt" autocomplete="off" placeholder=${form === "cell" ? said("practice.row-column") : nothing} />`;
  /** @param {KeyboardEvent} event */
  const enter = (event) => {
    if (event.key !== "Enter") return;
    // Or the same press would go on to the button that gets the focus next.
    event.preventDefault();
    check(event);
  };
  return html`<span class="line" @keydown=${enter}>${field}</span><button class="primary" @click=${check}>${said("practice.check")}</button>`;
}

/** @param {Exercise} exercise */
function summary({ questions = [], attempts }) {
  if (questions.length === 0) return said("practice-summary.too-short");
  const clean = attempts.filter(
    ({ outcome, slips, isHinted }) => outcome === "solved" && slips === 0 && !isHinted,
  );
  const shown = attempts.filter(({ outcome }) => outcome === "shown").length;
  const weak = new Set(
    questions.filter((_, k) => !clean.includes(attempts[k])).map(({ topic }) => plain(topic)),
  );
  const advice =
    weak.size > 0
      ? say("practice-summary.revisit", { topics: [...weak] })
      : say("practice-summary.nothing");
  const total = questions.length;
  return said("practice-summary", {
    total,
    clean: clean.length,
    helped: total - clean.length - shown,
    shown,
    advice,
  });
}

/** @param {Player} player @param {Exercise} exercise */
export function exerciseView(player, exercise) {
  const { question, questions, index, feedback, isAsking } = exercise;
  const leave = html`<button @click=${() => player.setView({ ...player.view, practice: undefined }, true)}>${said("practice.leave")}</button>`;
  const words = !questions
    ? said("practice.picking")
    : question
      ? html`<span class="faint">${said("practice.place", { place: index + 1, total: questions.length })}</span> ${plain(player.retell(question.prompt))}`
      : summary(exercise);
  const actions = !questions
    ? nothing
    : !question
      ? html`<button class="primary" @click=${() => practise(player)}>${said("practice.again")}</button>`
      : isAsking
        ? html`${answerView(exercise, question, player)}<button @click=${() => exercise.hint()}>${said("practice.hint")}</button><button @click=${() => exercise.giveUp()}>${said("practice.show")}</button>`
        : html`<button class="primary" @click=${() => exercise.next()}>${said(index + 1 < questions.length ? "practice.next" : "practice.summary")}</button>`;
  return html`<div class="exercise" role="group" aria-label=${said("practice", { seed: exercise.seed })}>
    <p class="prompt" id="prompt" aria-live="polite">${words}</p>
    <div class="answer line">${keyed(`${exercise.seed} ${index} ${isAsking}`, actions)}${leave}</div>
    <p class="feedback ${feedback?.kind}" role="status">${plain(player.retell(feedback?.text ?? ""))}</p>
  </div>`;
}
