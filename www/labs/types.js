/** What a lab is: an example, a scene for each step, and any tools of its own. It holds no DOM. */

/** @import { Explained, Picture } from "../engine/queries.js" */
/** @import { Grain, Scenario } from "../engine/wasm.js" */
/** @import { Draft } from "../scenario/fields.js" */
/** @import { View } from "../scenario/view.js" */
/** @import { Cell, Rich, Scene } from "../scene/types.js" */

/**
 * @typedef {object} Loading
 * @property {boolean} [fresh] it is a new piece of work, which Back should return from
 * @property {boolean} [goesOn] it adds to the run on show, whose tables are kept if the algorithm can
 * @property {boolean} [isByHand] the reader asked for it, so the focus may follow
 * @property {boolean} [animate] plays the whole run quickly
 */

/**
 * What a lab's tools can see and do.
 * @typedef {object} Bench
 * @property {Scenario} scenario the last one that was accepted
 * @property {Draft} draft the one in the fields, which may still be opening or be too much for this lab
 * @property {() => string} b the text in the field B
 * @property {Picture | undefined} picture
 * @property {View} view
 * @property {(view: View) => void} setView
 * @property {Record<string, any>} state the lab's own. It lasts while the lab is open, and is not in the link.
 * @property {(state: Record<string, unknown>) => void} setState
 * @property {(fields: Draft, how?: Loading) => void} edit changes some fields. The step goes to 0 unless it is one of them.
 * @property {(options: Record<string, unknown>, step?: number, how?: { panels?: string[] }) => void} setOptions changes some options, and perhaps the chosen panels. The step stays unless given.
 * @property {(error: Error) => void} refuse shows an error, and changes nothing
 * @property {(draft: Draft) => void} visit opens another lab, with panels that suit it
 * @property {(step: number) => void} goto
 * @property {(format: "svg" | "csv") => void} save offers what is on show as a file
 * @property {(label: Rich, work: (job: Job) => Promise<void>) => void} runJob shows progress and Cancel while `work` runs
 */

/**
 * @typedef {object} Job
 * @property {import("../engine/remote.js").Call} call
 * @property {(fraction: number) => void} progress
 */

/**
 * A control in the row above the figure.
 * @typedef {{ kind: "label", text: Rich }
 *   | { kind: "button", label: Rich, run: () => void, hint?: Rich, disabled?: boolean }
 *   | { kind: "choice", label: Rich, value: string, choices: [value: string, label: Rich][], set: (value: string) => void }
 *   | { kind: "number", label: Rich, value: number, least: number, greatest: number, set: (value: number) => void }
 *   | { kind: "entry", label: Rich, hint: Rich, initial: string, width?: number, run: (text: string) => void }
 *   | { kind: "text", label: Rich, value: string, usual: string, longest: number, set: (value: string) => void }
 *   | { kind: "menu", label: Rich, tools: Tool[] }
 *   | { kind: "toggles", label: Rich, items: { text: Rich, name: Rich, on: boolean, toggle: () => void }[] }} Tool
 */

/**
 * @typedef {object} Preset
 * @property {Rich} label
 * @property {Scenario} scenario
 * @property {View["notation"]} [notation] that of the book which it comes from
 * @property {string[]} [panels] those that show its point, in place of any that are chosen
 * @property {boolean} [costsOnly] if the user has strings of their own, they stay
 */

/**
 * How a lab introduces itself.
 * @typedef {object} About
 * @property {Rich} question what it answers, in one short sentence. It also stands under its thumbnail.
 * @property {Rich} watch what to look for, in one sentence
 * @property {Rich} [paper] where it comes from, cited in full
 * @property {string} [lesson] the name of its lesson
 */

/**
 * What the site's own links open.
 * @typedef {object} Essentials
 * @property {string[]} panels the two or three that carry the idea. The first is the thumbnail.
 * @property {Grain} [by] the natural size of a move
 * @property {number[]} [lines] the lines of pseudocode that a slide stops at, where `by` would take too many clicks
 * @property {Scenario} [scenario] the example, with its options; by default the lab's `example`
 */

/**
 * @typedef {object} Lab
 * @property {Record<string, Rich>} [labels] of its tools, by the option that each sets, for errors
 * @property {(draft: Draft) => boolean} [ignoresStrings] then their fields are not shown
 * @property {string} name the scenario's `algorithm`
 * @property {Rich} title
 * @property {Scenario} example opened when neither string is given
 * @property {About} [about]
 * @property {Essentials} [essentials]
 * @property {Rich[]} [acts] the names of the acts of its story, which the `act` setting tells. The scene gets `state.act`.
 * @property {Preset[]} [presets]
 * @property {Partial<Record<Grain, Rich>>} [grains] the sizes of move on offer, in this lab's words
 * @property {"strings" | "unit" | "repeats" | "swaps" | "scores" | "matches" | "sequence" | "none"} [inputs] the fields it takes: strings and costs (the default), strings alone, also the costs of repeats or of swaps, strings and scores, strings whose matches are counted, A alone, or none
 * @property {Rich} [resultName] what `distance` gives for it, if not a distance
 * @property {boolean} [followsTyping] a keystroke in B becomes an edit
 * @property {(bench: Bench, field: "a" | "b", text: string) => Draft | undefined} [lengthened] the fields that make the run go on, if what was typed adds to it
 * @property {string[]} [controls] shown when the `controls` setting is left out; by default the player
 * @property {(picture: Picture, scenario: Scenario, state: Record<string, any>, pointed?: Cell, explanation?: Explained) => Scene} scene
 * @property {import("../questions/types.js").Asker[]} [questions] by default, a cell's value and where it comes from
 * @property {import("../tasks/types.js").Kind} [homework] a whole exercise, if it sets one
 * @property {(picture: Picture, scenario: Scenario) => Rich} [rules] what a worksheet must say beyond the strings and costs
 * @property {(text: Rich, scenario: Scenario, notation: View["notation"]) => Rich} [retell] restates the engine's words in a notation. The scene gets `state.notation`.
 * @property {(bench: Bench) => void} [opened] is told each time that a scenario has been accepted
 * @property {(bench: Bench) => Tool[]} [tools]
 * @property {(bench: Bench) => Tool[]} [waysOut] offered when the algorithm cannot take the costs
 * @property {(scenario: Scenario) => boolean} [takesClicks] whether `choose` would, so that no jump is announced
 * @property {(cell: Cell, bench: Bench) => boolean} [choose] takes a click on a cell. If not, the player jumps to the cell's step.
 */

/** Labs that belong together, as one entry of the site's menu. @typedef {{ title: Rich, labs: Lab[] }} Family */

export {};
