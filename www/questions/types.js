/** Questions, and what makes them. They come from the trace, so they work on any input. */

/** @import { Picture } from "../engine/queries.js" */
/** @import { Explanation } from "../engine/wasm.js" */
/** @import { Cell, Rich } from "../scene/types.js" */

/**
 * Answers are numbers: the number itself, a cell's row and column, or the index of the choice made.
 * @typedef {object} Question
 * @property {Rich} topic what it practises, for the summary
 * @property {number} step the step on show while it is asked
 * @property {number} reveal the step that shows the answer
 * @property {Rich} prompt
 * @property {string} [panel] one that must be on show for it to be answered
 * @property {Cell} [cell] the cell that it is about
 * @property {boolean} [hidesWaiting] the marks on waiting cells would give the answer away
 * @property {"number" | "cell" | "one"} form
 * @property {Rich[]} [choices]
 * @property {Rich} hint
 * @property {Rich} solution the answer and its reason
 * @property {(answer: number[]) => Rich | undefined} slip the likely slip behind a wrong answer; nothing for a right one
 */

/**
 * Looks into the trace. `value` and `explain` are of the step last looked at.
 * @typedef {object} Reader
 * @property {(step: number) => Promise<Picture>} look
 * @property {(cell: Cell) => Promise<number>} value NaN if there is none
 * @property {(cell: Cell) => Promise<Explanation>} explain
 */

/**
 * Makes a question that the step `after` answers, if that step is of its kind.
 * @typedef {(before: Picture, after: Picture, reader: Reader) => Question | undefined | Promise<Question | undefined>} Asker
 */

export {};
