/** The `theorem-2` lab: one cost function under which Ch takes exponentially many values. */
import { guarded } from "../../../engine/load.js";
import { Theorem2Line, theorem2 } from "../../../engine/wasm.js";
import { column, FRAME_PARTS, row } from "../../../scene/layout.js";
import { listing } from "../../../scene/listing.js";
import { markShapes } from "../../../scene/marks.js";
import { circle, rect } from "../../../scene/shapes.js";
import { say } from "../../../words/index.js";
import { workMeter } from "../shared.js";
import { BORDER_KEY, borders, CH_KEY, readerGrids } from "../tables.js";
import { alignments, CHEAP, costText } from "./alignments.js";
import { bits, COUNTED, growth } from "./charts.js";
import { THEOREM_2_QUESTIONS } from "./questions.js";
import { countedValues, pointer, STRETCH, sweptValues } from "./values.js";

/** @import { SweepState, Theorem2Detail } from "../../../engine/wasm.js" */
/** @import { Grid, Key, Layout } from "../../../scene/types.js" */
/** @import { Bench, Tool } from "../../types.js" */

const PANELS = ["alignments", "Ch", "values"];
/** Each line before the count has one step. */
const SUBTRACTION_STEP = Theorem2Line.SUBTRACT - 1;

/**
 * Runs every subset for each size up to m, so that the chart gets all its points.
 * @param {Bench} bench @param {number} m
 */
function runAll(bench, m) {
  bench.runJob(say("theorem-2-tool.running", { m }), async (job) => {
    for (let size = 2; size <= m; size++) {
      const show = (/** @type {SweepState} */ sweep) => {
        job.progress((2 ** size + sweep.done) / 2 ** (m + 1));
        bench.setState({ sweeps: { ...bench.state.sweeps, [size]: sweep } });
      };
      show(await job.call("sweepSubsets", [size], show));
    }
  });
}

/** @param {Bench} bench @returns {Tool[]} */
function tools(bench) {
  if (!bench.picture) return [];
  const { m, subset, sweepable } = /** @type {Theorem2Detail} */ (bench.picture.detail);
  const isStepped = bench.scenario.options?.stepped === true;
  // They stand in the order of the figure's columns, or else in that of its binary digits.
  const members = Array.from({ length: m }, (_, k) => (isStepped ? k + 1 : m - k)).map((i) => {
    const on = subset.includes(i);
    const next = on ? subset.filter((other) => other !== i) : [...subset, i].sort((x, y) => x - y);
    const toggle = () =>
      bench.setOptions({ subset: next }, isStepped ? SUBTRACTION_STEP : undefined);
    return { text: String(i), name: say("theorem-2-tool.member", { i }), on, toggle };
  });
  /** @type {Tool} */
  const sweep = {
    kind: "button",
    label: say("theorem-2-tool.run"),
    hint: say("theorem-2-tool.run-hint", { most: sweepable }),
    disabled: m > sweepable,
    run: () => runAll(bench, m),
  };
  const step = Math.min(bench.picture.step, SUBTRACTION_STEP);
  /** @param {string} name */
  const choose = (name) => {
    const panels = name === "one" ? PANELS : ["Ch", "values", "growth"];
    bench.setOptions({ stepped: name === "one" || undefined }, 0, {
      panels: [...panels, ...FRAME_PARTS],
    });
  };
  return [
    {
      kind: "choice",
      label: say("view-choice"),
      value: isStepped ? "one" : "every",
      choices: [
        ["one", say("theorem-2-tool.one")],
        ["every", say("theorem-2-tool.every")],
      ],
      set: choose,
    },
    {
      kind: "number",
      label: "m",
      value: m,
      least: 2,
      greatest: 40,
      set: (size) => bench.setOptions({ m: size, subset: undefined }, step),
    },
    { kind: "toggles", label: "S", items: members },
    ...(isStepped ? [] : [sweep]),
    {
      kind: "button",
      label: say("theorem-2-tool.step"),
      run: () => bench.visit({ ...guarded(() => theorem2(m, subset)) }),
    },
  ];
}

/** @param {Theorem2Detail} detail @returns {Grid} */
function costs(detail) {
  return {
    kind: "grid",
    id: "costs",
    tables: ["costs"],
    link: "costs",
    scale: "sequential",
    plain: true,
    title: say("theorem-2-costs"),
    note: say("theorem-2-costs.note", { gap: detail.gap }),
    format: (cost) => (cost === detail.gap ? say("theorem-2-costs.gap") : costText(detail, cost)),
  };
}

/** @param {Theorem2Detail} detail @param {boolean} isStepped @returns {Key[]} */
function keysFor({ reached }, isStepped) {
  /** @type {(text: Key["text"], panels: string[], draw: Key["draw"]) => Key} */
  const key = (text, panels, draw) => ({ text, panels, draw });
  const cheap = say("theorem-2-legend.read");
  return [
    reached <= Theorem2Line.COUNT &&
      key(say("theorem-2-legend.here"), ["values"], (wide, tall) => [
        pointer(wide / 2, tall / 2 - 4),
      ]),
    reached >= Theorem2Line.STRINGS &&
      key(cheap, ["alignments"], (wide, tall) => [rect(1, 1, wide - 2, tall - 2, CHEAP)]),
    key(cheap, ["costs"], (wide, tall) => markShapes("read", 0, 0, wide, tall)),
    isStepped &&
      key(say("theorem-2-legend.path"), ["D", "D'"], (wide, tall) =>
        markShapes("path", 0, 0, wide, tall),
      ),
    reached === Theorem2Line.DIFFERENT &&
      key(say("theorem-2-legend.stretch"), ["values"], (wide, tall) => [
        rect(0, 0, wide, tall, STRETCH),
      ]),
    key(say("theorem-2-growth.counted"), ["growth"], (wide, tall) => [
      circle(wide / 2, tall / 2, 4, COUNTED),
    ]),
  ].filter((entry) => entry !== false);
}

/** @type {import("../../types.js").Lab} */
export const theorem2Lab = {
  name: "theorem-2",
  title: say("theorem-2"),
  example: { options: { m: 5 } },
  about: {
    question: say("theorem-2-about"),
    watch: say("theorem-2-about.watch"),
    paper: say("theorem-2-about.paper"),
    lesson: "boundaries",
  },
  essentials: {
    panels: PANELS,
    by: "line",
    scenario: { options: { m: 5, subset: [1, 3, 4], stepped: true } },
  },
  inputs: "none",
  labels: { m: "m", subset: "S" },
  // The player shows itself only where there is more than one step.
  controls: ["tools", "player"],
  grains: { line: say("theorem-2-grain.line"), column: say("theorem-2-grain.column") },
  questions: THEOREM_2_QUESTIONS,
  tools,

  scene({ frame, detail: given, windows, tables }, { options }, { sweeps = {} }) {
    const detail = /** @type {Theorem2Detail} */ (given);
    const { m, reached } = detail;
    const { recomputed, afresh, distinct } = frame.counters;
    const isStepped = options?.stepped === true;
    const roomFor = tables.flatMap(({ least, greatest }) => [least, greatest]);
    const [d, dPrime, plainCh] = readerGrids().map((grid) => ({ ...grid, roomFor }));
    const hasBorders =
      isStepped && (reached === Theorem2Line.BANDS || reached === Theorem2Line.MORAL);
    const ch = hasBorders ? { ...plainCh, overlay: borders(windows.Ch) } : plainCh;
    const values = isStepped
      ? countedValues(detail, frame.counters)
      : sweptValues(detail, sweeps[m]);
    const paragraphs = [
      say("theorem-2-argument.why", { total: 2 ** m - 1 }),
      say("theorem-2-argument.many", { distinct }),
    ];
    /** @type {Layout} */
    const outline = {
      kind: "code",
      id: "code",
      name: say("theorem-2-outline"),
      lines: listing("theorem-2-code", Theorem2Line),
      current: reached,
    };

    // A phone has room for little more than one panel, so it starts with the one that the step is about.
    const essential = column([
      row(
        [
          { ...alignments(detail), grow: 1.45 },
          { ...ch, leads: reached < Theorem2Line.COSTS },
        ],
        { grow: 1.45 },
      ),
      { ...values, leads: reached >= Theorem2Line.COUNT },
    ]);
    const stepped = column([
      row([{ ...alignments(detail), grow: 1.3 }, d, dPrime, ch], { grow: 1.4 }),
      row([{ ...values, grow: 3 }, outline]),
    ]);
    const whole = column([
      row([{ ...costs(detail), grow: 0.9 }, d, dPrime, ch]),
      row(
        [
          column([bits(detail), values, workMeter("theorem-2-work", recomputed, afresh)]),
          growth(m, sweeps),
          { kind: "text", id: "explanation", paragraphs, grow: 1.1 },
        ],
        { grow: 1.2 },
      ),
    ]);
    return {
      headline: say(isStepped ? "theorem-2-headline.stepped" : "theorem-2-headline"),
      legend: { current: say("theorem-2-legend.current") },
      keys: [...keysFor(detail, isStepped), CH_KEY, ...(hasBorders ? [BORDER_KEY] : [])],
      layout: isStepped ? stepped : whole,
      layouts: [essential, ...(isStepped ? [whole] : [])],
    };
  },
};
