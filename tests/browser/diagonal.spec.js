import { readFileSync } from "node:fs";
import { CASES, dataFile, expect, test } from "./site.js";
import { saying } from "./wording.js";

const DOMINANCE = { algorithm: "dominance" };
const END = 2 ** 31;

/** The lines and areas over a panel's table that are drawn with a property of a tone. */
const drawn = (scope, id, property, tone) =>
  scope
    .panel(id)
    .locator("svg")
    .last()
    .locator("g")
    .evaluateAll(
      (shapes, [property, tone]) =>
        shapes
          .filter((shape) => shape.style[property] === `var(--${tone})`)
          .map((shape) => shape.getBoundingClientRect().toJSON()),
      [property, tone],
    );

const bases = (name) =>
  readFileSync(dataFile(`sequences/${name}.fasta`), "utf8")
    .replace(/^>.*|\s/gm, "")
    .toUpperCase();

test("dominance opens on the paper's example, whose usual scores turn into the new", async ({
  open,
  page,
}) => {
  const scope = await open(DOMINANCE);
  await expect(scope.field("A")).toHaveValue("GATCGCGACC");
  await expect(scope.headline).toContainText(saying("diagonal-swapped"));
  expect((await scope.table("score"))[0]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  await expect(scope.panel("key")).toContainText(saying("diagonal-key.main"));
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => scope.get("step")).toBe(1);
  expect(await scope.table("score")).toEqual(CASES.dominance.score);
});

test("each move is an iteration, and the last gives the sum", async ({ open, page }) => {
  const scope = await open({ ...DOMINANCE, step: 2 });
  await scope.field("Move by").selectOption("column");
  await scope.button("Next step").click();
  await expect(scope.panel("lists").getByRole("img")).toHaveAccessibleName(
    "left: (0, 0) score 0, (1, 2) score 0, (2, 4) score 0, (2, 5) score 0. right: (2, 5) score 0",
  );
  for (const d of [1, 2, 3, 4]) {
    await scope.button("Next step").click();
    await expect(scope.caption).toContainText(saying("dominance-step.finished", { d }));
  }
  await page.keyboard.press("End");
  await expect(scope.headline).toContainText("= 4 + 3 = 7");
  await expect(scope.panel("score")).toContainText("4 + 3 = 7");
  await expect(scope.panel("key")).toContainText(saying("dominance-key.path"));
});

test("the costs on the last picture's path add up to the score and the difference in length", async ({
  open,
}) => {
  for (const [a, b, score, difference] of [
    ["ACTTCTA", "GATCGCGACC", 4, 3],
    ["xabcdef", "abcdefyz", 2, 1],
    ["abcdex", "yabcde", 2, 0],
  ]) {
    const scope = await open({ ...DOMINANCE, a, b, step: END });
    await expect(scope.headline).toContainText(`= ${score} + ${difference} =`);
    const costs = await scope
      .panel("score")
      .locator("svg")
      .last()
      .locator("text")
      .allTextContents();
    expect(costs.reduce((sum, cost) => sum + Number(cost), 0)).toBe(score + difference);
    expect(await drawn(scope, "score", "fill", "kind2")).toHaveLength(difference);
  }
});

test("a dominated cell is crossed out, and falls to the cell that beats it", async ({ open }) => {
  const scope = await open({ ...DOMINANCE, step: 86 });
  const discs = () =>
    scope.panel("score").locator('g[style*="fill: var(--alarm)"] > circle').count();
  expect(await drawn(scope, "score", "stroke", "alarm")).toHaveLength(0);
  await scope.seek(87);
  await expect(scope.caption).toContainText(
    saying("dominance-insert.dominates", { left: true, cells: ["(4, 6)", "(4, 7)"] }),
  );
  // Each has a ring and a stroke, and no arrow while several fall.
  expect(await drawn(scope, "score", "stroke", "alarm")).toHaveLength(4);
  expect(await discs()).toBe(2);
  await scope.seek(89);
  await expect(scope.caption).toContainText(
    saying("dominance-strike.beaten", { left: true, x: "(4, 7)", c: "(5, 6)" }),
  );
  expect(await discs()).toBe(1);
  // A ring, a stroke through it, and an arrow.
  for (const id of ["score", "lists"])
    expect(await drawn(scope, id, "stroke", "alarm")).toHaveLength(3);
});

test("pointing at a list cell shades what it stands for, on either side", async ({ open }) => {
  const scope = await open({ ...DOMINANCE, step: 140 });
  for (const [i, j, left, from, to] of [
    [5, 4, true, [0, 0], [5, 8]],
    [2, 7, false, [0, 3], [4, 7]],
  ]) {
    await scope.panel("lists").locator(`[data-cell="${i} ${j} score"]`).last().hover();
    await expect(scope.caption).toContainText(saying("dominance-cell.in-one", { left }));
    const [region] = await drawn(scope, "score", "fill", "path");
    const [first, last] = await Promise.all(
      [from, to].map((at) => scope.cell("score", ...at).boundingBox()),
    );
    const expected = [first.x, first.y, last.x + last.width, last.y + last.height];
    [region.left, region.top, region.right, region.bottom].forEach((edge, k) => {
      expect(Math.abs(edge - expected[k])).toBeLessThan(3);
    });
  }
  await scope.cell("score", 7, 0).hover();
  await expect(scope.caption).toContainText(saying("diagonal-fate.never"));
  expect(await drawn(scope, "score", "fill", "path")).toHaveLength(0);
});

test("Ukkonen steps in the same player, and a click goes to a cell's step", async ({
  open,
  page,
}) => {
  const scope = await open({ algorithm: "ukkonen" });
  await scope.cell("D", 6, 5).click();
  await expect(scope.headline).toContainText(saying("ukkonen-headline.round", { d: 4 }));
  await expect(scope.panel("variables")).toContainText("k = −1");
  await page.keyboard.press("End");
  await expect(scope.headline).toContainText(saying("ukkonen-headline.distance", { distance: 7 }));
});

test("the comparison's counts are those of its pictures, from either lab", async ({
  open,
  page,
}) => {
  for (const algorithm of ["dominance", "ukkonen"]) {
    const scope = await open({ algorithm, step: 9 });
    await scope.field("View").selectOption("compare");
    await expect(page).toHaveURL(/compare.*step=9/);
    for (const [id, cells] of Object.entries({ table: 88, ukkonen: 53, dominance: 29 })) {
      await expect(scope.panel(id).locator("td.changed")).toHaveCount(cells);
      await expect(scope.panel(`${id}-counter`)).toContainText(`${cells} cells`);
    }
  }
});

test("every preset and view fits the screen at the start, midway and the end", async ({
  open,
  page,
}) => {
  test.slow();
  for (const algorithm of ["dominance", "ukkonen"]) {
    const scope = await open({ algorithm });
    const presets = await scope.field("Presets").locator("option").count();
    for (let index = 1; index < presets; index++) {
      await scope.field("Presets").selectOption({ index });
      await scope.ready();
      for (const view of ["compare", "steps"]) {
        await scope.field("View").selectOption(view);
        await scope.ready();
        for (const step of [0, (await scope.get("length")) >> 1, END]) {
          await scope.seek(step);
          await expect(scope.caption).toBeInViewport({ ratio: 1 });
          expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
        }
      }
    }
  }
});

test("a choice of panels holds while the scores turn and after", async ({ open }) => {
  const scope = await open({ ...DOMINANCE, panels: "score,lists,key" });
  for (const step of [0, 1, 2]) {
    await scope.seek(step);
    await expect(scope.panel("lists")).toBeVisible();
    await expect(scope.error).toHaveCount(0);
  }
});

test("practice asks where a move leads", async ({ open }) => {
  for (const [algorithm, from, table, answer] of [
    ["dominance", 88, "score", [4, 7]],
    ["ukkonen", 71, "D", [6, 5]],
  ]) {
    const scope = await open({ algorithm, practice: 1, from, to: from + 1 });
    const feedback = scope.element.locator(".exercise").getByRole("status");
    await expect(scope.element.locator(".prompt")).toContainText("cell");
    await scope.cell(table, 7, 0).click();
    await expect(feedback).toContainText(saying("diagonal-slip.diagonal"));
    await scope.cell(table, ...answer).click();
    await expect(feedback).toContainText(saying("practice-feedback.right"));
  }
});

test("practice asks what a cell strikes out before the picture shows it", async ({ open }) => {
  const scope = await open({ ...DOMINANCE, practice: 1, from: 86, to: 88 });
  await expect(scope.element.locator(".prompt")).toContainText(
    saying("dominance-ask-strike", { from: "(5, 6)" }),
  );
  expect(await drawn(scope, "score", "stroke", "alarm")).toHaveLength(0);
  await scope.cell("score", 4, 6).click();
  await expect(scope.element.locator(".exercise").getByRole("status")).toContainText(
    saying("practice-feedback.right"),
  );
});

test("empty strings have their distance, and other costs are refused", async ({ open }) => {
  for (const algorithm of ["dominance", "ukkonen"]) {
    for (const [a, b] of [
      ["", ""],
      ["abc", ""],
      ["", "x"],
    ]) {
      const scope = await open({ algorithm, a, b });
      for (let step = 0; step < (await scope.get("length")); step++) await scope.seek(step);
      await expect(scope.headline).toContainText(` ${a.length + b.length}.`);
    }
    const scope = await open({ algorithm, a: "a", b: "b", costs: { substitute: 2 } });
    await expect(scope.error).toContainText(saying(`unit-costs-why.${algorithm}`));
  }
});

for (const [a, b, distance] of [
  ["AF082795", "AF082798_inferred", 46],
  ["cucumber_necrosis_NC_001469", "lisianthus_necrosis_DQ011234", 1154],
]) {
  test(`${a} and ${b} step on a heat map, to ${distance}`, async ({ open, page }) => {
    const scope = await open({ ...DOMINANCE, a: bases(a), b: bases(b), step: END });
    await expect(scope.panel("score").locator("canvas")).toBeVisible();
    await expect(scope.headline).toContainText(`= ${distance}.`);
    await page.keyboard.press("ArrowLeft");
    await expect(scope.caption).toContainText(saying("dominance-step.arrived"));
  });
}

test("the traceback ends in an alignment, and practice asks where it goes", async ({ open }) => {
  for (const [algorithm, table] of [
    ["ukkonen", "D"],
    ["dominance", "score"],
  ]) {
    const scenario = { algorithm, a: "kitten", b: "sitting" };
    let scope = await open(scenario);
    const first = await scope.get("length");
    await scope.field("Traceback").selectOption("on");
    await expect.poll(() => scope.get("length")).toBeGreaterThan(first);
    await scope.seek(END);
    await expect(scope.panel("lists").getByRole("img")).toHaveAccessibleName(
      "k over s, i over i, t over t, t over t, e over i, n over n, – over g",
    );
    const options = { traceback: true };
    scope = await open({ ...scenario, options, practice: 1, from: first + 2, to: first + 3 });
    await expect(scope.element.locator(".prompt")).toContainText(
      saying("diagonal-ask-back", { from: "(6, 7)" }),
    );
    await scope.cell(table, 6, 6).click();
    await expect(scope.element.locator(".exercise").getByRole("status")).toContainText(
      saying("practice-feedback.right"),
    );
  }
});
