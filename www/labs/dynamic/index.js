/** The labs on the dynamic edit distance table of Hyyrö, Narisawa and Inenaga. */
import { algorithm1 } from "./algorithm1.js";
import { cyclic } from "./cyclic.js";
import { kimPark } from "./kim-park.js";
import { theorem2Lab } from "./theorem2.js";

/** @type {import("../types.js").Family} */
export const dynamicFamily = {
  title: "Dynamic table",
  labs: [algorithm1, kimPark, cyclic, theorem2Lab],
};
