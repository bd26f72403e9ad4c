/**
 * A lab told in acts. Each but the last is a still view of the run's last step, and the
 * last is the run itself. The `act` setting turns it on, so steps keep their numbers.
 */
import { html, nothing } from "lit";
import { plain, said } from "../words/index.js";

/** @import { Player } from "./player.js" */

/** @type {import("./mode.js").ModeKind} */
export const storyKind = {
  settings: ({ lab, view, scenario }) =>
    lab?.acts && view.act !== undefined && scenario.options?.view === undefined ? true : undefined,
  start: ({ lab }) => ({ acts: lab?.acts }),
};

export class Story {
  #player;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
  }

  get acts() {
    return this.#player.mode.acts ?? [];
  }

  /** The act on show, from 1, or 0 where there is no story. */
  get act() {
    return Math.min(Math.max(1, this.#player.view.act ?? 0), this.acts.length);
  }

  /** Whether an act before the run is on show. */
  get isStill() {
    return this.act < this.acts.length;
  }

  /** The step that the act on show is a view of, if it is still. */
  get step() {
    return this.isStill ? 2 ** 31 : undefined;
  }

  /** @param {number} act */
  show(act) {
    const player = this.#player;
    player.setView({ ...player.view, act });
    if (!this.isStill) player.goto(0);
  }

  /** Goes on to the run, if it is not on show yet. */
  skip() {
    if (this.isStill) this.show(this.acts.length);
  }

  /** Whether a move in that direction goes to another act. @param {number} moves */
  turns(moves) {
    const { step, range, itinerary } = this.#player;
    return moves > 0
      ? this.isStill
      : this.act > 1 && (this.isStill || (step === range[0] && !itinerary.has(-1)));
  }

  view() {
    if (this.acts.length === 0) return nothing;
    const choose = (/** @type {number} */ act) => {
      this.#player.playback.pause();
      this.show(act);
    };
    return html`<ol class="acts" aria-label=${said("figure.acts")}>${this.acts.map(
      (name, k) =>
        html`<li><button title=${plain(name)} aria-current=${k + 1 === this.act ? "step" : nothing} @click=${() => choose(k + 1)}><b>${k + 1}</b> <span>${plain(name)}</span></button></li>`,
    )}</ol>`;
  }
}
