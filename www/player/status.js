/** What stands in for a picture, or beside it: errors, progress, and a result without steps. */
import { html, nothing } from "lit";
import { complaint } from "../engine/refusal.js";
import { richHtml } from "../render/svg.js";
import { number, plain, said, say } from "../words/index.js";
import { forReader } from "./labels.js";
import { toolView } from "./tools.js";

/** @import { Fault } from "../engine/refusal.js" */
/** @import { Tool } from "../labs/types.js" */
/** @import { Player } from "./player.js" */

/** An error, with what can be done about it. @param {Player} player @param {Fault} error @param {boolean} [hasFields] without them, the reader is the figure's author @param {string} [id] */
export function errorView(player, error, hasFields = true, id = "error") {
  /** @type {Tool[]} */
  const ways = [...(error.ways ?? [])];
  if (error.kind === "unsuitable-costs") {
    if (player.lab?.inputs === "unit")
      ways.push({
        kind: "button",
        label: say("work.use-unit-costs"),
        run: () => player.store.edit({ costs: undefined }),
      });
    ways.push(...(player.lab?.waysOut?.(player.bench.forLab) ?? []));
  }
  if (error.kind === "cancelled")
    ways.push({
      kind: "button",
      label: say("work.again"),
      run: () => player.store.load(player.draft),
    });
  return html`<div class="error" role="alert" id=${id}><p>${richHtml(hasFields ? forReader(error, player.lab) : complaint(error))}</p>${ways.map(toolView)}</div>`;
}

/** @param {Player} player */
export function workView({ loading, bench }) {
  const work = loading ?? bench.job;
  if (!work) return nothing;
  return html`<div class="work" role="status"><span>${said("work.ongoing", { what: work.label })}</span>
    <progress aria-label=${said("work.progress")} value=${work.fraction ?? nothing}></progress>
    <button @click=${() => work.controller.abort()}>${said("work.cancel")}</button></div>`;
}

/** @param {Player} player */
export function resultView({ result, lab, error }) {
  if (!result) return nothing;
  return html`<div class="result" role="status">${error ? html`<p>${said("result.earlier")}</p>` : nothing}<p class="large">${plain(lab?.resultName ?? say("result.distance"))} <b>${number(result.distance)}</b></p><p>${plain(result.why)}</p></div>`;
}
