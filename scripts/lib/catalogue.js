/** Reads the catalogue in words/, and writes it and its types into build/ for the page. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as fluent from "@fluent/syntax";
import { plainMessage } from "./languages.js";
import { ROOT } from "./shell.js";

const FOLDER = join(ROOT, "words");

/**
 * A message, or an attribute of one, whose id is then `message.attribute`.
 * @typedef {{ file: string, args: string[], uses: string[], functions: string[] }} Entry
 */

/** @param {string} language @returns {[file: string, text: string][]} */
function filesOf(language) {
  const names = readdirSync(join(FOLDER, language)).filter((name) => name.endsWith(".ftl"));
  return names.sort().map((name) => [name, readFileSync(join(FOLDER, language, name), "utf8")]);
}

/** Every node under one of Fluent's. @param {object} node @returns {object[]} */
function nodesOf(node) {
  const children = Object.values(node).filter((child) => child && typeof child === "object");
  return [node, ...children.flatMap(nodesOf)];
}

/** The messages that give the meanings of the terms in some text. @param {string} text */
export const termsIn = (text) =>
  [...text.matchAll(/\]\(term:([\w-]+)\)/g)].map(([, name]) => `term-${name}`);

/** @param {string} file @param {fluent.Pattern} pattern @returns {Entry} */
function entryOf(file, pattern) {
  const nodes = nodesOf(pattern);
  return {
    file,
    args: nodes.filter((node) => node instanceof fluent.VariableReference).map(({ id }) => id.name),
    uses: [
      ...nodes
        .filter((node) => node instanceof fluent.MessageReference)
        .map(({ id, attribute }) => (attribute ? `${id.name}.${attribute.name}` : id.name)),
      ...nodes
        .filter((node) => node instanceof fluent.TextElement)
        .flatMap(({ value }) => termsIn(value)),
    ],
    functions: nodes
      .filter((node) => node instanceof fluent.FunctionReference)
      .map(({ id }) => id.name),
  };
}

/**
 * The entries of some files, by id. An entry's `args` include those of the entries that it uses.
 * Throws on bad syntax, on an id given twice, and on the use of an entry that is not there.
 * @param {[file: string, text: string][]} files
 */
export function parseCatalogue(files) {
  /** @type {Map<string, Entry>} */
  const entries = new Map();
  const names = new Set();
  for (const [file, text] of files) {
    for (const node of fluent.parse(text, { withSpans: false }).body) {
      if (node instanceof fluent.Junk)
        throw new Error(`${file}: ${node.annotations[0]?.message} in:\n${node.content}`);
      if (!(node instanceof fluent.Message)) continue;
      const { name } = node.id;
      const attributes = node.attributes.map(({ id }) => `${name}.${id.name}`);
      for (const id of [name, ...attributes]) {
        if (names.has(id)) throw new Error(`${file}: ${id} is given twice`);
        names.add(id);
      }
      if (node.value) entries.set(name, entryOf(file, node.value));
      for (const [k, { value }] of node.attributes.entries())
        entries.set(attributes[k], entryOf(file, value));
    }
  }
  /** @param {string} id @returns {string[]} */
  const argsOf = (id) => {
    const entry = entries.get(id);
    if (!entry) throw new Error(`a message uses ${id}, which is not in the catalogue`);
    return [...new Set([...entry.args, ...entry.uses.flatMap(argsOf)])];
  };
  return new Map([...entries].map(([id, entry]) => [id, { ...entry, args: argsOf(id) }]));
}

export const readCatalogue = (language = "en") => parseCatalogue(filesOf(language));

/** The listing of pseudocode that the entry `id` is a line of, if any. @param {string} id */
export const listingOf = (id) => /^(.+-code)\./.exec(id)?.[1];

/** Fluent's syntax without the comments and spaces that are there for people. @param {string} text */
const compact = (text) =>
  text
    .replace(/^#.*\r?\n|^\r?\n(?=\S)/gm, "")
    .replace(/^ +/gm, " ")
    .replace(/^( ?\.?[a-z][\w-]*) = /gm, "$1=")
    .replace(/\{ (\$\w+) \}/g, "{$1}");

/** The types make a wrong id, or a missing argument, an error of the type checker. */
export function writeCatalogue() {
  const entries = [...readCatalogue()];
  /** @type {Map<string, string[]>} */
  const listings = new Map();
  for (const [id, { args }] of entries) {
    const listing = listingOf(id);
    if (listing) listings.set(listing, [...(listings.get(listing) ?? []), ...args]);
  }
  /** @param {[string, string[]][]} all */
  const members = (all) =>
    all.map(
      ([id, args]) => `  "${id}": ${args.map((name) => `"${name}"`).join(" | ") || "never"};`,
    );
  const types = [
    "export interface Messages {",
    ...members(entries.map(([id, { args }]) => [id, args])),
    "}\nexport interface Listings {",
    ...members([...listings]),
    "}\nexport const ENGLISH_SOURCE: string;",
    "export const TRANSLATIONS: Record<string, string>;",
    "export const PLAIN_MESSAGES: Record<string, Record<string, string>>;\n",
  ];
  mkdirSync(join(ROOT, "build"), { recursive: true });
  writeFileSync(join(ROOT, "build", "catalogue.d.ts"), types.join("\n"));
  writeFileSync(join(ROOT, "build", "catalogue.js"), catalogueModule());
}

/** The files whose words only the site says. The embed script goes without them. */
export const SITE_FILES = ["site.ftl", "share.ftl", "homework-share.ftl"];

/** The catalogue in every language, as JavaScript. @param {string[]} [without] files to leave out */
export function catalogueModule(without = []) {
  const languages = readdirSync(FOLDER, { withFileTypes: true }).filter((item) =>
    item.isDirectory(),
  );
  /** @param {string} language */
  const sourceOf = (language) =>
    filesOf(language)
      .filter(([file]) => !without.includes(file))
      .map(([, text]) => compact(text))
      .join("\n");
  const translations = languages
    .filter(({ name }) => name !== "en")
    .map(({ name }) => [name, gzipSync(sourceOf(name)).toString("base64")]);
  // A browser that is too old for the page may be too old for Fluent, so this one is set already.
  const id = "unsupported-browser";
  const notices = languages.map(({ name }) => [name, plainMessage(name, "figure.ftl", id)]);
  return Object.entries({
    ENGLISH_SOURCE: sourceOf("en"),
    TRANSLATIONS: Object.fromEntries(translations),
    PLAIN_MESSAGES: { [id]: Object.fromEntries(notices) },
  })
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join("");
}
