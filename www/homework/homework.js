/** One student's go at a homework: their work, its marks, and the keeping of both. */
import { complaint } from "../engine/refusal.js";
import { say } from "../words/index.js";
import { patternOf, taskOf } from "./instance.js";
import { Keeper } from "./keeper.js";
import { pasteInto } from "./paste.js";
import { digest, fieldsOf, noWork, packed, unpacked, wholeIn } from "./work.js";

/** @import { Player } from "../player/player.js" */
/** @import { Rich } from "../scene/types.js" */
/** @import { Marks, Mistake, Task, Work } from "../tasks/types.js" */

/** How long, in milliseconds, a student's own strings wait for a host to say who the student is. */
const PATIENCE = 1500;

export const anySeed = () => 1 + Math.floor(Math.random() * 999_999);

export class Homework {
  #player;
  #scenario;
  #view;
  /** @type {Keeper | undefined} */
  #keeper;
  #isClosed = false;
  /** The work as it was opened. @type {Work | undefined} */
  #opened;
  #checks = 0;
  #isDone = false;

  /** @type {Task | undefined} */
  task;
  /** @type {number | undefined} */
  seed;
  /** Why there is no task. @type {Error | undefined} */
  error;
  /** It is replaced, and never changed in place. @type {Work} */
  work = { cells: [], picks: [] };
  /** The last check, and the work that it was of. @type {{ work: Work, marks: Marks, mistake?: Mistake } | undefined} */
  checked;
  /** Whether cells are being marked, and not filled in. */
  isPicking = false;
  /** The cell that has the keys, or last had them. @type {number | undefined} */
  cursor;
  /** What the last paste or clearing did, and the work before it. @type {{ text: Rich, before?: Work } | undefined} */
  notice;
  /** The box to paste in, while it is open. @type {{ text: string, problem?: Rich } | undefined} */
  box;
  /** A selector for what should get the focus once it is drawn. @type {string | undefined} */
  wantsFocus;
  /** Whether the marks should be scrolled into view. */
  wantsMarks = false;

  /** @param {Player} player @param {boolean} takesFocus */
  constructor(player, takesFocus) {
    this.#player = player;
    this.#scenario = player.scenario;
    this.#view = player.view;
    player.playback.pause();
    if (takesFocus) this.wantsFocus = ".cursor";
    // A link sets the view and then the scenario. A host should be asked once, for the two together.
    queueMicrotask(() => this.#attempt(() => this.#begin()));
  }

  /** @param {() => void} run */
  #attempt(run) {
    if (this.#isClosed) return;
    try {
      run();
    } catch (error) {
      this.error = /** @type {Error} */ (error);
    }
    this.#player.notify("view");
  }

  #begin() {
    const { homework, lengths } = this.#view;
    const name = JSON.stringify([patternOf(this.#scenario), homework, lengths]);
    this.#keeper = new Keeper(name, (kept, isHosts) =>
      this.#attempt(() => this.#answered(kept, isHosts)),
    );
    const kept = this.#keeper.read();
    if (homework !== "each" || kept || !this.#keeper.isFramed) this.#open(fieldsOf(kept));
    else setTimeout(() => this.#attempt(() => this.task || this.#open({})), PATIENCE);
  }

  /** Sets the task, and takes up the work in `state` if it is of that task. @param {Record<string, unknown>} state */
  #open(state) {
    const [{ homework }, user] = [this.#view, this.#keeper?.user];
    const own = () => wholeIn(state.seed) ?? (user ? digest(user) : (this.seed ?? anySeed()));
    const seed = homework === "each" ? own() : homework === "given" ? undefined : homework;
    if (!this.task || seed !== this.seed) {
      this.task = taskOf(this.#scenario, this.#view, seed);
      this.isPicking = !this.task.fill;
      this.cursor = undefined;
    }
    this.seed = seed;
    const work = unpacked(this.task, state);
    this.work = this.#opened = work ?? noWork(this.task);
    this.#checks = (work && wholeIn(state.checks)) ?? 0;
    this.#isDone = Boolean(work) && state.done === true;
    this.checked = this.notice = undefined;
    if (work && state.checked === true) this.#mark();
    // Otherwise a reload would deal other strings.
    if (homework === "each") this.#keeper?.store(this.#state(this.task));
  }

  /** A host may answer late. What the student has entered meanwhile stays. @param {unknown} kept @param {boolean} isHosts */
  #answered(kept, isHosts) {
    const [state, { task, work }, opened] = [fieldsOf(kept), this, this.#opened];
    const isTouched = task && work !== opened;
    if (isTouched && state.v !== 1) return this.#save();
    this.#open(state);
    if (isTouched && task === this.task) {
      const cells = this.work.cells.map((text, at) =>
        work.cells[at] === opened?.cells[at] ? text : work.cells[at],
      );
      this.work = { cells, picks: work.picks === opened?.picks ? this.work.picks : work.picks };
    }
    const hasWork = this.work.picks.length > 0 || this.work.cells.some(Boolean);
    if (isTouched || (hasWork && !isHosts)) this.#save();
  }

  /** @param {Task} task @returns {import("./work.js").State} */
  #state(task) {
    const [checks, checked, done] = [this.#checks, this.checked?.work === this.work, this.#isDone];
    return { ...packed(task, this.work), seed: this.seed, checks, checked, done };
  }

  /** The score is always that of the work as it stands, and never one that was kept. */
  #save() {
    const { task } = this;
    if (!task) return;
    const state = this.#state(task);
    this.#keeper?.store(state);
    this.#keeper?.report(Number(task.mark(this.work).score.toFixed(4)), state);
    this.#player.notify("view");
  }

  get isLost() {
    return Boolean(this.#keeper?.isLost);
  }

  /** @param {Partial<Work>} change @param {Rich} [told] what to say of a change that can be undone */
  #change(change, told) {
    this.notice = told ? { text: told, before: this.work } : undefined;
    this.work = { ...this.work, ...change };
    this.#save();
  }

  /** Changes what is on show. @param {Partial<Pick<Homework, "isPicking" | "cursor" | "box" | "wantsFocus">>} change */
  show(change) {
    Object.assign(this, change);
    this.#player.notify("view");
  }

  /** @param {number} at @param {string} text */
  enter(at, text) {
    this.#change({ cells: this.work.cells.with(at, text) });
  }

  /** @param {number} at */
  toggle(at) {
    const { picks } = this.work;
    const others = picks.filter((pick) => pick !== at);
    this.#change({ picks: picks.includes(at) ? others : [...others, at].sort((p, q) => p - q) });
  }

  /** Text that cannot be read goes to the box, beside the reason. @param {string} text @param {number} [at] the cell that it was pasted on */
  paste(text, at) {
    if (!this.task) return;
    try {
      const { cells, told } = pasteInto(this.task, this.work.cells, text, at);
      this.#change({ cells }, told);
      if (this.box) this.show({ box: undefined, isPicking: false, wantsFocus: ".check" });
    } catch (error) {
      this.show({
        box: { text, problem: complaint(/** @type {Error} */ (error)) },
        wantsFocus: "textarea",
      });
    }
  }

  #mark() {
    const marks = this.task?.mark(this.work);
    this.checked = marks && { work: this.work, marks, mistake: marks.mistake() };
  }

  check() {
    this.#mark();
    const { cells, picks } = this.work;
    this.#checks++;
    this.#isDone ||= picks.length > 0 && cells.every((text) => text.trim());
    this.notice = undefined;
    this.wantsMarks = true;
    this.#save();
  }

  clear() {
    if (!this.task) return;
    this.checked = undefined;
    this.isPicking = !this.task.fill;
    this.#change(noWork(this.task), say("homework.cleared"));
  }

  undo() {
    this.wantsFocus = ".check";
    this.#change(this.notice?.before ?? {});
  }

  close() {
    this.#isClosed = true;
    this.#keeper?.close();
  }
}
