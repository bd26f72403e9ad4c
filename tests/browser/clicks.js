/**
 * What a clicker shows of each lab's slide, and the links that the front door gives to the labs.
 *
 *     node tests/browser/clicks.js path/to/dist > tests/fixtures/v1/clicks-COMMIT.json
 *
 * records a release. stored.spec.js holds every later build to it.
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { CHROMIUM_FLAGS, findTestChromium } from "../../scripts/lib/setup.js";

/** Opens a link's figure as an element with these settings, and gives the step after each click. */
export const clicksOf = (page, link, settings) =>
  page.evaluate(
    async ([link, settings]) => {
      const element = document.createElement("edit-scope");
      for (const [name, value] of [...new URLSearchParams(link.slice(1)), ...settings])
        element.setAttribute(name, value);
      await document.body.appendChild(element).ready;
      const steps = [element.error ?? element.step];
      for (let still = 0; still < 6; still = steps.at(-1) === steps.at(-2) ? still + 1 : 0) {
        element.next();
        steps.push(element.step);
      }
      element.remove();
      return steps.slice(0, -6).join(" ");
    },
    [link, settings],
  );

export const SLIDE = [["preset", "slide"]];
export const bare = (link) => `#algorithm=${new URLSearchParams(link.slice(1)).get("algorithm")}`;

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const browser = await chromium.launch({
    executablePath: findTestChromium(),
    args: CHROMIUM_FLAGS,
  });
  const page = await browser.newPage();
  await page.goto(pathToFileURL(join(process.argv[2], "index.html")).href);
  await page.waitForSelector(".gallery a");
  const links = await page.$$eval(".gallery a", (all) => all.map((a) => a.getAttribute("href")));
  const lines = [];
  for (const link of links) {
    const clicks = await clicksOf(page, link, []);
    lines.push(JSON.stringify({ link, clicks, slide: await clicksOf(page, bare(link), SLIDE) }));
  }
  console.log(`[\n${lines.join(",\n")}\n]`);
  await browser.close();
}
