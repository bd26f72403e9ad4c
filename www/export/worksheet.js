/** Worksheets to print: a page for each, and then a page for each one's key. */
import { Refusal } from "../engine/refusal.js";
import { givens } from "../labs/givens.js";
import { cellText } from "../scene/grid.js";
import { layoutOf, panelsOf } from "../scene/layout.js";
import { language, said, say } from "../words/index.js";
import { escapeMarkup } from "./svg.js";
import {
  keyMarkup,
  pairsMarkup,
  paragraphs,
  richMarkup,
  ruleMarkup,
  tableMarkup,
} from "./task-html.js";

/** @import { Picture } from "../engine/queries.js" */
/** @import { Scenario } from "../engine/wasm.js" */
/** @import { Lab } from "../labs/types.js" */
/** @import { Cell, Rich, Scene } from "../scene/types.js" */
/** @import { Task } from "../tasks/types.js" */

/** Seventeen such cells fit across A4 or Letter. A cell with two numbers has one on its upper edge and one on its left. */
const STYLE = `body{max-width:46em;margin:auto;padding:0 1em;background:#fff;color:#000;font:12pt serif}h1{font-size:1.4em}section+section{break-before:page}
td{width:2.5em;height:2.2em;box-sizing:border-box}table{break-inside:avoid;print-color-adjust:exact}td:has(.asked){outline:2px solid;outline-offset:-2px}
figure{display:inline-block;margin:0 2em 1em 0;vertical-align:top;break-inside:avoid}figure td div{min-height:1.15em}figure td div+div{text-align:left}
.rule{font-size:9.5pt;line-height:1.2}.rule :is(p,ol){margin:.5em 0}.worked{break-inside:avoid;display:flow-root}.worked table{float:left;margin-right:2em}.worked td{width:2em;height:1.8em}.worked th{white-space:nowrap}.worked ul{display:flow-root}`;

/** The tables of longer strings cannot be filled in by hand on one page. */
const LONGEST = 16;

/** The tables that a worksheet of one step would hold. @param {Scene} scene @param {Picture} picture @param {string[]} [panels] */
export function worksheetTables(scene, picture, panels) {
  const layout = layoutOf(scene, panels);
  const grids = (layout ? panelsOf(layout) : []).filter((panel) => panel.kind === "grid");
  if (grids.length === 0) throw new Refusal("panels", say("error-empty-worksheet.tables"));
  const isShown = (/** @type {string} */ name) => grids.some(({ tables }) => tables.includes(name));
  if (
    picture.tables.some(
      ({ name, rows, columns }) => isShown(name) && Math.max(rows, columns) > LONGEST + 1,
    )
  ) {
    throw new Refusal("a", say("error-too-large-to-share.worksheet", { most: LONGEST }), "limit");
  }
  if (grids.every(({ tables }) => picture.windows[tables[0]].values.every(Number.isNaN)))
    throw new Refusal("step", say("error-empty-worksheet.numbers"));
  return grids.map((grid) => ({
    ...picture.windows[grid.tables[0]],
    table: grid.tables[0],
    title: grid.title ?? grid.id,
    note: grid.note,
    turn: grid.turn,
    texts: (/** @type {number} */ at) =>
      grid.tables.map((name) => cellText(grid, picture.windows[name].values[at])),
  }));
}

/** @param {Rich} title @param {{ name: Rich, sheet: string, key: string }[]} pages */
function print(title, pages) {
  const section = (/** @type {Rich} */ heading, /** @type {string} */ body) =>
    `<section><h1>${richMarkup(heading)}</h1>${body}</section>\n`;
  const sheets = pages.map(({ name, sheet }) =>
    section(name, paragraphs(say("worksheet.name")) + sheet),
  );
  const keys = pages.map(({ name, key }) => section(say("worksheet.key", { title: name }), key));
  return `<!doctype html>
<html lang="${language()}"><meta charset="utf-8"><title>${escapeMarkup(said("worksheet.title", { title }))}</title>
<style>${STYLE}</style>
${[...sheets, ...keys].join("")}</html>
`;
}

/** A homework, in each of its versions. @param {Rich} title @param {{ seed?: number, task: Task }[]} versions */
export function toTaskSheets(title, versions) {
  const pages = versions.map(({ seed, task }) => ({
    name: seed === undefined ? title : say("homework-sheet.version", { title, seed }),
    sheet:
      paragraphs(task.givens, task.fill?.prompt, task.pick.prompt) +
      tableMarkup(task, (_, note) => note) +
      pairsMarkup(task) +
      ruleMarkup(task),
    key: paragraphs(task.givens) + keyMarkup(task),
  }));
  return print(title, pages);
}

/** Which moment of the run the tables are of. The step's caption is left out, as it may give an answer away. @param {Scene} scene @param {Picture} picture */
function momentOf(scene, { step, length, frame }) {
  if (step === length - 1) return [say("worksheet.finished")];
  const code = [scene.layout, ...(scene.layouts ?? [])]
    .flatMap((layout) => panelsOf(layout))
    .find((panel) => panel.kind === "code");
  const line = code?.lines[code.current - 1];
  const cell = frame.marks.find(({ kind }) => kind === "current");
  return [
    say("worksheet.moment", { step, last: length - 1 }),
    ...(code && line ? [say("worksheet.line", { number: code.current, text: line.text })] : []),
    ...(cell ? [say("worksheet.place", { i: cell.i, j: cell.j })] : []),
  ];
}

/**
 * One step's tables, with the chosen cells blank.
 * @param {{ title: Rich, lab: Lab, scenario: Scenario, scene: Scene, picture: Picture, panels?: string[], blanks: Cell[] }} sheet
 */
export function toWorksheet({ title, lab, scenario, scene, picture, panels, blanks }) {
  const parts = [
    ...(scenario.a || scenario.b ? givens(scenario, lab) : []),
    lab.rules?.(picture, scenario),
    scene.task,
  ].filter((part) => part !== undefined);
  const [sheet, key] = [false, true].map((isKey) => {
    const figures = worksheetTables(scene, picture, panels).map((own) => {
      const cells = tableMarkup(own, (at) => {
        const isAsked = blanks.some(
          ({ table, i, j }) => table === own.table && i * own.columnLabels.length + j === at,
        );
        const lines = own
          .texts(at)
          .map(
            (text) =>
              `<div${isAsked ? ' class="asked"' : ""}>${isAsked && !isKey ? "" : richMarkup(text)}</div>`,
          );
        return lines.join("");
      });
      return `<figure><figcaption><b>${richMarkup(own.title)}</b> ${richMarkup(own.note ?? "")}</figcaption>${cells}</figure>`;
    });
    return (
      paragraphs(
        say("sentences", { parts }),
        say("sentences", { parts: momentOf(scene, picture) }),
      ) +
      paragraphs(say(isKey ? "worksheet.answers" : "worksheet.fill")) +
      figures.join("")
    );
  });
  return print(title, [{ name: title, sheet, key }]);
}
