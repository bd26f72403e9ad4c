/** The site: it shows what the address holds, which is the front door, a lesson or a lab. */

import { html, nothing, render } from "lit";
import { EditScope } from "../element/edit-scope.js";
import { isPageDark } from "../element/host-theme.js";
import { MODES } from "../element/modes.js";
import { isLoaded, loadEngine } from "../engine/load.js";
import { Refusal } from "../engine/refusal.js";
import { download } from "../export/download.js";
import { labNamed } from "../labs/index.js";
import { Player } from "../player/player.js";
import { fontRules, loadFonts } from "../render/fonts.js";
import { explainTerms } from "../render/terms.js";
import { parseFlag, toFile } from "../scenario/fields.js";
import { fromFragment, mayBeCutOff, toFragment } from "../scenario/link.js";
import { CONTROLS, oneOf, readView } from "../scenario/view.js";
import { properties } from "../scene/palette.js";
import { disown } from "../state/own.js";
import styles from "../styles/site.css";
import { firstLanguage, inLanguage, languageFor, said, say } from "../words/index.js";
import { aboutView, translatedView } from "./about.js";
import { Address, TOO_LONG } from "./address.js";
import { Door } from "./door.js";
import { languageMenu, lessons } from "./languages.js";
import { lessonView } from "./lessons.js";
import { lessonLink, linkTo, withLook } from "./links.js";
import { link, menuView } from "./menu.js";
import { Share } from "./share.js";

/** @import { Fault } from "../engine/refusal.js" */
/** @import { Change } from "../player/player.js" */
/** @import { Ways } from "./menu.js" */

/** Writing an address this long takes the browser most of a frame, so stepping does not wait for it. */
const SLOW_TO_WRITE = 1000;

export class Site {
  #root;
  #player = new Player(MODES);
  #store = this.#player.store;
  /** @type {import("../element/figure.js").Page} */
  #around = {
    yieldsKeys: (target) => this.#page === "lab" && !target.closest?.("dialog, summary"),
  };
  #element = new EditScope(this.#player, this.#around);
  #address = new Address();
  #share = new Share(this.#player, () => this.#draw());
  #door = new Door(
    this.#store,
    () => this.#shareTable(),
    () => this.#draw(),
  );
  /** With `embed` in the link, the figure stands alone, for an iframe. */
  #isEmbedded = false;
  /** The link's own `controls`. Without it, the site shows them all. @type {string[] | undefined} */
  #controls;
  /** @type {"door" | "lesson" | "lab"} */
  #page = "door";
  #lesson = "";
  /** The state is being read from the address, so it is not written there. A refused link stays, to be mended. */
  #isReading = false;
  /** The state that the present entry is for. @type {object | undefined} */
  #entered;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      `${styles}${fontRules("body")}.light{${properties("light")}}.dark{${properties("dark")}}`,
    );
    document.adoptedStyleSheets = [sheet];
    explainTerms(root);
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () => this.#draw());
    addEventListener("languagechange", () => this.#draw());
    addEventListener("popstate", () => this.#open());
    Promise.all([loadEngine(), loadFonts()]).then(
      () => {
        this.#player.listeners.push((change) => this.#follow(change));
        this.#open();
      },
      () => {},
    );
    this.#route();
    if (this.#page === "lesson") this.#page = "door";
    this.#player.setView({ lang: this.#parameters().get("lang") ?? undefined });
    this.#draw();
  }

  /** The link's language, or else the browser's. A slide stays as its author saw it, whoever shows it. */
  get #lang() {
    const { lang } = this.#player.view;
    return lang || this.#isEmbedded ? languageFor(lang) : firstLanguage(navigator.languages);
  }

  get #theme() {
    const { theme = "auto" } = this.#player.view;
    return theme === "auto" ? (isPageDark() ? "dark" : "light") : theme;
  }

  #parameters() {
    return new URLSearchParams(this.#address.read().slice(1));
  }

  #route() {
    const parameters = this.#parameters();
    // In a frame the figure opens even so, as the page around it may be waiting to drive it.
    const isDoor = parent === window && [...parameters.keys()].every((name) => name === "lang");
    this.#page = isDoor ? "door" : parameters.has("lesson") ? "lesson" : "lab";
    this.#isEmbedded = parseFlag(parameters.get("embed") ?? "0") ?? true;
    this.#around.offersPanels = !this.#isEmbedded;
  }

  /** Opens what the address holds. If that is refused, the lab's example stands behind the message. */
  async #open() {
    const [player, store] = [this.#player, this.#store];
    this.#route();
    player.rest();
    this.#isReading = true;
    try {
      if (this.#page === "lab") this.#readLab();
      else this.#readPage();
    } catch (error) {
      this.#page = "lab";
      const lang = this.#parameters().get("lang") ?? undefined;
      player.setView({ lang, controls: this.#isEmbedded ? undefined : CONTROLS });
      this.#controls = undefined;
      if (!player.picture) store.load({});
      store.refuse(/** @type {Fault} */ (error));
    }
    this.#isReading = false;
    if (!player.error || this.#page !== "lab") this.#remember("state");
    this.#draw();
    scrollTo(0, 0);
    // At the door the focus moves only for one who comes from another page.
    const start = this.#player.lab || this.#lesson ? "article, .door h1" : "article";
    /** @type {HTMLElement | null} */ (this.#root.querySelector(start))?.focus({
      preventScroll: true,
    });
    if (this.#page !== "lab") return;
    await this.#element.ready;
    if (player.view.autoplay) player.playback.play();
  }

  #readPage() {
    const parameters = this.#parameters();
    const { view, own } = this.#store.state;
    const { own: kept, ...look } = this.#address.kept ?? {};
    const { lang, theme } = readView((name) => parameters.get(name));
    const names = inLanguage(this.#lang, lessons).map(({ name }) => name);
    if (this.#page === "lesson")
      this.#lesson = oneOf("lesson", parameters.get("lesson") ?? "", names);
    this.#store.change({
      view: { ...view, ...look, ...(theme && { theme }), lang },
      own: { ...own, ...kept },
    });
  }

  #readLab() {
    const [store, fragment, parameters] = [this.#store, this.#address.read(), this.#parameters()];
    if (fragment === TOO_LONG) throw new Refusal("link", say("error-empty-link"));
    const draft = fromFragment(fragment, ["embed"]);
    const view = readView((name) => parameters.get(name));
    const [lab, kept] = [labNamed(draft.algorithm), this.#address.kept];
    this.#controls = view.controls;
    view.controls ??= this.#isEmbedded ? undefined : CONTROLS;
    const own = kept ? { ...disown(store.state.own, lab), ...kept.own } : store.state.own;
    if (!store.load(draft, { view, own, source: kept ? undefined : "link" })) throw store.refusal;
    if (mayBeCutOff(fragment)) store.tell([say("site.may-be-cut-off")]);
    if (lab.inputs === "unit" && !draft.costs && own.costs?.source === "reader" && own.costs.value)
      store.tell([say("inputs.costs-wait")]);
  }

  /** @param {Change} change */
  #follow(change) {
    const isState = change === "state" || change === "entry";
    if (isState) this.#entered = this.#store.state;
    // The run follows a change before the store has said whether it starts an entry.
    if (change !== "view" && this.#entered === this.#store.state && !this.#isReading)
      this.#remember(change);
    // Of all that is around the figure, only Share shows the step.
    if (change === "view" || change === "step") {
      if (this.#share.isOpen) queueMicrotask(() => this.#draw());
    } else this.#draw();
  }

  get #kept() {
    const { own, view } = this.#store.state;
    return { own, theme: view.theme, notation: view.notation };
  }

  #fragment() {
    if (this.#page === "door") return this.#ways.linkTo();
    if (this.#page === "lesson")
      return `${this.#ways.lessonLink(this.#lesson)}${this.#isEmbedded ? "&embed=1" : ""}`;
    const { draft, view, step, picture, loading } = this.#player;
    const scenario = picture && !loading && !this.#store.fault ? { ...draft, step } : draft;
    const more = /** @type {[string, string][]} */ (this.#isEmbedded ? [["embed", "1"]] : []);
    return toFragment(scenario, { ...view, controls: this.#controls }, more);
  }

  /** @param {Change} change */
  #remember(change) {
    const [fragment, kept] = [this.#fragment(), this.#kept];
    if (change === "entry" && !this.#isEmbedded) return this.#address.push(fragment, kept);
    const lengths = Object.values(kept.own).map(({ value }) => Object(value).length ?? 0);
    const isSlow = change === "step" && Math.max(fragment.length, ...lengths) > SLOW_TO_WRITE;
    this.#address.replace(fragment, kept, isSlow || this.#player.playback.isPlaying);
  }

  /** @type {Ways} */
  #ways = {
    linkTo: (lab) => {
      const { view, own } = this.#store.state;
      return lab ? linkTo(lab, view, own) : withLook("#", { lang: view.lang });
    },
    lessonLink: (name = lessons()[0].name) => lessonLink(name, this.#player.view),
    go: async (fragment) => {
      this.#address.push(fragment, this.#kept);
      await this.#open();
      if (this.#page === "lab") this.#element.focus({ preventScroll: true });
    },
  };

  /** The front door's way to a slide. */
  async #shareTable() {
    await this.#ways.go(this.#ways.linkTo(labNamed("table")));
    this.#share.open();
  }

  #draw() {
    const lang = this.#lang;
    // Setting it, even to what it is, makes the browser work out every style again.
    if (document.documentElement.lang !== lang) document.documentElement.lang = lang;
    inLanguage(lang, () => render(this.#view(), this.#root));
  }

  #view() {
    const [{ lab, view }, theme, page] = [this.#player, this.#theme, this.#page];
    document.documentElement.className = theme;
    this.#element.hidden = page !== "lab";
    const title = {
      door: undefined,
      lab,
      lesson: lessons().find(({ name }) => name === this.#lesson),
    }[page]?.title;
    document.title = title ? said("site.title", { page: title }) : "editscope";
    const lesson = page === "lesson" && lessonView(this.#lesson, this.#ways, view);
    if (this.#isEmbedded)
      return html`<main class="embedded">${lesson || nothing}${this.#element}</main>`;
    const above =
      page === "door"
        ? isLoaded()
          ? this.#door.view(this.#ways, theme)
          : nothing
        : lesson || nothing;
    // The figure stays out of the page until it is first needed.
    const figure = page === "lab" || this.#element.isConnected ? this.#element : nothing;
    return html`${this.#header()}<main class="at-${page}">${above}${figure}</main>${this.#share.view()}`;
  }

  #header() {
    const [player, page] = [this.#player, this.#page];
    const isDark = this.#theme === "dark";
    const themeName = said(isDark ? "site.use-light" : "site.use-dark");
    const save = () =>
      download("scenario.json", toFile(this.#element.scenario), "application/json");
    const changeTheme = () => player.setView({ ...player.view, theme: isDark ? "light" : "dark" });
    const name = link(this.#ways, this.#ways.linkTo(), "editscope");
    return html`<header class="over-${page}">
      ${page === "lab" ? html`<h1 class="name">${name}</h1>` : html`<p class="name">${name}</p>`}
      ${menuView(this.#ways, page === "lab" ? player.lab : page)}
      ${page !== "lab" ? nothing : player.mode.page ? translatedView() : aboutView(player.lab, this.#ways)}
      ${languageMenu((lang) => player.setView({ ...player.view, lang }))}
      <button class="quiet" aria-label=${themeName} title=${themeName} @click=${changeTheme}>
        <svg viewBox="0 0 16 16" aria-hidden="true"><circle cx="8" cy="8" r="6.5" /><path d="M8 1.5a6.5 6.5 0 0 1 0 13z" /></svg></button>
      <button ?hidden=${page !== "lab"} ?disabled=${player.scenario.v === undefined} @click=${() => this.#share.open()}>${said("site.share")}</button>
      ${location.hash === TOO_LONG ? html`<p role="status">${said("site.too-long")} <button @click=${save}>${said("site.save")}</button></p>` : nothing}
    </header>`;
  }
}
