/** How a scenario is shown: the settings that links and attributes carry beside its fields. */

import { Refusal } from "../engine/refusal.js";
import { suggestion } from "../engine/wasm.js";
import { say } from "../words/index.js";
import { parseFlag } from "./fields.js";
import { readLengths, readSource } from "./homework.js";
import { parseJson } from "./json.js";
import { notationOf } from "./notation.js";
import { readStops, stopsText } from "./stops.js";

/**
 * @typedef {object} View
 * @property {"slide"} [preset] stands for the settings that suit a slide. Others override it.
 * @property {string[]} [panels] the panels to show; by default all of the lab's
 * @property {string[]} [controls] from CONTROLS; by default the player
 * @property {"auto" | "light" | "dark"} [theme]
 * @property {number} [from] the first step of the range
 * @property {number} [to] the last step of the range
 * @property {import("../engine/wasm.js").Grain} [by] the size of a move
 * @property {import("./stops.js").Stop[]} [stops] the steps that moves go between, in place of `by`
 * @property {number} [speed] moves a second
 * @property {number} [act] tells the lab as a story, if it has one, and is the act on show
 * @property {string} [lang] a language tag. One that we lack gives English.
 * @property {string | import("./notation.js").Notation} [notation] how the table is written: a preset's name, or fields
 * @property {boolean} [autoplay]
 * @property {number} [practice] asks questions instead of playing; this is their seed
 * @property {import("./homework.js").Source} [homework] sets a homework in place of the lab, and says where its strings come from
 * @property {number[]} [lengths] those of the strings that a homework's seed makes
 */

export const CONTROLS = ["player", "tools", "inputs"];

/**
 * Refuses a word that is not among `known`.
 * @param {string} field @param {string} word @param {string[]} known
 */
export function oneOf(field, word, known) {
  if (known.includes(word)) return word;
  throw new Refusal(
    field,
    say("error-unknown-name.setting", { name: word, suggestion: suggestion(word, known) }),
  );
}

/** @param {string} text */
const words = (text) => text.split(/[\s,]+/).filter(Boolean);

/** @param {string} text @param {string} field */
function whole(text, field) {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new Refusal(field, say("error-bad-setting.whole", { given: text }));
}

/** @type {Record<keyof View, (text: string, field: string) => unknown>} */
const READERS = {
  preset: (text, field) => oneOf(field, text, ["slide"]),
  panels: (text) =>
    text.trim() === "" ? undefined : words(text).filter((word) => word !== "none"),
  controls(text, field) {
    const chosen = words(text).map((word) => oneOf(field, word, [...CONTROLS, "all", "none"]));
    return chosen.includes("all")
      ? CONTROLS
      : text.trim() === ""
        ? ["player"]
        : chosen.filter((word) => word !== "none");
  },
  theme: (text, field) => oneOf(field, text, ["auto", "light", "dark"]),
  from: whole,
  to: whole,
  stops: readStops,
  practice: whole,
  homework: readSource,
  lengths: readLengths,
  act: whole,
  by: (text, field) => oneOf(field, text, ["line", "cell", "column"]),
  speed(text, field) {
    if (Number(text) > 0 && Number(text) <= 1e6) return Number(text);
    throw new Refusal(field, say("error-bad-setting.speed", { given: text }));
  },
  lang: (text) => text,
  notation(text, field) {
    if (text.trim() === "") return undefined;
    const given = text.trim().startsWith("{") ? parseJson(field, text) : text.trim();
    notationOf(given);
    return given;
  },
  autoplay: (text) => parseFlag(text) ?? true,
};

export const VIEW_FIELDS = Object.keys(READERS);

/**
 * @param {(name: string) => string | null} get the text of a setting, if it is given
 * @returns {View}
 */
export function readView(get) {
  /** @type {View} */
  const view = {};
  for (const [name, read] of Object.entries(READERS)) {
    const text = get(name);
    if (text !== null) Object.assign(view, { [name]: read(text, name) });
  }
  if ((view.from ?? 0) > (view.to ?? Infinity))
    throw new Refusal(
      "to",
      say("error-bad-setting.range", { to: view.to ?? 0, from: view.from ?? 0 }),
    );
  return view;
}

/**
 * The settings as names and texts, for a link or for attributes.
 * @param {View} view
 * @returns {[string, string][]}
 */
export function viewTexts(view) {
  const given = Object.entries(view).filter(([, value]) => value !== undefined && value !== false);
  return given.map(([name, value]) => [
    name,
    name === "stops"
      ? stopsText(view.stops ?? [])
      : Array.isArray(value)
        ? value.join(" ") || "none"
        : typeof value === "object"
          ? JSON.stringify(value)
          : String(value),
  ]);
}
