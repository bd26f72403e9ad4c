/** @type {import("../types.js").Family} */
export const eddcFamily = { title: "Duplications", labs: [] };
