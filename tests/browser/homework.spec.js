/** A student does a homework: alone, in a SPLICE host, and in a SCORM runtime. An instructor sets one. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { align, init, trace } from "../../dist/editscope.js";
import { ROOT } from "../../scripts/lib/shell.js";
import { violations } from "./axe.js";
import { Cloze } from "./cloze.js";
import { expect, fragment, test } from "./site.js";
import { wordsIn } from "./strays.js";

await init();

const cell = (root, at) => root.locator(`[data-at="${at}"]`);
const button = (root, name) => root.getByRole("button", { name, exact: true });
const typed = (root) =>
  root.locator(".cells input").evaluateAll((all) => all.map(({ value }) => value));

/** The table and a best path for the strings on show, from the API. */
async function solve(root, scenario = {}) {
  const [, a, b] = /“(.*?)”.*?“(.*?)”/.exec(await root.locator(".givens").textContent());
  const own = { algorithm: "table", ...scenario, a, b };
  const rows = trace({ ...own, step: 1e6 }).table("D");
  return {
    a,
    b,
    cells: rows.flat().map(String),
    moves: align(own)
      .operations.map(({ op }) => op)
      .reverse(),
  };
}

async function typeCells(page, cells) {
  for (const text of cells) {
    await page.keyboard.type(text);
    await page.keyboard.press("Tab");
  }
}

/** Presses Tab until the control has the focus. */
async function tabTo(page, control) {
  for (let presses = 0; presses < 60; presses++) {
    if (await control.evaluate((node) => node.matches(":focus"))) return;
    await page.keyboard.press("Tab");
  }
  throw new Error("Tab does not reach it");
}

/** The whole homework by keyboard alone, with a reload after ten cells. */
async function doByKeyboard(page, root, scenario, saved) {
  const { a, b, cells, moves } = await solve(root, scenario);
  await tabTo(page, cell(root, 0));
  await typeCells(page, cells.slice(0, 10));
  await page.keyboard.press("Control+Enter");
  await saved(0.8 * (10 / cells.length));
  await page.reload();
  await expect.poll(() => typed(root)).toEqual(cells.map((text, at) => (at < 10 ? text : "")));
  await tabTo(page, cell(root, 10));
  await typeCells(page, cells.slice(10));
  await tabTo(page, button(root, "Go on to the path"));
  await page.keyboard.press("Enter");
  await page.keyboard.press("Space");
  for (const op of moves) {
    if (op !== "insert") await page.keyboard.press("ArrowUp");
    if (op !== "delete") await page.keyboard.press("ArrowLeft");
    await page.keyboard.press("Space");
  }
  await page.keyboard.press("Escape");
  await page.keyboard.press("Enter");
  await expect(root.locator(".score")).toHaveText("Mark: 100%");
  await saved(1);
  return { a, b };
}

/** Serves pages of the test's own beside the site. */
const serve = (page, address, files) =>
  page.route(`${address}host/*`, (route) =>
    route.fulfill({
      contentType: "text/html",
      body: files[route.request().url().split("/").at(-1)],
    }),
  );

/** A host that keeps the state as JSON, as Runestone does. With `isSlow` it answers only when `answer` is called. */
const spliceHost = (source, isSlow = false) => `<!doctype html><script>
  window.heard = [];
  addEventListener("message", ({ source, data }) => {
    if (!data.subject) return;
    heard.push(data);
    if (data.subject === "SPLICE.reportScoreAndState") sessionStorage.state = JSON.stringify(data.state);
    if (data.subject === "SPLICE.getState") window.answer = (state = JSON.parse(sessionStorage.state ?? null), message_id = data.message_id) =>
      source.postMessage({ subject: "SPLICE.getState.response", message_id, state, user_id: "u1" }, "*");
    if (data.subject === "SPLICE.getState" && ${!isSlow}) answer();
  });
</script><iframe src="${source}" sandbox="allow-scripts" width="960" height="640"></iframe>`;

/** The last report. */
const lastHeard = (page) => page.evaluate(() => window.heard.findLast(({ state }) => state) ?? {});

test("a whole homework by keyboard, in a SPLICE host, with a reload", async ({ page, address }) => {
  const costs = { insert: 2 };
  const link = fragment({ algorithm: "table", costs, homework: "each", lengths: "4 4", embed: 1 });
  await serve(page, address, { "splice.html": spliceHost(address + link) });
  await page.goto(`${address}host/splice.html`);
  const root = page.frameLocator("iframe");
  await doByKeyboard(page, root, { costs }, (score) =>
    expect.poll(async () => (await lastHeard(page)).score).toBeCloseTo(score, 3),
  );
  const heard = await page.evaluate(() => window.heard);
  expect(heard.filter(({ state }) => state)).toHaveLength(1);
  expect(new Set(heard.map(({ message_id }) => message_id)).size).toBe(heard.length);
  await page.reload();
  await expect(root.locator(".score")).toHaveText("Mark: 100%");
});

test("a host may answer late, with a faulty state, or not at all", async ({ page, address }) => {
  const link = (homework) => address + fragment({ algorithm: "table", homework, embed: 1 });
  await serve(page, address, {
    "given.html": spliceHost(link("given"), true),
    "each.html": spliceHost(link("each"), true),
  });
  const root = page.frameLocator("iframe");
  await page.goto(`${address}host/each.html`);
  await expect(cell(root, 0)).toBeVisible();

  await page.goto(`${address}host/given.html`);
  await cell(root, 0).fill("0");
  await button(root, "Check").click();
  await expect.poll(async () => (await lastHeard(page)).score).toBeGreaterThan(0);
  const { state } = await lastHeard(page);
  await page.reload();
  await cell(root, 1).fill("1");
  await page.evaluate((state) => {
    window.answer({ ...state, cells: `9${state.cells}` }, "another request");
    window.answer({ ...state, score: 1, checks: "many" });
  }, state);
  await expect.poll(async () => (await lastHeard(page)).state?.cells).toMatch(/^0;1;;/);
  expect(await lastHeard(page)).toMatchObject({ score: 0.0533, state: { checks: 0 } });

  for (const faulty of ["{", { ...state, cells: "<b>" }, { ...state, task: 1 }]) {
    await page.reload();
    await cell(root, 2).fill("2");
    await page.evaluate((state) => window.answer(state), faulty);
    await expect.poll(async () => (await lastHeard(page)).state?.cells).toMatch(/^;;2;/);
  }
});

async function shareHomework(page, open, scenario) {
  const scope = await open(scenario);
  await button(page, "Share").click();
  const dialog = page.locator("dialog");
  await button(dialog.locator(".kinds"), "Homework").click();
  return { dialog, save: async (name) => (await scope.download(button(dialog, name))).buffer };
}

test("a whole homework by keyboard, as a SCORM package in scorm-again, with a reload", async ({
  page,
  open,
  address,
}) => {
  const { dialog, save } = await shareHomework(page, open, { algorithm: "table" });
  await dialog.getByLabel("Length of A").fill("4");
  const zipped = Object.entries(unzipSync(await save("SCORM package")));
  const files = Object.fromEntries(zipped.map(([name, bytes]) => [name, strFromU8(bytes)]));
  const manifest = await page.evaluate((xml) => {
    const root = new DOMParser().parseFromString(xml, "text/xml");
    const resource = root.querySelector(
      `resource[identifier=${root.querySelector("item").getAttribute("identifierref")}]`,
    );
    return {
      version: root.querySelector("schemaversion").textContent,
      type: resource.getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype"),
      start: resource.getAttribute("href"),
      files: [...resource.children].map((file) => file.getAttribute("href")),
    };
  }, files["imsmanifest.xml"]);
  expect(manifest).toEqual({
    version: "1.2",
    type: "sco",
    start: "index.html",
    files: Object.keys(files).slice(1),
  });

  // It keeps only what is committed, as a server does, and notes each call that the runtime refuses.
  const runtime = readFileSync(join(ROOT, "node_modules/scorm-again/dist/scorm12.min.js"), "utf8");
  const system = `<!doctype html><meta charset="utf-8"><script>${runtime}</script><script>
    const { student = "s1", saved = "{}", mastery = "" } = sessionStorage;
    const { core: { lesson_status = "not attempted", score } = {}, suspend_data = "" } = JSON.parse(saved);
    window.API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON({ core: { student_id: student, lesson_status, score }, suspend_data, student_data: { mastery_score: mastery } }, "cmi");
    for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
      const call = API[name].bind(API);
      API[name] = (...args) => {
        const result = call(...args);
        if (API.LMSGetLastError() !== "0") sessionStorage.refused = [name, ...args];
        if (name === "LMSCommit") sessionStorage.saved = JSON.stringify(API.renderCMIToJSONObject().cmi);
        if (name === "LMSFinish") sessionStorage.finished = true;
        return result;
      };
    }
  </script><iframe src="index.html" width="1000" height="660"></iframe>`;
  await serve(page, address, { ...files, "system.html": system, "away.html": "" });
  await page.goto(`${address}host/system.html`);
  const root = page.frameLocator("iframe").frameLocator("iframe");
  const core = () => page.evaluate(() => window.API.renderCMIToJSONObject().cmi.core);
  const statuses = [];
  const first = await doByKeyboard(page, root, {}, async (score) => {
    await expect.poll(async () => Number((await core()).score.raw)).toBeCloseTo(100 * score, 1);
    await expect
      .poll(async () => (await core()).lesson_status)
      .toBe(score < 1 ? "incomplete" : "completed");
    statuses.push((await core()).exit);
  });
  expect([first.a.length, statuses]).toEqual([4, ["suspend", "suspend"]]);

  await page.goto(`${address}host/away.html`);
  const kept = await page.evaluate(() => ({ ...sessionStorage }));
  expect([kept.refused, kept.finished]).toEqual([undefined, "true"]);
  expect(JSON.parse(kept.saved).core).toMatchObject({
    lesson_status: "completed",
    score: { raw: "100" },
  });

  // The next student at this computer has other strings, an empty table, and a pass mark.
  await page.evaluate(() =>
    Object.assign(sessionStorage, { student: "s2", saved: "{}", mastery: "70" }),
  );
  await page.goto(`${address}host/system.html`);
  const second = await solve(root);
  expect(second.a + second.b).not.toBe(first.a + first.b);
  expect((await typed(root)).join("")).toBe("");
  await pasteTable(root, second.cells.join(" ").replace(/(\S+ ){5}/g, "$&\n"));
  await button(root, "Go on to the path").click();
  await cell(root, 0).click();
  await button(root, "Check").click();
  await expect.poll(core).toMatchObject({ lesson_status: "passed", score: { raw: "80" } });

  await page.goto(`${address}host/index.html`);
  await expect(page.getByRole("alert")).toContainText("not recording");
  await expect(cell(page.frameLocator("iframe"), 0)).toBeVisible();
});

async function pasteTable(root, text) {
  await root.locator(".side > .line button").nth(2).click();
  await root.locator(".box textarea").fill(text);
  await root.locator(".box button").first().click();
}

const ZEROS = "[[0 0 0]\n [0 1 0]\n [0 0 1]]";

test("pasted output is diagnosed, bad text is kept, and work survives a reload until it is cleared", async ({
  page,
  open,
}) => {
  await open({ algorithm: "table", a: "ab", b: "ba" });
  await button(page, "Homework").click();
  await expect(cell(page, 0)).toBeFocused();
  await expect(page.locator(".panels")).toHaveCount(0);
  const paste = (text) =>
    cell(page, 0).evaluate((input, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      input.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    }, text);
  await paste("0 1 2\n1 <b> 1\n2 1 2");
  await expect(page.getByRole("alert")).toHaveText("Line 2 has “<b>”, which is not a number.");
  await expect(page.locator(".box textarea")).toHaveValue("0 1 2\n1 <b> 1\n2 1 2");
  await paste(ZEROS);
  await button(page, "Check").click();
  await expect(page.locator(".is-slip")).toContainText("borders with zeros");
  await expect(page.locator("td.first input")).toHaveAttribute("data-at", "1");
  await expect(page.locator("td.follows")).toHaveCount(3);
  await page.reload();
  await expect(page.locator(".is-slip")).toBeVisible();
  await button(page, "Clear").click();
  await button(page, "Undo").click();
  expect((await typed(page)).join("")).toBe("000010001");
  await button(page, "Clear").click();
  await page.reload();
  await expect(cell(page, 0)).toHaveValue("");
  await button(page, "Back to the lab").click();
  await expect(page.locator(".panels")).toBeVisible();
  await expect(page).not.toHaveURL(/homework/);
});

test("the table follows the notation, and so do the keys", async ({ page, open }) => {
  const notation = { rows: "b", origin: "bottom-left", name: "OPT", empty: "#" };
  await open({ algorithm: "table", a: "ab", b: "xyz", homework: "given", notation });
  await expect(page.locator(".cells th bdi")).toHaveText(["#", "a", "b", "z", "y", "x", "#"]);
  await cell(page, 0).focus();
  for (const key of ["ArrowUp", "ArrowUp", "ArrowRight", "Enter", "7", "Control+Enter"])
    await page.keyboard.press(key);
  await expect(page.getByLabel("OPT[1, 1], row x, column a")).toHaveValue("7");
  await expect(page.locator(".mistake li").nth(1)).toContainText("→ delete “a”");
});

test("the element grows to hold a homework, and works where storage is forbidden", async ({
  page,
  address,
}) => {
  const forbid =
    'Object.defineProperty(window, "localStorage", { get() { throw new Error("forbidden"); } })';
  const element = '<edit-scope algorithm="lcs" homework="4" lengths="12 5"></edit-scope>';
  await serve(page, address, {
    "own.html": `<script>${forbid}</script><script src="../editscope.embed.js"></script>${element}`,
  });
  await page.goto(`${address}host/own.html`);
  await cell(page, 0).fill("0");
  await button(page, "Check").click();
  await expect(page.getByText("Cells right: 1 of 78.")).toBeVisible();
  await expect(page.getByText("a reload will lose it")).toBeVisible();
  expect(
    await page.locator(".frame").evaluate((frame) => frame.scrollHeight - frame.clientHeight),
  ).toBe(0);
  await page.locator("edit-scope").evaluate((element) => element.removeAttribute("homework"));
  await expect(page.locator(".panels")).toBeVisible();
});

test("a faulty setting is refused by name", async ({ open }) => {
  for (const [link, message] of [
    [{ algorithm: "table", homework: "mine" }, /^homework: must be “given”/],
    [{ algorithm: "table", homework: 1, lengths: "5 17" }, /^lengths: must be two/],
    [{ algorithm: "eddc", homework: 1 }, /^homework: eddc has none/],
  ])
    expect(await (await open(link)).get("error")).toMatch(message);
});

test("Moodle questions and worksheets come in versions, and users' strings stay text", async ({
  page,
  open,
}) => {
  const words = ["{1:SA:=x}", "<b>&amp;", "]]>", "{#1}", "\\($$"];
  const scenario = {
    algorithm: "table",
    a: words.join(" "),
    b: "x\u0001",
    units: "word",
    costs: { insert: 0.5 },
  };
  const { dialog, save } = await shareHomework(page, open, scenario);
  await dialog.getByLabel("Versions").fill("3");
  await dialog.getByLabel("Seed", { exact: true }).fill("5");
  const read = (xml) =>
    page.evaluate((xml) => {
      const quiz = new DOMParser().parseFromString(xml, "text/xml");
      return [...quiz.querySelectorAll("quiz > question[type=cloze]")].map((question) => {
        const html = question.querySelector("questiontext[format=html] > text").textContent;
        const givens = new DOMParser()
          .parseFromString(html, "text/html")
          .querySelector("p").textContent;
        return { name: question.querySelector("name > text").textContent, html, givens };
      });
    }, String(xml));
  const questions = await read(await save("Moodle questions"));
  expect(questions.map(({ name }) => name)).toEqual(
    [5, 6, 7].map((seed) => `The table, version ${seed}`),
  );
  for (const word of words) expect(questions.map(({ givens }) => givens).join()).toContain(word);
  const tables = questions.map(({ html, givens }) => {
    const [, a, b] = /“(.*?)”.*?“(.*?)”/.exec(givens);
    const values = trace({ ...scenario, a, b, step: 1e6 })
      .table("D")
      .flat();
    const cloze = new Cloze(html);
    expect(cloze.grade(values.map(String))).toBe(1);
    expect(cloze.texts.join("").replace(/<style>.*<\/style>/s, "")).not.toMatch(/[{}\\$]/);
    return values.map(String);
  });
  const sheets = String(await save("Worksheets with keys"));

  const lists = await shareHomework(page, open, {
    algorithm: "ukkonen",
    a: "kitten",
    b: "sitting",
  });
  await lists.dialog.getByLabel("Strings", { exact: true }).selectOption("given");
  const [{ html }, ...others] = await read(await lists.save("Moodle questions"));
  const points = ["(0, 2)", "(2, 0)", "(4, 5)", "(5, 4)", "(6, 6)"];
  expect([others, new Cloze(html).grade([points])]).toEqual([[], 1]);

  await page.setContent(sheets);
  const shown = await page
    .locator("section")
    .evaluateAll((sections) =>
      sections.map((section) =>
        [...section.querySelectorAll("tr + tr td")].map((td) => td.textContent),
      ),
    );
  expect(shown).toEqual([...tables.map((values) => values.map(() => "")), ...tables]);
});

test("axe finds nothing in a homework, and no word bypasses the catalogue", async ({
  page,
  open,
}) => {
  const look = async () => {
    const found = await page.locator(".homework").evaluate(wordsIn);
    expect(found.filter(([word]) => !/^([ab]+|BLOSUM)$/.test(word))).toEqual([]);
    expect(await violations(page)).toEqual([]);
  };
  const shared = { a: "ab", b: "ba", homework: "given", lang: "en-XA" };
  await open({ ...shared, algorithm: "table" });
  await pasteTable(page, "1 2 3 4");
  await look();
  await pasteTable(page, ZEROS);
  await look();
  await page.locator(".steps button").last().click();
  for (const at of [8, 1]) await cell(page, at).click();
  await page.locator(".check").click();
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveClass(colorScheme);
    await look();
  }
  await open({
    ...shared,
    algorithm: "smith-waterman",
    scores: { matrix: "BLOSUM62", gapExtend: 0 },
  });
  await look();
  for (const algorithm of ["dynamic", "dominance"]) {
    await open({ ...shared, algorithm, homework: 1, lengths: "6 6" });
    await cell(page, 13).click();
    await page.locator(".check").click();
    await look();
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a homework is done by touch, and the largest stays within the page", async ({
    page,
    open,
  }) => {
    await open({ algorithm: "table", a: "ab", b: "ba" });
    await button(page, "Homework").tap();
    for (const [at, text] of [..."012111212"].entries()) {
      await cell(page, at).tap();
      await page.keyboard.insertText(text);
    }
    await button(page, "Go on to the path").tap();
    for (const at of [0, 1, 5, 8]) await cell(page, at).tap();
    await button(page, "Check").tap();
    await expect(page.getByText("Mark: 100%")).toBeInViewport();
    await open({ algorithm: "table", homework: 1, lengths: "16 16" });
    await cell(page, 288).tap();
    await expect(cell(page, 288)).toBeInViewport();
    expect((await cell(page, 288).boundingBox()).width).toBeGreaterThanOrEqual(24);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test("a wide table keeps its rows' letters in view, and clear of the cell that is typed in", async ({
    page,
    open,
  }) => {
    await open({ algorithm: "table", homework: 1, lengths: "12 16" });
    const letter = page.locator('.cells th[scope="row"]').nth(1);
    await cell(page, 33).tap();
    await expect(letter).toBeInViewport({ ratio: 1 });
    for (let at = 32; at >= 17; at--) {
      await page.keyboard.press("ArrowLeft");
      const [heading, own] = [await letter.boundingBox(), await cell(page, at).boundingBox()];
      expect(own.x).toBeGreaterThanOrEqual(heading.x + heading.width);
    }
  });
});
