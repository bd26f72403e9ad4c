/** Each lab's thumbnail: its main panel in mid-run, from a real run of its example. */
import { openLocal } from "../engine/session.js";
import { STILL_SIDE } from "../export/figure.js";
import { openingScenario } from "../labs/opening.js";
import { paintShapes } from "../render/canvas.js";
import { loadFonts } from "../render/fonts.js";
import { flatten } from "../scene/flat.js";
import { layoutOf, panelsOf } from "../scene/layout.js";
import { inLanguage } from "../words/index.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { Lab } from "../labs/types.js" */
/** @import { Theme } from "../scene/palette.js" */

const [WIDTH, HEIGHT] = [400, 270];
/** How far into the run a thumbnail is taken. */
const SHARE = 0.72;

/** @param {Lab} lab */
function shapesOf(lab) {
  const scenario = openingScenario(lab);
  const session = openLocal(scenario);
  try {
    const at = (/** @type {number} */ step) =>
      /** @type {Picture} */ (session.ask("picture", step, STILL_SIDE));
    const picture = at(Math.floor(SHARE * at(0).length));
    const scene = lab.scene(picture, scenario, {});
    const layout = layoutOf(scene, lab.essentials?.panels) ?? scene.layout;
    const panels = panelsOf(layout);
    const main = panels.find(({ id }) => id === lab.essentials?.panels[0]) ?? panels[0];
    return flatten(
      [{ panel: { ...main, title: undefined }, x: 0, y: 0, width: WIDTH, height: HEIGHT }],
      picture,
      { smallestType: 5 },
    ).pieces;
  } finally {
    session.close();
  }
}

/** What each canvas was last painted for. @type {WeakMap<Element, string>} */
const painted = new WeakMap();
/** One at a time, each in a task of its own, so that typing is never held up. */
let queue = Promise.resolve();

/** @param {Element | undefined} canvas @param {Lab} lab @param {Theme} theme @param {string} lang */
export function paintThumbnail(canvas, lab, theme, lang) {
  if (!(canvas instanceof HTMLCanvasElement) || painted.get(canvas) === theme + lang) return;
  painted.set(canvas, theme + lang);
  queue = queue.then(async () => {
    await loadFonts();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const context = canvas.isConnected && canvas.getContext("2d");
    if (!context) return;
    const scale = (canvas.clientWidth * devicePixelRatio) / WIDTH;
    Object.assign(canvas, { width: WIDTH * scale, height: HEIGHT * scale });
    context.scale(scale, scale);
    paintShapes(
      context,
      inLanguage(lang, () => shapesOf(lab)),
      theme,
    );
  });
}
