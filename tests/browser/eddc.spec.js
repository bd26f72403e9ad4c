import { CASES, dataFile, expect, Scope, test } from "./site.js";
import { message, saying } from "./wording.js";

const SHORT_MAP = { a: "aabccb", b: "abbbcab", costs: { insert: 4, delete: 4, substitute: 2 } };

/** What a drawing tells those who cannot see it. */
const drawing = (scope, id) => scope.panel(id).getByRole("img");

test("the lab opens on the paper's example at 17, and acts out its script", async ({
  open,
  page,
}) => {
  const scope = await open({ algorithm: "eddc" });
  await expect(scope.headline).toContainText(
    saying("eddc-headline", { distance: 17, ordinary: 18 }),
  );
  await expect(scope.caption).toContainText(saying("eddc-result", { operations: 7 }));
  const sorted = ({ overrides }) =>
    overrides.map(({ symbol, to, cost }) => symbol + to + cost).sort();
  expect(sorted((await scope.get("scenario")).costs)).toEqual(sorted(CASES.eddc[0].costs));
  for (const id of ["maps", "script", "S", "T", "EDT", "ED", "code", "closure", "comparison"])
    await expect(scope.panel(id)).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
  for (const string of ["c b", "c c", "c", "d", "d d", "e d", "e f"]) {
    await page.keyboard.press("ArrowRight");
    await expect(drawing(scope, "maps")).toHaveAccessibleName(
      saying("eddc-maps.description-now", { now: string }),
    );
  }
  await expect(scope.caption).toContainText(saying("eddc-made", { spent: 17, distance: 17 }));
});

test("from the menu it opens on cat → caaat, with no special costs", async ({ page, address }) => {
  await page.goto(address);
  await page.locator('.gallery a[href*="algorithm=eddc&"]').click();
  const scope = new Scope(page, page.locator("main > edit-scope"));
  await expect(scope.caption).toContainText("insert 4, delete 4, substitute 2, duplicate 1");
  await expect(scope.field("B")).toHaveValue("caaat");
  expect((await scope.get("scenario")).costs.overrides ?? []).toEqual([]);
  await expect(scope.panel("parts")).toContainText(saying("eddc-table.t", { alpha: "a" }));
  await scope.seek(40);
  await expect(scope.panel("parts")).toContainText(saying("eddc-table.s"));

  await scope.field("Presets").selectOption({ label: "17 against 18" });
  await expect(scope.headline).toContainText(
    saying("eddc-compare.headline", { saves: true, distance: 17, own: 18 }),
  );
  await expect(drawing(scope, "own-letters")).toHaveAccessibleName("substitute +9, substitute +9");
  await expect(scope.panel("script")).toContainText(
    saying("eddc-script.note", { count: 7, distance: 17 }),
  );
  await expect(drawing(scope, "costs")).toHaveAccessibleName(/substitute 3 to 9/);
});

test("the tables step, α chooses them, and a cell shows its split", async ({ open }) => {
  const scope = await open({ algorithm: "eddc" });
  await scope.button("Tables").click();
  expect((await scope.table("ED")).flat()).toEqual(Array(9).fill(null));
  await scope.cell("T", 0, 2).click();
  expect((await scope.table("T"))[0]).toEqual([null, 9, 13]);
  await scope.field("α").selectOption("d");
  await expect.poll(async () => (await scope.table("T"))[0]).toEqual([null, 3, 7]);
  await scope.button("Script").click();
  await scope.cell("ED", 2, 2).hover();
  await expect(scope.caption.locator(".best")).toContainText("“ab” → “c”, “c” → “ef”: 7 + 10 = 17");
  await expect(scope.panel("maps")).toContainText(saying("eddc-maps.split"));
  await expect(scope.panel("maps").locator("circle")).toHaveCount(1);
});

test("the costs that were lowered come with their chains", async ({ open }) => {
  const scope = await open({ algorithm: "eddc" });
  await scope.field("Presets").selectOption({ label: "Costs that chains lower" });
  await expect(scope.panel("closure")).toContainText(
    "sub(b, c): 7 → 4 = sub(b, a) 2 + sub(a, c) 2",
  );
  await expect(scope.caption).toContainText(saying("eddc-step.lowered", { count: 4 }));
});

test("the matrix lab shows a product's blocks, and says what stands in for Chan's", async ({
  open,
  page,
}) => {
  const scope = await open({ algorithm: "eddc-matrix", by: "column" });
  await expect(scope.panel("explanation")).toContainText("Chan’s");
  await scope.seek(52);
  await expect(scope.caption).toContainText(
    saying("eddc-product", {
      factors: "T ⊗ T",
      count: 1,
      splits: 3,
      region: message("eddc-region", { height: 1, rows: 2, width: 1, columns: 7 }),
    }),
  );
  await expect(scope.panel("T").locator("g[style*='dasharray']")).toHaveCount(2);
  await page.keyboard.press("End");
  expect((await scope.table("ED"))[6][7]).toBe(5);
});

test("a letter added to either string brings one column or row, and a lookup", async ({ open }) => {
  const scope = await open({ algorithm: "eddc-online", ...SHORT_MAP, step: 9999 });
  const before = await scope.table("ED");
  await scope.field("Letter to add to B").fill("b");
  await scope.button("Add to B").click();
  await expect(scope.field("B")).toHaveValue("abbbcabb");
  await expect(scope.caption).toContainText("ED[6, 8] = 6");
  expect((await scope.table("ED")).map((row) => row.slice(0, -1))).toEqual(before);
  await expect(drawing(scope, "lookup")).toHaveAccessibleName(/Encode.*index \d.*MUL\[\d\].*MIN\[/);
  await scope.button("Add to A").click();
  await expect(scope.caption).toContainText("ED[7, 8]");
  await expect(scope.panel("EDT")).toContainText("EDS");
  await scope.field("Letter to add to A").fill("xy");
  await scope.button("Add to A").click();
  await expect(scope.error).toContainText(saying("error-not-one-symbol.several", { text: "xy" }));
});

test("typing at the end of either string goes on in the Worker that has the tables", async ({
  open,
  page,
}) => {
  const [a, b] = ["abc".repeat(14), "aabc".repeat(10)];
  const scope = await open({ algorithm: "eddc-online", a, b, step: 10 ** 6 });
  await expect(scope.caption).toContainText("ED[42, 40]");
  let workers = 0;
  page.on("worker", () => workers++);
  for (const [field, text] of [
    ["A", "cab"],
    ["B", "bb"],
  ]) {
    await scope.field(field).press("End");
    await scope.field(field).pressSequentially(text);
  }
  await expect(scope.caption).toContainText("ED[45, 42]");
  expect((await scope.get("scenario")).options.order).toMatch(/^[ab]{82}aaabb$/);
  expect(workers).toBe(0);
  await scope.field("B").press("z");
  await expect(scope.caption).toContainText("ED[45, 43]");
  expect(workers).toBe(1);
});

test("typing in B adds a letter, and q is capped", async ({ open }) => {
  const scope = await open({ algorithm: "eddc-online" });
  await scope.field("B").press("End");
  await scope.field("B").press("c");
  await expect(scope.caption).toContainText(saying("eddc-online-result", { m: 6, n: 8 }), {
    timeout: 15_000,
  });
  await scope.field("q").fill("1");
  await expect(scope.caption).toContainText(saying("eddc-online-result", { mul: 0, min: 0 }));
  await scope.field("q").fill("9");
  await expect(scope.error).toContainText(saying("error-lookups-too-large", { megabytes: 256 }));
});

test("run lengths skip rows and columns, and offer a way on from unit costs", async ({ open }) => {
  const scope = await open({ algorithm: "eddc-rle", a: "aaabbb", b: "aabbbb" });
  await expect(scope.error).toContainText("dup(b) + sub(b, a) ≤ ins(a)");
  await scope.button("Use cheap repeats").click();
  await expect(scope.headline).toContainText(saying("eddc-headline", { distance: 2 }));
  await expect(scope.cell("ED", 3, 4)).toHaveAccessibleDescription(/skipped/);
  await expect(scope.cell("ED", 4, 4)).not.toHaveAccessibleDescription(/skipped/);
});

test("repeat arrays load from a file and compare as units", async ({ open }) => {
  const scope = await open({ algorithm: "eddc", a: "a", b: "b" });
  await scope.field("Open a file as A").setInputFiles(dataFile("sequences/TalA_RVDs.fasta"));
  await scope.field("Record for A").selectOption("0");
  await scope.field("Record for B").selectOption("2");
  await scope.button("Compare").click();
  await scope.button("Split units at “-”").click();
  await expect(drawing(scope, "maps")).toHaveAccessibleName(/NN NG NN HD.*NN N\* NN HD/);
  await expect(scope.headline).toContainText(saying("eddc-headline", { distance: 2 }));
});

test("RNA folds into arcs, under a least loop", async ({ open, page }) => {
  const scope = await open({ algorithm: "rna-fold", a: "GGGAAUCCC" });
  await page.keyboard.press("End");
  await expect(drawing(scope, "arcs")).toHaveAccessibleName(
    saying("rna-arcs.description", { bases: "GGGAAUCCC", structure: "((((.))))" }),
  );
  await scope.field("Least loop").fill("3");
  await expect(scope.headline).toContainText(saying("rna-headline", { pairs: 3 }));
  await expect(drawing(scope, "arcs")).toHaveAccessibleName(
    saying("rna-arcs.description", { bases: "GGGAAUCCC", structure: "(((...)))" }),
  );
});

test("practice asks for a cell's best split", async ({ open }) => {
  for (const algorithm of ["eddc", "rna-fold"]) {
    const scope = await open({ algorithm, practice: 1 });
    await expect(scope.element.locator(".prompt")).toContainText(saying("eddc-ask"));
  }
});

test("past the stepping limit the distance alone is given", async ({ open }) => {
  const costs = SHORT_MAP.costs;
  const scope = await open({
    algorithm: "eddc-rle",
    a: "a".repeat(500),
    b: "a".repeat(512),
    costs,
  });
  await expect(scope.element.locator(".result")).toContainText("12");
});

test("typing over the paper’s example says that its own costs still hold", async ({ open }) => {
  const scope = await open({ algorithm: "eddc" });
  await scope.field("substitute").fill("2");
  await expect(scope.element).toContainText(saying("overrides", { count: 30 }));
});
