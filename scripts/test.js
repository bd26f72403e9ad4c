/** `npm test`: builds, lints and runs every test. Name stages to run only those: `npm test -- lint node`. */
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  CHROMIUM_FLAGS,
  cargoWasm,
  ensureChromium,
  ensureComponent,
  ensureFirefox,
  ensureWasmBindgen,
} from "./lib/setup.js";
import { fail, IS_ROOT, ROOT, run, runNode } from "./lib/shell.js";

/** @type {Record<string, () => void>} */
const STAGES = {
  lint() {
    ensureComponent("rustfmt", "fmt");
    ensureComponent("clippy", "clippy");
    run("cargo", ["fmt", "--check"]);
    run("cargo", ["clippy", "--locked", "--all-targets", "--", "-D", "warnings"]);
    cargoWasm("clippy", ["--all-targets", "--", "-D", "warnings"]);
    run("cargo", ["doc", "--locked", "--no-deps"], { env: { RUSTDOCFLAGS: "-D warnings" } });
    runNode("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
    runNode("typescript/bin/tsc", ["--project", "tsconfig.json"]);
  },
  native() {
    run("cargo", ["test", "--locked"]);
  },
  wasm() {
    const { chromium, driver } = ensureChromium();
    const args = [...CHROMIUM_FLAGS, ...(IS_ROOT ? ["--no-sandbox"] : [])];
    const settings = join(ROOT, "build", "webdriver.json");
    writeFileSync(settings, JSON.stringify({ "goog:chromeOptions": { binary: chromium, args } }));
    cargoWasm("test", ["--test", "web"], {
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUNNER: join(
        ensureWasmBindgen(),
        "wasm-bindgen-test-runner",
      ),
      CHROMEDRIVER: driver,
      WASM_BINDGEN_TEST_WEBDRIVER_JSON: settings,
      WASM_BINDGEN_TEST_TIMEOUT: "120",
    });
  },
  node() {
    const files = readdirSync(join(ROOT, "tests", "node")).filter((name) =>
      name.endsWith(".test.js"),
    );
    run(process.execPath, [
      "--test",
      "--test-reporter=spec",
      ...files.map((name) => join("tests", "node", name)),
    ]);
  },
  browser() {
    ensureChromium();
    ensureFirefox();
    runNode("@playwright/test/cli.js", ["test"]);
  },
};

const asked = process.argv.slice(2).filter((word) => !word.startsWith("--"));
const unknown = asked.find((name) => !Object.hasOwn(STAGES, name));
if (unknown)
  fail(`there is no stage "${unknown}". The stages are ${Object.keys(STAGES).join(", ")}.`);
if (!process.env.EDITSCOPE_DATA)
  console.error(
    "editscope: EDITSCOPE_DATA is not set, so the tests on real sequences are skipped.",
  );

await import("./build.js");
for (const name of asked.length > 0 ? asked : Object.keys(STAGES)) {
  console.error(`\n== ${name} ==`);
  STAGES[name]();
}
