/** A step's tables as CSV: each under a row with its name and its column headings. */

/** @import { TableWindow } from "../engine/wasm.js" */

/**
 * A heading as a cell. An apostrophe keeps a spreadsheet from running it as a formula.
 * @param {string} text
 */
export function textCell(text) {
  const inert = /^[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",;\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/**
 * @param {[name: string, window: TableWindow][]} tables each sampled in full
 */
export function toCsv(tables) {
  const blocks = tables.map(([name, { values, rowLabels, columnLabels, viewport }]) => {
    const rows = rowLabels.map((heading, i) => {
      const cells = Array.from(
        values.subarray(i * viewport.columns, (i + 1) * viewport.columns),
        (value) => (Number.isNaN(value) ? "" : value),
      );
      return [textCell(heading), ...cells].join(",");
    });
    return [[name, ...columnLabels].map(textCell).join(","), ...rows].join("\n");
  });
  return `${blocks.join("\n\n")}\n`;
}
