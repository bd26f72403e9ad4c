/**
 * What a release sets as homework, and how it marks it, less its wording.
 *
 *     node tests/node/homework-record.js path/to/a/built/checkout > tests/fixtures/v1/homework/tasks.json
 *
 * records a release. homework-release.test.js holds every later build to it.
 */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { seeded } from "../../www/questions/random.js";

const DNA = { a: "GATTA", b: "GCATA" };
const LABS = "table needleman-wunsch smith-waterman lcs damerau dynamic ukkonen dominance";
const SEEDS = [0, 1, 2, 3, 4, 5, 6, 7, 17, 4242, 999_999, 999_999_999];

/** Each lab at several lengths, and then each thing that bears on a homework. */
function* settings() {
  for (const algorithm of LABS.split(" ")) {
    yield { scenario: { algorithm, ...DNA }, seeds: [null, ...SEEDS] };
    yield { scenario: { algorithm, ...DNA }, lengths: [7, 10], seeds: SEEDS };
    yield { scenario: { algorithm, a: "kitten", b: "sitting" }, lengths: [8, 4], seeds: SEEDS };
    yield { scenario: { algorithm, ...DNA }, lengths: [12, 16], seeds: [1, 2] };
  }
  const overrides = [{ op: "substitute", symbol: "A", to: "G", cost: 0.5 }];
  for (const scenario of [
    { costs: { insert: 0.5, delete: 1.5, substitute: 1.25 } },
    { costs: { substitute: 2, overrides } },
    { options: { subproblems: "suffixes" } },
    { options: { free: ["b-start", "b-end"] } },
    { a: "to be or not", b: "that is it", units: "word" },
    { a: "a,b,c,d", b: "d,e", units: "word", separator: "," },
    { a: "Éte编", b: "éTÉ", ignoreCase: true },
    { algorithm: "lcs", a: "x=1\ny=2\nend", b: "x=1\nput(z)", units: "line" },
    { algorithm: "damerau", options: { swaps: "unrestricted" } },
    { algorithm: "needleman-wunsch", scores: { gap: -4, gapExtend: -1 } },
    { algorithm: "needleman-wunsch", options: { free: ["a-start", "b-end"] } },
    { algorithm: "smith-waterman", a: "MEANLY", scores: { matrix: "PAM250", gap: -5 } },
    { algorithm: "dynamic", costs: { insert: 5, delete: 1, substitute: 5 } },
    { algorithm: "ukkonen", a: "GATCGCGACC", b: "ACTTCTA" },
    { algorithm: "dominance", a: "GATCGCGACC", b: "ACTTCTA" },
  ])
    yield { scenario: { algorithm: "table", ...DNA, ...scenario }, seeds: [null, 1, 2, 3, 4242] };
}

/** The key, and then the key with more and more mistakes in it. */
function attempts({ fill, pick, rowLabels, columnLabels }) {
  const random = seeded(7);
  const cells = [...Array(rowLabels.length * columnLabels.length).keys()];
  return [0, 1, 4].map((faults) => {
    const isFaulty = () => random(10) < faults;
    return {
      cells:
        fill?.values.map((value) => String(isFaulty() ? [value + 1, ""][random(2)] : value)) ?? [],
      picks: cells.filter(
        (at) =>
          (pick.allows?.(at) ?? true) &&
          pick.solution.includes(at) !== (isFaulty() && random(3) === 0),
      ),
    };
  });
}

/** A seed's strings, the number by which kept work names its task, a digest of the table, and three marks. */
export function taskRecord({ taskOf, packed, noWork, digest }, { scenario, lengths }, seed) {
  let task;
  try {
    task = taskOf(scenario, { lengths }, seed ?? undefined);
  } catch (error) {
    return [seed, error.code];
  }
  const { rowLabels, columnLabels, fill, pick, pairs } = task;
  const table = [rowLabels, columnLabels, fill?.values, pairs, pick.solution, pick.given];
  return [
    seed,
    task.scenario.a,
    task.scenario.b,
    packed(task, noWork(task)).task,
    digest(JSON.stringify(table)),
    ...attempts(task).map((work) => Number(task.mark(work).score.toFixed(4))),
  ];
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const { parts } = await import(
    pathToFileURL(join(process.argv[2], "tests/node/homework-parts.js"))
  );
  const lines = [...settings()].map(({ seeds, ...setting }) =>
    JSON.stringify({ ...setting, tasks: seeds.map((seed) => taskRecord(parts, setting, seed)) }),
  );
  console.log(`[\n${lines.join(",\n")}\n]`);
}
