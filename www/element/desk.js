/** The named places that hold a lab's controls on a calm page, where the figure has the screen. */
import { html, nothing } from "lit";
import { panelsView } from "../player/panels.js";
import { menu } from "../player/tools.js";
import { panelNames, shows } from "../scene/layout.js";
import { said, say } from "../words/index.js";

/** @import { Player } from "../player/player.js" */
/** @import { Scene } from "../scene/types.js" */

/** A story's pseudocode is one click from any of its acts. @param {Player} player @param {Scene} scene */
function codeButton(player, scene) {
  const { story, view } = player;
  if (story.acts.length === 0 || !(story.isStill || panelNames(scene).includes("code")))
    return nothing;
  const isOn = !story.isStill && shows(view.panels, "code");
  const toggle = () => {
    story.skip();
    const others = (view.panels ?? []).filter((name) => name !== "code");
    player.setView({ ...player.view, panels: isOn ? others : [...others, "code"] });
  };
  return html`<button aria-pressed=${isOn} @click=${toggle}>${said("panel-name.code")}</button>`;
}

/** @param {Player} player @param {Scene | undefined} scene @param {unknown[]} tools @param {unknown} offers */
export function deskView(player, scene, tools, offers) {
  // A lab that has no steps is worked by its tools, so they stay out.
  const isWorked = player.length <= 1;
  const panels = scene ? panelsView(player, scene) : nothing;
  return html`<div class="tools" role="group" aria-label=${said("figure.tools")}>
    ${isWorked ? tools : tools.length > 0 ? menu(say("desk.tools"), tools) : nothing}
    ${scene ? codeButton(player, scene) : nothing}
    ${panels === nothing ? nothing : menu(say("panels.name"), panels)}
    ${offers === nothing || isWorked || player.story.isStill ? nothing : menu(say("desk.exercises"), offers)}
  </div>`;
}
