/** Moving between the stops that an author has listed. Several may be at one step. */
import { listedStops } from "../scenario/stops.js";

/** @import { Player } from "./player.js" */

export class Itinerary {
  #player;
  /** The stop last moved to. It counts only while the player is at its step. */
  #index = 0;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
  }

  get stops() {
    const { view, length, mode } = this.#player;
    return view.stops && !mode.holdsSteps ? listedStops(view, length) : [];
  }

  /** The number of the stop on show, or −1 between stops. */
  get index() {
    const [{ stops }, { step }] = [this, this.#player];
    return stops[this.#index]?.step === step
      ? this.#index
      : stops.findIndex((stop) => stop.step === step);
  }

  get caption() {
    return this.#player.story.isStill ? undefined : this.stops[this.index]?.caption;
  }

  /** Whether there is a stop that way. @param {number} moves */
  has(moves) {
    return Boolean(this.stops[this.#after(Math.sign(moves))]);
  }

  /** @param {number} moves */
  #after(moves) {
    const [{ stops, index }, { step }] = [this, this.#player];
    if (index >= 0) return index + moves;
    const before = stops.findLastIndex((stop) => stop.step < step);
    return before + moves + Number(moves < 0);
  }

  /** @param {number} moves */
  move(moves) {
    if (this.has(moves))
      this.show(Math.max(0, Math.min(this.stops.length - 1, this.#after(moves))));
  }

  /** @param {number} index */
  show(index) {
    this.#index = index;
    this.#player.goto(this.stops[index].step);
    this.#player.pointer.dismiss();
    this.#player.notify("view");
  }
}
