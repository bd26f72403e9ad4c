/** Scenarios as text: in a link's fragment, in attributes and in files. The engine validates them. */
import { guarded } from "../engine/load.js";
import { Refusal } from "../engine/refusal.js";
import { editedText, formatVersion, normalizeScenario, readText } from "../engine/wasm.js";
import { say } from "../words/index.js";
import { parseJson } from "./json.js";

/** @import { Scenario } from "../engine/wasm.js" */

/** A scenario as someone gave it, not yet validated. @typedef {Record<string, unknown>} Draft */

/** Links longer than this are cut by some browsers, mail programs and course systems. */
export const LONGEST_LINK = 32_000;

/** The fields in the order in which links give them, `step` last. */
export const SCENARIO_FIELDS = [
  "v",
  "algorithm",
  "a",
  "b",
  "units",
  "separator",
  "ignoreCase",
  "costs",
  "scores",
  "edits",
  "options",
  "step",
];
export const JSON_FIELDS = ["costs", "scores", "edits", "options"];

/**
 * A field's value from its text. Text of the wrong kind is left for the engine to name.
 * @param {string} name @param {string} text
 * @returns {unknown}
 */
export function parseField(name, text) {
  // React before version 19 makes text of any object that it is given for an attribute.
  if (JSON_FIELDS.includes(name) && text.startsWith("[object Object]"))
    throw new Refusal(name, say("error-bad-setting.object"));
  if (JSON_FIELDS.includes(name)) return parseJson(name, text);
  if (name === "v" || name === "step") return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
  if (name === "ignoreCase") return parseFlag(text) ?? text;
  return text;
}

/** A boolean attribute or parameter, which is true when it is empty. @param {string} text */
export function parseFlag(text) {
  if (["", "true", "1"].includes(text)) return true;
  return ["false", "0"].includes(text) ? false : undefined;
}

/**
 * The scenario's fields as names and texts, for a link or for attributes.
 * @param {Scenario} scenario
 * @returns {[string, string][]}
 */
export function fieldTexts(scenario) {
  /** @type {Draft} */
  const fields = { ...scenario };
  return SCENARIO_FIELDS.filter((name) => fields[name] !== undefined).map((name) => [
    name,
    JSON_FIELDS.includes(name) ? JSON.stringify(fields[name]) : String(fields[name]),
  ]);
}

/**
 * The scenario as a file or link holds it: checked, with its version, and without defaults.
 * @param {unknown} draft
 * @returns {Scenario}
 */
export function stored(draft) {
  return guarded(() => ({ ...normalizeScenario(draft), v: formatVersion() }));
}

/** @param {Scenario} scenario */
export function toFile(scenario) {
  return `${JSON.stringify({ v: scenario.v, ...scenario }, null, 2)}\n`;
}

/**
 * The scenario in a saved file.
 * @param {Uint8Array | string} bytes
 * @returns {Draft}
 */
export function fromFile(bytes) {
  const draft = parseJson(
    "file",
    guarded(() => readText(bytes)),
  );
  stored(draft);
  return /** @type {Draft} */ (draft);
}

/**
 * B after the draft's own edits. After a keystroke that is what was typed, so it is what must go
 * along wherever the edits cannot.
 * @param {Draft} draft
 */
export function typedB(draft) {
  try {
    return String(
      (draft.edits
        ? guarded(() => editedText({ ...draft, costs: undefined, scores: undefined }))
        : draft.b) ?? "",
    );
  } catch {
    return String(draft.b ?? "");
  }
}
