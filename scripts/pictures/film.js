/** Screenshots of a page, as the frames of a GIF. */
import { createRequire } from "node:module";
import { drawn } from "./drawn.js";

/** @import { Page } from "@playwright/test" */

/** The milliseconds between two frames of a motion. */
const FRAME = 70;

/** Node cannot find this package's named exports by `import`. @type {typeof import("gifenc")} */
const { applyPalette, GIFEncoder, quantize } = createRequire(import.meta.url)("gifenc");

/** The page's pixels as RGBA. The browser decodes its own screenshot. @param {Page} page */
async function pixelsOf(page) {
  const base64 = await page.evaluate(
    async (png) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const { width, height } = image;
      const context = /** @type {OffscreenCanvasRenderingContext2D} */ (
        new OffscreenCanvas(width, height).getContext("2d")
      );
      context.drawImage(image, 0, 0);
      const reader = new FileReader();
      reader.readAsDataURL(new Blob([context.getImageData(0, 0, width, height).data]));
      await new Promise((resolve) => reader.addEventListener("load", resolve));
      return String(reader.result).split(",")[1];
    },
    (await page.screenshot()).toString("base64"),
  );
  return new Uint8ClampedArray(Buffer.from(base64, "base64"));
}

/**
 * A GIF of the figure, from its step to its last, in motion.
 * @param {Page} page @param {number} milliseconds how long it rests after each move
 */
export async function film(page, milliseconds) {
  const { width, height } = /** @type {{ width: number, height: number }} */ (page.viewportSize());
  const figure = page.locator("edit-scope");
  const encoder = GIFEncoder();
  let before = new Uint32Array(width * height);
  /** @param {number} delay */
  const add = async (delay) => {
    const rgba = await pixelsOf(page);
    const palette = quantize(rgba, 127);
    const now = new Uint32Array(rgba.buffer);
    // A pixel that stays as it was is left transparent, which keeps the file small.
    const transparentIndex = palette.length;
    const indices = applyPalette(rgba, palette).map((index, at) =>
      now[at] === before[at] ? transparentIndex : index,
    );
    encoder.writeFrame(indices, width, height, {
      palette: [...palette, [0, 0, 0]],
      delay,
      transparent: true,
      transparentIndex,
      dispose: 1, // keeps this frame under the next
    });
    before = now;
  };
  await drawn(page);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  // With the page's clock in hand, each frame is of a known moment.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const step = () => figure.evaluate((element) => Reflect.get(element, "step"));
  const last = (await figure.evaluate((element) => Reflect.get(element, "length"))) - 1;
  while ((await step()) < last) {
    await add(milliseconds);
    await figure.evaluate((element) => Reflect.get(element, "next").call(element));
    await page.clock.runFor(FRAME);
    while (await figure.locator(".motion").count()) {
      await add(FRAME);
      await page.clock.runFor(FRAME);
    }
  }
  await add(6 * milliseconds);
  encoder.finish();
  return encoder.bytes();
}
