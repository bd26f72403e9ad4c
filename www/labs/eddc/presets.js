/** Examples for duplications and contractions. The repeat maps are made up. */

/** @import { Override } from "../../engine/wasm.js" */
/** @import { Preset } from "../types.js" */

/** @param {string} symbol @param {string} to @param {number} cost @returns {Override} */
const mutation = (symbol, to, cost) => ({ op: "substitute", symbol, to, cost });

/** The paper's letters lie on a tree, a and b beside c, and e and f beside d. An edge costs 3. */
const PLACES = { a: 0, b: 0, c: 1, d: 2, e: 3, f: 3 };

export const PAPER = {
  a: "ab",
  b: "ef",
  costs: {
    insert: 20,
    delete: 20,
    overrides: Object.entries(PLACES).flatMap(([x, from]) =>
      Object.entries(PLACES)
        .filter(([y]) => y !== x)
        .map(([y, to]) => mutation(x, y, 3 * (Math.abs(from - to) || 2))),
    ),
  },
};

/** Repeats are cheap and gaps dear, so Constraint 1 holds. */
export const MAP_COSTS = { insert: 4, delete: 4, substitute: 2 };

export const SHORT_MAP = { a: "aabccb", b: "abbbcab", costs: MAP_COSTS };
export const RUNS = { a: "aaabbbcc", b: "aaccccbbb", costs: MAP_COSTS };

/** @type {Preset[]} */
export const PRESETS = [
  { label: "The paper’s ab → ef", scenario: PAPER },
  { label: "A short repeat map", scenario: SHORT_MAP },
  { label: "Three runs each", scenario: RUNS },
  {
    label: "Costs that Property 1 lowers",
    scenario: {
      a: "abb",
      b: "aacc",
      costs: {
        insert: 12,
        delete: 12,
        substitute: 2,
        overrides: [
          mutation("b", "c", 7),
          { op: "duplicate", symbol: "a", cost: 9 },
          { op: "insert", symbol: "a", cost: 9 },
        ],
      },
    },
  },
  {
    label: "Minisatellite maps",
    scenario: {
      a: "aaaaabbbbbbbcccaaddddddddeeee",
      b: "aaaaaaabbbbcccccccddddddeeddeee",
      costs: { insert: 10, delete: 10, substitute: 3 },
    },
  },
  {
    label: "Units of two letters",
    scenario: {
      a: "NI-HD-HD-HD-NG-NN-NN-NI",
      b: "NI-NI-HD-NG-NG-NG-NS-NN-NI",
      units: "word",
      separator: "-",
      costs: MAP_COSTS,
    },
  },
  { label: "Cheap repeats, dear gaps", costsOnly: true, scenario: SHORT_MAP },
];
