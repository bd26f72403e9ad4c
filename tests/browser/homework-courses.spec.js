/** Each student gets their own mark, and keeps their work, in stand-ins for Runestone and Moodle. */
import { test } from "./courses.js";
import { expect, fragment } from "./site.js";

const SMALL = { algorithm: "table", a: "ab", b: "ba", homework: "given" };
const KEY = "012111212";

const cell = (root, at) => root.locator(`[data-at="${at}"]`);
const press = (root, name) => root.getByRole("button", { name, exact: true }).click();
const typed = (root) =>
  root.locator(".cells input").evaluateAll((all) => all.map(({ value }) => value || "-").join(""));
const holds = (root, cells) => expect.poll(() => typed(root)).toBe(cells);
const standing = (root) => expect(root.locator(".standing"));

/** Types a digit in each cell, and passes over those for which there is a dash. */
async function fill(root, digits) {
  for (const [at, text] of [...digits].entries()) if (text !== "-") await cell(root, at).fill(text);
}

async function finish(root, digits = KEY) {
  await fill(root, digits);
  await press(root, "Go on to the path");
  for (const at of [0, 4, 8]) await cell(root, at).click();
  await press(root, "Check");
}

async function enter(page, course, query = "") {
  await page.goto(`${course.address}away`);
  await page.goto(course.address + query);
  await cell(course.homework(page), 0).waitFor();
  return course.homework(page);
}

const grade = (course) => expect.poll(() => course.record()?.grade);
const copies = (root) =>
  root
    .locator("body")
    .evaluate(() => Object.keys(localStorage).filter((key) => key.includes("homework")).length);

test.describe("in Runestone", () => {
  test("the next student is offered what the last one left, and is not credited with it", async ({
    page,
    runestone,
  }) => {
    const course = runestone(SMALL);
    const root = await enter(page, course);
    course.isDown = true;
    await finish(root);
    await standing(root).toContainText("has not confirmed");
    await page.goto(`${course.address}away`);

    Object.assign(course, { isDown: false, student: "ben" });
    await enter(page, course);
    await expect(root.locator(".found")).toContainText("Cells filled in: 9. Cells marked: 3.");
    await holds(root, "---------");
    // Taking it by mistake can be undone, and then it is still there for its owner.
    await press(root, "It is mine: go on with it");
    await holds(root, KEY);
    await press(root, "Undo");
    await press(root, "Leave it");
    await fill(root, "0");
    await press(root, "Check");
    await standing(root).toContainText("has recorded");
    expect(course.answers.map(({ student, score }) => [student, score])).toEqual([["ben", 0.0889]]);

    course.student = "ana";
    await enter(page, course);
    await press(root, "It is mine: go on with it");
    await press(root, "Check");
    await standing(root).toContainText("has recorded");
    expect([course.record().grade, await copies(root)]).toEqual([100, 0]);
  });

  test("a student's strings last through a reload, and the next student has others", async ({
    page,
    runestone,
  }) => {
    const course = runestone({ algorithm: "table", homework: "each", lengths: "8 8" });
    const strings = async () => (await enter(page, course)).locator(".givens").textContent();
    const first = await strings();
    expect(await strings()).toBe(first);
    await fill(course.homework(page), "0");
    await press(course.homework(page), "Check");
    await standing(course.homework(page)).toContainText("has recorded");
    course.student = "ben";
    expect(await strings()).not.toBe(first);
    course.student = "ana";
    expect(await strings()).toBe(first);
  });

  test("work on other strings can be taken up, and the work that it replaces is offered", async ({
    page,
    runestone,
  }) => {
    const course = runestone({ algorithm: "table", homework: "each", lengths: "8 8" });
    const work = async (digit) => {
      const root = await enter(page, course);
      await fill(root, digit);
      await press(root, "Check");
      await standing(root).toContainText(course.isDown ? "has not confirmed" : "has recorded");
      return root.locator(".givens").textContent();
    };
    await work("1");
    course.isDown = true;
    const strings = await work("2");
    course.isDown = false;
    const root = await enter(page, course);
    await expect(cell(root, 0)).toHaveValue("1");
    await press(root, "It is mine: go on with it");
    await press(root, "Check");
    await standing(root).toContainText("has recorded");
    await expect(root.locator(".givens")).toHaveText(strings);
    expect(course.record().state.cells).toMatch(/^2;/);
    await press(root, "It is mine: go on with it");
    await expect(cell(root, 0)).toHaveValue("1");
  });

  test("work is reported on Check and on leaving, and not on each key", async ({
    page,
    runestone,
  }) => {
    const course = runestone(SMALL);
    const root = await enter(page, course);
    await fill(root, "012");
    await standing(root).toContainText("do not count yet");
    await press(root, "Check");
    await standing(root).toContainText("has recorded");
    await fill(root, "---11");
    await page.getByRole("heading").click();
    await standing(root).toContainText("may differ from the one above");
    await fill(root, "-----1");
    await page.evaluate(() =>
      document.querySelector("iframe").contentWindow.location.replace("/away"),
    );
    await grade(course).toBe(53.33);
    expect(course.answers.map(({ answer }) => JSON.parse(answer).cells)).toEqual([
      "0;1;2;;;;;;",
      "0;1;2;1;1;;;;",
      "0;1;2;1;1;1;;;",
    ]);
  });

  test("the frame grows to hold the homework, and then its marks", async ({ page, runestone }) => {
    const root = await enter(page, runestone({ algorithm: "table", homework: 1, lengths: "4 5" }));
    const hidden = () =>
      root.locator(".homework").evaluate((own) => own.getBoundingClientRect().bottom - innerHeight);
    await expect.poll(hidden).toBeLessThanOrEqual(0);
    const height = () => page.locator("iframe").evaluate((frame) => frame.clientHeight);
    const first = await height();
    await fill(root, "012345199");
    await press(root, "Check");
    await expect.poll(height).toBeGreaterThan(first);
    await expect.poll(hidden).toBeLessThanOrEqual(0);
  });

  test("a visit on which the server gave nothing does not overwrite what it holds", async ({
    page,
    runestone,
  }) => {
    const course = runestone(SMALL);
    const root = await enter(page, course);
    await fill(root, "012");
    await press(root, "Check");
    await standing(root).toContainText("has recorded");
    course.isDown = true;
    await enter(page, course);
    await fill(root, "---111");
    course.isDown = false;
    await press(root, "Check");
    await press(root, "It is mine: go on with it");
    await holds(root, "012111---");
    expect(course.record().grade).toBe(26.67);
  });
});

test.describe("in Moodle", () => {
  test("a mark can be improved on a later visit", async ({ page, moodle }) => {
    const course = await moodle(SMALL);
    const root = await enter(page, course);
    await finish(root, "012111219");
    await standing(root).toContainText("has been sent");
    expect(course.record()).toMatchObject({ grade: 91.11, status: "incomplete" });
    await enter(page, course);
    await standing(root).toContainText("has recorded");
    await fill(root, "--------2");
    await press(root, "Check");
    await expect.poll(() => course.record()).toMatchObject({ grade: 100, status: "completed" });
  });

  test("an attempt in review takes a better mark but no worse one, and a preview takes none", async ({
    page,
    moodle,
  }) => {
    const course = await moodle(SMALL);
    const root = await enter(page, course, "?mode=browse");
    await fill(root, "7");
    await press(root, "Check");
    await standing(root).toContainText("nothing that you do here counts");
    await enter(page, course);
    expect(course.record()).toBeUndefined();
    await finish(root, "012111219");
    await grade(course).toBe(91.11);
    // As the first release left it, or as Moodle's setting "Force completed" does.
    await page.goto(`${course.address}away`);
    course.attempts.ana[0]["cmi.core.lesson_status"] = "completed";

    await enter(page, course);
    await press(root, "Clear");
    await press(root, "Check");
    await standing(root).toContainText("may not count");
    await enter(page, course);
    expect(course.record().grade).toBe(91.11);
    await fill(root, KEY);
    await press(root, "Check");
    await grade(course).toBe(100);
    await standing(root).toContainText("may not count");
    await enter(page, course);
    await standing(root).toContainText("has recorded");
  });

  for (const isLeftOffline of [false, true])
    test(`work done while the network is down arrives ${isLeftOffline ? "on the next visit" : "when the student leaves"}`, async ({
      page,
      moodle,
    }) => {
      const course = await moodle(SMALL);
      const root = await enter(page, course);
      await fill(root, "01");
      await grade(course).toBe(17.78);
      course.isDown = true;
      await finish(root);
      await standing(root).toContainText("has not confirmed");
      course.isDown = isLeftOffline;
      await page.getByRole("link").click();
      if (isLeftOffline) {
        await page.waitForLoadState("networkidle");
        Object.assign(course, { isDown: false, student: "ben" });
        await enter(page, course);
        await holds(root, "---------");
        await expect(root.locator(".found")).toHaveCount(0);
        course.student = "ana";
        expect(course.record().grade).toBe(17.78);
        await enter(page, course);
      }
      await expect.poll(() => course.record()).toMatchObject({ grade: 100, status: "completed" });
      await enter(page, course);
      await standing(root).toContainText("has recorded");
      await holds(root, KEY);
      expect(await copies(root)).toBe(0);
    });

  test("what Moodle's page remembers is not taken for what its server has", async ({
    page,
    moodle,
  }) => {
    const course = await moodle(SMALL);
    const root = await enter(page, course);
    course.isDown = true;
    await finish(root);
    await standing(root).toContainText("has not confirmed");
    // As a click in Moodle's table of contents does.
    const reopen = () =>
      page.locator("iframe").evaluate((frame) => {
        frame.contentWindow.location.reload();
        return new Promise((resolve) => frame.addEventListener("load", () => resolve()));
      });
    await reopen();
    await standing(root).toContainText("has not confirmed");
    await reopen();
    course.isDown = false;
    await press(root, "Check");
    await expect.poll(() => course.record()).toMatchObject({ grade: 100, status: "completed" });
    expect(await copies(root)).toBe(1);
  });

  test("work is sent again when the browser is back online", async ({ page, context, moodle }) => {
    const course = await moodle(SMALL);
    const root = await enter(page, course);
    await context.setOffline(true);
    await finish(root);
    await standing(root).toContainText("has not confirmed");
    await context.setOffline(false);
    await standing(root).toContainText("has been sent");
    expect(course.record()).toMatchObject({ grade: 100, status: "completed" });
  });

  test("a new attempt starts blank", async ({ page, moodle }) => {
    const course = await moodle(SMALL);
    const root = await enter(page, course);
    await finish(root);
    await grade(course).toBe(100);
    await enter(page, course, "?newattempt");
    await expect(root.locator(".found")).toContainText("earlier attempt");
    await holds(root, "---------");
    await page.goto(`${course.address}away`);
    expect(course.record()).toBeUndefined();
  });

  test("work that was mended on another computer is not undone by this one's copy", async ({
    page,
    browser,
    moodle,
  }) => {
    const course = await moodle(SMALL);
    const root = await enter(page, course);
    await fill(root, "09");
    await grade(course).toBe(8.89);
    course.isDown = true;
    await fill(root, "--2");
    await page.goto(`${course.address}away`, { waitUntil: "networkidle" });
    course.isDown = false;
    const other = await browser.newPage();
    await fill(await enter(other, course), "-1-1");
    await grade(course).toBe(26.67);
    await other.close();
    await enter(page, course);
    await holds(root, "0121-----");
    await grade(course).toBe(35.56);
  });
});

test("two tabs share their work, with no course system and in each", async ({
  page,
  context,
  address,
  runestone,
  moodle,
}) => {
  const alone = { address, homework: (own) => own };
  for (const course of [alone, runestone(SMALL), await moodle(SMALL)]) {
    const second = await context.newPage();
    const query = course === alone ? fragment(SMALL) : "";
    const [one, two] = [await enter(page, course, query), await enter(second, course, query)];
    await fill(one, "012");
    // A headless browser tells no tab that the student has turned to another.
    if (course !== alone) await page.getByRole("heading").click();
    await holds(two, "012------");
    await press(two, "Check");
    await expect(two.getByText("Cells right: 3 of 9.")).toBeVisible();
    await page.reload();
    await holds(one, "012------");
    await second.close();
  }
});

test("Clear clears the part on show, and Undo outlasts a second click, a check and more typing", async ({
  page,
  open,
}) => {
  await open(SMALL);
  await finish(page);
  const clear = page.getByRole("button", { name: "Clear" });
  await clear.dblclick();
  await expect(page.locator(".picked")).toHaveCount(0);
  await press(page, "1. Fill in the table");
  await holds(page, KEY);
  await clear.dblclick();
  await holds(page, "---------");
  await press(page, "Check");
  await fill(page, "7");
  await press(page, "Undo");
  await holds(page, "712111212");
  await press(page, "Undo");
  await expect(page.locator(".picked")).toHaveCount(3);
});
