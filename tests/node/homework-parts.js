/** The homework's own modules, which are not public, bundled with the engine so that Node can run them. */
import { build } from "esbuild";
import { ROOT } from "../../scripts/lib/shell.js";

const MODULES =
  "engine/load homework/instance homework/layout homework/paste homework/work export/moodle export/worksheet words/index";
const { outputFiles } = await build({
  stdin: {
    contents: MODULES.replace(/\S+/g, 'export * from "./www/$&.js";'),
    resolveDir: ROOT,
  },
  bundle: true,
  format: "esm",
  loader: { ".gz": "base64", ".woff2": "base64", ".txt": "text" },
  write: false,
});
const code = `${outputFiles[0].text}\n//# sourceURL=homework-parts`;
export const parts = await import(
  `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`
);
await parts.loadEngine();
