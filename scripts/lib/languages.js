/** A language is a folder in words/. This reads one, to be held against the English. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as fluent from "@fluent/syntax";
import { ROOT } from "./shell.js";

export const WORDS = join(ROOT, "words");

/** The tags of the languages other than English. */
export const translations = () =>
  readdirSync(WORDS, { withFileTypes: true })
    .filter((item) => item.isDirectory() && item.name !== "en")
    .map(({ name }) => name)
    .sort();

/** The texts of a folder's files, by name and in order. @param {string} folder @param {string} extension */
function textsIn(folder, extension) {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return new Map(
    names
      .filter((name) => name.endsWith(extension))
      .map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );
}

/** @param {string} language */
export const lessonFiles = (language) => textsIn(join(WORDS, language, "lessons"), ".md");

/** The wording of each message and attribute, by id. @param {string} text */
export function patternsIn(text) {
  /** @type {Map<string, fluent.Pattern>} */
  const patterns = new Map();
  for (const node of fluent.parse(text, { withSpans: false }).body) {
    if (!(node instanceof fluent.Message)) continue;
    if (node.value) patterns.set(node.id.name, node.value);
    for (const { id, value } of node.attributes) patterns.set(`${node.id.name}.${id.name}`, value);
  }
  return patterns;
}

/** @param {string} language */
export const patternsOf = (language) =>
  patternsIn([...textsIn(join(WORDS, language), ".ftl").values()].join("\n"));

/**
 * The wording of a message that is all plain text, if the language has it.
 * @param {string} language @param {string} file @param {string} id
 */
export function plainMessage(language, file, id) {
  const text = textsIn(join(WORDS, language), file).get(file) ?? "";
  const [first] = patternsIn(text).get(id)?.elements ?? [];
  return first instanceof fluent.TextElement ? first.value.replace(/\s/g, " ") : undefined;
}

/** A language's name for itself, or else its tag. @param {string} language */
export const nameOf = (language) =>
  plainMessage(language, "language.ftl", "language.name") ?? language;
