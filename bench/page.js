/** The page in Chromium: how soon it draws, how it plays and seeks, and what it holds. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import sirv from "sirv";
import { CHROMIUM_FLAGS, ensureChromium } from "../scripts/lib/setup.js";
import { ROOT } from "../scripts/lib/shell.js";
import { drawn } from "../www/labs/experiments/data.js";
import { TEXT_COSTS } from "../www/labs/presets.js";
import { seeded } from "../www/questions/random.js";
import { duration, heading, line, rough } from "./shared.js";

/** @import { EditScope } from "../www/element/edit-scope.js" */
/** @import { Scenario } from "../www/engine/wasm.js" */

const browser = await chromium.launch({
  executablePath: ensureChromium(),
  args: CHROMIUM_FLAGS,
});
const address = pathToFileURL(join(ROOT, "dist", "editscope.html")).href;
const random = seeded(1);
const pair = (/** @type {number} */ n) => ({
  a: drawn(random, "ACGT", n),
  b: drawn(random, "ACGT", n),
});
const median = (/** @type {number[]} */ values) =>
  values.toSorted((x, y) => x - y)[values.length >> 1];

/** Runs in the page. Everything is timed until the frame after the one that has it, so painting counts. */
function watchPainting() {
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const first = (async () => {
    while (!document.querySelector("edit-scope")?.shadowRoot?.querySelector("table"))
      await painted();
    await painted();
    return performance.now();
  })();
  Object.assign(window, { painted, first });
}

/** Opens a page as on a first visit, with nothing cached or compiled. @param {string} url */
async function visit(url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(watchPainting);
  await page.goto(url);
  /** @type {number} */
  const firstPicture = await page.evaluate(() => Reflect.get(window, "first"));
  return { page, firstPicture };
}

const server = createServer(sirv(join(ROOT, "dist"))).listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
const PLACES = { "from a file": address, "from a local server": `http://127.0.0.1:${port}/` };
const LINKS = { "the front door": "", "Algorithm 1 with every panel": "#step=0" };

heading(`The page, in Chromium ${browser.version().split(".")[0]}`, "Measured");
for (const [where, site] of Object.entries(PLACES))
  for (const [what, link] of Object.entries(LINKS)) {
    const times = [];
    for (let run = 0; run < 7; run++) {
      const { page, firstPicture } = await visit(site + link);
      times.push(firstPicture);
      await page.close();
    }
    line(`First picture of ${what}, ${where}, median of 7`, duration(median(times)));
  }
server.close();

const { page } = await visit(`${address}#step=0`);

/** @param {Scenario} scenario */
const load = (scenario) =>
  page.evaluate(
    async (/** @type {any} */ scenario) => {
      const [element, start] = [
        /** @type {EditScope} */ (document.querySelector("edit-scope")),
        performance.now(),
      ];
      element.scenario = scenario;
      await element.ready;
      await Reflect.get(window, "painted")();
      return performance.now() - start;
    },
    /** @type {unknown} */ (scenario),
  );

/** The page's own clock: seeks to scattered steps, and then plays for two seconds or to the end. */
const seekAndPlay = () =>
  page.evaluate(async () => {
    const element = /** @type {EditScope} */ (document.querySelector("edit-scope"));
    const painted = Reflect.get(window, "painted");
    const seeks = [];
    for (let k = 1; k <= 20; k++) {
      const start = performance.now();
      element.step = Math.floor(((k * 0.618) % 1) * element.length);
      await element.ready;
      await painted();
      seeks.push(performance.now() - start);
    }
    element.step = Math.floor(0.5 * element.length);
    await element.ready;
    element.play();
    const caption = () => element.shadowRoot?.querySelector(".caption")?.textContent;
    let [frames, pictures, last] = [0, 0, caption()];
    const start = performance.now();
    for (; performance.now() - start < 2000 && element.step < element.length - 1; frames++) {
      await new Promise(requestAnimationFrame);
      pictures += Number(caption() !== last);
      last = caption();
    }
    element.pause();
    const seconds = (performance.now() - start) / 1000;
    return { slowest: Math.max(...seeks), frames: frames / seconds, pictures: pictures / seconds };
  });

for (const [algorithm, costs] of /** @type {const} */ ([
  ["dynamic", TEXT_COSTS],
  ["table", undefined],
])) {
  const times = [];
  for (let run = 0; run < 7; run++) times.push(await load({ ...pair(300), algorithm, costs }));
  line(`\`${algorithm}\`: a new 300×300 input drawn, median of 7`, duration(median(times)));
  await load({ ...pair(2000), algorithm, costs });
  const { slowest, frames, pictures } = await seekAndPlay();
  line(`\`${algorithm}\` at 2,000×2,000: the slowest of 20 seeks`, duration(slowest));
  line(
    `\`${algorithm}\` at 2,000×2,000: playing`,
    `${rough(frames)} frames and ${rough(pictures)} new steps a second`,
  );
}

const megabytes = await page.evaluate(
  async ([source, scenario]) => {
    const { instantiate } = WebAssembly;
    /** @type {WebAssembly.Memory[]} */
    const memories = [];
    Reflect.set(
      WebAssembly,
      "instantiate",
      async (/** @type {Parameters<typeof instantiate>} */ ...args) => {
        const result = await instantiate(...args);
        memories.push(Reflect.get(result, "instance").exports.memory);
        return result;
      },
    );
    const api = await import(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
    await api.init();
    new api.DynamicTable(JSON.parse(scenario)).delete(0);
    return memories[memories.length - 1].buffer.byteLength / 2 ** 20;
  },
  [
    readFileSync(join(ROOT, "dist", "editscope.js"), "utf8"),
    JSON.stringify({ ...pair(5000), costs: TEXT_COSTS }),
  ],
);
line("The dynamic table at 5,000×5,000, 137/116/242: wasm memory", `${rough(megabytes)} MB`);
await browser.close();
