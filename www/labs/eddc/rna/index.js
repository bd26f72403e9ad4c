/** The `rna-fold` lab: the most base pairs, by the same lookups as the online algorithm. */

import { RnaLine } from "../../../engine/wasm.js";
import { column, row } from "../../../scene/layout.js";
import { listing } from "../../../scene/listing.js";
import { label, path, rect } from "../../../scene/shapes.js";
import { rich, say } from "../../../words/index.js";
import { LETTERS_KEY, outline, writtenKey } from "../legend.js";
import { blockLength, lookupCounts, lookupPanel } from "../lookup.js";
import { askSplit } from "../questions.js";
import { about, code } from "../shared.js";

/** @import { RnaDetail } from "../../../engine/wasm.js" */
/** @import { Tone } from "../../../scene/palette.js" */
/** @import { Drawing, Grid, Key, Look, Path, Rich } from "../../../scene/types.js" */

const EXAMPLE = { a: "GGCAAAGCAGUUUACC", options: { minLoop: 3 } };

/** @type {Record<string, Tone>} */
const TONES = { A: "kind2", U: "kind3", G: "kind1", C: "kind0" };

/** A pair of the whole strand's best structure. @type {Look} */
const FINAL = { stroke: "faint", dash: "dotted" };

/** @param {Rich} text @param {Look} look @returns {Key} */
const arcKey = (text, look) => ({
  text,
  panels: ["arcs"],
  draw: (width, height) => [
    path(
      [
        [1, height - 2],
        [width - 1, height - 2],
      ],
      { bend: width / 2 - 1, ...look },
    ),
  ],
});

const KEYS = [
  writtenKey(say("rna-legend.written")),
  LETTERS_KEY,
  arcKey(say("rna-legend.pair"), { stroke: "path", weight: 2.2 }),
  arcKey(say("rna-legend.final"), FINAL),
];

/** The pairs of a structure in dot-bracket form. @param {string} structure */
function pairsOf(structure) {
  /** @type {number[]} */
  const open = [];
  return [...structure].flatMap((mark, j) => {
    if (mark === "(") open.push(j);
    return mark === ")" ? [[open.pop() ?? 0, j]] : [];
  });
}

/**
 * @param {RnaDetail} detail @param {boolean} isTracing
 * @returns {Drawing}
 */
function arcs({ bases, structure, best, spans: [from, to] }, isTracing) {
  return {
    kind: "drawing",
    id: "arcs",
    title: say("rna-arcs"),
    note: isTracing ? say("rna-arcs.traced") : say("rna-arcs.part"),
    description: say("rna-arcs.description", { bases, structure }),
    draw(width, height) {
      const wide = Math.min(34, (width - 4) / Math.max(1, bases.length));
      const x = (/** @type {number} */ k) => (width - bases.length * wide) / 2 + k * wide;
      const [top, tall] = [0.6 * height - 11, 22];
      const hasText = wide >= 8;
      /** @param {string} pairs @param {number} y @param {number} room negative for downwards @param {Partial<Path>} look */
      const bows = (pairs, y, room, look) =>
        pairsOf(pairs).map(([i, j]) => {
          const flat = Math.min(1, Math.abs(room) / ((bases.length * wide) / 2));
          const bend = (Math.sign(room) * flat * (j - i) * wide) / 2;
          return path(
            [
              [x(i + 0.5), y],
              [x(j + 0.5), y],
            ],
            { bend, cell: { table: "N", i, j: j + 1 }, ...look },
          );
        });
      const size = Math.min(15, 1.15 * wide);
      const under = isTracing
        ? [...structure]
            .filter(() => hasText)
            .map((mark, k) => label(x(k + 0.5), top + tall + 14, mark, { anchor: "middle", size }))
        : bows(best, top + tall + 3, top + tall + 5 - height, FINAL);
      return [
        ...bows(structure, top - 3, top - 6, { stroke: "path", weight: hasText ? 2.2 : 1 }),
        ...under,
        ...[...bases].flatMap((base, k) => [
          rect(x(k + 0.04), top, 0.92 * wide, tall, {
            fill: TONES[base] ?? "kind7",
            radius: wide / 8,
          }),
          ...(hasText ? [label(x(k + 0.5), top + tall / 2, base, { anchor: "middle", size })] : []),
        ]),
        ...(isTracing || to <= from
          ? []
          : [
              rect(x(from), top - 2, (to - from) * wide, tall + 4, {
                stroke: "current",
                weight: 2,
                radius: 4,
                key: "part",
              }),
            ]),
      ];
    },
  };
}

/** @param {number} from @param {number} to */
const range = (from, to) => Array.from({ length: to - from }, (_, k) => from + k);

/** @type {import("../../types.js").Lab} */
export const rnaFold = {
  name: "rna-fold",
  labels: { minLoop: say("rna-least-loop"), blockLength: "q" },
  title: say("rna-title"),
  example: EXAMPLE,
  about: about(say("rna-about"), say("rna-about.watch")),
  essentials: { panels: ["arcs", "N"], by: "column" },
  inputs: "sequence",
  questions: [askSplit],
  rules: (_, { options }) => say("rna-rules", { least: Number(options?.minLoop ?? 0) }),
  resultName: say("rna-arcs"),
  presets: [
    { label: say("rna-preset.stem"), scenario: EXAMPLE },
    { label: say("rna-preset.neighbours"), scenario: { a: "GAUCGCAUGC", options: {} } },
    {
      label: say("rna-preset.hairpins"),
      scenario: { a: "GCGGAAGGCUAAAAGCCACUGGAAACCAGAGUCCAAAGGACACCGC", options: { minLoop: 3 } },
    },
  ],
  grains: {
    line: say("eddc-grain.line"),
    cell: say("eddc-grain.cell"),
    column: say("eddc-grain.base"),
  },

  tools: (bench) => [
    {
      kind: "number",
      label: say("rna-least-loop"),
      value: Number(bench.scenario.options?.minLoop ?? 0),
      least: 0,
      greatest: 99,
      set: (minLoop) => bench.setOptions({ minLoop }),
    },
    blockLength(bench),
  ],

  scene(picture) {
    const { frame } = picture;
    const detail = /** @type {RnaDetail} */ (picture.detail);
    const [, j, top = 0, bottom = 0, first = 0, end = 0] = detail.spans;
    const [rows, splits] = [range(top, bottom), range(first, end)];
    const overlay = [
      ...outline({ role: "read", rows, columns: splits }),
      ...outline({ role: "read", rows: splits, columns: [j] }),
      ...outline({ role: "written", rows, columns: [j] }),
    ];
    /** @type {Grid} */
    const table = {
      kind: "grid",
      id: "N",
      tables: ["N"],
      title: rich`*N*`,
      note: say("rna-table"),
      scale: "sequential",
      plain: true,
      overlay,
      grow: 0.78,
    };
    const pairs = arcs(detail, frame.line >= RnaLine.TRACE);
    return {
      headline: say("rna-headline", { pairs: detail.pairs }),
      legend: {
        current: say("eddc-legend.current"),
        read: say("eddc-legend.read"),
        changed: say("rna-legend.new"),
        path: say("rna-legend.path"),
      },
      keys: KEYS,
      layouts: [row([{ ...table, grow: 1 }, pairs])],
      layout: row([
        table,
        column([
          pairs,
          { ...code(listing("rna-code", RnaLine), picture), size: 124 },
          { ...lookupPanel(detail.lookup, frame, "−N"), size: 124 },
          lookupCounts(frame),
        ]),
      ]),
    };
  },
};
