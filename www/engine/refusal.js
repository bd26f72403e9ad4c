/** An error of ours: `message` names the field and the cause. */
export class Refusal extends Error {
  /** @param {string} field @param {string} cause @param {string} [kind] */
  constructor(field, cause, kind = "input") {
    super(field ? `${field}: ${cause}` : cause);
    this.field = field;
    this.kind = kind;
  }
}
