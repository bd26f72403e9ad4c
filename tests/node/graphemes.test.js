import assert from "node:assert/strict";
import { test } from "node:test";
import { graphemes } from "../../www/words/graphemes.js";

test("text is cut into the same characters with a segmenter and without", (t) => {
  const pieces = [
    "a",
    "e\u0301\u0323",
    "\n",
    "编",
    "👍🏽",
    "👩‍👩‍👧",
    "🏳️‍🌈",
    "🇪🇸",
    "🇬🇷",
    "b\u200d",
    "c",
  ];
  assert.deepEqual(graphemes(pieces.join("")), pieces);
  const { Segmenter } = Intl;
  t.after(() => Object.assign(Intl, { Segmenter }));
  delete Intl.Segmenter;
  assert.deepEqual(graphemes(pieces.join("")), pieces);
  assert.deepEqual(graphemes(""), []);
});
