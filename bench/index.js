/** `npm run bench`: measures the shipped build. Name parts to run only those: `npm run bench -- page`. */
import { cpus } from "node:os";
import { fail } from "../scripts/lib/shell.js";

const PARTS = ["engine", "growth", "page"];
const asked = process.argv.slice(2).filter((word) => !word.startsWith("--"));
const unknown = asked.find((name) => !PARTS.includes(name));
if (unknown) fail(`there is no part "${unknown}". The parts are ${PARTS.join(", ")}.`);

await import("../scripts/build.js");
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
for (const part of asked.length > 0 ? asked : PARTS) await import(`./${part}.js`);
