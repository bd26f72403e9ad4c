/** The site's menu: one list of every lab, and links in its place where a wide page has no lab to show. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { FAMILIES, PARTS } from "../labs/index.js";
import { openByKey, textOf } from "../player/tools.js";
import { plain, said } from "../words/index.js";

/** @import { Lab } from "../labs/types.js" */

/**
 * @typedef {object} Ways
 * @property {(lab?: Lab) => string} linkTo the fragment of a lab, or of the front door
 * @property {(name?: string) => string} lessonLink the fragment of a lesson, by default the first
 * @property {(fragment: string) => void} go
 */

/** @param {Ways} ways @param {string} fragment @param {unknown} content @param {boolean} [isCurrent] */
export function link({ go }, fragment, content, isCurrent) {
  /** @param {MouseEvent} event */
  const follow = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(fragment);
  };
  return html`<a href=${fragment} aria-current=${isCurrent ? "page" : nothing} @click=${follow}>${content}</a>`;
}

/** @param {Ways} ways @param {Lab | "door" | "lesson" | undefined} current */
export function menuView(ways, current) {
  const lessons = ways.lessonLink();
  /** @param {import("../labs/types.js").Family} family */
  const familyView = ({ title, labs }) =>
    html`<li>${link(ways, ways.linkTo(labs[0]), plain(title))}</li>`;
  const families = PARTS.map(({ title, families }) =>
    title
      ? html`<li class="part"><small>${plain(title)}</small><ul>${families.map(familyView)}</ul></li>`
      : families.map(familyView),
  );
  /** @param {string} fragment @param {string} text @param {boolean} isCurrent */
  const option = (fragment, text, isCurrent) =>
    html`<option value=${fragment} .selected=${live(isCurrent)}>${text}</option>`;
  const groups = FAMILIES.map(
    ({ title, labs }) =>
      html`<optgroup label=${plain(title)}>${labs.map((lab) => option(ways.linkTo(lab), plain(lab.title), lab === current))}</optgroup>`,
  );
  return html`<nav aria-label=${said("site.menu")}>
    <ul><li>${link(ways, lessons, said("site.lessons"), current === "lesson")}</li>${families}</ul>
    <select aria-label=${said("site.go-to")} @keydown=${openByKey} @change=${(/** @type {Event} */ event) => ways.go(textOf(event))}>
      ${option(ways.linkTo(), said("site.home"), current === "door")}${option(lessons, said("site.lessons"), current === "lesson")}${groups}
    </select>
  </nav>`;
}
