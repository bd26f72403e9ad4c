/** The fields of a lab that takes scores. */
import { html, nothing } from "lit";
import { PRICES } from "../player/labels.js";
import { select } from "../player/tools.js";
import { exact } from "../questions/minimum.js";
import { plain, said, say } from "../words/index.js";

/** @import { Scores } from "../engine/wasm.js" */
/** @import { Rich } from "../words/types.js" */
/** @import { Inputs } from "./inputs.js" */

const MATRICES = ["BLOSUM45", "BLOSUM50", "BLOSUM62", "BLOSUM80", "PAM30", "PAM250", "NUC.4.4"];

/** Whether every match scores below some mismatch, as in a matrix of costs. @param {Scores["matrix"]} matrix */
function looksLikeCosts(matrix) {
  if (typeof matrix !== "object") return false;
  return matrix.rows.every((row, k) => row[k] < Math.max(...row));
}

/** The numbers that are in force: a matrix replaces the first two. @param {Scores} scores */
export function scoreNames({ matrix }) {
  return /** @type {const} */ (["match", "mismatch", "gap", "gapExtend"]).slice(matrix ? 2 : 0);
}

/** @param {Inputs} inputs */
export function scoresView(inputs) {
  const { player } = inputs;
  /** @type {Scores} */
  const scores = Object(player.draft.scores);
  const { matrix } = scores;
  const [gap, extend] = [scores.gap ?? -1, scores.gapExtend ?? scores.gap ?? -1];
  const usual = { match: 1, mismatch: -1, gap: -1, gapExtend: gap };
  const fields = scoreNames(scores).map((name) => {
    const field = `scores.${name}`;
    const fault = inputs.fault(field);
    const type = (/** @type {Event} */ event) => inputs.typePrice("scores", name, event);
    // A phone's decimal keypad may have no minus sign.
    return html`<div class="cost"><label class="field"><span>${plain(PRICES[name])}</span><input class="short" placeholder=${usual[name]} aria-invalid=${Boolean(fault)}
      aria-describedby=${fault ? `error-${field}` : nothing} .value=${inputs.text(field, () => scores[name] ?? (name === "gapExtend" ? "" : usual[name]))} @input=${type} /></label>${fault}</div>`;
  });
  // Books differ on whether a gap's first symbol pays for extending too.
  const totals = [0, 1, 2].map((more) => exact(Number(gap) + more * Number(extend)));
  const lengths =
    totals.every(Number.isFinite) && scores.gapExtend !== undefined
      ? html`<span class="faint">${said("scores-field.lengths", { totals })}</span>`
      : nothing;
  const isOwn = matrix && typeof matrix !== "string";
  /** @type {Rich[][]} */
  const choices = [
    ["", say("scores-field.no-matrix")],
    ...MATRICES.map((name) => [name, name]),
    ...(isOwn ? [["own", say("scores-field.own-matrix")]] : []),
  ];
  const choose = (/** @type {string} */ name) =>
    player.store.edit({ scores: { ...scores, matrix: name || undefined } }, { fresh: true });
  const doubt = looksLikeCosts(matrix)
    ? said("inputs.looks-like-costs")
    : Math.max(gap, extend) > 0 && said("inputs.gap-rewards");
  return html`${fields}${lengths}${select(say("scores-field.matrix"), isOwn ? "own" : String(matrix ?? "").toUpperCase(), choices, choose)}
    ${doubt ? html`<p class="overrides" role="note">${doubt}</p>` : nothing}`;
}
