/** Keeps the address and the history in step with the figure. */
import { LONGEST_LINK } from "../scenario/fields.js";

/** Stands in the address when the input is too long for it. The history entry then holds the link. */
export const TOO_LONG = "#too-long-for-a-link";

/** Browsers refuse a page that rewrites its address too often: Safari, 100 times in 30 seconds. */
const BURST = 30;
const MILLISECONDS_A_WRITE = 450;

/** What an entry keeps beside its link, through a reload or Back. @typedef {{ own: import("../state/own.js").Own } & Pick<import("../scenario/view.js").View, "theme" | "notation">} Kept */

export class Address {
  #credit = BURST;
  #counted = performance.now();
  /** @type {[fragment: string, kept: Kept] | undefined} */
  #pending;
  #timer = 0;

  constructor() {
    addEventListener("pagehide", () => this.#flush());
    // What was still to be written belongs to the entry that has been left.
    addEventListener("popstate", () => {
      this.#pending = undefined;
    });
  }

  /** The fragment of the present entry, whole. */
  read() {
    const kept = location.hash === TOO_LONG ? history.state?.fragment : undefined;
    return typeof kept === "string" ? kept : location.hash;
  }

  /** Nothing if the entry was not made here, but is a link from outside. @returns {Kept | undefined} */
  get kept() {
    return history.state?.kept;
  }

  /**
   * Rewrites the present entry, at once if the browser can take it.
   * @param {string} fragment @param {Kept} kept @param {boolean} canWait more is coming, and writing takes time
   */
  replace(fragment, kept, canWait) {
    const now = performance.now();
    this.#credit = Math.min(BURST, this.#credit + (now - this.#counted) / MILLISECONDS_A_WRITE);
    this.#counted = now;
    this.#pending = [fragment, kept];
    if (this.#credit >= 1 && !canWait) this.#flush();
    else this.#timer ||= window.setTimeout(() => this.#flush(), MILLISECONDS_A_WRITE);
  }

  /** Starts a new entry. @param {string} fragment @param {Kept} kept */
  push(fragment, kept) {
    this.#flush();
    this.#write(fragment === this.read() ? "replaceState" : "pushState", fragment, kept);
  }

  #flush() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    if (this.#pending) this.#write("replaceState", ...this.#pending);
    this.#pending = undefined;
  }

  /** @param {"pushState" | "replaceState"} method @param {string} fragment @param {Kept} kept */
  #write(method, fragment, kept) {
    const isTooLong = fragment.length > LONGEST_LINK;
    this.#credit--;
    try {
      history[method](
        isTooLong ? { fragment, kept } : { kept },
        "",
        isTooLong ? TOO_LONG : fragment,
      );
    } catch {
      // A sandboxed frame may have no address of its own to write to.
    }
  }
}
