/** A lab's own controls, drawn from their descriptions. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { richHtml } from "../render/svg.js";
import { plain } from "../words/index.js";

/** @import { Tool } from "../labs/types.js" */
/** @import { Rich } from "../words/types.js" */

/** The text of the field that an event came from. @param {Event} event */
export function textOf(event) {
  return /** @type {HTMLInputElement} */ (event.target).value;
}

/** @param {Rich} label @param {string} value @param {Rich[][]} choices @param {(value: string) => void} set */
export function select(label, value, choices, set) {
  return html`<label class="field"><span>${richHtml(label)}</span><select aria-label=${plain(label)} @change=${(/** @type {Event} */ event) => set(textOf(event))}>
    ${choices.map(([choice, text]) => html`<option value=${choice} .selected=${live(choice === value)}>${plain(text)}</option>`)}
  </select></label>`;
}

/** On a closed menu these keys would choose at once. Where that costs the reader something, they open it. @param {KeyboardEvent} event */
export function openByKey(event) {
  if (
    event.altKey ||
    event.ctrlKey ||
    event.metaKey ||
    !/^(\S|Arrow.*|Page.*|Home|End)$/.test(event.key)
  )
    return;
  event.preventDefault();
  try {
    /** @type {HTMLSelectElement} */ (event.target).showPicker();
  } catch {
    // Older browsers, and frames of another origin, open it with Space alone.
  }
}

/** Keys in a menu are not the player's, and Escape closes it. @param {KeyboardEvent} event */
function menuKey(event) {
  const menu = /** @type {HTMLDetailsElement} */ (event.currentTarget);
  if (menu.open || [" ", "Enter"].includes(event.key)) event.stopPropagation();
  if (event.key !== "Escape") return;
  menu.open = false;
  menu.querySelector("summary")?.focus();
}

/** Controls that are one click away. @param {Rich} label @param {unknown} content */
export function menu(label, content) {
  /** On a phone it would open behind the caption. @param {Event} event */
  const reveal = ({ target }) =>
    /** @type {Element} */ (target)
      .querySelector(":scope[open] > .sheet")
      ?.scrollIntoView({ block: "nearest" });
  return html`<details class="menu" @keydown=${menuKey} @toggle=${reveal}><summary>${richHtml(label)}</summary><div class="sheet">${content}</div></details>`;
}

/** A press closes the menus that it is not in. @param {ParentNode} root @param {Event} event */
export function closeMenus(root, event) {
  for (const open of root.querySelectorAll("details.menu[open]"))
    if (!event.composedPath().includes(open)) open.removeAttribute("open");
}

/** @param {Tool} tool @returns {unknown} */
export function toolView(tool) {
  switch (tool.kind) {
    case "label":
      return html`<span class="faint">${richHtml(tool.text)}</span>`;
    case "button":
      return html`<button title=${tool.hint ? plain(tool.hint) : nothing} ?disabled=${tool.disabled} @click=${tool.run}>${richHtml(tool.label)}</button>`;
    case "choice":
      return select(tool.label, tool.value, tool.choices, tool.set);
    case "number":
      return html`<label class="field"><span>${richHtml(tool.label)}</span><input class="short" type="number" min=${tool.least} max=${tool.greatest} .value=${String(tool.value)}
        @input=${(/** @type {Event} */ event) => textOf(event) !== "" && tool.set(Number(textOf(event)))} /></label>`;
    case "text":
      return html`<label class="field"><span>${richHtml(tool.label)}</span><input class="medium" maxlength=${tool.longest} placeholder=${tool.usual} .value=${tool.value}
        autocapitalize="off" spellcheck="false" @input=${(/** @type {Event} */ event) => tool.set(textOf(event))} /></label>`;
    case "menu":
      return menu(tool.label, tool.tools.map(toolView));
    case "entry": {
      // Not a form: a sandboxed frame may not submit one.
      const run = (/** @type {Event} */ event) =>
        tool.run(
          /** @type {Element} */ (event.target).parentElement?.querySelector("input")?.value ?? "",
        );
      return html`<span class="entry"><button @click=${run}>${richHtml(tool.label)}</button><input aria-label=${plain(tool.hint)} title=${plain(tool.hint)} .value=${tool.initial} .style=${`width:${tool.width ?? 2.6}em`}
        autocapitalize="off" spellcheck="false" @keydown=${(/** @type {KeyboardEvent} */ event) => event.key === "Enter" && run(event)} /></span>`;
    }
    default:
      return html`<span class="toggles" role="group" aria-label=${plain(tool.label)}><span class="faint">${richHtml(tool.label)}</span>${tool.items.map(
        ({ text, name, on, toggle }) =>
          html`<button class=${plain(text).length > 2 ? "worded" : nothing} aria-label=${plain(name)} aria-pressed=${on} @click=${toggle}>${richHtml(text)}</button>`,
      )}</span>`;
  }
}
