/** Older browsers, as Chromium without what they lack. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { plainMessage } from "../../scripts/lib/languages.js";
import { run } from "../../scripts/lib/shell.js";
import { expect, SCRIPT, test } from "./host.js";
import { DIST } from "./site.js";

const notice = (language) => plainMessage(language, "figure.ftl", "unsupported-browser");

const LACKS = {
  WebAssembly: "delete window.WebAssembly",
  SIMD: "WebAssembly.validate = () => false",
  DecompressionStream: "delete window.DecompressionStream",
  adoptedStyleSheets: "delete Document.prototype.adoptedStyleSheets",
  toSorted: "delete Array.prototype.toSorted",
};

for (const [name, script] of Object.entries(LACKS))
  test(`without ${name}, the site says which browsers it needs`, async ({ page, address }) => {
    await page.addInitScript(script);
    await page.goto(address);
    await expect(page.getByRole("alert")).toHaveText([notice("en")]);
  });

test("the single file says so in its link's language", async ({ page, address }) => {
  await page.addInitScript(LACKS.SIMD);
  await page.goto(`${address}editscope.html#homework=each&lang=zh-Hans`);
  await expect(page.getByRole("alert")).toHaveText([notice("zh-Hans")]);
});

test("each figure says so in its own language, wherever the script is", async ({ page, host }) => {
  await page.addInitScript(LACKS.SIMD);
  await host(`<edit-scope></edit-scope>${SCRIPT}<div lang="es-MX"><edit-scope></edit-scope></div>`);
  await expect(page.getByRole("alert")).toHaveText([notice("en"), notice("es")]);
});

test("an exported homework says so where its script cannot be parsed", async ({ page }, info) => {
  const file = info.outputPath("homework.html");
  const link = "#algorithm=table&a=cart&b=chat&homework=given";
  run(process.execPath, [join(DIST, "cli.js"), "export", link, "--out", file]);
  await page.addInitScript(`${LACKS.SIMD}; delete window.customElements`);
  writeFileSync(file, readFileSync(file, "utf8").replace(/<script data-page>.*<\/script>/s, ""));

  await page.goto(pathToFileURL(file).href);
  await expect(page.getByRole("alert")).toHaveText([notice("en")]);
});

test("without a segmenter, as in Firefox 115, the site draws and writes a PDF", async ({
  page,
  open,
}) => {
  await page.addInitScript("delete Intl.Segmenter");
  const scope = await open({ algorithm: "table", a: "ab", b: "b" });
  await page.getByRole("button", { name: "Share" }).click();
  const button = (name) => page.getByRole("dialog").getByRole("button", { name, exact: true });
  await button("Slides").click();
  const { buffer } = await scope.download(button("PDF"));
  expect(buffer.toString("latin1", 0, 5)).toBe("%PDF-");
});
