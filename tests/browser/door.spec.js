/** The front door, and what a lab offers a reader who comes through it. */
import { LABS } from "../node/labs.js";
import { expect, Scope, test } from "./site.js";

test("with no link, a table follows the reader's typing, and every lab has a thumbnail", async ({
  page,
  address,
}) => {
  await page.goto(address);
  const scope = new Scope(page);
  const answer = page.locator(".first-picture [role=status]");
  await expect(answer).toContainText("3 edits turn");
  for (const name of [/Learn it/, /Step through Algorithm 1/])
    await expect(page.getByRole("link", { name })).toBeInViewport({ ratio: 1 });
  await page.getByLabel("To word B").fill("mitten");
  await expect(answer).toContainText("One edit turns");
  expect((await scope.table("D")).at(-1).at(-1)).toBe(1);

  const thumbnails = page.locator(".gallery canvas");
  await expect(thumbnails).toHaveCount(LABS.length);
  const blank = (canvases) =>
    canvases.filter(
      (canvas) =>
        !canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
    ).length;
  await expect.poll(() => thumbnails.evaluateAll(blank)).toBe(0);

  await page.getByRole("button", { name: /Put it on a slide/ }).click();
  await expect(page.getByRole("dialog", { name: "Share" })).toBeVisible();
  await expect(page).toHaveURL(/algorithm=table&a=kitten&b=mitten/);
  await page.keyboard.press("Escape");
  await page.goBack();
  await expect(page.getByLabel("To word B")).toHaveValue("mitten");
});

test("a link that names only a step still opens Figure 1 with all its panels", async ({ open }) => {
  const scope = await open("#step=155");
  expect(await scope.get("scenario")).toMatchObject({ a: "abbbbca", step: 155 });
  await expect(scope.element.locator(".panel")).toHaveCount(9);
  await expect(scope.element.locator(".acts")).toHaveCount(0);
});

test("panels are added one at a time, and a choice does not outlive its view", async ({
  page,
  address,
}) => {
  await page.goto(address);
  await page.locator('.gallery a[href*="algorithm=table&"]').click();
  const scope = new Scope(page);
  await expect(scope.panel("D")).toBeVisible();
  await expect(scope.panel("code")).toHaveCount(0);
  await scope.unfold("Panels");
  await scope.button("+ Pseudocode").click();
  await expect(scope.panel("code")).toBeVisible();
  await expect(page).toHaveURL(/panels=[^&]*code/);
  await scope.unfold("Tools");
  await scope.button("Graph").click();
  await expect(scope.panel("graph")).toBeVisible();
  await expect(scope.error).toHaveCount(0);
});

test("a term gives its meaning to the pointer and to the keyboard", async ({ open }) => {
  const scope = await open({ step: 155 });
  const [term, tip] = [scope.caption.getByText("affected"), scope.element.getByRole("tooltip")];
  await term.hover();
  await expect(tip).toContainText("one of the two numbers that it is computed from has changed");
  await expect(tip).toBeInViewport({ ratio: 1 });
  await scope.headline.hover();
  await expect(tip).toHaveCount(0);
  await term.focus();
  await expect(tip).toBeVisible();
});

test("special costs are shown for as long as they are in force", async ({ open }) => {
  const overrides = [{ op: "substitute", symbol: "a", to: "b", cost: 0 }];
  const scope = await open({ algorithm: "table", a: "a", b: "b", costs: { overrides } });
  await scope.field("A").fill("aa");
  await expect(scope.element).toContainText(
    "One special cost overrules these fields: “a” → “b” 0.",
  );
  await scope.button("Clear them").click();
  await expect(scope.element).not.toContainText("overrules");
  expect((await scope.get("scenario")).costs).toBeUndefined();
});

test("the element takes its language from the page around it", async ({ page, address }) => {
  await page.setContent(`<script src="${address}editscope.embed.js"></script>
    <div lang="en-XA"><edit-scope></edit-scope><edit-scope lang="fr"></edit-scope></div>`);
  const [inherited, own] = [0, 1].map((k) => new Scope(page, page.locator("edit-scope").nth(k)));
  await expect(own.headline).toContainText("B loses its first symbol");
  await expect(inherited.headline).toContainText("Ɓ ļóšéš");
});
