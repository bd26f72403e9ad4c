/** The labs on diagonal methods: Ukkonen's algorithm, and the dominance lists that improve on it. */
import { dominance } from "./dominance.js";
import { ukkonen } from "./ukkonen.js";

/** @type {import("../types.js").Family} */
export const diagonalFamily = { title: "Diagonals", labs: [ukkonen, dominance] };
