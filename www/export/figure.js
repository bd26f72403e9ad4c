/** A scene as one flat drawing. Every still format is made from this. */
import { SLIDE } from "../labs/opening.js";
import { boxesOf } from "../scene/arrangement.js";
import { causeThenEffect } from "../scene/direction.js";
import { flatten, proseShapes } from "../scene/flat.js";
import { currentNote, layoutOf, panelsOf, shows } from "../scene/layout.js";
import { legendOf } from "../scene/legend.js";
import { motionOf } from "../scene/motion.js";
import { label, placed } from "../scene/shapes.js";
import { textWidth } from "../scene/text.js";
import { plain, rich, runs } from "../words/index.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { Flat } from "../scene/flat.js" */
/** @import { Direction, Motion } from "../scene/motion.js" */
/** @import { Key, Scene, Shape } from "../scene/types.js" */

/**
 * Its `description` is its headline and its caption. Its `shapes` are its `stage` and what is `around` that.
 * @typedef {{ width: number, height: number, shapes: Shape[], caption: string, description: string, stage: Flat, around: Shape[], direct: Direction }} Still
 */

/**
 * Stills that go into one file. Its writer awaits `pause` before each, so that a page can breathe.
 * @typedef {{ stills: Still[], title: string, theme: import("../scene/palette.js").Theme, lang: string, pause?: (k: number) => Promise<void> }} Deck
 */

/** The most samples along each side of a table in a still. */
export const STILL_SIDE = 120;
/** A still can be enlarged, so it keeps its numbers down to a smaller size than the screen does. */
const SMALLEST_TYPE = 5;
const PADDING = 14;
/** A still of the slide preset is 16:9, and as wide as the live slide, so its type is as large. */
const SLIDE_STILL = { width: SLIDE.width, height: ((SLIDE.width + 2 * PADDING) * 9) / 16 };

/** @param {Key[]} keys @param {number} width @returns {Shape[][]} its rows, each 22 high */
function legendRows(keys, width) {
  /** @type {Shape[][]} */
  const rows = [];
  let x = Infinity;
  for (const { text, draw } of keys) {
    const needed = 26 + textWidth(text, 13);
    if (x + needed > width) {
      rows.push([]);
      x = 0;
    }
    const y = 22 * (rows.length - 1);
    const sample = draw(20, 15).map((shape) => placed(shape, [x, y + 4]));
    rows[rows.length - 1].push(
      ...sample,
      label(x + 26, y + 11.5, text, { size: 13, fill: "faint" }),
    );
    x += needed + 18;
  }
  return rows;
}

/**
 * @param {Scene} scene @param {Picture} picture with a window for every table
 * @param {string[]} [panels] by default all
 * @param {{ isSlide?: boolean, caption?: string }} [how] `caption` is the author's own
 * @returns {Still}
 */
export function still(scene, picture, panels, { isSlide, caption: own } = {}) {
  const layout = layoutOf(scene, panels);
  const count = layout ? panelsOf(layout).length : 0;
  const [width, usualStage] = isSlide
    ? [SLIDE_STILL.width, 0]
    : scene.isFixed || !panels || count > 4
      ? [1240, 500]
      : count > 2
        ? [960, 440]
        : count === 2
          ? [840, 400]
          : [600, count * 400];
  const note = !own && layout && currentNote(layout);
  const told = own ?? scene.caption ?? picture.frame.reason;
  const caption = note ? rich`${told} † ${note}` : told;
  const legend = legendRows(legendOf(scene, panels), width);
  /** The height of each band but the stage, or 0. An act's headline is what it has to say. */
  const [head, keys, foot] = [
    shows(panels, "headline") || (isSlide && scene.isFixed) ? (isSlide ? 50 : 32) : 0,
    shows(panels, "legend") && legend.length > 0 ? 6 + 22 * legend.length : 0,
    shows(panels, "caption") ? (isSlide ? 80 : 46) : 0,
  ];
  const stage = isSlide ? SLIDE_STILL.height - 1.5 * PADDING - 6 - head - keys - foot : usualStage;
  const size = isSlide ? 19 : 17.5;
  /** @type {[shown: boolean, height: number, shapes: () => Shape[]][]} */
  const bands = [
    [head > 0, head, () => proseShapes([scene.headline], size, width, head - (isSlide ? 0 : 2))],
    [count > 0, stage + 6, () => []],
    [keys > 0, keys, () => legend.flat()],
    [foot > 0, foot, () => proseShapes([caption], size, width, foot)],
  ];
  let y = PADDING;
  const shapes = bands.flatMap(([isShown, height, draw]) => {
    if (!isShown) return [];
    y += height;
    return draw().map((shape) => placed(shape, [PADDING, y - height]));
  });
  const above = head > 0 ? bands[0][2]().length : 0;
  const boxes = boxesOf(scene, picture, panels, width, stage).map((box) => ({
    ...box,
    x: box.x + PADDING,
    y: box.y + PADDING + head,
  }));
  const flat = flatten(boxes, picture, { hasTitles: true, smallestType: SMALLEST_TYPE });
  // A still is painted later, when another language may be in force, so its words are set now.
  const around = shapes.map((shape) =>
    shape.kind === "text" ? { ...shape, text: runs(shape.text) } : shape,
  );
  return {
    width: width + 2 * PADDING,
    height: y + PADDING / 2,
    shapes: [...around.slice(0, above), ...flat.pieces, ...around.slice(above)],
    caption: plain(told),
    description: `${plain(scene.headline)} ${plain(told)}`.trim(),
    stage: flat,
    around,
    direct: scene.direct ?? causeThenEffect(scene.inflow),
  };
}

/** The motion from one still to the next. As on the page, the words change at once. @param {Still} before @param {Still} after @returns {Motion} */
export function motionBetween(before, after) {
  const { seconds, at } = motionOf(before.stage, after.stage, after.direct);
  return { seconds, at: (share) => [...after.around, ...at(share)] };
}
