/** Everything inside an <edit-scope>: it puts the parts together, and fits them to the box. */

import { html, nothing, render } from "lit";
import { Refusal } from "../engine/refusal.js";
import { Inputs } from "../inputs/inputs.js";
import { captionView, legendView } from "../player/caption.js";
import { arrowsView, controlsView, obeyKey } from "../player/controls.js";
import { panelsView } from "../player/panels.js";
import { errorView, resultView, workView } from "../player/status.js";
import { closeMenus, toolView } from "../player/tools.js";
import { fontRules } from "../render/fonts.js";
import { Stage } from "../render/stage.js";
import { richHtml } from "../render/svg.js";
import { explainTerms } from "../render/terms.js";
import { currentNote, layoutOf, panelNames, panelsOf, shows, strayPanel } from "../scene/layout.js";
import { properties } from "../scene/palette.js";
import styles from "../styles/element.css";
import { inLanguage, language, languageFor, said, say } from "../words/index.js";
import { deskView } from "./desk.js";
import { fitBox } from "./fit.js";
import { langAround, watchLang } from "./host-language.js";
import { isOnDark, isPageDark } from "./host-theme.js";

/** @import { Player } from "../player/player.js" */
/** @import { Scene } from "../scene/types.js" */

/**
 * A page of which the figure is all, so that its colours are the figure's own and tell it nothing.
 * @typedef {object} Page
 * @property {boolean} [offersPanels] the reader can add panels. On a slide they are its author's choice.
 * @property {(target: Element) => boolean} [yieldsKeys] whether a key pressed outside the figure is the figure's
 */

/** @type {CSSStyleSheet | undefined} */
let sheet;
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
/** In a stage narrower than this, a long caption takes a third line. */
const ROOMY = 1000;

export class Figure {
  #host;
  #player;
  #root;
  #stage;
  #inputs;
  #checkTerm;
  #observer = new ResizeObserver(() => {
    if (!this.#refit()) return;
    this.#grounds = "";
    this.redraw();
  });
  #langObserver = new MutationObserver(() => {
    if (this.lang !== this.#player.lang) this.redraw();
  });
  /** What the last measuring was for. */
  #grounds = "";
  /** @type {Promise<void> | undefined} */
  #drawing;
  /** The measures that the last drawing rested on. */
  #fit = { unit: 1, isStacked: false, isNarrow: false, isBoxed: false, width: 1240, height: 480 };
  /** How much the host's CSS transforms enlarge the figure. */
  #scaled = 1;
  #isPresenting = false;
  /** In a slide show, the deck has the keys. */
  isInDeck = false;
  #page;
  /** The scene on show. @type {Scene | undefined} */
  #scene;

  /** @param {HTMLElement} host @param {Player} player @param {Page} [page] */
  constructor(host, player, page) {
    this.#page = page;
    if (page?.yieldsKeys)
      addEventListener("keydown", (event) => {
        if (event.target !== host && page.yieldsKeys?.(/** @type {Element} */ (event.target)))
          this.#key(event);
      });
    this.#host = host;
    this.#player = player;
    this.#root = host.attachShadow({ mode: "open" });
    this.#stage = new Stage(player, this.redraw, () => this.#pixelsPerUnit());
    this.#inputs = new Inputs(player);
    this.#checkTerm = explainTerms(this.#root);
    if (!sheet) {
      sheet = new CSSStyleSheet();
      sheet.replaceSync(
        `${styles}${fontRules(".frame")}.light{${properties("light")}}.dark{${properties("dark")}}`,
      );
    }
    this.#root.adoptedStyleSheets = [sheet];
    // Focusing the element from outside should give it the keys.
    host.focus = (options) => this.#part("frame")?.focus(options);
  }

  attach() {
    prefersDark.addEventListener("change", this.#lookAround);
    watchLang(this.#langObserver, this.#host);
    this.#isOnDark = undefined;
    this.#draw();
    for (const name of ["frame", "stage", "probe"])
      this.#observer.observe(this.#part(name) ?? this.#host);
  }

  detach() {
    prefersDark.removeEventListener("change", this.#lookAround);
    this.#observer.disconnect();
    this.#langObserver.disconnect();
  }

  /** @param {string} name @returns {HTMLElement | null} */
  #part(name) {
    return this.#root.querySelector(`.${name}`);
  }

  redraw = () => {
    this.#drawing ??= Promise.resolve().then(() => {
      this.#drawing = undefined;
      this.#draw();
    });
  };

  async drawn() {
    while (this.#drawing) await this.#drawing;
    await this.#stage.painted();
  }

  /** @returns {import("../scene/palette.js").Theme} */
  get theme() {
    const { theme = "auto" } = this.#player.view;
    if (theme !== "auto") return theme;
    if (this.#page) return isPageDark() ? "dark" : "light";
    this.#isOnDark ??= isOnDark(this.#host);
    return this.#isOnDark ? "dark" : "light";
  }

  /** Asking makes the browser work out styles, so the answer is kept. @type {boolean | undefined} */
  #isOnDark;

  /** The probe has the page's text colour, and its transition tells when that changes. */
  #lookAround = () => {
    this.#isOnDark = undefined;
    this.redraw();
  };

  /** The figure's own language, or else that of the page around it. */
  get lang() {
    return languageFor(this.#player.view.lang ?? langAround(this.#host));
  }

  #draw() {
    this.#player.lang = this.lang;
    const focused = this.#root.activeElement;
    inLanguage(this.#player.lang, () => this.#drawScene());
    // A control that goes or is disabled would drop the focus to the body.
    const isLost = focused && (!this.#root.activeElement || focused.matches(":disabled:focus"));
    if (isLost) this.#host.focus({ preventScroll: true });
    this.#checkTerm();
  }

  #drawScene() {
    this.#scene = this.#player.scene;
    // Measuring makes the browser lay everything out, so it waits for a reason to.
    const grounds = JSON.stringify([
      this.#player.shown.panels,
      this.#player.story.act,
      this.#player.lang,
      this.#player.view.preset,
      this.#scene && panelsOf(this.#scene.layout).length,
    ]);
    // The stage's size depends on the type size, which depends on the frame's: let them settle.
    for (let pass = 0; pass < 3 && grounds !== this.#grounds; pass++) {
      render(this.#view(Boolean(this.#stage.picture)), this.#root);
      if (!this.#refit()) break;
    }
    this.#grounds = grounds;
    render(this.#view(true), this.#root);
    if (this.#scene) this.#stage.updated(this.#root);
    this.#player.mode.drawn?.(this.#root);
  }

  /** Measures again, and tells whether anything came out differently. */
  #refit() {
    const before = JSON.stringify(this.#fit);
    this.#measure();
    return JSON.stringify(this.#fit) !== before;
  }

  /** Sizes are read before any CSS transform, so a scaled slide lays out like an unscaled one. */
  #measure() {
    const [frame, stage] = [this.#part("frame"), this.#part("stage")];
    if (!frame?.clientWidth || !stage) return;
    const { panels, preset } = this.#player.shown;
    const layout = this.#scene && layoutOf(this.#scene, panels);
    const count = layout ? panelsOf(layout).length : 9;
    const [width, height] = [frame.clientWidth, frame.clientHeight];
    const givenHeight = this.#isPresenting ? height : (this.#part("probe")?.offsetHeight ?? 0);
    // A story's acts keep one type size, however few panels each has.
    const weight = this.#player.story.isStill ? Math.max(3, count) : count;
    const isAll = !panels && !this.#scene?.isFixed;
    const isSite = this.#page?.offersPanels && !this.#isPresenting;
    const use = preset ?? (isAll ? "all" : isSite ? "site" : "chosen");
    const fit = fitBox({ width, height, givenHeight }, weight, use);
    const { unit, isStacked } = fit;
    this.#fit = {
      ...fit,
      width: Math.floor(stage.clientWidth / unit),
      height: isStacked ? 0 : Math.floor(stage.clientHeight / unit),
    };
  }

  #pixelsPerUnit() {
    const frame = this.#part("frame");
    // Asking makes the browser lay everything out, for which there is no time while playing.
    if (!this.#player.playback.isPlaying && frame?.offsetWidth)
      this.#scaled = frame.getBoundingClientRect().width / frame.offsetWidth;
    return Math.min(4, this.#fit.unit * this.#scaled * devicePixelRatio);
  }

  /** @param {boolean} hasPanels the first time, they are left out until the room for them is known */
  #view(hasPanels) {
    const [player, scene] = [this.#player, this.#scene];
    const { panels, preset } = player.shown;
    const controls = player.view.controls ?? (preset ? [] : (player.lab?.controls ?? ["player"]));
    const { mode } = player;
    const hasArrows = preset && scene && !player.view.controls && !mode.band && player.length > 1;
    const { unit, isStacked, isNarrow, isBoxed, width, height } = this.#fit;
    const has = (/** @type {string} */ name) =>
      !mode.page && controls.includes(name) && !(this.#isPresenting && name === "inputs");
    const takesFiles = (/** @type {DragEvent} */ event) =>
      has("inputs") && this.#inputs.files.drop(event);
    const tools =
      has("tools") && player.lab?.tools && !player.story.isStill
        ? player.lab.tools(player.bench.forLab)
        : [];
    const offers =
      has("tools") && !mode.band
        ? player.modes.toReversed().map((kind) => kind.offer?.(player) ?? nothing)
        : nothing;
    // As the menu opens a lab, the figure has the screen, and the controls are a click away.
    const isCalm = Boolean(this.#page?.offersPanels && panels && !isNarrow && !mode.page);
    const toolsView = isCalm
      ? deskView(player, scene, tools.map(toolView), offers)
      : tools.length > 0
        ? html`<div class="tools" role="group" aria-label=${said("figure.tools")}>${tools.map(toolView)}${isStacked ? offers : nothing}</div>`
        : nothing;
    const error = has("inputs") ? this.#inputs.unplacedError : player.error;
    const picture = player.picture && (mode.veil?.(player.picture) ?? player.picture);
    const layout = scene && layoutOf(scene, panels);
    // Under panels that stand one below another, it would be far from the table, so it stays in view with the caption.
    const legend = scene && shows(panels, "legend") ? legendView(scene, panels) : nothing;
    const classes = [
      this.theme,
      preset,
      width < ROOMY && !preset && !isNarrow && "tight",
      isCalm && "calm",
      isStacked && "stacked",
      isNarrow && "narrow",
      isBoxed && "boxed",
      this.#isPresenting && "presenting",
      player.playback.isHurried && "hurried",
      mode.page && "at-homework",
    ];
    return html`<div class="probe" @transitionend=${this.#lookAround}></div>
      <div class="frame ${classes.filter(Boolean).join(" ")}" lang=${language()} role="group" tabindex="0" aria-label=${said("figure.name", { lab: player.lab?.title ?? say("figure.unnamed") })}
        .style=${`--unit:${unit}px`} @keydown=${this.#key} @keypress=${this.#keepTyping} @mousedown=${this.#press} @focusout=${this.#leave} @dragover=${takesFiles} @drop=${takesFiles} @fullscreenchange=${this.#leftFullScreen}>
        ${has("inputs") && player.lab ? this.#inputs.view(isNarrow) : nothing}
        ${has("player") && scene && !isCalm ? player.story.view() : nothing}
        <div class="head">
          ${scene && (scene.isFixed || shows(panels, "headline")) ? html`<p class="headline">${richHtml(scene.headline)}</p>` : nothing}
          ${isStacked ? nothing : toolsView}
        </div>
        <div class="stage">
          ${hasPanels && scene && picture ? this.#stage.view(scene, picture, { width, height: isStacked ? undefined : height, panels, theme: this.theme }) : (mode.page?.(controls.includes("tools")) ?? resultView(player))}
          <div class="messages">${error ? errorView(player, error, has("inputs") || has("tools")) : nothing}${this.#strayPanels()}${workView(player)}</div>
        </div>
        <div class="under">
          ${isStacked ? nothing : legend}
          ${scene && this.#page?.offersPanels && !this.#isPresenting && !isCalm ? panelsView(player, scene) : nothing}
        </div>
        ${isStacked ? toolsView : nothing}
        <div class="foot">
          ${isStacked && legend !== nothing ? html`<div class="legend-strip" tabindex="0">${legend}</div>` : nothing}
          ${mode.band?.() ?? nothing}
          ${scene && !mode.band && shows(panels, "caption") ? captionView(player, scene, layout && currentNote(layout), isNarrow ? Infinity : width) : nothing}
          ${hasArrows ? arrowsView(player) : nothing}
          ${has("player") && !mode.band && player.length > 1 ? controlsView(player, this.#present, isCalm || (isStacked && tools.length > 0) ? nothing : offers, isCalm) : nothing}
        </div>
      </div>`;
  }

  /** A misspelt panel would otherwise just be missing. */
  #strayPanels() {
    const name = this.#scene && strayPanel(this.#scene, this.#player.shown.panels);
    if (!this.#scene || !name) return nothing;
    const reason = say("error-no-such-panel", { name, choices: panelNames(this.#scene) });
    return errorView(this.#player, new Refusal("panels", reason), false);
  }

  /** @param {Event} event */
  #isTyping(event) {
    const target = /** @type {Element} */ (event.composedPath()[0]);
    return Boolean(
      target.closest?.("textarea, select, input:not([type=range]), .sheet, .homework"),
    );
  }

  /** A host sees only the element, not the field in it, and would take typing for its own shortcuts. */
  #keepTyping = (/** @type {Event} */ event) => {
    if (this.#isTyping(event)) event.stopPropagation();
  };

  /** A menu that has been used keeps the focus, but a clicker's keys are not for it. @param {KeyboardEvent} event */
  #isClickerOnMenu(event) {
    const keys = ["ArrowLeft", "ArrowRight", "PageUp", "PageDown"];
    // Whoever came by Tab still needs these two to pick from it.
    if (this.#part("frame")?.hasAttribute("data-clicked")) keys.push("ArrowUp", "ArrowDown", " ");
    const target = /** @type {Element} */ (event.composedPath()[0]);
    return keys.includes(event.key) && target.matches?.(":is(.controls, .tools) select");
  }

  #key = (/** @type {KeyboardEvent} */ event) => {
    if (this.#isClickerOnMenu(event)) {
      event.preventDefault();
      this.#host.focus({ preventScroll: true });
    } else if (this.#isTyping(event)) return event.stopPropagation();
    if (event.ctrlKey || event.metaKey || event.altKey || this.#player.mode.page) return;
    const isOnButton = /** @type {Element} */ (event.composedPath()[0]).matches?.("button");
    if (isOnButton && [" ", "Enter"].includes(event.key)) return event.stopPropagation();
    if (this.isInDeck && !this.#isPresenting) return;
    const presents =
      event.key.toLowerCase() === "f" || (event.key === "Escape" && this.#isPresenting);
    if (presents) this.#present();
    const outcome = presents || obeyKey(this.#player, event);
    if (typeof outcome === "string" && !this.#isPresenting) return this.#player.notify(outcome);
    if (!outcome) return;
    event.preventDefault();
    event.stopPropagation();
  };

  /** A click on a button leaves the focus on the frame, so that Space still plays. */
  #press = (/** @type {MouseEvent} */ event) => {
    this.#part("frame")?.toggleAttribute("data-clicked", true);
    closeMenus(this.#root, event);
    if (
      !(
        /** @type {Element} */ (event.target).closest(
          ":is(.controls, .tools, .acts, .adders) button",
        )
      )
    )
      return;
    event.preventDefault();
    this.#host.focus({ preventScroll: true });
  };

  /** Someone who clicked knows where the focus is. Someone who comes back by Tab needs the ring. */
  #leave = (/** @type {FocusEvent} */ { relatedTarget }) => {
    if (!this.#root.contains(/** @type {Node | null} */ (relatedTarget)))
      this.#part("frame")?.removeAttribute("data-clicked");
  };

  /** Where full screen is not allowed, the figure still fills the window. */
  #present = () => {
    this.#isPresenting = !this.#isPresenting;
    if (this.#isPresenting)
      this.#part("frame")
        ?.requestFullscreen?.()
        .catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
    this.#host.focus({ preventScroll: true });
    this.redraw();
  };

  #leftFullScreen = () => {
    if (!document.fullscreenElement && this.#isPresenting) this.#present();
  };
}
