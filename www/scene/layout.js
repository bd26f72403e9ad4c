/** The tree of rows and columns that holds a scene's panels. */
import { textWidth } from "./text.js";

/** @import { Code, Group, Layout, Panel, Placed, Scene } from "./types.js" */

/** The room between neighbours in a row, and in a column. */
export const GAP = { row: 18, column: 8 };
/** The height of a panel's title. */
export const TITLE_HEIGHT = 22;
/** The parts of a figure outside its layout, which `panels` may name too. */
export const FRAME_PARTS = ["headline", "legend", "caption"];

/** @param {Layout[]} children @param {Placed & { together?: boolean, isExact?: boolean }} [placed] @returns {Group} */
export function row(children, placed) {
  return { kind: "row", children, ...placed };
}

/** @param {Layout[]} children @param {Placed & { isExact?: boolean }} [placed] @returns {Group} */
export function column(children, placed) {
  return { kind: "column", children, ...placed };
}

/** @param {Layout} layout @returns {Panel[]} */
export function panelsOf(layout) {
  return "children" in layout ? layout.children.flatMap(panelsOf) : [layout];
}

/** Every name that `panels` can hold for this scene. @param {Scene} scene */
export function panelNames(scene) {
  const ids = [scene.layout, ...(scene.layouts ?? [])].flatMap(panelsOf).map(({ id }) => id);
  return [...new Set(ids), ...FRAME_PARTS];
}

/**
 * The first chosen name that is no panel of this scene. A remark is there only for some inputs.
 * @param {Scene} scene @param {string[] | undefined} panels
 */
export function strayPanel(scene, panels) {
  const names = [...panelNames(scene), "remark"];
  return scene.isFixed ? undefined : panels?.find((name) => !shows(names, name));
}

/**
 * The arrangement of the chosen panels: the scene's smallest that has the most of them, with any
 * that it lacks in a column beside it.
 * @param {Scene} scene @param {string[] | undefined} panels
 * @returns {Layout | undefined}
 */
export function layoutOf({ layout, layouts = [], isFixed }, panels) {
  if (!panels || isFixed) return layout;
  const wanted = (/** @type {Layout} */ part) =>
    panelsOf(part).filter(({ id }) => shows(panels, id));
  const found = (/** @type {Layout} */ part) =>
    wanted(part).filter(({ id }) => id !== "remark").length;
  const all = [...layouts, layout];
  const [best] = all.toSorted(
    (p, q) => found(q) - found(p) || panelsOf(p).length - panelsOf(q).length,
  );
  const held = wanted(best).map(({ id }) => id);
  const lacking = all.flatMap(wanted).filter(({ id }) => !held.includes(id));
  const others = [...new Map(lacking.map((panel) => [panel.id, panel])).values()];
  const [main, remark] = [chosen(best, panels), others.find(({ id }) => id === "remark")];
  const beside = others.filter((panel) => panel !== remark);
  const parts = [main ?? [], beside.length > 0 ? column(beside, { size: 380 }) : []].flat();
  if (parts.length === 0) return remark;
  return remark ? column([row(parts), remark]) : row(parts);
}

/** Panel names are matched whatever their case, and D′ may be typed D'. @param {string} name */
const canonical = (name) => name.toLowerCase().replace("′", "'");

/** @param {string[] | undefined} panels the setting @param {string} name */
export function shows(panels, name) {
  return !panels || panels.some((shown) => canonical(shown) === canonical(name));
}

/**
 * The layout with only the chosen panels. Those that remain share the room.
 * @param {Layout} layout @param {string[] | undefined} panels
 * @returns {Layout | undefined}
 */
export function chosen(layout, panels) {
  if (!panels || panelsOf(layout).every(({ id }) => shows(panels, id))) return layout;
  /** Low panels that have lost all their neighbours, and would each waste a whole column. @type {Layout[]} */
  const strips = [];
  /** @param {Layout} part @returns {Layout[]} */
  const kept = (part) => {
    if (!("children" in part)) return shows(panels, part.id) ? [part] : [];
    const children = part.children.flatMap(kept);
    const isOnlyStrips = part.kind === "column" && children.every(({ size }) => size);
    if (isOnlyStrips) strips.push(...children);
    return isOnlyStrips || children.length === 0 ? [] : [{ ...part, children }];
  };
  const rest = kept(layout).map((part) => ({ ...part, size: undefined }));
  const parts =
    strips.length > 0 ? [...rest, column(strips, rest.length > 0 ? { size: 320 } : {})] : rest;
  return parts.length > 0 ? row(parts) : undefined;
}

/**
 * The length of each child along a group that is `length` long.
 * @param {Group} group @param {number} length
 */
function shares({ kind, children }, length) {
  const room = length - GAP[kind] * (children.length - 1);
  const fixed = children.reduce((sum, { size = 0 }) => sum + size, 0);
  const growing = children.reduce((sum, { size, grow = 1 }) => sum + (size ? 0 : grow), 0);
  // Fixed lengths give way before they crowd the rest out.
  const squeeze = Math.min(1, (room * (growing > 0 ? 0.7 : 1)) / (fixed || 1));
  return children.map(({ size, grow = 1 }) =>
    size ? size * squeeze : ((room - fixed * squeeze) * grow) / growing,
  );
}

/** Pseudocode that would be set smaller than this takes room from its neighbours, up to a share of their row. */
const SMALL_CODE = { size: 11, wanted: 14, share: 0.42 };

/** The widths of a row's children. @param {Group} group @param {number} width */
function widths(group, width) {
  const usual = shares(group, width);
  if (usual.length < 2 || group.isExact) return usual;
  const codes = group.children.map((child) =>
    panelsOf(child).find((panel) => panel.kind === "code"),
  );
  const k = codes.findIndex(Boolean);
  const ems = codes[k] ? codeWidth(codes[k]) : 0;
  if (!ems || usual[k] >= SMALL_CODE.size * ems) return usual;
  const own = Math.max(usual[k], Math.min(SMALL_CODE.wanted * ems, SMALL_CODE.share * width));
  const others = usual.reduce((sum, length) => sum + length, -usual[k]);
  return usual.map((length, at) => (at === k ? own : length * (1 - (own - usual[k]) / others)));
}

/** @typedef {{ panel: Panel, x: number, y: number, width: number, height: number }} Box */

/**
 * Where each panel goes in a box.
 * @param {Layout} layout @param {number} x @param {number} y @param {number} width @param {number} height
 * @returns {Box[]}
 */
export function arrange(layout, x, y, width, height) {
  if (!("children" in layout)) return [{ panel: layout, x, y, width, height }];
  const across = layout.kind === "row";
  let start = across ? x : y;
  return (across ? widths(layout, width) : shares(layout, height)).flatMap((length, k) => {
    const at = start;
    start += length + GAP[layout.kind];
    return across
      ? arrange(layout.children[k], at, y, length, height)
      : arrange(layout.children[k], x, at, width, length);
  });
}

/** From this width, as in a page's column of text, there is room for panels side by side. */
const COLUMN = 560;
/** How much narrower than in a wide figure a panel may be. */
const SQUEEZE = 0.76;

/**
 * Breaks a wide arrangement into as few rows as fit the width, as text breaks into lines.
 * @param {Layout} layout @param {Box[]} wide its boxes in a wide figure @param {number} width
 * @returns {Box[]}
 */
function reflow(layout, wide, width) {
  /** @param {Layout} part @returns {{ part: Layout, across: number, down: number }[]} */
  const blocks = (part) => {
    const boxes = wide.filter(({ panel }) => panelsOf(part).includes(panel));
    if (boxes.length === 0) return [];
    const [first, last] = [boxes[0], boxes[boxes.length - 1]];
    const [across, down] = [last.x + last.width - first.x, last.y + last.height - first.y];
    const breaks = "children" in part && !part.together && across * SQUEEZE > width;
    return breaks ? part.children.flatMap(blocks) : [{ part, across, down }];
  };
  /** @type {ReturnType<typeof blocks>[]} */
  const lines = [];
  for (const block of blocks(layout)) {
    const used = lines.at(-1)?.reduce((sum, { across }) => sum + across, 0) ?? Infinity;
    if ((used + block.across) * SQUEEZE <= width) lines[lines.length - 1].push(block);
    else lines.push([block]);
  }
  let y = 0;
  return lines.flatMap((line) => {
    const isSingles = line.every(({ part }) => !("children" in part) && part.kind !== "code");
    const height = Math.min(isSingles ? 340 : Infinity, Math.max(...line.map(({ down }) => down)));
    const parts = line.map(({ part, across }) => ({ ...part, size: undefined, grow: across }));
    y += height + GAP.column;
    return arrange(row(parts), 0, y - height - GAP.column, width, height);
  });
}

/**
 * The panels one under another, for a narrow screen. Each is as tall as in a wide figure.
 * @param {Layout} layout @param {number} width
 * @returns {Box[]}
 */
export function stack(layout, width) {
  const wide = arrange(layout, 0, 0, 1240, 460);
  if (width >= COLUMN && wide.length > 0) return reflow(layout, wide, width);
  /** @param {Layout} part @returns {Layout[]} */
  const strips = (part) =>
    "children" in part && !part.together ? part.children.flatMap(strips) : [part];
  let y = 0;
  const ordered = strips(layout).toSorted((p, q) => Number(!p.leads) - Number(!q.leads));
  return ordered.flatMap((strip) => {
    const panels = panelsOf(strip);
    const share = width / panels.length;
    const heights = wide
      .filter(({ panel }) => panels.includes(panel))
      .map((box) => {
        if (box.panel.kind === "text")
          return Math.min(box.height, 200) * Math.max(1, box.width / share);
        if (box.panel.kind !== "grid")
          return Math.min(box.height, box.panel.kind === "code" ? Infinity : 340);
        return Math.min(Math.max(box.height, 260), Math.max(0.85 * share, 215));
      });
    const boxes = arrange(strip, 0, y, width, Math.max(...heights));
    y += Math.max(...heights) + GAP.column;
    return boxes;
  });
}

/** The width that pseudocode needs for each unit of type size. @param {Code} code */
function codeWidth({ lines }) {
  const ems = lines.map(
    ({ indent, text, note }) => 2.4 + indent + textWidth(text, 1) + (note ? 1 : 0),
  );
  return Math.max(...ems) / 0.97;
}

/** A listing that would be set smaller than `size` shows only the lines around the current one, at least so many. */
const EXCERPT = { size: 9.5, lines: 7, wanted: 13 };
const LEADING = 1.28;

/** The least width and height of pseudocode, for each unit of type size. @param {Code} code @returns {[number, number]} */
export function codeNeed(code) {
  return [codeWidth(code), Math.min(code.lines.length, EXCERPT.lines) * LEADING];
}

/**
 * The type size and line height at which pseudocode fits a box, and the lines that are in view.
 * @param {Code} code @param {number} width @param {number} height
 */
export function fitCode(code, width, height) {
  const { length } = code.lines;
  const [wide, whole] = [width / codeWidth(code), height / length / LEADING];
  const fitting = Math.floor(height / LEADING / Math.min(wide, EXCERPT.wanted));
  const count = whole >= EXCERPT.size ? length : Math.min(length, Math.max(EXCERPT.lines, fitting));
  const size = Math.min(17, wide, height / count / LEADING);
  const first = Math.max(0, Math.min(length - count, code.current - 1 - Math.floor(count / 2)));
  return { size, leading: Math.min(1.7 * size, height / count), first, count };
}

/** The note for readers of the paper at the current line, if its pseudocode is on show. @param {Layout} layout */
export function currentNote(layout) {
  const code = panelsOf(layout).find((panel) => panel.kind === "code");
  return code?.lines[code.current - 1]?.note;
}
