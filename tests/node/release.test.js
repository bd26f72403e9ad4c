/** Slides and programs count on what each release gave. record.js says what that covers. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import * as editscope from "../../dist/editscope.js";
import { callsOf, exampleOf, namesOf, runOf } from "./record.js";

await editscope.init();
const FOLDER = new URL("../fixtures/v1/", import.meta.url);
const ENTRIES = readdirSync(FOLDER)
  .filter((name) => name.startsWith("record"))
  .flatMap((name) => JSON.parse(readFileSync(new URL(name, FOLDER))));
// Most of what one release gave, the next gave too.
const RECORD = [...new Map(ENTRIES.map((entry) => [JSON.stringify(entry), entry])).values()];
const labOf = ({ scenario, algorithm }) => scenario?.algorithm ?? algorithm ?? "no algorithm";

for (const lab of new Set(RECORD.map(labOf))) {
  test(`${lab} gives what every release gave`, () => {
    for (const { scenario, calls, names, run, example } of RECORD.filter(
      (it) => labOf(it) === lab,
    )) {
      const which = JSON.stringify(scenario ?? "the default example");
      if (example) assert.equal(exampleOf(editscope, lab), example, which);
      if (calls) assert.deepEqual(callsOf(editscope, scenario), calls, which);
      if (!run) continue;
      assert.deepEqual(runOf(editscope, scenario, names), run, which);
      const { panels } = namesOf(editscope, scenario);
      assert.deepEqual(
        names.panels.filter((name) => !panels.includes(name)),
        [],
        which,
      );
    }
  });
}
