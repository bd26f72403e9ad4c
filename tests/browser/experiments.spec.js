/** The experiments lab. Times differ from run to run, so the tests look at counts and at words. */
import { expect, test } from "./site.js";

const lab = (options, strings = {}) => ({ algorithm: "experiments", options, ...strings });

async function run(scope) {
  await scope.button("Run").click();
  await expect(scope.panel("findings")).toContainText(/reproduce|Here\./, { timeout: 90_000 });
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

const workOf = (rows, name) =>
  rows.filter(({ method }) => method === name).map(({ work }) => Number(work));

test("every experiment runs at its quick size, and its rivals agree", async ({ open }) => {
  test.slow();
  const scope = await open(lab({}));
  const menu = scope.element.getByRole("combobox", { name: "Experiment" });
  const names = await menu.locator("option").evaluateAll((all) => all.map(({ value }) => value));
  expect(names).toHaveLength(14);
  for (const name of names) {
    await menu.selectOption(name);
    await expect(scope.button("CSV")).toBeDisabled();
    await expect(scope.headline).toContainText("On generated data");
    await run(scope);
    const rows = await results(scope);
    expect(rows.every((row) => row.experiment === name && Number(row.work) > 0)).toBe(true);
    if (new Set(rows.map(({ method }) => method)).size > 1)
      await expect(scope.panel("findings")).toContainText(/agreed on all [\d,]+ answers/);
  }
});

test("the seed decides the counted work, and the paper’s figures stand beside ours", async ({
  open,
}) => {
  const measured = async (seed) => {
    const scope = await open(lab({ experiment: "genome", seed }));
    await run(scope);
    await expect(scope.panel("paper").getByRole("img")).toHaveAccessibleName(/5000, 0\.7, 181/);
    return results(scope);
  };
  const rows = await measured(3);
  // Each suffix of length k has a table of (n + 1)(k + 1) cells.
  const [ours, naive] = [workOf(rows, "algorithm-1"), workOf(rows, "recompute")];
  expect(naive[4] / 500 ** 3).toBeCloseTo(0.5, 1);
  expect(ours[4]).toBeLessThan(naive[4] / 10);
  expect(workOf(await measured(3), "algorithm-1")).toEqual(ours);
  expect(workOf(await measured(4), "algorithm-1")).not.toEqual(ours);
});

test("the user’s strings are measured and labelled, or refused as too short", async ({ open }) => {
  const strings = { a: "GATCGCGACC", b: "ACTTCTA" };
  let scope = await open(lab({ experiment: "sequences", data: "own" }, strings));
  await expect(scope.headline).toContainText("On your data");
  await run(scope);
  expect((await results(scope)).map(({ data }) => data)).toEqual(Array(3).fill("your data"));
  const { buffer } = await scope.download(scope.button("SVG"));
  expect(buffer.toString()).toMatch(/^<svg[\s\S]*Dominance[\s\S]*<\/svg>\s*$/);

  scope = await open(lab({ experiment: "text", data: "own" }, strings));
  await scope.button("Run").click();
  await expect(scope.error).toContainText("has 10 symbols");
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
  await expect(scope.panel("findings")).not.toContainText("reproduce");
});
