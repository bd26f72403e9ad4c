/**
 * Two students share a computer. They type, check, reload, open tabs, take turns and lose the
 * network, in an order that a seed picks. No work is lost, and none is credited to the other.
 *
 * EDITSCOPE_RUNS sets how many orders are tried in each course.
 */
import fc from "fast-check";
import { test } from "./courses.js";
import { expect } from "./site.js";

const RUNS = Number(process.env.EDITSCOPE_RUNS ?? 4);
const SCENARIO = { algorithm: "table", a: "ab", b: "ba" };
/** What each student may type. They have no digit in common, so a digit tells whose it is. */
const DIGITS = { ana: "024", ben: "135" };
const STUDENTS = Object.keys(DIGITS);

const act = (weight, name, ...numbers) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...numbers.map((max) => fc.nat(max))),
});
const ACTS = fc.array(
  fc.oneof(
    act(7, "type", 8, 2),
    act(3, "check"),
    act(2, "reload"),
    act(2, "turnToTab", 1),
    act(1, "closeTab"),
    act(2, "changeStudent", 1),
    act(2, "toggleNetwork"),
  ),
  { minLength: 12, maxLength: 24, size: "max" },
);

/** The computer, and a model of what each student has typed. */
class Computer {
  typed = Object.fromEntries(STUDENTS.map((student) => [student, Array(9).fill("")]));
  tabs = [];
  current = 0;
  errors = [];

  constructor(context, course) {
    Object.assign(this, { context, course });
    context.on("weberror", (error) => this.errors.push(error.error().message));
  }

  get page() {
    return this.tabs[this.current];
  }

  get root() {
    return this.course.homework(this.page);
  }

  async shown() {
    return this.root.locator(".cells input").evaluateAll((all) => all.map(({ value }) => value));
  }

  isOwn(cells, student = this.course.student) {
    return cells.every((text) => DIGITS[student].includes(text));
  }

  /** The student takes each offer that is of their own work, and leaves the others. */
  async answerOffers() {
    const found = this.root.locator(".found");
    for (let left = 30; left > 0 && (await found.count()) > 0; left--) {
      // The student knows their work by its time. The test looks it up, and answers in the same breath.
      await this.root.locator(".homework").evaluate((own, digits) => {
        const time = own.querySelector(".found time")?.dateTime;
        const copy = Object.values(localStorage)
          .map((text) => JSON.parse(text))
          .find(({ at }) => at === Date.parse(time));
        const isOwn = copy?.cells.split(";").every((text) => digits.includes(text));
        if (copy) own.querySelectorAll(".found button")[isOwn ? 0 : 1].click();
      }, DIGITS[this.course.student]);
    }
  }

  async reload() {
    this.tabs[this.current] ??= await this.context.newPage();
    await this.page.goto(this.course.address);
    await this.root.locator(".cells").waitFor();
    await this.answerOffers();
  }

  async type(at, digit) {
    const { student } = this.course;
    const cell = this.root.locator(`[data-at="${at}"]`);
    // Typing what is already on show is no change, so the student picks another digit.
    const shown = await cell.inputValue();
    const text = [...DIGITS[student]].filter((own) => own !== shown).at(digit % 2);
    await cell.fill(text);
    this.typed[student][at] = text;
  }

  async check() {
    await this.root.locator(".check").click();
  }

  /** A headless browser tells no tab that the student has turned to another, so the focus is moved by hand. */
  async turnAway() {
    await this.page?.getByRole("heading").click();
  }

  async turnToTab(tab) {
    await this.turnAway();
    this.current = tab;
    if (!this.page) await this.reload();
  }

  async closeTab() {
    await this.page.close();
    this.tabs[this.current] = undefined;
    await this.reload();
  }

  /** The last student may leave their tabs open behind them. Logging out and in takes longer than a request. */
  async changeStudent(leavesTabs) {
    await this.turnAway();
    for (const tab of this.tabs.filter(Boolean)) {
      const sending = this.course.homework(tab).getByText("Sending your work");
      if (leavesTabs) await expect(sending).toHaveCount(0);
      else await tab.goto(`${this.course.address}away`, { waitUntil: "networkidle" });
    }
    this.course.student = STUDENTS.find((student) => student !== this.course.student);
    this.tabs = [];
    await this.reload();
  }

  toggleNetwork() {
    this.course.isDown = !this.course.isDown;
  }

  async expectNothingMixed() {
    const shown = await this.shown();
    expect(this.isOwn(shown), `${this.course.student} sees ${shown}`).toBe(true);
    for (const student of STUDENTS) {
      const cells = this.course.record(student)?.state.cells.split(";") ?? [];
      expect(this.isOwn(cells, student), `${student} is credited with ${cells}`).toBe(true);
    }
  }

  /** The student comes back, finds all that they typed, and has its mark. */
  async expectAllKept() {
    const cells = this.typed[this.course.student];
    await expect
      .poll(async () => {
        await this.answerOffers();
        return this.shown();
      })
      .toEqual(cells);
    await this.check();
    const [mark] = /\d+/.exec(await this.root.locator(".score").textContent());
    await expect
      .poll(() => this.course.record())
      .toMatchObject({
        state: { cells: cells.join(";") },
        grade: expect.closeTo(Number(mark), 0),
      });
  }
}

for (const name of ["Runestone", "Moodle"])
  test(`in ${name}, no work is lost, and none is credited to another`, async ({
    browser,
    runestone,
    moodle,
  }) => {
    test.setTimeout(60_000 * (RUNS + 1));
    const link = { ...SCENARIO, homework: "given" };
    const course = name === "Moodle" ? await moodle(link) : runestone(link);
    const property = fc.asyncProperty(ACTS, async (acts) => {
      course.reset();
      const computer = new Computer(await browser.newContext(), course);
      await computer.reload();
      for (const [what, ...numbers] of acts) {
        await computer[what](...numbers);
        await computer.expectNothingMixed();
      }
      course.isDown = false;
      for (const _ of STUDENTS) {
        await computer.changeStudent(false);
        await computer.expectAllKept();
        await computer.expectNothingMixed();
      }
      expect(computer.errors).toEqual([]);
      await computer.context.close();
    });
    await fc.assert(property, { seed: 27, numRuns: RUNS, endOnFailure: true });
  });
