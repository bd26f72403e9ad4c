import { readFileSync } from "node:fs";
import { dataFile, expect, test } from "./site.js";
import { goTo } from "./work.js";

const file = (name, text) => ({
  name,
  mimeType: "application/octet-stream",
  buffer: Buffer.from(text),
});

/** Drops files on a part of the element. */
async function drop(target, files) {
  const dataTransfer = await target.page().evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(files)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await target.dispatchEvent("drop", { dataTransfer });
}

test("bad input is named beside its field, and what was typed and the last view stay", async ({
  open,
}) => {
  const scope = await open({ step: 155 });
  await scope.field("insert").fill("-2");
  await expect(scope.element.locator(".cost").first().getByRole("alert")).toHaveText(
    "insert: must not be negative, but is −2",
  );
  await expect(scope.caption).toContainText("Cell (5, 3) is affected");
  await scope.field("A").fill("xyz");
  await expect(scope.field("insert")).toHaveValue("-2");
  await scope.field("insert").fill("");
  await scope.field("insert").pressSequentially("0,1");
  await scope.field("delete").fill("0.2");
  await scope.field("B").fill("q");
  await expect(scope.error).toHaveCount(0);
  await expect(scope.field("insert")).toHaveValue("0,1");
  expect((await scope.table("D"))[1]).toEqual([0.2, 0.3]);
});

test("the matrix editor sets one-way costs, and what it saves it reads back", async ({ open }) => {
  const scope = await open({ a: "a", b: "c", costs: { insert: 4, delete: 4 } });
  await scope.button("Cost matrix & options").click();
  await scope.field("substitute a by c").fill("0.5");
  await expect(scope.headline).toContainText("Distance 0.5 before");
  await expect(scope.field("substitute c by a")).toHaveValue("1");
  const { costs } = await scope.get("scenario");
  const saved = await scope.download(scope.button("Save costs as CSV"));
  await scope.field("Presets").selectOption({ label: "Unit costs" });
  await scope.field("Open costs…").setInputFiles(file(saved.name, saved.buffer));
  await expect.poll(async () => (await scope.get("scenario")).costs).toEqual(costs);
});

test("a matrix pasted from a spreadsheet sets the costs", async ({ open }) => {
  const scope = await open({ a: "A", b: "G" });
  await scope.button("Cost matrix & options").click();
  await scope.field("delete A").evaluate((input) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      "text/plain",
      "\t-\tA\tG\r\n-\t-\t3\t3\r\nA\t3\t-\t1,5\r\nG\t3\t2\t-\r\n",
    );
    input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(scope.headline).toContainText("Distance 1.5 before");
});

test("dropped files go where they are dropped, or are told apart by content", async ({ open }) => {
  const scope = await open();
  await drop(scope.field("B"), { "b.txt": "Sitting\r\n" });
  await expect(scope.field("B")).toHaveValue("Sitting");
  await drop(scope.caption, { "one.fa": ">1\nacgt", "two.fa": ">2\nagt" });
  await expect(scope.headline).toContainText("Distance 1 before");
  await drop(scope.caption, { matrix: "  - C\n- - 1\nC 0.25 -" });
  await expect(scope.headline).toContainText("Distance 0.25 before");
  await drop(scope.caption, { "broken.fa": ">x\nAC\nAC!T" });
  await expect(scope.error).toContainText("broken.fa: line 3: “!” is not a sequence letter");
  await expect(scope.field("A")).toHaveValue("ACGT");
});

test("several records bring up a chooser with ranges", async ({ open }) => {
  const scope = await open();
  await scope
    .field("Open a file as A")
    .setInputFiles(file("three.fa", ">one\naaaa\n>two\nccggtt\n>three\nacgt\n"));
  await scope.field("Record for A").selectOption({ label: "three (4)" });
  await scope.field("B from").fill("3");
  await scope.field("B to").fill("9");
  await scope.button("Compare").click();
  await expect(scope.error).toContainText("B: the range must run forwards, within 1 to 6");
  await scope.field("B to").fill("5");
  await scope.button("Compare").click();
  expect(await scope.get("scenario")).toMatchObject({ a: "ACGT", b: "GGT" });
});

test("BLOSUM62 is recognised as similarity scores", async ({ open }) => {
  const scope = await open();
  await drop(scope.caption, { BLOSUM62: readFileSync(dataFile("files/BLOSUM62"), "latin1") });
  await expect(scope.error).toContainText("BLOSUM62: holds similarity scores");
});

test("emoji, right-to-left and wide symbols each get a column, and markup stays text", async ({
  open,
}) => {
  const b = "👨‍👩‍👧🇫🇮שׁל漢 <";
  const scope = await open({ a: "<img src=x>", b });
  const headings = scope.panel("D").locator("thead bdi");
  await expect(headings).toHaveText(["ε", "👨‍👩‍👧", "🇫🇮", "שׁ", "ל", "漢", "␣", "<"]);
  const lefts = await headings.evaluateAll((all) =>
    all.map((heading) => heading.getBoundingClientRect().left),
  );
  expect(lefts).toEqual(lefts.toSorted((x, y) => x - y));
  await scope.field("A").evaluate((field) => {
    field.value = "x\ud83d";
    field.dispatchEvent(new Event("input"));
  });
  await expect(scope.panel("D").locator("tbody tr")).toHaveCount(3);
});

test("a scenario is saved and opened, and Back and Forward keep the work", async ({
  open,
  page,
}) => {
  const scope = await open();
  await scope.field("A").fill("mine");
  await scope.seek(9);
  await scope.button("Cost matrix & options").click();
  const saved = await scope.download(scope.button("Save scenario"));
  expect(JSON.parse(saved.buffer)).toMatchObject({ v: 1, a: "mine", step: 9 });
  await scope.field("Presets").selectOption({ label: "Figure 1" });
  await page.goBack();
  await expect(scope.field("A")).toHaveValue("mine");
  expect(await scope.get("step")).toBe(9);
  await page.goForward();
  await expect(scope.field("A")).toHaveValue("abbbbca");
  await scope.field("Open scenario or sequences…").setInputFiles(file(saved.name, saved.buffer));
  await expect.poll(() => scope.get("scenario")).toEqual(JSON.parse(saved.buffer));
});

test("input too long for a link is said to be so, and survives a reload", async ({
  open,
  page,
}) => {
  const scope = await open();
  await scope.field("A").fill("ab".repeat(20_000));
  await expect(scope.element.locator(".result")).toContainText(
    /Distance 39998.*past the limit of 10,000/,
  );
  await expect(page.getByText("too long for a link")).toBeVisible();
  const saved = await scope.download(page.getByRole("button", { name: "Save it as a file" }));
  expect(JSON.parse(saved.buffer).a).toHaveLength(40_000);
  await page.reload();
  await expect(scope.element.locator(".result")).toContainText("Distance 39998");
  await expect((await open("#too-long-for-a-link")).error).toContainText(
    "Ask for the scenario file",
  );
});

test("a damaged link is named, and stays in the address", async ({ open, page }) => {
  for (const [link, message] of [
    ["#v=1&a=x&b=y&costs=%7B%22insert%22%3A5", "costs: is cut off"],
    ["#v=1&a=x&b=%E2%82", "B: the link is cut off"],
    ["#v=1&a=x&b=y&ste", "the link is cut off"],
    ["#a=x&b=y&cots=%7B%7D", "cots: a link has no such field; did you mean “costs”?"],
    ["#v=2&a=x&b=y&colour=red", "v: format version 2 is newer"],
    ["#algorithm=dinamic", "did you mean “dynamic”?"],
    ["#theme=drak", "theme: “drak” is not known; did you mean “dark”?"],
    ["#panels=DR+Chh", "no panel “Chh”"],
    ["#a=x&b=y&step=-1", "step: must be a whole number"],
  ]) {
    await expect((await open(link)).error).toContainText(message);
    if (!link.includes("panels")) expect(page.url()).toContain(link);
  }
  await expect((await open("#v=1&algorithm=dynamic&b=&a=ACG")).error).toContainText("B: is empty");
  await expect((await open(`#v=1&a=x&b=${"y".repeat(300)}`)).element).toContainText(
    "may have been cut off",
  );
});

test("slow work that a link asks for runs off the main thread, and can be cancelled", async ({
  page,
  address,
}) => {
  const [a, b] = ["abc", "cbd"].map((unit) =>
    Array.from({ length: 5500 }, (_, k) => unit[(k * k + (k >> 3)) % 3]).join(""),
  );
  const costs = JSON.stringify({ insert: 137, delete: 116, substitute: 242 });
  // The Worker never hears its request, so the work lasts however fast the machine is.
  await page.addInitScript(() => {
    Worker.prototype.postMessage = () => {};
  });
  await page.goto(`${address}#algorithm=cyclic&a=${a}&b=${b}&costs=${costs}`);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("alert")).toContainText("Cancelled");
  await expect(page.getByLabel("A", { exact: true })).toHaveValue(a);
  await expect.poll(() => page.workers().length).toBe(0);
});

/** Keeps each wasm instance's memory in `memories`, and makes the next seek trap if `trap` is set. */
function watchInstances() {
  window.memories = [];
  const watched = (instance) => {
    const { exports } = instance;
    if (!exports.rawtrace_seek) return instance;
    memories.push(exports.memory);
    const rawtrace_seek = (...args) => {
      if (!window.trap) return exports.rawtrace_seek(...args);
      window.trap = false;
      throw new WebAssembly.RuntimeError("unreachable");
    };
    return Object.defineProperty(instance, "exports", { value: { ...exports, rawtrace_seek } });
  };
  const { instantiate, Instance } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    watched(result.instance ?? result);
    return result;
  };
  WebAssembly.Instance = new Proxy(Instance, {
    construct: (_, args) => watched(new Instance(...args)),
  });
}

test("after a trap the page says so, keeps the input and goes on", async ({ open, page }) => {
  await page.addInitScript(watchInstances);
  const scope = await open({ a: "mine", b: "yours", step: 3 });
  await page.evaluate(() => {
    window.trap = true;
  });
  await page.keyboard.press("ArrowRight");
  await expect(scope.error).toContainText("The engine stopped unexpectedly");
  await expect(scope.field("A")).toHaveValue("mine");
  await page.keyboard.press("End");
  await expect(scope.caption).toContainText("The distance was 5");
  expect(await page.evaluate(() => memories.length)).toBe(2);
});

test("a thousand changes of input, and of elements, leave memory flat", async ({ open, page }) => {
  await page.addInitScript(watchInstances);
  const scope = await open();
  const sizes = await scope.element.evaluate(async (element) => {
    const after = async (changes) => {
      for (let k = 0; k < changes; k++) {
        const scenario = {
          a: "abc".repeat(20 + (k % 7)),
          b: `${k % 10}cab`.repeat(20),
          costs: { insert: k % 9 === 0 ? -1 : 2 },
        };
        element.scenario = scenario;
        if (k % 25 > 0) continue;
        const other = document.body.appendChild(
          Object.assign(document.createElement("edit-scope"), { scenario }),
        );
        await other.ready;
        other.remove();
      }
      return memories[0].buffer.byteLength;
    };
    // The allocator takes two rounds to settle.
    await after(1000);
    return [await after(1000), await after(1000)];
  });
  expect(sizes[1]).toBe(sizes[0]);
});

test("input that one lab refuses survives a reload, and goes along to the next", async ({
  open,
  page,
}) => {
  const scope = await open({ algorithm: "table" });
  const [a, b] = ["ab".repeat(3500), "ba".repeat(3500)];
  await scope.field("A").fill(a);
  await scope.field("B").fill(b);
  await expect(scope.error).toContainText("The labs “Two columns” and “Hirschberg” take longer");
  await page.reload();
  await expect(scope.field("B")).toHaveValue(b);
  await goTo(page, "two-column");
  await expect(scope.element.locator(".result")).toContainText("Distance 2");

  await open({ algorithm: "eddc", a: "kitten", b: "sitting" });
  await goTo(page, "eddc-rle");
  await expect(scope.error).toContainText("Constraint 1");
  for (const lab of ["eddc", "table", "hirschberg"]) {
    await goTo(page, lab);
    await expect(scope.error).toHaveCount(0);
    await expect(scope.field("B")).toHaveValue("sitting");
  }
});
