/** What unfolds on request: units, the cost matrix, and saving and opening. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { guarded } from "../engine/load.js";
import { costMatrix, writeCosts } from "../engine/wasm.js";
import { download } from "../export/download.js";
import { select, textOf } from "../player/tools.js";
import { toFile, typedB } from "../scenario/fields.js";
import { parseCost } from "../scenario/parse-cost.js";
import { said, say } from "../words/index.js";

/** @import { CostRow, Costs, Override } from "../engine/wasm.js" */
/** @import { Inputs } from "./inputs.js" */

const MOST_SYMBOLS = 40;
const UNITS = [
  ["grapheme", say("settings.grapheme")],
  ["codepoint", say("settings.codepoint")],
  ["word", say("settings.word")],
  ["line", say("settings.line")],
];

/** @param {Inputs} inputs */
export function settingsView(inputs) {
  const { player, files } = inputs;
  const { draft, scenario } = player;
  /** @param {KeyboardEvent} event */
  const close = (event) => {
    if (event.key !== "Escape") return;
    /** @type {HTMLElement | null | undefined} */ (
      /** @type {Element} */ (event.currentTarget).previousElementSibling
    )?.focus();
    inputs.unfold(false);
  };
  const separator = html`<label class="field"><span>${said("settings.separator")}</span><input class="medium" placeholder=${said("settings.white-space")} .value=${live(String(draft.separator ?? ""))}
    @input=${(/** @type {Event} */ event) => player.store.edit({ separator: textOf(event) || undefined, b: typedB(draft), edits: undefined })} /></label>`;
  return html`<div class="sheet" role="group" aria-label=${said("settings")} @keydown=${close}>
    <div class="line">
      ${select(say("settings.units"), String(draft.units ?? "grapheme"), UNITS, (units) => player.store.edit({ units, b: typedB(draft), edits: undefined }))}
      ${draft.units === "word" ? separator : nothing}
      <label class="field"><input type="checkbox" .checked=${live(draft.ignoreCase === true)}
        @change=${(/** @type {Event} */ event) => player.store.edit({ ignoreCase: /** @type {HTMLInputElement} */ (event.target).checked })} /><span>${said("settings.ignore-case")}</span></label>
    </div>
    ${inputs.hasCosts ? matrixView(inputs) : nothing}
    <div class="line">
      <button @click=${() => download("scenario.json", toFile({ ...scenario, step: player.step }), "application/json")}>${said("settings.save")}</button>
      ${files.picker(undefined, say("settings.open"))}
      <button @click=${() => inputs.unfold(false)}>${said("settings.close")}</button>
    </div>
  </div>`;
}

/** @param {Inputs} inputs */
function matrixView(inputs) {
  const { player, files } = inputs;
  /** A block of cells from a spreadsheet replaces the whole matrix. @param {ClipboardEvent} event */
  const paste = (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\r\n]/.test(text.trim())) return;
    event.preventDefault();
    files.takeCosts(say("opened-costs.pasted"), text);
  };
  const save = () =>
    files.attempt(() =>
      download("costs.csv", `\ufeff${guarded(() => writeCosts(player.scenario))}`, "text/csv"),
    );
  return html`<div data-field="costs" @paste=${paste}>
    <p class="faint">${said("settings-matrix")}</p>
    ${tableView(inputs)}
    <div class="line">
      ${files.picker("costs", say("settings-matrix.open"))}
      <button @click=${save}>${said("settings-matrix.save")}</button>
      <button ?disabled=${!inputs.costs.overrides} @click=${() => player.store.edit({ costs: { ...inputs.costs, overrides: undefined } }, { fresh: true })}>${said("settings-matrix.clear")}</button>
    </div>
  </div>`;
}

/** @param {Inputs} inputs */
function tableView(inputs) {
  /** @type {CostRow[]} */
  let rows;
  try {
    rows = guarded(() => costMatrix(inputs.player.scenario, MOST_SYMBOLS)).rows;
  } catch (error) {
    const why =
      /** @type {{ kind?: string }} */ (error).kind === "limit"
        ? said("settings-matrix.too-many", { most: MOST_SYMBOLS })
        : "";
    return html`<p>${why} ${said("settings-matrix.instead")} <input class="medium" aria-label=${said("settings-matrix.paste")} /></p>`;
  }

  /** @param {Override["op"]} op @param {CostRow} from @param {number} value @param {CostRow} [to] */
  const cell = (op, from, value, to) => {
    const key = JSON.stringify([op, from.symbol, to?.symbol]);
    const field = `costs.${key}`;
    /** @param {Costs} costs */
    const others = ({ overrides = [] }) =>
      overrides.filter(
        (entry) => JSON.stringify([entry.op, entry.symbol, Object(entry).to]) !== key,
      );
    const isOwn = others(inputs.costs).length < (inputs.costs.overrides?.length ?? 0);
    /** @param {Event} event */
    const type = (event) => {
      const cost = parseCost(textOf(event));
      const own = cost === undefined ? [] : [{ op, symbol: from.symbol, to: to?.symbol, cost }];
      inputs.store.type(field, textOf(event), ({ costs }) => ({
        costs: { ...Object(costs), overrides: [...others(Object(costs)), ...own] },
      }));
    };
    const isWrong = Boolean(inputs.store.typed.get(field)?.error);
    return html`<td><input inputmode="decimal" aria-label=${said("settings-matrix.cell", { op, symbol: from.label, to: to?.label ?? "" })} class=${isOwn ? "own" : nothing}
      aria-invalid=${isWrong} .value=${inputs.text(field, () => value)} @input=${type} /></td>`;
  };
  const repeats = /** @type {const} */ (["duplicate", "contract"]).filter(
    () => inputs.player.lab?.inputs === "repeats",
  );
  return html`<div class="matrix"><table>
    <tr><td>δ</td><th scope="col">ε</th>${rows.map(({ label }) => html`<th scope="col"><bdi>${label}</bdi></th>`)}${repeats.map((op) => html`<th scope="col">${said(op === "duplicate" ? "settings-matrix.duplicate" : "settings-matrix.contract")}</th>`)}</tr>
    <tr><th scope="row">ε</th><td>–</td>${rows.map((to) => cell("insert", to, to.insert))}</tr>
    ${rows.map(
      (
        from,
      ) => html`<tr><th scope="row"><bdi>${from.label}</bdi></th>${cell("delete", from, from.delete)}
        ${rows.map((to, k) => (to === from ? html`<td>0</td>` : cell("substitute", from, from.substitute[k], to)))}
        ${repeats.map((op) => cell(op, from, from[op]))}</tr>`,
    )}
  </table></div>`;
}
