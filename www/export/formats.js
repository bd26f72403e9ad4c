/** One step in each of the text formats. The API and the Share dialog both come here. */
import { Refusal } from "../engine/refusal.js";
import { after } from "../engine/session.js";
import { viewOnShow } from "../labs/opening.js";
import { oneOf } from "../scenario/view.js";
import { layoutOf, panelNames, panelsOf, strayPanel } from "../scene/layout.js";
import { turnedWindow } from "../scene/turn.js";
import { inLanguage, inStill, say } from "../words/index.js";
import { rowsCsv, toCsv } from "./csv.js";
import { STILL_SIDE, still } from "./figure.js";
import { toSvg } from "./svg.js";
import { toTikz } from "./tikz.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { Session, Soon } from "../engine/session.js" */
/** @import { Scenario } from "../engine/wasm.js" */
/** @import { Lab } from "../labs/types.js" */
/** @import { Stop } from "../scenario/stops.js" */
/** @import { View } from "../scenario/view.js" */
/** @import { Theme } from "../scene/palette.js" */

/**
 * An open trace, and how it is to be shown.
 * @typedef {{ session: Session, lab: Lab, scenario: Scenario, state: Record<string, any>, panels?: string[], theme: Theme } & Pick<View, "lang" | "preset" | "stops" | "act">} Source
 */

/** A step past the end of every run, which stands for its last. */
export const LAST_STEP = 2 ** 31;

/**
 * @param {Session} session @param {Lab} lab @param {Scenario} scenario @param {View} view
 * @param {Record<string, any>} [own] the lab's state
 * @returns {Source}
 */
export function sourceOf(session, lab, scenario, view, own = {}) {
  const { panels, theme, lang, preset, stops, act, by } = viewOnShow(lab, scenario, view);
  const state = { notation: view.notation, grain: by, ...own };
  const shown = { panels, lang, preset, stops, act };
  return { session, lab, scenario, state, theme: theme === "dark" ? "dark" : "light", ...shown };
}

/** How many acts its story has, if one is told. @param {Source} source */
export function actsOf({ lab, scenario, act }) {
  return act !== undefined && scenario.options?.view === undefined ? (lab.acts?.length ?? 0) : 0;
}

/**
 * The source at a stop. A bare step takes the source's act, and the author's caption for that step.
 * @param {Source} source @param {number | Stop} at
 * @returns {Stop & { source: Source }}
 */
function atStop(source, at) {
  const stop =
    typeof at === "number" ? (source.stops?.find(({ step }) => step === at) ?? { step: at }) : at;
  const acts = actsOf(source);
  if (acts === 0) return { ...stop, source };
  const act = Math.min(Math.max(1, stop.act ?? source.act ?? 1), acts);
  const told = { ...source, state: { ...source.state, act } };
  // Each act but the last is a view of the finished run.
  return act < acts ? { step: LAST_STEP, source: told } : { ...stop, source: told };
}

/** The longest side of a table in CSV: as much as the engine gives in one window. */
const CSV_SIDE = 2048;

/** @param {Source} source @param {Picture} picture */
export function sceneOf({ lab, scenario, state, panels, lang }, picture) {
  const scene = inLanguage(lang, () => lab.scene(picture, scenario, state));
  const stray = strayPanel(scene, panels);
  if (stray) oneOf("panels", stray, panelNames(scene));
  return scene;
}

/** @param {Source} given @param {number | Stop} at */
export function stillAt(given, at) {
  const { source, step, caption } = atStop(given, at);
  const how = { isSlide: source.preset === "slide", caption };
  return after(source.session.ask("picture", step, STILL_SIDE), (picture) =>
    inLanguage(source.lang, () =>
      inStill(() => still(sceneOf(source, picture), picture, source.panels, how)),
    ),
  );
}

/** @param {Source} given @param {number} at */
function csvAt(given, at) {
  const { source, step } = atStop(given, at);
  return after(source.session.ask("picture", step), (outline) => {
    if (outline.tables.some(({ rows, columns }) => Math.max(rows, columns) > CSV_SIDE)) {
      throw new Refusal("format", say("error-too-large-to-share.csv", { most: CSV_SIDE }), "limit");
    }
    const scene = sceneOf(source, outline);
    const { data } = scene;
    if (data) return inLanguage(source.lang, () => rowsCsv(data));
    const layout = layoutOf(scene, source.panels);
    const grids = (layout ? panelsOf(layout) : []).filter((panel) => panel.kind === "grid");
    const gridOf = (/** @type {string} */ name) =>
      grids.filter(({ tables }) => tables.includes(name))[0];
    const names = outline.tables.map(({ name }) => name).filter(gridOf);
    const whole = {
      top: 0,
      left: 0,
      rows: CSV_SIDE,
      columns: CSV_SIDE,
      stride: 1,
      fullLabels: true,
    };
    return after(source.session.ask("windows", names, whole), (windows) =>
      toCsv(
        windows.map((window, k) => [
          gridOf(names[k]).calledBy ?? names[k],
          turnedWindow(gridOf(names[k]), window),
        ]),
      ),
    );
  });
}

/**
 * @param {Source} source @param {number} step @param {unknown} format
 * @returns {Soon<string>}
 */
export function exportStep(source, step, format) {
  const name = oneOf("format", String(format), ["svg", "tikz", "csv"]);
  if (name === "csv") return csvAt(source, step);
  return after(stillAt(source, step), (drawing) =>
    inLanguage(source.lang, () => (name === "svg" ? toSvg : toTikz)(drawing, source.theme)),
  );
}
