/** A view as HTML: the element, and a page of its own. */
import browserCheck from "../../build/browser-check.txt";
import { fieldTexts } from "../scenario/fields.js";
import { viewTexts } from "../scenario/view.js";
import { language } from "../words/index.js";
import { escapeMarkup } from "./svg.js";

/** @import { Scenario } from "../engine/wasm.js" */
/** @import { View } from "../scenario/view.js" */

/** @param {Scenario} scenario @param {View} view */
export function elementTag(scenario, view) {
  const attributes = [...fieldTexts(scenario), ...viewTexts(view)].map(([name, text]) => {
    // A parser would turn a raw line end into another. JSON reads better in single quotes.
    const escaped = escapeMarkup(text).replace(/[\r\n]/g, (end) => `&#${end.charCodeAt(0)};`);
    return text.includes('"')
      ? `${name}='${escaped.replaceAll("&#34;", '"')}'`
      : `${name}="${escaped}"`;
  });
  return `<edit-scope ${attributes.join(" ")}></edit-scope>`;
}

/**
 * The check has a script of its own, for a browser that cannot even parse the other.
 * @param {Scenario} scenario @param {View} view @param {string} title @param {string} script the site's own
 */
export function page(scenario, view, title, script) {
  return `<!doctype html>
<html lang="${language()}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style>body{margin:0}edit-scope{height:100vh}</style>
<main>${elementTag(scenario, view)}</main>
<script>${browserCheck}<${"/"}script>
<script data-page>${script}<${"/"}script>
</html>
`;
}
