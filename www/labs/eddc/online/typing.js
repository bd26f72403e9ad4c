/** One more letter at the end of either string, from its field or from a tool. */
import { guarded } from "../../../engine/load.js";
import { Refusal } from "../../../engine/refusal.js";
import { editedText, keystroke } from "../../../engine/wasm.js";
import { typedB } from "../../../scenario/fields.js";
import { say } from "../../../words/index.js";

/** @import { EddcDetail } from "../../../engine/wasm.js" */
/** @import { Draft } from "../../../scenario/fields.js" */
/** @import { Bench, Tool } from "../../types.js" */

/**
 * The fields for a run in which the new letter arrives after all the others. It opens at its end,
 * where all that the letter brought is marked.
 * @param {Bench} bench @param {EddcDetail} detail @param {"a" | "b"} field @param {string} text
 * @returns {Draft}
 */
function goingOn({ draft, scenario }, detail, field, text) {
  // While a Worker is busy with earlier letters, the draft's order is ahead of the picture's.
  const given = String(Object(draft.options).order);
  const isAhead = draft.a !== scenario.a || draft.b !== scenario.b;
  const before = isAhead && given.startsWith(detail.order) ? given : detail.order;
  const options = { ...scenario.options, order: before + field };
  return { b: typedB(draft), [field]: text, edits: undefined, options, step: 2 ** 31 };
}

/** @type {NonNullable<import("../../types.js").Lab["lengthened"]>} */
export function lengthened(bench, field, text) {
  const { draft, picture } = bench;
  const before = field === "a" ? String(draft.a ?? "") : typedB(draft);
  if (!picture || !text.startsWith(before)) return undefined;
  const edit = guarded(() => keystroke({ ...bench.scenario, b: before }, text, ""));
  if (edit?.op !== "insert") return undefined;
  return goingOn(bench, /** @type {EddcDetail} */ (picture.detail), field, text);
}

/**
 * A field for one more letter.
 * @param {Bench} bench @param {EddcDetail} detail @param {"a" | "b"} field
 * @returns {Tool}
 */
export function append(bench, detail, field) {
  const { strings } = detail;
  const string = field.toUpperCase();
  return {
    kind: "entry",
    label: say("eddc-online-add", { string }),
    hint: say("eddc-online-add.hint", { string }),
    initial: "a",
    run(symbol) {
      const { scenario } = bench;

      const b = guarded(() => editedText(scenario));
      const texts = { a: scenario.a ?? "", b };
      const edits = [
        /** @type {const} */ ({ op: "insert", at: strings[field === "a" ? 0 : 1].length, symbol }),
      ];
      let longer;
      try {
        longer = guarded(() => editedText({ ...scenario, b: texts[field], edits }));
      } catch (error) {
        return bench.refuse(new Refusal(field, /** @type {Refusal} */ (error).reason));
      }
      bench.edit(
        { ...goingOn(bench, detail, field, longer), ...texts, [field]: longer },
        { fresh: true, goesOn: true },
      );
    },
  };
}
