/** Every lab, in the order of a course. */
import { oneOf } from "../scenario/view.js";
import { say } from "../words/index.js";
import { alignmentFamily, classicFamily } from "./classic/index.js";
import { diagonalFamily } from "./diagonal/index.js";
import { dynamicFamily } from "./dynamic/index.js";
import { eddcFamily } from "./eddc/index.js";
import { experimentsFamily } from "./experiments/index.js";

/** @import { Draft } from "../scenario/fields.js" */

/** The parts of the menu: a first course, then the three papers, then what measures them. */
export const PARTS = [
  { title: say("labs-part.course"), families: [classicFamily, alignmentFamily] },
  { title: say("labs-part.papers"), families: [dynamicFamily, diagonalFamily, eddcFamily] },
  { title: undefined, families: [experimentsFamily] },
];

export const FAMILIES = PARTS.flatMap(({ families }) => families);

const LABS = FAMILIES.flatMap(({ labs }) => labs);

/** @param {unknown} [name] a scenario's `algorithm` */
export function labNamed(name) {
  const names = LABS.map((lab) => lab.name);
  return LABS[names.indexOf(oneOf("algorithm", String(name ?? "dynamic"), names))];
}

/**
 * The draft with its lab named and, if it gives neither string, with the lab's example under it.
 * @param {Draft} draft
 * @returns {Draft}
 */
export function withExample(draft) {
  const lab = labNamed(draft.algorithm);
  const given = Object.entries(draft).filter(([, value]) => value !== undefined && value !== null);
  const hasStrings = given.some(([name]) => name === "a" || name === "b");
  return { ...(hasStrings ? {} : lab.example), ...Object.fromEntries(given), algorithm: lab.name };
}
