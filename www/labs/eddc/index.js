/** The labs on duplications and contractions, of Pinhas, Zakov, Tsur and Ziv-Ukelson. */
import { baseline } from "./baseline.js";
import { online } from "./online.js";
import { matrix, runLength } from "./recursive.js";
import { rnaFold } from "./rna.js";

/** @type {import("../types.js").Family} */
export const eddcFamily = {
  title: "Duplications",
  labs: [baseline, matrix, online, runLength, rnaFold],
};
