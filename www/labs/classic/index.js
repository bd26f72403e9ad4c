/** The first lecture: the table, its paths, and linear space. */
import { hirschberg } from "./hirschberg.js";
import { table } from "./table.js";
import { twoColumn } from "./two-column.js";

/** @type {import("../types.js").Family} */
export const classicFamily = { title: "Start here", labs: [table, twoColumn, hirschberg] };
