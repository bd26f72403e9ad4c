/** Makes a homework's strings. The same setting and seed give the same ones in every release. */
import { Refusal } from "../engine/refusal.js";
import { FAMILIES, labNamed } from "../labs/index.js";
import { seeded } from "../questions/random.js";
import { typedB } from "../scenario/fields.js";
import { LENGTHS } from "../scenario/homework.js";
import { say } from "../words/index.js";

/** @import { Scenario } from "../engine/wasm.js" */
/** @import { View } from "../scenario/view.js" */

/** How many pairs of strings are drawn, at most, in search of the right difficulty. */
const DRAWS = 300;

/** @param {Scenario} scenario */
function kindOf({ algorithm }) {
  const { name, homework } = labNamed(algorithm);
  if (homework) return homework;
  const labs = FAMILIES.flatMap(({ labs }) =>
    labs.flatMap((lab) => (lab.homework ? lab.name : [])),
  );
  throw new Refusal("homework", say("error-no-homework", { name, labs }));
}

/** The scenario less all that does not bear on its homework. @param {Scenario} scenario @returns {Scenario} */
export function patternOf(scenario) {
  const { algorithm, a = "", units, separator, ignoreCase, costs, scores } = scenario;
  const kept = kindOf(scenario).options;
  const options = Object.entries(scenario.options ?? {}).filter(([name]) => kept.includes(name));
  const b = typedB({ ...scenario });
  const fields = { algorithm, a, b, units, separator, ignoreCase, costs, scores };
  return { ...fields, options: Object.fromEntries(options) };
}

/**
 * The symbols that new strings may have: words, lines, or characters that stay apart when joined.
 * @param {string} text @param {Scenario} scenario
 */
function symbolsOf(text, { units, separator }) {
  if (units === "line") return text.split(/\r?\n/).filter(Boolean);
  if (units === "word") return text.split(separator ?? /\s+/).filter((word) => word.trim());
  return text.normalize().match(/(?!\p{RI}|\p{EMod})[\p{L}\p{N}\p{P}\p{S}]/gu) ?? [];
}

/** The lengths of the scenario's strings, as nearly as a homework allows. @param {Scenario} scenario */
export function usualLengths(scenario) {
  return [scenario.a ?? "", typedB({ ...scenario })].map((text) =>
    Math.max(LENGTHS.least, Math.min(LENGTHS.most, symbolsOf(text, scenario).length)),
  );
}

/** A at random, and B as A after some edits. @param {(count: number) => number} random @param {string[]} symbols @param {number[]} lengths */
function drawStrings(random, symbols, [m, n]) {
  const any = () => symbols[random(symbols.length)];
  const a = Array.from({ length: m }, any);
  const b = [...a];
  for (let edits = 1 + random(m); edits > 0; edits--) {
    const [at, edit] = [random(m - 1), random(3)];
    if (edit === 0) b[random(m)] = any();
    else if (edit === 1) b.splice(at, 2, b[at + 1], b[at]);
    else {
      b.splice(at, 1);
      b.splice(random(m), 0, any());
    }
  }
  while (b.length > n) b.splice(random(b.length), 1);
  while (b.length < n) b.splice(random(b.length + 1), 0, any());
  return [a, b];
}

/**
 * The pattern with new strings, made of the symbols of its own.
 * @param {Scenario} pattern @param {number} seed @param {number[]} lengths
 * @returns {Scenario}
 */
function instanceOf(pattern, seed, lengths) {
  const { a = "", b = "", units, separator = " ", ignoreCase } = pattern;
  const all = [a, b].flatMap((text) => symbolsOf(ignoreCase ? text.toUpperCase() : text, pattern));
  const symbols = [...new Set(all)].sort();
  if (symbols.length < 2) throw new Refusal("homework", say("error-no-instance.symbols"));
  const [random, { misfit }] = [seeded(seed), kindOf(pattern)];
  const joint = units === "line" ? "\n" : units === "word" ? separator : "";
  let [best, least] = [pattern, Infinity];
  for (let draw = 0; draw < DRAWS && least > 0; draw++) {
    const strings = drawStrings(random, symbols, lengths);
    if (strings.some((string) => new Set(string).size < Math.min(3, symbols.length))) continue;
    const drawn = { ...pattern, a: strings[0].join(joint), b: strings[1].join(joint) };
    const distance = misfit(drawn, lengths);
    if (distance < least) [best, least] = [drawn, distance];
  }
  if (least === Infinity) throw new Refusal("homework", say("error-no-instance"));
  return best;
}

/**
 * @param {Scenario} scenario @param {View} view
 * @param {number} [seed] without one, the scenario's own strings are set
 */
export function taskOf(scenario, { lengths = usualLengths(scenario), notation }, seed) {
  const pattern = patternOf(scenario);
  const instance = seed === undefined ? pattern : instanceOf(pattern, seed, lengths);
  return kindOf(scenario).task(instance, labNamed(scenario.algorithm), notation);
}
