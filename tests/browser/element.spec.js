import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, SCRIPT, test } from "./host.js";
import { CASES, DIST, fragment, Scope } from "./site.js";

const FIGURE_1 = `algorithm="dynamic" a="abbbbca" b="acaaaaa" costs='{"insert":5,"substitute":5}'`;
/** Large enough to be stepped in a Worker. */
const LARGE = { a: "abc".repeat(300), b: "abd".repeat(300) };

test("attributes, properties, methods and the event work from a file", async ({ host, page }) => {
  await host(`${SCRIPT}<edit-scope ${FIGURE_1} step="12"></edit-scope>`);
  const seen = await page.locator("edit-scope").evaluate(async (element) => {
    await element.ready;
    const steps = [element.step];
    document.addEventListener("editscope-step", ({ detail }) => steps.push(detail.step));
    element.next();
    element.previous();
    element.step = 1e6;
    element.next();
    element.setAttribute("step", "40");
    await element.ready;
    const { length, scenario } = element;
    element.setAttribute("ignore-case", "");
    element.setAttribute("a", "ACAAAAA");
    await element.ready;
    return { steps, length, scenario };
  });
  expect(seen).toMatchObject({
    steps: [12, 13, 12, 381, 40],
    length: 382,
    scenario: { v: 1, a: "abbbbca", step: 40 },
  });
  await expect(new Scope(page).headline).toContainText("Distance 0 before");
});

test("a wrong attribute is named, and mending it opens the rest", async ({ host, page }) => {
  await host(`${SCRIPT}<edit-scope a="ab" b="b" costs="{insert:5}"></edit-scope>`);
  const scope = new Scope(page);
  await expect(scope.error).toContainText("costs: is not valid JSON");
  await scope.element.evaluate((element) => element.setAttribute("costs", '{"delete":5}'));
  await expect(scope.headline).toContainText("Distance 5 before");
  expect(await scope.get("error")).toBeNull();
});

test("panels, controls, theme, a range, a step size and autoplay are obeyed", async ({
  host,
  page,
}) => {
  await host(
    `${SCRIPT}<edit-scope panels="Ch caption" controls="none" theme="dark" from="14" to="240" by="column" speed="20" autoplay></edit-scope>`,
  );
  const scope = new Scope(page);
  await expect(scope.caption).toContainText("Column 4 is finished");
  await expect(scope.element.locator("[data-panel]")).toHaveCount(1);
  await expect(scope.element.getByRole("button")).toHaveCount(0);
  await expect(scope.element.locator(".frame")).toHaveCSS("background-color", "rgb(23, 24, 28)");
  const steps = await scope.element.evaluate((element) =>
    [1, 2, 3, 4].map(() => element.previous() ?? element.step),
  );
  expect(steps).toEqual([176, 108, 14, 14]);
});

test("elements share one engine, keep their own state, and take keys only with the focus", async ({
  host,
  page,
}) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    window.engines = 0;
    WebAssembly.instantiate = async (...args) => {
      const result = await instantiate(...args);
      window.engines += Number("distance" in result.instance.exports);
      return result;
    };
  });
  await host(`${SCRIPT}${SCRIPT}${'<edit-scope style="height:300px"></edit-scope>'.repeat(3)}`);
  const scopes = [0, 1, 2].map((k) => new Scope(page, page.locator("edit-scope").nth(k)));
  await scopes[2].ready();
  await page.keyboard.press("ArrowRight");
  await scopes[1].headline.click();
  await page.keyboard.press("ArrowRight");
  expect(await Promise.all(scopes.map((scope) => scope.get("step")))).toEqual([0, 1, 0]);
  expect(await page.evaluate(() => [engines, location.hash, document.styleSheets.length])).toEqual([
    1,
    "",
    0,
  ]);
});

test("a removed element ends its Worker, and comes back at its step", async ({ host, page }) => {
  await host(`${SCRIPT}<edit-scope a="${LARGE.a}" b="${LARGE.b}" step="2000"></edit-scope>`);
  const scope = new Scope(page);
  await scope.ready();
  expect(page.workers()).toHaveLength(1);
  const element = await scope.element.elementHandle();
  await element.evaluate((element) => element.remove());
  await expect.poll(() => page.workers().length).toBe(0);
  await element.evaluate((element) => document.body.append(element));
  await scope.ready();
  await scope.button("Next step").click();
  await expect(scope.element).toContainText("step 2,001 of");
});

test("a host's styles do not reach in, and the figure fits its box", async ({ host, page }) => {
  const hostile =
    "<style>*{font:italic 40px/3 monospace;color:red;letter-spacing:9px;text-transform:uppercase;direction:rtl}td,button{display:none}</style>";
  const pictures = [];
  for (const style of ["", hostile]) {
    await host(
      `${style}${SCRIPT}<edit-scope step="155" style="position:fixed;left:0;top:0;width:900px;height:480px"></edit-scope>`,
    );
    await new Scope(page).ready();
    pictures.push(await page.locator("edit-scope").screenshot({ animations: "disabled" }));
  }
  expect(pictures[0].equals(pictures[1])).toBe(true);
  const outside = await page
    .locator(".panel, .table, .code li, .controls")
    .evaluateAll((parts) =>
      parts
        .map((part) => part.getBoundingClientRect())
        .filter(({ right, bottom }) => right > 900 || bottom > 480),
    );
  expect(outside).toEqual([]);
});

test("pointing at a heat map stays accurate under CSS scaling", async ({ host, page }) => {
  for (const scaling of ["", "transform:scale(0.6)", "zoom:1.3"]) {
    await host(
      `${SCRIPT}<div style="${scaling}"><edit-scope a="${"a".repeat(59)}" b="${"b".repeat(59)}" panels="D caption" controls="none" style="width:800px;height:440px"></edit-scope></div>`,
    );
    const scope = new Scope(page);
    await scope.ready();
    // The table is square, and starts after margins of 44 and 24 in a canvas 760 wide.
    const { x, y, width, height } = await scope.panel("D").locator("canvas").boundingBox();
    const unit = width / 760;
    const side = (height - 26 * unit) / 60;
    await page.mouse.move(x + 44 * unit + 40.5 * side, y + 24 * unit + 50.5 * side);
    await expect(scope.caption).toContainText("D[50, 40] = 50");
  }
});

test("the single file and the script run in a sandboxed frame, Worker included", async ({
  host,
  page,
}) => {
  // A sandboxed frame may not load a second file from disk, so the script is written into it.
  const inner = `<meta charset="utf-8"><script>${readFileSync(join(DIST, "editscope.embed.js"))}</script><edit-scope a="${LARGE.a}" b="${LARGE.b}"></edit-scope>`;
  await host(
    `<iframe sandbox="allow-scripts" width="1200" height="600" src="editscope.html${fragment(LARGE)}"></iframe>`,
  );
  await expect(page.frameLocator("iframe").locator(".headline")).toContainText(
    "Distance 300 before",
  );
  await host(
    `<iframe sandbox="allow-scripts" width="1200" height="600" src="inner.html"></iframe>`,
    { "inner.html": inner },
  );
  await expect(page.frameLocator("iframe").locator(".headline")).toContainText(
    "Distance 300 before",
  );
});

test("the documented Content Security Policy is enough, and without it the figure says what it needs", async ({
  host,
  page,
}) => {
  const policy = (text) =>
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; ${text}">${SCRIPT}<edit-scope a="${LARGE.a}" b="${LARGE.b}"></edit-scope>`;
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  await host(policy("script-src file: 'wasm-unsafe-eval'; worker-src blob:"));
  await expect(new Scope(page).panel("DR").locator("canvas")).toBeVisible();
  expect(complaints).toEqual([]);
  await host(policy("script-src file: 'wasm-unsafe-eval'"));
  await expect(new Scope(page).error).toContainText("worker-src blob:");
  await host(policy("script-src file:"));
  await expect(new Scope(page).error).toContainText("wasm-unsafe-eval");
});

test("an iframe obeys validated messages from its parent", async ({ host, page }) => {
  await host(`<script>heard = []; onmessage = (event) => heard.push(event.data)</script>
    <iframe sandbox="allow-scripts" width="1000" height="520" src="editscope.html#embed=1&to=20"></iframe>`);
  await page.waitForFunction(() => heard.some((message) => message.editscope === "ready"));
  const ask = (message) =>
    page.evaluate(async (message) => {
      heard.length = 0;
      frames[0].postMessage(message, "*");
      const reply = () =>
        heard.find(({ editscope }) => editscope === "state" || editscope === "error");
      while (!reply()) await new Promise(requestAnimationFrame);
      return reply();
    }, message);
  expect(await ask({ editscope: "next" })).toEqual({ editscope: "state", step: 1, length: 382 });
  expect((await ask({ editscope: "seek", step: "3" })).message).toContain(
    "step: must be a whole number",
  );
  expect((await ask({ editscope: "nxt" })).message).toContain("did you mean “next”?");
  expect((await ask({ editscope: "load", scenario: { a: 5 } })).message).toBe(
    "a: must be a string, not 5",
  );
  expect(await ask({ editscope: "load", scenario: { a: "a", b: "a" } })).toMatchObject({
    step: 0,
    length: 4,
  });
  await expect(page.frameLocator("iframe").getByRole("navigation")).toHaveCount(0);
});

test("presenter mode fills the screen in large type, and obeys PageUp and PageDown", async ({
  host,
  page,
}) => {
  await host(`${SCRIPT}<edit-scope ${FIGURE_1} controls="all" style="width:800px"></edit-scope>`);
  const scope = new Scope(page);
  const typeSize = () =>
    scope.caption.evaluate((caption) => Number.parseFloat(getComputedStyle(caption).fontSize));
  await scope.ready();
  const before = await typeSize();
  await scope.button("Present full screen").click();
  await expect
    .poll(() => page.evaluate(() => document.fullscreenElement?.localName))
    .toBe("edit-scope");
  await expect.poll(typeSize).toBeGreaterThan(1.5 * before);
  for (const key of ["PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  expect(await scope.get("step")).toBe(1);
  expect(await scope.table("D")).toEqual(CASES.figure1.D);
  await page.keyboard.press("f");
  await expect(scope.field("A")).toBeVisible();
});
