/**
 * The one owner of the reader's work. Typing, links, files, buttons and messages all end in `change`,
 * and the fields, the figure and the address are all drawn from `state`.
 */
import { labNamed, withExample } from "../labs/index.js";
import { stored } from "../scenario/fields.js";
import { say } from "../words/index.js";
import { altered, claim, hasLost, sourceOf, withLink } from "./own.js";

/** @import { Fault } from "../engine/refusal.js" */
/** @import { Soon } from "../engine/session.js" */
/** @import { Loading, Tool } from "../labs/types.js" */
/** @import { Draft } from "../scenario/fields.js" */
/** @import { View } from "../scenario/view.js" */
/** @import { Rich } from "../words/types.js" */
/** @import { Own, Source } from "./own.js" */

/** It is replaced, and never changed in place. `input` is a scenario, with the step that it opens at. @typedef {{ input: Draft, view: View, own: Own }} State */
/** Sentences for the reader, and what else could be done. @typedef {{ parts: Rich[], ways: Tool[] }} Notice */
/** What a field's text stands for, given the rest of the input. @typedef {(input: Draft) => Draft} Meaning */
/** @typedef {Loading & { isWhole?: boolean, isTyped?: boolean, refused?: (error: Fault) => void }} How */

/**
 * What runs the state's input.
 * @typedef {object} Runner
 * @property {(input: Draft, how: Loading) => Soon<void>} open If it throws at once, it has changed nothing.
 * @property {(input: Draft) => void} stall gives up on an input that cannot be run
 * @property {(isByHand: boolean) => void} review follows a change of the view alone
 * @property {(change: "view" | "state" | "entry") => void} notify
 */

/** Kinds of error that find nothing wrong with an input, but that this lab could not run it. */
const NOT_ITS_FAULT = ["limit", "unsuitable-costs", "cancelled", "trap", "worker"];

export class Store {
  /** @type {State} */
  state = { input: {}, view: {}, own: {} };
  /** Why the lab cannot run the state's input. @type {Fault | undefined} */
  fault;
  /** Why the last change was refused, unless it was typed. @type {Fault | undefined} */
  refusal;
  /** Text that the state does not give back: "0.", or what was refused, with the cause. @type {Map<string, { text: string, meaning: Meaning, error?: Fault }>} */
  typed = new Map();
  /** What there is to say of the last change. @type {Notice | undefined} */
  notice;
  /** Settles when the last change has been taken or refused. @type {Soon<void>} */
  settled = undefined;
  #runner;
  /** The state before the reader's work was last replaced. @type {State | undefined} */
  #lost;
  /** Identifies the last change of input that was not refused at once. */
  #turn = {};

  /** @param {Runner} runner */
  constructor(runner) {
    this.#runner = runner;
  }

  /** Every error on show, with the field that it belongs to. */
  get errors() {
    const typed = [...this.typed].flatMap(([field, { error }]) =>
      error ? [{ field, error }] : [],
    );
    const error = this.refusal ?? this.fault;
    return error ? [{ field: error.field, error }, ...typed] : typed;
  }

  /** Where a field on show came from. @param {string} field */
  sourceOf(field) {
    const { input, own } = this.state;
    return sourceOf(own, labNamed(input.algorithm), input, field);
  }

  /**
   * Checks a change, and takes it or leaves the state as it was.
   * @param {Partial<State>} change @param {How} [how]
   * @returns {boolean} false if it was refused at once
   */
  change({ input, ...rest }, how = {}) {
    const { state: before, fault } = this;
    if (!input) {
      this.state = { ...before, ...rest };
      this.#runner.review(Boolean(how.isByHand));
      this.#runner.notify(how.fresh ? "entry" : "state");
      return true;
    }
    /** An input that did not run before is no worse for the change. @param {Fault} error */
    const isKept = (error) =>
      NOT_ITS_FAULT.includes(error.kind ?? "") || how.isWhole || error.field === fault?.field;
    /** @param {Fault} error */
    const refuse = (error) => {
      Object.assign(this, { state: before, fault });
      if (how.refused) how.refused(error);
      else this.refuse(error);
      return false;
    };
    /** @param {Fault} error */
    const stall = (error) => {
      this.fault = error;
      this.#runner.stall(this.state.input);
    };

    let opened;
    try {
      this.state = { ...before, ...rest, input: { ...stored(input) } };
      this.fault = undefined;
      opened = this.#runner.open(this.state.input, how);
    } catch (thrown) {
      const error = /** @type {Fault} */ (thrown);
      if (this.state === before || !isKept(error)) return refuse(error);
      stall(error);
    }
    const turn = {};
    this.#turn = turn;
    this.settled = opened?.catch((error) => {
      if (this.#turn !== turn) return;
      if (isKept(error)) return stall(error);
      this.change(before, { isWhole: true });
      refuse(error);
    });
    if (how.isWhole) this.typed.clear();
    this.refusal = undefined;
    // The offer stands through further presets and files, until the reader types again.
    if (how.isTyped || !how.fresh) this.#lost = undefined;
    else if (hasLost(before.own, this.state.own)) this.#lost = before;
    this.notice = this.#undoing();
    // Back should lead to the last input that could be run.
    this.#runner.notify(how.fresh || (this.fault && !fault && !how.isWhole) ? "entry" : "state");
    return true;
  }

  /** @returns {Notice | undefined} */
  #undoing() {
    const before = this.#lost;
    if (!before) return undefined;
    const run = () => this.change(before, { fresh: true, isWhole: true, isTyped: true });
    return {
      parts: [say("inputs.replaced")],
      ways: [{ kind: "button", label: say("inputs.undo"), run }],
    };
  }

  /** Shows an error, and keeps everything else. @param {Fault} error */
  refuse(error) {
    Object.assign(this, { refusal: error, notice: this.#undoing() });
    this.#runner.notify("view");
  }

  dismiss() {
    this.refusal = this.notice = this.#lost = undefined;
    this.#runner.notify("view");
  }

  /** Says more of the change just made. @param {Rich[]} parts @param {Tool[]} [ways] */
  tell(parts, ways = []) {
    const { notice } = this;
    if (parts.length > 0)
      this.notice = {
        parts: [...parts, ...(notice?.parts ?? [])],
        ways: [...ways, ...(notice?.ways ?? [])],
      };
    this.#runner.notify("view");
  }

  /**
   * Opens a whole scenario, or its lab's example if it gives neither string.
   * @param {Draft} draft @param {How & Partial<State> & { source?: Source }} [how] with a `source`, it replaces the reader's own
   */
  load(draft, { view = this.state.view, own = this.state.own, source, ...how } = {}) {
    try {
      const input = withExample(
        Object(draft).constructor === Object ? draft : { ...stored(draft) },
      );
      const lab = labNamed(input.algorithm);
      const claimed =
        source === "link" ? withLink(own, lab, input) : source && claim(own, lab, input, source);
      return this.change({ input, view, own: claimed ?? own }, { isWhole: true, ...how });
    } catch (error) {
      this.refuse(/** @type {Fault} */ (error));
      return false;
    }
  }

  /** Changes some fields, as the reader's own. The step goes to 0 unless it is one of them. @param {Draft} fields @param {How & { view?: View, claims?: string[] }} [how] */
  edit(fields, how) {
    if (!this.#edit(fields, how)) return false;
    for (const name of this.typed.keys()) if (name.split(".")[0] in fields) this.typed.delete(name);
    this.#retry();
    return true;
  }

  /**
   * Takes a field's text. If that is refused it stays in the field, and is tried again as other fields change.
   * @param {string} name such as `a` or `costs.insert` @param {string} text @param {Meaning} meaning @param {Loading} [how]
   */
  type(name, text, meaning, how) {
    if (this.#type(name, text, meaning, how)) this.#retry();
  }

  /** @param {string} name @param {string} text @param {Meaning} meaning @param {Loading} [how] */
  #type(name, text, meaning, how) {
    this.typed.set(name, { text, meaning });
    const refused = (/** @type {Fault} */ error) => {
      this.typed.set(name, { text, meaning, error });
      this.refusal = this.notice = undefined;
      this.#runner.notify("view");
    };
    return this.#edit(meaning(this.state.input), {
      ...how,
      isTyped: true,
      claims: [name.split(".")[0]],
      refused,
    });
  }

  #retry() {
    for (const [name, { text, meaning, error }] of [...this.typed])
      if (error) this.#type(name, text, meaning);
  }

  /** @param {Draft} fields @param {How & { view?: View, claims?: string[] }} [how] @returns {boolean} */
  #edit(fields, { view = this.state.view, claims = [], ...how } = {}) {
    const { input: before, own } = this.state;
    /** @type {Draft} */
    const input = { ...before, step: 0, ...fields };
    const mine = claim(own, labNamed(before.algorithm), input, "reader", [
      ...claims,
      ...altered(before, input),
    ]);
    /** An option such as a path's number may not outlive the strings that it was for. @param {Fault} error */
    const refused = (error) => {
      const [, name] = /^options\.(\w+)/.exec(error.field ?? "") ?? [];
      const { [name]: stale, ...options } = Object(input.options);
      if (stale !== undefined && stale === Object(before.options)[name] && !("options" in fields))
        this.#edit({ ...fields, options }, { ...how, view, claims });
      else if (how.refused) how.refused(error);
      else this.refuse(error);
    };
    this.change({ input, view, own: mine }, { ...how, refused });
    return this.state.input !== before;
  }
}
