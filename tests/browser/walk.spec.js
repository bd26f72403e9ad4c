/**
 * A seeded random walk over the real site. A model holds only what the reader has typed, and after
 * every move the fields, the figure and the address must agree with it and with each other.
 */
import { seeded } from "../../www/questions/random.js";
import { expect, Scope, test } from "./site.js";
import { dropFile, goTo, strings } from "./work.js";

const MOVES = 45;
const LABS = [
  "table",
  "two-column",
  "hirschberg",
  "lcs",
  "dynamic",
  "kim-park",
  "ukkonen",
  "eddc",
  "theorem-2",
];
const WORDS = ["kitten", "sitting", "DEED", "DREAD", "abab", "alogrthm", "añejo", "<b>&"];

class Walk {
  /** What the reader has made theirs. */
  own = {};
  /** Whether a cost field holds refused text. */
  isRefused = false;

  constructor(page, seed) {
    this.page = page;
    this.random = seeded(seed);
    this.scope = new Scope(page, page.locator("main > edit-scope"));
  }

  pick(list) {
    return list[this.random(list.length)];
  }

  get cost() {
    return this.scope.element.locator(".cost input[inputmode]").first();
  }

  async hasFields() {
    return this.scope.field("B").isVisible();
  }

  /** Moves that need the fields A and B. */
  edits = {
    type: async () => {
      const field = this.pick(["a", "b"]);
      this.own[field] = this.pick(WORDS);
      await this.scope.field(field.toUpperCase()).fill(this.own[field]);
    },
    cost: async () => {
      if (!(await this.cost.isVisible())) return;
      this.own.insert = 2 + this.random(3);
      this.isRefused = false;
      await this.cost.fill(String(this.own.insert));
    },
    badCost: async () => {
      if (!(await this.cost.isVisible())) return;
      this.isRefused = true;
      await this.cost.fill(this.pick(["-1", "x"]));
      await expect(this.scope.error.first()).toBeVisible();
    },
    file: async () => {
      this.own.a = this.pick(["GATTACA", "ACCA"]);
      const buffer = Buffer.from(`>one\n${this.own.a}\n`);
      const picker = this.scope.element.locator("[data-field=a] input[type=file]");
      await picker.setInputFiles({ name: "one.fa", mimeType: "text/plain", buffer });
      await expect(this.scope.element.locator(".notice")).toContainText("one");
    },
    badFile: async () => {
      await dropFile(this.scope, "broken.json", '{"v": 1, "a": ');
      await expect(this.scope.error.filter({ hasText: "broken.json" })).toBeVisible();
    },
    presetAndBack: async () => {
      const before = this.page.url();
      await this.scope.element.locator(".presets").selectOption("example");
      await this.scope.ready();
      this.isRefused = false;
      if (this.page.url() !== before) await this.page.goBack();
    },
    button: async () => {
      const remove = this.scope.element.locator(".tools button:enabled", {
        hasText: /Remove first|Quitar/,
      });
      const [, b] = await strings(this.scope);
      if (b.length < 2 || (await remove.count()) === 0) return;
      if (!(await remove.isVisible()))
        await this.scope.element.locator(".tools summary").first().click();
      await remove.click();
      this.own.b = b.slice(1);
      await this.scope.element.evaluate((element) => element.pause());
    },
  };

  /** Moves that can be made anywhere. Each leaves refused text behind. */
  journeys = {
    lab: () => goTo(this.page, this.pick(LABS)),
    labAndBack: async () => {
      const before = this.page.url();
      await goTo(this.page, this.pick(LABS));
      if (this.page.url() !== before) await this.page.goBack();
    },
    lesson: async () => {
      await this.page.locator("header nav select").selectOption({ index: 1 }, { force: true });
      await this.page.locator("article").waitFor();
      await goTo(this.page, this.pick(LABS));
    },
    story: async () => {
      await goTo(this.page, "dynamic");
      await this.page.keyboard.press("End");
    },
    reload: async () => {
      await this.page.reload();
      await this.scope.element.locator(".panels").waitFor();
    },
  };

  async move() {
    const kind = this.random(10);
    const group =
      kind < 6 && (await this.hasFields()) ? this.edits : kind < 9 ? this.journeys : undefined;
    if (!group) {
      await this.page
        .locator("header select")
        .last()
        .selectOption(this.pick(["en", "es"]));
      return "language";
    }
    const name = this.pick(Object.keys(group));
    if (group === this.journeys) this.isRefused = false;
    await group[name]();
    return name;
  }

  async check() {
    const { scope, page, own } = this;
    await scope.ready();
    if (!(await this.hasFields())) return;
    const [[a, b], scenario] = [await strings(scope), await scope.get("scenario")];
    expect([a, b]).toEqual([own.a ?? a, own.b ?? b]);
    expect(scenario.a).toBe(a);
    if (!scenario.edits) expect(scenario.b).toBe(b);
    const link = new URLSearchParams(new URL(page.url()).hash.slice(1));
    expect(["algorithm", "a", "b"].map((name) => link.get(name))).toEqual([
      scenario.algorithm,
      a,
      scenario.b,
    ]);
    expect(JSON.parse(link.get("costs")) ?? undefined).toEqual(scenario.costs);
    if (own.insert && (await this.cost.isVisible())) {
      expect(scenario.costs.insert).toBe(own.insert);
      if (!this.isRefused) expect(await this.cost.inputValue()).toBe(String(own.insert));
    }
    expect(await scope.element.locator(".inputs [aria-invalid=true]").count()).toBe(
      Number(this.isRefused),
    );
  }
}

for (const seed of [1, 2, 3]) {
  test(`walk ${seed} loses nothing`, async ({ page, address }) => {
    await page.goto(address);
    const walk = new Walk(page, seed);
    await goTo(page, "table");
    const made = [];
    while (made.length < MOVES) {
      made.push(await walk.move());
      await expect(() => walk.check(), made.join(" ")).toPass({ timeout: 10_000 });
    }
  });
}
