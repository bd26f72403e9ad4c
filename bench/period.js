/** Approximate periods, against the native loops of native/yardstick.rs that fill a table for each suffix. */
import assert from "node:assert/strict";
import { DNA_COSTS } from "../www/labs/presets.js";
import { seeded } from "../www/questions/random.js";
import { periodYardstick } from "./native.js";
import { bestOf, duration, freshEngine, heading, line, rough, timed } from "./shared.js";

const [PERIOD, LENGTH] = [200, 2000];
const engine = await freshEngine();

const random = seeded(1);
const base = () => "ACGT"[random(4)];
const a = Array.from({ length: PERIOD }, base).join("");
/** One base in 20 is deleted, drawn again, or followed by another. @param {string} x */
const copied = (x) => (random(20) > 0 ? x : ["", base(), x + base()][random(3)]);
const b = [...a.repeat(LENGTH / PERIOD + 1)].map(copied).join("").slice(0, LENGTH);

heading("Work", "Costs", "Ours", "Against whole tables", "Against tables cut short");
for (const [name, costs] of Object.entries({ Unit: undefined, "Table 3": DNA_COSTS })) {
  const pair = { a, b, costs };
  const { distance } = engine.approximatePeriod(pair);
  const [ours, ...loops] = bestOf(5, () => [
    timed(() => engine.approximatePeriod(pair)),
    ...periodYardstick(pair).map((loop) => {
      assert.equal(loop.distance, distance);
      return loop.milliseconds;
    }),
  ]);
  const ratios = loops.map((loop) => loop / ours);
  line("`approximatePeriod`", name, duration(ours), ...ratios.map((x) => `${rough(x)}×`));
}
