/** A student's work, and the short text in which it is kept. */
import { LONGEST_ENTRY } from "../tasks/entry.js";

/** @import { Task, Work } from "../tasks/types.js" */

/**
 * What is kept: in the browser, and by a host. The fields stay the same from release to release.
 * @typedef {object} State
 * @property {1} v
 * @property {number} task tells the task that it is for
 * @property {number} [seed] which made that task's strings
 * @property {string} cells each cell's text, by rows, with `;` between them
 * @property {string} picks a 1 for each marked cell, and a 0 for each other
 * @property {number} checks how often it has been checked
 * @property {boolean} checked it has not changed since the last check
 * @property {boolean} done it has been checked with every part attempted
 * @property {number} id is drawn when the work is begun, and tells it from another student's
 * @property {number} at when it was last changed or checked, in milliseconds since 1970; 0 if that is not known
 */

/** A whole number of at most nine digits that stands for a text (FNV-1a). @param {string} text */
export function digest(text) {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0) % 1e9;
}

export const anyId = () => Math.floor(Math.random() * 1e9);

/** @param {Task} task */
const sizeOf = ({ rowLabels, columnLabels }) => rowLabels.length * columnLabels.length;

/** @param {Task} task */
function fingerprint({ scenario: { algorithm, a, b }, fill, pick }) {
  return digest(JSON.stringify([algorithm, a, b, fill?.values ?? pick.solution]));
}

/** @param {Task} task @returns {Work} */
export function noWork(task) {
  return { cells: task.fill ? Array(sizeOf(task)).fill("") : [], picks: [] };
}

/** @param {Task} task @param {Work} work @returns {Pick<State, "v" | "task" | "cells" | "picks">} */
export function packed(task, { cells, picks }) {
  // Only plain characters, none of which JSON or a course system would escape.
  const plain = (/** @type {string} */ text) =>
    text
      .normalize("NFKC")
      .trim()
      .replace(/[‐-―−]/g, "-")
      .replace(/[^\w.,+-]/g, "?")
      .slice(0, LONGEST_ENTRY);
  return {
    v: 1,
    task: fingerprint(task),
    cells: cells.map(plain).join(";"),
    picks: Array.from({ length: sizeOf(task) }, (_, at) => Number(picks.includes(at))).join(""),
  };
}

/** The fields of whatever was kept, be it an object or its JSON. Nothing in them is trusted. @param {unknown} kept @returns {Record<string, unknown>} */
export function fieldsOf(kept) {
  try {
    return Object(typeof kept === "string" ? JSON.parse(kept) : kept);
  } catch {
    return {};
  }
}

/** @param {unknown} value */
export const wholeIn = (value) =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) < 1e9 ? Number(value) : undefined;

/**
 * The work in a state, if that is sound and is of this task.
 * @param {Task} task @param {Record<string, unknown>} state
 * @returns {Work | undefined}
 */
export function unpacked(task, { v, task: print, cells, picks }) {
  const size = sizeOf(task);
  if (v !== 1 || print !== fingerprint(task)) return undefined;
  if (typeof cells !== "string" || typeof picks !== "string" || picks.length !== size)
    return undefined;
  const texts = task.fill ? cells.split(";", size + 1) : [];
  if (task.fill && (texts.length !== size || texts.some((text) => text.length > LONGEST_ENTRY)))
    return undefined;
  const isPicked = (/** @type {number} */ at) =>
    picks[at] === "1" && (task.pick.allows?.(at) ?? true);
  return { cells: texts, picks: [...Array(size).keys()].filter(isPicked) };
}

/**
 * A state with every field in order, if its work is sound and is of this task. The first release kept no `id` or `at`.
 * @param {Task} task @param {number | undefined} seed @param {Record<string, unknown>} fields
 * @returns {State | undefined}
 */
export function stateIn(task, seed, fields) {
  const work = unpacked(task, fields);
  if (!work) return undefined;
  const own = packed(task, work);
  return {
    ...own,
    seed,
    checks: wholeIn(fields.checks) ?? 0,
    checked: fields.checked === true,
    done: fields.done === true,
    id: wholeIn(fields.id) ?? digest(JSON.stringify(own)),
    at: typeof fields.at === "number" && fields.at > 0 && fields.at < 1e14 ? fields.at : 0,
  };
}
