/**
 * Motion from one picture to the next, as a function of time. The screen and the GIF both paint it.
 *
 * A motion passes through beats, each a list of pieces. Between two beats, a piece with the same key
 * moves or changes in place, a new one comes from its cause, and one that has gone fades.
 */
import { plain } from "../words/index.js";
import { placed } from "./shapes.js";

/** @import { Flat, Piece } from "./flat.js" */
/** @import { Point, Shape } from "./types.js" */

/** @typedef {{ pieces: Piece[], seconds: number }} Beat */
/** The beats that lead to a picture. The last holds that picture's own pieces. @typedef {(before: Flat, after: Flat) => Beat[]} Direction */
/** `at` takes the share of the time that has passed. @typedef {{ seconds: number, at: (share: number) => Shape[] }} Motion */

/** At more moves a second than this, there is no time for motion. */
export const FASTEST = 4;

const clamp = (/** @type {number} */ t) => Math.max(0, Math.min(1, t));
const eased = (/** @type {number} */ t) => t * t * (3 - 2 * t);
/** @param {number} from @param {number} to @param {number} t */
const mix = (from, to, t) => from + (to - from) * t;
/** @param {Shape} shape @param {number} share @returns {Shape} */
const faded = (shape, share) => ({ ...shape, opacity: (shape.opacity ?? 1) * clamp(share) });

/** @param {Shape} shape @returns {Point} */
export function centreOf(shape) {
  if (shape.kind === "rect") return [shape.x + shape.width / 2, shape.y + shape.height / 2];
  if (shape.kind !== "path") return [shape.x, shape.y];
  const [first, last] = [shape.points[0], shape.points[shape.points.length - 1]];
  return [(first[0] + last[0]) / 2, (first[1] + last[1]) / 2];
}

/** The shorter line, with a point repeated where it parts from the longer, so that new corners grow from there. @param {Point[]} points @param {Point[]} other */
function padded(points, other) {
  if (points.length >= other.length) return points;
  const parting = points.findIndex((point, k) => String(point) !== String(other[k]));
  const at = parting < 0 ? points.length - 1 : parting;
  return points.toSpliced(at, 0, ...Array(other.length - points.length).fill(points[at]));
}

/** `look` with its place and size part of the way from one shape's to another's. @param {Shape} look @param {Shape} from @param {Shape} to @param {number} t @returns {Shape} */
function between(look, from, to, t) {
  if (from.kind === "path" && to.kind === "path") {
    const [start, end] = [padded(from.points, to.points), padded(to.points, from.points)];
    const points = start.map(([x, y], k) => [mix(x, end[k][0], t), mix(y, end[k][1], t)]);
    return Object.assign({ ...look }, { points });
  }
  const lengths = ["x", "y", "width", "height", "radius", "size"].flatMap((name) => {
    const [start, end] = [Reflect.get(from, name), Reflect.get(to, name)];
    return start === undefined || end === undefined ? [] : [[name, mix(start, end, t)]];
  });
  return { ...look, ...Object.fromEntries(lengths) };
}

/** The first part of a line. @param {Point[]} points @param {number} t */
function drawnSoFar(points, t) {
  const lengths = points
    .slice(1)
    .map(([x, y], k) => Math.hypot(x - points[k][0], y - points[k][1]));
  let [left, k] = [t * lengths.reduce((sum, length) => sum + length, 0), 0];
  while (k < lengths.length - 1 && left > lengths[k]) left -= lengths[k++];
  const along = (/** @type {number} */ axis) =>
    mix(points[k][axis], points[k + 1][axis], left / (lengths[k] || 1));
  return [...points.slice(0, k + 1), /** @type {Point} */ ([along(0), along(1)])];
}

/** @typedef {(t: number) => Shape[]} Track */

/** @param {Shape} from @param {Shape} to @returns {Track} */
function changing(from, to) {
  if (from.kind === "text" && to.kind === "text" && plain(from.text) !== plain(to.text)) {
    // The old text rolls up and away, and the new one in from below.
    const roll = 0.9 * (to.size ?? 14);
    return (t) => [
      faded(placed(between(from, from, to, t), [0, -roll * t]), 1 - 1.6 * t),
      faded(placed(between(to, from, to, t), [0, roll * (1 - t)]), 1.6 * t - 0.6),
    ];
  }
  const look = (/** @type {Shape} */ { fill, stroke, weight, dash, opacity }) =>
    String([fill, stroke, weight, dash, opacity]);
  if (look(from) === look(to)) return (t) => [between(to, from, to, t)];
  return (t) => [faded(between(from, from, to, t), 2 - 2 * t), faded(between(to, from, to, t), t)];
}

/** @param {Piece} piece @param {Point | undefined} cause @returns {Track} */
function entering(piece, cause) {
  const [x, y] = centreOf(piece);
  const [dx, dy] = cause ? [cause[0] - x, cause[1] - y] : (piece.drift ?? [0, 0]);
  if (dx || dy)
    return (t) => [faded(placed(piece, [dx * (1 - t), dy * (1 - t)]), (cause ? 8 : 2) * t)];
  if (
    piece.kind === "path" &&
    (piece.arrow || piece.isDrawn) &&
    !piece.bend &&
    piece.points.length > 1
  )
    return (t) => (t > 0 ? [{ ...piece, points: drawnSoFar(piece.points, t) }] : []);
  return (t) => [faded(piece, 1.5 * t - 0.5)];
}

/** @param {Piece} piece @returns {Track} */
function leaving(piece) {
  const { drift } = piece;
  if (!drift) return (t) => [faded(piece, 1 - 2 * t)];
  return (t) => [faded(placed(piece, [-drift[0] * t, -drift[1] * t]), 3 - 3 * t)];
}

/** @param {Piece[]} before @param {Piece[]} after @param {Flat} flat @returns {Track} */
function tween(before, after, flat) {
  const old = new Map(before.map((piece) => [piece.key, piece]));
  const places = new Map(after.map(({ key }, k) => [key, k]));
  /** @param {Piece} piece @returns {Track} */
  const arriving = (piece) => {
    const { from } = piece;
    const twin = old.get(piece.key) ?? (typeof from === "string" ? old.get(from) : undefined);
    if (twin === piece) return () => [piece];
    if (twin?.kind === piece.kind) return changing(twin, piece);
    return entering(piece, typeof from === "object" ? flat.centre(from) : twin && centreOf(twin));
  };
  const tracks = after.map((piece, depth) => ({ depth, piece, track: arriving(piece) }));
  // What leaves stays at its depth among what does not.
  let depth = -1;
  for (const piece of before) {
    depth = places.get(piece.key) ?? depth;
    if (!places.has(piece.key)) tracks.push({ depth: depth + 0.5, piece, track: leaving(piece) });
  }
  tracks.sort((p, q) => p.depth - q.depth);
  return (t) =>
    tracks
      .flatMap(({ piece: { lag }, track }) =>
        track(eased(lag === undefined ? t : clamp((t - 0.6 * lag) / 0.4))),
      )
      .filter(({ opacity }) => opacity !== 0);
}

/** @param {Flat} before @param {Flat} after @param {Direction} direct @returns {Motion} */
export function motionOf(before, after, direct) {
  const beats = direct(before, after);
  const seconds = beats.reduce((sum, beat) => sum + beat.seconds, 0);
  /** @type {Track[]} */
  const tracks = [];
  return {
    seconds,
    at(share) {
      let [left, k] = [share * seconds, 0];
      while (k < beats.length - 1 && left > beats[k].seconds) left -= beats[k++].seconds;
      tracks[k] ??= tween((beats[k - 1] ?? before).pieces, beats[k].pieces, after);
      return tracks[k](clamp(left / beats[k].seconds));
    },
  };
}
