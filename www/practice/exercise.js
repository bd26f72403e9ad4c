/** One run through a set of questions: where the student is, and how it has gone. */
import { MARKS } from "../scene/marks.js";
import { label } from "../scene/shapes.js";
import { say } from "../words/index.js";
import { planQuestions } from "./plan.js";
import { exerciseView, practiseButton } from "./view.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { Player } from "../player/player.js" */
/** @import { Cell, Layout, Rich } from "../scene/types.js" */
/** @import { Question } from "../questions/types.js" */

/** @typedef {{ slips: number, isHinted: boolean, outcome?: "solved" | "shown" }} Attempt */

/** @param {Picture["windows"]} windows @returns {Picture["windows"]} */
function withoutWaiting(windows) {
  const entries = Object.entries(windows).map(([name, window]) => [
    name,
    { ...window, marks: window.marks.map((mark) => (MARKS[mark] === "waiting" ? 0 : mark)) },
  ]);
  return Object.fromEntries(entries);
}

/** @type {import("../player/mode.js").ModeKind} */
export const practiceKind = {
  settings: ({ view, length }) => (length < 2 ? undefined : view.practice),
  start: (player, isByHand) => new Exercise(player, player.view.practice ?? 0, isByHand),
  offer: practiseButton,
};

export class Exercise {
  #player;
  holdsSteps = true;
  /** Undefined until they have been picked. @type {Question[] | undefined} */
  questions;
  /** @type {Attempt[]} */
  attempts = [];
  index = 0;
  /** @type {{ text: Rich, kind: "right" | "wrong" | "help" } | undefined} */
  feedback;
  /** Whether the focus should move to what the student does next. */
  wantsFocus = false;
  /** @type {{ plain?: Picture, veiled?: Picture }} */
  #pictures = {};

  /** @param {Player} player @param {number} seed @param {boolean} takesFocus */
  constructor(player, seed, takesFocus) {
    this.#player = player;
    this.seed = seed;
    player.playback.pause();
    planQuestions(player, seed).then(
      (questions) => {
        if (player.mode !== this) return;
        this.questions = questions;
        this.attempts = questions.map(() => ({ slips: 0, isHinted: false }));
        this.#show();
        this.wantsFocus = takesFocus;
      },
      (error) => player.mode === this && player.store.refuse(error),
    );
  }

  band() {
    return exerciseView(this.#player, this);
  }

  /** @param {ShadowRoot} root */
  drawn(root) {
    if (!this.wantsFocus) return;
    this.wantsFocus = false;
    /** @type {HTMLElement | null} */ (root.querySelector(".answer :is(input, button)"))?.focus({
      preventScroll: true,
    });
  }

  /** @returns {Question | undefined} */
  get question() {
    return this.questions?.[this.index];
  }

  /** Whether an answer is awaited. */
  get isAsking() {
    return Boolean(this.question) && !this.attempts[this.index].outcome;
  }

  #show() {
    const { question } = this;
    this.#player.goto(!question ? Infinity : this.isAsking ? question.step : question.reveal);
    this.#player.notify("view");
  }

  /** @param {number[] | undefined} answer nothing if it could not be read */
  answer(answer) {
    const { question } = this;
    if (!question || !this.isAsking) return;
    const slip = answer && question.slip(answer);
    if (!answer)
      this.feedback = {
        kind: "help",
        text:
          question.form === "cell"
            ? say("practice-feedback.give-cell")
            : say("practice-feedback.give-number"),
      };
    else if (slip) {
      this.attempts[this.index].slips++;
      this.feedback = { kind: "wrong", text: say("practice-feedback.wrong", { slip }) };
    } else this.#settle("solved", say("practice-feedback.right", { solution: question.solution }));
    this.#show();
  }

  /** Takes a click on a cell as the answer, if a cell is asked for. @param {Cell} cell */
  choose({ i, j }) {
    if (this.question?.form === "cell") this.answer([i, j]);
  }

  hint() {
    this.attempts[this.index].isHinted = true;
    this.feedback = {
      kind: "help",
      text: say("practice-feedback.hint", { hint: this.question?.hint ?? "" }),
    };
    this.#show();
  }

  giveUp() {
    this.#settle("shown", this.question?.solution ?? "");
    this.#show();
  }

  /** @param {"solved" | "shown"} outcome @param {Rich} text */
  #settle(outcome, text) {
    this.attempts[this.index].outcome = outcome;
    this.feedback = { kind: outcome === "solved" ? "right" : "help", text };
    this.wantsFocus = true;
  }

  next() {
    this.index++;
    this.feedback = undefined;
    this.wantsFocus = true;
    this.#show();
  }

  /**
   * The picture to draw. While a question is open, it marks the cell in question, and may hide
   * which cells are waiting.
   * @param {Picture} picture
   */
  veil(picture) {
    if (!this.isAsking) return picture;
    if (this.#pictures.plain !== picture) {
      const { cell, hidesWaiting } = this.question ?? {};
      const marks = cell
        ? [{ ...cell, kind: /** @type {const} */ ("current") }]
        : picture.frame.marks;
      const windows = hidesWaiting ? withoutWaiting(picture.windows) : picture.windows;
      this.#pictures = {
        plain: picture,
        veiled: {
          ...picture,
          frame: { ...picture.frame, marks },
          windows,
        },
      };
    }
    return this.#pictures.veiled ?? picture;
  }

  /**
   * While a cell is asked about, a close-up of the cell before it would mislead.
   * @param {Layout} layout
   * @returns {Layout}
   */
  veilPanels(layout) {
    if (!this.isAsking || !this.question?.cell) return layout;
    if ("children" in layout)
      return { ...layout, children: layout.children.map((child) => this.veilPanels(child)) };
    if (layout.kind !== "drawing" || !layout.isCloseUp) return layout;
    const description = say("practice.veiled");
    const draw = () => [label(0, 40, description, { fill: "faint" })];
    return { ...layout, title: undefined, description, draw };
  }
}
