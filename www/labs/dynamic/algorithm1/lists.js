/** The two lists of rows that lead Algorithm 1 from one affected cell to the next. */
import { Algorithm1Line } from "../../../engine/wasm.js";
import { listShapes } from "../../../scene/widgets.js";
import { rich, say } from "../../../words/index.js";

/** @import { DynamicDetail, Frame } from "../../../engine/wasm.js" */
/** @import { Drawing } from "../../../scene/types.js" */
/** @import { ListEntry } from "../../../scene/widgets.js" */

/**
 * prevΔ and currΔ, with their cursors.
 * @param {Frame} frame @param {DynamicDetail} detail
 * @returns {Drawing}
 */
export function lists(
  { line, lists, variables: { i: at, j: inColumn, prevIdx, currIdx } },
  { edit, columns, square },
) {
  /** @param {string} name @param {number} j the column that its rows are due in @param {boolean} isSpent @param {number} [read] how many have been read */
  const entries = (name, j, isSpent, read = 0) =>
    lists[name].map(Number).map((i, k) => {
      const isSentinel = i > edit.m;
      // A row can be recomputed before its entry is read, when a change in L reaches it first.
      const isDone = isSpent || k < read || (j === inColumn && i <= (square?.i ?? at));
      /** @type {ListEntry} */
      const entry = { text: isSentinel ? `${i}∎` : String(i), key: `${j} ${i}`, faint: isDone };
      if (isSentinel) return entry;
      const cell = j <= edit.n ? { table: "DR.U", i, j } : undefined;
      const source = line <= Algorithm1Line.OPEN_ROW ? edit.column : j - 1;
      return {
        ...entry,
        mark: isDone ? undefined : /** @type {const} */ ("waiting"),
        cell,
        from: { table: "DR.U", i, j: source },
      };
    });
  // The lists have just changed places, and the cursors have yet to be reset.
  const isSwapped = line === Algorithm1Line.SWAP;
  const cursor = (/** @type {string} */ name, /** @type {number | undefined} */ index) =>
    index === undefined || isSwapped
      ? undefined
      : { name: rich`*${name}* = ${index}`, index: index - 1 };
  const both = [
    {
      name: rich`*prev*Δ`,
      entries: entries("prevDelta", columns[0], false, isSwapped ? 0 : prevIdx - 1),
      cursor: cursor("prevIdx", prevIdx),
    },
    {
      name: rich`*curr*Δ`,
      entries: entries("currDelta", columns[1], isSwapped),
      cursor: cursor("currIdx", currIdx),
    },
  ];
  return {
    kind: "drawing",
    id: "lists",
    size: 104,
    least: [240, 82],
    title: say("algorithm1-lists"),
    note: say("algorithm1-lists.note"),
    description: say("sentences", {
      parts: both.map(({ name, entries }) =>
        entries.length > 0
          ? say("algorithm1-lists.holds", {
              name,
              rows: entries.slice(0, 30).map(({ text }) => text),
            })
          : say("algorithm1-lists.empty", { name }),
      ),
    }),
    draw: (width) => both.flatMap((list, k) => listShapes(list, 2 + 41 * k, width)),
  };
}
