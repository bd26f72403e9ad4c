/** What a student may type in a cell. */
import { parseCost } from "../scenario/parse-cost.js";

/** The most characters in a cell. The largest table then takes under 3,700 of SCORM's 4,096. */
export const LONGEST_ENTRY = 10;

/** The number that is typed in a cell, if it is one. @param {string} text */
export function numberIn(text) {
  const value = parseCost(
    text
      .normalize("NFKC")
      .replace(/^\s*\+/, "")
      .replace(/[‐-―]/, "-"),
  );
  return typeof value === "number" ? value : undefined;
}
