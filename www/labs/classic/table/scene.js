/** The one scene of the labs that share the table. */

import { TableLine } from "../../../engine/wasm.js";
import { column, row } from "../../../scene/layout.js";
import { number, say } from "../../../words/index.js";
import { Book } from "../book.js";
import { arrowKey, editKeys } from "../moves.js";
import { recurrence } from "../recurrence.js";
import { alignment, editScript, word } from "../script.js";
import { aside, bigCount, codePanel, prose, READING } from "../shared.js";
import { treeView } from "./call-tree.js";
import { codeOf, pieces } from "./code.js";
import { GRAPH_KEYS, graph } from "./graph.js";
import { endMarks, gridsOf } from "./grids.js";
import { OPEN, ownPath } from "./own-path.js";
import { matrixPanel, searchPanel, stackPanel, subsequencePanel } from "./particulars.js";
import { twinPanel } from "./twin.js";
import { freeOf, freeRule, viewOf } from "./variant.js";

/** @import { Scenario, TableDetail } from "../../../engine/wasm.js" */
/** @import { Layout, Rich, Scene } from "../../../scene/types.js" */
/** @import { Lab } from "../../types.js" */

/** @param {TableDetail} detail @param {Scenario} scenario @param {Book} book @param {Rich} paths @returns {Rich} */
function headlineOf({ line, result: value, particulars: { errors } }, scenario, book, paths) {
  const stage = line < TableLine.LAST_CELL ? 0 : line < TableLine.RETURN ? 1 : 2;
  const [{ algorithm }, free] = [scenario, freeRule(scenario)];
  if (free && stage === 0) return say("sentences", { parts: [say("scores-fill"), free] });
  const question =
    algorithm === "smith-waterman" ? "smith-waterman-question" : "needleman-wunsch-question";
  const facts = { value, distance: value, paths };
  const ids = book.isScored
    ? /** @type {const} */ ([question, "scores-headline", "scores-headline.finale"])
    : book.isLcs
      ? /** @type {const} */ ([
          "lcs-headline.question",
          "lcs-headline.answer",
          "lcs-headline.finale",
        ])
      : /** @type {const} */ ([
          "table-headline.question",
          "table-headline.distance",
          "table-headline.finale",
        ]);
  if (!errors || stage === 0) return say(ids[stage], facts);
  const edits = errors.substitutions + errors.deletions + errors.insertions;
  const rate = say("table-word-errors", {
    ...errors,
    rate: Math.round((1000 * edits) / errors.words) / 10,
  });
  return say("sentences", { parts: [say(ids[stage], facts), rate] });
}

/** @param {TableDetail} detail @param {Scenario} scenario @returns {Scene["legend"]} */
function legendOf({ script, stack, particulars: { search } }, scenario) {
  const isLocal = scenario.algorithm === "smith-waterman";
  const near = scenario.options?.subproblems === "suffixes" ? "start" : "end";
  const hasEnds = isLocal || freeOf(scenario).some((end) => end.endsWith(near));
  const changed = say(
    isLocal ? "smith-waterman-legend.best" : search ? "table-search.legend" : "table-best-end",
  );
  return {
    ...READING,
    ...(isLocal && { untouched: say("smith-waterman-legend.floor") }),
    ...(stack.length > 0 && {
      waiting: say("memoised-stack.waiting"),
      unchanged: say("memoised-stack.hit"),
    }),
    ...(script && hasEnds && { changed }),
    ...(script && { path: say("table-legend.optimal") }),
  };
}

/** @param {TableDetail} detail @returns {Rich | null | undefined} */
function remarkOf({ line, result, particulars: { other, remark } }) {
  if (typeof other !== "number" || other === result || line < TableLine.LAST_CELL) return remark;
  return say(other < result ? "damerau-swaps.dearer" : "damerau-swaps.cheaper", { other });
}

/** The candidates arrive from the neighbours, and the best stays. @param {TableDetail["recurrence"]} recurrence @param {string} table @returns {Scene["inflow"]} */
function inflowOf({ i, j, ways }, table) {
  const candidates = ways.flatMap(({ arrow: { from, fromLayer, layer }, before, total, best }) =>
    typeof before === "number" && typeof total === "number" && fromLayer + layer === 0
      ? [
          {
            from: { table, i: from[0], j: from[1] },
            start: number(before),
            text: number(total),
            wins: best,
          },
        ]
      : [],
  );
  return candidates.length > 0 ? { to: { table, i, j }, candidates } : undefined;
}

/** @type {Lab["scene"]} */
export function scene({ frame, detail: given, tables, windows }, scenario, { notation }, pointed) {
  const [detail, view, [info]] = [/** @type {TableDetail} */ (given), viewOf(scenario), tables];
  const [book, { line, result: distance, script, matrix }] = [new Book(scenario, notation), detail];
  const [count, remark, isEdits] = [BigInt(detail.count), remarkOf(detail), book.table === "D"];
  const paths = say("table-optimal", { count: bigCount(count), one: count === 1n });
  const own = script && detail.drawn && ownPath(script, detail.drawn, distance, info, book);
  const drawn = gridsOf(detail, tables, book, scenario.algorithm === "smith-waterman");
  const ends = script ? endMarks(detail, scenario, windows[book.table]) : [];
  const grid = {
    ...drawn.grid,
    overlay: [...ends, ...(drawn.grid.overlay ?? []), ...(own?.hints ?? [])],
  };
  const showing = {
    script,
    pointed,
    book,
    isCurrent: !own && line === TableLine.APPLY,
    waiting: say(
      own
        ? "table-waiting.own"
        : frame.counters.cells === 1
          ? "table-waiting.empty"
          : script && script.length === 0 && line === TableLine.RETURN && book.isScored
            ? "table-waiting.nothing"
            : "table-waiting.alignment",
    ),
  };
  const aligned = alignment(showing);
  /** @param {Layout} middle @param {Layout[]} right */
  const withAlignment = (middle, right) =>
    row([column([row([{ ...grid, grow: 1.35 }, middle]), aligned]), aside(right, remark)]);
  const legend = legendOf(detail, scenario);
  const keys = [
    ...drawn.keys,
    ...(own && own.hints.length > 0 ? [arrowKey(say("table-legend.next"), OPEN, "D")] : []),
    ...editKeys(script, book),
  ];
  const caption = book.retell(frame.reason);
  const shared = { headline: headlineOf(detail, scenario, book, paths), legend, keys, caption };
  const found = book.isLcs ? [subsequencePanel(script, scenario.units === "line", book)] : [];

  if (detail.tree) {
    const shown = treeView(detail.tree, grid, pointed, pieces(scenario, book));
    return {
      ...shown,
      legend: { ...legend, ...shown.legend },
      keys: [...(shown.keys ?? []), ...keys],
      caption: line === TableLine.CORNER ? say("table-tree.caption") : caption,
    };
  }
  if (view === "graph") {
    const glyphs = {
      insert: book.glyph("insert"),
      delete: book.glyph("delete"),
      diagonal: book.glyph("diagonal"),
    };
    const about = prose([
      say("table-graph.edges", glyphs),
      say("table-graph.shortest", pieces(scenario, book)),
    ]);
    const drawing = graph(detail, frame.marks, detail.graph.length === frame.counters.cells, book);
    return {
      ...shared,
      keys: [...GRAPH_KEYS, ...keys],
      layout: row([drawing, aside([{ ...grid, grow: 2.2 }, about], remark)]),
    };
  }
  if (own)
    return {
      ...shared,
      headline: own.headline,
      legend: { ...legend, path: say("table-legend.own") },
      layout: withAlignment(own.panel, [editScript(showing, "all")]),
    };
  if (view === "paths") {
    const exact = count.toLocaleString("en-US").replaceAll(",", " ");
    const about = prose([
      say("table-paths.branching", { distance }),
      say("table-paths.counting"),
      ...(count >= 10n ** 12n ? [say("table-paths.exactly", { count: exact })] : []),
    ]);
    const edits = isEdits ? [editScript(showing, "all")] : found;
    const counted = {
      ...grid,
      id: "paths",
      calledBy: undefined,
      tables: ["paths"],
      title: say("table-paths"),
      note: say("table-paths.note"),
      // Long numbers fill their cells, and an arrow between two would read as a minus sign.
      overlay: count < 100n ? grid.overlay : [],
      grow: 1.35,
    };
    const hasCounts = tables.some(({ name }) => name === "paths");
    return {
      ...shared,
      headline: say("table-headline.browsing", { path: bigCount(BigInt(detail.path)), paths }),
      layout: hasCounts
        ? withAlignment(counted, [...edits.map((panel) => ({ ...panel, grow: 1.9 })), about])
        : edits.length > 0
          ? withAlignment(about, edits)
          : row([column([grid, aligned]), aside([about], remark)]),
    };
  }

  const pseudo = codePanel(codeOf(scenario, book, drawn.layers.length > 0), frame.line);
  const closeUp = recurrence(detail.recurrence, book, info);
  const waiting = script ? say("table-waiting.noted") : say("table-waiting.edits");
  const progress = line === TableLine.RETURN ? "all" : line === TableLine.APPLY ? "so far" : "none";
  const acted = editScript({ ...showing, waiting }, progress);
  const { search } = detail.particulars;
  const stack = "depth" in frame.counters ? [stackPanel(detail.stack, frame.counters, book)] : [];
  const extras = [
    ...stack,
    ...(search ? [searchPanel(search, script, book)] : []),
    ...(matrix ? [matrixPanel(matrix)] : []),
    ...found,
  ];
  const twin = book.isScored ? [twinPanel(scenario, info)] : [];
  const third = isEdits ? [acted] : found;
  const side = [pseudo, ...(extras.length > 0 ? extras : [...third, ...twin])];
  const [{ layers }, wide] = [drawn, [grid, closeUp].map((panel) => ({ ...panel, grow: 1.1 }))];
  return {
    ...shared,
    inflow: line === TableLine.WRITE ? inflowOf(detail.recurrence, grid.tables[0]) : undefined,
    layout:
      layers.length > 0
        ? row([
            column([row(layers), row([grid, closeUp])]),
            aside([pseudo, ...extras, aligned], remark),
          ])
        : withAlignment(closeUp, side),
    layouts: [
      ...[...third, ...extras, ...twin].map((panel) => row([...wide, { ...panel, grow: 0.9 }])),
      isEdits ? column([word(showing, progress), grid]) : row([grid, column([closeUp, aligned])]),
      ...(layers.length > 0 ? [column([row(layers), aligned])] : []),
    ],
  };
}
