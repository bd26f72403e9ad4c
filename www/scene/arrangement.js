/** Where the panels go. A choice of panels that its lab's layout would make illegible gets one from their needs. */
import { needOf, SMALLEST_TYPE } from "./fit-table.js";
import { arrange, codeNeed, column, GAP, layoutOf, row, TITLE_HEIGHT } from "./layout.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { Box } from "./layout.js" */
/** @import { Layout, Panel, Point, Scene } from "./types.js" */

/** Type of this size is 18 pixels high on a slide, and the second is as large as is worth arranging for. */
const [LEGIBLE, AMPLE] = [9.5, 17];
const MOST_PANELS = 5;

/** The width and height that a panel needs for type of some size. @typedef {(size: number) => Point} Need */
/** @typedef {{ need: Need, layout: (size: number) => Layout }} Plan */

/** @param {Panel} panel @param {Picture} picture @returns {Need} */
function needFor(panel, picture) {
  const title = panel.title ? TITLE_HEIGHT : 0;
  const each =
    panel.kind === "grid" ? needOf(panel, picture) : panel.kind === "code" && codeNeed(panel);
  if (each) return (size) => [each[0] * size + 2, each[1] * size + 2 + title];
  // Other panels keep their type, and give up room only when there is no other way.
  const [width, height] = (panel.kind === "drawing" && panel.least) || [
    270,
    panel.size && panel.size < 140 ? panel.size - title : 150,
  ];
  return (size) => {
    const share = Math.min(1, size / LEGIBLE);
    return [share * width, share * height + title];
  };
}

/** @param {"row" | "column"} kind @param {Plan[]} parts @returns {Plan} */
function joined(kind, parts) {
  const axis = kind === "row" ? 0 : 1;
  return {
    need(size) {
      const needs = parts.map(({ need }) => need(size));
      const along = needs.reduce((sum, need) => sum + need[axis] + GAP[kind], -GAP[kind]);
      const across = Math.max(...needs.map((need) => need[1 - axis]));
      return axis ? [across, along] : [along, across];
    },
    layout: (size) =>
      (axis ? column : row)(
        parts.map(({ need, layout }) => ({
          ...layout(size),
          size: undefined,
          grow: need(size)[axis],
        })),
        { isExact: true },
      ),
  };
}

/** @param {Plan[]} parts @param {number} count @returns {Plan} */
function inLines(parts, count) {
  if (parts.length === 1) return parts[0];
  const each = Math.ceil(parts.length / count);
  const lines = [parts.slice(0, each), parts.slice(each)].filter(({ length }) => length > 0);
  return joined(
    "column",
    lines.map((line) => joined("row", line)),
  );
}

/** Every way to cut a box into these parts, by straight cuts right across. @param {Plan[]} parts @returns {Plan[]} */
function plansFor(parts) {
  if (parts.length === 1) return parts;
  const plans = [];
  for (let mask = 1; mask < 2 ** parts.length - 1; mask += 2) {
    const [ones, others] = [1, 0].map((bit) =>
      plansFor(parts.filter((_, k) => ((mask >> k) & 1) === bit)),
    );
    for (const one of ones)
      for (const other of others)
        plans.push(joined("row", [one, other]), joined("column", [one, other]));
  }
  return plans;
}

/** The largest type at which a need is met. @param {Need} need @param {number} width @param {number} height */
function sizeIn(need, width, height) {
  let [low, high] = [0, AMPLE];
  for (let turn = 0; turn < 10; turn++) {
    const size = (low + high) / 2;
    const [wide, tall] = need(size);
    if (wide <= width && tall <= height) low = size;
    else high = size;
  }
  return low;
}

/**
 * @param {Scene} scene @param {Picture} picture @param {string[] | undefined} chosen @param {number} width @param {number} height
 * @returns {Box[]}
 */
export function boxesOf(scene, picture, chosen, width, height) {
  const layout = layoutOf(scene, chosen);
  if (!layout) return [];
  const boxes = arrange(layout, 0, 0, width, height);
  const ids = [...new Set(boxes.map(({ panel }) => panel.id))];
  if (!chosen || scene.isFixed || ids.length > MOST_PANELS) return boxes;
  /** @type {Plan[]} */
  const parts = boxes.map(({ panel }) => ({ need: needFor(panel, picture), layout: () => panel }));
  const typed = boxes.flatMap((box, k) =>
    (box.panel.kind === "drawing" && !box.panel.least) || box.panel.kind === "text"
      ? []
      : [sizeIn(parts[k].need, box.width, box.height)],
  );
  const usual = Math.min(...typed);
  if (usual >= LEGIBLE) return boxes;
  // The tables of one panel stay together, in one line or two.
  const groups = ids.map((id) => parts.filter((_, k) => boxes[k].panel.id === id));
  const lines = groups.some(({ length }) => length > 1) ? [1, 2] : [1];
  const plans = lines.flatMap((count) => plansFor(groups.map((group) => inLines(group, count))));
  const sizes = plans.map((plan) => ({ plan, size: sizeIn(plan.need, width, height) }));
  const best = sizes.reduce((best, next) => (next.size > best.size + 0.2 ? next : best));
  // A table that is a heat map whatever is done keeps the place that its lab gave it.
  return best.size > Math.max(usual, SMALLEST_TYPE)
    ? arrange(best.plan.layout(best.size), 0, 0, width, height)
    : boxes;
}
