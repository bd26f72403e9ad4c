/**
 * A homework's task: all that the element, a Moodle question and a worksheet need to set it.
 * Cells go by their number, which counts them by rows: i · columns + j.
 */

/** @import { Scenario } from "../engine/wasm.js" */
/** @import { Lab } from "../labs/types.js" */
/** @import { View } from "../scenario/view.js" */
/** @import { Grid, Rich } from "../scene/types.js" */

/**
 * What a student has entered.
 * @typedef {object} Work
 * @property {string[]} cells the text in each cell
 * @property {number[]} picks the cells that they have marked, in rising order
 */

/** @typedef {"right" | "wrong" | "follows" | "blank"} Verdict */
/** @typedef {{ tone: "right" | "wrong" | "plain" | "slip", text: Rich }} Remark */

/**
 * The first mistake.
 * @typedef {object} Mistake
 * @property {number} at its cell
 * @property {boolean} isPick it is in the marked cells, and not in the numbers
 * @property {Rich} text
 * @property {number[]} [reads] the cells that it depends on
 * @property {{ text: Rich, isBest: boolean }[]} [candidates]
 */

/**
 * @typedef {object} Marks
 * @property {number} score from 0 to 1
 * @property {Verdict[]} cells empty if there is nothing to fill in
 * @property {number[]} strays the picks that are wrong
 * @property {Remark[]} remarks on the numbers, the count of right ones first
 * @property {Remark} verdict on the marked cells
 * @property {() => Mistake | undefined} mistake
 */

/**
 * @typedef {object} Task
 * @property {Scenario} scenario
 * @property {Rich} givens the strings, the costs and the rules
 * @property {string[]} rowLabels
 * @property {string[]} columnLabels
 * @property {Grid["turn"]} [turn]
 * @property {(at: number) => Rich} name what a cell is called
 * @property {{ prompt: Rich, values: number[] }} [fill] the numbers to fill in, if there are any
 * @property {string[][]} [pairs] what the strings' symbols score in a named matrix, with headings
 * @property {Picking} pick
 * @property {{ task: Task, steps: Rich[] }} [worked] a small case, and how its answer is found
 * @property {(work: Work) => Marks} mark
 */

/**
 * The cells to mark: a path, if the task has numbers to fill in.
 * @typedef {object} Picking
 * @property {Rich} prompt
 * @property {Rich[]} [rule] the numbered parts of a rule that is too long for the prompt
 * @property {number[]} solution one right answer, in rising order
 * @property {(picks: number[]) => number[]} [ordered] puts a path in the order of the traceback
 * @property {(at: number) => boolean} [allows] by default any cell can be marked
 * @property {string[]} [notes] what each cell shows
 * @property {number[]} [given] cells that the prompt speaks of as shaded
 * @property {(at: number) => boolean} [isOnLine] the cells of a diagonal that the prompt speaks of, through which a line is drawn
 * @property {(picks: number[]) => Rich} [restate] the picks as the algorithm holds them
 */

/**
 * A lab's homework.
 * @typedef {object} Kind
 * @property {string[]} options those of a scenario that bear on it
 * @property {(scenario: Scenario, lengths: number[]) => number} misfit how far strings are from the
 *   difficulty that is aimed at: 0 at best, and Infinity if they are trivial. Seeds depend on it, so it must not change.
 * @property {(scenario: Scenario, lab: Lab, notation: View["notation"]) => Task} task
 */

export {};
