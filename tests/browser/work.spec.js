/** The reader's work is never lost: each way in which it could be, from the front door on. */
import { expect, Scope, test } from "./site.js";
import { dropFile, goTo, strings } from "./work.js";

const BLOSUM = "   K  I  T  E  N  S  G\n".concat(
  [..."KITENSG"]
    .map((x) => `${x} ${[..."KITENSG"].map((y) => (x === y ? 5 : -2)).join(" ")}\n`)
    .join(""),
);
const COSTS = ",ε,a,b\nε,0,1,1\na,1,0,3\nb,1,3,0\n";

async function type(scope, a, b) {
  await scope.field("A").fill(a);
  await scope.field("B").fill(b);
  await scope.ready();
}

test.describe("typed input stays", () => {
  test("from lab to lab, even if it is another lab's example", async ({ open, page }) => {
    await open({ algorithm: "table" });
    const example = await strings(await goTo(page, "two-column"));
    const scope = await goTo(page, "table");
    await type(scope, ...example);
    for (const lab of ["two-column", "theorem-2", "rna-fold"]) await goTo(page, lab);
    expect(await strings(await goTo(page, "hirschberg"))).toEqual(example);
  });

  test("through a lesson, its links and a reload", async ({ open, page }) => {
    await type(await open({ algorithm: "table" }), "DEED", "DREAD");
    await page.locator('.about a[href^="#lesson="]').first().click();
    await page.locator("nav.contents a").nth(1).click();
    await page.reload();
    expect(await strings(await goTo(page, "hirschberg"))).toEqual(["DEED", "DREAD"]);
  });

  test("from the front door, through a reload", async ({ page, address }) => {
    await page.goto(address);
    await page.locator(".pair input").first().fill("mitten");
    await page.reload();
    await expect(page.locator(".pair input").first()).toHaveValue("mitten");
    expect(await strings(await goTo(page, "ukkonen"))).toEqual(["mitten", "sitting"]);
  });

  test("at the front door, which says so if it cannot show it", async ({ page, address }) => {
    await page.goto(address);
    await page.locator(".pair input").first().fill("cat");
    const long = "the quick brown fox jumps";
    await type(await goTo(page, "table"), long, "dog");
    await page.locator("header .name a").click();
    await expect(page.locator(".welcome")).toContainText("kept for the labs");
    await expect(page.locator(".first-picture [role=status]")).toContainText("kitten");
    await page.locator(".pair input").first().fill("mitten");
    await page.goBack();
    expect(await strings(await goTo(page, "hirschberg"))).toEqual([long, "dog"]);
  });

  test("scores wait in a lab that has no use for them", async ({ open, page }) => {
    const scope = await open({ algorithm: "needleman-wunsch" });
    await scope.element.locator(".inputs select").first().selectOption("BLOSUM50");
    await scope.field("gap").fill("-8");
    await goTo(page, "lcs");
    await goTo(page, "needleman-wunsch");
    expect((await scope.get("scenario")).scores).toMatchObject({ matrix: "BLOSUM50", gap: -8 });
  });

  test("when a matrix of scores leads to another lab", async ({ open }) => {
    const scope = await open({ algorithm: "table" });
    await type(scope, "kitten", "sitting");
    await dropFile(scope, "scores.txt", BLOSUM);
    await scope.error.getByRole("button").first().click();
    await expect.poll(async () => (await scope.get("scenario")).algorithm).toBe("needleman-wunsch");
    expect(await strings(scope)).toEqual(["kitten", "sitting"]);
  });

  test("before a pasted sequence, which Ctrl+Z takes back", async ({ open, page, context }) => {
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    const scope = await open({ algorithm: "table" });
    await scope.field("A").fill("TTT");
    const lines = ["ACGTACGTAC".repeat(6), "ACGTACGTAC".repeat(6), "ACGT"];
    await page.evaluate((text) => navigator.clipboard.writeText(text), lines.join("\n"));
    await page.keyboard.press("End");
    await page.keyboard.press("Control+V");
    await expect(scope.field("A")).toHaveValue(`TTT${lines.join("")}`);
    await page.keyboard.press("Control+Z");
    await expect(scope.field("A")).toHaveValue("TTT");
  });

  test("under an arrow key on Presets, and a preset can be undone", async ({ open, page }) => {
    const scope = await open({ algorithm: "table" });
    await type(scope, "mine", "own");
    await scope.field("Presets").press("ArrowDown");
    await page.keyboard.press("Escape");
    expect(await strings(scope)).toEqual(["mine", "own"]);
    await scope.field("Presets").selectOption("example");
    expect(await strings(scope)).not.toEqual(["mine", "own"]);
    await scope.field("Presets").selectOption({ index: 2 });
    await dropFile(scope, "broken.json", '{"v": ');
    await expect(scope.error).toBeVisible();
    await scope.button("Undo").click();
    expect(await strings(await goTo(page, "hirschberg"))).toEqual(["mine", "own"]);
  });

  test("in B, when a file of two records is opened as A", async ({ open }) => {
    const scope = await open({ algorithm: "table" });
    await scope.field("B").fill("GATTACA");
    const buffer = Buffer.from(">one\nACGT\n>two\nTTTT\n");
    await scope
      .field("Open a file as A")
      .setInputFiles({ name: "two.fa", mimeType: "text/plain", buffer });
    await scope.element.locator(".chooser .primary").click();
    await expect.poll(() => strings(scope)).toEqual(["ACGT", "GATTACA"]);
  });

  test("a lesson keeps its theme, figures and answers", async ({ page, address }) => {
    await page.goto(address);
    await page.locator(".ways a").first().click();
    const figure = new Scope(page, page.locator("article edit-scope").first());
    await figure.ready();
    await figure.seek(124);
    await page.locator("article summary").first().click();
    await page.locator("header button.quiet").click();
    await page.locator("header select").last().selectOption("es");
    await expect(page.locator("html")).toHaveAttribute("lang", "es");
    await expect(figure.element.locator(".frame")).toHaveClass(/dark/);
    expect(await figure.get("step")).toBe(124);
    await expect(page.locator("article details").first()).toHaveAttribute("open");
    await page.reload();
    await expect(page.locator("article")).toBeVisible();
    await expect(page.locator("html")).toHaveClass("dark");
  });
});

test.describe("a refused change changes nothing", () => {
  test("two symbols to prepend", async ({ open }) => {
    const scope = await open({ algorithm: "dynamic", a: "sunday", b: "saturday" });
    const before = await scope.get("scenario");
    await scope.element.locator(".entry input").fill("xy");
    await scope.button("Prepend").click();
    await expect(scope.error).toContainText("The edit to B");
    await expect(scope.field("B")).toHaveValue("saturday");
    expect(await scope.get("scenario")).toEqual(before);
    await scope.field("insert").fill("3");
    await expect(scope.error).toHaveCount(0);
    expect((await scope.get("scenario")).costs.insert).toBe(3);
  });

  test("path 0, and a path that the next strings lack", async ({ open }) => {
    const scope = await open({
      algorithm: "table",
      a: "abab",
      b: "baba",
      options: { view: "paths", path: 2 },
    });
    await scope.element.locator(".entry input").fill("0");
    await scope.element.locator(".entry button").click();
    await expect(scope.error).not.toContainText(/options|digits/);
    await scope.field("A").fill("baba");
    await expect(scope.error).toHaveCount(0);
    expect((await scope.get("scenario")).a).toBe("baba");
  });

  test("costs for a lab that has none", async ({ open }) => {
    const scope = await open({ algorithm: "lcs", a: "ab", b: "ba" });
    await dropFile(scope, "costs.csv", COSTS);
    await expect(scope.error).toContainText("has no costs");
    await expect(scope.element.locator(".notice")).toHaveCount(0);
    await scope.field("A").fill("abb");
    await expect(scope.error).toHaveCount(0);
  });

  test("scores that look like costs are questioned", async ({ open }) => {
    const scope = await open({ algorithm: "needleman-wunsch", a: "ab", b: "ba" });
    await scope.field("gap").fill("8");
    await expect(scope.element.getByRole("note")).toContainText("minus sign");
    await dropFile(scope, "costs.txt", "  a b\na 0 3\nb 3 0\n");
    await expect(scope.element.getByRole("note")).toContainText("matrix of costs");
  });

  test("bad text stays in its field while other fields go on", async ({ open }) => {
    const scope = await open({ algorithm: "table", a: "ab", b: "ba" });
    await scope.field("insert").fill("-1");
    await scope.field("A").fill("abc");
    await expect(scope.field("insert")).toHaveValue("-1");
    await expect(scope.error).toContainText(/^insert/);
    expect(await scope.get("scenario")).toMatchObject({ a: "abc" });
  });
});

test.describe("what is shown is what is acted on", () => {
  test("Prepend and Remove first take the B in the field", async ({ open }) => {
    const scope = await open({ algorithm: "dynamic", a: "sunday", b: "saturday" });
    await scope.element.locator(".entry input").fill("x");
    await scope.button("Prepend").click();
    await expect(scope.field("B")).toHaveValue("xsaturday");
    await scope.field("B").fill("saturday");
    await scope.button("Remove first").click();
    await expect(scope.field("B")).toHaveValue("aturday");
  });

  test("M and x follow Another example", async ({ open }) => {
    const scope = await open({ algorithm: "matrix-vector" });
    const x = scope.element.locator(".entry input").last();
    await x.fill("9 9");
    await scope.button("Another example").click();
    await expect(x).not.toHaveValue("9 9");
  });

  test("the menu leads to all of Theorem 2's values", async ({ open, page }) => {
    await open({ algorithm: "table" });
    const scope = await goTo(page, "theorem-2");
    await scope.unfold("Tools");
    await scope.field("View").selectOption("every");
    await scope.field("m").fill("12");
    await scope.button("Run all").click();
    await expect(scope.panel("growth")).toBeVisible();
    await expect(scope.panel("values")).toContainText(/4,095\D+4,095/, { timeout: 60_000 });
  });

  test("Experiments takes strings only to measure them, and stops when left", async ({
    open,
    page,
  }) => {
    const scope = await open({ algorithm: "experiments", options: { size: "full" } });
    await expect(scope.field("A")).toHaveCount(0);
    await scope.field("Data").selectOption("own");
    await expect(scope.button("Run")).toBeDisabled();
    await scope.field("Data").selectOption("generated");
    const started = page.waitForEvent("worker");
    await scope.button("Run").click();
    const stopped = (await started).waitForEvent("close");
    await expect(scope.panel("chart")).not.toContainText("Press Run");
    await page.locator("header .name a").click();
    await stopped;
  });

  test("practice asks about no line while the listing is hidden", async ({ open }) => {
    const scope = await open({ algorithm: "ukkonen", panels: "D caption", practice: 7 });
    const prompt = scope.element.locator(".prompt");
    await expect(prompt).toContainText(/\b1\b/);
    for (const answer = scope.button("Show the answer"); await answer.count(); ) {
      await expect(prompt).not.toContainText(/Line \d/);
      await answer.click();
      await scope.element.locator(".answer .primary").click();
    }
  });

  test("Kim–Park opens after Algorithm 1, and costs wait for it", async ({ open, page }) => {
    await open({ algorithm: "table" });
    const scope = await goTo(page, "dynamic");
    await scope.field("A").fill("abab");
    await scope.field("insert").fill("7");
    await goTo(page, "kim-park");
    await expect(scope.error).toHaveCount(0);
    await expect(scope.element.locator(".notice")).toContainText("Your costs are kept");
    await goTo(page, "table");
    await expect(scope.field("insert")).toHaveValue("7");
  });

  test("the focus never drops to the body", async ({ open, page }) => {
    const scope = await open({ algorithm: "table", practice: 3 });
    const focused = () => page.evaluate(() => document.activeElement.localName);
    await scope.button("Leave practice").press("Enter");
    await expect.poll(focused).toBe("edit-scope");
    await scope.button("All paths").press("Enter");
    await expect.poll(focused).toBe("edit-scope");
    await goTo(page, "ukkonen");
    await expect.poll(focused).not.toBe("body");
  });
});

test("messages name fields and labs as the reader sees them", async ({ open }) => {
  let scope = await open({ algorithm: "matrix-vector" });
  await scope.field("q").fill("99");
  await expect(scope.error).toContainText(/^q:/);
  for (const lang of ["en", "es", "zh-Hans"]) {
    scope = await open({
      algorithm: "eddc-rle",
      a: "ab",
      b: "ba",
      costs: { duplicate: 9, contract: 1, substitute: 0.1 },
      lang,
    });
    await expect(scope.error).toContainText("Pinhas");
    await expect(scope.error).not.toContainText(/eddc|^costs:/);
  }
});
