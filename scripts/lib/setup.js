/** Finds or installs what building and testing need. It runs before any npm package is there. */
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { attempt, fail, installPackages, onPath, output, ROOT, run } from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";

/** @param {string} path from the project's root */
const read = (path) => readFileSync(join(ROOT, path), "utf8");

export function ensureNodeModules() {
  const { packages } = JSON.parse(read("package-lock.json"));
  const isCurrent = (/** @type {string} */ name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return (
      existsSync(join(ROOT, manifest)) &&
      JSON.parse(read(manifest)).version === packages[folder].version
    );
  };
  // Without --ignore-scripts, our own `prepare` script would start a second build.
  if (!Object.keys(packages[""].devDependencies).every(isCurrent)) {
    run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
  }
}

/** @param {string} name a rustup component that `cargo` runs as `subcommand` @param {string} subcommand */
export function ensureComponent(name, subcommand) {
  if (!output("cargo", [subcommand, "--version"])) run("rustup", ["component", "add", name]);
}

/** The folder with the `wasm-bindgen` programs of the version in Cargo.lock. Checkouts share it. */
export function ensureWasmBindgen() {
  const version =
    /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(read("Cargo.lock"))?.[1] ??
    fail("Cargo.lock has no wasm-bindgen");
  const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
  const root = join(cache, "editscope", `wasm-bindgen-${version}`);
  const found = [join(root, "bin", "wasm-bindgen"), onPath(["wasm-bindgen"])].find(
    (path) => path && output(path, ["--version"])?.split(" ")[1] === version,
  );
  if (found) return dirname(found);
  console.error(
    `editscope: building wasm-bindgen ${version} into ${root}. This takes a few minutes, once.`,
  );
  run("cargo", ["install", "wasm-bindgen-cli", "--version", version, "--root", root, "--force"]);
  return join(root, "bin");
}

/** @param {string} name a Debian package @param {string} program */
function debianProgram(name, program) {
  return output("dpkg", ["-L", name])
    ?.split("\n")
    .find((path) => path.endsWith(`/bin/${program}`));
}

const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"];

function hasDebianRust() {
  return DEBIAN_RUST.every((name) =>
    output("dpkg", ["-s", name])?.includes("Status: install ok installed"),
  );
}

function hasTarget() {
  return existsSync(output("rustc", ["--print", "target-libdir", "--target", TARGET]) ?? "");
}

/** @typedef {{ program: string, flags: string[], env: NodeJS.ProcessEnv }} Toolchain */

/**
 * Debian's rustc-web, which compiles the standard library for wasm from source.
 * @returns {Toolchain}
 */
function debianToolchain() {
  if (!hasDebianRust()) installPackages(DEBIAN_RUST, `rustup cannot add the ${TARGET} target`);
  const program = debianProgram("cargo-web", "cargo") ?? fail("cargo-web has no cargo");
  // Debian's Rust has no wasm linker, but rustup's toolchains all ship one.
  const linker = join(output("rustc", ["--print", "target-libdir"]) ?? "", "..", "bin", "rust-lld");
  const env = {
    RUSTC: debianProgram("rustc-web", "rustc"),
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker,
  };
  return { program, flags: ["-Zbuild-std=std,panic_abort"], env };
}

/** @returns {Toolchain} */
function chooseToolchain() {
  if (!output("cargo", ["--version"]))
    fail("Rust is needed, and `cargo` was not found. Install it with rustup.");
  const usable = () =>
    hasTarget() ||
    (!hasDebianRust() && attempt("rustup", ["target", "add", TARGET], { timeout: 300_000 }));
  return process.env.EDITSCOPE_TOOLCHAIN !== "debian" && usable()
    ? { program: "cargo", flags: [], env: {} }
    : debianToolchain();
}

/** @type {Toolchain | undefined} */
let toolchain;

/**
 * Runs a cargo subcommand for the wasm target, with whichever toolchain has it.
 * @param {string} subcommand @param {string[]} args @param {NodeJS.ProcessEnv} [env]
 */
export function cargoWasm(subcommand, args, env = {}) {
  toolchain ??= chooseToolchain();
  // Panic messages hold source paths, and a build should not give away its builder's.
  const rustflags = ["-Ctarget-feature=+simd128", `--remap-path-prefix=${homedir()}=~`];
  // Cargo would take rustup's clippy from PATH, which does not match Debian's compiler.
  const debianClippy =
    subcommand === "clippy" &&
    toolchain.env.RUSTC &&
    debianProgram("rust-web-clippy", "cargo-clippy");
  run(
    debianClippy || toolchain.program,
    [subcommand, "--locked", "--target", TARGET, ...toolchain.flags, ...args],
    {
      env: {
        ...toolchain.env,
        ...(debianClippy && { CARGO: toolchain.program }),
        CARGO_ENCODED_RUSTFLAGS: rustflags.join("\x1f"),
        CARGO_TARGET_DIR: join(ROOT, "target", "wasm"),
        ...env,
      },
    },
  );
}

export function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  return process.env.EDITSCOPE_CHROMIUM ?? onPath(names);
}

/** The paths of Chromium and ChromeDriver. */
export function ensureChromium() {
  const find = () => ({
    chromium: findChromium(),
    driver: process.env.CHROMEDRIVER ?? onPath(["chromedriver"]),
  });
  if (!Object.values(find()).every(Boolean)) {
    installPackages(
      ["chromium", "chromium-driver"],
      "the tests need Chromium and ChromeDriver, on PATH or named by EDITSCOPE_CHROMIUM and CHROMEDRIVER",
    );
  }
  return find();
}

/** Keeps Chromium from calling home, which is slow where there is no network. */
export const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function findFirefox() {
  return process.env.EDITSCOPE_FIREFOX ?? onPath(["firefox", "firefox-esr"]);
}

export function ensureFirefox() {
  if (!findFirefox())
    installPackages(
      ["firefox-esr"],
      "the tests need Firefox, on PATH or named by EDITSCOPE_FIREFOX",
    );
}
