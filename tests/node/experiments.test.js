import assert from "node:assert/strict";
import { test } from "node:test";
import { agreement } from "../../www/labs/experiments/run.js";

test("rivals are compared where both have an answer, and a difference stops the experiment", () => {
  assert.equal(agreement([3, 4, 5], [3, Number.NaN, 5], "Both"), 2);
  assert.throws(
    () => agreement([3, 4, 5], [3, Number.NaN, 6], "Both"),
    /Both disagree: one gives 5 and the other 6/,
  );
});
