/** The cell that is pointed at or focused, and its explanation. */
import { after } from "../engine/session.js";

/** @import { Explanation } from "../engine/wasm.js" */
/** @import { Cell } from "../scene/types.js" */
/** @import { Player } from "./player.js" */

export class Pointer {
  #player;
  /** @type {Cell | undefined} */
  cell;
  /** @type {Explanation | undefined} */
  explanation;
  /** @type {Cell | undefined} */
  #asked;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
  }

  /** @param {Cell | undefined} cell */
  moveTo(cell) {
    if (JSON.stringify(cell) === JSON.stringify(this.cell)) return;
    this.cell = this.#asked = cell;
    // An explanation could give away the answer to a question.
    if (!cell || this.#player.exercise?.isAsking) this.explanation = undefined;
    else {
      after(this.#player.ask("explain", cell.table, cell.i, cell.j), (explanation) => {
        if (this.#asked !== cell) return;
        this.explanation = explanation ?? undefined;
        this.#player.notify("view");
      });
    }
    this.#player.notify("view");
  }

  /** A new step's caption takes the explanation's place, until another cell is pointed at. */
  dismiss() {
    this.explanation = this.#asked = undefined;
  }
}
