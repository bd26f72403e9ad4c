/** A file or a pasted text, and the strings that are read from it. */
import { complaint, Refusal } from "../engine/refusal.js";
import { sequenceFile } from "../engine/sequences.js";
import { say } from "../words/index.js";

/** @import { Reading, SequenceFile } from "../engine/wasm.js" */
/** @import { Tool } from "../labs/types.js" */
/** @import { Fault } from "../engine/refusal.js" */
/** @import { Rich } from "../words/types.js" */

/** Its content is kept, so that it can be read in another way. @typedef {{ name: Rich, content: Uint8Array | string, reading: Reading }} Source */

/**
 * One record. `change` is what the user has had done to its text since.
 * @typedef {{ name: string, text: string, source: Source, file: SequenceFile, change?: "joined" | "no-gaps" | "line-feeds" }} Entry
 */

/** The entry in each string. @typedef {Partial<Record<"a" | "b", Entry>>} Placed */
/** @typedef {import("../state/store.js").Notice} Notice */

/** @param {Source} source @returns {Entry[]} */
export function entriesOf(source) {
  const { records, ...file } = sequenceFile(source.content, source.reading);
  const own = typeof source.name === "string" ? source.name : "";
  return records.map(({ name, text }) => ({ name: name || own, text, source, file }));
}

/** @param {Source} source @param {Reading} reading @returns {Source} */
export function readAs(source, reading) {
  return { ...source, reading: { ...source.reading, ...reading } };
}

/** @param {Rich} label @param {() => void} run @returns {Tool} */
export function way(label, run) {
  return { kind: "button", label, run };
}

/**
 * An error under the name of the file that it is about.
 * @param {Rich} name @param {Fault} error @param {Tool[]} [ways]
 * @returns {Fault}
 */
export function inSource(name, error, ways) {
  const cause = error.field === "file" && error.reason ? error.reason : complaint(error);
  const named = new Refusal("", say("refusal", { field: name, cause }), error.kind);
  return Object.assign(named, { code: error.code, ways });
}
