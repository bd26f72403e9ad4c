/** Compiles the crate into build/wasm: JavaScript glue, its types, and the compressed module. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { cargoWasm, ensureBindgen, TARGET } from "./setup.js";
import { ROOT, start } from "./shell.js";

/** @param {{ quick: boolean }} options `quick` trades the engine's speed for the build's */
export const profileFor = ({ quick }) => (quick ? "quick" : "release");

/** @param {{ quick: boolean }} options */
export async function buildWasm(options) {
  const profile = profileFor(options);
  const [, bindgen] = await Promise.all([
    cargoWasm("build", ["--profile", profile, "--lib"]),
    ensureBindgen(),
  ]);
  const compiled = join(ROOT, "target", "wasm", TARGET, profile, "editscope.wasm");
  const out = join(ROOT, "build", "wasm");
  const stampPath = join(out, "stamp");
  const stamp = createHash("sha256")
    .update(readFileSync(compiled))
    .update(readFileSync(new URL(import.meta.url)))
    .update(bindgen)
    .digest("hex");
  if (existsSync(stampPath) && readFileSync(stampPath, "utf8") === stamp) return;

  await start(bindgen, [compiled, out]);
  // The scripts carry the module as base64, which a server's own gzip would pack badly.
  const packed = gzipSync(readFileSync(join(out, "editscope_bg.wasm")));
  writeFileSync(join(out, "editscope.wasm.gz"), packed);
  writeFileSync(stampPath, stamp);
}
