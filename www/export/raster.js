/** Stills as PNG, and a run of them as an animated GIF. These need a browser's canvas. */
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { Refusal } from "../engine/refusal.js";
import { paintShapes } from "../render/canvas.js";
import { fontFamily } from "../render/fonts.js";
import { rect } from "../scene/shapes.js";
import { FULL_WIDTH, say } from "../words/index.js";
import { motionBetween } from "./figure.js";

/** @import { Theme } from "../scene/palette.js" */
/** @import { Still } from "./figure.js" */

/** The milliseconds for which each frame of a motion is shown. */
const FRAME = 80;

/**
 * The milliseconds that it takes to look at a new picture and read its caption, at 15 letters a
 * second. A Chinese character counts as three.
 * @param {string} caption
 */
export function readingTime(caption) {
  const letters = [...caption].reduce((sum, one) => sum + (FULL_WIDTH.test(one) ? 3 : 1), 0);
  return Math.min(60_000, 2000 + (1000 * letters) / 15);
}

/** @param {Still} still @param {Theme} theme @param {number} scale pixels a unit */
function painted({ width, height, shapes }, theme, scale) {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: Math.round(width * scale),
    height: Math.round(height * scale),
  });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Refusal("", say("error-no-canvas"));
  context.scale(scale, scale);
  paintShapes(context, [rect(0, 0, width + 1, height + 1, { fill: "paper" }), ...shapes], theme);
  return context;
}

/** @param {Still} still @param {Theme} theme @returns {Promise<Blob>} */
export function toPng(still, theme) {
  const { canvas } = painted(still, theme, 2);
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Refusal("", say("error-no-canvas.png"))),
    ),
  );
}

/** What a browser draws for a character. @param {string} character */
function glyphOf(character) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 32, height: 32 });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Refusal("", say("error-no-canvas"));
  Object.assign(context, { font: `24px ${fontFamily()}` }).fillText(character, 2, 26);
  return context.getImageData(0, 0, 32, 32).data;
}

/** A page cannot read the system's fonts, so a PDF gets a picture of text that needs them. @type {import("./pdf-type.js").Fallback} */
export const DRAWN_TEXT = {
  draws(character) {
    // No font has a noncharacter, so it shows how this browser draws a missing glyph.
    const [own, missing] = [character, "\uffff"].map(glyphOf);
    return own.some((value, k) => value !== missing[k]);
  },
  draw(text, colour, isBold) {
    const [em, ascent, height] = [FULL_WIDTH.test(text) ? 96 : 192, 1.1, 1.5];
    const context = document.createElement("canvas").getContext("2d");
    if (!context) throw new Refusal("", say("error-no-canvas"));
    const font = `${isBold ? 600 : 400} ${em}px ${fontFamily()}`;
    const width = Math.ceil(Object.assign(context, { font }).measureText(text).width) || 1;
    Object.assign(context.canvas, { width, height: em * height });
    Object.assign(context, { font, fillStyle: colour }).fillText(text, 0, em * ascent);
    return { image: context.canvas.toDataURL(), width: width / em, ascent, height };
  },
};

export class Gif {
  #encoder = GIFEncoder();
  #size;

  /** A GIF has one size, so it takes that of the largest. @param {Still[]} stills */
  constructor(stills) {
    this.#size = {
      width: Math.max(...stills.map(({ width }) => width)),
      height: Math.max(...stills.map(({ height }) => height)),
    };
  }

  /**
   * @param {Still} still @param {Theme} theme @param {number} milliseconds how long it is shown
   * @param {Still} [before] the motion from this one is shown first
   */
  add(still, theme, milliseconds, before) {
    const motion = before && motionBetween(before, still);
    const frames = motion ? Math.round((1000 * motion.seconds) / FRAME) : 0;
    for (let k = 1; motion && k < frames; k++)
      this.#write({ ...still, shapes: motion.at(k / frames) }, theme, FRAME);
    this.#write(still, theme, milliseconds);
  }

  /** @param {Still} still @param {Theme} theme @param {number} milliseconds */
  #write(still, theme, milliseconds) {
    const context = painted({ ...still, ...this.#size }, theme, 1);
    const { data, width, height } = context.getImageData(
      0,
      0,
      context.canvas.width,
      context.canvas.height,
    );
    const palette = quantize(data, 128);
    this.#encoder.writeFrame(applyPalette(data, palette), width, height, {
      palette,
      delay: milliseconds,
    });
  }

  finish() {
    this.#encoder.finish();
    return new Blob([this.#encoder.bytes()], { type: "image/gif" });
  }
}
