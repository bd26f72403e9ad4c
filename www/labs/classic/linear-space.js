/** What the two labs in linear space measure. */
import { count, rich } from "../../scene/text.js";
import { meter, percentage } from "../../scene/widgets.js";

/**
 * The cells held and the cells computed, against those of the whole table.
 * @param {Record<string, number>} counters @param {string} held @param {number} mostWork in tables
 */
export function memoryMeter({ memory, computed, cells }, held, mostWork) {
  return meter(
    [
      {
        value: memory,
        text: rich`Memory: ${held}, **${count(memory)}** cells (${percentage(memory, cells)} of the table)`,
      },
      { value: cells, tone: "faint", text: rich`The whole table: **${count(cells)}** cells` },
      {
        value: computed,
        tone: "faint",
        text: rich`Computed so far: **${count(computed)}** cells (${percentage(computed, cells)})`,
      },
    ],
    Math.max(mostWork * cells, memory, computed),
  );
}
