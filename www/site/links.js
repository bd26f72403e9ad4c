/** The site's own links. Each to a lab names its input and asks for the lab's essentials. */
import { openingView } from "../labs/opening.js";
import { toFragment } from "../scenario/link.js";
import { openingWith } from "../state/own.js";

/** @import { Lab } from "../labs/types.js" */
/** @import { View } from "../scenario/view.js" */
/** @import { Own } from "../state/own.js" */

/** A link with the reader's language and theme, unless it has its own. @param {string} fragment @param {View} view */
export function withLook(fragment, { lang, theme }) {
  const given = new URLSearchParams(fragment.slice(1));
  const added = Object.entries({ lang, theme }).filter(
    ([name, value]) => value && !given.has(name),
  );
  const parts = [
    fragment.slice(1),
    ...added.map((pair) => pair.map((text) => encodeURIComponent(String(text))).join("=")),
  ];
  return `#${parts.filter(Boolean).join("&")}`;
}

/** @param {string} name @param {View} view */
export const lessonLink = (name, view) => withLook(`#lesson=${name}`, view);

/** @param {Lab} lab @param {View} view its theme, language and notation go along @param {Own} own */
export function linkTo(lab, { theme, lang, notation }, own) {
  return toFragment(openingWith(own, lab), { ...openingView(lab), theme, lang, notation });
}
