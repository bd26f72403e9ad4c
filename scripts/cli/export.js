/** `editscope export`: a scenario file or a link as a figure, with no browser. */
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { guarded, loadEngine } from "../../www/engine/load.js";
import { openLocal } from "../../www/engine/session.js";
import { exportStep, sourceOf, stillAt } from "../../www/export/formats.js";
import { page } from "../../www/export/page.js";
import { toPdf } from "../../www/export/pdf.js";
import { toPptx } from "../../www/export/pptx.js";
import { rangeOf } from "../../www/export/range.js";
import { toBeamer } from "../../www/export/tikz.js";
import { labNamed, withExample } from "../../www/labs/index.js";
import { fromFile, parseField, stored } from "../../www/scenario/fields.js";
import { fromFragment, mayBeCutOff } from "../../www/scenario/link.js";
import { oneOf, readView } from "../../www/scenario/view.js";
import { inLanguage, language, plain } from "../../www/words/index.js";
import { DIST, readArguments } from "./arguments.js";
import { systemFonts } from "./fonts.js";

/** @import { Scenario } from "../../www/engine/wasm.js" */
/** @import { Source } from "../../www/export/formats.js" */
/** @import { View } from "../../www/scenario/view.js" */

const USAGE = `Usage: editscope export SCENARIO --out FILE [options]
SCENARIO is a scenario file, or a link in quotes. The extension of FILE picks the format:
  .svg .csv     one step
  .tex          one step in TikZ; with --from, --to or --stops, a Beamer frame
  .pdf .pptx    a page or a slide for each stop; with --step alone, that step
  .html         the live figure, in one file

Options override the link's own settings.
  --preset slide      the lab's essential panels, in large type
  --panels "D code"   the panels to show
  --step N            the step to show
  --from N, --to N    the range; by default from the scenario's step to the last
  --by line|cell|column
  --stops "5 12 30"   the steps to stop at; or '[5, {"step": 12, "caption": "Look."}]'
  --act N             the act of a lab's story; its last is the run, which --step also picks
  --theme light|dark
  --lang TAG
  --font FILE         for a PDF, a font with the characters that its own lack`;

const SETTINGS = ["preset", "panels", "from", "to", "by", "stops", "act", "theme", "lang"];
const FORMATS = ["svg", "csv", "tex", "pdf", "pptx", "html"];

/** @typedef {Record<string, string | undefined>} Options */

/** @param {string} text */
const warn = (text) => console.error(`editscope: ${text}`);

/** @param {string} input a file's path, or a link @param {Options} options */
function read(input, options) {
  const fragment = /^(?:(?:https?|file):[^#]*)?(#.*)$/s.exec(input)?.[1];
  if (!fragment && /^https?:/.test(input))
    throw new Error("this link holds no scenario: it has nothing after a #");
  if (fragment && mayBeCutOff(fragment)) warn("this link has no step, so it may be cut off.");
  const draft = fragment ? fromFragment(fragment, ["embed"]) : fromFile(readFileSync(input));
  if (options.step !== undefined) draft.step = parseField("step", options.step);
  const linked = new URLSearchParams(fragment?.slice(1));
  const scenario = stored(guarded(() => withExample(draft)));
  const view = readView((name) => options[name] ?? linked.get(name));
  // A story's pictures are of no step, so to give one is to ask for the run.
  if (options.step !== undefined && options.act === undefined && view.act !== undefined)
    view.act = labNamed(scenario.algorithm).acts?.length ?? view.act;
  return { scenario, view };
}

/**
 * @param {string} format @param {Source} source @param {Scenario} scenario @param {View} view
 * @param {Options} options
 * @returns {Promise<string | Uint8Array>}
 */
async function content(format, source, scenario, view, options) {
  const step = scenario.step ?? 0;
  const title = inLanguage(view.lang, () => plain(source.lab.title));
  const asksForRange = Boolean(options.from ?? options.to ?? options.stops);
  if (format === "html") {
    // The page would show the error only when it is opened.
    await stillAt(source, step);
    const script = readFileSync(join(DIST, "site.js"), "utf8");
    return inLanguage(view.lang, () => page(scenario, view, title, script));
  }
  if (format === "svg" || format === "csv") {
    if (options.from ?? options.to)
      throw new Error(`a .${format} file holds one step, not a range. Choose it with --step`);
    return exportStep(source, step, format);
  }
  if (format === "tex" && !asksForRange) return exportStep(source, step, "tikz");

  const isOneStep = options.step !== undefined && !asksForRange;
  const { stops, remark } = isOneStep
    ? { stops: [step], remark: undefined }
    : await rangeOf(source, view, step);
  if (remark) warn(plain(remark));
  const stills = await Promise.all(stops.map((stop) => stillAt(source, stop)));
  if (format === "tex") return inLanguage(view.lang, () => toBeamer(stills, title, source.theme));
  const libraries = await import("../../www/export/libraries.js");
  const deck = { stills, title, theme: source.theme, lang: inLanguage(view.lang, language) };
  if (format === "pptx") return toPptx(libraries, deck);
  const { bytes, lacking } = await toPdf(libraries, deck, systemFonts(options.font));
  if (lacking.length > 0)
    warn(`no font has ${lacking.join(" ")}, so code points are shown. Name a font with --font.`);
  return bytes;
}

/** @param {string[]} args */
export async function exportCommand(args) {
  const names = [...SETTINGS, "step", "out", "font"];
  const { values: options, positionals } = readArguments(args, names, USAGE, true);
  if (positionals.length !== 1 || !options.out)
    throw new Error(`export needs one scenario, and --out\n${USAGE}`);
  await loadEngine();
  const format = oneOf("out", extname(options.out).slice(1).toLowerCase(), FORMATS);
  const { scenario, view } = read(positionals[0], options);
  const source = sourceOf(openLocal(scenario), labNamed(scenario.algorithm), scenario, view);
  // Nothing is written until all is drawn, so make never takes half a file for a whole one.
  const file = await content(format, source, scenario, view, options);
  if (scenario.algorithm === "experiments" && format !== "html")
    warn(
      "experiments run only in a browser, so this file holds no measurements. Run one on the site and save it there, or export to .html.",
    );
  mkdirSync(dirname(options.out), { recursive: true });
  writeFileSync(options.out, file);
}
