import { smallTexts } from "./legibility.js";
import { CASES, dataFile, expect, test } from "./site.js";
import { message, saying } from "./wording.js";
import { goTo } from "./work.js";

const { figure1 } = CASES;

/** The headline of a finished edit, with B and the distance before it and after it. */
function edited(kind, facts, strings, [before, after]) {
  const story = message(`dynamic-story.${kind}`, facts);
  const edit = message("dynamic-edit", { story, old: strings[0], new: strings[1] });
  return saying("dynamic-headline.done", { edit, before, after });
}

test("a link that names no strings opens Figure 1, with everything in view", async ({
  open,
  page,
}) => {
  const scope = await open();
  expect(await scope.table("D")).toEqual(figure1.D);
  for (const id of ["DR", "D", "D'", "Ch", "code", "figure2", "lists", "variables", "counter"]) {
    await expect(scope.panel(id)).toBeInViewport({ ratio: 1 });
  }
  await expect(scope.caption).toBeInViewport({ ratio: 1 });
  await expect(scope.button("Play")).toBeInViewport({ ratio: 1 });
  await expect(scope.panel("code").getByRole("option")).toHaveCount(21);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
});

test("at the end, the screen shows Figure 1's tables and its 30 cells", async ({ open, page }) => {
  const scope = await open();
  await page.keyboard.press("End");
  await expect(scope.panel("counter")).toContainText(
    saying("dynamic-of-new-table", { cells: 30, afresh: 42 }),
  );
  expect(await scope.table("D'")).toEqual(figure1["D'"]);
  expect(await scope.table("Ch")).toEqual(figure1.Ch);
  const after = figure1["D'"];
  const up = after.map((row, i) =>
    row.map((value, j) => (i > 0 && j > 0 ? value - after[i - 1][j] : null)),
  );
  const left = after.map((row) => row.map((value, j) => (j > 1 ? value - row[j - 1] : null)));
  expect([await scope.table("DR"), await scope.table("DR", 1)]).toEqual([up, left]);
  const marked = await scope
    .panel("DR")
    .locator("td.changed, td.unchanged")
    .evaluateAll((cells) => cells.map((cell) => cell.dataset.cell));
  expect(marked.sort()).toEqual(figure1.recomputed.map(([i, j]) => `${i} ${j} DR.U`).sort());
});

test("keys, buttons and the scrubber step both ways, and the address follows", async ({
  open,
  page,
}) => {
  const scope = await open();
  await page.keyboard.press("ArrowRight");
  await scope.button("Next step").click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowLeft");
  await expect(page).toHaveURL(/#v=1&algorithm=dynamic&a=abbbbca&b=acaaaaa&costs=.*&step=2$/);
  await scope.field("Step").fill("155");
  await expect(scope.caption).toContainText(
    saying("algorithm1-cause.above", { i: 5, j: 3, old_x: 4, x: 0 }),
  );
  await expect(scope.caption).toContainText(saying("algorithm1-write.l", { u: 1, old_l: 4, l: 0 }));
  await expect(scope.panel("code").locator("[aria-current]")).toContainText("DR[i, j].L ← new.L");
  await expect(scope.panel("lists").getByRole("img")).toHaveAccessibleName(
    "prevΔ: 1, 2, 8∎. currΔ: 2, 3.",
  );
  await page.reload();
  await expect(scope.caption).toContainText(saying("algorithm1-cause.above", { i: 5, j: 3 }));
});

test("moves go by cell or column, and a click on a cell goes to its step", async ({
  open,
  page,
}) => {
  const scope = await open();
  await scope.field("Move by").selectOption("column");
  await scope.button("Next step").click();
  await page.keyboard.press("ArrowRight");
  await expect(scope.caption).toContainText(saying("algorithm1-finished", { j: 2 }));
  await scope.field("Move by").selectOption("cell");
  await scope.button("Next step").click();
  await expect(scope.caption).toContainText("(1, 3)");
  await scope.cell("DR.U", 6, 5).click();
  await expect(scope.caption).toContainText("(6, 5)");
  await page.keyboard.press("ArrowLeft");
  await expect(scope.caption).toContainText("(5, 5)");
});

test("Space plays, and playing stops at a chosen line", async ({ open, page }) => {
  const scope = await open({ speed: 500 });
  await scope.panel("code").locator('[data-line="19"]').click();
  for (const column of [2, 3]) {
    await page.keyboard.press("Space");
    await expect(scope.caption).toContainText(saying("algorithm1-finished", { j: column }));
    await expect(scope.button("Play")).toBeVisible();
  }
});

test("pointing at a cell lights it in every table, and shows the losing candidates", async ({
  open,
}) => {
  const scope = await open({ step: 999 });
  await scope.cell("D", 6, 2).hover();
  await expect(scope.caption).toContainText(
    saying("cell-is-least", { table: "D", i: 6, j: 2, value: 4, from: "abbbbc", to: "ac" }),
  );
  await expect(scope.caption.getByRole("listitem")).toHaveText([
    /keep “c”: 4 \+ 0 = 4 ✓/,
    /delete “c”: 8 \+ 1 = 9$/,
    /insert “c”: 5 \+ 5 = 10$/,
    saying("figure-jump"),
  ]);
  for (const id of ["DR", "D", "D'", "Ch"]) {
    await expect(scope.panel(id).getByRole("grid")).toHaveAttribute(
      "aria-activedescendant",
      /-6-2$/,
    );
  }
});

test("the buttons act on the B in the field", async ({ open }) => {
  const scope = await open();
  await scope.button("Remove first").click();
  await expect(scope.field("B")).toHaveValue("caaaaa");
  await scope.button("Remove first").click();
  // Like a keystroke, a button plays its edit, and the field then holds the new B.
  await expect(scope.headline).toContainText(
    edited("remove-first", { symbol: "c" }, ["caaaaa", "aaaaa"], [22, 17]),
  );
  await expect(scope.field("B")).toHaveValue("aaaaa");
  await scope.field("Symbol to prepend").fill("b");
  await scope.button("Prepend").click();
  await expect(scope.field("B")).toHaveValue("baaaaa");
  await expect(scope.headline).toContainText(
    edited("prepend", { symbol: "b" }, ["aaaaa", "baaaaa"], [17, 21]),
  );
});

test("a keystroke in B animates the cells that it disturbs", async ({ open, page }) => {
  const scope = await open({ a: "kitten", b: "sittng" });
  await scope.field("B").click();
  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("e");
  await expect(scope.headline).toContainText(
    edited("insert", { symbol: "e", e: 5 }, ["sittng", "sitteng"], [3, 2]),
  );
  expect((await scope.get("scenario")).edits).toEqual([{ op: "insert", at: 4, symbol: "e" }]);
  await expect(scope.cell("DR.U", 5, 5)).toHaveClass("changed");
  await expect(scope.cell("DR.U", 5, 4)).toHaveClass("untouched");
  await page.keyboard.press("Backspace");
  await expect(scope.headline).toContainText(
    edited("remove", { symbol: "e", e: 5 }, ["sitteng", "sittng"], [2, 3]),
  );
  await expect(scope.field("B")).toHaveValue("sittng");
});

test("the last keystroke in B survives a change of units, and of lab", async ({ open, page }) => {
  const scope = await open({
    a: "kitten",
    b: "sittin",
    edits: [{ op: "insert", at: 6, symbol: "g" }],
  });
  await goTo(page, "cyclic");
  await expect(scope.field("B")).toHaveValue("sitting");
  await page.goBack();
  await scope.button("Cost matrix & options").click();
  await scope.field("Compare").selectOption("word");
  await expect(scope.headline).toContainText(
    saying("dynamic-story.remove-first", { symbol: "sitting" }),
  );
});

test("costs under which two edits undercut one get a remark", async ({ open }) => {
  const scope = await open();
  await expect(scope.panel("remark")).toHaveCount(0);
  await scope.button("Cost matrix & options").click();
  await scope.field("insert a").fill("20");
  await expect(scope.panel("remark")).toContainText("“a”");
});

test("the presets set their costs, and keep the user's own strings", async ({ open }) => {
  const scope = await open();
  await scope.field("A").fill("AG");
  await scope.field("B").fill("GGT");
  for (const [label, distance] of [
    ["Unit costs", 2],
    ["DNA costs (Table 3)", 4],
    ["Text costs 137/116/242", 379],
    ["Figure 1", 24],
  ]) {
    await scope.field("Presets").selectOption({ label });
    await expect(scope.headline).toContainText(
      saying("dynamic-headline.running", { before: distance }),
    );
  }
});

test("the two 16S files show distance 46, and play, scrub and zoom as a heat map", async ({
  open,
  page,
}) => {
  const scope = await open();
  await scope.field("Open a file as A").setInputFiles(dataFile("sequences/AF082795.fasta"));
  await expect(scope.element).toContainText("AF082795");
  await scope
    .field("Open a file as B")
    .setInputFiles(dataFile("sequences/AF082798_inferred.fasta"));
  await expect(scope.headline).toContainText(saying("dynamic-headline.running", { before: 46 }));
  await expect(scope.element).toContainText(saying("opened.letters", { string: "B" }));

  const canvas = scope.panel("DR").locator("canvas");
  const trail = () =>
    canvas.evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return (
        data.filter((red, k) => k % 4 === 0 && red === 0xc9 && data[k + 1] === 0x4f).length /
        (data.length / 4)
      );
    });
  expect(await trail()).toBe(0);
  await scope.button("Play").click();
  await expect.poll(() => scope.get("step")).toBeGreaterThan(1000);
  await scope.button("Pause").click();

  const scrubber = await scope.field("Step").boundingBox();
  await page.mouse.move(scrubber.x + 10, scrubber.y + 10);
  await page.mouse.down();
  await page.mouse.move(scrubber.x + scrubber.width + 20, scrubber.y + 10, { steps: 30 });
  await page.mouse.up();
  await expect(scope.caption).toContainText(saying("dynamic-done", { before: 46 }));
  await expect.poll(trail).toBeGreaterThan(0.002);
  expect(await trail()).toBeLessThan(0.05);

  const box = await canvas.boundingBox();
  await page.mouse.move(box.x + 45, box.y + 25);
  await page.mouse.wheel(0, -1500);
  await page.mouse.move(box.x + 200, box.y + 150);
  await expect(scope.caption).toContainText(/^\s*DR\[\d, \d\]/);
});

test("after fast play on a heat map, every panel shows the step that it stopped at", async ({
  open,
}) => {
  const link = { a: "abcab".repeat(60), b: "cabba".repeat(60), costs: { insert: 5 }, speed: 100 };
  const shown = (scope) =>
    scope.element.evaluate(({ shadowRoot }) => [
      ...[...shadowRoot.querySelectorAll(".drawing")].map((drawing) => drawing.ariaLabel),
      ...[...shadowRoot.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()),
    ]);
  let scope = await open({ ...link, step: 4000 });
  await scope.button("Play").click();
  await expect.poll(() => scope.get("step")).toBeGreaterThan(4050);
  await scope.button("Pause").click();
  await scope.ready();
  const [step, played] = [await scope.get("step"), await shown(scope)];
  scope = await open({ ...link, step });
  expect(played).toHaveLength(8);
  await expect.poll(() => shown(scope)).toEqual(played);
});

test("Minimal takes away the unchanged cells, and says what that cost", async ({ open, page }) => {
  const scope = await open({ algorithm: "dynamic", step: 9999 });
  const toggle = scope.button("Minimal work in the first two columns");
  await expect(scope.caption).toContainText(saying("dynamic-done", { work: 30 }));
  await toggle.click();
  await expect(scope.caption).toContainText(saying("dynamic-done", { work: 25 }));
  await expect(
    scope.element
      .getByText(saying("minimal-work", { listing: 14, saved: 11, outcome: "loss", by: 3 }))
      .first(),
  ).toBeVisible();
  expect((await scope.get("scenario")).step).toBe((await scope.get("length")) - 1);
  expect(await page.locator("body").evaluate(smallTexts, 11)).toEqual([]);
  await toggle.click();
  await expect(scope.caption).toContainText(saying("dynamic-done", { work: 30 }));
});
