/** One cell from its three neighbours, as in the paper's Figure 2, with the actual numbers. */
import { markShapes } from "../../../scene/marks.js";
import { label, path, rect } from "../../../scene/shapes.js";
import { textWidth } from "../../../scene/text.js";
import { number, rich, say } from "../../../words/index.js";

/** @import { Square } from "../../../engine/wasm.js" */
/** @import { Drawing, Label, Point, Rich, Shape } from "../../../scene/types.js" */

/** @param {Rich} name @param {number | null | undefined} value */
const named = (name, value) => (typeof value === "number" ? rich`${name} = **${value}**` : name);

/**
 * @param {Square | undefined} square the cell being worked out, or the one pointed at
 * @returns {Drawing}
 */
export function squarePanel(square) {
  const { x, y, z, u, l, corners = [], costs = [], best = [] } = square ?? {};
  const known = Object.entries({ x, y, z }).flatMap(([name, value]) =>
    typeof value === "number" ? `${name} = ${number(value)}` : [],
  );
  const table = square?.is_new === false ? rich`*D*` : rich`*D*′`;
  return {
    kind: "drawing",
    id: "figure2",
    least: [265, 130],
    name: say("algorithm1-square.name"),
    title: square
      ? say("algorithm1-square.cell", { i: square.i, j: square.j })
      : say("algorithm1-square"),
    note: say("algorithm1-square.note", { table }),
    description: say("algorithm1-square.description", { known }),
    draw(width, height) {
      const size = height > 200 && width > 280 ? 15 : 13;
      const [wide, tall] = [Math.min(100, width * 0.3), Math.min(40, height * 0.2)];
      const gapX = Math.min(130, width - 2 * wide - 4);
      const gapY = Math.min(96, height - 2 * tall - 2.2 * size);
      const [left, top] = [Math.max(2, (width - 2 * wide - gapX) / 2 - 14), 4];
      const [right, bottom] = [left + wide + gapX, top + tall + gapY];
      const [middleX, middleY] = [left + wide + gapX / 2, top + tall + gapY / 2];

      /** @param {number} corner counted by rows @param {Rich} name */
      const box = (corner, name) => {
        const [down, across] = [corner >> 1, corner & 1];
        const [atX, atY] = [across ? right : left, down ? bottom : top];
        const text = named(name, corners[corner]);
        const fitted = Math.min(size, (wide - 6) / textWidth(text, 1));
        return [
          rect(atX, atY, wide, tall, { fill: "paper", stroke: "faint" }),
          ...(square && corner === 3 ? markShapes("current", atX, atY, wide, tall) : []),
          label(atX + wide / 2, atY + tall / 2, text, { size: fitted, anchor: "middle" }),
        ];
      };
      /** A difference that the cell reads, on the edge that it spans. @param {Point} from @param {Point} to @param {Point} at @param {Rich} text @param {Label["anchor"]} anchor @returns {Shape[]} */
      const difference = (from, to, at, text, anchor) => [
        path([from, to], { stroke: "read", weight: 1.5, dash: "dashed" }),
        label(...at, text, { size, anchor, fill: "read" }),
      ];
      /** @param {number} way @param {Point} from @param {Point} to @param {Point} at @param {Rich} name @param {Label["anchor"]} anchor @returns {Shape[]} */
      const edge = (way, from, to, at, name, anchor) => {
        const tone = best[way] ? "ink" : "faint";
        const text = square ? rich`${name} ${costs[way]}` : name;
        return [
          path([from, to], { arrow: true, stroke: tone, weight: best[way] ? 2.4 : 1 }),
          label(...at, text, { size: size - 1, anchor, bold: best[way], fill: tone }),
        ];
      };
      const [topY, leftX, rightX, bottomY] = [
        top + tall * 0.62,
        left + 12,
        right + 12,
        bottom + tall * 0.75,
      ];
      const diagonal = say(
        square?.is_match ? "algorithm1-square.keep" : "algorithm1-square.substitute",
      );
      const result = rich`${named(rich`*U* = *z* − *x*`, u)},  ${named(rich`*L* = *z* − *y*`, l)}`;
      const key = [
        say("algorithm1-square.x"),
        say("algorithm1-square.y"),
        say("algorithm1-square.z"),
      ];
      const keyTop = bottom + tall + 2.8 * size;
      return [
        ...(keyTop + 42 < height
          ? key.map((text, k) => label(0, keyTop + 17 * k, text, { size: 13, fill: "faint" }))
          : []),
        ...box(0, rich`*d*`),
        ...box(1, rich`*d* + *x*`),
        ...box(2, rich`*d* + *y*`),
        ...box(3, rich`*d* + *z*`),
        ...difference(
          [left + wide, topY],
          [right, topY],
          [middleX, topY - 0.7 * size],
          named(rich`*x*`, x),
          "middle",
        ),
        ...difference(
          [leftX, top + tall],
          [leftX, bottom],
          [leftX + 6, middleY - (gapY > 50 ? 14 : 0)],
          named(rich`*y*`, y),
          "start",
        ),
        ...edge(
          0,
          [left + wide + 3, top + tall + 1],
          [right - 3, bottom],
          [middleX - 8, middleY + 0.5 * size],
          diagonal,
          "end",
        ),
        ...edge(
          1,
          [rightX, top + tall + 3],
          [rightX, bottom - 3],
          [rightX + 8, middleY],
          say("algorithm1-square.delete"),
          "start",
        ),
        ...edge(
          2,
          [left + wide + 3, bottomY],
          [right - 3, bottomY],
          [middleX - 4, bottomY - 0.7 * size],
          say("algorithm1-square.insert"),
          "middle",
        ),
        label(left + wide + gapX / 2, bottom + tall + size, result, {
          anchor: "middle",
          size: Math.min(size, width / textWidth(result, 1)),
        }),
      ];
    },
  };
}
