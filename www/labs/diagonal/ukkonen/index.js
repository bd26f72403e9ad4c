/** The `ukkonen` lab: the furthest point on each diagonal, round by round. */

import { UkkonenLine } from "../../../engine/wasm.js";
import { column } from "../../../scene/layout.js";
import { listing } from "../../../scene/listing.js";
import { path } from "../../../scene/shapes.js";
import { variables } from "../../../scene/widgets.js";
import { rich, say } from "../../../words/index.js";
import { viewChoice } from "../../parts.js";
import { comparison } from "../compare.js";
import { heatKeys, keyPanel, lineKeys } from "../key.js";
import { LOOKS, layers, mainLook, moveShapes, roundOf } from "../moves.js";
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
import { arrays } from "./arrays.js";
import { homework } from "./homework.js";

/** @import { DiagonalDetail, Frame, Reached, TracebackDetail } from "../../../engine/wasm.js" */
/** @import { Grid, Point, Shape } from "../../../scene/types.js" */
/** @import { LineEntry } from "../key.js" */

const { EDIT, SLIDE, CHECK } = UkkonenLine;

const IDEA = [say("ukkonen-idea.diagonals"), say("ukkonen-idea.edits")];

const QUESTIONS = [
  askMove(
    say("ukkonen-ask-edit.topic"),
    movedAt([EDIT]),
    () => say("ukkonen-ask-edit"),
    say("ukkonen-ask-edit.hint"),
  ),
  askSlide([SLIDE]),
  ...askTraceback(say("ukkonen-back.hint")),
];

/**
 * The edge of the cells up to the furthest points of neighbouring diagonals.
 * @param {Reached[]} cells @param {DiagonalDetail} detail
 * @returns {Shape[]}
 */
function wavefront(cells, { isSmall }) {
  const points = cells.flatMap(({ i, j }, k) => {
    // Stairs lead down or up from the row of the point before, between the two diagonals.
    const [from, diagonal] = [cells[k - 1]?.i ?? i, j - i];
    const stairs = Array.from({ length: isSmall ? Math.abs(i - from) : 0 }, (_, step) => {
      const y = i > from ? from + step : from - step - 1;
      return i > from
        ? [
            [y + diagonal, y],
            [y + diagonal, y + 1],
          ]
        : [
            [y + diagonal, y + 1],
            [y + diagonal, y],
          ];
    });
    return [...(k === 0 ? [[j - 1, i]] : []), ...stairs.flat(), [j, i]];
  });
  const corners = points.map(([x, y]) => /** @type {Point} */ ([x + 0.5, y + 0.5]));
  return cells.length > 0 ? [path(corners, { weight: isSmall ? 1.8 : 1.2 })] : [];
}

/** @type {Grid} */
const TABLE = {
  kind: "grid",
  id: "D",
  tables: ["D"],
  title: rich`*D*`,
  scale: "sequential",
  plain: true,
};

/** A step of the rounds. @param {Frame} frame @param {DiagonalDetail} detail @param {Shape[]} front */
function searching(frame, detail, front) {
  const { d, distance } = frame.variables;
  // From afar, many arrowheads would hide the table.
  const moves = isReadable(detail)
    ? detail.moves.filter((move) => roundOf(move) === d)
    : detail.moves.slice(detail.moves.length - Number(detail.hasMoved));
  return {
    title:
      distance !== undefined
        ? say("ukkonen-headline.distance", { distance })
        : d === undefined
          ? say("ukkonen-headline.start")
          : say("ukkonen-headline.round", { d }),
    /** @type {Grid} */
    grid: {
      ...TABLE,
      note: say("ukkonen-table-note"),
      onlyMarks: isReadable(detail) ? ["waiting", "changed"] : undefined,
      ...layers(detail, [], [...front, ...moves.flatMap((move) => moveShapes(move, detail))]),
    },
    held: arrays(frame, detail),
    idea: IDEA,
    legend: {
      current: say("diagonal-key.current"),
      read: say("diagonal-key.read"),
      waiting: say("ukkonen-key.point"),
      changed: say("diagonal-key.touched"),
      ...(detail.isSmall && !isReadable(detail) && { untouched: say("ukkonen-key.untouched") }),
    },
    /** @type {LineEntry[]} */
    lines: [
      [say("ukkonen-key.front"), LOOKS.front],
      [say("ukkonen-key.edit"), LOOKS.paid],
      [say("diagonal-key.slide"), LOOKS.free],
    ],
  };
}

/** @param {Frame} frame @param {DiagonalDetail} detail @param {TracebackDetail} traceback @param {Shape[]} edge */
function walkingBack(frame, detail, traceback, edge) {
  const name = say("ukkonen-back.front", { d: frame.variables.round ?? 0 });
  const front = { grid: TABLE, fills: [], edge, name, idea: say("ukkonen-back.idea") };
  const stage = tracingBack(frame, detail, traceback, front);
  stage.lines.push([say("ukkonen-back.edge"), LOOKS.front]);
  return stage;
}

/** @type {import("../../types.js").Lab} */
export const ukkonen = {
  name: "ukkonen",
  title: say("ukkonen-title"),
  example: EXAMPLE,
  about: {
    question: say("ukkonen-about.question"),
    watch: say("ukkonen-about.watch"),
    paper: say("ukkonen-about.paper"),
    lesson: "diagonals",
  },
  essentials: {
    panels: ["D", "lists", "explanation"],
    by: "cell",
    scenario: { a: "kitten", b: "sitting", options: { traceback: true } },
  },
  inputs: "unit",
  presets: PRESETS,
  homework,
  questions: QUESTIONS,
  grains: {
    line: say("ukkonen-grain.line"),
    cell: say("ukkonen-grain.cell"),
    column: say("ukkonen-grain.column"),
  },

  tools: (bench) => [
    viewChoice(bench, [
      ["steps", say("diagonal-view.steps")],
      ["compare", say("diagonal-view.compare")],
    ]),
    tracebackChoice(bench),
  ],

  scene({ frame, detail: given }, scenario) {
    const detail = /** @type {DiagonalDetail} */ (given);
    const { points, slides } = frame.counters;
    const front = wavefront(cellsOf(frame, frame.line >= CHECK ? "row" : "last"), detail);
    if (scenario.options?.view === "compare") return comparison(detail, "ukkonen", front);
    const {
      title,
      grid,
      held,
      idea,
      legend,
      lines: own,
    } = detail.traceback
      ? walkingBack(frame, detail, detail.traceback, front)
      : searching(frame, detail, front);
    /** @type {LineEntry[]} */
    const lines = [[say("diagonal-key.main"), mainLook(detail)], ...own];
    const names = detail.traceback ? ["K", "d", "i", "j"] : ["K", "d", "k", "i", "low", "high"];
    /** @type {import("../../../scene/types.js").Prose} */
    const prose = { kind: "text", id: "explanation", paragraphs: idea };
    return {
      headline: headline(title, detail),
      legend,
      keys: [...heatKeys(detail), ...lineKeys(lines)],
      layouts: [essential(detail, grid, held, prose)],
      layout: workbench(detail, column([grid, keyPanel(lines)]), held, [
        {
          kind: "code",
          id: "code",
          lines: withTraceback(listing("ukkonen-code", UkkonenLine), scenario),
          current: frame.line,
          size: isTraced(scenario) ? 220 : 150,
        },
        variables(
          names.map((name) => [name, frame.variables[name]]),
          3,
        ),
        isTraced(scenario) ? prose : { ...prose, paragraphs: [...idea, say("ukkonen-idea.time")] },
        tally(say("ukkonen-counter", { points, slides }), frame),
      ]),
    };
  },
};
