/** The diagonal methods' homework: from the lists after one iteration, give them after the next. */
import { QUERIES } from "../../engine/queries.js";
import { Refusal } from "../../engine/refusal.js";
import { frameAt, markSet, pictureAt, placeOf, withRun } from "../../tasks/shared.js";
import { say } from "../../words/index.js";
import { cellsOf, named } from "./shared.js";

/** @import { Frame, RawTrace } from "../../engine/wasm.js" */
/** @import { Kind } from "../../tasks/types.js" */

/**
 * @typedef {object} Method
 * @property {number} closes the line that ends an iteration
 * @property {number[]} slides the lines that end a slide
 * @property {number[]} strikes the lines that strike a cell out
 * @property {string[]} lists
 * @property {string} table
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
    const { slides, strikes, table } = method;
    const isUkkonen = scenario.algorithm === "ukkonen";
    const { d, frames, window } = withRun(scenario, (trace) => {
      const steps = closings(trace, method);
      const d = Math.min(ASKED, steps.length - 1);
      if (d < 1) throw new Refusal("homework", say("error-bad-homework.trivial"));
      const length = steps[d] - steps[d - 1] + 1;
      const frames = Array.from({ length }, (_, k) => frameAt(trace, steps[d - 1] + k));
      return { d, frames, window: pictureAt(trace).windows[table] };
    });
    const { rowLabels, columnLabels, values } = window;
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

    /** The step of the iteration that runs one of `lines` on a cell. @param {number[]} lines @param {string} kind @param {number} at */
    const stepOn = (lines, kind, at) =>
      frames.findIndex(
        ({ line, marks }, k) =>
          k > 0 &&
          lines.includes(line) &&
          marks.some((mark) => mark.kind === kind && numberOf(mark) === at),
      );
    /** @param {number} at @param {boolean} isMissed */
    const explain = (at, isMissed) => {
      const [cell, value] = [name(at), values[at]];
      if (isMissed) {
        const k = stepOn(slides, "current", at);
        if (k < 0) return { text: say("homework-lists.stays", { cell }) };
        return {
          text: say("homework-lists.missed", {
            cell,
            why: [frames[k - 1].reason, frames[k].reason],
          }),
        };
      }
      const struck = stepOn(strikes, "read", at);
      if (struck >= 0)
        return { text: say("homework-lists.struck", { cell, why: frames[struck].reason }) };
      if (value > d)
        return { text: say("homework-lists.far", { cell, value, d, ukkonen: isUkkonen }) };
      const slidesOn = isMatch(at + columns + 1);
      return { text: say(slidesOn ? "homework-lists.slides" : "homework-lists.passed", { cell }) };
    };
    /** @param {number[]} picks */
    const restate = (picks) => {
      const all = picks.toSorted(order);
      const text = (/** @type {number[]} */ cells) => cells.map(name).join(" ") || "∅";
      if (isUkkonen) return say("homework-lists.points", { cells: text(all) });
      const left = text(all.filter((at) => diagonal(at) <= main));
      const right = text(all.filter((at) => diagonal(at) >= main).reverse());
      return say("homework-lists.both", { left, right });
    };

    const { a = "", b = "" } = scenario;
    const facts = { d, last: d - 1, main };
    return {
      scenario,
      givens: say("sentences", {
        parts: [say("worksheet.strings", { a, b }), say("homework-lists.layout")],
      }),
      rowLabels,
      columnLabels,
      name,
      pick: {
        prompt: say(isUkkonen ? "homework-lists.ukkonen" : "homework-lists.dominance", facts),
        solution,
        notes: [...values].map((value, at) =>
          old.includes(at) ? String(value) : isMatch(at) ? "·" : "",
        ),
        given: old,
        isTinted: (at) => !isUkkonen && diagonal(at) === main,
        restate,
      },
      mark: ({ picks }) => markSet(picks, solution, explain, order),
    };
  },
});
