/** Share's form for a homework: where its strings come from, and the files that set it. */
import { html, nothing } from "lit";
import { download } from "../export/download.js";
import { toMoodle } from "../export/moodle.js";
import { page } from "../export/page.js";
import { scormFiles } from "../export/scorm.js";
import { toTaskSheets } from "../export/worksheet.js";
import { anySeed } from "../homework/homework.js";
import { patternOf, taskOf, usualLengths } from "../homework/instance.js";
import { select, textOf } from "../player/tools.js";
import { stored } from "../scenario/fields.js";
import { LENGTHS } from "../scenario/homework.js";
import { toFragment } from "../scenario/link.js";
import { inLanguage, said, say } from "../words/index.js";
import { loadLibraries } from "./libraries.js";
import { ownScript } from "./snippets.js";

/** @import { Task } from "../tasks/types.js" */
/** @import { View } from "../scenario/view.js" */
/** @import { Rich } from "../words/types.js" */
/** @import { Progress } from "./offers.js" */
/** @import { Share } from "./share.js" */

const MOST_VERSIONS = 200;

export class HomeworkForm {
  #share;
  #redraw;
  /** @type {"given" | "seed" | "each"} */
  #source = "each";
  #seed = 1;
  #lengths = [5, 6];
  #versions = 20;
  /** Why the settings make no homework, if they do not. @type {{ key: string, error?: unknown }} */
  #tried = { key: "" };

  /** @param {Share} share @param {() => void} redraw */
  constructor(share, redraw) {
    this.#share = share;
    this.#redraw = redraw;
  }

  /** Starts from the homework on show, if there is one. */
  reset() {
    const { view, scenario } = this.#share.player;
    this.#source = typeof view.homework === "number" ? "seed" : (view.homework ?? "each");
    this.#seed = typeof view.homework === "number" ? view.homework : anySeed();
    this.#lengths = view.lengths ?? usualLengths(scenario);
  }

  /** What students get. It has no way back to the lab, which would show them the answers. @returns {View} */
  get view() {
    const { theme, lang, notation } = this.#share.settings;
    const homework = this.#source === "seed" ? this.#seed : this.#source;
    const lengths = homework === "given" ? undefined : this.#lengths;
    return { homework, lengths, controls: [], theme, lang, notation };
  }

  /** The scenario to set. It refuses one that students could not open. */
  get scenario() {
    const scenario = stored(patternOf(this.#share.player.scenario));
    const key = JSON.stringify([scenario, this.view]);
    if (key !== this.#tried.key) {
      this.#tried = { key };
      try {
        taskOf(scenario, this.view, this.#source === "given" ? undefined : this.#seed);
      } catch (error) {
        this.#tried.error = error;
      }
    }
    if (this.#tried.error) throw this.#tried.error;
    return scenario;
  }

  get title() {
    return said("homework.title", { lab: this.#share.title });
  }

  fields() {
    /** @param {string} label @param {number} value @param {number} least @param {number} most @param {(value: number) => void} set */
    const field = (label, value, least, most, set) => {
      // What is typed is taken as soon as it is in range, and is put in range on leaving the field.
      const take = (/** @type {Event} */ event) => {
        const typed = Number(textOf(event));
        const within = Math.max(least, Math.min(most, Math.floor(typed)));
        if (event.type === "change") Object.assign(event.target ?? {}, { value: within });
        else if (typed !== within || textOf(event) === "") return;
        set(within);
        this.#redraw();
      };
      return html`<label class="field"><span>${label}</span><input class=${most > 999 ? "medium" : "short"} type="number" min=${least} max=${most} .value=${String(value)} @input=${take} @change=${take} /></label>`;
    };
    const length = (/** @type {string} */ name, /** @type {number} */ k) =>
      field(
        said("share-homework.length", { name }),
        this.#lengths[k],
        LENGTHS.least,
        LENGTHS.most,
        (value) => {
          this.#lengths = this.#lengths.with(k, value);
        },
      );
    const sources = [
      ["each", say("share-homework.each")],
      ["seed", say("share-homework.seeded")],
      ["given", say("share-homework.given")],
    ];
    const source = select(say("share-homework.strings"), this.#source, sources, (value) => {
      this.#source = /** @type {"given" | "seed" | "each"} */ (value);
      this.#redraw();
    });
    const made = html`${["A", "B"].map(length)}<p>${said("share-homework.symbols")}</p>
      ${field(said("share-homework.seed"), this.#seed, 0, 999_999_000, (seed) => {
        this.#seed = seed;
      })}
      ${field(said("share-homework.versions"), this.#versions, 1, MOST_VERSIONS, (versions) => {
        this.#versions = versions;
      })}<p>${said("share-homework.versions-about")}</p>`;
    return html`${source}${this.#source === "given" ? nothing : made}<p class="warning" role="note">${said("share-homework.not-exams")}</p>`;
  }

  /** @param {string} suffix */
  #name(suffix) {
    return `editscope-${this.#share.player.lab?.name}-${suffix}`;
  }

  #page() {
    return page(this.scenario, this.view, this.title, ownScript());
  }

  savePage() {
    download(this.#name("homework.html"), this.#page(), "text/html");
  }

  async saveScorm() {
    const files = scormFiles(this.title, this.#page(), toFragment(this.scenario, this.view));
    const { zipSync, strToU8 } = await loadLibraries();
    const zip = zipSync(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])),
    );
    download(this.#name("scorm.zip"), new Uint8Array(zip), "application/zip");
  }

  /** @param {Progress} progress */
  saveMoodle(progress) {
    return this.#saveVersions(progress, toMoodle, "moodle.xml", "application/xml");
  }

  /** @param {Progress} progress */
  saveSheets(progress) {
    return this.#saveVersions(progress, toTaskSheets, "worksheets.html", "text/html");
  }

  /**
   * Writes the tasks of the seed and of those after it. The page breathes between them.
   * @param {Progress} progress @param {(title: Rich, versions: { seed?: number, task: Task }[]) => string} write
   * @param {string} suffix @param {string} type
   */
  async #saveVersions({ signal, tell }, write, suffix, type) {
    const [{ scenario, view }, { title, player }] = [this, this.#share];
    const seeds =
      this.#source === "given"
        ? [undefined]
        : Array.from({ length: this.#versions }, (_, k) => this.#seed + k);
    /** @type {{ seed?: number, task: Task }[]} */
    const versions = [];
    for (const seed of seeds) {
      tell(say("share-homework.making", { place: versions.length + 1, total: seeds.length }));
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
      versions.push({ seed, task: taskOf(scenario, view, seed) });
    }
    download(
      this.#name(suffix),
      inLanguage(player.lang, () => write(title, versions)),
      type,
    );
  }
}
