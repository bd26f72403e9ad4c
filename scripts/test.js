/**
 * `npm test`: builds, lints and runs every test. Name stages to run only those, and add `--quick`
 * for a build that is soon done: `npm test -- node --quick`.
 */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "./lib/build.js";
import { ensureHosts, ensureWebKit } from "./lib/hosts.js";
import {
  BINDGEN_MANIFEST,
  cargoWasm,
  ensureChineseFont,
  ensureChromium,
  ensureComponent,
  ensureFirefox,
  ensureTestChromium,
} from "./lib/setup.js";
import { fail, ROOT, run, runNode } from "./lib/shell.js";
import { testWasm } from "./lib/wasm-tests.js";

const options = { quick: process.argv.includes("--quick") };

/** @param {string} folder under tests/ */
function runNodeTests(folder) {
  const files = readdirSync(join(ROOT, "tests", folder)).filter((name) =>
    name.endsWith(".test.js"),
  );
  run(process.execPath, [
    "--test",
    "--test-reporter=spec",
    ...files.map((name) => join("tests", folder, name)),
  ]);
}

/** @type {Record<string, () => void | Promise<void>>} */
const STAGES = {
  async lint() {
    ensureComponent("rustfmt", "fmt");
    ensureComponent("clippy", "clippy");
    run("cargo", ["fmt", "--check"]);
    run("cargo", ["clippy", "--locked", "--all-targets", "--", "-D", "warnings"]);
    await cargoWasm("clippy", ["--lib", "--test", "wasm", "--", "-D", "warnings"]);
    const bindgen = ["--manifest-path", BINDGEN_MANIFEST];
    run("cargo", ["fmt", "--check", ...bindgen]);
    run("cargo", ["clippy", "--locked", ...bindgen, "--", "-D", "warnings"], {
      env: { CARGO_TARGET_DIR: join(ROOT, "target", "bindgen") },
    });
    run("cargo", ["doc", "--locked", "--no-deps"], { env: { RUSTDOCFLAGS: "-D warnings" } });
    runNode("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
    runNode("typescript/bin/tsc", ["--project", "tsconfig.json"]);
  },
  native() {
    run("cargo", ["test", "--locked"]);
    run(
      "cargo",
      ["test", "--locked", "--manifest-path", join(ROOT, "tests", "oracle", "Cargo.toml")],
      {
        env: { CARGO_TARGET_DIR: join(ROOT, "target", "oracle") },
      },
    );
    runNodeTests("native");
  },
  wasm: () => testWasm(options),
  node: () => runNodeTests("node"),
  browser() {
    ensureTestChromium();
    ensureChineseFont();
    ensureFirefox();
    ensureWebKit();
    runNode("@playwright/test/cli.js", ["test"]);
  },
  async hosts() {
    ensureChromium();
    await ensureHosts();
    runNode("@playwright/test/cli.js", ["test", "--config", "tests/hosts/playwright.config.js"]);
  },
};
/** The hosts are large to install, so they are tested only when they are named. */
const USUAL = Object.keys(STAGES).filter((name) => name !== "hosts");

const asked = process.argv.slice(2).filter((word) => !word.startsWith("--"));
const unknown = asked.find((name) => !Object.hasOwn(STAGES, name));
if (unknown)
  fail(`there is no stage "${unknown}". The stages are ${Object.keys(STAGES).join(", ")}.`);
if (!process.env.EDITSCOPE_DATA)
  console.error(
    "editscope: EDITSCOPE_DATA is not set, so the tests on real sequences are skipped.",
  );

try {
  await build(options);
  for (const name of asked.length > 0 ? asked : USUAL) {
    console.error(`\n== ${name} ==`);
    await STAGES[name]();
  }
} catch (error) {
  fail(/** @type {Error} */ (error).message);
}
