/** What the tasks share: a run of their own, and marks for a set of cells. */
import { guarded } from "../engine/load.js";
import { QUERIES } from "../engine/queries.js";
import { Refusal } from "../engine/refusal.js";
import { RawTrace, traceWork } from "../engine/wasm.js";
import { LENGTHS } from "../scenario/homework.js";
import { MARKS } from "../scene/marks.js";
import { say } from "../words/index.js";

/** @import { Scenario, TableWindow } from "../engine/wasm.js" */
/** @import { Rich } from "../scene/types.js" */
/** @import { Marks, Mistake } from "./types.js" */

/** Far more than a homework's run takes, and too little to hold up the page. */
const MOST_WORK = 100_000;

/**
 * Reads a run that is apart from the player's.
 * @template T
 * @param {Scenario} scenario @param {(trace: RawTrace) => T} read
 */
export function withRun(scenario, read) {
  const tooLong = () => new Refusal("homework", say("error-bad-homework.long", LENGTHS), "limit");
  return guarded(() => {
    if (traceWork(scenario) > MOST_WORK) throw tooLong();
    const trace = new RawTrace(scenario);
    try {
      const [{ rows, columns }] = trace.snapshot().tables;
      if (Math.max(rows, columns) > LENGTHS.most + 1) throw tooLong();
      return read(trace);
    } finally {
      trace.free();
    }
  });
}

/** @param {RawTrace} trace @param {number} [step] by default the last */
export const pictureAt = (trace, step = trace.length - 1) => QUERIES.picture(trace, step);

/** @param {RawTrace} trace @param {number} step */
export function frameAt(trace, step) {
  trace.seek(step);
  return trace.snapshot().frame;
}

/** The cell that has a number. @param {number} at @param {number} columns */
export const placeOf = (at, columns) => ({ i: Math.floor(at / columns), j: at % columns });

/** @param {number} at @param {number} columns */
export const nameOf = (at, columns) => `(${Math.floor(at / columns)}, ${at % columns})`;

/** The cells that have one of these marks. @param {TableWindow} window @param {string[]} names */
export function cellsMarked({ marks }, ...names) {
  return [...marks.keys()].filter((at) => names.includes(MARKS[marks[at]] ?? ""));
}

/**
 * Marks a set of cells. A stray counts against it as a missed cell does, so marking all earns little.
 * @param {number[]} picks @param {number[]} solution
 * @param {(at: number, isMissed: boolean) => Omit<Mistake, "at" | "isPick">} explain
 * @param {(p: number, q: number) => number} order that in which the algorithm comes to cells
 * @returns {Marks}
 */
export function markSet(picks, solution, explain, order) {
  const strays = picks.filter((at) => !solution.includes(at));
  const missed = solution.filter((at) => !picks.includes(at));
  const [found, total] = [solution.length - missed.length, solution.length];
  const [first] = [...strays, ...missed].sort(order);
  /** @type {Rich} */
  const text = say("homework-marks.picks", { found, total, strays: strays.length });
  return {
    score: first === undefined ? 1 : found / (total + strays.length),
    cells: [],
    strays,
    remarks: [],
    verdict: { tone: first === undefined ? "right" : "plain", text },
    mistake: () =>
      first === undefined || picks.length === 0
        ? undefined
        : { at: first, isPick: true, ...explain(first, missed.includes(first)) },
  };
}
