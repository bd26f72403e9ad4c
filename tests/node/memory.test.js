/** What dynamic tables do to the engine's memory. This file has an engine to itself. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { initSync, RawDynamicTable } from "../../www/engine/wasm.js";

const module = readFileSync(new URL("../../build/wasm/editscope_bg.wasm", import.meta.url));
const { memory } = initSync({ module });
const megabytes = () => memory.buffer.byteLength / 1e6;

test("a window that slides over new words takes no more memory as it goes", () => {
  for (const blocks of [false, true]) {
    const table = new RawDynamicTable({
      a: "x y z",
      b: "a b c",
      units: "word",
      options: { blocks },
    });
    const before = megabytes();
    for (let k = 0; k < 100_000; k++) {
      table.delete(0);
      table.insert(2, `word${k}`);
    }
    assert.ok(megabytes() - before < 0.5, `${megabytes() - before} MB`);
    table.free();
  }
});

test("two strings as long as mitochondrial genomes take under 96 MB by blocks", () => {
  const [a, b] = ["acgt", "cgta"].map((unit) => unit.repeat(16_500 / 4));
  const table = new RawDynamicTable({ a, b, options: { blocks: true } });
  assert.equal(table.distance, 2);
  assert.ok(megabytes() < 96, `${megabytes()} MB`);
  table.free();
});

test("running out of memory is a refusal, and the other tables go on", () => {
  const square = (n, options) => ({ a: "a".repeat(n), b: "b".repeat(n), options });
  const tables = [{}, { blocks: true }].map(
    (options) => new RawDynamicTable(square(3000, options)),
  );
  // Pages that the engine did not ask for are lost to it, and cost the machine nothing.
  memory.grow(65_535 - memory.buffer.byteLength / 65_536);
  const isRefused = (error) => error.reason.id === "error-out-of-memory" && error.kind === "limit";
  assert.throws(() => new RawDynamicTable(square(40_000, { blocks: true })), isRefused);
  assert.throws(() => {
    for (let k = 0; k < 20; k++) tables.push(new RawDynamicTable(square(3000, {})));
  }, isRefused);
  for (const table of tables.slice(0, 2)) {
    let length = 3000;
    assert.throws(() => {
      for (; ; length++) table.insert(length, "b");
    }, isRefused);
    table.delete(0);
    assert.equal(table.distance, length - 1);
  }
  for (const table of tables) table.free();
  assert.equal(new RawDynamicTable(square(3000, {})).distance, 3000);
});
