/** What a lab's tools work with: changes, which go to the store, and the lab's own state and jobs. */
import { inWorker } from "../engine/remote.js";
import { saveStep } from "../export/save.js";
import { labNamed } from "../labs/index.js";
import { isMainView, openingView } from "../labs/opening.js";
import { typedB } from "../scenario/fields.js";

/** @import { Fault } from "../engine/refusal.js" */
/** @import { Bench, Job, Loading } from "../labs/types.js" */
/** @import { Draft } from "../scenario/fields.js" */
/** @import { Rich } from "../words/types.js" */
/** @import { Player, Work } from "./player.js" */

/** It lasts while its lab is open. */
export class Workbench {
  #player;
  /** @type {Record<string, any>} */
  state = {};
  /** @type {Work | undefined} */
  job;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
  }

  /** @returns {Bench} */
  get forLab() {
    const player = this.#player;
    const { store, scenario, draft, picture, view } = player;
    const bench = this;
    return {
      scenario,
      draft,
      picture,
      view,
      get state() {
        return bench.state;
      },
      b: () => store.typed.get("b")?.text ?? typedB(draft),
      setView: (view) => player.setView(view),
      setState: (state) => this.#setState(state),
      // A tool that edits B carries on from the reader's work, as a keystroke does.
      edit: (fields, how) => store.edit(fields, { ...how, isTyped: "edits" in fields }),
      setOptions: (options, step, how) => this.#setOptions(options, step, how),
      visit: (draft) => this.visit(draft),
      goto: (step) => player.goto(step),
      refuse: (error) => store.refuse(error),
      save: (format) => this.#save(format),
      runJob: (label, run) => this.#runJob(label, run),
    };
  }

  /** @param {Record<string, unknown>} state */
  #setState(state) {
    this.state = { ...this.state, ...state };
    this.#player.notify("view");
  }

  /** @param {Record<string, unknown>} changes @param {number} [step] @param {Loading & { panels?: string[] }} [how] */
  #setOptions(changes, step = this.#player.step, { panels, ...how } = {}) {
    const { store, draft, lab, view } = this.#player;
    const before = Object(draft.options);
    const options = Object.fromEntries(
      Object.entries({ ...before, ...changes }).filter(([, value]) => value !== undefined),
    );
    // Another view has other panels, so a choice among this one's does not carry over.
    const isOther = view.panels && lab && (options.view !== before.view || panels);
    const chosen = isOther && {
      panels: panels ?? (isMainView(lab, options) ? openingView(lab).panels : undefined),
    };
    store.edit({ options, step }, { ...how, view: { ...view, ...chosen } });
  }

  /** Opens another lab. A choice among this lab's panels gives way to that lab's essentials. @param {Draft} draft @param {import("../state/own.js").Own} [own] */
  visit(draft, own) {
    const { store, view } = this.#player;
    const { panels, by } = openingView(labNamed(draft.algorithm));
    store.load(draft, {
      fresh: true,
      own,
      view: view.panels ? { ...view, panels, by, act: undefined } : view,
    });
  }

  /** @param {"svg" | "csv"} format */
  #save(format) {
    const { session, lab, scenario, sceneState: state, shown, lang, step, store } = this.#player;
    if (session && lab)
      saveStep(
        { session, lab, scenario, state, panels: shown.panels, theme: "light", lang },
        step,
        format,
      ).catch((error) => store.refuse(error));
  }

  /** @param {Rich} label @param {(job: Job) => Promise<void>} run */
  async #runJob(label, run) {
    const player = this.#player;
    this.stop();
    /** @type {Work} */
    const work = { label, controller: new AbortController() };
    const { signal } = work.controller;
    this.job = work;
    const progress = (/** @type {number} */ fraction) => {
      work.fraction = fraction;
      player.notify("view");
    };
    player.notify("view");
    try {
      await inWorker(signal, (call) => run({ call, progress }));
    } catch (error) {
      if (!signal.aborted) player.store.refuse(/** @type {Fault} */ (error));
    }
    if (this.job === work) this.job = undefined;
    player.notify("view");
  }

  stop() {
    this.job?.controller.abort();
  }
}
