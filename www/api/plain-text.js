/** The short way to the distance of two ASCII strings under unit costs. See src/wasm/plain_text.rs. */
import { restarts } from "../engine/load.js";
import { bufferDistance, textBuffer } from "../engine/wasm.js";

const encoder = new TextEncoder();
/** Up to this long, copying by hand is quicker than calling the encoder. */
const SHORT = 48;
/** @type {Uint8Array} */
let buffer = new Uint8Array();
let bufferOf = -1;

/**
 * Writes text into the buffer, and tells whether each of its bytes is one symbol.
 * @param {string} text @param {number} start
 */
function write(text, start) {
  if (text.includes("\r")) return false;
  if (text.length > SHORT) {
    // Anything beyond ASCII takes more bytes than this has room for.
    return (
      encoder.encodeInto(text, buffer.subarray(start, start + text.length)).read === text.length
    );
  }
  let seen = 0;
  for (let k = 0; k < text.length; k++) {
    const code = text.charCodeAt(k);
    buffer[start + k] = code;
    seen |= code;
  }
  return seen < 128;
}

/**
 * The distance, if the scenario is just two such strings. Any other goes the general way.
 * @param {import("../engine/wasm.js").Scenario} scenario
 */
export function plainDistance(scenario) {
  if (scenario?.constructor !== Object) return undefined;
  for (const name in scenario) if (name !== "a" && name !== "b") return undefined;
  const { a, b } = scenario;
  if (typeof a !== "string" || typeof b !== "string") return undefined;
  if (buffer.length === 0 || bufferOf !== restarts())
    [buffer, bufferOf] = [textBuffer(), restarts()];
  const fits = a.length + b.length <= buffer.length;
  return fits && write(a, 0) && write(b, a.length) ? bufferDistance(a.length, b.length) : undefined;
}
