/** Errors in the reader's terms: the labels of fields and the titles of labs, not the programmer's names. */
import { Refusal } from "../engine/refusal.js";
import { FAMILIES, labNamed } from "../labs/index.js";
import { say } from "../words/index.js";

/** @import { Lab } from "../labs/types.js" */
/** @import { Reason, Rich } from "../words/types.js" */

/** The labels of the fields of costs and scores. */
export const PRICES = {
  insert: say("operation.insert"),
  delete: say("operation.delete"),
  substitute: say("operation.substitute"),
  transpose: say("operation.transpose"),
  duplicate: say("operation.duplicate"),
  contract: say("operation.contract"),
  match: say("scores-field.match"),
  mismatch: say("scores-field.mismatch"),
  gap: say("scores-field.gap"),
  gapExtend: say("scores-field.extend"),
  matrix: say("scores-field.matrix"),
  overrides: say("on-page-field.matrix"),
};

/** @type {Record<string, Rich>} */
const FIELDS = {
  a: "A",
  b: "B",
  costs: say("on-page-field.costs"),
  scores: say("on-page-field.scores"),
  edits: say("on-page-field.edit"),
  separator: say("settings.separator"),
};

/** @param {string} name */
const title = (name) => labNamed(name).title;
/** @param {Reason} why @param {string} one @param {string} other */
const anyCosts = (why, one, other) =>
  say("on-page.any-costs", { why, one: title(one), other: title(other) });

/** The library's messages that speak to a programmer. @type {Record<string, (args: Reason["args"]) => Reason>} */
const VARIANTS = {
  "instead.linear-space": () =>
    say("on-page.longer", { one: title("two-column"), other: title("hirschberg") }),
  "dynamic-instead": () => say("on-page.plain", { lab: title("two-column") }),
  "eddc-instead.two-column": () => say("on-page.plain", { lab: title("two-column") }),
  "error-needs-unit-costs.ukkonen": () =>
    anyCosts(say("unit-costs-why.ukkonen"), "table", "two-column"),
  "error-needs-unit-costs.dominance": () =>
    anyCosts(say("unit-costs-why.dominance"), "table", "two-column"),
  "error-unsuitable-for-runs": (args) => anyCosts({ id: "runs-why", args }, "eddc", "eddc-matrix"),
  "error-not-a-path-number": () => say("on-page.path"),
};

/** @param {Reason} reason @returns {Reason} */
function reworded({ id, args }) {
  const labs = FAMILIES.flatMap((family) => family.labs);
  const entries = Object.entries(args ?? {}).map(([name, value]) => {
    const lab = ["what", "algorithm"].includes(name) && labs.find((lab) => lab.name === value);
    return [name, lab ? lab.title : Object(value).id ? reworded(Object(value)) : value];
  });
  const own = Object.fromEntries(entries);
  return VARIANTS[id]?.(own) ?? { id, args: own };
}

/** A field that has no label can only have been written in a link or a file, and keeps its name. @param {Error} error @param {Lab | undefined} lab @returns {Rich} */
export function forReader(error, lab) {
  if (!(error instanceof Refusal)) return error.message;
  const [field, part] = error.field.split(/[.[]/);
  const labels = field === "options" ? lab?.labels : /^(costs|scores)$/.test(field) && PRICES;
  const label = part && field !== "edits" ? Object(labels)[part] : FIELDS[field];
  const cause = reworded(error.reason);
  return error.field ? say("refusal", { field: label ?? error.field, cause }) : cause;
}
