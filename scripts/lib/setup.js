/** Finds or installs what building and testing need. It runs before any npm package is there. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { installIfOffered, installPackages } from "./packages.js";
import { attempt, fail, onPath, output, PROGRAM_SUFFIX, ROOT, run, start } from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";

/** @param {string} path from the project's root */
const read = (path) => readFileSync(join(ROOT, path), "utf8");

export async function ensureNodeModules() {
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
    await start("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
  }
}

function ensureCargo() {
  if (!output("cargo", ["--version"]))
    fail("Rust is needed, and `cargo` was not found. Install it with rustup: https://rustup.rs");
}

/** @param {string} name a rustup component that `cargo` runs as `subcommand` @param {string} subcommand */
export function ensureComponent(name, subcommand) {
  if (!output("cargo", [subcommand, "--version"])) run("rustup", ["component", "add", name]);
}

export const BINDGEN_MANIFEST = join(ROOT, "scripts", "bindgen", "Cargo.toml");

/**
 * The path of a program in scripts/bindgen, built once for all checkouts.
 * @param {string} name @param {string} source its file @param {string[]} features
 */
async function ensureProgram(name, source, features) {
  const sources = ["Cargo.toml", "Cargo.lock", `src/${source}`].map((file) =>
    read(`scripts/bindgen/${file}`),
  );
  const version = createHash("sha256").update(sources.join()).digest("hex").slice(0, 12);
  const cache = process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache");
  const root = join(cache, "editscope", `${name}-${version}`);
  const program = join(root, "bin", name + PROGRAM_SUFFIX);
  if (existsSync(program)) return program;
  ensureCargo();
  console.error(`editscope: building ${name} into ${root}, once.`);
  const flags = ["--quiet", "--locked", "--debug", "--path", dirname(BINDGEN_MANIFEST)];
  const which = ["--bin", name, "--features", features.join()];
  const scratch = join(ROOT, "target", "bindgen");
  await start("cargo", ["install", ...flags, ...which, "--root", root, "--target-dir", scratch]);
  return program;
}

/** The path of wasm-bindgen's generator. */
export const ensureBindgen = () => ensureProgram("editscope-bindgen", "generator.rs", []);

/** The path of wasm-bindgen's test runner. */
export const ensureTestRunner = () =>
  ensureProgram("editscope-test-runner", "test_runner.rs", ["test-runner"]);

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
  if (!hasDebianRust())
    installPackages(`Rust's ${TARGET} target is missing, and rustup did not add it`, {
      apt: DEBIAN_RUST,
      otherwise: `Install Rust with rustup (https://rustup.rs), and run: rustup target add ${TARGET}`,
    });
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
  ensureCargo();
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
  const rustflags = [
    "-Ctarget-feature=+simd128",
    "--cfg=editscope_page",
    // Panic messages hold source paths, and a build should not give away its builder's.
    `--remap-path-prefix=${homedir()}=~`,
  ];
  // Cargo would take rustup's clippy from PATH, which does not match Debian's compiler.
  const debianClippy =
    subcommand === "clippy" &&
    toolchain.env.RUSTC &&
    debianProgram("rust-web-clippy", "cargo-clippy");
  return start(
    debianClippy || toolchain.program,
    [subcommand, "--locked", "--target", TARGET, ...toolchain.flags, ...args],
    {
      env: {
        ...env,
        ...toolchain.env,
        ...(debianClippy && { CARGO: toolchain.program }),
        CARGO_ENCODED_RUSTFLAGS: rustflags.join("\x1f"),
        CARGO_TARGET_DIR: join(ROOT, "target", "wasm"),
      },
    },
  );
}

/** The first of `paths` that exists. A Mac keeps its browsers off PATH. @param {string[]} paths */
const installedAt = (...paths) => paths.find(existsSync);

export function findChromium() {
  return (
    process.env.EDITSCOPE_CHROMIUM ??
    onPath(["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"]) ??
    installedAt(
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:/Program Files/Google/Chrome/Application/chrome.exe",
    )
  );
}

/** The path of Chromium. */
export function ensureChromium() {
  if (!findChromium())
    installPackages("the tests need Chromium or Chrome, on PATH or named by EDITSCOPE_CHROMIUM", {
      apt: ["chromium"],
      dnf: ["chromium"],
      pacman: ["chromium"],
      brew: ["--cask", "google-chrome"],
      winget: ["Google.Chrome"],
      otherwise: "Install one of them, then try again.",
    });
  return findChromium();
}

const findChromeDriver = () => process.env.CHROMEDRIVER ?? onPath(["chromedriver"]);

/** The path of ChromeDriver, through which wasm-bindgen's test runner drives Chromium. */
export function ensureChromeDriver() {
  if (!findChromeDriver())
    installPackages("the wasm tests need ChromeDriver, on PATH or named by CHROMEDRIVER", {
      apt: ["chromium-driver"],
      dnf: ["chromedriver"],
      pacman: ["chromium"],
      brew: ["--cask", "chromedriver"],
      winget: ["Chromium.ChromeDriver"],
      otherwise: "Install the one of your browser's version, then try again.",
    });
  return findChromeDriver();
}

/** Chromium without its window's toolbars, which it would otherwise start anew for every test. */
const SHELL = "chromium-headless-shell";

export const findTestChromium = () =>
  process.env.EDITSCOPE_CHROMIUM ?? onPath([SHELL]) ?? findChromium();

export function ensureTestChromium() {
  ensureChromium();
  if (!process.env.EDITSCOPE_CHROMIUM && !onPath([SHELL])) installIfOffered(SHELL);
}

/** Windows and macOS have one. Where there is fontconfig, it tells. */
export function ensureChineseFont() {
  if (process.platform === "linux" && onPath(["fc-list"]) && !output("fc-list", [":lang=zh-cn"]))
    installPackages("the browser tests need a Chinese font", {
      apt: ["fonts-wqy-microhei"],
      dnf: ["google-noto-sans-cjk-fonts"],
      pacman: ["wqy-microhei"],
      otherwise: "Install one, such as Noto Sans CJK SC, then try again.",
    });
}

/** Keeps Chromium from calling home, which is slow where there is no network. */
export const CHROMIUM_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

export function findFirefox() {
  return (
    process.env.EDITSCOPE_FIREFOX ??
    onPath(["firefox", "firefox-esr"]) ??
    installedAt(
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:/Program Files/Mozilla Firefox/firefox.exe",
    )
  );
}

export function ensureFirefox() {
  if (!findFirefox())
    installPackages("the tests need Firefox, on PATH or named by EDITSCOPE_FIREFOX", {
      apt: ["firefox-esr"],
      dnf: ["firefox"],
      pacman: ["firefox"],
      brew: ["--cask", "firefox"],
      winget: ["Mozilla.Firefox"],
      otherwise: "Install it, then try again.",
    });
}
