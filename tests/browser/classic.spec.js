import { expect, test } from "./site.js";
import { message, saying } from "./wording.js";
import { goTo } from "./work.js";

const END = 2 ** 31;
const ABODE = [
  [0, 1, 2, 3, 4],
  [1, 1, 2, 3, 4],
  [2, 1, 2, 3, 4],
  [3, 2, 2, 2, 3],
  [4, 3, 3, 3, 3],
  [5, 4, 4, 4, 4],
];

const drawing = (scope, id) => scope.panel(id).getByRole("img");
const paths = (count) => message("table-optimal", { count });
const options = async (scope) => (await scope.get("scenario")).options;

test("the lab opens from the menu, and fills the lecture's table", async ({ open, page }) => {
  const scope = await open();
  await goTo(page, "table");
  await expect(scope.headline).toContainText(saying("table-headline.question"));
  await scope.cell("D", 2, 1).click();
  await page.mouse.move(0, 0);
  await expect(scope.caption).toContainText(
    saying("table-step.write", {
      entry: "D[2, 1]",
      value: 1,
      sums: [1, 2, 3],
      sources: message("table-source", { side: "diagonal" }),
    }),
  );
  await expect(drawing(scope, "recurrence")).toHaveAccessibleName(
    "From a b to b: 1. diag = D[1, 0] + keep: 1 + 0 = 1 ✓. up = D[1, 1] + delete: 1 + 1 = 2. left = D[2, 0] + insert: 2 + 1 = 3",
  );
  await page.keyboard.press("End");
  await expect(scope.headline).toContainText(
    saying("table-headline.finale", { distance: 4, paths: paths(5) }),
  );
  expect(await scope.table("D")).toEqual(ABODE);
});

test("every view fits the screen", async ({ open, page }) => {
  const views = ["steps", "tree", "graph", "paths", "draw"].map((view) => ({
    algorithm: "table",
    options: { view },
  }));
  for (const link of [...views, { algorithm: "two-column" }, { algorithm: "hirschberg" }]) {
    const scope = await open({ ...link, step: END });
    for (const panel of await scope.element.locator(".panel").all())
      await expect(panel).toBeInViewport({ ratio: 1 });
    const clipped = await scope.element
      .locator(".prose")
      .evaluateAll((all) => all.filter((text) => text.scrollHeight > text.clientHeight + 1).length);
    expect([clipped, await page.evaluate(() => document.documentElement.scrollHeight)]).toEqual([
      0, 720,
    ]);
  }
});

test("the order of filling is chosen", async ({ open }) => {
  const scope = await open({ algorithm: "table", step: 24 });
  const inner = async () =>
    (await scope.table("D")).flatMap((row, i) =>
      row.flatMap((value, j) => (i * j > 0 && value !== null ? `${i}${j}` : [])),
    );
  expect(await inner()).toEqual(["11", "12", "13"]);
  await scope.field("Fill by").selectOption("columns");
  await expect.poll(inner).toEqual(["11", "21", "31"]);
  await scope.field("Fill by").selectOption("diagonals");
  await expect.poll(inner).toEqual(["11", "12", "21"]);
});

test("the traceback runs to the corner, and the script is then acted out", async ({ open }) => {
  const scope = await open({ algorithm: "table", step: 114 });
  await expect(scope.panel("D").locator("td.path")).toHaveCount(3);
  await expect(drawing(scope, "alignment")).toHaveAccessibleName("d over o, e over g");
  await scope.seek(121);
  await expect(scope.caption).toContainText(saying("table-step.arrived", { i: 0, j: 0 }));
  await scope.seek(124);
  await expect(drawing(scope, "script")).toHaveAccessibleName(
    "start: abode; delete A[1]: bode; substitute B[2] for A[3]: blde",
  );
});

test("the call tree counts its repeats, and the graph has a node for each cell", async ({
  open,
}) => {
  const scope = await open({ algorithm: "table" });
  await scope.button("Why a table").click();
  await expect(drawing(scope, "tree")).toHaveAccessibleName(
    saying("table-tree.description", { drawn: 1021, repeats: 991 }),
  );
  await expect(scope.panel("function")).toContainText("diag ← edit(i − 1, j − 1)");
  await expect(scope.panel("counter")).toContainText("(5 + 1)(4 + 1) = 30 cells");
  await scope.cell("D", 3, 3).hover();
  await expect(scope.panel("explanation")).toContainText(
    saying("table-tree.called", { i: 3, j: 3, times: 5 }),
  );
  await scope.cell("D", 2, 2).click();
  await expect(scope.headline).toContainText(
    saying("table-tree.headline", { i: 2, j: 2, calls: "19 calls" }),
  );
  await scope.button("Graph").click();
  await expect(scope.panel("graph").locator("circle")).toHaveCount(30);
  await scope.panel("graph").locator('[data-cell="2 1 D"]').last().hover();
  await expect(scope.caption).toContainText("D[2, 1] = 1");
});

test("optimal paths are browsed, and edits and cells light each other", async ({ open, page }) => {
  const scope = await open({ algorithm: "table" });
  await scope.button("All paths").click();
  await expect(scope.button("Previous")).toBeDisabled();
  await scope.button("Next").click();
  await scope.button("Next").click();
  await expect(scope.headline).toContainText(
    saying("table-headline.browsing", { path: 3, paths: paths(5) }),
  );
  await expect(drawing(scope, "script")).toHaveAccessibleName(
    "start: abode; delete A[1]: bode; insert B[2]: blode; delete A[4]: bloe; substitute B[4] for A[5]: blog",
  );
  expect((await scope.table("paths"))[5][4]).toBe(5);
  await scope.panel("script").getByText("insert").hover();
  await expect(scope.caption).toContainText("D[2, 2] = 2");
  await scope.cell("D", 4, 3).hover();
  await expect(scope.panel("script").locator(".lit text").first()).toHaveText("delete A[4]");
  await expect(scope.panel("alignment").locator(".lit").getByText("d")).toBeVisible();
  await page.reload();
  await expect(scope.headline).toContainText(
    saying("table-headline.browsing", { path: 3, paths: paths(5) }),
  );
});

test("a path is found by a number past 2^53", async ({ open }) => {
  const scope = await open({
    algorithm: "table",
    a: "a".repeat(120),
    b: "a".repeat(60),
    options: { view: "paths" },
  });
  await expect(scope.panel("explanation")).toContainText(
    "96 614 908 840 363 322 603 893 139 521 372 656",
  );
  await scope.field("Path number").fill("9007199254740993");
  await scope.button("Go to").click();
  await scope.button("Next").click();
  await expect.poll(async () => (await options(scope)).path).toBe("9007199254740994");
});

test("a path of one's own is drawn by mouse, buttons and keyboard", async ({ open, page }) => {
  const scope = await open({ algorithm: "table", options: { view: "draw" } });
  await scope.cell("D", 5, 0).click();
  await scope.cell("D", 5, 4).click();
  await expect(scope.headline).toContainText(saying("table-own.beaten", { cost: 9, distance: 4 }));
  await expect(scope.panel("explanation")).toContainText(
    saying("table-own.astray", { i: 2, j: 0 }),
  );
  await scope.cell("D", 1, 0).click();
  await scope.button("→").click();
  await scope.button("Undo").click();
  expect((await options(scope)).drawn).toBe("d");
  await page.mouse.move(0, 0);
  await scope.panel("D").getByRole("grid").focus();
  for (const key of "Down Down Right Enter Down Down Down Right Right Right Enter".split(" "))
    await page.keyboard.press(key === "Enter" ? key : `Arrow${key}`);
  await expect(scope.headline).toContainText(saying("table-own.optimal", { cost: 4 }));
  expect((await options(scope)).drawn).toBe("dssss");
});

test("words and lines have presets", async ({ open }) => {
  const scope = await open({ algorithm: "table" });
  for (const [label, first] of [
    ["Words", /^the over the, – over old/],
    ["Lines", /^x=1 over x=1, y=2 over/],
  ]) {
    await scope.field("Presets").selectOption({ label });
    await scope.seek(END);
    await expect(drawing(scope, "alignment")).toHaveAccessibleName(first);
  }
});

test("a 2,000 × 2,000 table is scrubbed", async ({ open }) => {
  const scope = await open({ algorithm: "table", a: "ab".repeat(1000), b: "ba".repeat(1000) });
  await scope.seek(END);
  await expect(scope.headline).toContainText(
    saying("table-headline.finale", { distance: 2, paths: paths(2) }),
  );
  await scope.seek(4000 + 5 * (2000 * 999 + 7));
  await expect(scope.caption).toContainText("D[1000, 7] = 993,");
  await expect(scope.panel("D").locator("canvas")).toBeVisible();
});

test("two columns are alive, and the traceback is stuck", async ({ open }) => {
  const scope = await open({ algorithm: "two-column", step: END });
  await expect(scope.panel("D").locator("td.changed")).toHaveCount(10);
  await expect(scope.panel("D").locator("td.untouched")).toHaveCount(20);
  expect((await scope.table("N")).map(([value]) => value)).toEqual([5, 4, 3, 3, 2]);
  await expect(scope.panel("counter")).toContainText("2 columns, 10 cells");
  await expect(scope.caption).toContainText(saying("two-column-step.stuck", { i: 3, j: 4 }));
  await scope.cell("D", 4, 0).hover();
  await expect(scope.caption.locator("p")).toContainText(
    saying("two-column-cell.forgotten", { i: 4, j: 0, value: 4, heir: 2 }),
  );
});

test("Hirschberg's passes meet at a split, and the path is assembled", async ({ open, page }) => {
  const scope = await open({ algorithm: "hirschberg" });
  await scope.cell("F", 0, 4).click();
  await page.mouse.move(0, 0);
  await expect(scope.caption).toContainText(
    saying("hirschberg-step.split", { split: 3, f: 1, g: 2, total: 3 }),
  );
  await expect(drawing(scope, "middle")).toHaveAccessibleName(
    /row 2: 2 \+ 3 = 5, row 3: 1 \+ 2 = 3/,
  );
  await page.keyboard.press("ArrowRight");
  await expect(scope.panel("table").locator("td.untouched")).toHaveCount(35);
  await page.keyboard.press("End");
  await expect(scope.headline).toContainText(saying("hirschberg-headline.answer", { distance: 3 }));
  await expect(scope.panel("table").locator("td.path")).toHaveCount(10);
});

test("a tool's menu opens over the panels, and the headline says which ends are free", async ({
  open,
}) => {
  const scope = await open({ algorithm: "needleman-wunsch", panels: "F recurrence headline" });
  await scope.unfold("Tools");
  await scope.unfold("Variant");
  const ends = scope.element.getByRole("combobox", { name: "Free ends" });
  await ends.click({ trial: true });
  await ends.selectOption({ label: "search: A within B" });
  await expect(scope.headline).toContainText(
    saying("scores-rules.end", { start: true, name: "B" }),
  );
  await expect(scope.headline).toContainText(
    saying("scores-rules.end", { start: false, name: "B" }),
  );
});

test("under affine gaps, the close-up names the layer that each value is from", async ({
  open,
}) => {
  const scores = { gap: -3, gapExtend: -1 };
  const scope = await open({
    algorithm: "needleman-wunsch",
    a: "GATTA",
    b: "GCATA",
    scores,
    step: 30,
    panels: "F recurrence",
  });
  const texts = await scope.panel("recurrence").locator("text").allTextContents();
  expect(texts).toEqual(expect.arrayContaining(["Y[1, 3]", "extend −1", "gap −3"]));
  expect(texts).not.toContain("F[1, 3]");
});
