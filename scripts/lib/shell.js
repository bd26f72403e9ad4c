/** Running other programs, and installing system packages. */
import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const IS_ROOT = process.getuid?.() === 0;

/** @typedef {{ env?: NodeJS.ProcessEnv, cwd?: string, timeout?: number }} Options */

/**
 * Ends the script with a message for the user.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(`editscope: ${message}`);
  process.exit(1);
}

/** @param {string} command @param {string[]} args @param {Options} options @param {"inherit" | "pipe"} stdout */
function spawn(command, args, { env, cwd = ROOT, timeout }, stdout) {
  return spawnSync(command, args, {
    cwd,
    timeout,
    env: { ...process.env, ...env },
    encoding: "utf8",
    stdio: ["ignore", stdout, stdout],
    shell: process.platform === "win32" && command === "npm",
  });
}

/**
 * Runs a program in view of the user, and tells whether it succeeded.
 * @param {string} command @param {string[]} args @param {Options} [options]
 */
export function attempt(command, args, options = {}) {
  return spawn(command, args, options, "inherit").status === 0;
}

/**
 * Runs a program, and ends the script if it fails.
 * @param {string} command @param {string[]} args @param {Options} [options]
 */
export function run(command, args, options) {
  if (!attempt(command, args, options)) fail(`${[command, ...args].join(" ")} failed`);
}

/**
 * Runs a program that an npm package provides.
 * @param {string} script its path under node_modules @param {string[]} args @param {Options} [options]
 */
export function runNode(script, args, options) {
  run(process.execPath, [join(ROOT, "node_modules", script), ...args], options);
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} command @param {string[]} args
 */
export function output(command, args) {
  const result = spawn(command, args, {}, "pipe");
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * The path of the first of `names` that is on PATH.
 * @param {string[]} names
 */
export function onPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const suffix = process.platform === "win32" ? ".exe" : "";
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name + suffix)));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/**
 * Installs Debian packages as root. Anyone else is given the command to run.
 * @param {string[]} packages @param {string} why
 */
export function installPackages(packages, why) {
  const args = ["install", "-y", "--no-install-recommends", "--no-remove", ...packages];
  if (!onPath(["apt-get"])) fail(`${why}. Install your system's ${packages.join(", ")}.`);
  if (!IS_ROOT) fail(`${why}. Run this, then try again:\n  sudo apt-get ${args.join(" ")}`);
  console.error(`editscope: ${why}. Installing the system packages ${packages.join(", ")}.`);
  run("apt-get", ["update"]);
  run("apt-get", args, { env: { DEBIAN_FRONTEND: "noninteractive" } });
}
