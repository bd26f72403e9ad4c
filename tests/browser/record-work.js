/**
 * Does some homework in a release, and records what that keeps: in the browser, with a SPLICE host,
 * and in a SCORM system.
 *
 *     node tests/browser/record-work.js path/to/dist > tests/fixtures/v1/homework/work.json
 */
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { chromium } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";
import sirv from "sirv";
import { CHROMIUM_FLAGS, findTestChromium } from "../../scripts/lib/setup.js";

const DNA = "a=GATTA&b=GCATA";
const DECIMALS = `algorithm=table&${DNA}&costs={"insert":0.5,"substitute":1.25}`;
const SCORES = `algorithm=needleman-wunsch&${DNA}&scores={"gap":-4,"gapExtend":-1}`;
/** Where the work is done, the link, and the host's name for the student. */
const VISITS = [
  ["browser", "algorithm=table&a=cart&b=chat&homework=given"],
  ["browser", `${DECIMALS}&homework=each&lengths=4 5`],
  ["browser", `${SCORES}&options={"subproblems":"suffixes"}&homework=17`],
  ["browser", "algorithm=smith-waterman&homework=each"],
  ["browser", "algorithm=lcs&a=to be or&b=not to be&units=word&ignoreCase=1&homework=3"],
  ["browser", "algorithm=damerau&homework=given"],
  ["browser", "algorithm=dynamic&homework=5&lengths=5 6"],
  ["browser", `algorithm=ukkonen&${DNA}&homework=each&lengths=6 7`],
  ["browser", "algorithm=dominance&homework=given"],
  ["splice", `${DECIMALS}&homework=each&lengths=4 5`],
  ["splice", `algorithm=dominance&${DNA}&homework=each&lengths=6 7`, "u1"],
  ["splice", `${SCORES}&homework=given`, "u1"],
  ["scorm", `${DECIMALS}&homework=each&lengths=4 5`, "s1"],
  ["scorm", `algorithm=dynamic&${DNA}&homework=9&lengths=5 6`, "s1"],
];

const hostOf = (kind, link, user) =>
  kind === "splice"
    ? `<script>addEventListener("message", ({ source, data }) => {
        if (data.state) window.kept = { state: data.state, score: data.score };
        else source.postMessage({ subject: "SPLICE.getState.response", message_id: data.message_id, user_id: ${JSON.stringify(user)} }, "*");
      })</script><iframe src="/#${link.replaceAll('"', "%22")}&embed=1" width="1100" height="700"></iframe>`
    : `<script>const yes = () => "true";
        window.kept = { "cmi.core.student_id": "${user}" };
        window.API = { LMSInitialize: yes, LMSCommit: yes, LMSFinish: yes, LMSGetValue: (name) => kept[name] ?? "", LMSSetValue: (name, value) => yes(kept[name] = value) };
      </script><iframe src="index.html" width="1100" height="700"></iframe>`;

const server = createServer(sirv(process.argv[2]));
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
const address = `http://127.0.0.1:${server.address().port}/`;
const browser = await chromium.launch({ executablePath: findTestChromium(), args: CHROMIUM_FLAGS });
const lines = [];
for (const [kind, link, user] of VISITS) {
  const page = await browser.newPage();
  const files = { "host.html": hostOf(kind, link, user) };
  await page.route(`${address}host/*`, (route) =>
    route.fulfill({
      contentType: "text/html",
      body: files[route.request().url().split("/").at(-1)],
    }),
  );
  const press = (name, root = page) => root.getByRole("button", { name, exact: true }).click();
  let root = page;
  if (kind !== "splice") await page.goto(`${address}#${link}`);
  if (kind === "scorm") {
    await press("Share");
    await press("Homework", page.locator("dialog .kinds"));
    const [download] = await Promise.all([page.waitForEvent("download"), press("SCORM package")]);
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(await download.path()))))
      files[name] = strFromU8(bytes);
    await page.evaluate(() => localStorage.clear());
  }
  if (kind !== "browser") {
    await page.goto(`${address}host/host.html`);
    root = page.frameLocator("iframe");
    if (kind === "scorm") root = root.frameLocator("iframe");
  }
  await root.locator(".cells").waitFor();
  const fields = await root.locator(".cells input").all();
  const cells = fields.map((_, at) => ["0", "1", "2", "-1.5", "1,25", "3", "x"][at % 7]);
  for (const [at, field] of fields.entries()) await field.fill(cells[at]);
  if (fields.length > 0) await press("Go on to the path", root);
  const open = await root.locator(".cells button:not([aria-disabled])").all();
  for (const control of open.filter((_, k) => k % 4 === 0)) await control.click();
  await press("Check", root);
  await page.waitForTimeout(500);
  const all = (selector, read) => root.locator(selector).evaluateAll(read);
  const shown = {
    headings: await all(".cells th bdi", (nodes) => nodes.map((node) => node.textContent)),
    cells,
    picks: await all(".cells .picked button", (nodes) =>
      nodes.map((node) => Number(node.dataset.at)),
    ),
    percent: Number(/\d+/.exec(await root.locator(".score").textContent())),
  };
  const kept = await page.evaluate(() => ({ storage: { ...localStorage }, host: window.kept }));
  lines.push(JSON.stringify({ kind, link, user, ...kept, shown }));
  await page.close();
}
console.log(`[\n${lines.join(",\n")}\n]`);
await browser.close();
server.close();
