/** The `dynamic` lab: Algorithm 1, line by line. */

import { Algorithm1Line } from "../../../engine/wasm.js";
import { column, row } from "../../../scene/layout.js";
import { listing } from "../../../scene/listing.js";
import { variables } from "../../../scene/widgets.js";
import { say } from "../../../words/index.js";
import { remark, viewChoice } from "../../parts.js";
import { COST_PRESETS, FIGURE_1 } from "../../presets.js";
import { carryOn, headline, workMeter } from "../shared.js";
import { BORDER_KEY, borders, CH_KEY, drGrid, lackingColumn, readerGrids } from "../tables.js";
import { contest, writing } from "./cell.js";
import { homework } from "./homework.js";
import { lists } from "./lists.js";
import { minimalToggle, withLedger } from "./minimal.js";
import { ALGORITHM_1_QUESTIONS } from "./questions.js";
import { squarePanel } from "./square.js";
import { ACTS, actScene, legendOf, runCaption } from "./story.js";
import { theorem4 } from "./theorem4.js";

/** @import { Picture } from "../../../engine/queries.js" */
/** @import { DynamicDetail, EditSummary, Square } from "../../../engine/wasm.js" */
/** @import { Layout } from "../../../scene/types.js" */

/** Every value of its table changes, and under a quarter of the differences, along one staircase. */
const STORY = { a: "relation", b: "correlate", costs: { insert: 2, delete: 3, substitute: 2 } };

/** An edit inside B, whose repair grows with the whole table. @type {import("../../../engine/wasm.js").Scenario} */
const INSIDE = {
  a: "bbca".repeat(20),
  b: "bacb".repeat(5) + "c".repeat(60),
  edits: [{ op: "delete", at: 19 }],
};

/** Past this many rows or columns, DR gets most of the room. */
const SMALL = 11;

/** @param {EditSummary} edit @param {boolean} isMinimal */
function pseudocodeFor({ opening: kind, column: e }, isMinimal) {
  const opening = isMinimal && kind === "remove-first" ? "listed" : kind;
  const first = kind === "remove-first" || kind === "remove" ? e + 1 : e;
  const whole = !["remove", "substitute", "listed"].includes(opening);
  return listing("algorithm1-code", Algorithm1Line, { opening, e, left: e - 1, first, whole });
}

/** The four tables, with Ch's borders on it and on DR. @param {Picture} picture @param {EditSummary} edit @param {boolean} isLarge */
function gridsOf({ windows, frame }, edit, isLarge) {
  const [d, dPrime, ch] = readerGrids(isLarge);
  const [edges, { before, after }] = [borders(windows.Ch), lackingColumn(edit)];
  const isOpened = frame.line >= Algorithm1Line.START;
  const isAtFront = edit.opening === "remove-first" || edit.opening === "prepend";
  return {
    d: { ...d, overlay: before },
    dPrime: { ...dPrime, overlay: after },
    ch: { ...ch, overlay: [...(isAtFront ? [...before, ...after] : []), ...edges] },
    dr: drGrid({
      overlay: [
        ...(isOpened ? after : []),
        ...edges,
        ...(windows["DR.U"] ? writing(frame, edit) : []),
      ],
      isQuiet: true,
    }),
  };
}

/** @type {import("../../types.js").Lab} */
export const algorithm1 = {
  name: "dynamic",
  title: say("algorithm1"),
  example: FIGURE_1,
  about: {
    question: say("algorithm1-about.question"),
    watch: say("algorithm1-about.watch"),
    paper: say("algorithm1-about.paper"),
    lesson: "differences",
  },
  essentials: { panels: ["DR", "Ch", "figure2", "counter"], by: "cell", scenario: STORY },
  acts: ACTS,
  presets: [
    { label: say("algorithm1.example"), scenario: STORY },
    { label: say("algorithm1.figure-1"), scenario: FIGURE_1 },
    ...COST_PRESETS,
    { label: say("algorithm1.inside"), scenario: INSIDE },
  ],
  followsTyping: true,
  questions: ALGORITHM_1_QUESTIONS,
  homework,

  tools: (bench) => [
    ...carryOn(bench),
    minimalToggle(bench),
    viewChoice(bench, [
      ["steps", say("dynamic-steps-view")],
      ["theorem-4", say("algorithm1.theorem-4")],
    ]),
  ],

  scene(picture, scenario, { act = 0, grain }, pointed, explanation) {
    const { frame } = picture;
    const detail = /** @type {DynamicDetail} */ (picture.detail);
    const { edit } = detail;
    const isLarge = Math.max(edit.m, edit.n) > SMALL;
    const grids = gridsOf(picture, edit, isLarge);
    if (act > 0 && act < ACTS.length) return actScene(act, picture, edit, grids, pointed);

    const { d, dPrime, ch, dr } = grids;
    const square = squarePanel(
      /** @type {Square | undefined} */ (explanation?.detail) ?? detail.square ?? undefined,
    );
    const names = ["i", "j", "x", "y", "z", "old.U", "new.U", "old.L", "new.L", "now"];
    const work = workMeter("algorithm1-work", frame.counters.recomputed, frame.counters.afresh);
    const counter = withLedger(work, frame.counters);
    const rows = lists(frame, detail);
    /** @type {Layout[]} */
    const program = [
      {
        kind: "code",
        id: "code",
        lines: pseudocodeFor(edit, scenario.options?.minimal === true),
        current: frame.line,
      },
      variables(
        names.map((name) => [name, frame.variables[name]]),
        5,
      ),
    ];
    const code = column([...program, counter, ...remark(edit.shortcut)], { size: 400 });
    /** @type {Layout[]} */
    const parts =
      scenario.options?.view === "theorem-4"
        ? [
            { ...dr, grow: 1.1 },
            column([ch, counter], { grow: 0.8 }),
            column(theorem4(detail), { grow: 1.1 }),
          ]
        : isLarge
          ? [
              { ...dr, grow: 1.25 },
              column([
                row([d, dPrime], { together: true }),
                row([ch, { ...square, note: undefined, grow: 1.4 }], { grow: 1.15 }),
                rows,
              ]),
              code,
            ]
          : [
              column([
                row([{ ...dr, grow: 1.35 }, column([square, rows])], { grow: 1.42 }),
                row([row([d, dPrime], { together: true, grow: 2 }), ch]),
              ]),
              code,
            ];
    // The cursor and what it reads need no key: they are seen to move.
    const { current, read, ...legend } = legendOf(edit);
    return {
      headline: headline(edit, detail.done),
      task: edit.story,
      caption: act > 0 ? runCaption(picture, detail) : undefined,
      legend,
      keys: [BORDER_KEY, CH_KEY],
      inflow: contest(frame, detail.square ?? undefined, grain === "cell"),
      layout: row(parts),
      layouts: [
        row([dr, ch, column([square, counter], { size: 270 })]),
        row([dr, ch, column([square, rows, counter], { size: 270 })]),
        row([
          { ...dr, grow: 1.3 },
          column([ch, { ...square, size: 150 }, rows]),
          column([...program, counter], { size: 400 }),
        ]),
      ],
    };
  },
};
