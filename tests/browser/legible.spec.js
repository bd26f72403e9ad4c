/** Every lab, as the menu opens it and as a bare link does, can be read at 1280 × 720 and on a phone. */
import { readLessons } from "../../scripts/lib/lessons.js";
import { LABS } from "../node/labs.js";
import { smallTexts } from "./legibility.js";
import { expect, Scope, test } from "./site.js";

async function fromMenu(page, address, algorithm) {
  await page.goto(address);
  await page.locator(`.gallery a[href*="algorithm=${algorithm}&"]`).click();
  const scope = new Scope(page, page.locator("main > edit-scope"));
  await scope.element.locator(".panel").first().waitFor();
  await scope.ready();
  return scope;
}

test.use({ reducedMotion: "reduce" });

for (const algorithm of LABS) {
  test(`${algorithm} introduces itself, opens on little, and has no text under 11 px`, async ({
    page,
    address,
    open,
  }) => {
    const opening = await fromMenu(page, address, algorithm);
    await expect(page.getByRole("region", { name: "About this lab" })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
    const menu = await page.locator("header").boundingBox();
    expect(menu.height, "the header is one row").toBeLessThan(50);
    expect(await opening.element.locator(".panel").count()).toBeLessThanOrEqual(4);
    for (const reopen of [() => opening, () => open({ algorithm })]) {
      const scope = await reopen();
      for (const share of [0, 0.3, 0.6, 1]) {
        await scope.seek(Math.round(share * ((await scope.get("length")) - 1)));
        await expect(scope.error).toHaveCount(0);
        expect(await page.locator("body").evaluate(smallTexts, 11), page.url()).toEqual([]);
      }
    }
  });
}

for (const { name } of readLessons()) {
  test(`the lesson on ${name} has no text under 11 px, whichever cue is followed`, async ({
    page,
    address,
  }) => {
    await page.goto(`${address}#lesson=${name}`);
    await page.locator("article .panel").first().waitFor();
    for (const section of await page.locator("article section:has(edit-scope)").all()) {
      const scope = new Scope(page, section.locator("edit-scope"));
      const heading = await section.locator("h1, h2").textContent();
      const check = async (where) => {
        await scope.ready();
        await expect(scope.error).toHaveCount(0);
        expect.soft(await section.evaluate(smallTexts, 11), where).toEqual([]);
      };
      await check(heading);
      for (const cue of await section.locator("[data-cue]:not([data-cue*=play])").all()) {
        await cue.dispatchEvent("click");
        await check(`${heading}: ${await cue.textContent()}`);
      }
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  for (const algorithm of LABS) {
    test(`the figure of ${algorithm} starts in the top 30% of the screen, with its caption in view`, async ({
      page,
      address,
    }) => {
      const scope = await fromMenu(page, address, algorithm);
      const tables = scope.element.locator("table, .heat");
      const first = (await tables.count()) > 0 ? tables : scope.element.locator(".panel");
      expect((await first.first().boundingBox()).y).toBeLessThan(0.3 * 844);
      await expect(scope.caption).toBeInViewport({ ratio: 1 });
    });
  }
});

test("long pseudocode beside a table takes the room that it needs", async ({ page, open }) => {
  await open({ algorithm: "table", notation: "jurafsky-martin", panels: "D code" });
  await expect(page.getByRole("option", { name: /return distance/ })).toBeVisible();
  expect(await page.locator("body").evaluate(smallTexts, 11)).toEqual([]);
});
