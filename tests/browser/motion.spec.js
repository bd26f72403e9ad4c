/** Motion on the page: it follows one move, and never stands between the reader and the right picture. */
import { expect, Scope, test } from "./site.js";
import { goTo } from "./work.js";

const TABLE = {
  algorithm: "table",
  a: "cart",
  b: "chat",
  panels: "D caption",
  by: "cell",
  step: 20,
};
const motionOf = (scope) => scope.element.locator(".motion");
const pixels = (scope) => motionOf(scope).evaluate((canvas) => canvas.toDataURL());

async function stopClock(page) {
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 600_000);
}

test("a move is a motion, over a table that is already right", async ({ open, page }) => {
  const scope = await open(TABLE);
  await stopClock(page);
  const before = await scope.table("D");
  await page.keyboard.press("ArrowRight");
  const after = await scope.table("D");
  expect(after).not.toEqual(before);
  await page.clock.runFor(200);
  const early = await pixels(scope);
  await page.clock.runFor(200);
  expect(await pixels(scope)).not.toBe(early);

  // A key in mid-motion does not wait.
  await page.keyboard.press("ArrowLeft");
  expect(await scope.table("D")).toEqual(before);
  await expect(motionOf(scope)).toHaveCount(1);
  await page.clock.runFor(2000);
  await expect(motionOf(scope)).toHaveCount(0);
  await expect(scope.panel("D").locator(".body")).toHaveCSS("opacity", "1");
});

test("jumps, new input and reduced motion cut", async ({ open, page }) => {
  const scope = await open(TABLE);
  await stopClock(page);
  for (const cut of [() => page.keyboard.press("Home"), () => scope.field("A").fill("dart")]) {
    await page.keyboard.press("ArrowRight");
    await expect(motionOf(scope)).toHaveCount(1);
    await cut();
    await expect(motionOf(scope)).toHaveCount(0);
  }
  await page.emulateMedia({ reducedMotion: "reduce" });
  await scope.element.evaluate((element) => element.next());
  expect(await scope.get("step")).toBeGreaterThan(0);
  await expect(motionOf(scope)).toHaveCount(0);
});

test("the front door acts out the edits, and says how many", async ({ page, address }) => {
  await page.goto(address);
  const scope = new Scope(page);
  await expect(page.locator(".first-picture [role=status]")).toContainText(/3.*kitten.*sitting/);
  const word = scope.panel("word").getByRole("img");
  await expect(word).toHaveAccessibleName(/s i t t i n g/);
  await page.locator(".first-picture > p button").click();
  await expect(word).toHaveAccessibleName(/k i t t e n|s i t t e n/);
  await expect(word).toHaveAccessibleName(/s i t t i n g/);
});

test("a lab opens on a calm page", async ({ open, page }) => {
  await open({ algorithm: "table" });
  const labs = await page
    .locator("header nav optgroup option")
    .evaluateAll((options) =>
      options.map(({ value }) => new URLSearchParams(value).get("algorithm")),
    );
  expect(labs).toHaveLength(21);
  const found = [];
  for (const lab of labs) {
    const scope = await goTo(page, lab);
    await page.mouse.move(0, 0);
    const controls = await page
      .locator(":is(a[href], button, input, select, textarea, summary):visible")
      .count();
    const share = (await scope.element.locator(".stage").boundingBox()).height / 720;
    found.push({ lab, controls, share });
  }
  expect(found.filter(({ controls, share }) => controls > 25 || share < 0.68)).toEqual([]);
});

test("Algorithm 1's pseudocode is one click away", async ({ open, page }) => {
  await open({ algorithm: "table" });
  const scope = await goTo(page, "dynamic");
  await scope.button("Pseudocode").click();
  await expect(scope.panel("code")).toBeVisible();
  await scope.button("Pseudocode").click();
  await expect(scope.panel("code")).toHaveCount(0);
});
