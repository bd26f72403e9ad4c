/** The forms in which a view can be shared. */
import { Refusal } from "../engine/refusal.js";
import { openSession } from "../engine/session.js";
import { download } from "../export/download.js";
import { exportStep, LAST_STEP, sceneOf, sourceOf, stillAt } from "../export/formats.js";
import { notebook, notebookCell } from "../export/notebook.js";
import { elementTag, page } from "../export/page.js";
import { toPdf } from "../export/pdf.js";
import { toPptx } from "../export/pptx.js";
import { MOST_FRAMES, rangeOf } from "../export/range.js";
import { DRAWN_TEXT, Gif, readingTime, toPng } from "../export/raster.js";
import { saveStep } from "../export/save.js";
import { toBeamer } from "../export/tikz.js";
import { toWorksheet } from "../export/worksheet.js";
import { toFile } from "../scenario/fields.js";
import { listedStops } from "../scenario/stops.js";
import { FASTEST } from "../scene/motion.js";
import { inLanguage, plain, say } from "../words/index.js";
import { loadLibraries } from "./libraries.js";
import { EMBED_SCRIPT, iframe, link, ownScript } from "./snippets.js";

/** @import { Deck } from "../export/figure.js" */
/** @import { Source } from "../export/formats.js" */
/** @import { Stop } from "../scenario/stops.js" */
/** @import { Share } from "./share.js" */
/** @import { Rich } from "../words/types.js" */

/** A GIF of more pictures than this would be too large if it showed the motion between them. */
const MOST_MOVING = 20;

/** @typedef {{ signal: AbortSignal, tell: (text: Rich) => void }} Progress */
/** An action gives the words to show when it is done, if not "Saved." @typedef {{ label: Rich, run: (share: Share, progress: Progress) => Promise<Rich | void> | void }} Action */

/**
 * @typedef {object} Offer
 * @property {"link" | "iframe" | "element" | "page" | "notebook" | "slides" | "still" | "animation" | "homework" | "worksheet"} form
 * @property {Rich} name
 * @property {Rich} about
 * @property {("preset" | "story" | "panels" | "controls" | "theme" | "step" | "range" | "stops" | "autoplay" | "homework")[]} uses the settings that bear on it
 * @property {(share: Share) => string} [text] to be copied
 * @property {(share: Share) => Promise<string>} [preview] as SVG; by default, the live element
 * @property {(share: Share) => import("../scenario/view.js").View} [view] that of the live element, in place of the settings
 * @property {Action[]} actions
 */

/** @type {Offer["uses"]} */
const LIVE = [
  "preset",
  "story",
  "panels",
  "controls",
  "theme",
  "step",
  "range",
  "stops",
  "autoplay",
];
/** @type {Offer["uses"]} */
const RANGE = ["preset", "story", "panels", "theme", "range", "stops"];
const PPTX_TYPE = "application/vnd.openxmlformats-officedocument.presentationml.presentation";

/**
 * Runs `use` on a trace of its own, so that the figure on the page stays where it is.
 * @template T
 * @param {Share} share @param {(source: Source) => Promise<T> | T} use @param {AbortSignal} [signal]
 */
export async function withSource(
  { player: { lab, scenario, bench, lang }, settings },
  use,
  signal = new AbortController().signal,
) {
  if (!lab) throw new Refusal("", say("error-nothing-to-share"));
  const session = await openSession(scenario, signal);
  try {
    return await use(sourceOf(session, lab, scenario, { ...settings, lang }, bench.state));
  } finally {
    session.close();
  }
}

/** @param {Share} share @param {string} extension @param {string} [suffix] */
const fileName = (share, extension, suffix = "") =>
  `editscope-${share.player.lab?.name}${suffix}.${extension}`;

/** @param {Rich} label @param {"svg" | "tikz" | "csv"} format @returns {Action} */
function stillAction(label, format) {
  return {
    label,
    run: (share) => withSource(share, (source) => saveStep(source, share.step, format)),
  };
}

/**
 * An action on the still of each stop in the range. The page breathes between them.
 * @param {Rich} label @param {(share: Share, deck: Required<Deck>, stops: Stop[]) => Promise<void> | void} save
 * @returns {Action}
 */
function rangeAction(label, save) {
  /** @param {Share} share @param {Progress} progress @param {Source} source */
  const run = async (share, { signal, tell }, source) => {
    const { stops, remark } = await rangeOf(source, share.settings, 0);
    /** @param {"share-outcome.drawing" | "share-outcome.writing"} id @param {number} k */
    const pause = async (id, k) => {
      tell(say(id, { frame: k + 1, frames: stops.length }));
      await new Promise((resolve) => setTimeout(resolve));
      signal.throwIfAborted();
    };
    const stills = [];
    for (const [k, stop] of stops.entries()) {
      await pause("share-outcome.drawing", k);
      stills.push(await stillAt(source, stop));
    }
    const { lang } = share.player;
    await save(
      share,
      {
        stills,
        title: inLanguage(lang, () => plain(share.title)),
        theme: source.theme,
        lang,
        pause: (k) => pause("share-outcome.writing", k),
      },
      stops,
    );
    return remark && say("share-outcome.saved-with", { remark });
  };
  return {
    label,
    run: (share, progress) =>
      withSource(share, (source) => run(share, progress, source), progress.signal),
  };
}

/** The step that a range's preview shows: the stop being edited, or else the last. @param {Share} share */
const previewStep = ({ settings, edited, player }) =>
  edited ?? listedStops(settings, player.length).at(-1)?.step ?? settings.to ?? LAST_STEP;

/** @param {Share} share */
const previewRange = (share) =>
  withSource(share, (source) =>
    exportStep({ ...source, act: source.act && Infinity }, previewStep(share), "svg"),
  );

/** @param {Share} share */
const pageOf = (share) => page(share.scenario, share.settings, plain(share.title), ownScript());
/** @param {Share} share */
const cellOf = (share) => notebookCell(pageOf(share), plain(share.title));

/** @param {string} text */
export const copy = (text) =>
  (navigator.clipboard?.writeText(text) ?? Promise.reject()).then(
    () => say("share-outcome.copied"),
    () => say("share-outcome.not-copied"),
  );

/** @type {Action} */
const SAVE_SCENARIO = {
  label: say("share-link.save"),
  run: (share) => download("scenario.json", toFile(share.scenario), "application/json"),
};

/** @type {Offer[]} */
export const OFFERS = [
  {
    form: "link",
    name: say("share-link"),
    about: say("share-link.about"),
    uses: LIVE,
    text: (share) => link(share.scenario, share.settings, false),
    actions: [SAVE_SCENARIO],
  },
  {
    form: "iframe",
    name: say("share-iframe"),
    about: say("share-iframe.about"),
    uses: LIVE,
    text: (share) => iframe(share.scenario, share.settings, plain(share.title)),
    actions: [SAVE_SCENARIO],
  },
  {
    form: "element",
    name: say("share-element"),
    about: say("share-element.about"),
    uses: LIVE,
    text: (share) =>
      `<script src="editscope.embed.js"><${"/"}script>\n${elementTag(share.scenario, share.settings)}`,
    actions: [
      {
        label: say("share-element.save"),
        run() {
          if (EMBED_SCRIPT)
            Object.assign(document.createElement("a"), {
              href: EMBED_SCRIPT,
              download: "editscope.embed.js",
            }).click();
          else download("editscope.embed.js", ownScript(), "text/javascript");
        },
      },
    ],
  },
  {
    form: "page",
    name: say("share-page"),
    about: say("share-page.about"),
    uses: LIVE,
    actions: [
      {
        label: say("share-page.save"),
        run: (share) => download(fileName(share, "html"), pageOf(share), "text/html"),
      },
    ],
  },
  {
    form: "notebook",
    name: say("share-notebook"),
    about: say("share-notebook.about"),
    uses: LIVE,
    actions: [
      { label: say("share-notebook.copy"), run: (share) => copy(cellOf(share)) },
      {
        label: say("share-notebook.save"),
        run: (share) =>
          download(fileName(share, "ipynb"), notebook(cellOf(share)), "application/x-ipynb+json"),
      },
    ],
  },
  {
    form: "slides",
    name: say("share-slides"),
    about: say("share-slides.about", { most: MOST_FRAMES }),
    uses: RANGE,
    preview: previewRange,
    actions: [
      rangeAction("PPTX", async (share, deck) =>
        download(fileName(share, "pptx"), await toPptx(await loadLibraries(), deck), PPTX_TYPE),
      ),
      rangeAction("PDF", async (share, deck) => {
        const { bytes } = await toPdf(await loadLibraries(), deck, DRAWN_TEXT);
        download(fileName(share, "pdf"), bytes, "application/pdf");
      }),
    ],
  },
  {
    form: "still",
    name: say("share-still"),
    about: say("share-still.about"),
    uses: ["preset", "story", "panels", "theme", "step"],
    preview: (share) => withSource(share, (source) => exportStep(source, share.step, "svg")),
    actions: [
      stillAction("SVG", "svg"),
      {
        label: "PNG",
        run: (share) =>
          withSource(share, async (source) => {
            const still = await stillAt(source, share.step);
            download(
              fileName(share, "png", `-${share.step}`),
              await inLanguage(source.lang, () => toPng(still, source.theme)),
              "image/png",
            );
          }),
      },
      stillAction("TikZ", "tikz"),
      stillAction("CSV", "csv"),
    ],
  },
  {
    form: "animation",
    name: say("share-animation"),
    about: say("share-animation.about", { most: MOST_FRAMES }),
    uses: RANGE,
    preview: previewRange,
    actions: [
      rangeAction(say("share-animation.beamer"), (share, { stills, title, theme, lang }) =>
        download(
          fileName(share, "tex", "-frame"),
          inLanguage(lang, () => toBeamer(stills, title, theme)),
          "application/x-tex",
        ),
      ),
      rangeAction("GIF", async (share, { stills, theme, lang, pause }, stops) => {
        const gif = new Gif(stills);
        const milliseconds = Math.max(40, 1000 / (share.settings.speed ?? 1));
        // An author's stops are jumps, which cut.
        const moves =
          !share.settings.stops && stills.length <= MOST_MOVING && milliseconds >= 1000 / FASTEST;
        for (const [k, still] of stills.entries()) {
          await pause(k);
          const { caption } = stops[k];
          const usual = k === stills.length - 1 ? 3000 : milliseconds;
          const shown = caption ? Math.max(usual, readingTime(caption)) : usual;
          inLanguage(lang, () => gif.add(still, theme, shown, moves ? stills[k - 1] : undefined));
        }
        download(fileName(share, "gif"), gif.finish(), "image/gif");
      }),
    ],
  },
  {
    form: "homework",
    name: say("share-homework"),
    about: say("share-homework.about"),
    uses: ["homework"],
    view: ({ homework }) => homework.view,
    text: ({ homework }) => link(homework.scenario, homework.view, true),
    actions: [
      {
        label: say("share-homework.iframe"),
        run: ({ homework }) => copy(iframe(homework.scenario, homework.view, homework.title)),
      },
      { label: say("share-page"), run: ({ homework }) => homework.savePage() },
      { label: say("share-homework.scorm"), run: ({ homework }) => homework.saveScorm() },
      {
        label: say("share-homework.moodle"),
        run: ({ homework }, progress) => homework.saveMoodle(progress),
      },
      {
        label: say("share-homework.sheets"),
        run: ({ homework }, progress) => homework.saveSheets(progress),
      },
    ],
  },
  {
    form: "worksheet",
    name: say("share-worksheet"),
    about: say("share-worksheet.about"),
    uses: ["panels", "step"],
    actions: [
      {
        label: say("share-worksheet.save"),
        run: (share) =>
          withSource(share, async (source) => {
            if (share.blanks.cells.length === 0)
              throw new Refusal("", say("error-empty-worksheet.blanks"));
            const picture = await source.session.ask("picture", share.blanks.step(share));
            const sheet = {
              title: share.title,
              lab: source.lab,
              scenario: source.scenario,
              scene: sceneOf(source, picture),
              picture,
              panels: source.panels,
              blanks: share.blanks.cells,
            };
            download(
              fileName(share, "html", "-worksheet"),
              inLanguage(source.lang, () => toWorksheet(sheet)),
              "text/html",
            );
          }),
      },
    ],
  },
];
