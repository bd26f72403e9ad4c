/** Algorithm 1's pseudocode, with the paper's line numbers. Lines 2 and 3 depend on the edit. */
import { pseudocode } from "../../scene/text.js";

/** @param {number} column */
const fromTop = (column) =>
  `i ← 1; j ← ${column}; DR[0, j].L ← δ(ε, b_j); currIdx ← 1; prevIdx ← 1`;
/** @param {number} column */
const fromList = (column) => `end prevΔ with m + 1; i ← prevΔ[1]; j ← ${column}; set DR[0, j].L`;
const OURS = " // The paper gives this line only for removing the first symbol of B.";

/** @type {Record<import("../../engine/wasm.js").EditSummary["opening"], (e: number) => string[]>} */
const OPENINGS = {
  "remove-first": () => [
    "  prevΔ[i] ← i + 1; DR[i, 1].U ← δ(a_i, ε)",
    `${fromTop(2)} // Corrected: the paper prints j ← 1, which undoes line 2.`,
  ],
  prepend: () => [`  prevΔ[i] ← i + 1; DR[i, 0].U ← δ(a_i, ε)${OURS}`, fromTop(1) + OURS],
  insert: (e) => [
    `  prevΔ[i] ← i + 1; DR[i, ${e}].U ← DR[i, ${e - 1}].U${OURS}`,
    fromTop(e) + OURS,
  ],
  remove: (e) => [
    `  DR[i, ${e}].U ← DR[i, ${e - 1}].U; if it changed, add i to prevΔ${OURS}`,
    fromList(e + 1) + OURS,
  ],
  substitute: (e) => [
    `  if δ(a_i, b_{${e}}) or δ(ε, b_{${e}}) changed, add i to prevΔ${OURS}`,
    fromList(e) + OURS,
  ],
};

const TRAVERSAL = [
  "while i ≤ m and j ≤ n do",
  "  while i ≤ m do",
  "    x ← DR[i − 1, j].L; y ← DR[i, j − 1].U",
  "    z ← min{x + δ(a_i, ε), y + δ(ε, b_j), δ(a_i, b_j)} // This line is right. The paper’s recurrence (2) pairs x and y with each other’s cost.",
  "    new.L ← z − y; new.U ← z − x",
  "    old.L ← DR[i, j].L; old.U ← DR[i, j].U",
  "    DR[i, j].L ← new.L; DR[i, j].U ← new.U",
  "    if old.U ≠ new.U then",
  "      currΔ[currIdx] ← i; currIdx ← currIdx + 1",
  "    i ← i + 1",
  "    if old.L = new.L then",
  "      now ← i",
  "      repeat",
  "        i ← prevΔ[prevIdx]; prevIdx ← prevIdx + 1",
  "      until i ≥ now",
  "  currΔ[currIdx] ← m + 1",
  "  swap currΔ and prevΔ",
  "  currIdx ← 1; i ← prevΔ[1]; prevIdx ← 2; j ← j + 1",
];

/** @param {import("../../engine/wasm.js").EditSummary} edit */
export function algorithm1Code({ opening, column }) {
  return pseudocode(
    ["for i ← 1 to m do", ...OPENINGS[opening](column), ...TRAVERSAL],
    ["new", "old", "now"],
  );
}
