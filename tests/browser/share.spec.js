import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "./host.js";
import { DIST, Scope } from "./site.js";
import { saying } from "./wording.js";

const NASTY = { a: `</script>"'&`, b: "<b>\\{x}\n=", step: 30 };

async function share(page, form) {
  const dialog = page.getByRole("dialog", { name: "Share" });
  if (!(await dialog.isVisible())) await page.getByRole("button", { name: "Share" }).click();
  await dialog.getByRole("button", { name: form, exact: true }).click();
  return Object.assign(dialog, {
    button: (name) => dialog.getByRole("button", { name, exact: true }),
  });
}

/** The settings in the link that Share gives. */
async function linked(page) {
  const link = await (await share(page, "Link"))
    .getByRole("textbox", { name: "Link" })
    .inputValue();
  return Object.fromEntries(new URLSearchParams(link.split("#")[1]));
}

/** Adds a stop for each step and caption, and then types them in key by key. */
async function typeStops(dialog, stops) {
  for (const _ of stops) await dialog.button("Add a stop").click();
  for (const [k, [step, caption]] of stops.entries()) {
    await dialog.getByLabel(`Step of stop ${k + 1}`).clear();
    await dialog.getByLabel(`Step of stop ${k + 1}`).pressSequentially(String(step));
    await dialog.getByLabel(`Caption of stop ${k + 1}`).fill(caption);
  }
}

const pagesOf = ({ buffer }) => buffer.toString("latin1").match(/\/Type \/Page\b/g).length;

/** Algorithm 1, with the settings that the menu gives it. */
const STORY = {
  act: 1,
  by: "cell",
  panels: "DR Ch figure2 counter remark headline legend caption",
};

test("the link, the iframe, the element and the file all open the view that was set up", async ({
  open,
  host,
  page,
  address,
  browser,
}) => {
  const scope = await open(NASTY);
  const scenario = await scope.get("scenario");
  const dialog = await share(page, "Element");
  await dialog.getByLabel("code", { exact: true }).uncheck();
  await dialog.getByLabel("Theme").selectOption("dark");
  await dialog.getByLabel("From step").fill("20");
  const preview = new Scope(page, dialog.locator("edit-scope"));
  await expect(preview.panel("DR")).toBeVisible();
  await expect(preview.panel("code")).toHaveCount(0);

  const texts = {};
  for (const form of ["Link", "Iframe", "Element"])
    texts[form] = await (await share(page, form)).getByRole("textbox", { name: form }).inputValue();
  const { buffer } = await scope.download(
    (await share(page, "HTML file")).button("Download this view"),
  );

  const check = async (element) => {
    await expect(element.locator('[data-panel="DR"]')).toBeVisible();
    await expect(element.locator('[data-panel="code"]')).toHaveCount(0);
    await expect(element.locator(".frame")).toHaveClass(/dark/);
    await expect(element.getByLabel("Step", { exact: true })).toHaveAttribute("min", "20");
    expect(await element.evaluate((element) => element.scenario)).toEqual(scenario);
  };
  const other = await browser.newPage();
  expect(texts.Link.startsWith(address)).toBe(true);
  await other.goto(texts.Link);
  await check(other.locator("edit-scope"));
  await other.goto(`${address}LICENSES.txt`);
  await other.setContent(texts.Iframe);
  await check(other.frameLocator("iframe").locator("edit-scope"));
  await other.close();
  for (const html of [texts.Element, buffer.toString()]) {
    await host(html);
    await check(page.locator("edit-scope"));
  }
});

test("a step is saved as SVG, PNG, TikZ and CSV", async ({ open, page }) => {
  const scope = await open(NASTY);
  const dialog = await share(page, "Still");
  await expect
    .poll(() =>
      dialog.getByRole("img", { name: "Preview" }).evaluate((image) => image.naturalWidth),
    )
    .toBeGreaterThan(1000);
  const files = {};
  for (const format of ["SVG", "PNG", "TikZ", "CSV"])
    files[format] = (await scope.download(dialog.button(format))).buffer;
  const parsed = await page.evaluate((svg) => {
    const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
    return {
      kinds: [...new Set([...picture.querySelectorAll("*")].map((node) => node.localName))].sort(),
      title: picture.title,
    };
  }, files.SVG.toString());
  expect(parsed.kinds).toEqual([
    "polygon",
    "polyline",
    "rect",
    "style",
    "svg",
    "text",
    "title",
    "tspan",
  ]);
  expect(parsed.title).toContain(await scope.caption.innerText());
  expect(files.PNG.subarray(1, 4).toString()).toBe("PNG");
  expect(files.PNG.readUInt32BE(16)).toBeGreaterThan(2000);
  expect(files.TikZ.toString()).toContain("\\begin{tikzpicture}");
  expect(files.CSV.toString()).toContain("D,ε,<,b,>,\\,{,x,},↵,'=\n");
});

test("a range is saved as a Beamer frame and as a GIF", async ({ open, page }) => {
  const scope = await open();
  const dialog = await share(page, "Animation");
  await scope.download(dialog.button("GIF"));
  await expect(dialog.getByRole("status")).toContainText(
    /Saved\. The range has more than 200 moves, so it moves by cell instead/,
  );
  await dialog.getByLabel("Move by").selectOption("column");
  await dialog.getByLabel("to", { exact: true }).fill("176");
  const frame = (await scope.download(dialog.button("Beamer frame"))).buffer.toString();
  expect(new Set(frame.match(/(?<=\\only<)\d+(?=>)/g))).toEqual(new Set(["1", "2", "3", "4"]));
  const gif = (await scope.download(dialog.button("GIF"))).buffer;
  const frames = await page.evaluate(async (bytes) => {
    const decoder = new ImageDecoder({
      data: Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0)),
      type: "image/gif",
    });
    await Promise.all([decoder.tracks.ready, decoder.completed]);
    return decoder.tracks.selectedTrack.frameCount;
  }, gif.toString("base64"));
  // Each of the three moves has frames of motion before its picture.
  expect(frames).toBeGreaterThanOrEqual(4 + 3 * 3);
});

test("the preset and an author's stops become slides, whose libraries load only then", async ({
  open,
  page,
}) => {
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const scope = await open({ step: 60 });
  await expect((await share(page, "Link")).getByRole("note")).toContainText("points at 127.0.0.1");
  const dialog = await share(page, "Slides");
  await expect(dialog.getByRole("note")).toContainText("too small for a hall");
  await dialog.getByLabel("For a slide").check();
  await dialog.button("Add a stop").click();
  await dialog.button("Add a stop").click();
  await dialog.getByLabel("Step of stop 2").fill("155");
  await dialog.getByLabel("Caption of stop 2").fill("<b> & $& here");
  await expect(dialog.getByRole("note")).toHaveCount(0);
  expect(requests.join()).not.toContain("libraries.js");

  await page.route("**/libraries.js", (route) => route.abort(), { times: 1 });
  await dialog.button("PPTX").click();
  await expect(dialog.getByRole("status")).toContainText("it did not load");
  const parts = unzipSync((await scope.download(dialog.button("PPTX"))).buffer);
  expect(Object.keys(parts).filter((name) => /^ppt.slides.slide/.test(name))).toHaveLength(2);
  const read = await page.evaluate(
    (texts) => {
      const [slide, notes] = texts.map((text) => new DOMParser().parseFromString(text, "text/xml"));
      return [
        slide.querySelector("[descr]").getAttribute("descr"),
        notes.querySelector("t").textContent,
      ];
    },
    ["slides/slide2", "notesSlides/notesSlide2"].map((name) => strFromU8(parts[`ppt/${name}.xml`])),
  );
  expect(read).toEqual([expect.stringMatching(/^B loses.* <b> & \$& here$/), "<b> & $& here"]);
  const link = await (await share(page, "Link"))
    .getByRole("textbox", { name: "Link" })
    .inputValue();
  expect(Object.fromEntries(new URLSearchParams(link.split("#")[1]))).toMatchObject({
    preset: "slide",
    stops: '[60,{"step":155,"caption":"<b> & $& here"}]',
    step: "60",
  });
});

test("the single file writes a PDF with no network, and draws what its fonts lack", async ({
  page,
  context,
}) => {
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(join(DIST, "editscope.html"))}#a=編b&b=ab&stops=0 9 20`);
  await expect((await share(page, "Link")).getByRole("note")).toContainText("points at a file");
  const { buffer } = await new Scope(page).download((await share(page, "Slides")).button("PDF"));
  expect(buffer.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
  expect(buffer.toString("latin1")).toContain("/Subtype /Image");
});

test("a worksheet leaves the chosen cells blank, and its key fills them", async ({
  open,
  host,
  page,
}) => {
  const scope = await open({ step: 999, panels: "D" });
  const dialog = await share(page, "Worksheet");
  await dialog.button("D, row 0, column 7: 35").click();
  await dialog.button("D, row 6, column 7: 29").click();
  await host((await scope.download(dialog.button("Download worksheet and key"))).buffer.toString());
  const [sheet, key] = await page
    .locator("section")
    .evaluateAll((sections) =>
      sections.map((section) =>
        [...section.querySelectorAll("td")].map((text) => text.textContent),
      ),
    );
  expect(key.filter((text) => !sheet.includes(text))).toEqual(["35", "29"]);
  await expect(page.locator("section").first()).toContainText(
    "Costs: insert 5, delete 1, substitute 5.",
  );
  expect((await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
});

test("a worksheet made in mid-run asks for the finished tables, or else says which moment", async ({
  open,
  page,
}) => {
  const sheetAt = async (step, moment) => {
    const scope = await open({ algorithm: "dynamic", step, panels: "DR" });
    const dialog = await share(page, "Worksheet");
    if (moment) await dialog.getByLabel("Ask for").selectOption({ label: moment });
    await dialog.getByRole("button", { name: /^All inner cells/ }).click();
    return String((await scope.download(dialog.button("Download worksheet and key"))).buffer);
  };
  const finished = await sheetAt(9999);
  expect(finished).toContain("as the algorithm leaves them at the end");
  expect(await sheetAt(40)).toBe(finished);
  const partWay = await sheetAt(40, "the tables after step 40");
  expect(
    partWay.match(/after step 40 of .*?just run line \d+: .*?at cell \(\d, \d\)/g),
  ).toHaveLength(2);
});

test("a worksheet states the costs and rules that its answers rest on", async ({ open, page }) => {
  for (const [link, words] of [
    [{ algorithm: "eddc", step: 15 }, "duplicate 1, contract 1"],
    [{ algorithm: "dominance", step: 50 }, "|K − (j − i)| − K"],
    [{ algorithm: "hirschberg", step: 57 }, "F is the least cost from cell (3, 4)"],
    [{ algorithm: "rna-fold", step: 999 }, "The fewest bases inside a pair is 3"],
  ]) {
    const scope = await open(link);
    const dialog = await share(page, "Worksheet");
    await dialog
      .getByRole("button", { name: /^All inner cells/ })
      .last()
      .click();
    const { buffer } = await scope.download(dialog.button("Download worksheet and key"));
    expect(buffer.toString()).toContain(words);
  }
  await open({ algorithm: "hirschberg" });
  await expect(await share(page, "Worksheet")).toContainText("hold no numbers at this step");
});

test("a still of a story is of the step that is typed, and its panels are the run's", async ({
  open,
  page,
}) => {
  const scope = await open(STORY);
  const dialog = await share(page, "Still");
  const svg = async () => String((await scope.download(dialog.button("SVG"))).buffer);
  expect(await svg()).toContain("Must we fill");
  await expect(dialog.getByLabel("explanation", { exact: true })).toHaveCount(0);
  await expect(dialog.getByLabel("DR", { exact: true })).toBeDisabled();
  await dialog.getByLabel("headline", { exact: true }).uncheck();
  await dialog.getByLabel("At step").fill("100");
  await expect(dialog.getByLabel("DR", { exact: true })).toBeEnabled();
  const saved = await svg();
  const link = await linked(page);
  expect(link).toMatchObject({ act: "5", step: "100" });
  expect(link.panels.split(/[ ,]/).sort()).toEqual([
    "Ch",
    "DR",
    "caption",
    "counter",
    "figure2",
    "legend",
  ]);
  await dialog.button("Close").click();
  await expect((await open(link)).panel("DR")).toBeVisible();
  await share(page, "Still");
  expect(await svg()).toBe(saved);
  expect(saved).not.toContain("Must we fill");
});

test("slides can leave the story out", async ({ open, page }) => {
  const scope = await open({ ...STORY, stops: "16 100" });
  const dialog = await share(page, "Slides");
  expect(pagesOf(await scope.download(dialog.button("PDF")))).toBe(6);
  await dialog.getByRole("combobox", { name: "Story" }).selectOption({ label: "left out" });
  expect(pagesOf(await scope.download(dialog.button("PDF")))).toBe(2);
});

test("the slide preset keeps the panels that were picked, and only those", async ({
  open,
  page,
}) => {
  await open(STORY);
  const dialog = await share(page, "Link");
  const preset = dialog.getByLabel("For a slide");
  await preset.check();
  expect((await linked(page)).panels).toBeUndefined();
  await preset.uncheck();
  await dialog.getByLabel("code", { exact: true }).check();
  const { panels } = await linked(page);
  expect(panels).toContain("code");
  await preset.check();
  expect(await linked(page)).toMatchObject({ preset: "slide", panels });
  await dialog.button("Close").click();

  await open({ algorithm: "table", panels: "D code" });
  await share(page, "Link");
  await preset.check();
  expect((await linked(page)).panels).toMatch(/^D.code$/);
});

test("stops stay where they are typed, outlast the dialog, and are named if left out", async ({
  open,
  page,
}) => {
  const scope = await open({ algorithm: "table", a: "kitten", b: "sitting" });
  const dialog = await share(page, "Animation");
  const typed = [
    [103, "Second"],
    [13, "First"],
    [247, "Third"],
  ];
  const fields = () =>
    dialog.locator(".stop input").evaluateAll((all) => all.map(({ value }) => value));
  await typeStops(dialog, typed);
  expect(await fields()).toEqual(typed.flat().map(String));
  const stops = [1, 0, 2].map((k) => ({ step: typed[k][0], caption: typed[k][1] }));
  for (const close of [() => page.keyboard.press("Escape"), () => dialog.button("Close").click()]) {
    await close();
    await expect(page.locator("dialog[aria-label=Share]")).toHaveCount(0);
    expect(JSON.parse((await linked(page)).stops)).toEqual(stops);
  }

  await share(page, "Animation");
  await dialog.getByLabel("From step").fill("50");
  const leftOut = saying("share-warning.left-out", { count: 1, steps: "13" });
  await expect(dialog.getByRole("note").filter({ hasText: leftOut })).toBeVisible();
  await scope.download(dialog.button("Beamer frame"));
  await expect(dialog.getByRole("status")).toContainText(leftOut);

  await dialog.button("Close").click();
  await scope.field("A").fill("mitten");
  await expect.poll(async () => (await scope.get("scenario")).a).toBe("mitten");
  expect((await linked(page)).stops).toBeUndefined();
});

test("a look at the worksheet leaves the link's step alone", async ({ open, page }) => {
  await open({ algorithm: "table", step: 0 });
  const before = await linked(page);
  await expect((await share(page, "Worksheet")).getByRole("table").first()).toBeVisible();
  expect(await linked(page)).toEqual(before);
});

test("a GIF holds a captioned stop long enough to read it", async ({ open, page }) => {
  const stops = [
    { step: 5, caption: "x".repeat(60) },
    9,
    { step: 13, caption: "編".repeat(15) },
    20,
  ];
  const scope = await open({ algorithm: "table", stops: JSON.stringify(stops) });
  const { buffer } = await scope.download((await share(page, "Animation")).button("GIF"));
  const seconds = await page.evaluate(async (bytes) => {
    const data = Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    const found = [];
    for (const frameIndex of [0, 1, 2, 3])
      found.push((await decoder.decode({ frameIndex })).image.duration / 1e6);
    return found;
  }, buffer.toString("base64"));
  expect(seconds).toEqual([6, 1, 5, 3]);
});
