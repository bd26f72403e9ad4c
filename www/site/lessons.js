/** The lessons: text beside live figures, which the text drives. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ref } from "lit/directives/ref.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { labNamed } from "../labs/index.js";
import { parseField, SCENARIO_FIELDS } from "../scenario/fields.js";
import { said } from "../words/index.js";
import { lessons, translationNotice } from "./languages.js";
import { withLook } from "./links.js";

/** @import { EditScope } from "../element/edit-scope.js" */

/** Shows a cue in its section's figure: the figure's own scenario, with the cue's fields over it. @param {Event} event */
async function cue(event) {
  const link = /** @type {Element} */ (event.target).closest("[data-cue]");
  const figure = /** @type {EditScope | null | undefined} */ (
    link?.closest("section")?.querySelector("edit-scope")
  );
  if (!link || !figure || (event instanceof KeyboardEvent && !["Enter", " "].includes(event.key)))
    return;
  event.preventDefault();
  const parameters = new URLSearchParams(link.getAttribute("data-cue") ?? "");
  if (parameters.get("step") === "end") parameters.set("step", String(2 ** 31));
  const texts = SCENARIO_FIELDS.map((name) => [
    name,
    parameters.get(name) ?? figure.getAttribute(name),
  ]);
  figure.scenario = Object.fromEntries(
    texts.flatMap(([name, text]) =>
      name && text !== null ? [[name, parseField(name, text)]] : [],
    ),
  );
  for (const other of link.closest("section")?.querySelectorAll("[data-cue]") ?? [])
    other.classList.toggle("shown", other === link);
  figure.scrollIntoView({ block: "nearest" });
  // Where both do not fit, the reader keeps the sentence.
  link.scrollIntoView({ block: "nearest" });
  await figure.ready;
  if (parameters.has("play")) figure.play();
}

/** A change of language draws the text afresh, and must not close the answers. @param {Element | undefined} article */
function keepAnswers(article) {
  const answers = () => [...(article?.querySelectorAll("details") ?? [])];
  const open = answers().map((answer) => answer.open);
  queueMicrotask(() => {
    for (const [k, answer] of answers().entries()) answer.open ||= open[k];
  });
}

/** @param {string} name @param {import("./menu.js").Ways} ways @param {import("../scenario/view.js").View} view */
export function lessonView(name, ways, view) {
  /** The lesson's links are the site's own, so their examples do not replace the reader's strings. @param {MouseEvent} event */
  const follow = (event) => {
    const fragment = /** @type {Element} */ (event.target)
      .closest('a[href^="#"]')
      ?.getAttribute("href");
    if (!fragment || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey)
      return;
    event.preventDefault();
    ways.go(withLook(fragment, view));
  };
  const all = lessons();
  const linked = (/** @type {string} */ text) =>
    text.replace(/(?<=href=")#[^"]*/g, (fragment) => withLook(fragment, { lang: view.lang }));
  const index = all.findIndex((lesson) => lesson.name === name);
  const next = all[index + 1];
  const sections = all[index].sections.map(
    ({
      html: text,
      figure,
    }) => html`<section><div class="text" lang=${all[index].lang}>${unsafeHTML(linked(text))}</div>
      ${figure ? html`<div class="figure">${unsafeHTML(figure)}</div>` : nothing}</section>`,
  );
  return html`<nav class="contents" @click=${follow} aria-label=${said("site.lessons")}><ol>${all.map(
    (lesson, k) =>
      html`<li><a href=${ways.lessonLink(lesson.name)} aria-current=${k === index ? "page" : nothing} title=${lesson.title}>${k + 1}. ${lesson.shortTitle}</a></li>`,
  )}</ol></nav>${translationNotice()}
    ${keyed(
      name,
      html`<article tabindex="-1" ${ref((article) => keepAnswers(article))} @click=${(/** @type {MouseEvent} */ event) => [cue(event), follow(event)]} @keydown=${cue}>${sections}
      <p class="onward">${next ? html`${said("lessons.next")} <a href=${ways.lessonLink(next.name)}>${next.title}</a>` : html`${said("lessons.over")} <a href=${ways.linkTo(labNamed("experiments"))}>${said("lessons.experiments")}</a>`}</p>
    </article>`,
    )}`;
}
