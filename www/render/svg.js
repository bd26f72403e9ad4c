/** Shapes and rich text as Lit templates. */

import { html, nothing, svg } from "lit";
import { dashes, outline, spans } from "../scene/shapes.js";
import { runs } from "../words/index.js";
import { meaning } from "./terms.js";

/** @import { Shade } from "../scene/palette.js" */
/** @import { Cell, Point, Rich, Shape } from "../scene/types.js" */

/** @param {Shade | undefined} shade */
function paint(shade) {
  if (!shade) return "none";
  return typeof shade === "string"
    ? `var(--${shade})`
    : `color-mix(in srgb,var(--${shade[0]}) ${shade[1] * 100}%,var(--paper))`;
}

/** @type {Record<NonNullable<import("../words/types.js").Run["style"]>, (text: string) => unknown>} */
const STYLED = {
  bold: (text) => html`<b>${text}</b>`,
  italic: (text) => html`<i>${text}</i>`,
  sub: (text) => html`<sub>${text}</sub>`,
  sup: (text) => html`<sup>${text}</sup>`,
  removed: (text) => html`<del>${text}</del>`,
  added: (text) => html`<ins>${text}</ins>`,
};

/** @param {Rich} text */
export function richHtml(text) {
  if (typeof text === "string") return text;
  return runs(text).map(({ text, style, term }) => {
    const styled = style ? STYLED[style](text) : text;
    return term
      ? html`<dfn tabindex="0" data-term=${term} aria-description=${meaning(term)}>${styled}</dfn>`
      : styled;
  });
}

/** @param {Shape} shape @param {Point} origin */
function body(shape, [x, y]) {
  switch (shape.kind) {
    case "rect":
      return svg`<rect width=${Math.max(0, shape.width)} height=${Math.max(0, shape.height)} rx=${Math.max(0, shape.radius ?? 0)} />`;
    case "circle":
      return svg`<circle r=${shape.radius} />`;
    case "text": {
      const parts = spans(shape).map(
        ({ text, style, dy, size }) =>
          svg`<tspan class=${style ?? nothing} dy=${dy} font-size=${size}>${text}</tspan>`,
      );
      return svg`<text class=${shape.bold ? "bold" : nothing} y=${0.34 * (shape.size ?? 14)} text-anchor=${shape.anchor ?? "start"}>${parts}</text>`;
    }
    default: {
      const { line, head } = outline(shape);
      const data = (/** @type {Point[]} */ points) =>
        `M${points.map((point) => [point[0] - x, point[1] - y]).join("L")}`;
      const tip =
        head &&
        svg`<path d="${data(head)}Z" .style=${`stroke:none;fill:${paint(shape.stroke)}`} />`;
      return svg`<path d=${data(line) + (shape.closed ? "Z" : "")} />${tip}`;
    }
  }
}

/** A cell as a data attribute holds it. @param {Cell | undefined} cell */
export function cellKey(cell) {
  return cell ? `${cell.i} ${cell.j} ${cell.table}` : nothing;
}

/** @param {string | null | undefined} key @returns {Cell | undefined} */
export function keyedCell(key) {
  const match = key?.match(/^(\d+) (\d+) (.+)$/);
  return match ? { i: Number(match[1]), j: Number(match[2]), table: match[3] } : undefined;
}

/**
 * @param {Shape[]} shapes @param {(cell: Cell) => boolean} [isLit]
 */
export function shapesSvg(shapes, isLit) {
  const drawn = shapes.filter((shape) => shape.kind !== "path" || shape.points.length > 0);
  return drawn.map((shape) => {
    /** @type {Point} */
    const origin = shape.kind === "path" ? shape.points[0] : [shape.x, shape.y];
    const style = [
      `transform:translate(${origin[0]}px,${origin[1]}px)`,
      `fill:${paint(shape.fill ?? (shape.kind === "text" ? "ink" : undefined))}`,
      shape.stroke && `stroke:${paint(shape.stroke)};stroke-width:${shape.weight ?? 1}px`,
      shape.dash && `stroke-dasharray:${dashes(shape)}`,
      shape.opacity !== undefined && `opacity:${shape.opacity}`,
    ];
    const classes = shape.cell && isLit?.(shape.cell) ? "lit" : nothing;
    return svg`<g class=${classes} data-cell=${cellKey(shape.cell)} .style=${style.filter(Boolean).join(";")}>${body(shape, origin)}</g>`;
  });
}
