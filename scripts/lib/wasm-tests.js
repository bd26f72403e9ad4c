/** Runs tests/wasm in headless Chromium, under wasm-bindgen's test runner. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  CHROMIUM_FLAGS,
  cargoWasm,
  ensureChromeDriver,
  ensureChromium,
  ensureTestRunner,
} from "./setup.js";
import { ROOT } from "./shell.js";
import { profileFor } from "./wasm.js";

/** The runner allows 20 seconds for all the tests together, which a busy machine can pass. */
const SECONDS = 600;

/**
 * The tests have the engine's own profile, so they run the instructions that are shipped.
 * @param {{ quick: boolean }} options
 */
export async function testWasm(options) {
  const browser = { binary: ensureChromium(), args: CHROMIUM_FLAGS };
  const driver = ensureChromeDriver();
  const capabilities = join(ROOT, "build", "webdriver.json");
  writeFileSync(capabilities, JSON.stringify({ "goog:chromeOptions": browser }));

  const which = ["--profile", profileFor(options), "--test", "wasm"];
  const [runner] = await Promise.all([
    ensureTestRunner(),
    cargoWasm("test", [...which, "--no-run"]),
  ]);
  // As a list, the runner's path may hold spaces.
  const config = `target.wasm32-unknown-unknown.runner=${JSON.stringify([runner])}`;
  await cargoWasm("test", [...which, "--config", config], {
    CHROMEDRIVER: driver,
    WASM_BINDGEN_TEST_TIMEOUT: String(SECONDS),
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: capabilities,
  });
}
