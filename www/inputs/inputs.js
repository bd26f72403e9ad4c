/** The row of fields above the figure. What is typed stays in its field, right or wrong. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { guarded } from "../engine/load.js";
import { keystroke } from "../engine/wasm.js";
import { PRICES } from "../player/labels.js";
import { errorView } from "../player/status.js";
import { textOf } from "../player/tools.js";
import { typedB } from "../scenario/fields.js";
import { parseCost } from "../scenario/parse-cost.js";
import { plain, said } from "../words/index.js";
import { Files } from "./files.js";
import { overridesView } from "./overrides.js";
import { presetsView } from "./presets.js";
import { scoreNames, scoresView } from "./scores.js";
import { settingsView } from "./settings.js";

/** @import { Costs } from "../engine/wasm.js" */
/** @import { Player } from "../player/player.js" */
/** @import { Draft } from "../scenario/fields.js" */

/** @typedef {Exclude<keyof Costs, "overrides">} Operation */

export class Inputs {
  isUnfolded = false;
  /** Whether the fields are open on a phone. */
  #isOpened = false;
  /** B is being typed afresh, so its keystrokes are not edits. That lasts until Enter, or leaving the field. */
  #isRetyping = false;

  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.store = player.store;
    this.files = new Files(player);
  }

  /** @returns {Costs} */
  get costs() {
    return Object(this.player.draft.costs);
  }

  /** The text to show in a field. @param {string} field @param {() => unknown} value */
  text(field, value) {
    return live(this.store.typed.get(field)?.text ?? String(value() ?? ""));
  }

  /** Takes the text of a field of costs or scores. @param {"costs" | "scores"} kind @param {string} name @param {Event} event */
  typePrice(kind, name, event) {
    const text = textOf(event);
    this.store.type(`${kind}.${name}`, text, (input) => ({
      [kind]: { ...Object(input[kind]), [name]: parseCost(text) },
    }));
  }

  /** @returns {("a" | "b")[]} */
  get #strings() {
    const { lab, draft } = this.player;
    if (lab?.inputs === "none" || lab?.ignoresStrings?.(draft)) return [];
    return lab?.inputs === "sequence" ? ["a"] : ["a", "b"];
  }

  /** The fields in the row, beside which their errors are shown. */
  get #places() {
    const { lab, draft } = this.player;
    const scores = lab?.inputs === "scores" ? scoreNames(Object(draft.scores)) : [];
    return [
      ...this.#strings,
      ...scores.map((name) => `scores.${name}`),
      ...this.#costNames.map((name) => `costs.${name}`),
    ];
  }

  get unplacedError() {
    return this.store.errors.find(({ field = "" }) => !this.#places.includes(field))?.error;
  }

  /** @returns {Operation[]} */
  get #costNames() {
    const kind = this.player.lab?.inputs ?? "strings";
    if (kind === "repeats") return ["insert", "delete", "substitute", "duplicate", "contract"];
    if (kind === "swaps") return ["insert", "delete", "substitute", "transpose"];
    return kind === "strings" ? ["insert", "delete", "substitute"] : [];
  }

  get hasCosts() {
    return this.#costNames.length > 0;
  }

  /** @param {boolean} isNarrow on a phone the figure comes first, so the fields fold into one row */
  view(isNarrow) {
    const { draft } = this.player;
    if (this.#strings.length === 0) return this.files.view();
    const strings = this.#strings.map((field) => (field === "a" ? draft.a : typedB(draft)));
    const isFolded =
      isNarrow && !this.#isOpened && !this.#places.some((field) => this.fault(field));
    const toggle = () => {
      this.#isOpened = isFolded;
      this.player.notify("view");
    };
    const fold = html`<button class="fold" aria-expanded=${!isFolded} @click=${toggle}>
      <span>${strings.map((text) => String(text || "ε").slice(0, 40)).join(" → ")}</span> <b>${said("inputs.change")}</b></button>`;
    return html`<div class="inputs" role="group" aria-label=${said("inputs.name")}>
      ${isNarrow ? fold : nothing}${isFolded ? nothing : this.#fields()}${this.files.view()}
    </div>`;
  }

  #fields() {
    const { lab } = this.player;
    return html`${this.#strings.map((field) => this.#string(field))}${this.#costNames.map((name) => this.#cost(name))}${lab?.inputs === "scores" ? scoresView(this) : nothing}
      ${presetsView(this.player)}
      <button aria-expanded=${this.isUnfolded} @click=${() => this.unfold(!this.isUnfolded)}>${said(this.hasCosts ? "inputs.costs-and-options" : "inputs.options")}</button>
      ${this.isUnfolded ? settingsView(this) : nothing}${overridesView(this, this.#costNames)}`;
  }

  /** @param {boolean} isUnfolded */
  unfold(isUnfolded) {
    this.isUnfolded = isUnfolded;
    this.player.notify("view");
  }

  /** @param {string} field */
  fault(field) {
    const found = this.store.errors.findLast((entry) => entry.field === field);
    return found && errorView(this.player, found.error, true, `error-${field}`);
  }

  /** @param {"a" | "b"} field */
  #string(field) {
    const name = field.toUpperCase();
    const fault = this.fault(field);
    const { draft } = this.player;
    const text = this.text(field, () => (field === "a" ? draft.a : typedB(draft)));
    /** @param {KeyboardEvent} event */
    const keepToOneLine = (event) => {
      if (event.key !== "Enter" || event.shiftKey || event.isComposing || draft.units === "line")
        return;
      event.preventDefault();
      this.#endRetyping();
    };
    return html`<div class="string" data-field=${field}>
      <label class="field"><i>${name}</i><textarea rows="1" wrap="off" dir="auto" aria-label=${name} autocapitalize="off" autocomplete="off" spellcheck="false"
        class=${draft.units === "line" ? "lines" : nothing} aria-invalid=${Boolean(fault)} aria-describedby=${fault ? `error-${field}` : nothing} .value=${text} @keydown=${keepToOneLine} @blur=${this.#endRetyping}
        @paste=${(/** @type {ClipboardEvent} */ event) => this.files.paste(event, field)}
        @input=${(/** @type {Event} */ event) => this.#typeString(field, event)}></textarea></label>
      ${this.files.picker(field, said("inputs.open"), said("inputs.open-as", { name }))}${fault}
    </div>`;
  }

  /** @param {"a" | "b"} field @param {Event} event */
  #typeString(field, event) {
    const [{ player, store }, text] = [this, textOf(event)];
    const { lab } = player;
    const longer = !player.error && lab?.lengthened?.(player.bench.forLab, field, text);
    // Another A is another problem, which B's last keystroke has nothing to do with.
    const unedited = (/** @type {Draft} */ input) =>
      lab?.followsTyping && { b: typedB(input), edits: undefined };
    if (longer) store.type(field, text, () => longer, { goesOn: true });
    else if (field === "a") store.type("a", text, (input) => ({ a: text, ...unedited(input) }));
    else this.#typeB(event);
  }

  #endRetyping = () => {
    this.#isRetyping = false;
  };

  /** Where the lab follows typing, one keystroke becomes an edit to what the field held before. @param {Event} event */
  #typeB(event) {
    const { value, selectionEnd } = /** @type {HTMLTextAreaElement} */ (event.target);
    const { draft, lab, error } = this.player;
    const before = typedB(draft);
    const edit =
      lab?.followsTyping &&
      !error &&
      !this.#isRetyping &&
      guarded(() =>
        keystroke({ ...draft, b: before }, value.slice(0, selectionEnd), value.slice(selectionEnd)),
      );
    // Typing over a selection, or erasing all of B, starts a new string.
    this.#isRetyping = value === "" || (!edit && (this.#isRetyping || [...value].length === 1));
    if (edit) this.store.type("b", value, () => ({ b: before, edits: [edit] }), { animate: true });
    else this.store.type("b", value, () => ({ b: value, edits: undefined }));
  }

  /** @param {Operation} name */
  #cost(name) {
    const field = `costs.${name}`;
    const fault = this.fault(field);
    return html`<div class="cost"><label class="field"><span>${plain(PRICES[name])}</span><input class="short" inputmode="decimal" placeholder="1"
      aria-invalid=${Boolean(fault)} aria-describedby=${fault ? `error-${field}` : nothing} .value=${this.text(field, () => this.costs[name] ?? 1)}
      @input=${(/** @type {Event} */ event) => this.typePrice("costs", name, event)} /></label>${fault}</div>`;
  }
}
