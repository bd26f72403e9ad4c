/** The five labs that are variations of one table: what is each one's own, and its examples. */
import { say } from "../../../words/index.js";
import { Book } from "../book.js";
import { ABODE, PRESETS } from "../shared.js";
import { homework } from "./homework.js";
import { drawTo } from "./own-path.js";
import { cellQuestions, rulesOf } from "./questions.js";
import { scene } from "./scene.js";
import { tools } from "./tools.js";
import { viewOf } from "./variant.js";

/** @import { Lab } from "../../types.js" */

/** @satisfies {Partial<Lab>} */
const SHARED = {
  labels: { path: say("table-paths.go"), within: say("table-variant.within") },
  grains: {
    line: say("table-grain.line"),
    cell: say("table-grain.cell"),
    column: say("table-grain.sweep"),
  },
  tools,
  scene,
  questions: cellQuestions(false),
  homework,
  rules: (_, scenario) => rulesOf(scenario),
  retell: (text, scenario, notation) => new Book(scenario, notation).retell(text),
};
/** @satisfies {Partial<Lab>} */
const SCORED = {
  ...SHARED,
  inputs: "scores",
  resultName: say("scores-result"),
  questions: cellQuestions(true),
};

/** @type {Lab} */
export const table = {
  ...SHARED,
  name: "table",
  title: say("table-title"),
  example: ABODE,
  about: {
    question: say("table-about.question"),
    watch: say("table-about.watch"),
    paper: say("table-about.paper"),
    lesson: "table",
  },
  essentials: { panels: ["D", "recurrence", "script"], by: "cell" },
  presets: [
    ...PRESETS,
    {
      label: say("table-book.jurafsky-martin"),
      scenario: { a: "intention", b: "execution", costs: { substitute: 2 }, options: {} },
      notation: "jurafsky-martin",
    },
    {
      label: say("table-book.erickson"),
      scenario: { a: "ALGORITHM", b: "ALTRUISTIC", options: {} },
      notation: "erickson",
    },
    {
      label: say("table-book.princeton"),
      scenario: {
        a: "AACAGTTACC",
        b: "TAAGGTCA",
        costs: { insert: 2, delete: 2 },
        options: { subproblems: "suffixes" },
      },
      notation: { name: "opt", base: 0 },
    },
    {
      label: say("table-book.search"),
      scenario: { a: "survey", b: "surgery", options: { free: ["b-start", "b-end"] } },
      panels: ["D", "recurrence", "matches"],
    },
    {
      label: say("table-book.speech"),
      scenario: {
        a: "how to recognise speech",
        b: "how to wreck a nice beach",
        units: "word",
        options: {},
      },
    },
  ],

  takesClicks: (scenario) => viewOf(scenario) === "draw",

  choose(cell, bench) {
    const draws = viewOf(bench.scenario) === "draw";
    if (draws) drawTo(cell, bench);
    return draws;
  },
};

const SHORT_DNA = { a: "GATTA", b: "GCATA" };
const LAYERS = ["M", "X", "Y", "alignment"];
const WITH_MATRIX = ["F", "recurrence", "matrix"];

/** @type {Lab} */
export const needlemanWunsch = {
  ...SCORED,
  name: "needleman-wunsch",
  title: say("needleman-wunsch-title"),
  example: SHORT_DNA,
  about: {
    question: say("needleman-wunsch-about.question"),
    watch: say("needleman-wunsch-about.watch"),
    paper: say("needleman-wunsch-about.paper"),
    lesson: "scores",
  },
  essentials: { panels: ["F", "recurrence", "alignment"], by: "cell" },
  presets: [
    { label: say("scores-preset.dna"), scenario: { a: "GATTACA", b: "GCATGCU", options: {} } },
    {
      label: say("scores-preset.protein"),
      scenario: {
        a: "HEAGAWGHEE",
        b: "PAWHEAE",
        scores: { matrix: "BLOSUM50", gap: -8 },
        options: {},
      },
      panels: WITH_MATRIX,
    },
    {
      label: say("scores-preset.affine"),
      scenario: { a: "CG", b: "CCGA", scores: { gap: -4, gapExtend: -1 }, options: {} },
      panels: LAYERS,
    },
    {
      label: say("scores-preset.shortcut"),
      scenario: {
        a: "GCAAAAGCTGGTATTAAAGT",
        b: "GCATATTACGTGGTGATTCAAGAGGCCTTCG",
        scores: { match: 5, mismatch: -2, gap: -5, gapExtend: -1 },
        options: {},
      },
      panels: LAYERS,
    },
    {
      label: say("scores-preset.fitting"),
      scenario: { a: "GTAGGCTTAAGGTTA", b: "TAGATA", options: { free: ["a-start", "a-end"] } },
    },
    {
      label: say("scores-preset.overlap"),
      scenario: {
        a: "PAWHEAE",
        b: "HEAGAWGHEE",
        scores: { mismatch: -2, gap: -2 },
        options: { free: ["a-start", "b-end"] },
      },
    },
  ],
};

const TWO_BEST = { a: "ATCAT", b: "ATTATC" };

/** @type {Lab} */
export const smithWaterman = {
  ...SCORED,
  name: "smith-waterman",
  title: say("smith-waterman-title"),
  example: TWO_BEST,
  about: {
    question: say("smith-waterman-about.question"),
    watch: say("smith-waterman-about.watch"),
    paper: say("smith-waterman-about.paper"),
    lesson: "scores",
  },
  essentials: { panels: ["F", "recurrence", "alignment"], by: "cell" },
  presets: [
    { label: say("scores-preset.two-best"), scenario: TWO_BEST },
    {
      label: say("scores-preset.local-dna"),
      scenario: { a: "GGTTGACTA", b: "TGTTACGG", scores: { match: 3, mismatch: -3, gap: -2 } },
    },
    {
      label: say("scores-preset.local-protein"),
      scenario: { a: "MEANLY", b: "PENALTY", scores: { matrix: "PAM250", gap: -5 } },
      panels: WITH_MATRIX,
    },
    { label: say("scores-preset.nothing"), scenario: { a: "AAA", b: "CGT" } },
  ],
};

const LETTERS = { a: "ABCB", b: "BDCAB" };

/** @type {Lab} */
export const lcs = {
  ...SCORED,
  name: "lcs",
  title: say("lcs-title"),
  inputs: "matches",
  resultName: say("lcs-result"),
  example: LETTERS,
  about: {
    question: say("lcs-about.question"),
    watch: say("lcs-about.watch"),
    paper: say("lcs-about.paper"),
    lesson: "variations",
  },
  essentials: { panels: ["L", "recurrence", "subsequence"], by: "cell" },
  presets: [
    { label: say("lcs-preset.letters"), scenario: LETTERS },
    { label: say("lcs-preset.parties"), scenario: { a: "democrat", b: "republican" } },
    {
      label: say("lcs-preset.diff"),
      scenario: { a: "x=1\ny=2\nz=x+y\nput(z)", b: "x=1\nz=x+1\nput(z)\nend", units: "line" },
    },
  ],
};

const SLIP = { a: "setve", b: "steve" };

/** @type {Lab} */
export const damerau = {
  ...SHARED,
  name: "damerau",
  title: say("damerau-title"),
  inputs: "swaps",
  example: SLIP,
  about: {
    question: say("damerau-about.question"),
    watch: say("damerau-about.watch"),
    paper: say("damerau-about.paper"),
    lesson: "variations",
  },
  essentials: { panels: ["D", "recurrence", "script"], by: "cell" },
  presets: [
    { label: say("damerau-preset.slip"), scenario: SLIP },
    { label: say("damerau-preset.restricted"), scenario: { a: "ca", b: "abc", options: {} } },
    {
      label: say("damerau-preset.unrestricted"),
      scenario: { a: "ca", b: "abc", options: { swaps: "unrestricted" } },
    },
  ],
  waysOut: (bench) => [
    {
      kind: "button",
      label: say("damerau-swaps.restrict"),
      run: () => bench.edit({ options: { ...Object(bench.draft.options), swaps: undefined } }),
    },
  ],
};
