/**
 * Tells a reader whose browser cannot run editscope, in place of the site or of each figure.
 * It is bundled alone and for far older browsers, so it uses nothing else of the page's.
 */
import { PLAIN_MESSAGES } from "../../build/catalogue.js";

/** `(module (func (result v128) (i8x16.splat (i32.const 0))))`, which is valid only with SIMD. */
const SIMD_MODULE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15,
  11,
];

/** Asks for the newest things that the page cannot do without. docs/limits.md has the versions. */
const isSupported = () =>
  typeof WebAssembly === "object" &&
  WebAssembly.validate(new Uint8Array(SIMD_MODULE)) &&
  typeof DecompressionStream === "function" &&
  "adoptedStyleSheets" in document &&
  "toSorted" in Array.prototype;

/** @param {Element} element @param {string} tag the reader's language */
function tell(element, tag) {
  const messages = PLAIN_MESSAGES["unsupported-browser"];
  const spoken = (/** @type {string} */ name) => name.toLowerCase().split("-")[0];
  const notice = document.createElement("p");
  notice.lang = Object.keys(messages).find((name) => spoken(name) === spoken(tag)) ?? "en";
  notice.textContent = messages[notice.lang];
  notice.setAttribute("role", "alert");
  notice.style.margin = "1em";
  element.textContent = "";
  element.appendChild(notice);
}

/** @param {Element} figure */
const tellInFigure = (figure) => tell(figure, figure.closest("[lang]")?.getAttribute("lang") ?? "");

/** Whether editscope can run here. If it cannot, the reader has been told. */
export function checkBrowser() {
  if (isSupported()) return true;
  const site = document.getElementById("editscope-site");
  if (site) tell(site, /[#&]lang=([\w-]+)/.exec(location.hash)?.[1] ?? navigator.language);
  if (typeof customElements === "undefined")
    Array.from(document.querySelectorAll("edit-scope"), tellInFigure);
  else if (!customElements.get("edit-scope"))
    customElements.define(
      "edit-scope",
      class extends HTMLElement {
        connectedCallback() {
          tellInFigure(this);
        }
      },
    );
  return false;
}
