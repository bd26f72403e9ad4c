/** Questions that any stepped lab can ask. */
import { say } from "../words/index.js";
import { exact, originQuestion, valueQuestion } from "./minimum.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { Candidate } from "../engine/wasm.js" */
/** @import { Cell, Rich } from "../scene/types.js" */
/** @import { Way } from "./minimum.js" */
/** @import { Asker, Reader } from "./types.js" */

/** @param {Picture} picture @returns {Cell | undefined} */
export function currentCell({ frame }) {
  return frame.marks.find(({ kind }) => kind === "current");
}

/** @param {Candidate} candidate @returns {Way} */
function wayOf({ label, way, terms: [base], total }) {
  return { label, base, cost: exact(total - base), way: way ?? undefined };
}

/**
 * If this step gives the current cell its value: that cell's candidates, and the last step before
 * anything about it is shown.
 * @param {Picture} after @param {Reader} reader @param {(...totals: number[]) => number} [best]
 */
export async function newValue(after, reader, best = Math.min) {
  const cell = currentCell(after);
  if (!cell) return undefined;
  await reader.look(after.step);
  const [value, { candidates }] = [await reader.value(cell), await reader.explain(cell)];
  const ways = candidates.map(wayOf);
  const isBest = Math.abs(best(...ways.map(({ base, cost }) => base + cost)) - value) < 1e-9;
  if (ways.length < 2 || !isBest) return undefined;
  let earlier = await reader.look(after.step - 1);
  if (Object.is(await reader.value(cell), value)) return undefined;
  const isThere = () => JSON.stringify(currentCell(earlier)) === JSON.stringify(cell);
  while (earlier.step > 0 && isThere()) earlier = await reader.look(earlier.step - 1);
  const name = `${cell.table.replace("'", "′")}[${cell.i}, ${cell.j}]`;
  return { ways, name, place: { cell, step: earlier.step, reveal: after.step } };
}

/** @type {Asker} */
export async function askValue(_, after, reader) {
  const found = await newValue(after, reader);
  return found && { ...valueQuestion(found.ways, found.name), ...found.place };
}

/** @type {Asker} */
export async function askOrigin(_, after, reader) {
  const found = await newValue(after, reader);
  const question = found && originQuestion(found.ways, found.name);
  return question && { ...question, ...found.place };
}

/**
 * Asks for a variable that the step is about to change.
 * @param {string} name @param {Rich} hint @param {number[]} [lines] by default, any that changes it
 * @returns {Asker}
 */
export function askVariable(name, hint, lines) {
  return (before, { step, frame }) => {
    const [old, value] = [before.frame.variables[name], frame.variables[name]];
    if (value === undefined || (lines ? !lines.includes(frame.line) : old === value))
      return undefined;
    return {
      topic: say("ask-variable.topic", { name }),
      step: before.step,
      reveal: step,
      panel: "code",
      prompt: say("ask-variable", { line: frame.line, name }),
      form: "number",
      hint,
      solution: frame.reason,
      slip: ([answer]) =>
        answer === value
          ? undefined
          : answer === old
            ? say("ask-variable.unchanged", { old, name })
            : say("ask-variable.wrong", { line: frame.line }),
    };
  };
}

/** Asks where control goes, wherever it does not just fall through. @type {Asker} */
export function askNextLine(before, { step, frame }) {
  const from = before.frame.line;
  if (frame.line === from + 1 || frame.line === from) return undefined;
  return {
    topic: say("ask-line.topic"),
    step: before.step,
    reveal: step,
    panel: "code",
    prompt: say("ask-line", { line: from }),
    form: "number",
    hint: say("ask-line.hint"),
    solution: say("ask-line.solution", { line: frame.line, caption: frame.reason }),
    slip([answer]) {
      if (answer === frame.line) return undefined;
      return answer === from + 1
        ? say("ask-line.fell-through", { caption: before.frame.reason })
        : say("ask-line.wrong", { line: from });
    },
  };
}
