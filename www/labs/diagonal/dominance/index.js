/** The `dominance` lab: a list on each side of the main diagonal, iteration by iteration. */

import { DominanceLine } from "../../../engine/wasm.js";
import { column } from "../../../scene/layout.js";
import { listing } from "../../../scene/listing.js";
import { path } from "../../../scene/shapes.js";
import { say } from "../../../words/index.js";
import { viewChoice } from "../../parts.js";
import { comparison } from "../compare.js";
import { fillKey, heatKeys, keyPanel, lineKeys } from "../key.js";
import { LOOKS, mainLook, pathLook } from "../moves.js";
import { askMove, askSlide, movedAt } from "../questions.js";
import {
  cellsOf,
  EXAMPLE,
  essential,
  headline,
  isReadable,
  PRESETS,
  tally,
  workbench,
} from "../shared.js";
import {
  askTraceback,
  isTraced,
  tracebackChoice,
  tracingBack,
  withTraceback,
} from "../traceback/index.js";
import { homework } from "./homework.js";
import { listsPanel } from "./lists.js";
import { area, covered, PART_KEYS, SIDE_FILLS, STAIRCASE_KEY } from "./regions.js";
import { FALLS, FORGONE, POINTED, runLayers, SIDES } from "./run.js";
import { bothScorings, changeOfCosts, scoringGrid } from "./scoring.js";
import { COST_KEYS, pathLayers, sumPanel } from "./sum.js";

/** @import { DiagonalDetail, Frame, TracebackDetail } from "../../../engine/wasm.js" */
/** @import { Asker } from "../../../questions/types.js" */
/** @import { Cell, Grid, Key, Layout, Rich, Scene } from "../../../scene/types.js" */
/** @import { LineEntry } from "../key.js" */

/**
 * What differs between the stages of the run: the rescoring, the iterations, the sum, and any traceback.
 * @typedef {{ title: Rich, grid: Grid, held: Layout, idea: Rich[], legend: Scene["legend"], fills: Key[], lines: LineEntry[] }} Stage
 */

const { RESCORE, STEP_AWAY, SUBSTITUTE, RETURN, SLIDE, INSERT, STRIKE, LOOK_AHEAD, SLIDE_MAIN } =
  DominanceLine;

/** An insertion shows what it dominates, so the first strike is asked about before it. @type {Asker} */
async function askStrike(before, after, reader) {
  const ask = askMove(
    say("dominance-ask-strike.topic"),
    movedAt([STRIKE]),
    (from) => say("dominance-ask-strike", { from }),
    say("dominance-ask-strike.hint"),
  );
  const question = await ask(before, after, reader);
  return question && before.frame.line === INSERT
    ? { ...question, step: before.step - 1 }
    : question;
}

const QUESTIONS = [
  askMove(
    say("dominance-ask-candidate.topic"),
    movedAt([STEP_AWAY, SUBSTITUTE]),
    (from) => say("dominance-ask-candidate", { from }),
    say("dominance-ask-candidate.hint"),
  ),
  askSlide([SLIDE, SLIDE_MAIN]),
  askStrike,
  askMove(
    say("dominance-ask-jump.topic"),
    movedAt([LOOK_AHEAD]),
    (from) => say("dominance-ask-jump", { from }),
    say("dominance-ask-jump.hint"),
  ),
  ...askTraceback(say("dominance-back.hint")),
];

/** @param {Frame} frame @param {DiagonalDetail} detail @returns {Stage} */
function rescoring({ line, variables: { K: main } }, detail) {
  const isRescored = line === RESCORE;
  return {
    title: say(isRescored ? "dominance-headline.rescored" : "dominance-headline.usual", { main }),
    grid: {
      ...scoringGrid("rescoring", isRescored),
      ...pathLayers(detail, isRescored),
      onlyMarks: [],
    },
    held: changeOfCosts(isRescored),
    idea: isRescored
      ? [say("dominance-idea.same", { main }), say("dominance-idea.gain", { main })]
      : [
          say("dominance-idea.table", { swapped: detail.swapped }),
          say("dominance-idea.unavoidable", { main }),
        ],
    legend: {},
    fills: isReadable(detail) ? COST_KEYS : [],
    lines: [[say("dominance-key.path"), pathLook(detail)]],
  };
}

/** @param {Frame} frame @param {DiagonalDetail} detail @param {Cell} [pointed] @returns {Stage} */
function iterating(frame, detail, pointed) {
  const isQuiet = isReadable(detail);
  const isListed = SIDES.some((name) =>
    cellsOf(frame, name).some(({ i, j }) => i === pointed?.i && j === pointed.j),
  );
  return {
    title: say("dominance-headline.round", { d: frame.variables.d }),
    grid: {
      ...scoringGrid("score", true),
      ...runLayers(frame, detail, pointed),
      note: say("dominance-table.run"),
      onlyMarks: isQuiet ? ["waiting"] : undefined,
    },
    held: listsPanel(frame, detail),
    idea: [
      say("dominance-idea.staircases", { d: frame.variables.d }),
      say("dominance-idea.dominates"),
    ],
    legend: {
      current: say("diagonal-key.current"),
      read: say("diagonal-key.read"),
      waiting: say("dominance-key.listed"),
      ...(!isQuiet && { changed: say("diagonal-key.touched") }),
      ...(!isQuiet && detail.isSmall && { untouched: say("dominance-key.beyond") }),
    },
    fills: isListed
      ? [fillKey(say("dominance-key.pointed"), POINTED)]
      : isQuiet
        ? [STAIRCASE_KEY]
        : [],
    lines: [
      ...(isQuiet ? [] : [/** @type {LineEntry} */ ([say("dominance-key.staircases"), {}])]),
      [say("dominance-key.paid"), LOOKS.paid],
      [say("dominance-key.free"), LOOKS.free],
      [say("dominance-key.falls"), FALLS],
      [say("dominance-key.forgone"), FORGONE],
    ],
  };
}

/** @param {Frame} frame @param {DiagonalDetail} detail @param {boolean} isLast @returns {Stage} */
function summing({ variables: { d, K: main, distance } }, detail, isLast) {
  const strays = detail.path.some(({ score }, k) => score - detail.path[k - 1]?.score === 2);
  return {
    title: say("dominance-headline.distance", { d, main, distance }),
    grid: {
      ...scoringGrid("score", true),
      ...pathLayers(detail, true),
      note: say("dominance-table.last", { d, main, distance }),
      onlyMarks: [],
    },
    held: sumPanel(d, detail),
    idea: [
      ...(isReadable(detail) ? [say("dominance-idea.sum", { d, main, strays })] : []),
      say(isLast ? "dominance-idea.path" : "dominance-idea.path-to-come"),
    ],
    legend: isReadable(detail)
      ? {}
      : { waiting: say("dominance-key.listed"), changed: say("diagonal-key.touched") },
    fills: isReadable(detail) ? COST_KEYS : [],
    lines: [[say("dominance-key.path"), pathLook(detail)]],
  };
}

/** @param {Frame} frame @param {DiagonalDetail} detail @param {TracebackDetail} traceback @returns {Stage} */
function walkingBack(frame, detail, traceback) {
  const regions = SIDES.map((name, side) => covered(cellsOf(frame, name), side, detail));
  const round = say("dominance-round", { d: frame.variables.round ?? 0 });
  const stage = tracingBack(frame, detail, traceback, {
    grid: scoringGrid("score", true),
    fills: regions.map(({ around }, side) => area(around, { fill: SIDE_FILLS[side] })).reverse(),
    edge: regions.map(({ stairs }) => path(stairs, isReadable(detail) ? LOOKS.front : {})),
    name: say("dominance-back.front", { round }),
    idea: say("dominance-back.idea"),
  });
  return { ...stage, fills: isReadable(detail) ? [STAIRCASE_KEY] : [] };
}

/** @param {Frame} frame @param {DiagonalDetail} detail @param {boolean} isTraced @param {Cell} [pointed] */
function stageOf(frame, detail, isTraced, pointed) {
  if (detail.traceback) return walkingBack(frame, detail, detail.traceback);
  if (frame.line <= RESCORE) return rescoring(frame, detail);
  return frame.line === RETURN
    ? summing(frame, detail, !isTraced)
    : iterating(frame, detail, pointed);
}

/** @type {import("../../types.js").Lab} */
export const dominance = {
  name: "dominance",
  title: say("dominance-title"),
  example: EXAMPLE,
  about: {
    question: say("dominance-about.question"),
    watch: say("dominance-about.watch"),
    paper: say("dominance-about.paper"),
    lesson: "diagonals",
  },
  // The shorter string is A here, so that nothing is swapped.
  essentials: {
    panels: ["score", "lists", "explanation"],
    by: "cell",
    scenario: { a: EXAMPLE.b, b: EXAMPLE.a, options: { traceback: true } },
  },
  inputs: "unit",
  presets: PRESETS,
  questions: QUESTIONS,
  homework,
  rules: () => say("dominance-rules"),
  grains: {
    line: say("dominance-grain.line"),
    cell: say("dominance-grain.cell"),
    column: say("dominance-grain.column"),
  },

  tools: (bench) => [
    viewChoice(bench, [
      ["steps", say("diagonal-view.steps")],
      ["rescoring", say("dominance-view-rescoring")],
      ["compare", say("diagonal-view.compare")],
    ]),
    tracebackChoice(bench),
  ],

  scene({ frame, detail: given }, scenario, _, pointed) {
    const detail = /** @type {DiagonalDetail} */ (given);
    const { view } = scenario.options ?? {};
    if (view === "compare") {
      const stairs = SIDES.map((name, side) =>
        path(covered(cellsOf(frame, name), side, detail).stairs, LOOKS.front),
      );
      return comparison(detail, "dominance", stairs);
    }
    /** @type {LineEntry} */
    const main = [say("diagonal-key.main"), mainLook(detail)];
    if (view === "rescoring") {
      return {
        headline: headline(say("dominance-headline.both", { main: frame.variables.K }), detail),
        legend: { path: say("dominance-key.same-path") },
        keys: [...PART_KEYS, ...lineKeys([main])],
        layout: bothScorings(detail),
      };
    }
    const stage = stageOf(frame, detail, isTraced(scenario), pointed);
    const { title, grid, held, idea, legend, fills, lines } = stage;
    const { iterations, listOperations, slides } = frame.counters;
    /** @type {Layout[]} */
    const code = [
      {
        kind: "code",
        id: "code",
        lines: withTraceback(listing("dominance-code", DominanceLine), scenario),
        current: frame.line,
      },
      tally(say("dominance-counter", { iterations, listOperations, slides }), frame),
    ];
    return {
      headline: headline(title, detail),
      legend,
      keys: [...fills, ...heatKeys(detail), ...lineKeys([main, ...lines])],
      layout: workbench(detail, column([grid, keyPanel([main, ...lines])]), held, code),
      layouts: [
        essential(detail, grid, held, { kind: "text", id: "explanation", paragraphs: idea }),
      ],
    };
  },
};
