/** Writes dist/editscope.d.ts, and the types that it refers to, from the API's JSDoc and from Rust. */
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, runNode } from "./shell.js";

export function writeDeclarations() {
  const types = join(ROOT, "dist", "types");
  runNode("typescript/bin/tsc", ["--project", "tsconfig.api.json", "--outDir", join(types, "www")]);
  cpSync(
    join(ROOT, "build", "wasm", "editscope.d.ts"),
    join(types, "build", "wasm", "editscope.d.ts"),
  );
  writeFileSync(
    join(ROOT, "dist", "editscope.d.ts"),
    'export * from "./types/www/api/index.js";\n',
  );
}
