/** The <edit-scope> element: its attributes, properties and events. figure.js draws it. */

import { isLoaded, loadEngine } from "../engine/load.js";
import { complaint, Refusal } from "../engine/refusal.js";
import { jump, nudge } from "../player/controls.js";
import { Player } from "../player/player.js";
import { loadFonts } from "../render/fonts.js";
import { JSON_FIELDS, parseField, SCENARIO_FIELDS } from "../scenario/fields.js";
import { readView, VIEW_FIELDS } from "../scenario/view.js";
import { inLanguage, plain, say } from "../words/index.js";
import { Figure } from "./figure.js";
import { listenToParent } from "./messages.js";
import { MODES } from "./modes.js";
import { joinDeck } from "./reveal.js";

/** @import { Scenario } from "../engine/wasm.js" */
/** @import { Fault } from "../engine/refusal.js" */
/** @import { Change } from "../player/player.js" */
/** @import { Draft } from "../scenario/fields.js" */

/** HTML lower-cases `ignoreCase`, and `ignore-case` is what people expect. */
const FIELD_OF = new Map([
  ...SCENARIO_FIELDS.map((name) => /** @type {const} */ ([name.toLowerCase(), name])),
  ["ignore-case", "ignoreCase"],
]);

/** Attributes that hold arrays or objects. Each is also a property, which is how React gives them. */
const STRUCTURED = [...JSON_FIELDS, "stops"];

/** An exported page is one figure. Alone it takes the keys; in a frame it leaves them to its host. */
const isPage = document.currentScript?.hasAttribute("data-page");

export class EditScope extends HTMLElement {
  static observedAttributes = [...FIELD_OF.keys(), ...VIEW_FIELDS];

  static {
    for (const name of STRUCTURED) {
      Object.defineProperty(EditScope.prototype, name, {
        /** @this {EditScope} */
        get() {
          return structuredClone(
            Reflect.get({ ...this.#player.view, ...this.#player.scenario }, name),
          );
        },
        /** @this {EditScope} @param {unknown} value */
        set(value) {
          const text = typeof value === "string" ? value : JSON.stringify(value);
          if (value === undefined || value === null) this.removeAttribute(name);
          // A framework gives an equal object again whenever it renders.
          else if (text !== this.getAttribute(name)) this.setAttribute(name, text);
        },
      });
    }
  }

  #player;
  #figure;
  /** The scenario that has been given but not yet opened. @type {Draft | undefined} */
  #given;
  /** Attributes that have changed since they were last read. @type {Set<string>} */
  #unread = new Set();
  /** @type {Promise<void> | undefined} */
  #applying;
  /** The slide show that the element is in, if any. @type {ReturnType<typeof joinDeck>} */
  #deck;
  #isOpen = false;

  /**
   * The arguments are not public. The site gives a player, and opens its scenarios itself.
   * @param {Player} [player] @param {import("./figure.js").Page} [page]
   */
  constructor(player, page) {
    super();
    const isWhole = isPage && document.querySelector("edit-scope") === this;
    this.#player = player ?? new Player(MODES);
    this.#player.listeners.push((change) => this.#changed(change));
    this.#figure = new Figure(this, this.#player, isWhole ? {} : page);
    this.#given = player ? undefined : {};
    if ((isWhole || page) && parent !== window) listenToParent(this, this.#player);
    else if (isWhole) queueMicrotask(() => this.focus({ preventScroll: true }));
    // A page may have set these before the element was defined, which would hide the accessors.
    for (const name of ["scenario", "step", ...STRUCTURED].filter((name) =>
      Object.hasOwn(this, name),
    )) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      queueMicrotask(() => Reflect.set(this, name, value));
    }
  }

  /** Resolves once what was last given has been drawn, or refused: see `error`. @returns {Promise<void>} */
  get ready() {
    return (async () => {
      await this.#applying;
      await this.#player.caughtUp();
      await this.#figure.drawn();
    })();
  }

  /** The scenario on show, with its step. @returns {Scenario} */
  get scenario() {
    return structuredClone({ ...this.#player.scenario, step: this.step });
  }

  set scenario(scenario) {
    this.#given = /** @type {Draft} */ (scenario);
    for (const name of FIELD_OF.keys()) this.#unread.delete(name);
    this.#schedule();
  }

  /** The step on show. Setting it past either end of the range goes to that end. */
  get step() {
    return this.#player.step;
  }

  set step(step) {
    if (!Number.isInteger(Number(step)) && Math.abs(step) !== Infinity)
      throw new Refusal("step", say("error-bad-setting.step", { given: String(step) }));
    const wanted = Math.max(0, Math.min(Number(step), 2 ** 31));
    if (this.#given) this.#given = { ...this.#given, step: wanted };
    else if (this.#player.loading) this.ready.then(() => jump(this.#player, wanted));
    else jump(this.#player, wanted);
  }

  /** The number of steps. */
  get length() {
    return this.#player.length;
  }

  /** The message on show, if the last input was refused. @returns {string | null} */
  get error() {
    const error = this.#player.error ?? this.#player.mode.error;
    return error ? inLanguage(this.#figure.lang, () => plain(complaint(error))) : null;
  }

  /** Makes one move forwards, of the size set by `by`. */
  next() {
    nudge(this.#player, 1);
  }

  /** Makes one move backwards. */
  previous() {
    nudge(this.#player, -1);
  }

  play() {
    this.#player.playback.play();
  }

  pause() {
    this.#player.playback.pause();
  }

  connectedCallback() {
    this.#figure.attach();
    this.#schedule();
  }

  disconnectedCallback() {
    // An element that is only being moved, as slide shows do, is back before this runs.
    queueMicrotask(() => {
      if (this.isConnected) return;
      if (this.#isOpen) this.#given ??= { ...this.#player.draft, step: this.step };
      this.#isOpen = false;
      this.#deck?.leave();
      this.#deck = undefined;
      this.#figure.detach();
      this.#player.close();
    });
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    this.#unread.add(name);
    // Attributes are often set several at a time, and may only make sense together.
    this.#later();
  }

  #schedule() {
    if (isLoaded() && this.#isOpen) this.#apply();
    else this.#later();
  }

  #later() {
    this.#applying = Promise.all([loadEngine(), loadFonts()]).then(
      () => this.#apply(),
      (error) =>
        this.#player.store.refuse(
          new Refusal("", say("error-no-webassembly", { cause: error.message })),
        ),
    );
  }

  /** Opens whatever has been given or changed since the last time. */
  #apply() {
    if (!this.isConnected) return;
    const player = this.#player;
    const unread = [...this.#unread];
    const isFirst = !this.#isOpen;
    this.#isOpen = true;
    try {
      // What the reader has set stays, unless its own attribute has changed.
      const changed = unread.filter((name) => VIEW_FIELDS.includes(name));
      const read = readView((name) => this.getAttribute(name));
      const settings = changed.map((name) => [name, Reflect.get(read, name)]);
      if (changed.length > 0) player.setView({ ...player.view, ...Object.fromEntries(settings) });
      const draft = this.#withAttributes(unread.filter((name) => FIELD_OF.has(name)));
      this.#unread.clear();
      this.#given = undefined;
      if (draft) player.store.load(draft, { source: "link" });
    } catch (error) {
      // The attributes stay unread, so that mending the wrong one brings in the others too.
      player.store.refuse(/** @type {Fault} */ (error));
    }
    if (isFirst || unread.includes("autoplay"))
      Promise.resolve(player.store.settled).then(() => this.#begin());
  }

  /**
   * The scenario to open, if any, given that these attributes have changed.
   * @param {string[]} names
   * @returns {Draft | undefined}
   */
  #withAttributes(names) {
    const player = this.#player;
    const given = this.#given;
    if (names.length === 0) return given === undefined ? undefined : (given ?? {});
    const read = (/** @type {string} */ name) => {
      const [field, text] = [FIELD_OF.get(name) ?? name, this.getAttribute(name)];
      return [field, text === null ? undefined : parseField(field, text)];
    };
    const fields = Object.fromEntries(names.map(read));
    if (given)
      return { ...fields, ...given, ...(Object.keys(given).join() === "step" ? {} : fields) };
    if (
      names.join() === "step" &&
      Number.isInteger(fields.step) &&
      fields.step >= 0 &&
      player.picture &&
      !player.loading
    )
      return void jump(player, fields.step);
    // Another lab starts from the attributes alone: the last one's example and options are not its own.
    if (names.includes("algorithm"))
      return Object.fromEntries(
        [...FIELD_OF.keys()].filter((name) => this.hasAttribute(name)).map(read),
      );
    return { ...player.draft, step: this.step, ...fields };
  }

  #begin() {
    if (!this.#isOpen) return;
    this.#deck ??= joinDeck(this, this.#player);
    this.#figure.isInDeck = Boolean(this.#deck);
    if (this.#player.view.autoplay && !this.#deck) this.#player.playback.play();
  }

  /** @param {Change} change */
  #changed(change) {
    // In play, a step whose picture is on its way from a Worker is drawn once, when that comes.
    const { playback, picture, step } = this.#player;
    if (change !== "step" || !playback.isPlaying || picture?.step === step) this.#figure.redraw();
    if (["view", "state", "step"].includes(change)) queueMicrotask(() => this.#deck?.follow());
    const fire = (/** @type {string} */ type, /** @type {object} */ detail) =>
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
    if (change === "step") fire("editscope-step", { step: this.step, length: this.length });
    else if (change === "scenario" || change === "fresh")
      fire("editscope-change", { scenario: this.scenario, fresh: change === "fresh" });
  }
}
