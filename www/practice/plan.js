/** Picks an exercise's questions. The same scenario, range and seed always give the same ones. */

import { askNextLine, askOrigin, askValue } from "../questions/askers.js";
import { seeded } from "../questions/random.js";
import { layoutOf, panelsOf } from "../scene/layout.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { Player } from "../player/player.js" */
/** @import { Question, Reader } from "../questions/types.js" */

const QUESTIONS = 6;
/** How many steps after a random one are searched for a question of some kind. */
const REACH = 60;

/** @param {Player} player @returns {Reader} */
function readerOf(player) {
  /** @template T @param {T | undefined} answer */
  const present = (answer) => {
    if (!answer) throw new Error("the trace was closed");
    return answer;
  };
  return {
    look: async (step) => present(await player.ask("picture", step)),
    value: async ({ table, i, j }) =>
      present(
        await player.ask("windows", [table], { top: i, left: j, rows: 1, columns: 1, stride: 1 }),
      )[0].values[0],
    explain: async ({ table, i, j }) => present(await player.ask("explain", table, i, j)),
  };
}

/** Whether what a question is about is in the present view. @param {Player} player @param {Picture} picture @param {Question} question */
function isOnShow({ lab, scenario, sceneState, shown: view }, picture, { cell, panel }) {
  const layout = lab && layoutOf(lab.scene(picture, scenario, sceneState), view.panels);
  const panels = layout ? panelsOf(layout) : [];
  return (
    (!panel || panels.some(({ id }) => id === panel)) &&
    (!cell || panels.some((grid) => grid.kind === "grid" && grid.tables.includes(cell.table)))
  );
}

/**
 * @param {Player} player @param {number} seed
 * @returns {Promise<Question[]>} in the order of the run
 */
export async function planQuestions(player, seed) {
  const [first, last] = player.range;
  const [random, reader] = [seeded(seed), readerOf(player)];
  const askers = [...(player.lab?.questions ?? [askValue, askOrigin]), askNextLine];
  /** @type {Question[]} */
  const questions = [];
  for (let turn = 0; turn < 3 * QUESTIONS && questions.length < QUESTIONS && first < last; turn++) {
    // The lab's own kinds come first. The general one only makes up the number.
    const ask =
      turn < 2 * QUESTIONS && askers.length > 1 ? askers[turn % (askers.length - 1)] : askNextLine;
    let before = await reader.look(first + random(last - first));
    for (const end = Math.min(last, before.step + REACH); before.step < end; ) {
      const after = await reader.look(before.step + 1);
      const found = await ask(before, after, reader);
      // One question's picture must not give away another's answer.
      const isApart =
        found &&
        questions.every(({ step, reveal }) => found.reveal <= step || reveal <= found.step);
      const fits = found && first <= found.step && found.reveal <= last;
      if (fits && isApart && isOnShow(player, after, found)) {
        questions.push(found);
        break;
      }
      before = after;
    }
  }
  await reader.look(player.step);
  return questions.sort((p, q) => p.step - q.step);
}
