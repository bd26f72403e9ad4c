/** One student's go at a homework: their work, its marks, and the keeping of both. */
import { complaint } from "../engine/refusal.js";
import { say } from "../words/index.js";
import { isSameWork } from "./copy.js";
import { patternOf, taskOf } from "./instance.js";
import { Keeper } from "./keeper.js";
import { pasteInto } from "./paste.js";
import { digest, fieldsOf, noWork, packed, stateIn, unpacked, wholeIn } from "./work.js";

/** @import { Player } from "../player/player.js" */
/** @import { Rich } from "../scene/types.js" */
/** @import { Marks, Mistake, Task, Work } from "../tasks/types.js" */
/** @import { State } from "./work.js" */

/**
 * A change that can be undone.
 * @typedef {object} Notice
 * @property {Rich} text what it did
 * @property {Work} before
 * @property {Work} after
 * @property {boolean} [lasts] it can still be undone after more typing, or a check
 * @property {() => void} [restore] what else Undo must do
 */

/** @param {Work} one @param {Work} other */
const isEqual = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** The work without a change. What has been entered since then stays. @param {Work} work @param {Notice} notice @returns {Work} */
const undone = ({ cells, picks }, { before, after }) => ({
  cells: cells.map((text, at) => (text === after.cells[at] ? before.cells[at] : text)),
  picks: [
    ...picks.filter((at) => before.picks.includes(at) || !after.picks.includes(at)),
    ...before.picks.filter((at) => !after.picks.includes(at) && !picks.includes(at)),
  ].sort((p, q) => p - q),
});

export const anySeed = () => 1 + Math.floor(Math.random() * 999_999);

export class Homework {
  #player;
  #scenario;
  #view;
  #isClosed = false;
  /** The tasks that have been made, by their seeds. @type {Map<number | undefined, Task>} */
  #tasks = new Map();
  /** Oldest first. @type {Notice[]} */
  #notices = [];

  /** @type {Keeper | undefined} */
  keeper;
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
    this.keeper = new Keeper(name, {
      read: (kept) => this.#read(kept),
      score: (state) => this.#score(state),
      told: () => this.#attempt(() => this.#follow()),
    });
    this.#follow();
  }

  /** The seed that the setting fixes, or else the student's own. @param {() => number | undefined} own */
  #seedOr(own) {
    const { homework } = this.#view;
    return homework === "each" ? own() : homework === "given" ? undefined : homework;
  }

  /** @param {number | undefined} seed */
  #taskOf(seed) {
    const task = this.#tasks.get(seed) ?? taskOf(this.#scenario, this.#view, seed);
    this.#tasks.set(seed, task);
    return task;
  }

  /** @param {unknown} kept */
  #read(kept) {
    const fields = fieldsOf(kept);
    const seed = this.#seedOr(() => wholeIn(fields.seed));
    try {
      return fields.v === 1 ? stateIn(this.#taskOf(seed), seed, fields) : undefined;
    } catch {
      // A seed that makes no task has no work.
      return undefined;
    }
  }

  /** The score is always worked out, and never one that was kept. @param {State} state */
  #score(state) {
    const task = this.#taskOf(state.seed);
    return Number(task.mark(unpacked(task, state) ?? noWork(task)).score.toFixed(4));
  }

  /** Shows the keeper's work, which a host or another tab may have changed. */
  #follow() {
    const { keeper } = this;
    // A student's own strings wait for a host to say who the student is.
    if (!keeper || (keeper.courier?.isWaiting && this.#view.homework === "each")) return;
    const { state, user } = keeper;
    const seed = this.#seedOr(
      () => state?.seed ?? (user ? digest(user) : (this.seed ?? keeper.spareSeed(anySeed()))),
    );
    const task = this.#taskOf(seed);
    if (task !== this.task) {
      [this.task, this.seed, this.work] = [task, seed, noWork(task)];
      this.isPicking = !task.fill;
      this.cursor = this.checked = undefined;
      this.#notices = [];
    }
    const work = (state && unpacked(task, state)) ?? noWork(task);
    // A cell that is being typed in keeps its very text, which the state holds in a plainer form.
    if (!isSameWork(packed(task, work), packed(task, this.work))) this.work = work;
    if (state?.checked && this.checked?.work !== this.work) this.#mark();
  }

  /** @param {boolean} isCheck */
  #save(isCheck) {
    const { task, work, keeper } = this;
    if (!task || !keeper) return;
    const { checks = 0, done = false } = keeper.state ?? {};
    const isWhole = work.picks.length > 0 && work.cells.every((text) => text.trim());
    keeper.save({
      ...packed(task, work),
      seed: this.seed,
      checks: checks + Number(isCheck),
      checked: isCheck,
      done: done || (isCheck && isWhole),
    });
    this.#player.notify("view");
  }

  /**
   * @param {(work: Work) => Partial<Work>} change
   * @param {Pick<Notice, "text" | "lasts">} [told] what to say of a change that can be undone
   */
  #change(change, told) {
    this.keeper?.catchUp();
    const before = this.work;
    const after = { ...before, ...change(before) };
    // A second press of the same button must not take the place of the first one's Undo.
    if (isEqual(before, after)) return;
    this.#notices = this.#notices.filter(({ lasts }) => lasts || told);
    if (told) this.#notices.push({ ...told, before, after });
    this.work = after;
    this.#save(false);
  }

  /** The latest paste or clearing of which anything is left to undo. */
  get notice() {
    return this.#notices.findLast((notice) => !isEqual(undone(this.work, notice), this.work));
  }

  /** Changes what is on show. @param {Partial<Pick<Homework, "isPicking" | "cursor" | "box" | "wantsFocus">>} change */
  show(change) {
    Object.assign(this, change);
    this.#player.notify("view");
  }

  /** @param {number} at @param {string} text */
  enter(at, text) {
    this.#change(({ cells }) => ({ cells: cells.with(at, text) }));
  }

  /** @param {number} at */
  toggle(at) {
    this.#change(({ picks }) => {
      const others = picks.filter((pick) => pick !== at);
      return { picks: picks.includes(at) ? others : [...others, at].sort((p, q) => p - q) };
    });
  }

  /** Text that cannot be read goes to the box, beside the reason. @param {string} text @param {number} [at] the cell that it was pasted on */
  paste(text, at) {
    if (!this.task) return;
    try {
      this.keeper?.catchUp();
      const { cells, told } = pasteInto(this.task, this.work.cells, text, at);
      this.#change(() => ({ cells }), { text: told });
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
    this.keeper?.catchUp();
    this.#mark();
    this.#notices = this.#notices.filter(({ lasts }) => lasts);
    this.wantsMarks = true;
    this.#save(true);
    this.keeper?.courier?.deliver();
  }

  /** Clears the part that is on show: the numbers, or the marked cells. */
  clear() {
    if (!this.task) return;
    const { cells, picks } = noWork(this.task);
    const part = !this.isPicking ? "table" : this.task.fill ? "path" : "cells";
    const told = { text: say("homework.cleared", { part }), lasts: true };
    const { work } = this;
    this.#change(() => (this.isPicking ? { picks } : { cells }), told);
    if (this.work !== work) this.checked = undefined;
  }

  /** Takes up the work that was found in the browser. */
  accept() {
    const { keeper, task, work } = this;
    if (!keeper) return;
    const restore = keeper.accept();
    const before = this.task && this.task !== task ? noWork(this.task) : work;
    this.#notices.push({ text: say("homework-found.taken"), before, after: this.work, restore });
    this.show({ wantsFocus: ".cursor" });
  }

  decline() {
    this.keeper?.decline();
    this.show({ wantsFocus: this.keeper?.offer ? ".found button" : ".cursor" });
  }

  undo() {
    const { notice } = this;
    if (!notice) return;
    const earlier = this.#notices.slice(0, this.#notices.indexOf(notice));
    this.wantsFocus = ".check";
    this.#change((work) => undone(work, notice));
    this.#notices = earlier;
    notice.restore?.();
  }

  close() {
    this.keeper?.close();
    this.#isClosed = true;
  }
}
