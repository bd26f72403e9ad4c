/** Says which costs of particular symbols are in force, since the fields alone would mislead. */
import { html, nothing } from "lit";
import { PRICES } from "../player/labels.js";
import { said, say } from "../words/index.js";

/** @import { Override } from "../engine/wasm.js" */
/** @import { Inputs } from "./inputs.js" */

const MOST_SHOWN = 4;

/** @param {Override} override */
function described(override) {
  const { op, symbol, cost } = override;
  return override.op === "substitute"
    ? say("overrides.pair", { symbol, to: override.to, cost })
    : say("overrides.one", { operation: PRICES[op], symbol, cost });
}

/** @param {Inputs} inputs @param {string[]} operations those of the lab. Others' costs are not in force. */
export function overridesView(inputs, operations) {
  const { player } = inputs;
  const all = (player.scenario.costs?.overrides ?? []).filter(({ op }) => operations.includes(op));
  if (all.length === 0) return nothing;
  const more =
    all.length > MOST_SHOWN ? [say("overrides.more", { count: all.length - MOST_SHOWN })] : [];
  const shown = [...all.slice(0, MOST_SHOWN).map(described), ...more];
  const clear = () =>
    player.store.edit({ costs: { ...inputs.costs, overrides: undefined } }, { fresh: true });
  return html`<p class="overrides"><span>${said("overrides", { count: all.length, shown })}</span>
    <button @click=${() => inputs.unfold(true)}>${said("overrides.show")}</button><button @click=${clear}>${said("overrides.clear")}</button></p>`;
}
