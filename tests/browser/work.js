/** Moves that a reader makes on the site. */
import { Scope } from "./site.js";

/** Opens a lab by the site's menu, as the list on a phone does. */
export async function goTo(page, lab) {
  const menu = page.locator("header nav select");
  await menu.waitFor({ state: "attached" });
  await menu.evaluate((menu, lab) => {
    const option = [...menu.options].find(
      ({ value }) => new URLSearchParams(value).get("algorithm") === lab,
    );
    menu.value = option.value;
    menu.dispatchEvent(new Event("change"));
  }, lab);
  const scope = new Scope(page, page.locator("main > edit-scope"));
  await scope.ready();
  return scope;
}

/** The text in the fields A and B. */
export const strings = (scope) =>
  Promise.all(["A", "B"].map((name) => scope.field(name).inputValue()));

/** Drops a file on the figure, on no field in particular. */
export function dropFile(scope, name, text) {
  return scope.element.locator(".frame").evaluate(
    (frame, [name, text]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      frame.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );
}
