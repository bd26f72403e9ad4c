/** The manual's pictures: for each, where it opens the site and what it does there. */
import { film } from "./film.js";

/** @import { Page } from "@playwright/test" */

/**
 * @typedef {object} Picture
 * @property {string} link
 * @property {[width: number, height: number]} size
 * @property {(page: Page) => Promise<void>} [prepare]
 * @property {(page: Page) => Promise<Uint8Array>} [take] by default a screenshot of the window
 */

/** @param {Page} page @param {string} name */
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** A lab as it stands on a slide, without the site around it. @param {string} fields @returns {Picture} */
const slide = (fields) => ({
  link: `#embed=1&preset=slide&controls=none&${fields}`,
  size: [920, 432],
});

/** @type {Record<string, Picture>} */
export const PICTURES = {
  "table.gif": {
    ...slide('algorithm=table&a=cart&b=chat&options={"path":2}&step=13'),
    take: (page) => film(page, 450),
  },
  "lesson.png": { link: "#lesson=table", size: [1200, 580] },
  "lab.png": { link: "#algorithm=table&a=kitten&b=sitting&step=103", size: [1200, 680] },
  "share.png": {
    link: "#algorithm=table&a=kitten&b=sitting&step=103",
    size: [1200, 680],
    async prepare(page) {
      await press(page, "Share");
      await press(page, "Slides");
      await page.getByLabel("For a slide").check();
      await press(page, "Add a stop");
      await press(page, "Add a stop");
      await page.getByLabel("Step of stop 2").fill("247");
      await page.getByLabel("Caption of stop 2").fill("Three edits are enough.");
    },
    take: (page) => page.getByRole("dialog").screenshot(),
  },
  "homework.png": {
    link: "#embed=1&algorithm=table&a=cart&b=chat&homework=given",
    size: [1000, 500],
    async prepare(page) {
      // Cell (2, 3) is charged for a match, and the later cells follow from that slip.
      const rows = ["01234", "10123", "21123", "32223", "43332"];
      await page.locator('[data-at="0"]').click();
      for (const digit of rows.join("")) {
        await page.keyboard.type(digit);
        await page.keyboard.press("Tab");
      }
      await press(page, "Check");
    },
  },
  "chinese.png": slide("algorithm=table&a=kitten&b=sitting&step=247&lang=zh-Hans"),
  "algorithm-1.png": slide(
    'algorithm=dynamic&a=relation&b=correlate&costs={"insert":2,"delete":3,"substitute":2}&step=224',
  ),
  "dominance.png": slide("algorithm=dominance&panels=score+lists+legend+caption&step=90"),
  "duplications.png": slide(
    'algorithm=eddc&a=cat&b=caaat&costs={"insert":4,"delete":4,"substitute":2}&options={"letter":"a"}&step=9999',
  ),
};
