/** Draws a scene's panels on screen, and turns pointing and keys in them into cells. */
import { html, noChange, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { boxesOf } from "../scene/arrangement.js";
import { geometriesOf, infoOf } from "../scene/fit-table.js";
import { fitCode, layoutOf, panelsOf, stack, TITLE_HEIGHT } from "../scene/layout.js";
import { FASTEST } from "../scene/motion.js";
import { fitProse } from "../scene/text.js";
import { inTable, onScreen, turnedInfo, turnedPicture } from "../scene/turn.js";
import { plain, said } from "../words/index.js";
import { HeatMap } from "./heat-map.js";
import { play, prefersStillness } from "./motion.js";
import { keyedCell, richHtml, shapesSvg } from "./svg.js";
import { tableView } from "./table.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { TableInfo, Viewport } from "../engine/wasm.js" */
/** @import { Player } from "../player/player.js" */
/** @import { Geometry } from "../scene/grid.js" */
/** @import { Shot } from "./motion.js" */
/** @import { Box } from "../scene/layout.js" */
/** @import { Theme } from "../scene/palette.js" */
/** @import { Cell, Code, Grid, Panel, Scene } from "../scene/types.js" */
/** @import { Camera } from "./heat-map.js" */

const unit = (/** @type {number} */ length) => `calc(${length} * var(--unit))`;
/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** Paragraphs shrink to fit their panel, and below the second size they scroll. @type {[number, number]} */
const PROSE_SIZES = [14.5, 11];

export class Stage {
  #player;
  /** @type {Scene} */
  scene = { headline: "", legend: {}, layout: { kind: "row", children: [] } };
  /** @type {Picture | undefined} */
  picture;
  /** @type {Theme} */
  theme = "light";
  /** What is being drawn, and what was drawn before. `room` differs if they cannot be of one motion. @type {(Shot & { room: string, width: number, height: number }) | undefined} */
  #shot;
  /** @type {(Shot & { room: string }) | undefined} */
  #shown;
  /** @type {(() => void) | undefined} */
  #stopMotion;
  /** @type {Map<Panel, Geometry>} */
  #geometries = new Map();
  #isStacked = false;
  /** @type {unknown} */
  #run;
  /** @type {Map<string, HeatMap>} */
  #heatMaps = new Map();
  /** @type {Map<string, Camera>} */
  #cameras = new Map();
  /** The cell to bring into view. @type {Cell | undefined} */
  #follow;
  #turn = 0;

  /** @param {Player} player @param {() => void} redraw @param {() => number} pixelsPerUnit */
  constructor(player, redraw, pixelsPerUnit) {
    this.#player = player;
    this.redraw = redraw;
    this.pixelsPerUnit = pixelsPerUnit;
  }

  /**
   * @param {Scene} scene @param {Picture} picture
   * @param {{ width: number, height?: number, panels?: string[], theme: Theme }} room without a height, panels are stacked
   */
  view(scene, picture, { width, height, panels, theme }) {
    Object.assign(this, { scene, theme });
    if (picture !== this.picture) this.#advance(picture);
    const layout = layoutOf(scene, panels);
    this.#isStacked = height === undefined;
    const boxes =
      height !== undefined
        ? boxesOf(scene, picture, panels, width, height)
        : layout
          ? stack(layout, width)
          : [];
    this.#geometries = geometriesOf(boxes, picture);
    const tall = Math.max(0, ...boxes.map((box) => box.y + box.height));
    const { scenario, story, lang } = this.#player;
    const room = JSON.stringify([width, theme, panels, lang, scenario.options]);
    this.#shot = {
      scene,
      picture,
      boxes: boxes.filter(({ panel }) => this.#moves(panel)),
      act: story.act,
      room,
      width,
      height: tall,
    };
    /** @type {Map<string, HeatMap>} */
    const inUse = new Map();
    // Beside a heat map in fast play, the drawings take turns too: nobody can read them at that rate.
    const takesTurns = this.isHurried && this.#heatMaps.size > 0;
    const drawings = boxes.filter(({ panel }) => panel.kind === "drawing");
    const resting = drawings.filter((_, k) => takesTurns && k !== this.#turn % drawings.length);
    const views = boxes.map((box) => (resting.includes(box) ? noChange : this.#panel(box, inUse)));
    this.#heatMaps = inUse;
    return html`<div class="panels" .style=${`height:${unit(tall)}`} @pointermove=${this.#hover} @pointerdown=${this.#hover} @pointerleave=${() => this.#isTouched || this.point(undefined)}
      @mousedown=${this.#press} @click=${this.#click} @keydown=${this.#key} @focusin=${this.#enter} @focusout=${() => this.point(undefined)}>
      ${repeat(
        boxes,
        ({ panel }) => panel.id + (panel.kind === "grid" ? panel.tables : panel.kind),
        (_, k) => views[k],
      )}
    </div>`;
  }

  /** @param {Picture} picture */
  #advance(picture) {
    const isSameRun = this.#player.run === this.#run;
    if (!isSameRun) {
      this.#cameras.clear();
      this.#shown = undefined;
    }
    this.#run = this.#player.run;
    this.picture = picture;
    this.#follow = picture.frame.marks.find(({ kind }) => kind === "current");
  }

  /** Does what needs the new DOM. @param {ParentNode} root */
  updated(root) {
    const grid = this.#follow && this.#gridOf(this.#follow.table);
    if (grid && this.#follow) this.#heatMaps.get(grid.tables[0])?.follow(this.#follow);
    this.#follow = undefined;
    const { isHurried } = this;
    // In fast play the first heat map keeps up with every step, and the others take turns.
    const [first, ...others] = this.#heatMaps.values();
    const due = isHurried ? [others[this.#turn++ % others.length]] : others;
    for (const heatMap of [first, ...due]) heatMap?.refresh();
    for (const excerpt of root.querySelectorAll(".excerpt"))
      excerpt.scrollTop = Number(excerpt.getAttribute("data-from")) * excerpt.scrollHeight;
    this.#move(root.querySelector(".panels"));
  }

  /** Heat maps, listings and paragraphs change at once. @param {Panel} panel */
  #moves(panel) {
    if (panel.kind === "drawing") return !(this.#isStacked && panel.fullWidth);
    return this.#geometries.has(panel);
  }

  /** One move is shown as a motion. Anything else cuts. @param {HTMLElement | null} panels */
  #move(panels) {
    const [from, to, { playback, isMove }] = [this.#shown, this.#shot, this.#player];
    this.#shown = to;
    const isAlike = from && from.room === to?.room;
    if (isAlike && from.picture === to.picture && from.act === to.act) return;
    this.#stopMotion?.();
    this.#stopMotion = undefined;
    if (!isAlike || !panels || playback.pace > FASTEST || prefersStillness()) return;
    const isNext =
      from.act === to.act
        ? isMove && from.picture.step !== to.picture.step
        : Math.abs(from.act - to.act) === 1;
    if (!isNext) return;
    const how = {
      ...to,
      density: this.pixelsPerUnit(),
      theme: this.theme,
      mostSeconds: 0.9 / playback.pace,
    };
    this.#stopMotion = play(panels, from, to, how);
  }

  get isHurried() {
    return this.#player.playback.isHurried;
  }

  /** Resolves once the heat maps have the windows that they last asked for. */
  async painted() {
    const fetched = () => Promise.all([...this.#heatMaps.values()].map(({ fetched }) => fetched));
    await fetched();
    // A window that was already out of date when it came has sent for the next.
    await fetched();
  }

  /** @param {Box} box @param {Map<string, HeatMap>} inUse */
  #panel({ panel, x, y, width, height: outer }, inUse) {
    const height = Math.max(1, outer - (panel.title ? TITLE_HEIGHT : 0));
    const body = () => {
      if (panel.kind === "grid") return this.#grid(panel, width, height, inUse);
      if (panel.kind === "code") return this.#code(panel, width, height);
      // Widths are estimates, so the type is fitted to a little less than there is.
      if (panel.kind === "text")
        return html`<div class="prose ${panel.isLead ? "lead" : ""}" tabindex="0" .style=${panel.isLead ? "" : `font-size:${unit(fitProse(panel.paragraphs, PROSE_SIZES, 0.95 * width, height))}`}>${panel.paragraphs.map((text) => html`<p>${richHtml(text)}</p>`)}</div>`;
      const wide = Math.max(width, (this.#isStacked && panel.fullWidth) || 0);
      const drawing = html`<svg class="drawing" role="img" aria-label=${plain(panel.description)} viewBox="0 0 ${wide} ${height}">${shapesSvg(panel.draw(wide, height), (cell) => this.#isPointed(cell))}</svg>`;
      return wide > width
        ? html`<div class="scrolls" tabindex="0" .style=${`--wide:${unit(wide)}`}>${drawing}</div>`
        : drawing;
    };
    const title =
      panel.title &&
      html`<div class="title"><b>${richHtml(panel.title)}</b> <span>${richHtml(panel.note ?? "")}</span></div>`;
    return html`<div class="panel ${this.#moves(panel) ? "moves" : ""}" data-panel=${panel.id} .style=${`left:${unit(x)};top:${unit(y)};width:${unit(width)};height:${unit(outer)}`}>
      ${title || nothing}<div class="body" .style=${`height:${unit(height)}`}>${body()}</div>
    </div>`;
  }

  /** @param {Grid} grid @param {number} width @param {number} height @param {Map<string, HeatMap>} inUse */
  #grid(grid, width, height, inUse) {
    const info = turnedInfo(grid, this.#info(grid));
    const picture = this.picture && turnedPicture(grid, this.picture);
    const windows = grid.tables.flatMap((name) => picture?.windows[name] ?? []);
    const geometry = this.#geometries.get(grid);
    if (geometry) return tableView(grid, info, windows, geometry, this);
    const heatMap = this.#heatMaps.get(grid.tables[0]) ?? new HeatMap(this, grid, info);
    inUse.set(grid.tables[0], heatMap);
    return heatMap.view(grid, info, width, height);
  }

  /** @param {Code} code @param {number} width @param {number} height */
  #code(code, width, height) {
    const { size, leading, first, count } = fitCode(code, width, height);
    const player = this.#player;
    const lines = code.lines.map(({ indent, text, note }, k) => {
      const stops = player.stops.has(k + 1);
      const hint = note ?? said(stops ? "code.do-not-stop" : "code.stop");
      return html`<li aria-current=${k + 1 === code.current ? "step" : nothing} data-line=${k + 1} aria-selected=${stops} role="option" id="line-${k + 1}"
        class=${this.#line === k + 1 ? "picked" : nothing} title=${hint}>
        <span class="number">${k + 1}</span><span .style=${`padding-left:${indent}em`}>${guard([text], () => richHtml(text))}${note && html`<sup class="dagger">†</sup>`}</span></li>`;
    });
    // The marker is an element apart, so that moving it restyles none of the lines.
    return html`<div class=${count < lines.length ? "excerpt" : nothing} data-from=${first / lines.length}><div class="marker" .style=${`height:${unit(leading)};translate:0 ${unit(leading * (code.current - 1))}`}></div>
    <ol class="code" role="listbox" aria-multiselectable="true" tabindex="0" aria-label=${said("code.name")}
      aria-activedescendant="line-${Math.min(this.#line, code.lines.length)}" .style=${`font-size:${unit(size)};--leading:${unit(leading)}`}>${lines}</ol></div>`;
  }

  /** The line of pseudocode that the keyboard is on. */
  #line = 1;

  /** @param {Grid} grid @returns {TableInfo} */
  #info(grid) {
    return infoOf(grid, this.picture ?? { tables: [] });
  }

  /** @param {string} table */
  #gridOf(table) {
    return [this.scene.layout, ...(this.scene.layouts ?? [])]
      .flatMap(panelsOf)
      .filter((panel) => panel.kind === "grid")
      .find((grid) => grid.tables.includes(table));
  }

  /** The cells that the step is about or, while one is explained, those that it comes from. */
  marks() {
    const own = this.picture?.frame.marks ?? [];
    const { explanation } = this.#player.pointer;
    if (!explanation) return own;
    const read = [explanation, ...explanation.candidates].flatMap(({ cells }) => cells);
    return [...own.filter(({ kind }) => kind === "current"), ...read];
  }

  /** The cell pointed at, if it is in this grid or one linked to it. @param {Grid} grid */
  pointedIn(grid) {
    const { cell } = this.#player.pointer;
    return cell && this.#gridOf(cell.table)?.link === grid.link ? cell : undefined;
  }

  /** @param {Cell} cell */
  #isPointed({ table, i, j }) {
    const grid = this.#gridOf(table);
    const pointed = grid && this.pointedIn(grid);
    return pointed?.i === i && pointed.j === j;
  }

  /** @param {Grid} grid */
  camera({ link = "" }) {
    const camera = this.#cameras.get(link) ?? { i: 0, j: 0, side: 0 };
    this.#cameras.set(link, camera);
    return camera;
  }

  /** @param {string[]} tables @param {Viewport} viewport */
  windows(tables, viewport) {
    return this.#player.ask("windows", tables, viewport);
  }

  /** @param {Cell | undefined} cell */
  point(cell) {
    this.#player.pointer.moveTo(cell);
  }

  #isTouched = false;

  /** @param {Cell} cell */
  choose(cell) {
    this.#player.choose(cell, this.#isTouched);
  }

  /** @param {Event} event @param {string} name */
  #data(event, name) {
    return /** @type {Element} */ (event.target)
      .closest(`[data-${name}]`)
      ?.getAttribute(`data-${name}`);
  }

  #hover = (/** @type {PointerEvent} */ event) => {
    this.#isTouched = event.pointerType === "touch";
    if (!this.#isTouched && !(event.target instanceof HTMLCanvasElement))
      this.point(keyedCell(this.#data(event, "cell")));
  };

  /** A click leaves the arrow keys to the player. Only Tab takes them into a table. */
  #press = (/** @type {MouseEvent} */ event) => {
    const target = /** @type {Element} */ (event.target);
    if (!target.closest("[data-grid], .code, .zoom")) return;
    event.preventDefault();
    /** @type {HTMLElement | null} */ (target.closest(".frame"))?.focus({ preventScroll: true });
  };

  #click = (/** @type {MouseEvent} */ event) => {
    const [cell, line] = [keyedCell(this.#data(event, "cell")), this.#data(event, "line")];
    if (cell) this.choose(cell);
    else if (line) this.#player.toggleStop(Number(line));
  };

  #enter = (/** @type {FocusEvent} */ event) => {
    const table = this.#data(event, "grid");
    const current = this.marks().find((mark) => mark.table === table && mark.kind === "current");
    if (table) this.point({ table, i: current?.i ?? 0, j: current?.j ?? 0 });
  };

  #key = (/** @type {KeyboardEvent} */ event) => {
    const target = /** @type {Element} */ (event.target);
    this.#isTouched = false;
    const grid = this.#gridOf(this.#data(event, "grid") ?? "");
    const isTaken = grid
      ? this.#gridKey(grid, event)
      : target.matches(".code") && this.#codeKey(target.childElementCount, event.key);
    if (!isTaken) return;
    event.preventDefault();
    event.stopPropagation();
  };

  /** @param {Grid} grid @param {KeyboardEvent} event */
  #gridKey(grid, { key, shiftKey }) {
    const { rows, columns } = turnedInfo(grid, this.#info(grid));
    const cell = this.pointedIn(grid) ?? { i: 0, j: 0 };
    const { i, j } = onScreen(grid, cell);
    const table = grid.tables[0];
    if (key === "Enter") this.choose({ table, i: cell.i, j: cell.j });
    if (!Object.hasOwn(ARROWS, key)) return key === "Enter";
    const [down, across] = ARROWS[key].map((move) => move * (shiftKey ? 25 : 1));
    this.#follow = {
      table,
      ...inTable(grid, {
        i: Math.max(0, Math.min(rows - 1, i + down)),
        j: Math.max(0, Math.min(columns - 1, j + across)),
      }),
    };
    this.point(this.#follow);
    return true;
  }

  /** @param {number} lines @param {string} key */
  #codeKey(lines, key) {
    if (key === "Enter") this.#player.toggleStop(this.#line);
    else if (key === "ArrowUp" || key === "ArrowDown")
      this.#line = Math.max(1, Math.min(lines, this.#line + ARROWS[key][0]));
    else return false;
    this.redraw();
    return true;
  }
}
