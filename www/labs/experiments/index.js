/** The `experiments` lab: the papers' measurements, made again in this browser. */

import { seeded } from "../../questions/random.js";
import { column, row } from "../../scene/layout.js";
import { say } from "../../words/index.js";
import { DYNAMIC_EXPERIMENTS } from "./dynamic.js";
import { findings } from "./findings.js";
import { OTHER_EXPERIMENTS } from "./others.js";
import { chart, figures, ourFigures } from "./pictures.js";
import { runExperiment } from "./run.js";
import { NOUNS } from "./wording.js";

/** @import { Scenario } from "../../engine/wasm.js" */
/** @import { Layout, Rich } from "../../scene/types.js" */
/** @import { Bench, Family, Lab, Tool } from "../types.js" */
/** @import { Quantity, Results } from "./types.js" */

const EXPERIMENTS = [...DYNAMIC_EXPERIMENTS, ...OTHER_EXPERIMENTS];

/** What the scenario asks for, and the key under which its results are kept. @param {Scenario} scenario */
function chosen({ a = "", b = "", options = {} }) {
  const named = (/** @type {unknown} */ wanted) =>
    EXPERIMENTS.findIndex(({ name }) => name === wanted);
  const experiment = EXPERIMENTS[named(options.experiment)] ?? EXPERIMENTS[named("text")];
  const [isFull, seed] = [options.size === "full", Number(options.seed ?? 1)];
  const own = experiment.takesOwnData && options.data === "own" ? { a, b } : undefined;
  /** @type {Quantity} */
  const quantity = options.measure === "work" ? "work" : "time";
  return {
    experiment,
    seed,
    quantity,
    lacksData: Boolean(own && !(a && b)),
    conditions: { isFull, own, random: seeded(seed) },
    key: JSON.stringify([experiment.name, isFull, seed, own]),
  };
}

/** @param {Bench} bench */
function run(bench) {
  const { experiment, conditions, key } = chosen(bench.scenario);
  bench.runJob(experiment.label, (job) =>
    runExperiment(experiment, conditions, job, (results) => bench.setState({ [key]: results })),
  );
}

/** @type {Lab} */
const experiments = {
  name: "experiments",
  title: say("experiments-title"),
  example: {},
  about: {
    question: say("experiments-about.question"),
    watch: say("experiments-about.watch"),
    paper: say("experiments-about.paper"),
  },
  essentials: {
    panels: ["paper", "chart", "findings"],
    scenario: { options: { start: true, measure: "work" } },
  },
  inputs: "unit",
  ignoresStrings: (draft) => !chosen(draft).conditions.own,
  labels: { seed: say("experiments-tool.seed") },
  controls: ["tools"],

  opened(bench) {
    const { conditions, key } = chosen(bench.scenario);
    // A full run takes minutes, and the user's strings change with each keystroke: those wait for Run.
    const isQuick = !conditions.isFull && !conditions.own;
    if (bench.scenario.options?.start && isQuick && !bench.state[key]?.isDone) run(bench);
  },

  tools(bench) {
    const { experiment, conditions, seed, quantity, key, lacksData } = chosen(bench.scenario);
    /** @param {Rich} label @param {string} option @param {string} value @param {[string, Rich][]} choices @returns {Tool} */
    const choice = (label, option, value, choices) => ({
      kind: "choice",
      label,
      value,
      choices,
      set: (picked) => bench.setOptions({ [option]: picked }),
    });
    const isEmpty = !bench.state[key]?.measures.length;
    return [
      choice(
        say("experiments-tool.experiment"),
        "experiment",
        experiment.name,
        EXPERIMENTS.map(({ name, label }) => [name, label]),
      ),
      ...(experiment.takesOwnData
        ? [
            choice(say("experiments-tool.data"), "data", conditions.own ? "own" : "generated", [
              ["generated", say("experiments-tool.generated")],
              ["own", say("experiments-tool.own")],
            ]),
          ]
        : []),
      choice(say("experiments-tool.size"), "size", conditions.isFull ? "full" : "quick", [
        ["quick", say("experiments-tool.quick")],
        ["full", say("experiments-tool.full")],
      ]),
      {
        kind: "number",
        label: say("experiments-tool.seed"),
        value: seed,
        least: 0,
        greatest: 9999,
        set: (value) => bench.setOptions({ seed: value }),
      },
      choice(say("experiments-tool.show"), "measure", quantity, [
        ["time", NOUNS.time],
        ["work", NOUNS.work],
      ]),
      {
        kind: "button",
        label: say("experiments-tool.run"),
        disabled: lacksData,
        run: () => run(bench),
      },
      {
        kind: "button",
        label: say("experiments-tool.csv"),
        hint: say("experiments-tool.csv-hint"),
        disabled: isEmpty,
        run: () => bench.save("csv"),
      },
      {
        kind: "button",
        label: say("experiments-tool.svg"),
        hint: say("experiments-tool.svg-hint"),
        disabled: isEmpty,
        run: () => bench.save("svg"),
      },
    ];
  },

  scene(_, scenario, state) {
    const { experiment, conditions, seed, quantity, key, lacksData } = chosen(scenario);
    const idle = lacksData
      ? say("experiments-chart.no-data")
      : state.isWorking
        ? say("experiments-chart.running")
        : say("experiments-chart.empty");
    /** @type {Results | undefined} */
    const results = state[key];
    const measures = results?.measures ?? [];
    const xs = experiment.settings(conditions).map(({ x }) => x);
    const { printed } = experiment;
    const source = say(conditions.own ? "experiments-data.own" : "experiments-data.generated");
    const about = { id: "paper", title: say("experiments-printed") };
    /** @type {Layout} */
    const paper = printed
      ? figures(
          { ...about, note: say("experiments-printed.note") },
          printed.heading,
          printed.rows.map((cells) =>
            cells.map((cell) => (typeof cell === "number" ? String(cell) : cell)),
          ),
        )
      : { ...about, kind: "text", paragraphs: [say("experiments-printed.none")], size: 50 };
    /** @type {Layout} */
    const verdict = {
      kind: "text",
      id: "findings",
      name: say("experiments-findings"),
      paragraphs: findings(experiment, results, quantity, conditions.isFull),
    };
    const ours = ourFigures(experiment, xs, measures, quantity);
    const beside = (/** @type {Layout[]} */ panels) =>
      row([chart(experiment, xs, measures, quantity, idle), column(panels, { size: 560 })]);
    return {
      headline: say(
        conditions.own ? "experiments-headline.own" : "experiments-headline.generated",
        { task: experiment.task, seed },
      ),
      legend: {},
      layout: beside(printed ? [ours, paper, verdict] : [ours, verdict]),
      // Chosen panels stay chosen from one experiment to the next, so each must have `paper`.
      layouts: [beside([ours, paper, verdict])],
      data: [
        [
          "experiment",
          "data",
          "seed",
          experiment.axis,
          "method",
          "milliseconds",
          "extrapolated",
          "work",
        ],
        ...measures.map(({ x, method, time, work, isExtrapolated }) => [
          experiment.name,
          source,
          seed,
          x,
          method,
          Number(time.toPrecision(4)),
          isExtrapolated ? "yes" : "no",
          work,
        ]),
      ],
    };
  },
};

/** @type {Family} */
export const experimentsFamily = { title: say("experiments-title"), labs: [experiments] };
