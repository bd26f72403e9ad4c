/** Work that the first release kept opens whole, and has the same mark. record-work.js recorded it. */
import { readFileSync } from "node:fs";
import { expect, test } from "./site.js";

const VISITS = JSON.parse(
  readFileSync(new URL("../fixtures/v1/homework/work.json", import.meta.url)),
);

test("work that the first release kept, in the browser or with a host, opens whole", async ({
  page,
  address,
}) => {
  for (const { kind, link, user, storage, host, shown } of VISITS) {
    // A host's state is opened on another computer, so the browser has no copy of it.
    const state = host && (host.state ?? host["cmi.suspend_data"]);
    const body = `<script>
      localStorage.clear();
      Object.assign(localStorage, ${JSON.stringify(host ? {} : storage)});
      addEventListener("message", ({ source, data: { subject, message_id } }) => {
        const answer = { subject: subject + ".response", message_id, ...${JSON.stringify({ state, user_id: user })} };
        if (subject === "SPLICE.getState") source.postMessage(answer, "*");
      });
    </script>${host ? `<iframe src="../#${link.replaceAll('"', "%22")}&embed=1" width="1100" height="700"></iframe>` : ""}`;
    await page.route(`${address}host/`, (route) =>
      route.fulfill({ contentType: "text/html", body }),
    );
    await page.goto(`${address}host/`);
    if (kind === "browser") await page.goto(`${address}#${link}`);
    const root = host ? page.frameLocator("iframe") : page;
    const all = (selector, read) => root.locator(selector).evaluateAll(read);
    await expect(root.locator(".score"), link).toContainText(`${shown.percent}%`);
    expect({
      headings: await root.locator(".cells th bdi").allTextContents(),
      cells: await all(".cells input", (all) => all.map(({ value }) => value.replace("−", "-"))),
      picks: await all(".cells .picked > *", (all) => all.map(({ dataset }) => Number(dataset.at))),
      percent: shown.percent,
    }).toEqual(shown);
  }
});

test("work that the first release left in the browser opens under a host that has none", async ({
  page,
  address,
}) => {
  for (const { link, user, storage, shown } of VISITS.filter(({ kind }) => kind === "splice")) {
    const body = `<script>
      localStorage.clear();
      Object.assign(localStorage, ${JSON.stringify(storage)});
      addEventListener("message", ({ source, data: { subject, message_id } }) =>
        source.postMessage({ subject: subject + ".response", message_id, user_id: ${JSON.stringify(user)} }, "*"));
    </script><iframe src="../#${link.replaceAll('"', "%22")}&embed=1" width="1100" height="700"></iframe>`;
    await page.route(`${address}host/`, (route) =>
      route.fulfill({ contentType: "text/html", body }),
    );
    await page.goto(`${address}host/`);
    const root = page.frameLocator("iframe");
    if (!user) await root.getByRole("button", { name: "It is mine" }).click();
    await expect(root.locator(".score"), link).toContainText(`${shown.percent}%`);
    await expect(root.locator(".cells th bdi")).toHaveText(shown.headings);
    await expect(root.locator(".picked")).toHaveCount(shown.picks.length);
  }
});
