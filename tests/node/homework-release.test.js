/** Every seed sets the task that it did in the first release, and that task is marked as it was. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parts } from "./homework-parts.js";
import { taskRecord } from "./homework-record.js";

const RECORD = JSON.parse(
  readFileSync(new URL("../fixtures/v1/homework/tasks.json", import.meta.url)),
);

test("each recorded seed gives the same strings, table, key and marks", () => {
  for (const { tasks, ...setting } of RECORD)
    assert.deepEqual(
      tasks.map(([seed]) => taskRecord(parts, setting, seed)),
      tasks,
      JSON.stringify(setting),
    );
});
