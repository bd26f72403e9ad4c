/** Weighted costs at 5,000 × 5,000, against the native loops of native/yardstick.rs. */
import assert from "node:assert/strict";
import { corpora } from "./corpora.js";
import { yardstick } from "./native.js";
import { bestOf, duration, freshEngine, heading, line, rough, timed } from "./shared.js";
import { prepending, removing } from "./sweeps.js";

/** @import { Pair } from "./native.js" */

const engine = await freshEngine();
/** Under these costs no rotation can be ruled out untried. */
const DEAR_GAPS = { insert: 1000, delete: 1000, substitute: 1 };

/** Holds the methods to each other, and counts the cells that Algorithm 1 recomputes. @param {Pair} pair */
function check(pair) {
  const suffixes = engine.suffixDistances(pair);
  const whole = [engine.distance(pair), engine.distance({ ...pair, algorithm: "two-column" })];
  for (const distance of [...whole, ...yardstick(pair).map((loop) => loop.distance)])
    assert.equal(distance, suffixes[0]);
  let cells = 0;
  prepending(engine, pair, (table, j) => {
    assert.equal(table.distance, suffixes[j]);
    cells += table.recomputed;
  });
  const { distance, rotation } = engine.cyclicDistance(pair);
  const rotated = pair.b.slice(rotation) + pair.b.slice(0, rotation);
  assert.equal(distance, engine.distance({ ...pair, b: rotated }));
  return cells;
}

/**
 * Prints the rows of one pair, and gives a sentence on what a cell takes.
 * @param {string} name @param {Pair} pair
 */
function rows(name, pair) {
  const cells = check(pair);
  const tasks = [
    () => removing(engine, pair),
    () => prepending(engine, pair),
    () => timed(() => engine.distance({ ...pair, algorithm: "two-column" })),
    () => timed(() => engine.distance(pair)),
    () => timed(() => engine.suffixDistances(pair)),
    () => timed(() => engine.cyclicDistance(pair)),
    () => timed(() => engine.cyclicDistance({ ...pair, costs: DEAR_GAPS })),
  ];
  const [remove, prepend, twoColumn, whole, suffixes, cyclic, unskipped, ...loops] = bestOf(
    5,
    () => [...tasks.map((task) => task()), ...yardstick(pair).map((loop) => loop.milliseconds)],
  );

  // Another compiler may lay the loops out otherwise, and a slow rival would flatter us.
  if (loops[0] > loops[1]) console.error(`${name}: the tight loop was the slower of the two.`);

  /** @param {string} work @param {number} ours @param {number} tables that the loop fills for it */
  const faster = (work, ours, tables) =>
    line(work, name, duration(ours), ...loops.map((loop) => `${rough((tables * loop) / ours)}×`));
  /** @param {string} work @param {number} ours */
  const inTables = (work, ours) =>
    line(work, name, duration(ours), ...loops.map((loop) => `${rough(ours / loop)} tables`));
  const [m, n] = [pair.a.length, pair.b.length];
  faster("`DynamicTable`, n removals", remove, n / 2);
  faster("`DynamicTable`, n prepends", prepend, n / 2);
  faster("`two-column`", twoColumn, 1);
  faster("`distance`", whole, 1);
  inTables("`suffixDistances`", suffixes);
  inTables("`cyclicDistance`", cyclic);
  inTables("`cyclicDistance`, dear gaps", unskipped);
  const [tight, textbook] = loops.map((loop) => rough((1e6 * loop) / (m * n)));
  return `- ${name}: a cell takes the tight loop ${tight} ns and the textbook loop ${textbook} ns. Algorithm 1 recomputes 1 cell in ${rough((m * n * n) / 2 / cells)}, at ${rough((1e6 * prepend) / cells)} ns each.`;
}

if (corpora) {
  heading("Work", "On", "Ours", "Against the tight loop", "Against the textbook loop");
  const notes = [rows("English", corpora.english), rows("E. coli", corpora.genome)];
  console.log(["", ...notes].join("\n"));
}
