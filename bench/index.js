/** `npm run bench`: measures the shipped build. Name parts to run only those: `npm run bench -- page`. */
import { cpus } from "node:os";
import { fail } from "../scripts/lib/shell.js";

const USUAL = [
  "weighted",
  "peers",
  "algorithms",
  "scores",
  "period",
  "minimal",
  "blocks",
  "floods",
  "growth",
  "page",
];
/** `tables` takes minutes by itself. `engine` stands for the first three. */
const PARTS = [...USUAL, "tables", "engine"];
const asked = process.argv.slice(2).filter((word) => !word.startsWith("--"));
const unknown = asked.find((name) => !PARTS.includes(name));
if (unknown) fail(`there is no part "${unknown}". The parts are ${PARTS.join(", ")}.`);

await import("../scripts/build.js");
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
const parts = asked.flatMap((name) => (name === "engine" ? USUAL.slice(0, 3) : [name]));
for (const part of parts.length > 0 ? parts : USUAL) await import(`./${part}.js`);
