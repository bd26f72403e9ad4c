/** The menu of a lab's examples. */
import { html } from "lit";
import { live } from "lit/directives/live.js";
import { openingScenario } from "../labs/opening.js";
import { openByKey, textOf } from "../player/tools.js";
import { FRAME_PARTS } from "../scene/layout.js";
import { disown } from "../state/own.js";
import { plain, said } from "../words/index.js";

/** @import { Preset } from "../labs/types.js" */
/** @import { Player } from "../player/player.js" */

/** @param {Player} player @param {Preset} preset */
function use(
  { store, lab, draft, view: before },
  { scenario, costsOnly, notation = before.notation, panels },
) {
  const chosen = panels && before.panels ? [...panels, "remark", ...FRAME_PARTS] : before.panels;
  const view = { ...before, notation, panels: chosen };
  const hasStrings = ["a", "b"].some((field) => store.sourceOf(field) !== "example");
  if (costsOnly && hasStrings) store.edit({ costs: scenario.costs }, { fresh: true, view });
  else
    store.load(
      { algorithm: lab?.name, options: draft.options, ...scenario },
      { fresh: true, view, source: "example" },
    );
}

/** @param {Player} player */
export function presetsView(player) {
  const { lab, store } = player;
  /** @param {Event} event */
  const choose = (event) => {
    const preset = lab?.presets?.[Number.parseInt(textOf(event), 10)];
    if (preset) use(player, preset);
    else if (lab)
      store.load({ ...openingScenario(lab) }, { fresh: true, own: disown(store.state.own, lab) });
  };
  return html`<select aria-label=${said("inputs.presets")} class="presets" @change=${choose} @keydown=${openByKey}>
    <option value="" .selected=${live(true)}>${said("inputs.presets")}</option>
    ${lab?.presets?.map(({ label }, k) => html`<option value=${k}>${plain(label)}</option>`)}
    <option value="example">${said("inputs.example")}</option>
  </select>`;
}
