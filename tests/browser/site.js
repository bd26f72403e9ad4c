/** What the browser tests share: the built site on a loopback server, and ways to read it. */
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { test as base, expect } from "@playwright/test";
import sirv from "sirv";
import { ROOT } from "../../scripts/lib/shell.js";

export { expect };
export const DIST = join(ROOT, "dist");
export const CASES = JSON.parse(readFileSync(join(ROOT, "tests/fixtures/cases.json"), "utf8"));

/** The path of a file under EDITSCOPE_DATA. Without that folder, the test is skipped. */
export function dataFile(path) {
  test.skip(!process.env.EDITSCOPE_DATA, "EDITSCOPE_DATA is not set");
  return join(process.env.EDITSCOPE_DATA, path);
}

/** A link's fragment for a scenario and any view settings. */
export function fragment(fields) {
  const text = (value) => (typeof value === "object" ? JSON.stringify(value) : String(value));
  return `#${new URLSearchParams(Object.entries(fields).map(([name, value]) => [name, text(value)]))}`;
}

/** One <edit-scope>, as a user sees it. */
export class Scope {
  constructor(page, element = page.locator("edit-scope").first()) {
    this.page = page;
    this.element = element;
    this.caption = element.locator(".caption");
    this.headline = element.locator(".headline");
    this.error = element.getByRole("alert");
  }

  ready() {
    return this.element.evaluate((element) => element.ready);
  }

  /** A property of the element, such as `step` or `scenario`. */
  get(name) {
    return this.element.evaluate((element, name) => element[name], name);
  }

  async seek(step) {
    await this.element.evaluate((element, step) => {
      element.step = step;
      return element.ready;
    }, step);
  }

  panel(id) {
    return this.element.locator(`[data-panel="${id}"]`);
  }

  button(name) {
    return this.element.getByRole("button", { name, exact: true });
  }

  /** Opens one of the named places that hold controls. */
  unfold(name) {
    return this.element.locator("summary").getByText(name, { exact: true }).click();
  }

  field(name) {
    return this.element.getByLabel(name, { exact: true });
  }

  cell(table, i, j) {
    return this.element.locator(`td[data-cell="${i} ${j} ${table}"]`);
  }

  /** The numbers on screen in a panel's table, or in the second of its two. */
  table(id, which = 0) {
    return this.panel(id)
      .locator("tbody tr")
      .evaluateAll((rows, which) => {
        const value = (cell) =>
          cell.querySelectorAll(".value")[which].textContent.replace("−", "-");
        return rows.map((row) =>
          [...row.querySelectorAll("td")].map((cell) =>
            value(cell) === "" ? null : Number(value(cell)),
          ),
        );
      }, which);
  }

  /** Presses a button, and gives the name and bytes of the file that it saves. */
  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return { name: download.suggestedFilename(), buffer: readFileSync(await download.path()) };
  }
}

export const test = base.extend({
  /** The site's address. It is served under a sub-path, as it may be anywhere. */
  address: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const files = sirv(DIST, { dev: true });
      const server = createServer((request, response) => {
        if (!request.url.startsWith("/course/")) return response.writeHead(404).end();
        request.url = request.url.slice("/course".length);
        files(request, response);
      });
      await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
      await use(`http://127.0.0.1:${server.address().port}/course/`);
      server.closeAllConnections();
      server.close();
    },
    { scope: "worker" },
  ],

  /** Any uncaught error fails the test. */
  page: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },

  /** Opens the site on a scenario, or on a fragment as it is. */
  open: async ({ page, address }, use) => {
    await use(async (link = {}) => {
      await page.goto("about:blank");
      await page.goto(address + (typeof link === "string" ? link : fragment({ v: 1, ...link })));
      const scope = new Scope(page);
      await scope.element
        .locator(".panels, .error, .result, .work, .desk, .problem")
        .first()
        .waitFor({ state: "attached" });
      await scope.ready();
      return scope;
    });
  },
});
