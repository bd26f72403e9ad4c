/** The licences that go with dist/: ours, and those of the packages and crates inside it. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { TARGET } from "./setup.js";
import { output, ROOT } from "./shell.js";

/** @param {string} path from the project's root */
const at = (path) => join(ROOT, path);

/** Some packages and all that they depend on. @param {string[]} names @returns {string[]} */
function withDependencies(names) {
  const all = names.flatMap((name) => {
    const manifest = JSON.parse(readFileSync(at(`node_modules/${name}/package.json`), "utf8"));
    return [name, ...withDependencies(Object.keys(manifest.dependencies ?? {}))];
  });
  return [...new Set(all)].filter((name) => !name.startsWith("@types/"));
}

/** Libraries and fonts that end up in dist/, whose licences must go with it. */
const BUNDLED = [
  "lit",
  "d3-array",
  "fflate",
  "gifenc",
  "pure-rand",
  "@fluent/bundle",
  "@humanwhocodes/momoa",
  "@fontsource/source-serif-4",
  "sirv",
  "dejavu-fonts-ttf",
  ...withDependencies(["pdfkit", "pptxgenjs"]),
  "reveal.js",
];

/** Of a choice of licences, MIT's is the shortest. @param {string} folder */
function licenceIn(folder) {
  const files = readdirSync(folder).filter((entry) => /^licen[cs]e/i.test(entry));
  const file = files.find((name) => /mit/i.test(name)) ?? files[0];
  return file && readFileSync(join(folder, file), "utf8");
}

/** @param {string} name */
function ofPackage(name) {
  const folder = at(`node_modules/${name}`);
  const { license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return `${name}\n\n${licenceIn(folder) ?? `${license}, by ${author?.name ?? author}`}`;
}

/** The crates that the engine depends on. The build has just put their sources in Cargo's cache. */
function ofCrates() {
  const how = ["--edges", "normal,no-proc-macro", "--prefix", "none", "--format", "{p} {l}"];
  const tree = output("cargo", ["tree", "--locked", "--target", TARGET, ...how]);
  if (!tree) throw new Error("`cargo tree` could not list the engine's crates");
  const cache = join(process.env.CARGO_HOME ?? join(homedir(), ".cargo"), "registry", "src");
  const registries = existsSync(cache) ? readdirSync(cache) : [];
  const lines = tree.split("\n").slice(1);
  return [...new Set(lines.map((line) => line.replace(" (*)", "")))].sort().map((line) => {
    const [name, version] = line.split(" ");
    const folder = registries
      .map((registry) => join(cache, registry, `${name}-${version.slice(1)}`))
      .find(existsSync);
    return `${line}\n\n${(folder && licenceIn(folder)) ?? ""}`;
  });
}

export const licences = () =>
  [readFileSync(at("LICENSE"), "utf8"), ...BUNDLED.map(ofPackage), ...ofCrates()].join("\n\n");
