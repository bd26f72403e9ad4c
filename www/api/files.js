/** Reading files. */
import { guarded } from "../engine/load.js";
import * as wasm from "../engine/wasm.js";

/**
 * The records of a FASTA, GenBank or plain text file.
 * @param {ArrayBufferView | ArrayBuffer | string} bytes
 * @returns {wasm.Sequence[]}
 */
export function readSequences(bytes) {
  return guarded(() => wasm.readSequenceFile(bytes)).records;
}

/**
 * The costs in a matrix whose rows are "from" and whose columns are "to".
 * @param {ArrayBufferView | ArrayBuffer | string} bytes
 * @returns {wasm.Costs}
 */
export function readCosts(bytes) {
  return guarded(() => wasm.readCosts(bytes));
}
