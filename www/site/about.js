/** A lab's introduction: the question that it answers, what to watch, its source and its lesson. */
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { richHtml } from "../render/svg.js";
import { said } from "../words/index.js";
import { isTranslated, translationNotice } from "./languages.js";

/** @param {string} [where] */
const translationLabel = (where) =>
  html`<details class=${where ?? nothing}><summary>${said("translation.label")}</summary><div>${translationNotice()}</div></details>`;

/** A homework brings its own instructions, so all that it keeps is who translated them. */
export const translatedView = () =>
  isTranslated()
    ? html`<section class="about" aria-label=${said("about.name")}><p></p>${translationLabel()}</section>`
    : nothing;

/** @param {import("../labs/types.js").Lab | undefined} lab @param {import("./menu.js").Ways} ways */
export function aboutView(lab, ways) {
  if (!lab?.about) return nothing;
  const { question, watch, paper, lesson } = lab.about;
  const toLesson = lesson
    ? html`<a href=${ways.lessonLink(lesson)}>${said("about.lesson")}</a>`
    : nothing;
  const more = html`<details><summary>${said("about.more")}</summary>
    <div><p>${richHtml(watch)} <span class="phone">${toLesson}</span></p>${paper ? html`<p>${richHtml(paper)}</p>` : nothing}${isTranslated() ? html`<div class="phone">${translationNotice()}</div>` : nothing}</div>
  </details>`;
  const translated = isTranslated() ? translationLabel("wide") : nothing;
  return html`<section class="about" aria-label=${said("about.name")}>
    <p>${richHtml(question)}</p>
    <span class="wide">${toLesson}</span>${keyed(lab.name, more)}${translated}
  </section>`;
}
