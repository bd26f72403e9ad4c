/**
 * Takes a picture of the built site in Chromium.
 *
 *     node scripts/screenshot.js out.png '#v=1&algorithm=dynamic&step=144' [--dark] [--size 390x844] [--scale 2]
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { CHROMIUM_FLAGS, findChromium } from "./lib/setup.js";
import { ROOT } from "./lib/shell.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dark: { type: "boolean" },
    size: { type: "string", default: "1280x720" },
    scale: { type: "string", default: "1" },
  },
});
const [width, height] = values.size.split("x").map(Number);
const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
// Any number of pairs of a file and a fragment may follow.
for (let k = 0; k < positionals.length; k += 2) {
  const page = await browser.newPage({
    viewport: { width, height },
    deviceScaleFactor: Number(values.scale),
    colorScheme: values.dark ? "dark" : "light",
  });
  page.on("pageerror", (error) => console.error(error.message));
  await page.goto(pathToFileURL(join(ROOT, "dist", "index.html")) + (positionals[k + 1] ?? ""));
  await page.evaluate(() => Reflect.get(document.querySelector("edit-scope") ?? {}, "ready"));
  await page.waitForTimeout(700);
  await page.screenshot({ path: positionals[k], fullPage: true });
  await page.close();
}
await browser.close();
