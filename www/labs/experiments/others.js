/** The experiments on dominance lists (Papamichail and Papamichail), and ours on duplications. */
import { drawn, LETTERS, mutated } from "./data.js";
import { span, times } from "./wording.js";

/** @import { Experiment } from "./types.js" */

/** @type {Pick<Experiment, "timer" | "methods" | "isLogarithmic">} */
const DIAGONAL = {
  timer: "timeDistance",
  methods: [
    ["dominance", "Dominance"],
    ["ukkonen", "Ukkonen"],
    ["two-column", "Whole table"],
  ],
  isLogarithmic: true,
};

/** @param {number} letters @returns {Experiment} */
function byRatio(letters) {
  const alphabet = LETTERS.slice(0, letters);
  return {
    ...DIAGONAL,
    name: `ratio-${letters}`,
    label: `Dominance, Figure 4: ${letters} letters`,
    task: `The unit distance from 1,000 letters to up to 3,000, over an alphabet of ${letters}.`,
    axis: "ratio of the lengths",
    runs: [2, 100],
    settings: ({ random }) =>
      Array.from({ length: 9 }, (_, k) => ({
        x: 1 + k / 4,
        make: () => ({
          a: drawn(random, alphabet, 1000),
          b: drawn(random, alphabet, 1000 + 250 * k),
        }),
      })),
    claim:
      "Dominance gets faster as the lengths move apart, though the input grows, and then beats both rivals. The paper plots this, and prints no figures.",
    verdict(ratios, measures) {
      const own = measures.filter(({ method }) => method === "dominance");
      const [gain, ukkonen, table] = [
        own[0].time / own[8].time,
        ratios("ukkonen", "dominance")[8],
        ratios("two-column", "dominance")[8],
      ];
      const finding = `At ratio 1 dominance took ${times(gain)} as long as at ratio 3. There, Ukkonen took ${times(ukkonen)} as long as dominance, and the whole table ${times(table)}.`;
      return [gain > 1 && ukkonen > 1 && table > 1, finding];
    },
  };
}

/** @type {Experiment} */
const SEQUENCES = {
  ...DIAGONAL,
  name: "sequences",
  label: "Dominance, Table 1: related sequences",
  task: "The unit distance between related sequences of about the same length.",
  axis: "pair",
  takesOwnData: true,
  runs: [1, 20],
  // Without the user's own, pairs of the paper's alphabets and lengths, with about as many edits.
  settings: ({ random, own }) =>
    own
      ? [{ x: 1, make: () => own }]
      : [
          [4, 1350, 690],
          [4, 1330, 58],
          [4, 1320, 480],
          [4, 4790, 1730],
          [20, 870, 800],
        ].map(([letters, length, edits], k) => {
          const alphabet = LETTERS.slice(0, letters);
          const pair = (/** @type {string} */ a) => ({ a, b: mutated(random, alphabet, a, edits) });
          return { x: k + 1, make: () => pair(drawn(random, alphabet, length)) };
        }),
  claim:
    "Dominance is on a par with Ukkonen, and both beat the whole table unless matches are sparse. The paper’s programs are in Perl.",
  printed: {
    heading: ["pair", "distance", "Dominance (s)", "Ukkonen (s)", "Table (s)"],
    rows: [
      ["1: random 16S", 421.3, 0.679, 0.811, 2.554],
      ["2: same genus", 46, 0.25, 0.18, 2.14],
      ["3: two orders", 318, 0.42, 0.46, 2.07],
      ["4: two viruses", 1154, 6.7, 6.32, 28.27],
      ["5: two proteins", 472, 1.02, 1.05, 0.88],
    ],
  },
  verdict(ratios) {
    const [ukkonen, table] = [ratios("ukkonen", "dominance"), ratios("two-column", "dominance")];
    const holds =
      ukkonen.every((ratio) => ratio > 0.6) && table.slice(0, 4).every((ratio) => ratio > 1);
    return [
      holds,
      `Ukkonen took ${span(ukkonen)} as long as dominance, and the whole table ${span(table)}.`,
    ];
  },
};

/** Costs under which all four algorithms apply: Constraint 1 holds. */
const REPEAT_COSTS = { insert: 6, delete: 6, substitute: 3, duplicate: 1, contract: 1 };

/** @param {string} name @param {string} axis @param {(isFull: boolean) => [x: number, length: number, run: number][]} sizes @returns {Experiment} */
function repeats(name, axis, sizes) {
  return {
    name,
    label: `Duplications: by ${axis}`,
    task: `The distance with duplications and contractions, over 5 letters, by ${axis}.`,
    timer: "timeDistance",
    methods: [
      ["eddc", "Baseline"],
      ["eddc-matrix", "Matrix"],
      ["eddc-online", "Online"],
      ["eddc-rle", "Run-length"],
    ],
    axis,
    isLogarithmic: true,
    runs: [1, 5],
    settings: ({ isFull, random }) =>
      sizes(isFull).map(([x, length, run]) => {
        const text = () => drawn(random, "abcde", length, run);
        return { x, make: () => ({ a: text(), b: text(), costs: REPEAT_COSTS }) };
      }),
    claim:
      "The paper proves bounds, and reports no experiment. The other three beat the baseline’s cubic time for long enough strings, the run-length one in proportion to the runs’ length.",
    verdict(ratios) {
      const [matrix, online, runs] = ["eddc-matrix", "eddc-online", "eddc-rle"].map((method) =>
        times(ratios("eddc", method).at(-1) ?? 1),
      );
      return [
        undefined,
        `At the last setting the baseline took ${matrix} as long as the matrix algorithm, ${online} as long as the online one and ${runs} as long as the run-length one.`,
      ];
    },
  };
}

/** @type {Experiment[]} */
export const OTHER_EXPERIMENTS = [
  byRatio(4),
  byRatio(20),
  SEQUENCES,
  repeats("eddc-length", "length", (isFull) =>
    [1, 2, 3, 4, 5].map((k) => [k * (isFull ? 100 : 25), k * (isFull ? 100 : 25), 1]),
  ),
  repeats("eddc-runs", "run length", (isFull) =>
    [1, 2, 5, 10, 20].map((run) => [run, isFull ? 500 : 120, run]),
  ),
];
