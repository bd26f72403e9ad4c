/** The diagonal methods' homework: from the lists after one iteration, give them after the next. */
import { QUERIES } from "../../engine/queries.js";
import { Refusal } from "../../engine/refusal.js";
import { frameAt, markSet, pictureAt, placeOf, withRun } from "../../tasks/shared.js";
import { say } from "../../words/index.js";
import { cellsOf, named } from "./shared.js";

/** @import { Frame, RawTrace } from "../../engine/wasm.js" */
/** @import { Rich } from "../../scene/types.js" */
/** @import { Kind, Picking } from "../../tasks/types.js" */

/**
 * The iteration that is asked for. Cells go by their numbers, as in a task.
 * @typedef {object} Iteration
 * @property {number} d
 * @property {number} main the main diagonal
 * @property {Frame[]} frames the end of the iteration before, and then each step of this one
 * @property {number[]} values the finished table
 * @property {number} columns
 * @property {number[]} old the cells that are listed before it
 * @property {number[]} solution those that are listed after it
 * @property {(at: number) => string} name
 * @property {(at: number) => number} diagonal
 * @property {(at: number) => boolean} isMatch
 * @property {(k: number, kind: string) => number[]} cellsAt the cells that frame `k` marks in that way
 * @property {(lines: number[], kind: string, at: number) => number} stepOn the frame that runs one of `lines` on a cell, or −1
 */

/**
 * What a method says of an iteration.
 * @typedef {object} Teaching
 * @property {Rich} prompt
 * @property {Rich[]} [rule]
 * @property {Picking["isOnLine"]} [isOnLine]
 * @property {(picks: number[]) => Rich} restate is given the picks in order of diagonal
 * @property {Parameters<typeof markSet>[2]} explain
 */

/**
 * @typedef {object} Method
 * @property {number} closes the line that ends an iteration
 * @property {string[]} lists
 * @property {string} table
 * @property {(iteration: Iteration) => Teaching} teach
 */

/** The iteration that is asked for. It is the first in which every kind of move can be made. */
const ASKED = 2;

/** The steps that end the start and each iteration. @param {RawTrace} trace @param {Method} method */
function closings(trace, { closes }) {
  return QUERIES.stops(trace, 0, trace.length, "line", ASKED + 4, [closes])
    .slice(1)
    .filter((step) => frameAt(trace, step).line === closes);
}

/** The listed cells, each once. @param {Frame} frame @param {Method} method */
function listed(frame, { lists }) {
  const cells = lists.flatMap((name) => cellsOf(frame, name));
  return [...new Map(cells.map((cell) => [named(cell), cell])).values()];
}

/** @param {Method} method @returns {Kind} */
export const listsHomework = (method) => ({
  options: [],

  /** The answer should have five cells or so, after three slides or so, and not end the run. */
  misfit: (scenario) =>
    withRun(scenario, (trace) => {
      const steps = closings(trace, method);
      if (steps.length <= ASKED) return Infinity;
      const [before, after] = [ASKED - 1, ASKED].map((d) => frameAt(trace, steps[d]));
      const slides = after.counters.slides - before.counters.slides;
      if (slides === 0) return Infinity;
      const size = listed(after, method).length;
      const off = (/** @type {number} */ value, /** @type {number} */ least) =>
        Math.max(0, least - value, value - least - 1);
      return 2 * off(size, 5) + off(slides, 2) + (steps.length === ASKED + 1 ? 1 : 0);
    }),

  task(scenario) {
    const { d, frames, window } = withRun(scenario, (trace) => {
      const steps = closings(trace, method);
      const d = Math.min(ASKED, steps.length - 1);
      if (d < 1) throw new Refusal("homework", say("error-bad-homework.trivial"));
      const length = steps[d] - steps[d - 1] + 1;
      const frames = Array.from({ length }, (_, k) => frameAt(trace, steps[d - 1] + k));
      return { d, frames, window: pictureAt(trace).windows[method.table] };
    });
    const { rowLabels, columnLabels } = window;
    const values = [...window.values];
    const [columns, main] = [columnLabels.length, columnLabels.length - rowLabels.length];
    const numberOf = (/** @type {{ i: number, j: number }} */ { i, j }) => i * columns + j;
    const [old, solution] = [frames[0], frames[frames.length - 1]].map((frame) =>
      listed(frame, method)
        .map(numberOf)
        .sort((p, q) => p - q),
    );
    const name = (/** @type {number} */ at) => named(placeOf(at, columns));
    const diagonal = (/** @type {number} */ at) => (at % columns) - Math.floor(at / columns);
    const order = (/** @type {number} */ p, /** @type {number} */ q) =>
      diagonal(p) - diagonal(q) || p - q;
    const isMatch = (/** @type {number} */ at) => {
      const { i, j } = placeOf(at, columns);
      const [x, y] = [rowLabels[i], columnLabels[j]];
      return (
        i > 0 && j > 0 && (scenario.ignoreCase ? x?.toLowerCase() === y.toLowerCase() : x === y)
      );
    };

    /** @type {Iteration["cellsAt"]} */
    const cellsAt = (k, kind) => frames[k].marks.filter((mark) => mark.kind === kind).map(numberOf);
    /** @type {Iteration["stepOn"]} */
    const stepOn = (lines, kind, at) =>
      frames.findIndex(
        ({ line }, k) => k > 0 && lines.includes(line) && cellsAt(k, kind).includes(at),
      );
    const { prompt, rule, isOnLine, restate, explain } = method.teach({
      ...{ d, main, frames, values, columns, old, solution },
      ...{ name, diagonal, isMatch, cellsAt, stepOn },
    });

    const { a = "", b = "" } = scenario;
    return {
      scenario,
      givens: say("sentences", {
        parts: [say("worksheet.strings", { a, b }), say("homework-lists.layout")],
      }),
      rowLabels,
      columnLabels,
      name,
      pick: {
        prompt,
        rule,
        solution,
        notes: values.map((value, at) =>
          old.includes(at) ? String(value) : isMatch(at) ? "·" : "",
        ),
        given: old,
        isOnLine,
        restate: (picks) => restate(picks.toSorted(order)),
      },
      mark: ({ picks }) => markSet(picks, solution, explain, order),
    };
  },
});
