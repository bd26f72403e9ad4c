/** @type {import("../types.js").Family} */
export const classicFamily = { title: "Start here", labs: [] };
