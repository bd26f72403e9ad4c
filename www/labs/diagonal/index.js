/** @type {import("../types.js").Family} */
export const diagonalFamily = { title: "Diagonals", labs: [] };
