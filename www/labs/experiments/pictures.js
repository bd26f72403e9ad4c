/** An experiment's results as a chart and as a table. */
import { axes } from "../../scene/chart.js";
import { circle, label, path } from "../../scene/shapes.js";
import { textWidth } from "../../scene/text.js";
import { say } from "../../words/index.js";
import { rough } from "./wording.js";

/** @import { Drawing, Look, Rich, Titled } from "../../scene/types.js" */
/** @import { Experiment, Measure, Quantity } from "./types.js" */

/** @type {Look[]} */
const LOOKS = [
  { stroke: "ink" },
  { stroke: "negative", dash: "dashed" },
  { stroke: "positive", dash: "dotted" },
  { stroke: "faint" },
];

/**
 * @param {Experiment} experiment @param {number[]} xs every setting, also those still to come
 * @param {Measure[]} measures @param {Quantity} quantity
 * @param {import("../../scene/types.js").Rich} idle what stands in an empty chart
 * @returns {Drawing}
 */
export function chart({ methods, axis, isLogarithmic, isSeparate }, xs, measures, quantity, idle) {
  const title = say(quantity === "time" ? "experiments-chart.time" : "experiments-chart.work");
  const notes = [
    isLogarithmic && say("experiments-chart.logarithmic"),
    quantity === "time" &&
      measures.some(({ isExtrapolated }) => isExtrapolated) &&
      say("experiments-chart.extrapolated"),
  ];
  return {
    kind: "drawing",
    id: "chart",
    title,
    note: say("experiments-chart.notes", { notes: notes.flatMap((note) => note || []) }),
    description: say("experiments-chart.description", { title, axis }),
    draw(width, height) {
      const values =
        measures.length > 0
          ? measures.map((measure) => Math.max(measure[quantity], 1e-4))
          : [1, 10];
      const [low, high] = [Math.min(...values), Math.max(...values)];
      const up = isLogarithmic
        ? {
            least: 10 ** Math.floor(Math.log10(low)),
            greatest: 10 ** Math.ceil(Math.log10(high * 1.01)),
            base: 10,
          }
        : { least: 0, greatest: 1.1 * high };
      const room = (xs[xs.length - 1] - xs[0] || 1) * 0.04;
      const across = {
        least: xs[0] - room,
        greatest: xs[xs.length - 1] + room,
        title: axis,
        whole: xs.every(Number.isInteger),
      };
      const { shapes, at } = axes(width, height, across, up, 104);
      if (measures.length === 0)
        return [
          ...shapes,
          label(width / 2 - 30, height / 2 - 20, idle, {
            anchor: "middle",
            size: 20,
            fill: "faint",
          }),
        ];

      const names = methods.map(([method, name], k) => {
        const own = measures.filter((measure) => measure.method === method);
        const points = own.map((measure) => at(measure.x, Math.max(measure[quantity], 1e-4)));
        const { stroke } = LOOKS[k];
        if (!isSeparate) shapes.push(path(points, { weight: 1.8, ...LOOKS[k] }));
        shapes.push(
          ...points.map((point, place) =>
            circle(...point, 3.2 + (isSeparate ? 1.4 * k : 0), {
              stroke,
              weight: 1.5,
              fill:
                quantity === "time" && own[place].isExtrapolated
                  ? "paper"
                  : isSeparate && k > 0
                    ? undefined
                    : stroke,
            }),
          ),
        );
        const [x, y] = points[points.length - 1];
        return label(x + 11, y, name, { fill: stroke });
      });
      names
        .sort((p, q) => p.y - q.y)
        .forEach((name, k) => {
          if (k > 0) name.y = Math.max(name.y, names[k - 1].y + 15);
        });
      return [...shapes, ...names];
    },
  };
}

/**
 * A table of figures, set as in a book.
 * @param {Titled} panel @param {Rich[]} heading @param {Rich[][]} rows @param {number} [room] rows to keep room for
 * @returns {Drawing}
 */
export function figures(panel, heading, rows, room = rows.length) {
  const all = [heading, ...rows];
  return {
    kind: "drawing",
    ...panel,
    size: 28 + 17 * (room + 1),
    description: say("experiments-figures.description", {
      rows: all.map((cells) => say("experiments-figures.row", { cells })),
    }),
    draw(width, height) {
      const widths = heading.map((_, k) => Math.max(...all.map((row) => textWidth(row[k], 1))) + 1);
      const total = widths.reduce((sum, wide) => sum + wide, 0);
      const leading = Math.min(17, (height - 4) / (room + 1));
      const size = Math.min(13.5, width / total, leading * 0.85);
      const right = (/** @type {number} */ k) =>
        (width * widths.slice(0, k + 1).reduce((sum, wide) => sum + wide, 0)) / total;
      return [
        path(
          [
            [0, leading + 1],
            [width, leading + 1],
          ],
          { stroke: "faint", weight: 0.7 },
        ),
        ...all.flatMap((row, i) =>
          row.map((text, k) =>
            label(k === 0 ? 0 : right(k), (i + 0.5) * leading + (i > 0 ? 3 : 0), text, {
              size,
              anchor: k === 0 ? "start" : "end",
              fill: i === 0 ? "faint" : "ink",
            }),
          ),
        ),
      ];
    },
  };
}

/** @param {Experiment} experiment @param {number[]} xs @param {Measure[]} measures @param {Quantity} quantity */
export function ourFigures({ methods, axis }, xs, measures, quantity) {
  const cell = (/** @type {Measure} */ measure) =>
    (quantity === "time" && measure.isExtrapolated ? "≈ " : "") + rough(measure[quantity]);
  const rows = xs
    .map((x) => [String(x), ...measures.filter((measure) => measure.x === x).map(cell)])
    .filter((row) => row.length > 1);
  const note =
    quantity === "time"
      ? say(
          measures.some(({ isExtrapolated }) => isExtrapolated)
            ? "experiments-ours.extrapolated"
            : "experiments-ours.time",
        )
      : say("experiments-ours.work");
  return figures(
    { id: "results", title: say("experiments-ours"), note },
    [axis, ...methods.map(([, name]) => name)],
    rows,
    xs.length,
  );
}
