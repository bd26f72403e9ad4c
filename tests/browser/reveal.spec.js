import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "./host.js";
import { DIST, Scope } from "./site.js";

/** A deck that was written for the first release. */
const DECK = new URL("../fixtures/v1/deck.html", import.meta.url).href;

async function ready(page) {
  await page.waitForFunction(() => window.Reveal?.isReady());
  await page.evaluate(() =>
    Promise.all([...document.querySelectorAll("edit-scope")].map((element) => element.ready)),
  );
}

/** The slide on show, and the step of its figure. */
const position = (page) =>
  page.evaluate(() => [
    Reveal.getIndices().h,
    Reveal.getCurrentSlide().querySelector("edit-scope")?.step,
  ]);

async function press(page, keys) {
  const seen = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    seen.push(await position(page));
  }
  return seen;
}

test("the clicker steps through the range both ways, and then turns the slide", async ({
  page,
}) => {
  await page.goto(DECK);
  await ready(page);
  const forwards = await press(page, Array(10).fill("PageDown"));
  expect(forwards).toEqual([
    ...[14, 108, 176, 240, 300, 344, 378, 381].map((step) => [1, step]),
    [2, 16],
    [2, 17],
  ]);
  expect(await press(page, Array(3).fill("ArrowLeft"))).toEqual([
    [2, 16],
    [1, 381],
    [1, 378],
  ]);
  await expect(page).toHaveURL(/#\/1\/0\/5$/);
  await page.reload();
  await ready(page);
  expect(await position(page)).toEqual([1, 378]);
});

test("a click on the figure does not strand the keyboard, and playing stops on leaving", async ({
  page,
}) => {
  await page.goto(`${DECK}#/3`);
  await ready(page);
  const scope = new Scope(page, page.locator("section.present edit-scope"));
  await scope.cell("DR.U", 5, 3).click();
  await expect(scope.caption).toContainText("Cell (5, 3)");
  const seen = await press(page, ["ArrowRight", "Space", "ArrowRight"]);
  expect(seen).toEqual([
    [3, 164],
    [3, 176],
    [4, expect.any(Number)],
  ]);

  await page.evaluate(() => Reveal.slide(3, 0, -1));
  await scope.field("Speed").selectOption("0.5");
  await scope.button("Play").click();
  await expect(scope.button("Pause")).toBeVisible();
  await page.evaluate(() => Reveal.slide(2));
  await expect(page.locator("edit-scope").nth(2).locator("button.play")).toBeAttached();
});

test("the speaker view follows", async ({ page }) => {
  await page.goto(`${DECK}#/2`);
  await ready(page);
  const [speaker] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
  const shown = speaker.frameLocator("#current-slide iframe").locator("section.present edit-scope");
  await expect(shown.locator(".caption")).toContainText("Row 1 is inside the table", {
    timeout: 60_000,
  });
  await press(page, ["ArrowRight", "ArrowRight"]);
  await expect.poll(() => shown.evaluate((element) => element.step)).toBe(18);
});

test("printing gives one page a slide, each with its figure", async ({ page }, info) => {
  await page.goto(`${DECK}?print-pdf`);
  await ready(page);
  await expect(page.locator(".pdf-page")).toHaveCount(6);
  await page.emulateMedia({ media: "print" });
  for (const element of await page.locator("edit-scope").all())
    await expect(element.locator("table, canvas").first()).toBeVisible();
  const pdf = (
    await page.pdf({
      preferCSSPageSize: true,
      printBackground: true,
      path: info.outputPath("deck.pdf"),
    })
  ).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(6);
  // The heat map is the only picture in the deck.
  expect(pdf).toContain("/Subtype /Image");
});

test("a figure in an iframe hands the keys back to the deck at its last step", async ({
  host,
  page,
}) => {
  const reveal = pathToFileURL(join(DIST, "examples/reveal/reveal/")).href;
  await host(`<link rel="stylesheet" href="${reveal}reveal.css"><div class="reveal"><div class="slides">
    <section><iframe sandbox="allow-scripts" width="900" height="500" src="editscope.html#embed=1&to=1"></iframe></section><section>Next</section>
    </div></div><script src="${reveal}reveal.js"></script><script>Reveal.initialize()</script>`);
  await page.frameLocator("iframe").locator(".headline").click();
  await page.keyboard.press("ArrowRight");
  await expect(page.frameLocator("iframe").locator(".position")).toHaveText("step 1 of 1");
  expect(await page.evaluate(() => Reveal.getIndices().h)).toBe(0);
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => page.evaluate(() => Reveal.getIndices().h)).toBe(1);
});

test("a deck opens and reloads at the first stop, whatever the figure's step", async ({
  host,
  page,
}) => {
  const reveal = pathToFileURL(join(DIST, "examples/reveal/reveal/")).href;
  await host(`<link rel="stylesheet" href="${reveal}reveal.css"><div class="reveal"><div class="slides">
    <section><edit-scope stops="16 100 150" step="150" style="height:500px"></edit-scope></section><section>Next</section>
    </div></div><script src="editscope.embed.js"></script><script src="${reveal}reveal.js"></script>
    <script>Reveal.initialize({ hash: true })</script>`);
  const reloaded = async () => {
    await page.reload();
    await ready(page);
    return position(page);
  };
  await ready(page);
  expect(await position(page)).toEqual([0, 16]);
  expect(await reloaded()).toEqual([0, 16]);
  expect(await press(page, ["PageDown"])).toEqual([[0, 100]]);
  await expect(page).toHaveURL(/#\/0\/0\/0$/);
  expect(await reloaded()).toEqual([0, 100]);
  expect(await press(page, ["PageDown", "PageDown"])).toEqual([
    [0, 150],
    [1, undefined],
  ]);
});
