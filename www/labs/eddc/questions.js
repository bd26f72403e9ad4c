/** Practice on tables whose cells come from splits, where the usual hints about neighbours would mislead. */
import { currentCell } from "../../practice/askers.js";

/**
 * Asks for a cell that the step is about to fill from its splits.
 * @type {import("../../practice/types.js").Asker}
 */
export async function askSplit(before, after, reader) {
  const cell = currentCell(after);
  if (!cell) return undefined;
  await reader.look(before.step);
  if (!Number.isNaN(await reader.value(cell))) return undefined;
  await reader.look(after.step);
  const [value, { candidates }] = [await reader.value(cell), await reader.explain(cell)];
  if (candidates.length < 2) return undefined;
  return {
    topic: "a cell’s best split",
    step: before.step,
    reveal: after.step,
    cell,
    prompt: `What is ${cell.table.replace("'", "′")}[${cell.i}, ${cell.j}]?`,
    form: "number",
    hint: `Compare: ${candidates.map(({ label }) => label).join("; or ")}.`,
    solution: after.frame.caption,
    slip([answer]) {
      if (answer === value) return undefined;
      const loser = candidates.find(({ sum }) => sum.endsWith(`= ${answer}`));
      return loser
        ? `That is one way (${loser.label}), but not the best.`
        : "Try every split, and add up its parts.";
    },
  };
}
