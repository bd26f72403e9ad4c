/**
 * What a build gives for a scenario, less its wording, in a form small enough to keep.
 *
 *     node tests/node/record.js path/to/dist/editscope.js > tests/fixtures/v1/record-COMMIT.json
 *
 * records a release. release.test.js holds every later build to all such records.
 */
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";

const digest = (value) => {
  const text = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item));
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
};
const only = (object, names) => names.map((name) => object[name]);
const evenly = (length, most) => [
  ...new Set(Array.from({ length: most }, (_, k) => Math.round((k * (length - 1)) / (most - 1)))),
];

/** The names that a call lists when it refuses an unknown one. */
function choices(call) {
  try {
    call("?".repeat(20));
  } catch ({ message }) {
    return message.split("the choices are ")[1]?.split(", ") ?? [];
  }
}

/** A call's result, or the field and kind of its refusal. */
function outcome(call) {
  try {
    return digest(call());
  } catch ({ field, kind }) {
    return `${kind} at ${field}`;
  }
}

export function callsOf(api, scenario) {
  const names = ["distance", "align", "suffixDistances", "cyclicDistance", "editScript"];
  return [
    ...names.map((name) => outcome(() => api[name](scenario))),
    outcome(() => api.trace(scenario).length),
  ];
}

/** The names in use. A later release may add to them. */
export function namesOf(api, scenario) {
  const trace = api.trace(scenario);
  const frames = evenly(trace.length, 400).map((step) => {
    trace.seek(step);
    return trace.frame();
  });
  const keys = (group) => [...new Set(frames.flatMap((frame) => Object.keys(frame[group])))];
  const panels = evenly(trace.length, 3).flatMap((step) =>
    choices((name) => api.exportFigure({ ...scenario, step }, "csv", { panels: [name] })),
  );
  return {
    variables: keys("variables"),
    lists: keys("lists"),
    counters: keys("counters"),
    tables: choices((name) => trace.table(name)),
    panels: [...new Set(panels)],
  };
}

export function runOf(api, scenario, names) {
  const trace = api.trace(scenario);
  const at = (most, look) =>
    evenly(trace.length, most).map((step) => {
      trace.seek(step);
      return look();
    });
  const frames = at(400, () => {
    const frame = trace.frame();
    const groups = ["variables", "lists", "counters"];
    return [frame.line, frame.marks, groups.map((group) => only(frame[group], names[group]))];
  });
  const cells = (read) =>
    digest(at(25, () => names.tables.map((name) => outcome(() => trace[read](name)))));
  return {
    length: trace.length,
    frames: digest(frames),
    tables: cells("table"),
    marks: cells("marks"),
  };
}

/** A lab's default example, as the tables that it ends with. */
export const exampleOf = (api, algorithm) =>
  outcome(() => api.exportFigure({ algorithm, step: 2 ** 31 }, "csv"));

export function scenarios() {
  const repeats = { insert: 6, delete: 6, substitute: 3, duplicate: 1, contract: 1 };
  const pairs = [
    { a: "abbbbca", b: "acaaaaa" },
    { a: "kitten", b: "sitting" },
    { a: "GATCGCGACC", b: "ACTTCTA" },
    { a: "", b: "ab" },
    { a: "ab", b: "" },
    { a: "a", b: "a" },
    { a: "Né 👍🏽 אב", b: "ne\u0301\t*^~{<", ignoreCase: true },
    { a: "the cat sat", b: "a cat sat down", units: "word" },
  ];
  const weighted = [
    { ...pairs[0], costs: { insert: 5, delete: 1, substitute: 5 } },
    { ...pairs[1], costs: { insert: 0.1, delete: 0.25, substitute: 0.3 } },
    {
      a: "abc",
      b: "cbd",
      costs: { substitute: 9, overrides: [{ op: "substitute", symbol: "a", to: "b", cost: 0 }] },
    },
  ];
  const front = [
    { op: "insert", at: 0, symbol: "b" },
    { op: "delete", at: 0 },
  ];
  const inner = [
    { op: "substitute", at: 2, symbol: "b" },
    { op: "delete", at: 3 },
    { op: "insert", at: 6, symbol: "c" },
  ];
  const each = (algorithm, all) => all.map((scenario) => ({ algorithm, ...scenario }));
  const under = (base, all) => all.map((options) => ({ ...base, options }));
  const views = (base, ...names) =>
    under(
      base,
      names.map((view) => ({ view })),
    );
  const runs = { a: "aaabbc", b: "abbbbcca", costs: repeats };
  return [
    ...[
      "table",
      "two-column",
      "hirschberg",
      "dynamic",
      "cyclic",
      "kim-park",
      "ukkonen",
      "dominance",
    ].flatMap((algorithm) =>
      each(algorithm, [
        ...pairs,
        ...weighted,
        { ...pairs[0], edits: front },
        { ...pairs[0], edits: inner },
      ]),
    ),
    ...each("table", views(weighted[0], "tree", "graph", "paths", "draw")),
    ...each("table", under(pairs[2], [{ order: "columns" }, { order: "diagonals" }, { path: 2 }])),
    ...each("dynamic", [
      ...views(weighted[0], "theorem-4"),
      { ...weighted[1], edits: [...front, ...inner] },
    ]),
    ...each("dynamic", [
      { a: "GATTACAGGCTTAACCGT", b: "GATTCAGGCTTAACGGTAT", costs: { insert: 3 } },
    ]),
    ...each("kim-park", views(pairs[1], "compare")),
    ...each("theorem-2", under({}, [{ m: 2 }, { m: 5 }, { m: 5, subset: [1, 4] }, { m: 24 }])),
    ...each("ukkonen", views(pairs[2], "compare")),
    ...each("dominance", views(pairs[2], "compare", "rescoring")),
    ...["eddc", "eddc-matrix", "eddc-online", "eddc-rle"].flatMap((algorithm) =>
      each(algorithm, [
        runs,
        ...pairs.slice(3).map((pair) => ({ ...pair, costs: repeats })),
        weighted[2],
        ...under(runs, [
          { letter: "b" },
          { view: "script" },
          { view: "stage-1" },
          { view: "stage-2" },
        ]),
      ]),
    ),
    ...each("eddc-online", under(runs, [{ blockLength: 2 }, { blockLength: 99 }])),
    ...each("rna-fold", [
      { a: "GGGAAAUCCC" },
      { a: "acgu" },
      { a: "" },
      { a: "AXG" },
      { a: "GGGAAAUCCC", options: { minLoop: 3 } },
    ]),
    { algorithm: "experiments" },
    ...["needleman-wunsch", "smith-waterman"].flatMap((algorithm) =>
      each(algorithm, [
        ...pairs,
        { ...pairs[2], scores: { match: 2, mismatch: -3, gap: -5, gapExtend: -2 } },
        { a: "HEAGAWGHEE", b: "PAWHEAE", scores: { matrix: "BLOSUM50", gap: -8 } },
        ...views(pairs[2], "paths"),
      ]),
    ),
    ...["lcs", "damerau", "period"].flatMap((algorithm) =>
      each(algorithm, [...pairs, weighted[0]]),
    ),
    ...["table", "lcs"].flatMap((algorithm) =>
      each(algorithm, under(pairs[1], [{ order: "memoised" }, { subproblems: "suffixes" }])),
    ),
    ...each("table", under(pairs[1], [{ free: ["b-start", "b-end"] }, { ties: ["insert"] }])),
    ...each("damerau", under({ a: "ca", b: "abc" }, [{ swaps: "unrestricted" }])),
    ...each("dynamic", under(weighted[0], [{ minimal: true }])),
    ...each("ukkonen", under(pairs[2], [{ traceback: true }])),
    ...each("dominance", under(pairs[2], [{ traceback: true }])),
    ...each("theorem-2", under({}, [{ m: 5, subset: [1, 3, 4], stepped: true }])),
    ...each("matrix-vector", under({}, [{}, { blockLength: 3 }])),
    ...[
      { a: 1 },
      { v: 2 },
      { cost: 1 },
      { algorithm: "tabel" },
      { units: "byte" },
      { costs: { insert: -1 } },
    ],
    ...[
      { costs: { insert: 1e-13 } },
      { a: "ab", costs: { delete: 2 ** 52 } },
      { edits: [{ op: "delete", at: 0 }] },
    ],
    ...[
      { separator: "" },
      { options: { x: 1 } },
      { b: "a", edits: [{ op: "insert", at: 0, symbol: "xy" }] },
    ],
  ];
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const api = await import(pathToFileURL(process.argv[2]).href);
  await api.init();
  const lines = scenarios().map((scenario) => {
    const calls = callsOf(api, scenario);
    if (calls.at(-1).includes(" at ")) return { scenario, calls };
    const names = namesOf(api, scenario);
    return { scenario, calls, names, run: runOf(api, scenario, names) };
  });
  const examples = choices((algorithm) => api.trace({ algorithm }))
    .filter((algorithm) => algorithm !== "experiments")
    .map((algorithm) => ({ algorithm, example: exampleOf(api, algorithm) }));
  console.log(`[\n${[...lines, ...examples].map((line) => JSON.stringify(line)).join(",\n")}\n]`);
}
