/** The Share dialog: choose how the view is shown, see it, and take it away in some form. */

import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import { complaint } from "../engine/refusal.js";
import { stillAt } from "../export/formats.js";
import { elementTag } from "../export/page.js";
import { grainsOf, leftOutRemark } from "../export/range.js";
import { openingView, settled } from "../labs/opening.js";
import { select, textOf } from "../player/tools.js";
import { CONTROLS } from "../scenario/view.js";
import { FRAME_PARTS, panelNames, shows } from "../scene/layout.js";
import { ENGLISH, inLanguage, plain, said, say } from "../words/index.js";
import { Blanks } from "./blanks.js";
import { HomeworkForm } from "./homework.js";
import { copy, OFFERS, withSource } from "./offers.js";
import { inOrder, stopList } from "./stop-list.js";
import { addressWarning, sizeWarning } from "./warnings.js";

/** @import { Scenario } from "../engine/wasm.js" */
/** @import { Player } from "../player/player.js" */
/** @import { Stop } from "../scenario/stops.js" */
/** @import { View } from "../scenario/view.js" */
/** @import { Rich } from "../words/types.js" */

export class Share {
  #redraw;
  #isOpen = false;
  #offer = OFFERS[0];
  /** @type {View} */
  settings = {};
  step = 0;
  /** The step of the stop that is being edited, which the preview then shows. @type {number | undefined} */
  edited;
  /** The stops in the order of their fields, which stay put while they are typed in. @type {Stop[]} */
  #rows = [];
  /** The stops typed for each figure, which outlast the dialog. @type {Map<string, Stop[]>} */
  #typed = new Map();
  /** The panels that the author picked, here or in the figure. @type {string[] | undefined} */
  #picked;
  blanks = new Blanks(() => this.#redraw());
  homework = new HomeworkForm(this, () => this.#set({}));
  /** What the last action came to. @type {{ text: Rich, isProblem?: boolean } | undefined} */
  #outcome;
  /** @type {AbortController | undefined} */
  #work;
  /** The preview, and the settings that it was made for. @type {{ key: string, content?: () => unknown }} */
  #preview = { key: "" };
  /** The warning about small type, and the settings that it is for. @type {{ key: string, warning?: Rich }} */
  #size = { key: "" };

  /** @param {Player} player @param {() => void} redraw */
  constructor(player, redraw) {
    this.player = player;
    this.#redraw = redraw;
  }

  /** @returns {Scenario} */
  get scenario() {
    const { from = 0, to = Infinity } = this.settings;
    return { ...this.player.scenario, step: Math.max(from, Math.min(to, this.step)) };
  }

  get title() {
    return this.player.lab?.title ?? "editscope";
  }

  get isOpen() {
    return this.#isOpen;
  }

  /** What a list of stops belongs to: steps mean something else in another run. */
  get #figure() {
    return JSON.stringify([this.player.scenario, this.player.view.stops]);
  }

  /** The `act` that leaves the story out: its last, which is the run. */
  get #runAct() {
    return this.player.story.acts.length || this.settings.act;
  }

  /** The run's panels. An act of a story has others, which cannot be chosen. */
  get #panelNames() {
    const { lab, picture, scenario, scene, sceneState } = this.player;
    if (!scene?.isFixed || !lab || !picture) return scene && panelNames(scene);
    return panelNames(lab.scene(picture, scenario, { ...sceneState, act: this.#runAct }));
  }

  open() {
    const { player } = this;
    player.playback.pause();
    // What is shared is what is on show, even if it was the browser that chose the language.
    const lang = player.view.lang ?? (this.player.lang === ENGLISH ? undefined : this.player.lang);
    const stops = inOrder(this.#typed.get(this.#figure) ?? player.view.stops ?? []);
    this.settings = { ...player.view, lang, stops, controls: undefined };
    this.#rows = stops ?? [];
    const { panels } = player.view;
    const opening = player.lab && openingView(player.lab).panels;
    this.#picked = panels?.join() === opening?.join() ? undefined : panels;
    this.step = player.step;
    this.edited = undefined;
    this.blanks.clear();
    this.homework.reset();
    this.#preview = { key: "" };
    this.#size = { key: "" };
    this.#outcome = undefined;
    this.#isOpen = true;
    this.#redraw();
  }

  #close = () => {
    this.#work?.abort();
    this.#isOpen = false;
    this.#redraw();
  };

  /** @param {View} change @param {number} [edited] */
  #set(change, edited) {
    this.edited = edited;
    this.settings = { ...this.settings, ...change };
    this.#outcome = undefined;
    this.#redraw();
  }

  /** Runs one of an offer's actions, and says how it went. @param {import("./offers.js").Action} action */
  async #act({ run }) {
    this.#work?.abort();
    const work = new AbortController();
    this.#work = work;
    const tell = (/** @type {Rich} */ text, isProblem = false) => {
      this.#outcome = { text, isProblem };
      this.#redraw();
    };
    const start = async () =>
      inLanguage(this.player.lang, () => run(this, { signal: work.signal, tell }));
    const ending = await start().then(
      (text) => () => tell(text ?? say("share-outcome.saved")),
      (error) => () =>
        work.signal.aborted ? tell(say("share-outcome.cancelled")) : tell(complaint(error), true),
    );
    if (this.#work === work) this.#work = undefined;
    ending();
  }

  view() {
    return this.#isOpen ? inLanguage(this.player.lang, () => this.#dialog()) : nothing;
  }

  #dialog() {
    const offer = this.#offer;
    const choose = (/** @type {typeof offer} */ other) => {
      this.#offer = other;
      this.#set({});
    };
    const show = (/** @type {Element | undefined} */ dialog) =>
      queueMicrotask(
        () =>
          dialog instanceof HTMLDialogElement &&
          dialog.isConnected &&
          !dialog.open &&
          dialog.showModal(),
      );
    return html`<dialog aria-label=${said("share")} ${ref(show)} @close=${this.#close}>
      <div class="line">
        <h2>${said("share")}</h2>
        <div class="line kinds" role="group" aria-label=${said("share.form")}>${OFFERS.map((other) => html`<button aria-pressed=${other === offer} @click=${() => choose(other)}>${plain(other.name)}</button>`)}</div>
        <button @click=${(/** @type {Event} */ event) => /** @type {Element} */ (event.target).closest("dialog")?.close()}>${said("share.close")}</button>
      </div>
      <div class="share"><div>${this.#settings()}</div><div>${this.#previewView()}${this.#warnings()}${this.#result()}</div></div>
    </dialog>`;
  }

  #settings() {
    const { settings, player } = this;
    const { uses } = this.#offer;
    const names = this.#panelNames;
    const { acts } = player.story;
    const act = Math.min(Math.max(1, settings.act ?? 1), acts.length);
    const isOfAct = this.#offer.form === "still" && act < acts.length;
    const usual = settled(player.lab, { preset: settings.preset });
    const last = Math.max(0, player.length - 1);
    /** @param {string} legend @param {"panels" | "controls"} name @param {string[]} all @param {string[]} usual */
    const checklist = (legend, name, all, usual) => {
      const on = settings[name] ?? usual;
      const toggle = (/** @type {string} */ word) => {
        const next = all.filter((other) => shows(on, other) !== (other === word));
        if (name === "panels") this.#picked = next;
        this.#set({ [name]: next.join() === usual.join() ? undefined : next });
      };
      return html`<fieldset><legend>${legend}</legend><div class="line">${all.map(
        (word) =>
          html`<label class="field"><input type="checkbox" .checked=${live(shows(on, word))} ?disabled=${isOfAct && !FRAME_PARTS.includes(word)} @change=${() => toggle(word)} /><code>${word}</code></label>`,
      )}</div></fieldset>`;
    };
    /** @param {string} label @param {number | undefined} value @param {number} usual @param {(step: number | undefined) => void} set */
    const stepField = (
      label,
      value,
      usual,
      set,
    ) => html`<label class="field"><span>${label}</span><input class="short" type="number" min="0" max=${last} placeholder=${usual} .value=${String(value ?? "")}
      @input=${(/** @type {Event} */ event) => set(textOf(event) === "" ? undefined : Math.max(0, Math.min(last, Math.floor(Number(textOf(event))))))} /></label>`;
    const setStep = (/** @type {number | undefined} */ step) => {
      this.step = step ?? 0;
      // A story's pictures are of no step, so to type one is to ask for the run.
      this.#set(uses.includes("story") ? { act: this.#runAct } : {});
    };
    // The preset brings its own move, and panels unless some were picked. Without it, the figure's come back.
    const togglePreset = () =>
      this.#set(
        settings.preset
          ? { preset: undefined, panels: this.#picked ?? player.view.panels, by: player.view.by }
          : { preset: "slide", panels: this.#picked, by: undefined },
      );
    const parts = {
      homework: this.homework.fields(),
      preset: html`<label class="preset"><input type="checkbox" .checked=${live(Boolean(settings.preset))} @change=${togglePreset} /><span><b>${said("share-setting.preset")}</b> ${said("share-setting.preset-about")}</span></label>`,
      story:
        acts.length > 0
          ? select(
              say("share-setting.story"),
              String(act),
              acts.map((name, k) => [
                String(k + 1),
                k + 1 === acts.length
                  ? say("share-setting.no-story")
                  : this.#offer.form === "still"
                    ? name
                    : say("share-setting.from-act", { act: k + 1, name }),
              ]),
              (chosen) => this.#set({ act: Number(chosen) }),
            )
          : nothing,
      stops: stopList(this.#rows, last, this.step, (rows, edited) => {
        this.#rows = rows;
        this.#typed.set(this.#figure, rows);
        this.#set({ stops: inOrder(rows) }, edited);
      }),
      panels:
        names &&
        checklist(
          said("share-setting.panels"),
          "panels",
          names,
          names.filter((name) => shows(usual.panels, name)),
        ),
      controls: checklist(
        said("share-setting.controls"),
        "controls",
        CONTROLS,
        this.#offer.form === "link" ? CONTROLS : (player.lab?.controls ?? ["player"]),
      ),
      theme: select(
        say("share-setting.theme"),
        settings.theme ?? "auto",
        [
          [
            "auto",
            uses.includes("controls") ? say("share-setting.system") : say("share-setting.usual"),
          ],
          ["light", say("share-setting.light")],
          ["dark", say("share-setting.dark")],
        ],
        (theme) =>
          this.#set({ theme: theme === "auto" ? undefined : /** @type {View["theme"]} */ (theme) }),
      ),
      step: stepField(said("share-setting.step"), this.step, 0, setStep),
      range: html`<div class="line">${stepField(said("share-setting.from"), settings.from, 0, (from) => this.#set({ from }))}${stepField(said("share-setting.to"), settings.to, last, (to) => this.#set({ to }))}</div>
        ${settings.stops ? nothing : select(say("share-setting.by"), settings.by ?? usual.by ?? "line", grainsOf(player.lab), (by) => this.#set({ by: by === (usual.by ?? "line") ? undefined : /** @type {View["by"]} */ (by) }))}`,
      autoplay: html`<label class="field"><input type="checkbox" .checked=${live(Boolean(settings.autoplay))} @change=${() => this.#set({ autoplay: !settings.autoplay })} />${said("share-setting.autoplay")}</label>`,
    };
    return html`<p>${plain(this.#offer.about)}</p>${uses.map((name) => parts[name])}`;
  }

  /** Live forms are previewed by the very element that they make; stills, by the file. */
  #previewView() {
    const offer = this.#offer;
    const settings = offer.view?.(this) ?? this.settings;
    const key = JSON.stringify([offer.form, settings, this.step, this.edited]);
    if (offer.form === "worksheet") return this.blanks.view(this);
    if (key !== this.#preview.key) {
      /** @type {{ key: string, content?: () => unknown }} */
      const preview = { key, content: this.#preview.content };
      this.#preview = preview;
      if (offer.preview) {
        (async () => offer.preview?.(this))()
          .then(
            (svg = "") =>
              () =>
                html`<img class="preview" alt=${said("share.preview")} src="data:image/svg+xml,${encodeURIComponent(svg)}" />`,
            (error) => () => html`<p class="preview problem">${plain(complaint(error))}</p>`,
          )
          .then((content) => {
            preview.content = content;
            this.#redraw();
          });
      } else {
        const controls = settings.controls ?? (offer.form === "link" ? CONTROLS : undefined);
        const template = Object.assign(document.createElement("template"), {
          innerHTML: elementTag(
            { ...this.scenario, step: this.edited ?? this.scenario.step },
            { ...settings, controls, ...(this.edited !== undefined && { act: this.#runAct }) },
          ),
        });
        const element = document.importNode(template.content.children[0]);
        element.className = "preview";
        element.setAttribute("lang", this.player.lang);
        preview.content = () => element;
      }
    }
    return keyed(
      offer.preview ? "still" : key,
      this.#preview.content?.() ?? html`<div class="preview"></div>`,
    );
  }

  #warnings() {
    const { form, uses } = this.#offer;
    const { preset, panels, act } = this.settings;
    const key = JSON.stringify([preset, panels, act]);
    const isForShow = uses.includes("preset") && form !== "link";
    if (isForShow && key !== this.#size.key) {
      /** @type {{ key: string, warning?: Rich }} */
      const size = { key };
      this.#size = size;
      // In mid-run there are both numbers in the tables and work in the other panels.
      withSource(this, (source) => stillAt(source, Math.floor(this.player.length / 2))).then(
        (still) => {
          size.warning = sizeWarning(still, Boolean(preset));
          this.#redraw();
        },
        // The preview reports a view that cannot be drawn.
        () => {},
      );
    }
    const warnings = [
      ["link", "iframe", "homework"].includes(form) && addressWarning(location),
      isForShow && this.#size.warning,
      uses.includes("stops") && leftOutRemark(this.settings, this.player.length),
    ];
    return warnings.map((text) =>
      text ? html`<p class="warning" role="note">${plain(text)}</p>` : nothing,
    );
  }

  #result() {
    const offer = this.#offer;
    /** @type {string | undefined} */
    let text;
    let outcome = this.#outcome;
    try {
      text = offer.text?.(this);
    } catch (error) {
      outcome = { text: complaint(/** @type {Error} */ (error)), isProblem: true };
    }
    const actions = [
      ...(text ? [{ label: say("share.copy"), run: () => copy(text) }] : []),
      ...offer.actions,
    ];
    return html`${text ? html`<textarea readonly rows="3" aria-label=${plain(offer.name)} .value=${text} @focus=${(/** @type {Event} */ event) => /** @type {HTMLTextAreaElement} */ (event.target).select()}></textarea>` : nothing}
      <div class="line">
        ${actions.map((action, k) => html`<button class=${k === 0 ? "primary" : nothing} @click=${() => this.#act(action)}>${plain(action.label)}</button>`)}
        ${this.#work && outcome ? html`<button @click=${() => this.#work?.abort()}>${said("share.cancel")}</button>` : nothing}
        <p role="status" class=${outcome?.isProblem ? "problem" : nothing}>${plain(outcome?.text ?? "")}</p>
      </div>`;
  }
}
