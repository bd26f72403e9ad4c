/** Takes a student's work to the host, and finds out whether it arrives. */
import { Splice } from "./splice.js";

/** @import { Answer, Scorm } from "./splice.js" */
/** @import { State } from "./work.js" */

/**
 * What a courier needs of the work's keeper.
 * @typedef {object} Sender
 * @property {() => { score: number, state: State } | undefined} parcel the work, unless the host is known to have it
 * @property {(answer: Answer, isFirst: boolean) => void} heard
 * @property {() => boolean} mayBeBehind whether the host may hold work that this page has not seen
 * @property {() => void} told is called when the progress has changed by itself
 */

/** How long, in milliseconds, the opening of a homework waits for a host that may not be there. */
const OPENING_WAIT = 1500;
/** How long an answer is awaited from a host that has answered before. */
const ANSWER_WAIT = 5000;
/** The pauses after a report, after each of which the host is asked whether it has the work. */
const PAUSES = [300, 1000, 2500];

export class Courier {
  #sender;
  #splice;
  #listening = new AbortController();
  /** Whether there is a change that has not yet been reported. */
  #isDue = false;
  /** Counts changes and deliveries. A delivery under way ends when this moves on. */
  #turn = 0;

  /** Whether the host's first answer is still awaited. */
  isWaiting = true;
  isAnswered = false;
  /** Set if the host is our own SCORM package. That pools reports, and itself says what became of them. @type {Scorm | undefined} */
  scorm;
  /** @type {"unsent" | "sending" | "sent" | "failed"} */
  progress = "unsent";

  /** Gives nothing if there can be no host. @param {Sender} sender */
  static open(sender) {
    return Splice.isFree ? new Courier(sender) : undefined;
  }

  /** @param {Sender} sender */
  constructor(sender) {
    this.#sender = sender;
    this.#splice = new Splice({
      answered: (answer) => {
        const isFirst = !this.isAnswered;
        [this.isAnswered, this.isWaiting, this.scorm] = [true, false, answer.scorm];
        sender.heard(answer, isFirst);
      },
      delivered: (at, isSent) =>
        at === sender.parcel()?.state.at && this.#tell(isSent ? "sent" : "failed"),
    });
    this.#splice.ask(OPENING_WAIT).then(() => {
      this.isWaiting = false;
      sender.told();
    });
    const { signal } = this.#listening;
    const leave = () => this.#isDue && this.deliver();
    addEventListener("blur", leave, { signal });
    document.addEventListener("visibilitychange", () => document.hidden && leave(), { signal });
    // Only the first of these comes early enough to be heard when the host's own page is left.
    for (const type of ["beforeunload", "pagehide"])
      addEventListener(type, () => this.#depart(), { signal });
    // A tab that was left open in the background may by now be under another student's login.
    const retry = () => this.progress === "failed" && document.hasFocus() && this.deliver();
    addEventListener("online", retry, { signal });
  }

  /** @param {Courier["progress"]} progress */
  #tell(progress) {
    this.progress = progress;
    this.#sender.told();
  }

  /** Asks what the host holds now. Our package only ever knows what it was launched with. */
  async ask() {
    if (this.isAnswered && !this.scorm) await this.#splice.ask(ANSWER_WAIT);
  }

  /** Notes a change to the work. It waits for `deliver`, since a host may grade each report as an answer. */
  changed() {
    this.#turn++;
    if (this.scorm) return this.#report();
    // The host may have been given more since it was last asked.
    if (!this.#isDue) this.ask();
    this.#isDue = true;
    this.progress = "unsent";
  }

  /** Lets the keeper take up whatever the host has been given from elsewhere, and then sends the whole. */
  async deliver() {
    if (this.scorm) return this.#report();
    const turn = ++this.#turn;
    this.#tell("sending");
    await this.ask();
    if (turn === this.#turn || this.#isDue) await this.#send();
  }

  #report() {
    const parcel = this.#sender.parcel();
    this.#isDue = false;
    this.progress = "sending";
    if (parcel) this.#splice.report(parcel.score, parcel.state);
  }

  /** The protocol has no receipt. Work has arrived when the host gives it back, and the keeper then calls `cancel`. */
  async #send() {
    const turn = ++this.#turn;
    this.#report();
    for (const pause of PAUSES) {
      await new Promise((resolve) => setTimeout(resolve, pause));
      if (turn !== this.#turn) return;
      await this.ask();
    }
    if (turn === this.#turn) this.#tell("failed");
  }

  /** There may be no time left to ask the host first, so that is skipped where it is safe to. */
  #depart() {
    if (!this.#isDue) return;
    if (this.#sender.mayBeBehind()) this.deliver();
    else this.#send();
  }

  /** Ends any delivery, and leaves nothing to report. */
  cancel() {
    this.#turn++;
    this.#isDue = false;
    this.progress = "unsent";
  }

  /** @param {Element} element the homework on screen */
  fit(element) {
    this.#splice.fit(element);
  }

  close() {
    this.#depart();
    this.cancel();
    this.#listening.abort();
    this.#splice.close();
  }
}
