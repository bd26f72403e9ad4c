import { expect, test } from "./site.js";
import { saying } from "./wording.js";
import { goTo } from "./work.js";

test("Theorem 2: the last cell follows the bits of S", async ({ open }) => {
  const scope = await open({ algorithm: "theorem-2" });
  await scope.element.getByRole("spinbutton").fill("4");
  await scope.button("2 in S").click();
  await scope.button("4 in S").click();
  // S = {1, 3}: Ch = 2·16 − 5 − 47.
  expect((await scope.table("Ch")).at(-1).at(-1)).toBe(-20);
  await expect(scope.panel("bits").getByRole("img")).toHaveAccessibleName(
    saying("theorem-2-bits.description", { chosen: "0101", ch: -20, binary: "0101" }),
  );
  await expect(scope.cell("costs", 3, 3)).toHaveText("4");
  await scope.button("1 in S").click();
  await scope.button("3 in S").click();
  await expect(scope.error).toContainText(saying("error-empty-subset", { m: 4 }));

  await scope.button("Step through Algorithm 1").click();
  await expect(scope.field("B")).toHaveValue("b₃ b₅");
  await expect(scope.headline).toContainText(saying("dynamic-headline.running", { before: 51 }));
});

test("Theorem 2: values are exact at m = 40", async ({ open }) => {
  const scope = await open({ algorithm: "theorem-2", options: { m: 40, subset: [1, 40] } });
  const [g, mask] = [39n * 2n ** 40n - 1n, 2n ** 39n + 1n];
  await expect(scope.caption).toContainText(
    `${2n ** 41n} − ${mask + g} = −${mask + g - 2n ** 41n}`,
  );
  await expect(scope.button("Run all")).toBeDisabled();
});

test("Theorem 2: Run all counts 2^16 − 1 values in a Worker, and can be cancelled", async ({
  open,
  page,
}) => {
  const scope = await open({ algorithm: "theorem-2", options: { m: 16 } });
  await Promise.all([page.waitForEvent("worker"), scope.button("Run all").click()]);
  await expect(scope.panel("values")).toContainText(
    saying("theorem-2-values.found", { distinct: 65535, done: 65535, total: 65535 }),
    { timeout: 60_000 },
  );
  await expect(scope.panel("growth").getByRole("img")).toHaveAccessibleName(
    /3 at m = 2, 7 at m = 3, .*65535 at m = 16/,
  );

  await scope.element.getByRole("spinbutton").fill("22");
  await scope.button("Run all").click();
  await expect(scope.element.getByRole("progressbar")).toBeVisible();
  await scope.button("Cancel").click();
  await expect(scope.element.getByRole("progressbar")).toBeHidden();
  await expect.poll(() => page.workers().length).toBe(0);
});

test("Theorem 2: the site's link tells it in steps, and the count doubles with each coarse move", async ({
  open,
  page,
}) => {
  const scope = await open({ algorithm: "kim-park" });
  await goTo(page, "theorem-2");
  await expect(scope.caption).toContainText(saying("theorem-2-change", { ch: 1 }));
  for (let k = 0; k < 6; k++) await page.keyboard.press("PageDown");
  await expect(scope.panel("alignments").getByRole("img")).toHaveAccessibleName(
    /a₁ a₃ a₄.*b₁ b₃ b₄ b₆.*1 \+ 4 \+ 8 \+ 127 = 140.*32 \+ 32 \+ 32 = 96/,
  );
  await scope.unfold("Pace");
  await scope.field("Move by").selectOption("column");
  for (const found of [1, 3, 7, 15, 31]) {
    await scope.element.getByRole("button", { name: /^(Next|Forward|Step forward)/ }).click();
    await expect(scope.panel("values")).toContainText(
      saying("theorem-2-values.counted", { distinct: found, done: found, total: 31 }),
    );
  }
  // A set of the reader's own is worked out, wherever the count has got to.
  await scope.unfold("Tools");
  await scope.button("2 in S").click();
  await expect(scope.caption).toContainText("128 − 156 = −28");
  await scope.button("Step through Algorithm 1").click();
  await expect(scope.field("B")).toHaveValue("b₁ b₃ b₄ b₅ b₆");
  await expect(scope.panel("DR")).toBeVisible();
  await expect(scope.error).toBeHidden();
});

test("Theorem 2: D, D′ and Ch stand in a row at one size", async ({ open }) => {
  for (const stepped of [false, true]) {
    const scope = await open({ algorithm: "theorem-2", options: { stepped }, step: 6 });
    const boxes = await Promise.all(
      ["D", "D'", "Ch"].map((table) => scope.cell(table, 5, 6).boundingBox()),
    );
    const shapes = boxes.map(({ y, width, height }) => String([y, width, height].map(Math.round)));
    expect(new Set(shapes).size).toBe(1);
  }
});

test("Kim–Park draws its boundaries, and stands beside Algorithm 1", async ({ open, page }) => {
  const scope = await open({ algorithm: "kim-park", a: "abbbbca", b: "acaaaaa" });
  await page.keyboard.press("End");
  await expect(scope.panel("Ch").locator("svg:last-child path")).toHaveCount(2);
  expect(new Set((await scope.table("Ch")).flat())).toEqual(new Set([null, -1, 0, 1]));
  await scope.field("View").selectOption("compare");
  expect(await scope.table("rival")).toEqual(await scope.table("DR"));
  for (const [grid, counter] of [
    ["DR", "counter"],
    ["rival", "rival-counter"],
  ]) {
    const marked = await scope.panel(grid).locator("td.changed, td.unchanged").count();
    await expect(scope.panel(counter)).toContainText(
      saying("dynamic-of-new-table", { cells: marked, afresh: 42 }),
    );
  }
});

test("Kim–Park under other costs says why not, and leads to Figure 1 and Theorem 2", async ({
  open,
  page,
}) => {
  const scope = await open({ algorithm: "kim-park", a: "ab", b: "ba", costs: { insert: 5 } });
  await expect(scope.error).toContainText(saying("error-needs-unit-costs.kim-park"));
  await scope.button("See Figure 1").click();
  expect(new Set((await scope.table("Ch")).flat()).size).toBe(8);
  await page.goBack();
  await scope.button("See Theorem 2").click();
  await expect(scope.headline).toContainText("Theorem 2");
  await page.goBack();
  await scope.button("Use unit costs").click();
  await expect(scope.headline).toContainText(saying("dynamic-headline.running", { before: 2 }));
});

test("the rotation view finds the best rotation and counts the work saved", async ({
  open,
  page,
}) => {
  const scope = await open({ algorithm: "cyclic", a: "stable", b: "blesta" });
  await page.keyboard.press("End");
  await expect(scope.caption).toContainText(
    saying("cyclic-return", { r: 3, best: 0, afresh: 216 }),
  );
  await expect(scope.panel("ring").getByRole("img")).toHaveAccessibleName(
    saying("cyclic-ring.description", { r: 3, symbols: [..."stable"] }),
  );
  await expect(scope.panel("counter")).toContainText(saying("cyclic-work.dynamic"));
});

test("Theorem 4's bound is shown for the front of B, and disowned elsewhere", async ({
  open,
  page,
}) => {
  const scope = await open({ step: 999 });
  await scope.field("View").selectOption("theorem-4");
  await expect(scope.panel("theorem4").getByRole("img")).toHaveAccessibleName(
    saying("algorithm1-bound.description-bounded", { most: 4, bound: 10 }),
  );
  await scope.field("B").click();
  await page.keyboard.press("End");
  await page.keyboard.type("c");
  await expect(scope.panel("explanation")).toContainText(saying("algorithm1-bound.none"));
});
