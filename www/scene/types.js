/**
 * A scene: what a lab makes of one step, and all that a renderer draws. The screen (render/) and
 * the exporters (export/) take the same one.
 *
 * Lengths are in units of 1/16 em, so they are CSS pixels at the usual type size.
 */

/** @import { Shade } from "./palette.js" */

/** @typedef {import("../words/types.js").Run} Run */
/** @typedef {import("../words/types.js").Rich} Rich */
/** @typedef {{ table: string, i: number, j: number }} Cell */
/** @typedef {[number, number]} Point */

/**
 * @typedef {object} Look
 * @property {Shade} [fill]
 * @property {Shade} [stroke]
 * @property {number} [weight] the stroke's width; by default 1
 * @property {"dashed" | "dotted"} [dash]
 * @property {number} [opacity]
 * @property {string} [key] shapes of one panel with the same key in two steps are one thing, which moves or changes
 * @property {Cell} [cell] pointing at the shape points at this cell, and the reverse
 * @property {number} [leastCell] in an overlay, it is left out where cells are narrower than this
 * @property {Cell | string} [from] a shape whose key is new travels here from this cell, or from the shape with this key
 * @property {Point} [drift] it comes in from this far off, and leaves the opposite way
 * @property {number} [beat] from 1: it moves before what has a later beat, or none
 * @property {number} [lag] from 0 to 1: how late it moves within its beat, as in a wave
 */

/** @typedef {Look & { kind: "rect", x: number, y: number, width: number, height: number, radius?: number }} Rect */
/** @typedef {Look & { kind: "circle", x: number, y: number, radius: number }} Circle */
/**
 * A polyline. With two points and a `bend`, an arc that bulges that far to the left of its way.
 * A new one draws itself if it is an `arrow` or `isDrawn`.
 * @typedef {Look & { kind: "path", points: Point[], closed?: boolean, arrow?: boolean, isDrawn?: boolean, bend?: number }} Path
 */
/**
 * Text centred vertically on `y`, in the tone `fill` (by default ink) and of `size` (by default 14).
 * In an overlay, `scale` gives its size as a share of the table's.
 * @typedef {Look & { kind: "text", x: number, y: number, text: Rich, size?: number, anchor?: "start" | "middle" | "end", bold?: boolean, scale?: number }} Label
 */
/** @typedef {Rect | Circle | Path | Label} Shape */

/**
 * @typedef {object} Placed
 * @property {number} [grow] its share of the room along its row or column; by default 1
 * @property {number} [size] a fixed length along its row or column, instead of a share
 * @property {boolean} [leads] it comes first on a phone, where the panels stand one under another
 */

/**
 * @typedef {object} Titled
 * @property {string} id its name in the `panels` setting
 * @property {Rich} [title]
 * @property {Rich} [name] on the button that adds it; by default its title
 * @property {Rich} [note] fainter, after the title
 */

/**
 * One of the trace's tables; or two, as tiles with a number on the upper edge and one on the left edge.
 * @typedef {object} GridFields
 * @property {"grid"} kind
 * @property {string[]} tables
 * @property {"diverging" | "sequential"} [scale] colours cells by value. A heat map needs one to show values.
 * @property {boolean} [plain] leaves the scale out while the table is small enough to read
 * @property {string} [link] grids with the same link share the pointer and the zoom; by default all do
 * @property {string} [calledBy] the name that a notation gives its table
 * @property {Turn} [turn] how a notation lays it out. Its cells and overlay keep their (i, j).
 * @property {(value: number) => Rich} [format]
 * @property {number[]} [roomFor] values that its cells are made wide enough for, so that tables come out at one size
 * @property {Shape[]} [overlay] drawn over the cells. Here x is a column and y a row; cell (i, j) is centred on (j, i).
 * @property {Shape[]} [underlay] the same, but under the rules, marks and numbers. A distant heat map leaves it out.
 * @property {boolean} [isQuiet] numbers are faint, unless they have changed or the step is about them
 * @property {MarkName[]} [onlyMarks] the marks that are drawn, where cells are large enough for their shapes; by default all
 * @typedef {Placed & Titled & GridFields} Grid
 */

/**
 * @typedef {object} Turn
 * @property {boolean} isTransposed j runs down the side, and i along the top
 * @property {boolean} isFlipped the first row is at the bottom
 * @property {number} rows how many there are on screen
 * @property {string} empty the heading of the row and the column of `emptyCell`
 * @property {{ i: number, j: number }} emptyCell
 */

/** @typedef {{ indent: number, text: Rich, note?: string }} CodeLine */
/** @typedef {Placed & Titled & { kind: "code", lines: CodeLine[], current: number }} Code */

/**
 * @typedef {object} DrawingFields
 * @property {"drawing"} kind
 * @property {(width: number, height: number) => Shape[]} draw fills a box of that size
 * @property {Point} [least] the width and height that it needs
 * @property {number} [fullWidth] on a phone it is drawn this wide, and scrolls
 * @property {boolean} [isCloseUp] it explains the current cell, so practice hides it while asking about another
 * @property {Rich} description what it shows, for those who cannot see it
 * @typedef {Placed & Titled & DrawingFields} Drawing
 */

/** Text that `isLead` is the point of its view, and is set larger. @typedef {Placed & Titled & { kind: "text", paragraphs: Rich[], isLead?: boolean }} Prose */
/** @typedef {Grid | Code | Drawing | Prose} Panel */
/** A row that is `together` stays a row on a phone, so that its tables can be compared. @typedef {Placed & { kind: "row" | "column", children: Layout[], together?: boolean, isExact?: boolean }} Group */
/** @typedef {Panel | Group} Layout */

/** @typedef {import("../engine/wasm.js").Mark | import("../engine/wasm.js").Focus} MarkName */

/**
 * An entry of the legend.
 * @typedef {object} Key
 * @property {Rich} text
 * @property {(width: number, height: number) => Shape[]} draw a sample
 * @property {string[]} [panels] it is left out unless one of these is on show
 * @property {string} [unless] it is left out while this panel, which says the same, is on show
 */

/**
 * @typedef {object} Scene
 * @property {Rich} headline what the figure is of. Its panel name is `headline`.
 * @property {Rich} [task] what the tables are of, for a worksheet. Unlike the headline, it gives no answer away.
 * @property {Layout} layout the panels that are shown when none are chosen
 * @property {Layout[]} [layouts] other arrangements. The smallest that holds all the chosen panels is used.
 * @property {boolean} [isFixed] it is an act of a story, whose panels cannot be chosen
 * @property {Rich} [caption] stands in place of the step's own
 * @property {import("./direction.js").Inflow} [inflow] what travels into the cell that the step writes
 * @property {import("./motion.js").Direction} [direct] the motion that leads here, in place of the usual one
 * @property {Key[]} [keys] the legend's entries for fills and lines that are not marks
 * @property {Partial<Record<MarkName, Rich>>} legend the marks in use, in this lab's words
 * @property {(Rich | number)[][]} [data] what CSV holds, where the scene's figures are not in grids
 */

export {};
