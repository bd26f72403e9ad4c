/** The words under the figure: the legend, and the caption or a cell's explanation. */
import { html, nothing } from "lit";
import { richHtml, shapesSvg } from "../render/svg.js";
import { legendOf } from "../scene/legend.js";
import { fitProse } from "../scene/text.js";
import { rich, said, sum } from "../words/index.js";

/** @import { Candidate } from "../engine/wasm.js" */
/** @import { Scene } from "../scene/types.js" */
/** @import { Player } from "./player.js" */

/** The caption's type size, in units. */
const USUAL = 17.6;

/** @param {Scene} scene @param {string[] | undefined} panels */
export function legendView(scene, panels) {
  const keys = legendOf(scene, panels);
  if (keys.length === 0) return nothing;
  return html`<ul class="legend" aria-label=${said("figure.legend")}>${keys.map(
    ({ text, draw }) =>
      html`<li><svg viewBox="-2 -2 26 20" aria-hidden="true">${shapesSvg(draw(22, 16))}</svg><span>${richHtml(text)}</span></li>`,
  )}</ul>`;
}

/** @param {Candidate} candidate @param {Player} player */
function candidateView({ label, terms, total, best }, player) {
  const tick = html` <span role="img" aria-label=${said("figure.best")}>✓</span>`;
  return html`<li class=${best ? "best" : nothing}>${richHtml(player.retell(label))}: <span>${sum(terms, total)}</span>${best ? tick : nothing}</li>`;
}

/** Says beforehand where a click on the cell would go. @param {Player} player */
function jumpView({ pointer: { jump: step, isTapped }, step: now }) {
  if (step === undefined || step === now) return nothing;
  const words = isTapped
    ? said("figure-jump.touch", { step })
    : said("figure-jump", { step, is_forward: step > now });
  return html`<li class="jump">${words}</li>`;
}

/**
 * Screen readers hear each caption, except while playing, when they would be flooded.
 * @param {Player} player @param {Scene} scene
 * @param {string | undefined} note a correction to the paper at this line
 * @param {number} width in units
 */
export function captionView(player, scene, note, width) {
  const { picture, pointer, playback } = player;
  const { explanation } = pointer;
  const caption = player.itinerary.caption ?? scene.caption ?? picture?.frame.reason ?? "";
  // A caption that would take more than its two lines is set smaller.
  const share =
    fitProse([rich`${caption} ${note ?? ""}`], [USUAL, 12], 0.97 * width, 2.7 * USUAL) / USUAL;
  const words = explanation
    ? html`<p>${richHtml(player.retell(explanation.reason))}</p><ul class="candidates">${explanation.candidates.map((candidate) => candidateView(candidate, player))}${jumpView(player)}</ul>`
    : html`<p .style=${`font-size:${share}em`}>${richHtml(caption)}${note ? html` <small class="faint">† ${note}</small>` : nothing}</p>`;
  return html`<div class="caption ${explanation ? "explains" : ""}" aria-live=${playback.isPlaying ? "off" : "polite"} aria-atomic="true">${words}</div>`;
}
