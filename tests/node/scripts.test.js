import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { readCatalogue, SITE_FILES } from "../../scripts/lib/catalogue.js";
import { ROOT } from "../../scripts/lib/shell.js";

test("the scripts are ASCII, so they work whatever charset a page names", () => {
  for (const name of ["editscope.embed.js", "editscope.js", "site.js"]) {
    assert.ok(
      readFileSync(new URL(`../../dist/${name}`, import.meta.url)).every((byte) => byte < 128),
      name,
    );
  }
});

test("the embed script needs none of the words that it goes without", () => {
  const [embed, site] = ["editscope.embed.js", "site.js"].map((name) =>
    readFileSync(new URL(`../../dist/${name}`, import.meta.url), "utf8"),
  );
  const engine = readFileSync(
    new URL("../../build/wasm/editscope_bg.wasm", import.meta.url),
    "latin1",
  );
  const entries = [...readCatalogue()];
  const left = entries.filter(([, { file }]) => SITE_FILES.includes(file)).map(([id]) => id);
  const used = entries.flatMap(([id, { uses }]) => (left.includes(id) ? [] : uses));
  const neededBy = (script) =>
    left.filter(
      (id) =>
        script.includes(`"${id}"`) || used.includes(id) || (/[.-]/.test(id) && engine.includes(id)),
    );
  assert.deepEqual(neededBy(embed), []);
  assert.ok(neededBy(site).length > 50);
});

test("the licences cover the engine's crates too, and name no folder of the builder's", () => {
  const text = readFileSync(new URL("../../dist/LICENSES.txt", import.meta.url), "utf8");
  assert.match(text, /^icu_normalizer v\S+ Unicode-3\.0$/m);
  assert.ok(!text.includes(ROOT));
});
