/** The record of what is the reader's own. It goes with them from lab to lab, and examples fill in the rest. */
import { openingScenario } from "../labs/opening.js";
import { typedB } from "../scenario/fields.js";

/** @import { Lab } from "../labs/types.js" */
/** @import { Draft } from "../scenario/fields.js" */

/** Whether the reader typed, pasted or opened a value; it came in a link; or it came with a preset or another value. @typedef {"reader" | "link" | "example"} Source */
/** Values by slot. One that is undefined is a choice too, such as unit costs. @typedef {Record<string, { value: unknown, source: Source }>} Own */

/** Two strings, and how they are cut into symbols, only make sense together. */
const PAIR = ["a", "b", "units", "separator", "ignoreCase"];

/** The fields that a lab has a use for, each with the slot that keeps it. @param {Lab} lab @returns {Record<string, string>} */
function slotsOf({ name, inputs = "strings" }) {
  if (inputs === "none") return { options: name };
  if (inputs === "sequence") return { a: "sequence" };
  const prices =
    inputs === "scores" ? ["scores"] : inputs === "unit" || inputs === "matches" ? [] : ["costs"];
  return Object.fromEntries([...PAIR, ...prices].map((field) => [field, field]));
}

/** A field as the reader sees it. @param {Draft} input @param {string} field */
const shown = (input, field) =>
  field === "b" ? typedB(input) : field === "a" ? (input.a ?? "") : input[field];

/** @param {unknown} one @param {unknown} other */
const isSame = (one, other) => one === other || JSON.stringify(one) === JSON.stringify(other);

/** Where a field of the input on show came from. @param {Own} own @param {Lab} lab @param {Draft} input @param {string} field @returns {Source} */
export function sourceOf(own, lab, input, field) {
  const kept = own[slotsOf(lab)[field]];
  return kept && isSame(kept.value, shown(input, field)) ? kept.source : "example";
}

/** The fields that a change alters for the reader. @param {Draft} before @param {Draft} input */
export function altered(before, input) {
  return [...PAIR, "costs", "scores", "options"].filter(
    (field) => !isSame(shown(before, field), shown(input, field)),
  );
}

/**
 * The record, with some fields of the input in it.
 * @param {Own} own @param {Lab} lab @param {Draft} input @param {Source} source @param {string[]} [fields] by default, all
 * @returns {Own}
 */
export function claim(own, lab, input, source, fields = Object.keys(slotsOf(lab))) {
  const isPair = fields.some((field) => PAIR.includes(field));
  const claimed = Object.entries(slotsOf(lab))
    .filter(([field]) => fields.includes(field) || (isPair && PAIR.includes(field)))
    .map(([field, slot]) => [
      slot,
      {
        value: shown(input, field),
        source: fields.includes(field) ? source : sourceOf(own, lab, input, field),
      },
    ]);
  return { ...own, ...Object.fromEntries(claimed) };
}

/** The record without what a lab uses. @param {Own} own @param {Lab} lab @returns {Own} */
export function disown(own, lab) {
  const slots = Object.values(slotsOf(lab));
  return Object.fromEntries(Object.entries(own).filter(([slot]) => !slots.includes(slot)));
}

/** Whether something that the reader made is gone from the record. @param {Own} before @param {Own} own */
export function hasLost(before, own) {
  return Object.entries(before).some(
    ([slot, { value, source }]) => source === "reader" && value && !isSame(value, own[slot]?.value),
  );
}

/** The record after a link is opened. A link has none, so here alone an example is known by its looks. @param {Own} own @param {Lab} lab @param {Draft} input */
export function withLink(own, lab, input) {
  const isExample = [lab.example, openingScenario(lab)].some((example) =>
    altered({ ...example }, input).every((field) => !slotsOf(lab)[field]),
  );
  return isExample ? own : claim(own, lab, input, "link");
}

/** What the menu opens a lab on. @param {Own} own @param {Lab} lab @returns {Draft} */
export function openingWith(own, lab) {
  const opening = openingScenario(lab);
  const mine = Object.entries(slotsOf(lab)).flatMap(([field, slot]) =>
    own[slot] ? [[field, own[slot].value]] : [],
  );
  const fields = Object.fromEntries(mine);
  if (!("a" in fields)) return { ...opening, ...fields };
  // An example's edits, its `letter` and its matrix of scores name symbols, which other strings may lack.
  const { letter, ...options } = opening.options ?? {};
  const scores = opening.scores?.matrix ? undefined : opening.scores;
  return {
    ...opening,
    edits: undefined,
    scores,
    options: Object.keys(options).length > 0 ? options : undefined,
    ...fields,
  };
}
