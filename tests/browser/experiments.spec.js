/** The experiments lab. The verdicts themselves are tested in Node. */
import { expect, test } from "./site.js";
import { message, saying } from "./wording.js";
import { goTo } from "./work.js";

const lab = (options, strings = {}) => ({ algorithm: "experiments", options, ...strings });

async function run(scope, quantity = "time") {
  await scope.button("Run").click();
  await expect(scope.panel("findings")).toContainText(saying(`experiments-by.${quantity}`), {
    timeout: 90_000,
  });
}

/** The saved results, as an object a row. */
async function results(scope) {
  const { buffer } = await scope.download(scope.button("CSV"));
  const [names, ...rows] = buffer
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(names.map((name, k) => [name, row[k]])));
}

test("an experiment is chosen, shows its rule, and gives a verdict beside the paper’s figures", async ({
  open,
}) => {
  const scope = await open(lab({ measure: "work", seed: 3 }));
  await scope.element.getByRole("combobox", { name: "Experiment" }).selectOption("genome");
  await expect(scope.button("CSV")).toBeDisabled();
  await expect(scope.headline).toContainText(saying("experiments-headline.generated", { seed: 3 }));
  const findings = scope.panel("findings");
  await expect(findings).toContainText(saying("experiments-findings.rule"));
  await run(scope, "work");
  await expect(findings).toContainText(
    saying("experiments-outcome.holds", { by: message("experiments-by.work") }),
  );
  await expect(findings).toContainText(saying("experiments-findings.agreed"));
  await expect(scope.panel("paper").getByRole("img")).toHaveAccessibleName(/5000, 0\.7, 181/);
  const rows = await results(scope);
  expect(new Set(rows.map(({ experiment, seed }) => `${experiment} ${seed}`))).toEqual(
    new Set(["genome 3"]),
  );
  expect(Math.min(...rows.map(({ work }) => Number(work)))).toBeGreaterThan(0);
});

test("the user’s strings are measured and labelled, or refused as too short", async ({ open }) => {
  const strings = { a: "GATCGCGACC", b: "ACTTCTA" };
  let scope = await open(lab({ experiment: "sequences", data: "own" }, strings));
  await expect(scope.headline).toContainText(saying("experiments-headline.own"));
  await run(scope);
  expect((await results(scope)).map(({ data }) => data)).toEqual(Array(3).fill("your data"));
  const { buffer } = await scope.download(scope.button("SVG"));
  expect(buffer.toString()).toMatch(/^<svg[\s\S]*Dominance[\s\S]*<\/svg>\s*$/);

  scope = await open(lab({ experiment: "text", data: "own" }, strings));
  await scope.button("Run").click();
  await expect(scope.error).toContainText(saying("error-too-short", { length: 10 }));
  await expect(scope.field("A")).toHaveValue(strings.a);
});

test("a full run is drawn as it goes, and cancelling keeps what it has", async ({ open }) => {
  const scope = await open(lab({ experiment: "length", size: "full" }));
  await scope.button("Run").click();
  await expect(scope.element.getByRole("progressbar")).toBeVisible();
  await expect(scope.button("CSV")).toBeEnabled({ timeout: 60_000 });
  await scope.button("Cancel").click();
  await expect(scope.element.getByRole("progressbar")).toHaveCount(0);
  const rows = await results(scope);
  expect(rows[0].length).toBe("100");
  expect(rows.length).toBeLessThan(14);
  await expect(scope.panel("findings")).not.toContainText(saying("experiments-by.time"));
});

test("the menu’s link starts a quick experiment, and a bare link waits", async ({ open, page }) => {
  let scope = await open(lab({}));
  await expect(scope.panel("chart")).toContainText(saying("experiments-chart.empty"));
  await expect(scope.element.getByRole("progressbar")).toHaveCount(0);
  scope = await open({ algorithm: "table" });
  await goTo(page, "experiments");
  const findings = scope.panel("findings");
  await expect(findings).toContainText(saying("experiments-by.work"), { timeout: 60_000 });
  await scope.element.getByRole("combobox", { name: "Experiment" }).selectOption("insertion");
  await expect(findings).toContainText(saying("experiments-cost.finding", { greatest: 50 }), {
    timeout: 60_000,
  });
  await expect(scope.error).toHaveCount(0);
  await scope.element.getByRole("combobox", { name: "Size" }).selectOption("full");
  await expect(scope.panel("chart")).toContainText(saying("experiments-chart.empty"));
  await expect(scope.element.getByRole("progressbar")).toHaveCount(0);
});
