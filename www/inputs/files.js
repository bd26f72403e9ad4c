/** Opened, dropped and pasted files: sequences, matrices and scenarios, told apart by content. */
import { html, nothing } from "lit";
import { guarded } from "../engine/load.js";
import { Refusal } from "../engine/refusal.js";
import { checkFileSize, readCostFile, readScoreFile } from "../engine/wasm.js";
import { labNamed } from "../labs/index.js";
import { toolView } from "../player/tools.js";
import { fromFile } from "../scenario/fields.js";
import { claim, openingWith } from "../state/own.js";
import { plain, said, say } from "../words/index.js";
import { Chooser } from "./chooser.js";
import { noticeOf } from "./doubts.js";
import { fitOf, isMatrix } from "./matrices.js";
import { entriesOf, inSource, readAs, way } from "./source.js";

/** @import { Tool } from "../labs/types.js" */
/** @import { Fault } from "../engine/refusal.js" */
/** @import { Player } from "../player/player.js" */
/** @import { Draft } from "../scenario/fields.js" */
/** @import { Rich } from "../words/types.js" */
/** @import { Entry, Notice, Placed, Source } from "./source.js" */

/** Where a file is meant to go, if the user has said. @typedef {"a" | "b" | "costs" | undefined} Target */

export class Files {
  #player;
  #store;
  /** @type {Chooser | undefined} */
  #chooser;
  /** The input that the chooser was opened over. Another closes it. @type {Draft | undefined} */
  #choosesFor;
  /** The string that a file dropped nowhere in particular goes to. @type {"a" | "b"} */
  #next = "a";
  /** The entries last put in the strings, which may since have been typed over. @type {Placed} */
  #placed = {};

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
    this.#store = player.store;
  }

  /** A button that opens files. @param {Target} target @param {Rich} text @param {Rich} [name] */
  picker(target, text, name = text) {
    /** @param {Event} event */
    const picked = (event) => {
      const input = /** @type {HTMLInputElement} */ (event.target);
      this.open([...(input.files ?? [])], target).then(() => {
        // Or picking the same file again would not count as a change.
        input.value = "";
      });
    };
    return html`<label class="picker" @mousedown=${(/** @type {Event} */ event) => event.preventDefault()}>${plain(text)}<input type="file" aria-label=${plain(name)} ?multiple=${target !== "costs"} @change=${picked} /></label>`;
  }

  view() {
    if (this.#choosesFor !== this.#player.draft) this.#chooser = undefined;
    if (this.#chooser) return this.#chooser.view();
    if (!this.#store.notice) return nothing;
    const { parts, ways } = this.#store.notice;
    return html`<div class="notice"><div class="line"><span role="status">${said("sentences", { parts })}</span>${ways.map(toolView)}</div>
      <button aria-label=${said("files-dismiss")} @click=${() => this.#store.dismiss()}>×</button></div>`;
  }

  /** @param {DragEvent} event */
  drop(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type !== "drop") return;
    const field = /** @type {Element} */ (event.composedPath()[0])
      .closest?.("[data-field]")
      ?.getAttribute("data-field");
    this.open([...event.dataTransfer.files], /** @type {Target} */ (field ?? undefined));
  }

  /** Pasting is opening, unless it is ordinary text. @param {ClipboardEvent} event @param {"a" | "b"} field */
  paste(event, field) {
    const content = event.clipboardData?.getData("text/plain") ?? "";
    const source = { name: say("opened.pasted-source"), content, reading: {} };
    try {
      const [{ file, text }, ...more] = entriesOf(source);
      // One line can be no record, and may be meant for the middle of the string.
      const hasLines = /[\r\n]/.test(content.trim());
      const isSequence = file.format ? hasLines : file.joined && /\s/.test(content.trim());
      if (!isSequence) return;
      const { selectionStart, selectionEnd, value } = /** @type {HTMLTextAreaElement} */ (
        event.target
      );
      const isAdded =
        selectionEnd - selectionStart < value.length && this.#store.sourceOf(field) === "reader";
      // Only this command keeps the field's own history, for Ctrl+Z.
      if (
        isAdded &&
        more.length === 0 &&
        document.execCommand("insertText", false, file.joined ?? text)
      )
        return event.preventDefault();
    } catch {
      // Opening it shows the error, and what else can be done.
    }
    event.preventDefault();
    this.#take([source], field);
  }

  /**
   * Shows what `action` throws, under the name of its source.
   * @param {() => void} action @param {Rich} [name] @param {(error: Fault) => Tool[]} [ways]
   */
  attempt(action, name, ways) {
    try {
      action();
      return true;
    } catch (error) {
      const fault = /** @type {Fault} */ (error);
      this.#store.refuse(name ? inSource(name, fault, ways?.(fault)) : fault);
      return false;
    }
  }

  /** @param {File[]} files @param {Target} target */
  async open(files, target) {
    /** @type {Source[]} */
    const sources = [];
    for (const file of files) {
      const { name, size } = file;
      if (!this.attempt(() => guarded(() => checkFileSize(size)), name)) return;
      const buffer = await file.arrayBuffer().catch(() => undefined);
      if (!buffer)
        return this.#store.refuse(
          inSource(name, new Refusal("file", say("error-unreadable-file"))),
        );
      sources.push({ name, content: new Uint8Array(buffer), reading: {} });
    }
    this.#take(sources, target);
  }

  /** @param {Source[]} sources @param {Target} target */
  #take(sources, target) {
    /** @type {Entry[][]} */
    const found = [];
    /** What was said of a matrix that came with the sequences. @type {Rich[]} */
    const told = [];
    for (const [k, source] of sources.entries()) {
      const read = () => {
        const entries = target === "costs" ? [] : entriesOf(source);
        const kind = target === "costs" ? "matrix" : target ? "strings" : kindOf(entries[0]);
        if (kind === "strings") found.push(entries);
        else if (kind === "matrix" && this.#player.lab?.inputs === "scores")
          this.#setScores(source);
        else if (kind === "matrix") told.push(...this.#setCosts(source, !target));
        else this.#store.load(fromFile(source.content), { fresh: true, source: "reader" });
      };
      /** @param {import("../engine/wasm.js").Reading} reading */
      const retry = (reading) => () => this.#take(sources.with(k, readAs(source, reading)), target);
      /** @param {Fault} error */
      const ways = ({ code, reason }) => {
        const use = () => this.attempt(() => this.#setScores(source), source.name);
        if (code === "similarity-scores") return [way(say("scores-opened.offer"), use)];
        const count = Number(reason?.args.found);
        const length = way(
          say("other-reading.length", { found: count }),
          retry({ anyLength: true }),
        );
        const text = way(say("other-reading.plain"), retry({ plain: true }));
        return [
          ...(code === "wrong-length" ? [length] : []),
          ...(target !== "costs" && isText(source) ? [text] : []),
        ];
      };
      if (!this.attempt(read, source.name, ways)) return;
    }
    this.#place(found, target, told);
  }

  /** @param {Entry[][]} found the entries of each file @param {Target} target @param {Rich[]} told */
  #place(found, target, told) {
    const entries = found.flat();
    const takesB = this.#player.lab?.inputs !== "sequence";
    const field = target === "a" || target === "b" ? target : takesB ? this.#next : "a";
    if (entries.length === 1) this.#use({ [field]: entries[0] }, told);
    else if (takesB && entries.length === 2 && found.length === 2)
      this.#use({ a: entries[0], b: entries[1] }, told);
    else if (entries.length > 1) {
      const done = (/** @type {Placed} */ chosen) => {
        this.#chooser = undefined;
        this.#use(chosen, told);
      };
      const keepsB = target === "a" && this.#store.sourceOf("b") === "reader";
      const first = !takesB
        ? { a: 0 }
        : target === "b"
          ? { a: -1, b: 0 }
          : { a: 0, b: keepsB ? -1 : 1 };
      this.#chooser = new Chooser(entries, first, done, () => this.#player.notify("view"));
      this.#choosesFor = this.#player.draft;
      this.#store.dismiss();
    }
  }

  /** @param {Rich} name @param {Uint8Array | string} content */
  takeCosts(name, content) {
    this.#take([{ name, content, reading: {} }], "costs");
  }

  /**
   * @param {Source} source @param {boolean} isGuess nobody has said that it is a matrix
   * @returns {Rich[]} what there is to say of the file itself
   */
  #setCosts(source, isGuess) {
    const { costs, remarks } = guarded(() => readCostFile(source.content));
    const { lab } = this.#player;
    if (lab?.inputs === "matches" || lab?.inputs === "sequence")
      throw new Refusal("file", say("error-takes-no-costs", { lab: lab.title }));
    const isUnit = [costs.insert, costs.delete, costs.substitute].every((cost) => cost === 1);
    const parts = [
      say(isUnit ? "opened-costs.unit" : "opened-costs.own", { source: source.name }),
      ...remarks,
    ];
    const before = this.#store.state;
    const asText = () => {
      this.#store.change(before, { isWhole: true });
      this.#take([readAs(source, { plain: true })], undefined);
    };
    this.#edit({ costs }, () => ({
      parts,
      ways: isGuess ? [way(say("other-reading.plain"), asText)] : [],
    }));
    return parts;
  }

  /** Puts a matrix of scores in force, in a lab that takes one. @param {Source} source */
  #setScores(source) {
    const { draft, lab, bench } = this.#player;
    const store = this.#store;
    const { scores, remarks } = guarded(() => readScoreFile(source.content));
    if (lab?.inputs === "scores") {
      if (!store.edit({ scores: { ...Object(draft.scores), ...scores } }, { fresh: true })) return;
    } else {
      const global = labNamed("needleman-wunsch");
      const own = claim(store.state.own, global, { scores }, "reader", ["scores"]);
      bench.visit(openingWith(own, global), own);
    }
    store.tell([say("scores-opened", { source: source.name }), ...remarks]);
  }

  /** @param {Placed} chosen @param {Rich[]} [told] */
  #use(chosen, told = []) {
    const before = this.#store.state;
    const draft = before.input;
    this.#player.notify("view");
    if (Object.keys(chosen).length === 0) return;
    const kept = Object.entries(this.#placed).filter(([field, { text }]) => draft[field] === text);
    const placed = { ...Object.fromEntries(kept), ...chosen };
    this.#placed = placed;
    this.#next = chosen.a && !chosen.b ? "b" : "a";
    // An example's costs were made for its own strings.
    const dropsCosts = draft.costs !== undefined && !before.own.costs && !before.own.a;
    const fields = {
      ...Object.fromEntries(Object.entries(chosen).map(([field, { text }]) => [field, text])),
      ...(chosen.b && { edits: undefined }),
      ...(dropsCosts ? { costs: undefined } : {}),
    };
    /** @param {Source} source */
    const takeMatrix = ({ name, content }) => {
      this.#store.change(before, { isWhole: true });
      this.takeCosts(name, content);
    };
    this.#edit(fields, (draft) => {
      const { parts, ways } = noticeOf(placed, { draft, change: this.#change, takeMatrix });
      return {
        parts: [...told, ...parts, ...(dropsCosts ? [say("opened.unit-costs")] : [])],
        ways,
      };
    });
  }

  /** @type {import("./doubts.js").Desk["change"]} */
  #change = (strings, change) => {
    /** @type {Record<string, Entry>} */
    const chosen = {};
    for (const [field, entry] of strings) {
      if (!this.attempt(() => Object.assign(chosen, { [field]: change(entry) }), entry.source.name))
        return;
    }
    this.#use(chosen);
  };

  /** Changes the input, and says so. @param {Draft} fields @param {(draft: Draft) => Notice} describe */
  #edit(fields, describe) {
    const store = this.#store;
    const draft = { ...store.state.input, ...fields };
    const own = describe(draft);
    /** @param {boolean} ignoreCase */
    const setCase = (ignoreCase) => store.edit({ ignoreCase }) && store.tell(own.parts, own.ways);
    const fit = fitOf(draft, setCase);
    if (store.edit({ ...fields, ...fit.fields }, { fresh: true, claims: Object.keys(fields) }))
      store.tell([...own.parts, ...fit.parts], [...fit.ways, ...own.ways]);
  }
}

/** What a file is that was dropped nowhere in particular. @param {Entry} entry its first */
function kindOf(entry) {
  const { name, text, file, source } = entry;
  if (file.format || source.reading.plain) return "strings";
  if (/\.json$/i.test(name) || /^\s*\{\s*"/.test(text)) return "scenario";
  return /\.[ct]sv(\.gz)?$/i.test(name) || isMatrix(entry) ? "matrix" : "strings";
}

/** @param {Source} source */
function isText(source) {
  try {
    return entriesOf(readAs(source, { plain: true })).length > 0;
  } catch {
    return false;
  }
}
