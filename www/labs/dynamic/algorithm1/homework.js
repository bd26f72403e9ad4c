/** Algorithm 1's homework: from Ch, mark the cells that it recomputes when B loses its first symbol. */
import { Refusal } from "../../../engine/refusal.js";
import { exact } from "../../../questions/minimum.js";
import { cellsMarked, markSet, nameOf, pictureAt, withRun } from "../../../tasks/shared.js";
import { number, say } from "../../../words/index.js";
import { givens } from "../../givens.js";

/** @import { Scenario } from "../../../engine/wasm.js" */
/** @import { Kind } from "../../../tasks/types.js" */

/** Column 2 is recomputed whatever it holds, so the question starts after it. */
const FIRST_ASKED = 3;

/** @param {Scenario} scenario */
function runOf(scenario) {
  const { windows } = withRun(scenario, pictureAt);
  const columns = windows.Ch.columnLabels.length;
  const allows = (/** @type {number} */ at) => at >= columns && at % columns >= FIRST_ASKED;
  const recomputed = cellsMarked(windows["DR.U"], "changed", "unchanged");
  return { ch: windows.Ch, columns, allows, recomputed, solution: recomputed.filter(allows) };
}

/** @type {Kind} */
export const homework = {
  options: [],

  /** About two cells in five should be recomputed. */
  misfit(scenario, [m, n]) {
    const [asked, { length }] = [m * (n + 1 - FIRST_ASKED), runOf(scenario).solution];
    if (scenario.a === scenario.b || length < 2 || length > asked - 2) return Infinity;
    return Math.max(0, Math.abs(length - Math.round(0.4 * asked)) - Math.floor(asked / 25));
  },

  task(scenario, lab) {
    const { ch, columns, allows, recomputed, solution } = runOf(scenario);
    if (solution.length === 0) throw new Refusal("homework", say("error-bad-homework.trivial"));
    const name = (/** @type {number} */ at) => nameOf(at, columns);
    /** @param {number} at @param {boolean} isMissed */
    const explain = (at, isMissed) => {
      const reads = [at - columns - 1, at - columns, at - 1];
      const [corner, above, left] = reads.map((cell) => ch.values[cell]);
      const facts = {
        cell: name(at),
        corner,
        above,
        left,
        l: exact(above - corner),
        u: exact(left - corner),
      };
      const text = !isMissed
        ? say("homework-recomputed.stray", facts)
        : say(
            above === corner ? "homework-recomputed.by-left" : "homework-recomputed.by-above",
            facts,
          );
      return { text, reads };
    };
    const byColumns = (/** @type {number} */ p, /** @type {number} */ q) =>
      (p % columns) - (q % columns) || p - q;
    return {
      scenario,
      givens: say("sentences", { parts: givens(scenario, lab) }),
      rowLabels: ch.rowLabels,
      columnLabels: ch.columnLabels,
      name,
      pick: {
        prompt: say("homework-recomputed"),
        solution,
        allows,
        notes: [...ch.values].map((value, at) => (at % columns === 0 ? "" : number(value))),
        given: recomputed.filter((at) => at % columns === FIRST_ASKED - 1),
      },
      mark: ({ picks }) => markSet(picks, solution, explain, byColumns),
    };
  },
};
