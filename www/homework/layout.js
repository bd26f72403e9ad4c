/** Where a table's cells stand on a screen or a page, under its notation. */
import { inTable } from "../scene/turn.js";

/** @typedef {Pick<import("../tasks/types.js").Task, "rowLabels" | "columnLabels" | "turn">} Labelled */
/** @typedef {{ text: string, index: number }} Heading */

/**
 * @param {Labelled} table
 * @returns {{ down: Heading[], across: Heading[], rows: number[][] }} `rows` holds the cells' numbers
 */
export function layoutOf({ rowLabels, columnLabels, turn }) {
  const headings = (/** @type {string[]} */ labels, /** @type {number | undefined} */ empty) =>
    labels.map((text, index) => ({ text: index === empty ? (turn?.empty ?? text) : text, index }));
  const both = [headings(rowLabels, turn?.emptyCell.i), headings(columnLabels, turn?.emptyCell.j)];
  const [down, across] = turn?.isTransposed ? both.reverse() : both;
  const rows = down.map((_, row) =>
    across.map((_, column) => {
      const { i, j } = inTable({ turn }, { i: row, j: column });
      return i * columnLabels.length + j;
    }),
  );
  return { down: turn?.isFlipped ? down.reverse() : down, across, rows };
}
