/** What the labs on the dynamic table have in common: their headline, legend and tools. */
import { meter, percentage } from "../../scene/widgets.js";
import { say } from "../../words/index.js";

/** @import { Edit, EditSummary } from "../../engine/wasm.js" */
/** @import { Rich, Scene } from "../../scene/types.js" */
/** @import { Bench, Tool } from "../types.js" */

/** @type {Scene["legend"]} */
export const LEGEND = {
  current: say("dynamic-legend.current"),
  read: say("dynamic-legend.read"),
  waiting: say("dynamic-legend.waiting"),
  changed: say("dynamic-legend.changed"),
  unchanged: say("dynamic-legend.unchanged"),
  untouched: say("dynamic-legend.untouched"),
};

/** What happens to B, and B before and after it, with the symbol struck out or put in. @param {EditSummary} edit */
export function editOfB({ story, around: [before, removed, added, after] }) {
  /** @param {string} text @param {"removed" | "added"} style @returns {Rich} */
  const spelt = (text, style) =>
    before || text || after
      ? [{ text: before }, ...(text ? [{ text, style }] : []), { text: after }]
      : "ε";
  return say("dynamic-edit", { story, old: spelt(removed, "removed"), new: spelt(added, "added") });
}

/** @param {EditSummary} summary @param {boolean} done */
export function headline(summary, done) {
  const [edit, { before, after }] = [editOfB(summary), summary];
  return done
    ? say("dynamic-headline.done", { edit, before, after })
    : say("dynamic-headline.running", { edit, before });
}

/**
 * The work of an edit, against starting again.
 * @param {"algorithm1-work" | "kim-park-work.ours" | "kim-park-work.rival" | "theorem-2-work"} id
 * @param {number} cells @param {number} afresh the cells of a new table
 * @param {Parameters<typeof meter>[2]} [panel]
 */
export function workMeter(id, cells, afresh, panel) {
  const text = say(id, { cells, afresh, share: percentage(cells, afresh) });
  return meter([{ value: cells, text }], afresh, panel);
}

/**
 * Buttons that make the next edit to the result of this one.
 * @param {Bench} bench
 * @returns {Tool[]}
 */
export function carryOn(bench) {
  const b = bench.b();
  /** As a keystroke in B does. @param {Edit} one */
  const edit = (one) => bench.edit({ b, edits: [one] }, { fresh: true, animate: true });
  return [
    { kind: "label", text: say("dynamic-carry-on") },
    {
      kind: "button",
      label: say("dynamic-carry-on.remove"),
      hint: say("dynamic-carry-on.remove-hint"),
      disabled: b === "",
      run: () => edit({ op: "delete", at: 0 }),
    },
    {
      kind: "entry",
      label: say("dynamic-carry-on.prepend"),
      hint: say("dynamic-carry-on.prepend-hint"),
      initial: "a",
      run: (symbol) => edit({ op: "insert", at: 0, symbol }),
    },
  ];
}
