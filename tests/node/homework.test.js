/** A homework's strings, marks and kept state. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { align, init, trace } from "../../dist/editscope.js";
import { seeded } from "../../www/questions/random.js";
import { parts } from "./homework-parts.js";

await init();
const { taskOf, noWork, packed, unpacked, plain, digest } = parts;

const DNA = { a: "GATTA", b: "GCATA" };
const LABS = [
  "table",
  "needleman-wunsch",
  "smith-waterman",
  "lcs",
  "damerau",
  "dynamic",
  "ukkonen",
  "dominance",
];
const solved = ({ fill, pick }) => ({
  cells: fill?.values.map(String) ?? [],
  picks: pick.solution,
});
const given = (scenario, notation) => taskOf({ algorithm: "table", ...scenario }, { notation });

test("a seed gives the strings that it always has", () => {
  const strings = (scenario, seed, lengths) => {
    const { a, b } = taskOf(scenario, { lengths }, seed).scenario;
    return `${a} ${b}`;
  };
  const found = [
    ...LABS.flatMap((algorithm) =>
      [1, 987_654_321].map((seed) => strings({ algorithm, ...DNA }, seed, [6, 7])),
    ),
    strings({ algorithm: "table", a: "abode", b: "blog", costs: { substitute: 2 } }, 7),
    strings({ algorithm: "table", a: "to be or", b: "not to be", units: "word" }, 7),
    digest("student-17"),
  ];
  assert.deepEqual(found, [
    "GTACAG CAAGCCG",
    "ATCATA TGCAATT",
    "GTACAG CAAGCCG",
    "TCAGGA CACTTCA",
    "TGACGG TGCGCAG",
    "TGAGTT TCGATGT",
    "GTACAG CAAGCCG",
    "TCAGGA CACTTCA",
    "GCTGAC GAGTGCA",
    "GTACCC CATCACC",
    "CTCGAT TCGATAT",
    "GGTGAG GCTGGAA",
    "CCCCGT CCAACAT",
    "GGTGAG GCTGGAA",
    "GTACAG CAAGCCG",
    "ATCATA TGCAATT",
    "elbod glgd",
    "to be or not be to not or",
    938066143,
  ]);
});

test("seeds give different strings of even difficulty, whose key earns full marks and whose blank none", () => {
  for (const algorithm of LABS) {
    const tasks = Array.from({ length: 25 }, (_, seed) =>
      taskOf({ algorithm, ...DNA }, { lengths: [6, 7] }, seed),
    );
    assert.equal(new Set(tasks.map(({ scenario }) => scenario.a + scenario.b)).size, tasks.length);
    const sizes = tasks.map((task) => {
      const { scenario, fill, pick } = task;
      assert.deepEqual([scenario.a.length, scenario.b.length], [6, 7]);
      assert.deepEqual([task.mark(solved(task)).score, task.mark(noWork(task)).score], [1, 0]);
      if (!fill) return pick.solution.length;
      const ops = align(scenario).operations.map(({ op }) => op);
      assert.ok(ops.includes("insert") || ops.includes("delete"), JSON.stringify(scenario));
      assert.ok(algorithm !== "damerau" || ops.includes("transpose"));
      return ops.filter((op) => op === "match").length;
    });
    assert.ok(
      Math.min(...sizes) >= 3 && Math.max(...sizes) - Math.min(...sizes) <= 2,
      `${algorithm}: ${sizes}`,
    );
  }
});

test("a setting that makes no homework says why", () => {
  for (const [scenario, seed, code] of [
    [{ algorithm: "eddc", ...DNA }, 1, "no-homework"],
    [{ algorithm: "table", a: "aaaa", b: "aa" }, 1, "no-instance"],
    [{ algorithm: "table", ...DNA, costs: { insert: 99, delete: 99 } }, 1, "no-instance"],
    [{ algorithm: "table", a: "a".repeat(17), b: "b" }, undefined, "bad-homework"],
    [{ algorithm: "dynamic", a: "a".repeat(900), b: "b".repeat(900) }, undefined, "bad-homework"],
    [{ algorithm: "table", ...DNA, costs: { insert: 1e11 } }, undefined, "bad-homework"],
    [{ algorithm: "ukkonen", a: "abc", b: "abc" }, undefined, "bad-homework"],
    [{ algorithm: "dynamic", a: "abc", b: "a" }, undefined, "bad-homework"],
  ])
    assert.throws(
      () => taskOf(scenario, {}, seed),
      { code },
      JSON.stringify(scenario).slice(0, 80),
    );
});

/** Every path between two cells, with its total, by brute force. `gain` is undefined for a move that there is not. */
function* pathsFrom([i, j], m, n, gain, last, total = 0) {
  yield [[[i, j]], total];
  for (const [down, across] of [
    [1, 1],
    [1, 0],
    [0, 1],
    [2, 2],
  ]) {
    const move = `${down}${across}`;
    const added = i + down <= m && j + across <= n ? gain(move, i, j, last) : undefined;
    if (added === undefined) continue;
    for (const [rest, sum] of pathsFrom([i + down, j + across], m, n, gain, move, total + added))
      yield [[[i, j], ...rest], sum];
  }
}

test("a path is right exactly when no alignment is better", () => {
  const random = seeded(2);
  const text = () => Array.from({ length: 2 + random(2) }, () => "ab"[random(2)]).join("");
  const scores = { match: 3, mismatch: -2, gap: -2, gapExtend: -1 };
  const settings = [
    { algorithm: "table", costs: { insert: 2, substitute: 2 } },
    { algorithm: "table", options: { free: ["b-start", "b-end"] } },
    { algorithm: "damerau" },
    { algorithm: "lcs" },
    { algorithm: "needleman-wunsch", scores },
    { algorithm: "smith-waterman", scores },
  ];
  let accepted = 0;
  for (let round = 0; round < 48; round++) {
    const { algorithm, costs, options, ...rest } = settings[round % 6];
    const [a, b, subproblems] = [
      text(),
      text(),
      ["prefixes", "suffixes"][Math.floor(round / 6) % 2],
    ];
    const [m, n, isLocal] = [a.length, b.length, algorithm === "smith-waterman"];
    // Costs are negated, so that more is always better.
    const gain = (move, i, j, last) => {
      const isSwap =
        algorithm === "damerau" && a[i] !== a[i + 1] && a[i] === b[j + 1] && a[i + 1] === b[j];
      if (move === "22") return isSwap ? -1 : undefined;
      if (rest.scores) return move === "11" ? (a[i] === b[j] ? 3 : -2) : move === last ? -1 : -2;
      if (algorithm === "lcs") return move !== "11" ? 0 : a[i] === b[j] ? 1 : undefined;
      if (move === "11") return a[i] === b[j] ? 0 : -(costs?.substitute ?? 1);
      return move === "01" ? -(costs?.insert ?? 1) : -1;
    };
    const cells = Array.from({ length: (m + 1) * (n + 1) }, (_, at) => [
      Math.floor(at / (n + 1)),
      at % (n + 1),
    ]);
    const paths = cells
      .filter(([i, j]) => isLocal || (i === 0 && (j === 0 || options)))
      .flatMap((start) => [...pathsFrom(start, m, n, gain)])
      .filter(([path]) => isLocal || (path.at(-1)[0] === m && (path.at(-1)[1] === n || options)));
    const best = Math.max(...paths.map(([, total]) => total));
    const task = given({ algorithm, a, b, costs, ...rest, options: { ...options, subproblems } });
    assert.equal(task.mark(solved(task)).score, 1, JSON.stringify(task.scenario));
    for (const [path, total] of paths) {
      // A step along the border of zeros is free in the table, so it makes a path no worse.
      const [p, q] = subproblems === "suffixes" ? path.toReversed() : path;
      const [i, j] = subproblems === "suffixes" ? [m, n] : [0, 0];
      if (
        q &&
        (isLocal || options) &&
        ((p[0] === i && q[0] === i) || (isLocal && p[1] === j && q[1] === j))
      )
        continue;
      const marks = task.mark({ ...solved(task), picks: path.map(([i, j]) => i * (n + 1) + j) });
      assert.equal(marks.score === 1, total === best, JSON.stringify([task.scenario, path]));
      assert.equal(marks.mistake() === undefined, total === best);
      accepted += Number(total === best);
    }
  }
  assert.ok(accepted > 48, "some tables have several best paths");
});

test("a slip costs one cell, and what follows from it costs half", () => {
  const task = given({ a: "abc", b: "abc" });
  const work = { cells: "0 1 2 3 1 1 2 3 2 2 1 2 3 3 2 1".split(" "), picks: [0, 5, 10, 15] };
  const marks = task.mark(work);
  assert.equal(marks.cells.map(([letter]) => letter).join(""), "rrrrrwffrfffrfff");
  assert.equal(marks.score, 0.8 * (11 / 16) + 0.2);
  const { at, reads, candidates } = marks.mistake();
  assert.deepEqual([at, reads], [5, [0, 1, 4]]);
  assert.equal(plain(candidates[0].text), "↘ keep “a”: 0 + 0 = 0, the best");
});

test("a path that is right only for the student's own numbers earns half", () => {
  const task = given({ a: "ab", b: "ab" });
  const own = { cells: "0 1 2 1 5 3 2 3 4".split(" "), picks: [0, 1, 2, 5, 8] };
  assert.equal(task.mark(own).score - task.mark({ ...own, picks: [] }).score > 0.09, true);
  assert.equal(task.mark(own).verdict.text.id, "homework-marks.own-path");
  const ids = [
    [0, 4],
    [4, 8],
    [0, 8],
    [0, 3, 7, 8],
  ].map((picks) => task.mark({ ...solved(task), picks }).mistake().text.id);
  assert.deepEqual(
    ids,
    ["start", "short", "gap", "move"].map((id) => `homework-mistake.${id}`),
  );
});

test("the first wrong cell is the first that is filled in, with suffixes or with layers", () => {
  const suffixes = given({ a: "ab", b: "ab", options: { subproblems: "suffixes" } });
  const marks = suffixes.mark({ cells: "1 2 2 2 1 1 2 1 0".split(" "), picks: [] });
  assert.deepEqual([marks.mistake().at, marks.cells[0]], [4, "follows"]);
  const affine = given({
    algorithm: "needleman-wunsch",
    a: "A",
    b: "CCC",
    scores: { gap: -4, gapExtend: -1 },
  });
  const { cells, mistake } = affine.mark({ cells: "0 -3 -4 -5 -4 -1 -4 -5".split(" "), picks: [] });
  assert.equal(cells.map(([letter]) => letter).join(""), "rwffrrff");
  assert.deepEqual(mistake().reads, [0]);
  assert.match(plain(mistake().candidates[0].text), /0 \+ \(−4\) = −4, the best$/);
});

test("Algorithm 1 recomputes the cells that the prompt's rule picks from Ch", () => {
  for (let seed = 0; seed < 20; seed++) {
    const costs = { insert: 1 + (seed % 4), delete: 1 + (seed % 3), substitute: 2 };
    const task = taskOf({ algorithm: "dynamic", ...DNA, costs }, { lengths: [5, 6] }, seed);
    const { notes, solution, allows, given } = task.pick;
    const byRule = [...notes.keys()].filter(
      (at) => allows(at) && (notes[at - 7] !== notes[at - 8] || notes[at - 1] !== notes[at - 8]),
    );
    assert.deepEqual(solution, byRule);
    assert.deepEqual(given, [9, 16, 23, 30, 37]);
    const all = task.mark({ cells: [], picks: [...notes.keys()].filter(allows) });
    assert.equal(all.score, solution.length / 20);
  }
});

test("Ukkonen's points are the furthest cells of distance 2, less the dropped diagonals", () => {
  for (let seed = 0; seed < 20; seed++) {
    const task = taskOf({ algorithm: "ukkonen", ...DNA }, { lengths: [5, 6] }, seed);
    const run = trace({ ...task.scenario, algorithm: "table", step: 1e6 });
    const table = run.table("D");
    const furthest = (k, d) => table.findLastIndex((row, i) => row[i + k] <= d);
    const isDropped = (k) =>
      [-1, 0, 1].some(
        (other) =>
          (k <= other && furthest(other, 1) === 5) ||
          (k >= other && furthest(other, 1) + other === 6),
      );
    const points = [-2, -1, 0, 1, 2]
      .filter((k) => !isDropped(k))
      .map((k) => 8 * furthest(k, 2) + k);
    assert.deepEqual(
      task.pick.solution,
      points.sort((p, q) => p - q),
    );
  }
});

/** The lists after an iteration, by the four parts of the rule as the page words them, from what the page shows. */
function listsByRule({ rowLabels, columnLabels, pick: { notes, given, prompt } }) {
  const [m, n, { d }] = [rowLabels.length - 1, columnLabels.length - 1, prompt.args];
  const numberOf = ([i, j]) => i * (n + 1) + j;
  // Negative on the left of the main diagonal, and positive on its right.
  const offset = ([i, j]) => j - i - (n - m);
  const reached = new Map();
  const reach = (i, j) => {
    if (i > m || j > n) return;
    reached.set(numberOf([i, j]), [i, j]);
    if (offset([i, j]) < 0) reach(i, j + 1);
    if (offset([i, j]) > 0) reach(i + 1, j);
    if (i < m && rowLabels[i + 1] === columnLabels[j + 1]) reach(i + 1, j + 1);
  };
  const old = given.map((at) => [Math.floor(at / (n + 1)), at % (n + 1)]);
  const isLast = (cell) => Number(notes[numberOf(cell)]) === d - 1;
  for (const [i, j] of old) {
    if (isLast([i, j])) reach(i + 1, j + 1);
    if (!isLast([i, j]) && offset([i, j]) <= 0) reach(i + 1, j);
    if (!isLast([i, j]) && offset([i, j]) >= 0) reach(i, j + 1);
  }
  const all = [...reached.values()];
  const furthest = all.filter((p) => !all.some((q) => offset(q) === offset(p) && q[0] > p[0]));
  const outside = (cells, p, side) => cells.filter((q) => side * offset(q) > side * offset(p));
  const far = ([i, j], side) => (side < 0 ? i : j);
  const entered = furthest.filter((p) => {
    const side = Math.sign(offset(p));
    return outside(furthest, p, side).every((q) => far(p, side) > far(q, side));
  });
  const isDominated = (p) =>
    (offset(p) === 0 ? [-1, 1] : [Math.sign(offset(p))]).every((side) =>
      outside(entered, p, side).some((q) => far(q, side) > far(p, side)),
    );
  const stayed = old.filter((p) => isLast(p) && !isDominated(p));
  return [...entered, ...stayed].map(numberOf).sort((p, q) => p - q);
}

/** Tasks on any strings, since an instructor may set their own. */
function* listTasks(algorithm, count) {
  const random = seeded(5);
  const text = () => Array.from({ length: 2 + random(8) }, () => "abc"[random(3)]).join("");
  for (let tries = 0; tries < count; tries++) {
    try {
      yield given({ algorithm, a: text(), b: text() });
    } catch (error) {
      assert.equal(error.code, "bad-homework");
    }
  }
}

test("the rule that the dominance homework states gives its key", () => {
  const tasks = [...listTasks("dominance", 600)];
  assert.deepEqual(new Set(tasks.map(({ pick }) => pick.prompt.args.d)), new Set([1, 2]));
  for (const task of tasks)
    assert.deepEqual(listsByRule(task), task.pick.solution, JSON.stringify(task.scenario));
});

test("the worked case names the cells of its own table, on paper too", () => {
  const task = given({ algorithm: "dominance", ...DNA });
  const { name, pick } = task.worked.task;
  const named = task.worked.steps.flatMap((step) => plain(step).match(/\(\d, \d\)/g));
  const cells = [...pick.given, ...pick.solution].map(name);
  assert.deepEqual(new Set(named), new Set([...cells, "(0, 3)"]));
  assert.equal(pick.solution.map(name).join(" "), "(1, 0) (1, 1) (1, 4) (2, 2) (3, 4) (3, 5)");
  for (const write of [parts.toTaskSheets, parts.toMoodle])
    assert.match(write("", [{ task }]), /Which cells enter.*dominates.*A worked case/s);
});

test("each cell that is missed or stray is explained, and truly", () => {
  const told = new Set();
  const seededTasks = (algorithm) =>
    [0, 1, 2, 3].map((seed) => taskOf({ algorithm, ...DNA }, { lengths: [6, 7] }, seed));
  const tasks = [
    ...["dynamic", "ukkonen", "dominance"].flatMap(seededTasks),
    ...["ukkonen", "dominance"].flatMap((algorithm) => [...listTasks(algorithm, 80)]),
  ];
  for (const task of tasks) {
    const { solution, given, allows = () => true } = task.pick;
    const columns = task.columnLabels.length;
    for (const at of [...Array(task.rowLabels.length * columns).keys()].filter(allows)) {
      const picks = solution.includes(at)
        ? solution.filter((other) => other !== at)
        : [...solution, at];
      if (picks.length === 0) continue;
      const { text, reads, ...mistake } = task.mark({ cells: [], picks }).mistake();
      assert.equal(mistake.at, at);
      assert.doesNotMatch(plain(text), /[{}]|NaN|undefined/);
      const { id, args } = text.args.parts?.[0] ?? text;
      const why = id.split(".")[1];
      told.add(why);
      if (task.scenario.algorithm !== "dominance") continue;
      assert.equal(/stays|spent|dominated|twice/.test(why), given.includes(at));
      const line = (cell) => (args.left ? Math.floor(cell / columns) : cell % columns);
      if (why === "level") assert.equal(line(reads[0]), line(at));
      if (why === "dominated") assert.ok(line(reads[0]) > line(at));
      if (why === "move") assert.equal(given.includes(reads[0]), args.move !== "free");
    }
  }
  assert.equal(
    [...told].sort().join(" "),
    "by-above by-left dominated far level main missed move passed score short slides spent stays stray twice",
  );
});

test("a named matrix comes with the entries that are needed", () => {
  const { pairs } = given({
    algorithm: "smith-waterman",
    a: "WA",
    b: "AWE",
    scores: { matrix: "BLOSUM62" },
  });
  assert.deepEqual(pairs, [
    ["", "A", "E", "W"],
    ["A", "4", "−1", "−3"],
    ["W", "−3", "−3", "11"],
  ]);
});

test("the largest state fits SCORM's 4,096 characters, and a faulty one is ignored", () => {
  const task = given({ a: "ab".repeat(8), b: "ba".repeat(8) });
  const work = { cells: Array(289).fill('"\\😀;－１２３４５'), picks: [...Array(289).keys()] };
  const state = {
    ...packed(task, work),
    seed: 999_999_999,
    checks: 999_999_999,
    checked: false,
    done: false,
    id: 999_999_999,
    at: 1e13,
  };
  assert.ok(JSON.stringify(state).length < 3700);
  assert.deepEqual(unpacked(task, packed(task, solved(task))), solved(task));
  for (const change of [
    { v: 2 },
    { task: 1 },
    { cells: 7 },
    { cells: "1;2" },
    { cells: `${"9".repeat(11)}${";".repeat(288)}` },
    { picks: [] },
    { picks: "1" },
  ])
    assert.equal(unpacked(task, { ...state, ...change }), undefined);
});

test("work that was kept in the first form of the state opens", () => {
  const state = { v: 1, task: 170789006, cells: "0;1;;;-1.5;;;;", picks: "100000001" };
  assert.deepEqual(unpacked(given({ a: "ab", b: "ba" }), state), {
    cells: ["0", "1", "", "", "-1.5", "", "", "", ""],
    picks: [0, 8],
  });
});
