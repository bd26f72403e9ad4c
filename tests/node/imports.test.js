/** Imports run one way. docs/architecture.md draws these layers, from the top down. */
import assert from "node:assert/strict";
import { posix } from "node:path";
import { test } from "node:test";
import { sources } from "./sources.js";

/** A part may import only from later rows. Parts in one row know nothing of each other. */
const RUST = [
  ["wasm"],
  ["calls"],
  ["registry"],
  ["experiments"],
  ["dynamic", "diagonal", "eddc"],
  ["classic"],
  ["method"],
  ["kernels", "minplus"],
  ["trace"],
  ["input"],
  ["costs"],
  ["symbols"],
  ["limits", "grid"],
  ["error"],
  ["words"],
];
const PAGE = [
  ["site", "api"],
  ["element"],
  ["inputs"],
  ["player"],
  ["practice", "export"],
  ["homework"],
  ["render"],
  ["labs"],
  ["questions", "tasks"],
  ["scene", "scenario"],
  ["engine"],
  ["words"],
];

const partOf = (path) => path.split("/")[1].replace(/\.\w+$/, "");

/** The imports, as `[file, part]`, that go sideways or up, or that name a part with no layer. */
function against(layers, imports) {
  const row = (part) => layers.findIndex((parts) => parts.includes(part));
  return imports
    .filter(
      ([path, part]) =>
        part !== partOf(path) && !(0 <= row(partOf(path)) && row(partOf(path)) < row(part)),
    )
    .map(([path, part]) => `${path} imports ${part}`);
}

/** What follows each `crate::`, be it one name or a list in braces. Root exports have no layer. */
function rustImports({ path, text }) {
  return [...text.matchAll(/(?<!\$)\bcrate::(?:\{([^;]*)\}|(\w+))/g)]
    .flatMap(([, list, name]) => name ?? list.replace(/::(\{.*?\}|[\w:]+)/gs, "").match(/\w+/g))
    .map((part) => [path, part]);
}

/** Types are left out: a JSDoc `@import` makes nothing run. */
function pageImports({ path, text }) {
  return [...text.matchAll(/^(?:import|export)\b(?:[^;]*? from)? "(\.[^"]*\.js)";/gm)]
    .map(([, target]) => posix.join(posix.dirname(path), target))
    .filter((target) => target.startsWith("www/"))
    .map((target) => [path, target]);
}

test("the crate's imports run one way", () => {
  const files = sources("src", ".rs").filter(({ path }) => path !== "src/lib.rs");
  // The boundary is on top, so it may also use the crate's root exports.
  const imports = files.flatMap(rustImports).filter(([path]) => partOf(path) !== "wasm");
  assert.deepEqual(against(RUST, imports), []);
});

test("the page's imports run one way", () => {
  const imports = sources("www", ".js").flatMap(pageImports);
  assert.deepEqual(
    against(
      PAGE,
      imports.map(([path, target]) => [path, partOf(target)]),
    ),
    [],
  );
});

test("no file of the page imports itself by way of others", () => {
  const files = sources("www", ".js");
  let imports = files.flatMap(pageImports);
  // Taking away what imports nothing, again and again, leaves only the cycles.
  for (const _ of files) {
    const importers = new Set(imports.map(([path]) => path));
    imports = imports.filter(([, target]) => importers.has(target));
  }
  assert.deepEqual(imports, []);
});

test("an import that runs the wrong way is found", () => {
  const text = "use crate::{costs::{Cost, Delta}, classic};\nlet x = crate::wasm::clock();";
  assert.deepEqual(against(RUST, rustImports({ path: "src/kernels/mod.rs", text })), [
    "src/kernels/mod.rs imports classic",
    "src/kernels/mod.rs imports wasm",
  ]);
});
