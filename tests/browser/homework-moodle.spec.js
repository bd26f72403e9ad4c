/** Moodle questions, as a stand-in draws and marks them. */
import { parts } from "../node/homework-parts.js";
import { Cloze } from "./cloze.js";
import { expect, test } from "./site.js";

const DNA = { a: "GATTA", b: "GCATA" };
const DECIMALS = { algorithm: "table", costs: { insert: 0.5, substitute: 1.25 } };
const SIGNED = { algorithm: "needleman-wunsch", scores: { gap: -4 } };

function exported(scenario, lengths = [5, 5]) {
  const task = parts.taskOf({ ...DNA, ...scenario }, { lengths }, 1);
  const xml = parts.toMoodle("Lab", [{ seed: 1, task }]);
  const textOf = (tag) =>
    new RegExp(`<${tag}[^>]*><text>(.*?)</text>`, "s")
      .exec(xml)[1]
      .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  return { task, cloze: new Cloze(textOf("questiontext")), category: textOf("category") };
}

test("no field's width tells of its answer, and the table stays in the question's box", async ({
  page,
}) => {
  const overflows = (selector) =>
    page
      .locator(selector)
      .evaluateAll((all) => all.some((own) => own.scrollWidth > own.clientWidth));
  for (const [scenario, lengths, scrolls] of [
    [DECIMALS, [5, 5], false],
    [DECIMALS, [10, 10], false],
    [DECIMALS, [16, 16], true],
    [SIGNED, [16, 16], false],
    [{ algorithm: "ukkonen" }, [12, 16], false],
  ]) {
    const { task, cloze } = exported(scenario, lengths);
    await page.setContent(cloze.page());
    const sizes = await page.locator("input").evaluateAll((all) => all.map(({ size }) => size));
    expect(new Set(sizes).size).toBe(1);
    // Each field has room for its answer.
    await page.locator("input[size]").evaluateAll((all, values) => {
      for (const [at, own] of all.entries()) own.value = values[at];
    }, task.fill?.values);
    const found = [".formulation", "input[size]", ".editscope"].map(overflows);
    expect(await Promise.all(found), String(lengths)).toEqual([false, false, scrolls]);
  }
});

test("decimals are right with a point or a comma, in any site's language", () => {
  const { task, cloze } = exported({ ...SIGNED, scores: { gap: -1.5, mismatch: -0.25 } });
  const { values } = task.fill;
  for (const language of ["en", "es", "fr"]) {
    const grade = (write) => cloze.grade(values.map(write), language);
    expect(grade(String)).toBe(1);
    expect(grade((value) => String(value).replace(".", ","))).toBe(1);
    expect(grade((value) => value.toFixed(2).replace(".", ",").replace("-", "−"))).toBe(1);
    expect(grade((value) => String(value + 0.5))).toBe(0);
    expect(grade((value) => (value % 1 ? String(value).replace(".", "") : ""))).toBe(0);
  }
});

test("to tick no cell earns nothing, and so does to tick them all", () => {
  for (const algorithm of ["dynamic", "ukkonen", "dominance"]) {
    const { task, cloze } = exported({ algorithm }, [7, 10]);
    const all = cloze.fields[0].answers.map(({ answer }) => answer);
    const right = task.pick.solution.map(task.name);
    const grades = [[], all, right, right.slice(1)].map((ticked) => cloze.grade([ticked]));
    expect(grades).toEqual([0, 0, 1, expect.closeTo(1 - 1 / right.length, 4)]);
  }
});

test("homeworks of one lab and seed have a category each", () => {
  const categories = [
    exported({ algorithm: "table" }),
    exported({ algorithm: "table" }, [5, 6]),
    exported({ algorithm: "table", a: "xyz" }),
    exported({ algorithm: "table", options: { subproblems: "suffixes" } }),
    exported(DECIMALS),
  ].map(({ category }) => category);
  expect(new Set(categories).size).toBe(5);
  expect(exported(DECIMALS).category).toBe(categories[4]);
});
