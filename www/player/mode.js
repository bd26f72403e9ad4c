/** A mode is what the reader is doing with a run. The player and the figure know only this interface. */

/** @import { Picture } from "../engine/queries.js" */
/** @import { Cell, Layout, Rich } from "../scene/types.js" */
/** @import { Player } from "./player.js" */

/**
 * Exploring a lab is the mode `{}`. Others give what differs.
 * @typedef {object} Mode
 * @property {Rich[]} [acts] the names of the parts that `act` counts, of which the last is the run
 * @property {boolean} [holdsSteps] it moves the run itself, so keys, playing and an author's stops do not
 * @property {boolean} [isAsking] an explanation could give an answer away
 * @property {Error} [error]
 * @property {(picture: Picture) => Picture} [veil]
 * @property {(layout: Layout) => Layout} [veilPanels]
 * @property {(cell: Cell) => void} [choose] takes a click on a cell
 * @property {(isFree: boolean) => unknown} [page] takes the place of the whole figure, and its keys. `isFree`: the reader may leave
 * @property {() => unknown} [band] takes the place of the caption and the controls
 * @property {(root: ShadowRoot) => void} [drawn]
 * @property {() => void} [close]
 */

/**
 * A kind of mode. The first whose `settings` are defined is started, and again whenever they or the run change.
 * @typedef {object} ModeKind
 * @property {(player: Player) => unknown} settings
 * @property {(player: Player, isByHand: boolean) => Mode} start by hand, the focus may follow
 * @property {(player: Player) => unknown} [offer] draws the way in
 */

export {};
