/** Words and numbers. Every sentence comes from the catalogue in words/: see docs/words.md. */
import { format, written } from "./format.js";
import { marked, parse } from "./markup.js";

export { breaksBetween, FULL_WIDTH, isChinese } from "./chinese.js";
export { count, inStill } from "./format.js";
export { graphemes } from "./graphemes.js";
export { ENGLISH, firstLanguage, inLanguage, language, languageFor } from "./language.js";
export { number, sum } from "./numbers.js";

/** @import { Messages } from "../../build/catalogue.js" */
/** @import { ArgsFor, Reason, Rich, Run } from "./types.js" */

/**
 * A message with its arguments, to be set when it is drawn. Write the id as a literal.
 * @template {keyof Messages} Id
 * @param {Id} id @param {ArgsFor<Messages[Id]>} rest
 * @returns {Reason}
 */
export function say(id, ...rest) {
  return { id, args: rest[0] ?? {} };
}

/**
 * A message as a string, now. It is for a template that is being drawn: what is kept takes `say`.
 * @template {keyof Messages} Id
 * @param {Id} id @param {ArgsFor<Messages[Id]>} rest
 */
export function said(id, ...rest) {
  return plain(say(id, ...rest));
}

/**
 * Notation, which is the same in every language, in the catalogue's markup. Values are never read
 * as markup, so users' text is safe in them.
 * @param {TemplateStringsArray} parts @param {(Rich | number)[]} values
 * @returns {Run[]}
 */
export function rich(parts, ...values) {
  return parse(parts.map((part, k) => marked(part) + written(values[k] ?? "")).join(""));
}

/** @param {Rich} text @returns {Run[]} */
export function runs(text) {
  if (typeof text === "string") return [{ text }];
  return Array.isArray(text) ? text : format(text);
}

/** The text without its styles. @param {Rich} text */
export function plain(text) {
  return runs(text)
    .map(({ text, style }) => (style === "sup" ? `^${text}` : text))
    .join("");
}
