/** Lessons and practice, by keyboard alone. */
import { readLessons } from "../../scripts/lib/lessons.js";
import { LABS } from "../node/labs.js";
import { CASES, expect, Scope, test } from "./site.js";

/** Presses Tab until `target` has the focus. */
async function tabTo(page, target, key = "Tab") {
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element.matches(":focus"))) return;
    await page.keyboard.press(key);
  }
  throw new Error("Tab never reached it");
}

async function activate(page, target, key) {
  await tabTo(page, target, key);
  await page.keyboard.press("Enter");
}

test("a lesson is read to its end, its text driving the figures", async ({ address, page }) => {
  await page.goto(address);
  await activate(page, page.getByRole("link", { name: "Lessons", exact: true }));
  await activate(page, page.getByRole("link", { name: "6. Algorithm 1" }).first(), "Shift+Tab");
  const { sections } = readLessons().find(({ name }) => name === "differences");
  for (const [k, { links }] of sections.entries()) {
    const section = page.locator("article section").nth(k);
    const scope = new Scope(page, section.locator("edit-scope"));
    for (const [place, { title, href }] of links
      .filter(({ href }) => href.startsWith("show:"))
      .entries()) {
      const cue = section.locator("[data-cue]").nth(place);
      // A cue inside an answer is reached once the answer is opened.
      if (await cue.isHidden())
        await activate(page, cue.locator("xpath=ancestor::details/summary"));
      await activate(page, cue);
      if (title) await expect(scope.caption).toContainText(title);
      if (href.includes("play")) await expect(scope.button("Pause")).toBeVisible();
    }
  }
  await activate(page, page.locator(".onward a"));
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(
    "Why not just follow the borders?",
  );
  await page.goBack();
  await expect(page).toHaveTitle(/must we start again/);
});

/** The right answer to a question about Figure 1, worked out from the paper's tables. */
async function rightAnswer(scope, prompt) {
  const { D: before, "D'": after, recomputed } = CASES.figure1;
  const variables = await scope.panel("variables").getByRole("img").getAttribute("aria-label");
  const [i, j] = ["i", "j"].map((name) =>
    Number(new RegExp(`${name} = (\\d+)`).exec(variables)[1]),
  );
  const u = after[i][j] - after[i - 1][j];
  if (prompt.includes("What is z")) return String(after[i][j] - after[i - 1][j - 1]);
  if (prompt.includes("new U")) return String(u);
  if (prompt.includes("Which cell is next"))
    return recomputed[recomputed.findIndex((cell) => cell.join() === `${i},${j}`) + 1].join(", ");
  if (prompt.includes("currΔ"))
    return { choice: u === before[i][j] - before[i - 1][j] ? "nothing" : `row ${i}` };
  return {
    choice: u === 1 ? "deletion" : after[i][j] - after[i][j - 1] === 5 ? "insertion" : "diagonal",
  };
}

test("an exercise is finished, with a wrong answer, a hint and one given up", async ({
  open,
  page,
}) => {
  const scope = await open({ practice: 7 });
  const band = scope.element.locator(".exercise");
  const feedback = band.getByRole("status");
  await tabTo(page, band.locator(".answer :is(input, button)").first());
  for (let k = 0; k < 6; k++) {
    await expect(band).toContainText(`${k + 1} of 6`);
    const answer = await rightAnswer(scope, await band.locator(".prompt").innerText());
    const give = async (text) => {
      if (text.choice) return activate(page, band.getByRole("button", { name: text.choice }));
      await tabTo(page, band.getByRole("textbox"), "Shift+Tab");
      await page.keyboard.press("Control+a");
      await page.keyboard.type(text);
      await page.keyboard.press("Enter");
    };
    if (k === 0) {
      await activate(page, scope.button("Hint"));
      await expect(feedback).toContainText("Hint:");
      await tabTo(page, band.locator(".answer :is(input, button)").first(), "Shift+Tab");
    }
    if (k > 1 && !answer.choice) {
      await give(answer.includes(",") ? "0, 0" : "77");
      await expect(feedback).toContainText("Not quite.");
    }
    if (k === 1) await activate(page, scope.button("Show answer"));
    else {
      await give(answer);
      await expect(feedback).toContainText("Right.");
    }
    await page.keyboard.press("Enter");
  }
  await expect(band).toContainText(
    /Of 6 questions: \d right first time, [2-5] after a slip or a hint, 1 shown\. Worth another look: /,
  );
  await activate(page, scope.button("Leave practice"));
  await expect(scope.button("Play")).toBeVisible();
});

test("the seed in the link gives everyone the same exercise", async ({ open, page }) => {
  const prompts = async (scope) => {
    const seen = [];
    for (let k = 1; k <= 6; k++) {
      await expect(scope.element.locator(".prompt")).toContainText(`${k} of 6`);
      seen.push(await scope.element.locator(".prompt").innerText());
      await scope.button("Show answer").click();
      await page.keyboard.press("Enter");
    }
    return seen;
  };
  const scope = await open({ a: "kitten", b: "sitting" });
  await scope.button("Practise").click();
  await expect(page).toHaveURL(/practice=\d+/);
  const link = new URL(page.url()).hash;
  const first = await prompts(scope);
  expect(await prompts(await open(link))).toEqual(first);
  expect(await prompts(await open(link.replace(/practice=\d+/, "practice=0")))).not.toEqual(first);
});

for (const algorithm of LABS.filter((name) => name !== "experiments")) {
  test(`${algorithm} has questions, which take a wrong answer and lead to a summary`, async ({
    open,
    page,
  }) => {
    const options = algorithm === "theorem-2" ? { options: { stepped: true } } : {};
    const scope = await open({ algorithm, ...options, practice: 2 });
    const band = scope.element.locator(".exercise");
    await expect(band).toContainText(/1 of [3-6]/);
    const count = Number(/1 of (\d)/.exec(await band.innerText())[1]);
    for (let k = 1; k <= count; k++) {
      await expect(band).toContainText(`${k} of ${count}`);
      // A question about a cell has that cell on screen, and no close-up of another.
      const [, table, i, j] = /([A-Z]\S*)\[(\d+), (\d+)\]\?/.exec(await band.innerText()) ?? [];
      if (table) {
        await expect(scope.cell(table.replace("′", "'"), i, j)).toBeVisible();
        const panels = scope.element.locator(".panel");
        await expect(panels.getByText(/^Cell \(|the cell’s best split/)).toHaveCount(0);
      }
      const field = band.getByRole("textbox");
      if (await field.count()) {
        const isCell = (await field.getAttribute("placeholder"))?.includes(",");
        await field.fill(isCell ? "77, 77" : "7777");
        await field.press("Enter");
        await expect(band.getByRole("status")).toContainText(/^\s*Not quite\. \S/);
      }
      await scope.button("Show answer").click();
      await expect(band).not.toContainText(/undefined|NaN/);
      await page.keyboard.press("Enter");
    }
    await expect(band).toContainText(`Of ${count} questions`);
  });
}
