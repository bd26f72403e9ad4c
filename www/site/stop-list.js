/** In Share: the author's list of the steps to stop at, each with a caption of their own. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { textOf } from "../player/tools.js";
import { said } from "../words/index.js";

/** @import { Stop } from "../scenario/stops.js" */

/** The list as a view holds it. @param {Stop[]} stops */
export const inOrder = (stops) =>
  stops.length > 0 ? stops.toSorted((p, q) => p.step - q.step) : undefined;

/**
 * @param {Stop[]} stops in any order, which is kept @param {number} last the run's last step
 * @param {number} start the step of the first stop to be added
 * @param {(stops: Stop[], shown?: number) => void} put is also told which step to preview
 */
export function stopList(stops, last, start, put) {
  /** @param {number} k @param {number} step @param {string | undefined} caption */
  const change = (k, step, caption) =>
    put(stops.with(k, caption ? { step, caption } : { step }), step);
  const stepOf = (/** @type {Event} */ event) =>
    Math.max(0, Math.min(last, Math.floor(Number(textOf(event)))));
  /** A field that is left empty or out of range shows its stop's step again. @param {Event} event @param {number} step */
  const settle = (event, step) => {
    /** @type {HTMLInputElement} */ (event.target).value = String(step);
  };
  const add = () => {
    const next = stops.length > 0 ? Math.max(...stops.map(({ step }) => step)) + 1 : start;
    const step = Math.min(last, next);
    put([...stops, { step }], step);
  };
  const rows = stops.map(
    ({ step, caption }, k) => html`<div class="stop">
      <input class="short" type="number" min="0" max=${last} aria-label=${said("share-stops.step", { k: k + 1 })} .value=${String(step)} @input=${(/** @type {Event} */ event) => textOf(event) !== "" && change(k, stepOf(event), caption)} @blur=${(/** @type {Event} */ event) => settle(event, step)} />
      <input type="text" aria-label=${said("share-stops.caption", { k: k + 1 })} placeholder=${said("share-stops.usual")} .value=${live(caption ?? "")} @input=${(/** @type {Event} */ event) => change(k, step, textOf(event))} />
      <button aria-label=${said("share-stops.remove", { k: k + 1 })} @click=${() => put(stops.toSpliced(k, 1))}>×</button>
    </div>`,
  );
  return html`<fieldset><legend>${said("share-stops")}</legend>${rows}
    <div class="line"><button @click=${add}>${said("share-stops.add")}</button>${stops.length > 0 ? nothing : said("share-stops.none")}</div></fieldset>`;
}
