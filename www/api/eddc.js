/** Duplications and contractions, and RNA folding. */
import { guarded } from "../engine/load.js";
import * as wasm from "../engine/wasm.js";

/**
 * A cheapest script from a to b with duplications and contractions. Each step is one operation at
 * the scenario's own price, with the string after it.
 * @param {wasm.Scenario} scenario
 * @returns {wasm.EditScript}
 */
export function editScript(scenario) {
  return guarded(() => wasm.editScript(scenario));
}

/**
 * The most A–U and G–C pairs that do not cross, and such a structure in dot-bracket form.
 * @param {string} sequence in either case; T is read as U
 * @param {{ minLoop?: number }} [options] the fewest bases inside a pair; by default 0
 * @returns {wasm.Folding}
 */
export function foldRna(sequence, options) {
  return guarded(() => wasm.foldRna(sequence, options));
}
