/** The front door: what edit distance is, a table that follows the reader's typing, and the ways on. */
import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import { FAMILIES, labNamed } from "../labs/index.js";
import { textOf } from "../player/tools.js";
import { richHtml } from "../render/svg.js";
import { claim } from "../state/own.js";
import { language, plain, said, say } from "../words/index.js";
import { FirstPicture } from "./first-picture.js";
import { translationNotice } from "./languages.js";
import { link } from "./menu.js";
import { paintThumbnail } from "./thumbnails.js";

/** @import { Scenario } from "../engine/wasm.js" */
/** @import { Lab } from "../labs/types.js" */
/** @import { Theme } from "../scene/palette.js" */
/** @import { Rich } from "../words/types.js" */
/** @import { Ways } from "./menu.js" */

const EXAMPLE = { a: "kitten", b: "sitting" };
/** Longer words would turn the table into a heat map, which explains nothing at first sight. */
const LONGEST = 16;

export class Door {
  #store;
  #share;
  #opening;

  /** @param {import("../state/store.js").Store} store @param {() => void} share opens the table in Share @param {() => void} redraw */
  constructor(store, share, redraw) {
    this.#opening = new FirstPicture(redraw);
    this.#store = store;
    this.#share = share;
  }

  /** The reader's own strings, if they are short words. */
  get #words() {
    const { a, b, units } = this.#store.state.own;
    const words = { a: String(a?.value), b: String(b?.value) };
    const fits = a && !units?.value && Math.max(words.a.length, words.b.length) <= LONGEST;
    return fits ? words : EXAMPLE;
  }

  /** Strings too long for the door stay one press of Back away when words replace them. */
  get #hidesOwn() {
    return this.#words === EXAMPLE && "a" in this.#store.state.own;
  }

  /** Makes the words on show the reader's own. @param {Scenario} [typed] */
  #claim(typed) {
    const words = { ...this.#words, ...typed };
    const own = claim(this.#store.state.own, labNamed("table"), words, "reader", ["a", "b"]);
    this.#store.change({ own }, { fresh: this.#hidesOwn });
  }

  /** @param {"a" | "b"} name @param {Rich} label */
  #field(name, label) {
    /** @param {Event} event */
    const type = (event) => this.#claim({ [name]: textOf(event) });
    return html`<label><span>${plain(label)}</span><input dir="auto" maxlength=${LONGEST} autocapitalize="off" autocomplete="off" spellcheck="false" .value=${this.#words[name]} @input=${type} /></label>`;
  }

  /** @param {Ways} ways @param {Theme} theme */
  view(ways, theme) {
    const share = () => {
      this.#claim();
      this.#share();
    };
    /** @param {Rich} name @param {Rich} more */
    const way = (name, more) => html`<b>${plain(name)} →</b><span>${plain(more)}</span>`;
    return html`${translationNotice()}<div class="door">
      <div class="welcome">
        <h1 tabindex="-1">${said("door.title")}</h1>
        <p>${richHtml(say("door.what"))}</p>
        <p class="faint">${said(this.#hidesOwn ? "door.longer" : "door.try")}</p>
        <div class="pair">${this.#field("a", say("door.from"))}${this.#field("b", say("door.to"))}</div>
      </div>
      ${this.#opening.view(this.#words, theme)}
      <ul class="ways" aria-label=${said("door.ways")}>
        <li>${link(ways, ways.lessonLink(), way(say("door.learn"), say("door.learn-more")))}</li>
        <li>${link(ways, ways.linkTo(labNamed("dynamic")), way(say("door.step"), say("door.step-more")))}</li>
        <li><button @click=${share}>${way(say("door.slide"), say("door.slide-more"))}</button></li>
      </ul>
    </div>
    <section class="gallery"><h2>${said("door.labs")}</h2>${FAMILIES.map(
      ({ title, labs }) =>
        html`<div><h3>${plain(title)}</h3><ul>${labs.map((lab) => html`<li>${link(ways, ways.linkTo(lab), card(lab, theme))}</li>`)}</ul></div>`,
    )}</section>`;
  }
}

/** @param {Lab} lab @param {Theme} theme */
function card(lab, theme) {
  const lang = language();
  return html`<canvas aria-hidden="true" ${ref((canvas) => paintThumbnail(canvas, lab, theme, lang))}></canvas>
    <b>${plain(lab.title)}</b>${lab.about ? html`<span>${plain(lab.about.question)}</span>` : nothing}`;
}
