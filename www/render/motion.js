/**
 * Plays a motion on a canvas over the panels. They are already at rest under it, only unseen, so
 * whatever stops the motion leaves the right picture.
 */
import { causeThenEffect } from "../scene/direction.js";
import { flatten } from "../scene/flat.js";
import { motionOf } from "../scene/motion.js";
import { paintShapes } from "./canvas.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { Box } from "../scene/layout.js" */
/** @import { Theme } from "../scene/palette.js" */
/** @import { Scene } from "../scene/types.js" */

/** A picture as it was drawn. `boxes` are the panels that can move. @typedef {{ scene: Scene, picture: Picture, boxes: Box[], act: number }} Shot */

/** More would not be painted sixty times a second. */
const MOST_PIECES = 3000;
/** Shapes may reach this far beyond the panels. */
const BLEED = 16;

export function prefersStillness() {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}

/**
 * @param {HTMLElement} panels @param {Shot} from @param {Shot} to
 * @param {{ width: number, height: number, density: number, theme: Theme, mostSeconds: number }} how
 * @returns {(() => void) | undefined} stops it
 */
export function play(panels, from, to, { width, height, density, theme, mostSeconds }) {
  const isBack = (to.act - from.act || to.picture.step - from.picture.step) < 0;
  const [earlier, later] = isBack ? [to, from] : [from, to];
  const isRecast = from.act !== to.act;
  const [before, after] = [earlier, later].map(({ boxes, picture }) =>
    flatten(boxes, picture, { hasTitles: isRecast }),
  );
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!context || after.pieces.length === 0 || after.pieces.length > MOST_PIECES) return undefined;
  const { direct, inflow } = later.scene;
  const motion = motionOf(before, after, direct ?? causeThenEffect(inflow));

  const [wide, tall] = [width + 2 * BLEED, height + 2 * BLEED];
  Object.assign(canvas, {
    className: "motion",
    width: Math.round(wide * density),
    height: Math.round(tall * density),
  });
  canvas.style.cssText = `--bleed:${BLEED};--wide:${wide};--tall:${tall}`;
  canvas.setAttribute("aria-hidden", "true");
  context.setTransform(
    canvas.width / wide,
    0,
    0,
    canvas.height / tall,
    (BLEED * canvas.width) / wide,
    (BLEED * canvas.height) / tall,
  );
  panels.after(canvas);
  panels.dataset.moving = isRecast ? "all" : "bodies";

  let request = 0;
  const stop = () => {
    cancelAnimationFrame(request);
    canvas.remove();
    delete panels.dataset.moving;
  };
  /** @type {number | undefined} */
  let start;
  /** @param {number} now */
  const paint = (now) => {
    start ??= now;
    const share = (now - start) / 1000 / Math.min(mostSeconds, motion.seconds);
    if (share >= 1) return stop();
    context.clearRect(-BLEED, -BLEED, wide, tall);
    paintShapes(context, motion.at(isBack ? 1 - share : share), theme);
    request = requestAnimationFrame(paint);
  };
  request = requestAnimationFrame(paint);
  return stop;
}
