/** Copies of one student's work that have drifted apart, in two tabs or on two computers, and how they are joined. */

/** @import { State } from "./work.js" */

/**
 * A state, with what has been changed in it since a host last gave it back.
 * `was` has the earlier text of each changed entry, by its place. A copy without it is the host's own.
 * @typedef {State & { was?: Record<number, string> }} Copy
 */

/** A state's entries: the text of each cell, and then a 1 or nothing for each cell's mark. @param {State} state */
const entriesOf = ({ cells, picks }) => [
  ...cells.split(";"),
  ...[...picks].map((pick) => (pick === "1" ? pick : "")),
];

/** How many cells are filled in, and how many are marked. @param {State} state */
export const amountOf = ({ cells, picks }) => ({
  filled: cells.split(";").filter(Boolean).length,
  marked: picks.replaceAll("0", "").length,
});

/** @param {State} state */
export const hasWork = (state) => entriesOf(state).some(Boolean);

/** @typedef {Pick<State, "task" | "cells" | "picks">} Entered */

/** @param {Entered} one @param {Entered} other */
export const isSameWork = (one, other) =>
  one.task === other.task && one.cells === other.cells && one.picks === other.picks;

/**
 * `next`, with a note of how it differs from `copy`, and of all that was already noted there.
 * @param {Copy | undefined} copy @param {State} next
 * @returns {Copy}
 */
export function changed(copy, next) {
  const old = copy?.task === next.task ? copy : undefined;
  const before = old ? entriesOf(old) : [];
  const changes = entriesOf(next).flatMap((text, place) =>
    text === (before[place] ?? "") ? [] : [[place, before[place] ?? ""]],
  );
  return { ...next, was: { ...Object.fromEntries(changes), ...old?.was } };
}

/**
 * Makes the changes of `ours` in `theirs`, which is of the same task. Where both have changed an
 * entry, the one that was changed last keeps it.
 * @param {Copy} theirs @param {Copy} ours
 * @returns {Copy}
 */
export function merged(theirs, ours) {
  const { was = {} } = ours;
  const isLater = ours.at > theirs.at;
  const own = entriesOf(ours);
  const entries = entriesOf(theirs).map((text, place) =>
    place in was && (isLater || text === was[place]) ? own[place] : text,
  );
  const picks = entries.splice(-theirs.picks.length).map((pick) => pick || "0");
  const joined = changed(theirs, {
    ...(isLater ? ours : theirs),
    id: theirs.id,
    cells: entries.join(";"),
    picks: picks.join(""),
    checks: Math.max(ours.checks, theirs.checks),
    done: ours.done || theirs.done,
  });
  return { ...joined, was: { ...was, ...joined.was } };
}

/**
 * What taking up some work that was found in the browser would give.
 * @param {Copy | undefined} current @param {Copy} found
 */
export function withFound(current, found) {
  if (current?.task !== found.task) return found;
  // Work that was begun apart from the current work is new to it in every cell.
  return merged(current, current.id === found.id ? found : changed(undefined, found));
}
