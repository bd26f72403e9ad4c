/** The first course's homework: fill in the table, and trace it back. */
import { guarded } from "../../../engine/load.js";
import { marksOf } from "../../../engine/marking.js";
import { Refusal } from "../../../engine/refusal.js";
import { align, score } from "../../../engine/wasm.js";
import { LONGEST_ENTRY, numberIn } from "../../../tasks/entry.js";
import { cellsMarked, pictureAt, placeOf, withRun } from "../../../tasks/shared.js";
import { number, say, sum } from "../../../words/index.js";
import { givens } from "../../givens.js";
import { Book } from "../book.js";

/** @import { Candidate, RawTrace, Scenario } from "../../../engine/wasm.js" */
/** @import { Kind, Marks, Mistake, Remark, Task, Verdict, Work } from "../../../tasks/types.js" */

/** The path's share of the mark. */
const PATH_SHARE = 0.2;
/** What is earned by a cell, or a path, that is wrong only because of an earlier slip. */
const FOLLOWING = 0.5;

/** @type {Record<string, Verdict>} */
const VERDICTS = { r: "right", w: "wrong", f: "follows", b: "blank" };

/**
 * A best alignment should keep about half of the symbols, and have both a substitution and a gap
 * away from its ends. Without a keep, or without a gap, there is nothing to trace.
 * @type {Kind["misfit"]}
 */
function misfit(scenario, lengths) {
  const ops = guarded(() => align(scenario)).operations.map(({ op }) => op);
  const { algorithm, options } = scenario;
  const isGap = (/** @type {string} */ op) => op === "insert" || op === "delete";
  const keeps = ops.filter((op) => op === "match").length;
  const isLocal = algorithm === "smith-waterman";
  // Where ends are free, the choice of where to start and stop is work enough.
  const needsGap = !isLocal && !Object(options?.free).length;
  if (keeps < (isLocal ? 2 : 1) || (needsGap && !ops.some(isGap))) return Infinity;
  if (!isLocal && keeps === ops.length) return Infinity;
  const shorter = Math.min(...lengths);
  const aim = isLocal
    ? Math.min(shorter, Math.max(4, Math.ceil(0.6 * shorter)))
    : Math.ceil(shorter / 2);
  const inner = ops.slice(ops.indexOf("match"), ops.lastIndexOf("match"));
  const lacksSwap = algorithm === "damerau" && !ops.includes("transpose");
  const lacksSubstitution =
    ["table", "needleman-wunsch"].includes(algorithm ?? "") && !ops.includes("substitute");
  return (
    2 * Math.abs(keeps - aim) +
    (inner.some(isGap) ? 0 : 3) +
    (lacksSwap ? 6 : 0) +
    (lacksSubstitution ? 1 : 0)
  );
}

/** A student has no matrix at hand, so they get its entries for their symbols. @param {Scenario} scenario @param {string[][]} labels */
function pairsOf({ scores }, labels) {
  if (typeof scores?.matrix !== "string") return undefined;
  const [down, across] = labels.map((own) =>
    [...new Set(own)].filter((text) => text !== "ε").sort(),
  );
  // With gaps this dear, two symbols are aligned with each other.
  const apart = { matrix: scores.matrix, gap: -1000 };
  const entry = (/** @type {string} */ a, /** @type {string} */ b) =>
    number(guarded(() => score({ a, b, scores: apart })));
  return [["", ...across], ...down.map((a) => [a, ...across.map((b) => entry(a, b))])];
}

/**
 * Under affine scores a candidate is a layer's cell, which the student does not see. Its own best move says where it comes from.
 * @param {RawTrace} trace @param {Candidate} candidate @param {string} table
 * @returns {Candidate}
 */
function unlayered(trace, candidate, table) {
  const [read] = candidate.cells;
  if (!read || read.table === table) return candidate;
  const move = trace.explain(read.table, read.i, read.j)?.candidates.find(({ best }) => best);
  return move ? { ...move, best: candidate.best } : candidate;
}

/** @implements {Task} */
class TableTask {
  #book;
  #columns;

  /** @param {Parameters<Kind["task"]>} setting */
  constructor(...[scenario, lab, notation]) {
    const book = new Book(scenario, notation);
    // The step before the last shows the one path that the traceback took.
    const [picture, traced] = withRun(scenario, (trace) => [
      pictureAt(trace),
      pictureAt(trace, trace.length - 2),
    ]);
    const { rowLabels, columnLabels, values } = picture.windows[book.table];
    if (values.some((value) => String(value).length > LONGEST_ENTRY))
      throw new Refusal("homework", say("error-bad-homework.digits", { most: LONGEST_ENTRY }));
    this.#book = book;
    this.#columns = columnLabels.length;
    this.scenario = scenario;
    this.rowLabels = rowLabels;
    this.columnLabels = columnLabels;
    this.pairs = pairsOf(scenario, [rowLabels, columnLabels]);
    this.turn = book.turn(picture.tables[0]);
    const [name, suffixes] = [book.name, book.areSuffixes];
    const [from, to] = ["A", "B"].map((string, k) =>
      say("homework-table.part", { string, index: "ij"[k], suffixes }),
    );
    const meaning = say("homework-table.meaning", { lab: lab.name, name, from, to, suffixes });
    // The meaning has already said what a cell of suffixes is about.
    const rules = lab.rules?.(picture, {
      ...scenario,
      options: { ...scenario.options, subproblems: "prefixes" },
    });
    this.givens = say("sentences", { parts: [...givens(scenario, lab), rules ?? ""] });
    const layers = picture.windows.M ? [say("homework-table.layers", { name })] : [];
    this.fill = {
      prompt: say("sentences", { parts: [say("homework-table.fill"), meaning, ...layers] }),
      values: [...values],
    };
    const ends =
      lab.name === "smith-waterman"
        ? "local"
        : Object(scenario.options?.free).length
          ? "free"
          : "corners";
    const corners = [this.name(0), this.name(values.length - 1)];
    const [first, last] = suffixes ? corners.reverse() : corners;
    this.pick = {
      prompt: say("homework-table.trace", { ends, first, last }),
      solution: cellsMarked(traced.windows[book.table], "path"),
      ordered: (/** @type {number[]} */ picks) => (suffixes ? picks : picks.toReversed()),
    };
  }

  /** @param {number} at */
  name(at) {
    const { i, j } = placeOf(at, this.#columns);
    return this.#book.entry(i, j);
  }

  /** @param {Work} work @returns {Marks} */
  mark({ cells: texts, picks }) {
    const columns = this.#columns;
    // Text that is no number is wrong, and not blank.
    const numbers = texts.map((text) => (text.trim() ? (numberIn(text) ?? Infinity) : null));
    const rows = this.rowLabels.map((_, i) => numbers.slice(i * columns, (i + 1) * columns));
    const path = this.pick.ordered(picks);
    const found = marksOf(
      this.scenario,
      rows,
      path.map((at) => placeOf(at, columns)),
    );
    const { correct, total, slip, reach, sound, isOptimal } = found;
    const cells = [...found.verdicts].map((letter) => VERDICTS[letter]);
    const [wrong, follows, blank] = ["wrong", "follows", "blank"].map(
      (verdict) => cells.filter((own) => own === verdict).length,
    );
    const followsOwn = found.followsOwn && blank === 0;
    const pathMark = isOptimal ? 1 : followsOwn ? FOLLOWING : 0;
    const tableMark = (correct + FOLLOWING * follows) / total;
    const count = say("homework-marks.cells", { correct, total });
    /** @type {Remark[]} */
    const remarks = [{ tone: correct === total ? "right" : "plain", text: count }];
    if (slip) {
      const which = say("homework-slip.which", { slip, reach, scored: this.#book.isScored });
      remarks.push({ tone: "slip", text: say("homework-slip", { slip: which }) });
    }
    /** @type {Remark} */
    let verdict = { tone: "plain", text: say("homework-marks.no-path") };
    if (isOptimal) verdict = { tone: "right", text: say("homework-marks.optimal") };
    else if (followsOwn) verdict = { tone: "wrong", text: say("homework-marks.own-path") };
    else if (path.length > 0) verdict = { tone: "wrong", text: say("homework-marks.not-optimal") };
    const isPathToMend = path.length > 0 && !isOptimal;
    return {
      score: (1 - PATH_SHARE) * tableMark + PATH_SHARE * pathMark,
      cells,
      strays: path.slice(sound, sound + 1),
      remarks,
      verdict,
      mistake: () =>
        wrong > 0
          ? this.#wrongCell(cells, texts)
          : isPathToMend
            ? this.#wrongMove(path, sound)
            : undefined,
    };
  }

  /**
   * The first wrong cell in the order of filling. All that it reads is right or blank, so the
   * run's own explanation is about the student's numbers.
   * @param {Verdict[]} cells @param {string[]} texts
   * @returns {Mistake}
   */
  #wrongCell(cells, texts) {
    const [book, columns] = [this.#book, this.#columns];
    const wrong = [...cells.keys()].filter((at) => cells[at] === "wrong");
    if (book.isTransposed) wrong.sort((p, q) => (p % columns) - (q % columns));
    const at = wrong[book.areSuffixes ? wrong.length - 1 : 0];
    const { i, j } = placeOf(at, columns);
    const { reason, candidates } = withRun(this.scenario, (trace) => {
      trace.seek(trace.length - 1);
      const { reason = "", candidates = [] } = trace.explain(book.table, i, j) ?? {};
      return { reason, candidates: candidates.map((own) => unlayered(trace, own, book.table)) };
    });
    const why = book.retell(reason);
    return {
      at,
      isPick: false,
      text: say("homework-mistake.cell", {
        name: this.name(at),
        given: texts[at].replace("-", "−"),
        why,
      }),
      reads: candidates.flatMap(({ cells }) => cells.map(({ i, j }) => i * columns + j)),
      candidates: candidates.map(({ label, terms, total, best }) => ({
        isBest: best,
        text: say("homework-mistake.candidate", {
          label: book.retell(label),
          sum: sum(terms, total),
          role: best ? "best" : total === numberIn(texts[at]) ? "taken" : "other",
        }),
      })),
    };
  }

  /** @param {number[]} path @param {number} sound how many of its first cells are on an optimal path @returns {Mistake} */
  #wrongMove(path, sound) {
    const at = path[Math.min(sound, path.length - 1)];
    const [name, from] = [this.name(at), this.name(path[Math.max(0, sound - 1)])];
    const [p, q] = [at, path[sound - 1]].map((cell) => placeOf(cell, this.#columns));
    const isApart = Math.max(Math.abs(p.i - q.i), Math.abs(p.j - q.j)) > 1;
    const text =
      sound === 0
        ? say("homework-mistake.start", { name })
        : sound === path.length
          ? say("homework-mistake.short", { name })
          : say(isApart ? "homework-mistake.gap" : "homework-mistake.move", { name, from });
    return { at, isPick: true, text };
  }
}

/** @type {Kind} */
export const homework = {
  options: ["free", "subproblems", "swaps"],
  misfit,
  task: (...setting) => new TableTask(...setting),
};
