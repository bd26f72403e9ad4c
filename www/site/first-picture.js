/** The front door's figure: one word turns into the other, edit by edit, beside the path that finds the edits. */
import { html } from "lit";
import { ref } from "lit/directives/ref.js";
import { EditScope } from "../element/edit-scope.js";
import { TableLine } from "../engine/wasm.js";
import { Player } from "../player/player.js";
import { prefersStillness } from "../render/motion.js";
import { richHtml } from "../render/svg.js";
import { said, say } from "../words/index.js";

/** @import { TableDetail } from "../engine/wasm.js" */
/** @import { Theme } from "../scene/palette.js" */

/** What plays by itself for longer would need a button to stop it. */
const MOST_SECONDS = 4.8;
const LAST_STEP = 2 ** 31;

export class FirstPicture {
  #player = new Player([]);
  #element = new EditScope(this.#player);
  #redraw;
  /** What the figure was last opened on. */
  #words = "";

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#redraw = redraw;
  }

  get #detail() {
    return /** @type {TableDetail | undefined} */ (this.#player.picture?.detail);
  }

  /** Goes back to where the path is known, and plays its edits. */
  #play = async () => {
    const player = this.#player;
    let first = player.length - 2;
    while (first > 0 && (await player.ask("picture", first))?.frame.line === TableLine.APPLY)
      first--;
    player.setView({
      ...player.view,
      speed: Math.max(1.2, (player.length - first) / MOST_SECONDS),
    });
    player.goto(first);
    player.playback.play();
  };

  /** @param {{ a: string, b: string }} words @param {Theme} theme */
  async #show(words, theme) {
    const { view } = this.#player;
    if (view.theme !== theme)
      this.#player.setView({ ...view, theme, panels: ["word", "D"], controls: [] });
    if (this.#words === JSON.stringify(words)) return;
    const isFirst = !this.#words;
    this.#words = JSON.stringify(words);
    this.#element.scenario = { algorithm: "table", ...words, step: LAST_STEP };
    await this.#element.ready;
    this.#redraw();
    // While the reader types, the answer is what follows.
    if (isFirst && !prefersStillness()) this.#play();
  }

  /** @param {{ a: string, b: string }} words @param {Theme} theme */
  view(words, theme) {
    const { a = "", b = "" } = this.#player.scenario;
    const edits = this.#detail?.result;
    return html`<div class="first-picture" ${ref((shown) => shown && queueMicrotask(() => this.#show(words, theme)))}>
      <p><span role="status">${edits === undefined ? "" : richHtml(say("door.answer", { a, b, edits }))}</span> <button @click=${this.#play}>${said("door.again")}</button></p>
      ${this.#element}
    </div>`;
  }
}
