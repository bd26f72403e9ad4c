/** Picks records, and ranges of them, from a file that holds several. */
import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import { select, textOf } from "../player/tools.js";
import { count, plain, said, say } from "../words/index.js";

/** @import { Entry } from "./source.js" */

/** A record's index, or −1 to keep the string as it is, and a range as typed. @typedef {{ index: number, from: string, to: string }} Pick */

/** A menu longer than this is of no use, and slow to draw. */
const MOST_RECORDS = 5000;

/** @param {Element | undefined} dialog */
const takeFocus = (dialog) => queueMicrotask(() => dialog?.querySelector("select")?.focus());

export class Chooser {
  #entries;
  /** @type {[field: string, pick: Pick][]} */
  #picks;
  #done;
  #redraw;
  /** @type {import("../words/types.js").Reason | undefined} */
  #error;

  /**
   * @param {Entry[]} entries @param {{ a: number, b?: number }} first the record first picked for each string
   * @param {(chosen: Partial<Record<"a" | "b", Entry>>) => void} done @param {() => void} redraw
   */
  constructor(entries, first, done, redraw) {
    this.#entries = entries;
    this.#picks = Object.entries(first).map(([field, index]) => [
      field,
      { index, from: "", to: "" },
    ]);
    this.#done = done;
    this.#redraw = redraw;
  }

  view() {
    const total = this.#entries.length;
    const listed = this.#entries
      .slice(0, MOST_RECORDS)
      .map(({ name, text }, k) => [String(k), `${name.slice(0, 56)} (${count(text.length)})`]);
    /** @param {[string, Pick]} choice */
    const line = ([field, pick]) => {
      const string = field.toUpperCase();
      /** @param {"from" | "to"} end @param {string} label @param {string} name @param {string} placeholder */
      const bound = (end, label, name, placeholder) =>
        html`<label class="field"><span>${label}</span><input class="short" inputmode="numeric" aria-label=${name} placeholder=${placeholder}
          @input=${(/** @type {Event} */ event) => Object.assign(pick, { [end]: textOf(event) })} /></label>`;
      const choose = (/** @type {string} */ index) => Object.assign(pick, { index: Number(index) });
      return html`<div class="line">${select(say("chooser.record", { string }), String(pick.index), [["-1", say("chooser.keep")], ...listed], choose)}
        ${bound("from", said("chooser.from"), said("chooser.string-from", { string }), "1")}
        ${bound("to", said("chooser.to"), said("chooser.string-to", { string }), said("chooser.end"))}</div>`;
    };
    return html`<div class="sheet chooser" role="dialog" ${ref(takeFocus)} aria-label=${said("chooser")} @keydown=${(/** @type {KeyboardEvent} */ event) => event.key === "Escape" && this.#done({})}>
      <p>${total > MOST_RECORDS ? said("chooser.first", { total, listed: MOST_RECORDS }) : said("chooser.all", { total })}</p>
      ${this.#picks.map(line)}${this.#error ? html`<p class="error" role="alert">${plain(this.#error)}</p>` : nothing}
      <div class="line"><button class="primary" @click=${() => this.#finish()}>${said("chooser.compare")}</button><button @click=${() => this.#done({})}>${said("chooser.cancel")}</button></div>
    </div>`;
  }

  #finish() {
    /** @type {Record<string, Entry>} */
    const chosen = {};
    for (const [field, pick] of this.#picks) {
      if (pick.index < 0) continue;
      const entry = this.#entries[pick.index];
      const letters = [...entry.text];
      const [from, to] = [Number(pick.from.trim() || 1), Number(pick.to.trim() || letters.length)];
      const isWhole = pick.from.trim() + pick.to.trim() === "";
      if (
        !isWhole &&
        !(
          Number.isInteger(from) &&
          Number.isInteger(to) &&
          1 <= from &&
          from <= to &&
          to <= letters.length
        )
      ) {
        this.#error = say("chooser.bad-range", {
          string: field.toUpperCase(),
          length: letters.length,
        });
        return this.#redraw();
      }
      chosen[field] = { ...entry, text: letters.slice(from - 1, to).join("") };
    }
    this.#done(chosen);
  }
}
