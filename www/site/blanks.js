/** Picks the cells that a worksheet leaves blank. */
import { html, nothing } from "lit";
import { complaint } from "../engine/refusal.js";
import { sceneOf } from "../export/formats.js";
import { worksheetTables } from "../export/worksheet.js";
import { layoutOf } from "../homework/layout.js";
import { select } from "../player/tools.js";
import { richHtml } from "../render/svg.js";
import { placeOf } from "../tasks/shared.js";
import { plain, said, say } from "../words/index.js";
import { withSource } from "./offers.js";

/** @import { Cell, Rich } from "../scene/types.js" */
/** @import { Share } from "./share.js" */

/** @typedef {ReturnType<typeof worksheetTables>[number]} Table */

/** @param {Cell[]} list */
const among = (list) => (/** @type {Cell} */ cell) =>
  list.some(({ table, i, j }) => table === cell.table && i === cell.i && j === cell.j);

/** A cell with no value at this step would have no answer. @param {Table} table @returns {Cell[]} */
const askable = ({ table, values, columnLabels }) =>
  [...values].flatMap((value, at) =>
    Number.isNaN(value) ? [] : { table, ...placeOf(at, columnLabels.length) },
  );

export class Blanks {
  /** @type {Cell[]} */
  cells = [];
  #redraw;
  /** Whether the tables are asked for as they stand at Share's step. Unless the instructor says so, they are the finished ones. */
  #isPartWay = false;
  /** Share's step, when last seen. @type {number | undefined} */
  #lastStep;
  /** The tables on offer, and the settings that they were fetched for. @type {{ key: string, tables?: Table[], problem?: Rich }} */
  #shown = { key: "" };

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#redraw = redraw;
  }

  clear() {
    this.cells = [];
    this.#isPartWay = false;
    this.#lastStep = undefined;
    this.#shown = { key: "" };
  }

  /** The step that the worksheet is of. @param {Share} share */
  step(share) {
    return this.#isPartWay ? share.step : Math.max(0, share.player.length - 1);
  }

  /** @param {Share} share */
  view(share) {
    // To type a step is to ask for it.
    this.#isPartWay ||= share.step !== (this.#lastStep ?? share.step);
    this.#lastStep = share.step;
    const key = JSON.stringify([share.settings.panels, this.step(share)]);
    if (key !== this.#shown.key) this.#fetch(share, key);
    const { tables = [], problem } = this.#shown;
    return html`<div class="preview blanks">${this.#choice(share)}${problem ? html`<p class="problem">${plain(problem)}</p>` : tables.map((table) => this.#table(table))}</div>`;
  }

  /** @param {Share} share */
  #choice({ step, player }) {
    if (step >= player.length - 1) return nothing;
    const moments = [
      ["end", say("share-worksheet.finished")],
      ["step", say("share-worksheet.part-way", { step })],
    ];
    const choose = (/** @type {string} */ value) => {
      this.#isPartWay = value === "step";
      this.#redraw();
    };
    return html`<div class="moment">${select(say("share-worksheet.moment"), this.#isPartWay ? "step" : "end", moments, choose)}</div>`;
  }

  /** @param {Share} share @param {string} key */
  #fetch(share, key) {
    const shown = { key };
    this.#shown = shown;
    const step = this.step(share);
    const read = withSource(share, async (source) => {
      const picture = await source.session.ask("picture", step);
      return { tables: worksheetTables(sceneOf(source, picture), picture, source.panels) };
    });
    read
      .catch((error) => {
        // Some algorithms have thrown their tables away by the end.
        if (shown === this.#shown) this.#isPartWay = true;
        return { tables: [], problem: complaint(error) };
      })
      .then((found) => {
        Object.assign(shown, found);
        this.cells = this.cells.filter(among(found.tables.flatMap(askable)));
        this.#redraw();
      });
  }

  /** Blanks these cells, or fills them again if they are all blank. @param {Cell[]} cells */
  #toggle(cells) {
    const others = this.cells.filter((cell) => !among(cells)(cell));
    this.cells = cells.every(among(this.cells)) ? others : [...others, ...cells];
    this.#redraw();
  }

  /** @param {Table} own */
  #table(own) {
    const [name, { down, across, rows }, open] = [plain(own.title), layoutOf(own), askable(own)];
    const inner = open.filter(({ i, j }) => i > 0 && j > 0);
    const cell = (/** @type {number} */ at) => {
      const { i, j } = placeOf(at, own.columnLabels.length);
      const place = { table: own.table, i, j };
      const value = own
        .texts(at)
        .map((text) => plain(text))
        .filter(Boolean)
        .join(", ");
      return html`<td>${among(open)(place) ? html`<button aria-label=${said("share-worksheet.cell", { table: name, i, j, value })} aria-pressed=${among(this.cells)(place)} @click=${() => this.#toggle([place])}>${value}</button>` : value}</td>`;
    };
    return html`<table>
      <caption><b>${richHtml(own.title)}</b> <button aria-label=${said("share-worksheet.inner-of", { table: name })} @click=${() => this.#toggle(inner)}>${said("share-worksheet.inner")}</button></caption>
      <tr><td></td>${across.map(({ text }) => html`<th scope="col"><bdi>${text || "–"}</bdi></th>`)}</tr>
      ${rows.map((cells, r) => html`<tr><th scope="row"><bdi>${down[r].text}</bdi></th>${cells.map(cell)}</tr>`)}
    </table>`;
  }
}
