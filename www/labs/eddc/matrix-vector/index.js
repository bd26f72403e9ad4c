/** The `matrix-vector` lab: one D-discrete min-plus product, a lookup at a time. */
import { MatrixVectorLine } from "../../../engine/wasm.js";
import { seeded } from "../../../questions/random.js";
import { column, row } from "../../../scene/layout.js";
import { listing } from "../../../scene/listing.js";
import { meter } from "../../../scene/widgets.js";
import { rich, say } from "../../../words/index.js";
import { boxKey } from "../legend.js";
import { blockLength } from "../lookup.js";
import { about, code } from "../shared.js";
import { minimum, product, tuple, WRITTEN } from "./pictures.js";
import { QUESTIONS } from "./questions.js";

/** @import { MatrixVectorDetail } from "../../../engine/wasm.js" */
/** @import { Grid } from "../../../scene/types.js" */
/** @import { Bench, Tool } from "../../types.js" */

/** A word that is no number stays, for the engine to refuse by name. @param {string} text */
const entries = (text) =>
  text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((word) => (/^-?\d{1,9}$/.test(word) ? Number(word) : word));

/** A matrix and a vector of the same sizes whose falls are −1, 0 or 1. @param {MatrixVectorDetail} detail */
function another({ matrix, x }) {
  const random = seeded(Math.random() * 2 ** 31);
  const walk = (/** @type {number} */ length) => {
    let value = 1 + random(6);
    return Array.from({ length }, () => {
      value = Math.max(0, value + random(3) - 1);
      return value;
    });
  };
  const columns = x.map(() => walk(matrix.length));
  return {
    matrix: matrix.map((_, i) => columns.map((entries) => entries[i])),
    vector: walk(x.length),
  };
}

/** @param {Bench} bench @returns {Tool[]} */
function tools(bench) {
  const detail = /** @type {MatrixVectorDetail | undefined} */ (bench.picture?.detail);
  if (!detail) return [];
  return [
    {
      kind: "entry",
      label: say("matrix-vector-tool.matrix"),
      hint: say("matrix-vector-tool.matrix-hint"),
      initial: detail.matrix.map((entries) => entries.join(" ")).join("; "),
      width: 14,
      run(text) {
        const matrix = text
          .split(";")
          .map(entries)
          .filter(({ length }) => length > 0);
        const vector = matrix[0]?.length === detail.x.length ? detail.x : undefined;
        bench.setOptions({ matrix, vector }, 0);
      },
    },
    {
      kind: "entry",
      label: say("matrix-vector-tool.vector"),
      hint: say("matrix-vector-tool.vector-hint"),
      initial: detail.x.join(" "),
      width: 9,
      run: (text) => bench.setOptions({ vector: entries(text) }, 0),
    },
    blockLength(bench),
    {
      kind: "button",
      label: say("matrix-vector-tool.another"),
      run: () => bench.setOptions(another(detail), 0),
    },
  ];
}

/** @type {import("../../types.js").Lab} */
export const matrixVector = {
  name: "matrix-vector",
  title: say("matrix-vector-title"),
  example: { options: { blockLength: 3 } },
  about: about(say("matrix-vector-about"), say("matrix-vector-about.watch")),
  essentials: { panels: ["product", "MUL", "minimum"], by: "line" },
  inputs: "none",
  labels: {
    matrix: say("matrix-vector-tool.matrix"),
    vector: say("matrix-vector-tool.vector"),
    blockLength: "q",
  },
  resultName: say("matrix-vector-result"),
  grains: { line: say("eddc-grain.line"), column: say("matrix-vector-grain.column") },
  questions: QUESTIONS,
  rules({ detail, frame }) {
    const { matrix, least, base } = /** @type {MatrixVectorDetail} */ (detail);
    const { q, k = 0, p = 0 } = frame.variables;
    const rows = matrix
      .slice(k * q, (k + 1) * q)
      .map((all) => tuple(all.slice(p * q, (p + 1) * q)));
    return say("matrix-vector-rules", { rows, least, base });
  },
  tools,

  scene(picture) {
    const { frame } = picture;
    const detail = /** @type {MatrixVectorDetail} */ (picture.detail);
    const { mulLookups, minLookups, sums } = frame.counters;
    const [ours, plain] = [mulLookups + minLookups + sums, detail.x.length * detail.y.length];
    const counter = meter(
      [
        { value: ours, text: say("matrix-vector-count.ours", { count: ours }) },
        { value: plain, text: say("matrix-vector-count.plain", { count: plain }), tone: "faint" },
      ],
      plain,
    );
    /** @type {Grid} */
    const table = {
      kind: "grid",
      id: "MUL",
      tables: ["MUL"],
      title: rich`*MUL*`,
      note: say("matrix-vector-mul"),
      scale: "sequential",
      plain: true,
      leads: true,
    };
    const [whole, lookups] = [product(detail, frame), column([table, minimum(detail, frame)])];
    const lines = code(listing("matrix-vector-code", MatrixVectorLine), picture);
    return {
      headline: say("matrix-vector-headline"),
      legend: { read: say("matrix-vector-legend.read") },
      keys: [boxKey(say("matrix-vector-legend.written"), WRITTEN)],
      layouts: [row([whole, lookups])],
      layout: row([whole, lookups, column([lines, counter], { size: 380 })]),
      data: [
        [rich`*x*`, ...detail.x, rich`*y*`],
        ...detail.matrix.map((entries, i) => [rich`*M*`, ...entries, detail.y[i] ?? ""]),
      ],
    };
  },
};
