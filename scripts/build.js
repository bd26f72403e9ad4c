/** `npm run build`: writes dist/. With `--quick`, the wasm is not optimised further. */
import { ensureNodeModules } from "./lib/setup.js";

ensureNodeModules();
// Imported late, as their packages may only just have been installed.
const { buildWasm } = await import("./lib/wasm.js");
const { bundleAll } = await import("./lib/bundle.js");
await buildWasm({ quick: process.argv.includes("--quick") });
await bundleAll();
