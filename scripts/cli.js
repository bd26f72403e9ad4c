#!/usr/bin/env node
/** `npx editscope`: serves the folder that this script is built into, on loopback. */
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USAGE =
  "Usage: editscope [--port N]\nServes the site on this machine only. The default is PORT, or 8000, or any free port.";

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`editscope: ${message}`);
  process.exit(1);
}

function readOptions() {
  try {
    return parseArgs({ options: { port: { type: "string" }, help: { type: "boolean" } } }).values;
  } catch (error) {
    return fail(`${/** @type {Error} */ (error).message}\n${USAGE}`);
  }
}

const { port = process.env.PORT, help } = readOptions();
if (help) {
  console.log(USAGE);
  process.exit(0);
}
if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
  fail(`the port must be a number from 0 to 65535, not "${port}"`);

const server = createServer(sirv(fileURLToPath(new URL(".", import.meta.url)), { dev: true }));
server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EADDRINUSE" && port === undefined) server.listen(0, "127.0.0.1");
  else fail(error.message);
});
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`editscope is at http://127.0.0.1:${address.port}/`);
});
server.listen(Number(port ?? 8000), "127.0.0.1");
