/** Compiles the crate into build/wasm: JavaScript glue, its types, and the compressed module. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import lzma from "lzma-native";
import { cargoWasm, ensureWasmBindgen, TARGET } from "./setup.js";
import { ROOT, run, runNode } from "./shell.js";

const FEATURES = [
  "simd",
  "bulk-memory",
  "bulk-memory-opt",
  "sign-ext",
  "nontrapping-float-to-int",
  "mutable-globals",
  "multivalue",
  "reference-types",
];

/** @param {{ quick: boolean }} options `quick` leaves out wasm-opt */
export async function buildWasm({ quick }) {
  const tools = ensureWasmBindgen();
  cargoWasm("build", ["--profile", "web", "--lib"]);
  const compiled = join(ROOT, "target", "wasm", TARGET, "web", "editscope.wasm");
  const out = join(ROOT, "build", "wasm");
  const stampPath = join(out, "stamp");
  const stamp = createHash("sha256")
    .update(readFileSync(compiled))
    .update(readFileSync(new URL(import.meta.url)))
    .update(String(quick))
    .digest("hex");
  if (existsSync(stampPath) && readFileSync(stampPath, "utf8") === stamp) return;

  // The reset function gives the page a fresh instance after a trap.
  const flags = [
    "--target",
    "web",
    "--omit-default-module-path",
    "--remove-name-section",
    "--experimental-reset-state-function",
  ];
  run(join(tools, "wasm-bindgen"), [...flags, "--out-dir", out, compiled]);
  const module = join(out, "editscope_bg.wasm");
  // Inlining makes the module smaller, but its packed form larger.
  if (!quick)
    runNode("binaryen/bin/wasm-opt", [
      "-Os",
      "--skip-pass=inlining-optimizing",
      ...FEATURES.map((name) => `--enable-${name}`),
      module,
      "-o",
      module,
    ]);
  // Gzip alone, on base64 at that, would leave the embed script well over its budget.
  const packed = await new Promise((resolve) =>
    lzma.compress(readFileSync(module), { preset: 6 }, resolve),
  );
  writeFileSync(join(out, "editscope.wasm.xz"), packed);
  writeFileSync(stampPath, stamp);
}
