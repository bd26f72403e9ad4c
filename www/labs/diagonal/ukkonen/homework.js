/** Ukkonen's homework: from the furthest points of one round, give those of the next. */
import { UkkonenLine } from "../../../engine/wasm.js";
import { say } from "../../../words/index.js";
import { listsHomework } from "../homework.js";

export const homework = listsHomework({
  closes: UkkonenLine.CHECK,
  lists: ["row"],
  table: "D",
  teach: ({ d, frames, values, columns, name, isMatch, stepOn }) => ({
    prompt: say("homework-lists.ukkonen", { d, last: d - 1 }),
    restate: (picks) => say("homework-lists.points", { cells: picks.map(name).join(" ") || "∅" }),
    explain(at, isMissed) {
      const [cell, value] = [name(at), values[at]];
      if (isMissed) {
        const k = stepOn([UkkonenLine.SLIDE], "current", at);
        const why = [frames[k - 1].reason, frames[k].reason];
        return { text: say("homework-lists.missed", { cell, why }) };
      }
      if (value > d) return { text: say("homework-lists.far", { cell, value, d }) };
      const slidesOn = isMatch(at + columns + 1);
      return { text: say(slidesOn ? "homework-lists.slides" : "homework-lists.passed", { cell }) };
    },
  }),
});
