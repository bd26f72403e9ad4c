/** The labs' scenes, without a page. The build makes modules of the wasm and the Worker, and here a hook does. */
import { register } from "node:module";

const hook = `import { readFileSync } from "node:fs";
export const load = (url, context, next) => [".gz", ".txt"].some((end) => url.endsWith(end))
  ? { format: "module", shortCircuit: true, source: \`export default "\${readFileSync(new URL(url), "base64")}"\` }
  : next(url, context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

const { loadEngine } = await import("../../www/engine/load.js");
const { openLocal } = await import("../../www/engine/session.js");
const { FAMILIES } = await import("../../www/labs/index.js");
export const { openingScenario } = await import("../../www/labs/opening.js");
export const { motionBetween, still } = await import("../../www/export/figure.js");
await loadEngine();

export const LABS = FAMILIES.flatMap(({ labs }) => labs);

/** A scenario's run. `at` gives the scene and the picture of a step. */
export function runOf(scenario) {
  const session = openLocal(scenario);
  const lab = LABS.find(({ name }) => name === scenario.algorithm);
  const at = (step, state = {}) => {
    const picture = session.ask("picture", step, 120);
    return { picture, scene: lab.scene(picture, scenario, state) };
  };
  return { at, length: at(0).picture.length, ask: session.ask };
}
