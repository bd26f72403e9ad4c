import { plain, say } from "../words/index.js";

/** @import { Reason } from "../words/types.js" */
/** @import { RawRefusal } from "./wasm.js" */

/** Any error, with what the page can do about it. @typedef {Error & Partial<Pick<Refusal, "field" | "kind" | "reason" | "code">> & { ways?: import("../labs/types.js").Tool[] }} Fault */

/** An error of ours: `message` names the field and the cause. */
export class Refusal extends Error {
  /** @param {string} field @param {Reason} reason @param {string} [kind] */
  constructor(field, reason, kind = "input") {
    super(plain(field ? say("refusal", { field, cause: reason }) : reason));
    this.field = field;
    this.kind = kind;
    this.reason = reason;
    /** The message `error-some-code`, and each of its attributes, has the code `some-code`. */
    this.code = reason.id.replace(/^error-|\..*/g, "");
  }

  /** The error that the engine's facts stand for. Anything else thrown stays as it is. @param {unknown} thrown */
  static from(thrown) {
    if (thrown instanceof Error || !Object.hasOwn(Object(thrown), "reason")) return thrown;
    const { field, reason, kind } = /** @type {RawRefusal} */ (thrown);
    return new Refusal(field, reason, kind);
  }
}

/**
 * What to show for any error, in whichever language it is then drawn.
 * @param {Error} error
 * @returns {import("../words/types.js").Rich}
 */
export function complaint(error) {
  if (!(error instanceof Refusal)) return error.message;
  return error.field ? say("refusal", { field: error.field, cause: error.reason }) : error.reason;
}
