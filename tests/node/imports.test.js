/** Imports run one way. docs/architecture.md draws these layers, from the top down. */
import assert from "node:assert/strict";
import { posix } from "node:path";
import { test } from "node:test";
import { usesAmong } from "./rust-files.js";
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
  ["homework", "state"],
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

/** Taking away the imports at either end of a chain, again and again, leaves only the circles. */
function circlesIn(imports) {
  const [importers, targets] = [0, 1].map((end) => new Set(imports.map((pair) => pair[end])));
  const inner = imports.filter(([path, target]) => targets.has(path) && importers.has(target));
  return inner.length < imports.length ? circlesIn(inner) : inner;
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
  assert.deepEqual(circlesIn(sources("www", ".js").flatMap(pageImports)), []);
});

test("no file of the families dynamic and eddc uses itself by way of others", () => {
  const uses = usesAmong(sources("src", ".rs"));
  assert.deepEqual(circlesIn(uses.filter(([path]) => /^src\/(dynamic|eddc)\//.test(path))), []);
});

test("a circle is found through braces, `pub use` and paths that are spelt out", () => {
  const files = Object.entries({
    "src/lib.rs": "mod lab;",
    "src/lab/mod.rs": "pub use stage::Stage;",
    "src/lab/stage.rs": "fn show() { super::report::frame() }",
    "src/lab/report.rs": "use crate::lab::{\n    Stage,\n    words::{self, say},\n};",
    "src/lab/words.rs": "#[cfg(test)]\nmod tests {\n    use crate::lab::Stage;\n}",
  }).map(([path, text]) => ({ path, text }));
  assert.deepEqual(circlesIn(usesAmong(files)), [
    ["src/lab/stage.rs", "src/lab/report.rs"],
    ["src/lab/report.rs", "src/lab/stage.rs"],
  ]);
});

test("an import that runs the wrong way is found", () => {
  const text = "use crate::{costs::{Cost, Delta}, classic};\nlet x = crate::wasm::clock();";
  assert.deepEqual(against(RUST, rustImports({ path: "src/kernels/mod.rs", text })), [
    "src/kernels/mod.rs imports classic",
    "src/kernels/mod.rs imports wasm",
  ]);
});
