/** A homework's table: fields to fill in as in a spreadsheet, or cells to mark. */
import { html, nothing, svg } from "lit";
import { live } from "lit/directives/live.js";
import { LONGEST_ENTRY, numberIn } from "../tasks/entry.js";
import { said } from "../words/index.js";
import { layoutOf } from "./layout.js";

/** @import { Homework } from "./homework.js" */
/** @import { Task } from "../tasks/types.js" */

/** @type {Record<string, [down: number, across: number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** The row and column at which a cell is drawn. @param {number[][]} rows @param {number} at */
function spotOf(rows, at) {
  const row = rows.findIndex((cells) => cells.includes(at));
  return [row, rows[row].indexOf(at)];
}

/** The cell that a key leads to, if it is a key that moves. @param {KeyboardEvent} event @param {number[][]} rows @param {number} at @param {boolean} isField */
function target({ key, shiftKey, ctrlKey }, rows, at, isField) {
  const [[row, column], all] = [spotOf(rows, at), rows.flat()];
  if (key in ARROWS) return rows[row + ARROWS[key][0]]?.[column + ARROWS[key][1]] ?? at;
  if (key === "Home") return (ctrlKey ? all : rows[row])[0];
  if (key === "End") return (ctrlKey ? all : rows[row]).at(-1);
  if (key !== "Enter" || !isField) return undefined;
  const byColumns = rows[0].flatMap((_, k) => rows.map((cells) => cells[k]));
  return byColumns[byColumns.indexOf(at) + (shiftKey ? -1 : 1)] ?? at;
}

/** At once, or a quick typist's next digit would go to the cell that they have left. @param {Element} table @param {number} at */
function focusOn(table, at) {
  const control = table.querySelector(`[data-at="${at}"]`);
  if (control instanceof HTMLElement) control.focus();
}

/** Arrows along the path, which keep clear of the numbers. @param {number[]} path @param {number[][]} rows */
function pathView(path, rows) {
  const x = (/** @type {number} */ column) => `${(100 * (column + 0.5)) / rows[0].length}%`;
  const y = (/** @type {number} */ row) => `${(100 * (row + 0.5)) / rows.length}%`;
  const arrows = path.slice(1).map((at, k) => {
    const [[r0, c0], [r1, c1]] = [spotOf(rows, path[k]), spotOf(rows, at)];
    const span = Math.max(Math.abs(r1 - r0), Math.abs(c1 - c0));
    const [down, across] = [(0.3 * (r1 - r0)) / span, (0.3 * (c1 - c0)) / span];
    return svg`<line x1=${x(c0 + across)} y1=${y(r0 + down)} x2=${x(c1 - across)} y2=${y(r1 - down)} stroke-dasharray=${span > 1 ? "2 4" : nothing} marker-end="url(#homework-tip)" />`;
  });
  return html`<svg aria-hidden="true"><marker id="homework-tip" viewBox="0 0 6 6" refX="4.5" refY="3" markerWidth="4" markerHeight="4" orient="auto"><path d="M0 0 6 3 0 6z" /></marker>${arrows}</svg>`;
}

/** @param {Homework} homework @param {Task} task */
export function gridView(homework, task) {
  const { work, checked, isPicking } = homework;
  const { down, across, rows } = layoutOf(task);
  const { allows = () => true, notes, given = [], ordered } = task.pick;
  const isFresh = checked?.work === work;
  const mistake = isFresh ? checked.mistake : undefined;
  // The cursor starts where the work does: a traceback at its end, and a table at its border.
  const ends = ordered?.([0, rows.flat().length - 1]);
  const cursor = homework.cursor ?? ends?.[isPicking ? 0 : 1] ?? rows.flat().find(allows);
  const hasMinus = task.scenario.algorithm?.includes("-");

  /** @param {number} at @param {string} row @param {string} column */
  const cell = (at, row, column) => {
    const [text, isPicked] = [work.cells[at] ?? notes?.[at] ?? "", work.picks.includes(at)];
    const verdict = checked?.work.cells[at] === text ? checked.marks.cells[at] : undefined;
    const isStray =
      isPicked && checked?.work.picks === work.picks && checked.marks.strays.includes(at);
    const isOdd =
      Boolean(task.fill) && !/^\s*[-−+]?[.,]?$/.test(text) && numberIn(text) === undefined;
    const shown = text.replace(/^-/, "−");
    const classes = [
      verdict,
      isPicked && "picked",
      isStray && "stray",
      given.includes(at) && "given",
      task.pick.isOnLine?.(at) && "on-line",
      !allows(at) && "fixed",
      text === "·" && "match",
      mistake?.at === at && "first",
      mistake?.reads?.includes(at) && "read",
    ];
    const name = said("homework-cell", { name: task.name(at), row, column });
    const states = [
      text === "·" && said("homework-cell.match"),
      given.includes(at) && said("homework-cell.given"),
      task.pick.isOnLine?.(at) && said("homework-cell.main"),
      verdict && said("homework-cell.verdict", { verdict }),
      isStray && said("homework-cell.stray"),
    ];
    const description = states.filter(Boolean).join("; ") || nothing;
    const control = isPicking
      ? html`<button data-at=${at} class=${at === cursor ? "cursor" : nothing} tabindex=${at === cursor ? 0 : -1} aria-label=${shown ? `${shown}; ${name}` : name} aria-description=${description}
          aria-pressed=${isPicked} aria-disabled=${allows(at) ? nothing : "true"} @click=${() => allows(at) && homework.toggle(at)}>${shown}</button>`
      : html`<input data-at=${at} class=${at === cursor ? "cursor" : nothing} aria-label=${name} aria-description=${description} aria-invalid=${isOdd ? "true" : nothing}
          inputmode=${hasMinus ? nothing : "decimal"} enterkeyhint="next" autocomplete="off" autocapitalize="off" spellcheck="false" maxlength=${LONGEST_ENTRY}
          .value=${live(shown)} @input=${(/** @type {Event} */ event) => homework.enter(at, /** @type {HTMLInputElement} */ (event.target).value)} />`;
    return html`<td class=${classes.filter(Boolean).join(" ")}>${control}</td>`;
  };

  /** @param {Event} event */
  const cellOf = (event) => Number(/** @type {HTMLElement} */ (event.target).dataset.at);
  /** @param {KeyboardEvent} event */
  const key = (event) => {
    if (event.isComposing || event.altKey) return;
    const next = target(event, rows, cellOf(event), !isPicking);
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) homework.check();
    else if (event.key === "Escape") homework.show({ wantsFocus: ".check" });
    else if (next === undefined) return;
    else focusOn(/** @type {Element} */ (event.currentTarget), next);
    event.preventDefault();
  };
  /** @param {FocusEvent} event */
  const arrive = (event) => {
    if (event.target instanceof HTMLInputElement) event.target.select();
    homework.show({ cursor: cellOf(event) });
  };
  /** @param {ClipboardEvent} event */
  const paste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (isPicking || !text.trim() || numberIn(text) !== undefined) return;
    event.preventDefault();
    homework.paste(text, cellOf(event));
  };

  const [cursorRow, cursorColumn] =
    homework.cursor === undefined ? [] : spotOf(rows, homework.cursor);
  /** @param {import("./layout.js").Heading} heading @param {string} scope @param {boolean} isLit */
  const heading = ({ text, index }, scope, isLit) =>
    html`<th scope=${scope} class=${isLit ? "near" : nothing}><small>${index}</small><bdi>${text}</bdi></th>`;
  const longest = (/** @type {unknown[]} */ texts) =>
    Math.max(...texts.map((text) => String(text).length));
  const digits = longest([
    ...(task.fill?.values ?? notes ?? []),
    ...across.map(({ text }) => text),
  ]);
  const sizes = `--columns:${across.length};--rows:${down.length};--digits:${digits};--margin:${longest(down.map(({ text }) => text))}`;
  return html`<div class="cells" .style=${sizes}><div>
    <table role="grid" aria-label=${said("homework.table")} aria-describedby="homework-prompt" @keydown=${key} @focusin=${arrive} @paste=${paste}>
      <tr><td></td>${across.map((own, k) => heading(own, "col", k === cursorColumn))}</tr>
      ${rows.map((cells, r) => html`<tr>${heading(down[r], "row", r === cursorRow)}${cells.map((at, c) => cell(at, down[r].text, across[c].text))}</tr>`)}
    </table>
    ${ordered ? pathView(ordered(work.picks), rows) : nothing}
  </div></div>`;
}
