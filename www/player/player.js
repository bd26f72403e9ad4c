/** The one player: it runs the store's input, and holds the trace and the step, for every lab. */

import { inWorker } from "../engine/remote.js";
import { after, extendSession, openSession } from "../engine/session.js";
import { labNamed } from "../labs/index.js";
import { viewOnShow } from "../labs/opening.js";
import { Store } from "../state/store.js";
import { say } from "../words/index.js";
import { Workbench } from "./bench.js";
import { Itinerary } from "./itinerary.js";
import { Playback } from "./playback.js";
import { Pointer } from "./pointer.js";
import { Story } from "./story.js";

/** @import { Picture, QUERIES } from "../engine/queries.js" */
/** @import { Fault } from "../engine/refusal.js" */
/** @import { Session, Soon } from "../engine/session.js" */
/** @import { Chapter, Grain, Scenario } from "../engine/wasm.js" */
/** @import { Lab, Loading } from "../labs/types.js" */
/** @import { Draft } from "../scenario/fields.js" */
/** @import { View } from "../scenario/view.js" */
/** @import { Cell, Scene } from "../scene/types.js" */
/** @import { Rich } from "../words/types.js" */
/** @import { Mode, ModeKind } from "./mode.js" */

/** @typedef {{ label: Rich, fraction?: number, controller: AbortController }} Work */
/**
 * What changed: anything that is drawn, or the step; the store's state, perhaps as a new `entry` of
 * the history; the scenario on show, perhaps for a `fresh` piece of work. Or a key tried to move past an end.
 * @typedef {"view" | "step" | "state" | "entry" | "scenario" | "fresh" | "past-end" | "past-start"} Change
 */

/** A jump of so many steps would lose a reader who did not expect it. */
const LONG_JUMP = 100;

export class Player {
  store = new Store(this);
  /** The input that is running. A large one follows the store's a moment later. @type {Scenario} */
  scenario = {};
  /** @type {Lab | undefined} */
  lab;
  /** @type {Session | undefined} */
  session;
  /** @type {Picture | undefined} */
  picture;
  /** @type {Chapter[]} */
  chapters = [];
  /** The step asked for. With a trace in a Worker, the picture follows a moment later. */
  step = 0;
  /** Whether it was reached by one move, and not by a jump. */
  isMove = false;
  /** The lines at which playing stops. @type {Set<number>} */
  stops = new Set();
  /** The distance alone, for an input too large to step through. @type {{ distance: number, why: Rich } | undefined} */
  result;
  /** @type {Work | undefined} */
  loading;
  /** Differs whenever the input does. Other options or another step leave it the same. */
  run = "";
  /** The language that the figure was last drawn in. */
  lang = "en";
  /** @type {Mode} */
  mode = {};
  /** @type {((change: Change) => void)[]} */
  listeners = [];
  bench = new Workbench(this);
  pointer = new Pointer(this);
  playback = new Playback(this);
  story = new Story(this);
  itinerary = new Itinerary(this);

  /** What the mode was started for. */
  #grounds = "";
  #fetching = false;
  /** Settles when the picture last asked for has come. @type {Soon<void>} */
  #fetched = undefined;
  /** @type {Soon<void>} */
  #moving = undefined;
  #recovering = false;

  /** @param {ModeKind[]} modes */
  constructor(modes) {
    this.modes = modes;
  }

  /** @param {Change} change */
  notify(change) {
    for (const listen of this.listeners) listen(change);
  }

  get draft() {
    return this.store.state.input;
  }

  get view() {
    return this.store.state.view;
  }

  /** @param {View} view @param {boolean} [isByHand] the user asked for it, so the focus may follow */
  setView(view, isByHand) {
    this.store.change({ view }, { isByHand });
  }

  get error() {
    return this.store.errors[0]?.error;
  }

  /** What to draw, as the mode lets it be seen. @returns {Scene | undefined} */
  get scene() {
    const { lab, picture, mode, scenario, sceneState, pointer } = this;
    if (!lab || !picture || mode.page) return undefined;
    const scene = lab.scene(
      mode.veil?.(picture) ?? picture,
      scenario,
      sceneState,
      pointer.cell,
      pointer.explanation,
    );
    const veil = (/** @type {Scene["layout"]} */ layout) => mode.veilPanels?.(layout) ?? layout;
    return { ...scene, layout: veil(scene.layout), layouts: scene.layouts?.map(veil) };
  }

  get length() {
    return this.picture?.length ?? 0;
  }

  /** The first and last step that can be reached. */
  get range() {
    const { from, to } = this.#limits;
    const last = Math.max(0, Math.min(to, this.length - 1));
    return [Math.min(from, last), last];
  }

  /** An author's stops confine the range too, but not while a story shows the last step. */
  get #limits() {
    const { from = 0, to = Infinity, stops } = this.view;
    if (!stops || this.story.isStill) return { from, to };
    return { from: Math.max(from, stops[0].step), to: Math.min(to, stops[stops.length - 1].step) };
  }

  /** The lab's state, as its scene gets it. */
  get sceneState() {
    const { state, job } = this.bench;
    return {
      ...state,
      isWorking: Boolean(job),
      act: this.story.act,
      grain: this.grain,
      notation: this.view.notation,
    };
  }

  /** The engine's words in the notation on show. @param {Rich} text */
  retell(text) {
    return this.lab?.retell?.(text, this.scenario, this.view.notation) ?? text;
  }

  /** @returns {Grain} */
  get grain() {
    return this.shown.by ?? "line";
  }

  /** The view with its preset filled in. */
  get shown() {
    return viewOnShow(this.lab, this.scenario, this.view);
  }

  /** Whether a move that way would go anywhere. @param {number} moves */
  canMove(moves) {
    const { story, itinerary, step, range } = this;
    if (story.turns(moves) || story.isStill) return story.turns(moves);
    return itinerary.stops.length > 0 ? itinerary.has(moves) : step !== range[moves > 0 ? 1 : 0];
  }

  /** @param {number} step */
  #within(step) {
    return Math.max(this.range[0], Math.min(this.range[1], step));
  }

  /**
   * Runs the store's input. If that throws at once, nothing has changed.
   * @param {Draft} input @param {Loading} how
   * @returns {Soon<void>}
   */
  open(input, how) {
    const { step = 0, ...scenario } = /** @type {Scenario} */ (input);
    const work = { label: say("work.running"), controller: new AbortController() };
    const { signal } = work.controller;

    /** @param {Session | undefined} session @param {Partial<Player>} found */
    const adopt = (session, found) => {
      this.loading = undefined;
      this.#adopt(scenario, session);
      Object.assign(this, found);
      this.#startMode(false);
      this.step = this.#within(this.story.step ?? this.step);
      this.#fetch();
      this.notify(how.fresh ? "fresh" : "scenario");
      this.lab?.opened?.(this.bench.forLab);
      if (how.animate) this.playback.sweep();
    };
    /** @param {Fault} error */
    const resultAlone = async (error) => {
      if (error.kind !== "stepping-limit") throw error;
      const { inputs } = labNamed(scenario.algorithm);
      const name = inputs === "scores" || inputs === "matches" ? "score" : "distance";
      const distance = await inWorker(signal, (call) => call(name, [scenario]));
      adopt(undefined, { result: { distance, why: error.reason ?? error.message } });
    };
    /** @param {Session} session */
    const show = (session) => {
      const { from = 0, to = Infinity } = this.view;
      return after(session.ask("chapters"), (chapters) =>
        after(session.ask("picture", Math.max(from, Math.min(step, to))), (picture) => {
          // A trace that has gone on cannot go back, so it is shown even if that was cancelled.
          if (signal.aborted && session !== this.session) return session.close();
          adopt(session, { chapters, picture, step: picture.step });
        }),
      );
    };

    let opened;
    try {
      const held = how.goesOn ? this.session : undefined;
      opened = held ? extendSession(held, scenario, signal) : openSession(scenario, signal);
    } catch (error) {
      if (/** @type {Fault} */ (error).kind !== "stepping-limit") throw error;
      opened = Promise.reject(error);
    }
    this.stall(input);
    this.loading = work;
    const shown = after(opened, show);
    return shown instanceof Promise ? shown.catch(resultAlone) : shown;
  }

  /** Stops what is under way, for an input that has taken its place. @param {Draft} input */
  stall({ algorithm }) {
    this.loading?.controller.abort();
    this.loading = undefined;
    this.playback.pause();
    const lab = labNamed(algorithm);
    // Another lab's picture would be taken for this one's.
    if (lab !== this.lab) {
      this.bench.stop();
      this.#adopt({ algorithm: lab.name }, undefined);
      Object.assign(this, { lab, bench: new Workbench(this), stops: new Set() });
    }
    this.notify("view");
  }

  /** @param {Scenario} scenario @param {Session | undefined} session */
  #adopt(scenario, session) {
    if (session !== this.session) this.session?.close();
    this.#fetching = false;
    this.#moving = undefined;
    this.mode.close?.();
    this.#grounds = "";
    const run = JSON.stringify({ ...scenario, options: undefined });
    if (run === this.run) this.pointer.dismiss();
    else this.pointer.moveTo(undefined);
    Object.assign(this, { scenario, session, run, isMove: false, mode: {}, chapters: [], step: 0 });
    this.picture = this.result = undefined;
  }

  /** Brings the mode and the step into line with the view. @param {boolean} isByHand */
  review(isByHand) {
    this.#startMode(isByHand);
    this.#reach(this.story.step ?? this.step);
    this.pointer.dismiss();
  }

  /** @param {boolean} isByHand */
  #startMode(isByHand) {
    const all = this.modes.map((kind) => kind.settings(this));
    const index = all.findIndex((settings) => settings !== undefined);
    const grounds = JSON.stringify([index, all[index]]);
    if (grounds === this.#grounds) return;
    this.#grounds = grounds;
    this.mode.close?.();
    this.mode = this.modes[index]?.start(this, isByHand) ?? {};
  }

  /**
   * Asks the trace. The answer is undefined if there is no trace, or another by the time it comes.
   * @template {keyof typeof QUERIES} N
   * @param {N} name @param {Parameters<(typeof QUERIES)[N]> extends [unknown, ...infer Rest] ? Rest : never} args
   * @returns {Soon<ReturnType<(typeof QUERIES)[N]> | undefined>}
   */
  ask(name, ...args) {
    const session = this.session;
    const lost = (/** @type {Fault} */ error) =>
      void (session === this.session && this.#recover(error));
    try {
      const answer = session?.ask(name, ...args);
      return answer instanceof Promise
        ? answer.then((value) => (session === this.session ? value : undefined), lost)
        : answer;
    } catch (error) {
      return lost(/** @type {Fault} */ (error));
    }
  }

  /** Opens the trace again after the engine failed, at the last step that could be shown. @param {Fault} error */
  async #recover(error) {
    if (this.#recovering) return;
    this.#recovering = true;
    // The call that failed may have come from a render, which must end first.
    await undefined;
    const { store } = this;
    store.change({ input: { ...this.draft, step: this.picture?.step ?? 0 } });
    await store.settled;
    store.refuse(error);
    this.#recovering = false;
  }

  /** @param {number} step @param {boolean} [isMove] it is one move away */
  goto(step, isMove = false) {
    if (this.#within(step) !== this.step)
      this.isMove = isMove || Math.abs(this.#within(step) - this.step) === 1;
    if (this.story.isStill && this.#within(step) !== this.step) this.story.skip();
    this.#reach(step);
  }

  /** @param {number} step */
  #reach(step) {
    if (!this.picture || this.#within(step) === this.step) return;
    this.step = this.#within(step);
    this.pointer.dismiss();
    this.#fetch();
    this.notify("step");
  }

  /** Fetches the picture of the step last asked for, one request at a time. */
  #fetch() {
    if (this.#fetching || !this.picture || this.picture.step === this.step) return;
    this.#fetching = true;
    this.#fetched = after(this.ask("picture", this.step), (picture) => {
      if (!picture) return;
      this.#fetching = false;
      this.picture = picture;
      this.notify("view");
      this.#fetch();
    });
  }

  /** Resolves once the step last asked for, by any move, has its picture. */
  async caughtUp() {
    await this.store.settled;
    await this.#moving;
    // A picture that was already out of date when it came has sent for the next.
    for (let awaited; awaited !== this.#fetched; ) {
      awaited = this.#fetched;
      await awaited;
    }
  }

  /**
   * Makes some moves, backwards if negative.
   * @param {number} moves @param {{ grain?: Grain, stops?: number[] }} [how]
   */
  move(moves, { grain = this.grain, stops = [] } = {}) {
    if (this.story.turns(moves)) return this.story.show(this.story.act + Math.sign(moves));
    if (this.story.isStill) return;
    if (this.itinerary.stops.length > 0) return this.itinerary.move(moves);
    if (grain === "line" && stops.length === 0) return this.goto(this.step + moves);
    const lines = grain === this.grain ? this.shown.lines : undefined;
    const go = () =>
      after(this.ask("advance", this.step, grain, moves, stops, lines), (step) =>
        this.goto(step ?? this.step, Math.abs(moves) === 1),
      );
    this.#moving = after(this.#moving, go);
    return this.#moving;
  }

  /** The step that a click on a cell would go to, if any. @param {Cell} cell @returns {Soon<number | undefined>} */
  jumpFor({ table, i, j }) {
    if (this.mode.choose || this.story.isStill || this.lab?.takesClicks?.(this.scenario))
      return undefined;
    return after(this.ask("stepOf", table, i, j), (step) =>
      step === undefined ? step : this.#within(step),
    );
  }

  /**
   * Takes a click on a cell: by default, goes to the step that computes it.
   * @param {Cell} cell @param {boolean} [isTap] then a long jump is announced first
   */
  choose(cell, isTap = false) {
    if (this.mode.choose) return this.mode.choose(cell);
    if (this.lab?.choose?.(cell, this.bench.forLab)) return;
    this.playback.pause();
    const { pointer } = this;
    const isAnnounced = pointer.isTapped && JSON.stringify(pointer.cell) === JSON.stringify(cell);
    after(this.jumpFor(cell), (step) => {
      const isFar = step === undefined || Math.abs(step - this.step) >= LONG_JUMP;
      if (isTap && isFar && !isAnnounced) {
        pointer.moveTo(undefined);
        pointer.moveTo(cell);
        pointer.isTapped = true;
      } else if (step !== undefined) this.goto(step);
    });
  }

  /** @param {number} line */
  toggleStop(line) {
    if (!this.stops.delete(line)) this.stops.add(line);
    this.notify("view");
  }

  /** Stops what runs by itself. */
  rest() {
    this.playback.pause();
    this.bench.stop();
  }

  /** Stops all work and frees the trace. What is needed to open it again stays. */
  close() {
    this.mode.close?.();
    this.rest();
    this.loading?.controller.abort();
    this.loading = undefined;
    this.session?.close();
    this.session = undefined;
  }
}
