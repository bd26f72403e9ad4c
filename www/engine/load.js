/** Starts the one wasm instance that everything on a page shares, and replaces it after a trap. */
import packed from "../../build/wasm/editscope.wasm.gz";
import { say } from "../words/index.js";
import { fromBase64, gunzip } from "../words/unpack.js";
import { Refusal } from "./refusal.js";
import { __wbg_reset_state, instantiate } from "./wasm.js";

/** @type {Promise<ArrayBuffer> | undefined} */
let loading;
let ready = false;
let generation = 0;

/** Starts the engine, once. Gives the module's bytes, for a Worker to start its own. */
export function loadEngine() {
  loading ??= (async () => {
    const bytes = await gunzip(fromBase64(packed));
    await instantiate({ module_or_path: bytes });
    ready = true;
    return bytes;
  })();
  return loading;
}

/** Whether calls into the engine can be made yet. */
export function isLoaded() {
  return ready;
}

/** How often the engine has been replaced. What was in its memory went with it. */
export function restarts() {
  return generation;
}

/** @param {string} cause */
export function trapped(cause) {
  return new Refusal("", say("error-trap", { cause }), "trap");
}

/**
 * Calls into the engine. A trap leaves its memory in an unknown state, so it gets a fresh one.
 * @template T
 * @param {() => T} call
 */
export function guarded(call) {
  if (!ready) throw new Refusal("", say("error-not-ready"));
  try {
    return call();
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw Refusal.from(error);
    generation++;
    __wbg_reset_state();
    throw trapped(error.message);
  }
}

/**
 * Owns an object in the engine's memory.
 * @template {{ free(): void }} T
 */
export class Handle {
  /** @type {T | undefined} */
  #object;
  #generation = generation;

  /** @param {() => T} make */
  constructor(make) {
    this.#object = guarded(make);
  }

  /**
   * @template R
   * @param {(object: T) => R} call
   */
  use(call) {
    const object = this.#object;
    if (!object) throw new Refusal("", say("error-freed"));
    if (this.#generation !== generation) throw new Refusal("", say("error-trap.earlier"), "trap");
    return guarded(() => call(object));
  }

  free() {
    if (this.#generation === generation) this.#object?.free();
    this.#object = undefined;
  }
}
