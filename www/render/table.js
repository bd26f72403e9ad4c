/** A small grid as a real HTML table, with its marks drawn under it and its cursor over it. */
import { html, nothing } from "lit";
import { backdrop, cellText, foreground, isQuiet, markAt, TILE } from "../scene/grid.js";
import { rect } from "../scene/shapes.js";
import { inTable, onScreen, rowIndex } from "../scene/turn.js";
import { plain, said } from "../words/index.js";
import { cellKey, richHtml, shapesSvg } from "./svg.js";

/** @import { TableInfo, TableWindow } from "../engine/wasm.js" */
/** @import { Geometry } from "../scene/grid.js" */
/** @import { Grid } from "../scene/types.js" */
/** @import { Stage } from "./stage.js" */

/**
 * The ring around the cell that is pointed at, in every grid linked to its own.
 * @param {Grid} grid @param {Stage} stage @param {Geometry} geometry
 */
export function pointerShapes(grid, stage, { x, y, width, height }) {
  const pointed = stage.pointedIn(grid);
  if (!pointed) return [];
  const cell = onScreen(grid, pointed);
  const [wide, tall] = [Math.max(width, 5) + 4, Math.max(height, 5) + 4];
  const look = /** @type {const} */ ({ stroke: "path", weight: 2.2, radius: 5 });
  return [
    rect(
      x + (cell.j + 0.5) * width - wide / 2,
      y + (cell.i + 0.5) * height - tall / 2,
      wide,
      tall,
      look,
    ),
  ];
}

/**
 * @param {Grid} grid @param {TableInfo} info @param {TableWindow[]} windows
 * @param {Geometry} geometry @param {Stage} stage
 */
export function tableView(grid, info, windows, geometry, stage) {
  const { x, y, width, height, size } = geometry;
  const [{ rowLabels, columnLabels }] = windows;
  const isFlipped = grid.turn?.isFlipped;
  const top = isFlipped ? Math.floor(2.1 * size) : y;
  const box = [x + info.columns * width + 2, top + info.rows * height + 2];
  const [rows, columns] = grid.turn?.isTransposed
    ? [info.columns, info.rows]
    : [info.rows, info.columns];
  const focus = stage.marks();
  const pointed = stage.pointedIn(grid);
  const id = (/** @type {number} */ i, /** @type {number} */ j) =>
    `${grid.tables[0].replace(/\W/g, "_")}-${i}-${j}`;

  /** @param {number} row @param {number} column */
  const cell = (row, column) => {
    const [index, { i, j }] = [row * info.columns + column, inTable(grid, { i: row, j: column })];
    const mark = markAt(grid, windows[0], index);
    const isFaint = isQuiet(grid, mark, focus, i, j);
    const parts = grid.tables.map((table, which) => {
      const value = windows[which].values[index];
      const isRead = focus.some(
        (other) => other.kind === "read" && other.table === table && other.i === i && other.j === j,
      );
      return html`<span class="value ${isRead ? "read" : ""} ${isFaint ? "quiet" : ""}" data-cell=${which > 0 ? cellKey({ table, i, j }) : nothing}><span>${richHtml(cellText(grid, value))}</span></span>`;
    });
    const fields =
      windows.length > 1
        ? grid.tables
            .filter((_, which) => !Number.isNaN(windows[which].values[index]))
            .map((table) => table.split(".").pop() ?? "")
        : [];
    const described =
      [
        fields.length > 0 && said("cell-holds", { fields }),
        mark && plain(stage.scene.legend[mark] ?? ""),
      ]
        .filter(Boolean)
        .join("; ") || nothing;
    return html`<td id=${id(i, j)} class=${mark ?? nothing} data-cell=${cellKey({ table: grid.tables[0], i, j })} aria-description=${described}>${parts}</td>`;
  };

  const unit = (/** @type {number} */ length) => `calc(${length} * var(--unit))`;
  const tile =
    windows.length > 1
      ? TILE.map(([x, y], k) => `;--x${k}:${100 * x}%;--y${k}:${100 * y}%`).join("")
      : "";
  const style = `width:${unit(box[0])};height:${unit(box[1])};font-size:${unit(size)};--side:${unit(x)};--top:${unit(top)};--wide:${unit(width)};--tall:${unit(height)}${tile}`;
  return html`<div class="table ${windows.length > 1 ? "paired" : ""} ${isFlipped ? "flipped" : ""}" .style=${style}>
    <svg viewBox="0 0 ${box[0]} ${box[1]}" aria-hidden="true">${shapesSvg(backdrop(grid, info, windows[0], geometry))}</svg>
    <table role="grid" tabindex="0" aria-readonly="true" aria-label=${plain(grid.title ?? grid.id)} data-grid=${grid.tables[0]}
      aria-activedescendant=${pointed && pointed.i < rows && pointed.j < columns ? id(pointed.i, pointed.j) : nothing}>
      <thead><tr><td></td>${columnLabels.map((text, j) => html`<th scope="col"><small>${j}</small><bdi>${text}</bdi></th>`)}</tr></thead>
      <tbody>${rowLabels.map((text, i) => html`<tr><th scope="row"><small>${rowIndex(grid, i)}</small><bdi>${text}</bdi></th>${columnLabels.map((_, j) => cell(i, j))}</tr>`)}</tbody>
    </table>
    <svg viewBox="0 0 ${box[0]} ${box[1]}" aria-hidden="true">${shapesSvg([...foreground(grid, focus, geometry), ...pointerShapes(grid, stage, geometry)])}</svg>
  </div>`;
}
