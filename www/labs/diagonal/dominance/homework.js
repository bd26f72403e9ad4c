/** The dominance homework. It states the rule in four parts, and explains each mistake by one of them. */
import { DominanceLine } from "../../../engine/wasm.js";
import { say } from "../../../words/index.js";
import { listsHomework } from "../homework.js";
import { SIDES } from "./run.js";

/** @import { Scenario } from "../../../engine/wasm.js" */
/** @import { Iteration, Teaching } from "../homework.js" */

const { APPEND, STEP_AWAY, SUBSTITUTE, SLIDE, SLIDE_MAIN, STRIKE } = DominanceLine;

/** Its second iteration uses every part of the rule. The words of `homework-worked` are about its cells. @type {Scenario} */
const WORKED = { algorithm: "dominance", a: "abab", b: "cccacc" };

/** Which move led to a new cell. @param {Iteration} iteration @param {number} at */
function whyNew({ d, frames, name, stepOn, cellsAt }, at) {
  const cell = name(at);
  if (stepOn([SLIDE_MAIN], "current", at) >= 0)
    return { text: say("homework-dominance.main", { cell, d }) };
  const k = stepOn([SLIDE], "current", at) - 1;
  const [[from], [to], { line }] = [cellsAt(k, "read"), cellsAt(k, "current"), frames[k]];
  const move = line === STEP_AWAY ? "away" : line === SUBSTITUTE ? "substitution" : "free";
  const score = d - (line === STEP_AWAY ? 2 : 1);
  const parts = [
    say("homework-dominance.move", { cell, move, from: name(from), to: name(to), score }),
    ...(to === at ? [] : [say("homework-dominance.slid", { cell })]),
  ];
  return { text: say("sentences", { parts }), reads: [from] };
}

/** Why a cell that was listed has left. @param {Iteration} iteration @param {number} at */
function whyLeft({ d, main, frames, values, name, diagonal, cellsAt }, at) {
  const [cell, score] = [name(at), values[at]];
  if (score === d - 2) return { text: say("homework-dominance.spent", { cell, score }) };
  const by = frames.flatMap(({ line }, k) =>
    line === STRIKE && cellsAt(k, "read").includes(at) ? cellsAt(k, "current") : [],
  );
  const [first, second] = by.map(name);
  const text = second
    ? say("homework-dominance.twice", { cell, first, second })
    : say("homework-dominance.dominated", { cell, by: first, left: diagonal(at) < main });
  return { text, reads: by };
}

/** Why a cell does not enter a list. @param {Iteration} iteration @param {number} at */
function whyNot({ d, main, values, columns, solution, name, diagonal, isMatch }, at) {
  const [cell, score, own] = [name(at), values[at], diagonal(at)];
  if (score !== d) return { text: say("homework-dominance.score", { cell, score, d }) };
  if (isMatch(at + columns + 1)) return { text: say("homework-lists.slides", { cell }) };
  const further = values.findLastIndex((value, other) => value === d && diagonal(other) === own);
  if (further > at)
    return { text: say("homework-dominance.short", { cell, by: name(further) }), reads: [further] };
  // Free steps lead to it from the nearest new cell on its outer side.
  const left = own < main;
  const [by] = solution
    .filter(
      (other) => values[other] === d && (left ? diagonal(other) < own : diagonal(other) > own),
    )
    .sort((p, q) => Math.abs(diagonal(p) - own) - Math.abs(diagonal(q) - own));
  return { text: say("homework-dominance.level", { cell, by: name(by), left }), reads: [by] };
}

/** @param {Iteration} iteration @returns {Teaching} */
function teach(iteration) {
  const { d, main, old, values, name, diagonal } = iteration;
  const text = (/** @type {number[]} */ cells) => cells.map(name).join(" ") || "∅";
  return {
    prompt: say("homework-dominance", { d, last: d - 1 }),
    isOnLine: (at) => diagonal(at) === main,
    restate: (picks) =>
      say("homework-lists.both", {
        left: text(picks.filter((at) => diagonal(at) <= main)),
        right: text(picks.filter((at) => diagonal(at) >= main).reverse()),
      }),
    explain(at, isMissed) {
      if (!old.includes(at)) return (isMissed ? whyNew : whyNot)(iteration, at);
      if (!isMissed) return whyLeft(iteration, at);
      const facts = { cell: name(at), score: values[at], both: diagonal(at) === main };
      return { text: say("homework-dominance.stays", facts) };
    },
    rule: [
      say("homework-rule.scores", { main }),
      say("homework-rule.moves", { d }),
      say("homework-rule.enter"),
      say("homework-rule.stay", { last: d - 1 }),
    ],
  };
}

const lists = listsHomework({ closes: APPEND, lists: SIDES, table: "score", teach });

/** @type {import("../../../tasks/types.js").Kind} */
export const homework = {
  ...lists,
  task: (scenario, lab, notation) => ({
    ...lists.task(scenario, lab, notation),
    worked: {
      task: lists.task(WORKED, lab, notation),
      steps: [
        say("homework-worked.away"),
        say("homework-worked.substitution"),
        say("homework-worked.stay"),
      ],
    },
  }),
};
