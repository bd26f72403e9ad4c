/** The acts that lead up to the run: why the table is kept as differences. All show its last step. */
import { Algorithm1Line } from "../../../engine/wasm.js";
import { row } from "../../../scene/layout.js";
import { label, path, rect } from "../../../scene/shapes.js";
import { textWidth, wrap } from "../../../scene/text.js";
import { number, say } from "../../../words/index.js";
import { editOfB, LEGEND } from "../shared.js";
import { BORDER_KEY, CH_KEY, LACKING_KEY } from "../tables.js";
import { intoAct } from "./direction.js";

/** @import { Picture } from "../../../engine/queries.js" */
/** @import { DynamicDetail, EditSummary } from "../../../engine/wasm.js" */
/** @import { Cell, Drawing, Grid, Scene, Shape } from "../../../scene/types.js" */

export const ACTS = [
  say("algorithm1-act.table"),
  say("algorithm1-act.edit"),
  say("algorithm1-act.values"),
  say("algorithm1-act.differences"),
  say("algorithm1-act.follow"),
];

/** After the first symbol is removed, the cells that change are exactly the affected ones. @param {EditSummary} edit */
export const legendOf = ({ opening }) =>
  opening === "remove-first" ? { ...LEGEND, changed: say("algorithm1-story.affected") } : LEGEND;

/**
 * What the last act says where a step's own caption would speak of lists that are not on show.
 * @param {Picture} picture @param {DynamicDetail} detail
 */
export function runCaption({ step, frame: { line, counters, lists, variables } }, { edit, done }) {
  const { changed, recomputed, afresh } = counters;
  if (step === 0) return say("algorithm1-story.follow");
  if (done && edit.opening === "remove-first" && changed > 1 && recomputed > changed + 1)
    return say("algorithm1-story.done", {
      changed,
      spare: recomputed - changed,
      recomputed,
      afresh,
    });
  if (line !== Algorithm1Line.CLOSE_LIST) return undefined;
  const { j } = variables;
  return j === edit.n
    ? say("algorithm1-finished.last", { j })
    : say("algorithm1-finished", { j, next: j + 1, rows: lists.currDelta.length - 1 });
}

/** @param {EditSummary} edit @returns {Shape} */
const lastCell = ({ m, n }) =>
  rect(n - 0.5, m - 0.5, 1, 1, { stroke: "current", weight: 2.6, radius: 2 });

/**
 * How one cell of DR comes from three of D′.
 * @param {Picture} picture @param {EditSummary} edit @param {Cell | undefined} pointed
 * @returns {Drawing}
 */
function reading({ windows }, { m, n }, pointed) {
  const at = (/** @type {string} */ table, /** @type {number} */ i, /** @type {number} */ j) =>
    windows[table]?.viewport.stride === 1 && i >= 0 && j >= 0
      ? windows[table].values[i * (n + 1) + j]
      : Number.NaN;
  const valuesAt = (/** @type {{ i: number, j: number }} */ { i, j }) => [
    at("D'", i, j),
    at("D'", i - 1, j),
    at("D'", i, j - 1),
    at("DR.U", i, j),
    at("DR.L", i, j),
  ];
  const cell = [pointed ?? [], { i: m, j: n }]
    .flat()
    .find((cell) => !valuesAt(cell).some(Number.isNaN));
  const [here, above, beside, u, l] = cell ? valuesAt(cell) : [];
  const lines = cell
    ? [
        say("algorithm1-reading.u", { here, above, u }),
        say("algorithm1-reading.l", { here, beside, l }),
        say("algorithm1-reading.why"),
      ]
    : [say("term-dr"), say("algorithm1-reading.why")];
  return {
    kind: "drawing",
    id: "figure2",
    size: 270,
    title: say("algorithm1-reading"),
    note: cell && say("algorithm1-reading.note", { i: cell.i, j: cell.j }),
    description: say("sentences", { parts: lines }),
    draw(width) {
      const [wide, tall, top] = [46, 38, 24];
      /** @param {number} x @param {number} y @param {number} value @param {boolean} [bold] */
      const figure = (x, y, value, bold) =>
        label(x, y, number(value), {
          anchor: "middle",
          bold,
          size: Math.min(17, 40 / textWidth(number(value), 1)),
        });
      /** @param {number} i @param {number} j @param {number} value */
      const box = (i, j, value) => [
        rect(4 + j * wide, top + i * tall, wide, tall, { stroke: "faint" }),
        figure(4 + (j + 0.5) * wide, top + (i + 0.5) * tall, value, i + j === 2),
      ];
      const heading = /** @type {const} */ ({ anchor: "middle", fill: "faint", size: 13 });
      const picture = cell
        ? [
            label(4 + wide, 10, say("algorithm1-reading.in-d"), heading),
            ...box(0, 1, above),
            ...box(1, 0, beside),
            ...box(1, 1, here),
            path(
              [
                [108, top + 1.3 * tall],
                [140, top + 1.3 * tall],
              ],
              { arrow: true, stroke: "faint" },
            ),
            label(192, 10, say("algorithm1-reading.in-dr"), heading),
            rect(150, top + 10, 84, 66, { stroke: "faint", radius: 6 }),
            label(204, top + 25, say("algorithm1-reading.tile-u", { u }), {
              anchor: "middle",
              size: 15,
            }),
            label(155, top + 56, say("algorithm1-reading.tile-l", { l }), { size: 15 }),
          ]
        : [];
      let y = cell ? top + 2 * tall + 4 : -8;
      const text = lines.flatMap((line) => {
        y += 7;
        return wrap(line, 14.5, width).map((part) => {
          y += 19;
          return label(0, y - 9, part, { size: 14.5 });
        });
      });
      return [...picture, ...text];
    },
  };
}

/**
 * @param {number} act from 1 to 4 @param {Picture} picture @param {EditSummary} edit
 * @param {Record<"d" | "dPrime" | "ch" | "dr", Grid>} grids @param {Cell | undefined} pointed
 * @returns {Scene}
 */
export function actScene(act, picture, edit, { d, dPrime, ch, dr }, pointed) {
  const { before, after, moved, opening, a, old_b: b } = edit;
  const { changed, afresh } = picture.frame.counters;
  const answered = (/** @type {Grid} */ grid) => ({
    ...grid,
    overlay: [...(grid.overlay ?? []), lastCell(edit)],
  });
  const lacking = opening === "substitute" ? [] : [LACKING_KEY];
  const share = (/** @type {number} */ cells) => cells / (afresh || 1);
  const together = { together: true };
  /** @type {Omit<Scene, "legend">[]} */
  const scenes = [
    {
      headline: say("algorithm1-story.table", { a, b, before }),
      caption: say("algorithm1-story.table-caption"),
      layout: row([
        answered(d),
        {
          kind: "text",
          id: "explanation",
          isLead: true,
          paragraphs: [
            say("algorithm1-story.cells"),
            say("algorithm1-story.filling"),
            say("algorithm1-story.question"),
          ],
        },
      ]),
    },
    {
      headline: say("algorithm1-story.edit", { edit: editOfB(edit), before, after }),
      caption: say("algorithm1-story.edit-caption", { opening }),
      keys: lacking,
      layout: row([answered(d), answered(dPrime)], together),
    },
    {
      headline: say("algorithm1-story.values", {
        moved,
        afresh,
        how_many: moved === afresh && moved > 1 ? "all" : share(moved) >= 0.8 ? "most" : "some",
      }),
      caption: say("algorithm1-story.values-caption"),
      keys: [CH_KEY, ...lacking],
      layout: row([
        row([d, dPrime], { ...together, grow: 2.05 }),
        { ...ch, overlay: ch.overlay?.filter(({ stroke }) => stroke !== "border") },
      ]),
    },
    {
      headline: say("algorithm1-story.differences", {
        changed,
        afresh,
        how_many: changed >= moved ? "no-fewer" : share(changed) <= 0.35 ? "few" : "some",
      }),
      caption: say("algorithm1-story.differences-caption", { opening }),
      keys: [BORDER_KEY, CH_KEY, ...lacking],
      layout: row([{ ...dr, onlyMarks: ["changed"] }, ch, reading(picture, edit, pointed)]),
    },
  ];
  const legend = [
    { current: say("algorithm1-story.answer") },
    { current: say("algorithm1-story.answer") },
    {},
    { changed: legendOf(edit).changed },
  ];
  return {
    ...scenes[act - 1],
    legend: legend[act - 1],
    isFixed: true,
    direct: act > 1 ? intoAct(act, edit) : undefined,
  };
}
