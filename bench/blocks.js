/** The dynamic table by blocks, against Algorithm 1 on cells and against starting again. */
import assert from "node:assert/strict";
import { corpora } from "./corpora.js";
import { bestOf, duration, freshEngine, heading, line, now, rough, timed } from "./shared.js";
import { removing } from "./sweeps.js";

/** @import { Pair } from "./native.js" */

const engine = await freshEngine();
const BLOCKS = { options: { blocks: true } };
const TYPED = 1000;

/** The mean milliseconds of one edit in the middle, and the distance that it leaves. @param {Pair} pair */
function inTheMiddle(pair) {
  const [table, at] = [new engine.DynamicTable(pair), pair.b.length >> 1];
  const time = timed(() => {
    table.delete(at);
    table.insert(at, pair.b[at]);
  });
  assert.equal(table.distance, engine.distance({ ...pair, options: {} }));
  table.free();
  return time / 2;
}

/** The milliseconds of many insertions at one place, and of deleting them again. @param {Pair} pair */
function typing(pair) {
  const [table, at] = [new engine.DynamicTable({ ...pair, ...BLOCKS }), pair.b.length >> 1];
  const start = now();
  for (let k = 0; k < TYPED; k++) table.insert(at, pair.b[k]);
  const typed = now();
  for (let k = 0; k < TYPED; k++) table.delete(at);
  const times = [typed - start, now() - typed];
  assert.equal(table.distance, engine.distance(pair));
  table.free();
  return times;
}

/** @param {string} name @param {Pair} pair */
function rows(name, pair) {
  const blocks = { ...pair, ...BLOCKS };
  const [front, cells, middle, afresh, inserting, deleting] = bestOf(5, () => [
    removing(engine, blocks),
    removing(engine, pair),
    inTheMiddle(blocks),
    timed(() => engine.distance(pair)),
    ...typing(pair),
  ]);
  /** @param {string} work @param {number} ours @param {string} rival @param {number} theirs */
  const row = (work, ours, rival, theirs) =>
    line(work, name, duration(ours), rival, duration(theirs), `${rough(theirs / ours)}×`);
  row("n removals at the front", front, "Without `blocks`", cells);
  row("An edit in the middle", middle, "`distance` afresh", afresh);
  row("1,000 insertions in the middle", inserting, "As many deletions", deleting);
}

if (corpora) {
  heading("Work", "On", "By blocks", "Against", "Which takes", "Ratio");
  rows("English", corpora.english);
  rows("E. coli", corpora.genome);
  const genomes = { ...corpora.unitPairs.Mitochondria, ...BLOCKS };
  const [time] = bestOf(3, () => [inTheMiddle(genomes)]);
  console.log(`\nOn the two mitochondrial genomes, an edit in the middle takes ${duration(time)}.`);
}
