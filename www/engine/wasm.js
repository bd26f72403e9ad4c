/** The crate's exports and the types generated from it. Nothing else imports from build/wasm. */
export * from "../../build/wasm/editscope.js";
export { default as instantiate } from "../../build/wasm/editscope.js";
