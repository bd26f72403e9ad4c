/** Timing, inputs and printing for the benchmark. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { rough } from "../www/labs/experiments/wording.js";

export { rough };

/**
 * The shipped API, with an engine of its own whose memory can be read.
 * @returns {Promise<typeof import("../www/api/index.js") & { megabytes: () => number }>}
 */
export async function freshEngine() {
  const { instantiate } = WebAssembly;
  /** @type {WebAssembly.Memory} */
  let memory;
  /** @param {Parameters<typeof instantiate>} args */
  const watched = async (...args) => {
    const result = await instantiate(...args);
    const { exports } = Reflect.get(result, "instance") ?? result;
    if (exports.distance) memory = exports.memory;
    return result;
  };
  Reflect.set(WebAssembly, "instantiate", watched);
  const api = await import(`../dist/editscope.js?${Math.random()}`);
  await api.init();
  WebAssembly.instantiate = instantiate;
  return { ...api, megabytes: () => memory.buffer.byteLength / 2 ** 20 };
}

/**
 * The best time of each task, in milliseconds. They take turns, so that a busy moment on the
 * machine falls on all alike.
 * @param {(() => unknown)[]} tasks
 */
export function race(tasks, rounds = 7) {
  const best = tasks.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, k) => {
      const start = performance.now();
      let runs = 0;
      // Reading the clock must not count against a task that takes less time than that.
      for (let batch = 1; performance.now() - start < 40; batch *= 2) {
        for (let run = 0; run < batch; run++) task();
        runs += batch;
      }
      best[k] = Math.min(best[k], (performance.now() - start) / runs);
    });
  }
  return best;
}

/** A file under EDITSCOPE_DATA, if that is set. @param {string} path */
export function data(path) {
  return process.env.EDITSCOPE_DATA
    ? readFileSync(join(process.env.EDITSCOPE_DATA, path))
    : undefined;
}

/** @param {number} milliseconds */
export function duration(milliseconds) {
  if (milliseconds >= 1000) return `${rough(milliseconds / 1000)} s`;
  return milliseconds >= 0.1 ? `${rough(milliseconds)} ms` : `${rough(milliseconds * 1000)} µs`;
}

/** Starts a Markdown table. @param {string[]} cells */
export function heading(...cells) {
  console.log();
  line(...cells);
  console.log(`|${"---|".repeat(cells.length)}`);
}

/** @param {string[]} cells */
export function line(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}
