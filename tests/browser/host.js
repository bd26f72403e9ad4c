/** Pages of a lecturer's own, opened from files, with the built scripts beside them. */
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base, DIST, expect } from "./site.js";

export { expect };
export const SCRIPT = '<script src="editscope.embed.js"></script>';

export const test = base.extend({
  /** Opens some HTML from a file. The test fails if anything is then asked of the network. */
  host: async ({ page }, use, info) => {
    const folder = info.outputPath("host");
    mkdirSync(folder, { recursive: true });
    for (const name of ["editscope.embed.js", "editscope.html"])
      cpSync(join(DIST, name), join(folder, name));
    const requests = [];
    await use(async (html, others = {}) => {
      for (const [name, text] of Object.entries(others)) writeFileSync(join(folder, name), text);
      writeFileSync(
        join(folder, "page.html"),
        /^<!doctype/.test(html) ? html : `<!doctype html><meta charset="utf-8">${html}`,
      );
      page.on(
        "request",
        (request) => /^(file|blob|data):/.test(request.url()) || requests.push(request.url()),
      );
      await page.goto(pathToFileURL(join(folder, "page.html")).href);
    });
    expect(requests).toEqual([]);
  },
});
