/** The cell that is pointed at or focused, its explanation, and where a click on it would go. */
import { after } from "../engine/session.js";

/** @import { Explanation } from "../engine/wasm.js" */
/** @import { Cell } from "../scene/types.js" */
/** @import { Player } from "./player.js" */

/** Finding a cell's step runs the algorithm again, so it waits until the pointer rests. */
const REST_MILLISECONDS = 120;

export class Pointer {
  #player;
  /** @type {Cell | undefined} */
  cell;
  /** @type {Explanation | undefined} */
  explanation;
  /** The step that gives the cell its value. @type {number | undefined} */
  jump;
  /** A finger cannot hover, so its first tap only points. */
  isTapped = false;
  /** @type {Cell | undefined} */
  #asked;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
  }

  /** @param {Cell | undefined} cell */
  moveTo(cell) {
    if (JSON.stringify(cell) === JSON.stringify(this.cell)) return;
    const player = this.#player;
    this.cell = this.#asked = cell;
    this.jump = undefined;
    this.isTapped = false;
    /** @template T @param {(answer: T) => void} take @returns {(answer: T) => void} */
    const ifCurrent = (take) => (answer) => {
      if (this.#asked !== cell) return;
      take(answer);
      player.notify("view");
    };
    // An explanation could give away the answer to a question.
    if (!cell || player.mode.isAsking) this.explanation = undefined;
    else {
      after(
        player.ask("explain", cell.table, cell.i, cell.j),
        ifCurrent((explanation) => {
          this.explanation = explanation ?? undefined;
        }),
      );
      const takeJump = ifCurrent((/** @type {number | undefined} */ step) => {
        this.jump = step;
      });
      setTimeout(
        () => this.#asked === cell && after(player.jumpFor(cell), takeJump),
        REST_MILLISECONDS,
      );
    }
    player.notify("view");
  }

  /** A new step's caption takes the explanation's place, until another cell is pointed at. */
  dismiss() {
    this.explanation = this.jump = this.#asked = undefined;
    this.isTapped = false;
  }
}
