/**
 * What users stored with format version 1 must open, whole and at the same frame, in every release.
 * Add to tests/fixtures/v1, but change nothing that is there.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as editscope from "../../dist/editscope.js";
import { ROOT } from "../../scripts/lib/shell.js";
import { LABS } from "../node/labs.js";
import { bare, clicksOf, SLIDE } from "./clicks.js";
import { expect, test } from "./site.js";

const path = (name) => join(ROOT, "tests/fixtures/v1", name);
const json = (name) => JSON.parse(readFileSync(path(name), "utf8"));
const STORED = json("frames.json");

async function expectFrame(scope, { file, length, line, variables, counters }) {
  const scenario = json(file);
  await expect.poll(() => scope.get("scenario")).toEqual(scenario);
  await expect(scope.error).toHaveCount(0);
  expect(await scope.get("length")).toBe(length);
  const frame = editscope.trace(scenario).frame();
  expect(frame).toMatchObject({ line, variables, counters });
  if (length > 1) await expect(scope.caption).toContainText(frame.caption.slice(0, 12));
}

test("every lab has a fixture", () => {
  const covered = new Set(STORED.map(({ file }) => json(file).algorithm));
  expect([...covered].sort()).toEqual(LABS.toSorted());
});

for (const stored of STORED) {
  test(`${stored.file} and its link open at their frame`, async ({ open }) => {
    await expectFrame(await open(stored.link), stored);
    const scope = await open();
    await scope.button(/^(Cost matrix & o|O)ptions$/).click();
    await scope.field("Open scenario or sequences…").setInputFiles(path(stored.file));
    await expectFrame(scope, stored);
  });
}

test("released links and slides keep their clicks", async ({ open, page }) => {
  await open();
  for (const { link, clicks, slide } of json("clicks-bb7df53.json")) {
    expect(await clicksOf(page, link, []), link).toBe(clicks);
    expect(await clicksOf(page, bare(link), SLIDE), bare(link)).toBe(slide);
  }
});

test("a saved cost file reads as the costs that were saved", () => {
  const costs = editscope.readCosts(readFileSync(path("costs.csv")));
  const overrides = [
    { op: "substitute", symbol: "a", to: ",", cost: 0.5 },
    { op: "insert", symbol: "-", cost: 7 },
    { op: "delete", symbol: " ", cost: 0 },
    { op: "duplicate", symbol: '"', cost: 0.25 },
  ];
  expect(costs).toEqual({
    insert: 2,
    delete: 3,
    substitute: 4.5,
    contract: 6,
    overrides: expect.arrayContaining(overrides),
  });
  // One more, at the default cost, may keep a letter in the alphabet.
  const priced = costs.overrides.filter(({ op, cost }) => cost !== costs[op]);
  expect(priced).toHaveLength(overrides.length);
});
