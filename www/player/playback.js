/** Playing: making moves as time passes. */
import { after } from "../engine/session.js";
import { prefersStillness } from "../render/motion.js";

/** @import { Player } from "./player.js" */

/** Moves a second. */
export const SPEEDS = [0.5, 1, 2, 5, 20, 100, 500, 2000, 20_000, 200_000];
/** About how many lines make one move of each size. It only guides the default speed. */
const LINES_A_MOVE = { line: 1, cell: 10, column: 40 };
const SWEEP_SECONDS = 1.2;
const HURRIED = 20;

export class Playback {
  #player;
  /** Identifies the present spell of playing. @type {object | undefined} */
  #spell;
  /** Gives its moves a second. */
  #pace = () => 0;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
  }

  get isPlaying() {
    return Boolean(this.#spell);
  }

  /** Whether steps come so fast that anything gliding to its place would only trail behind. */
  get isHurried() {
    return this.pace >= HURRIED;
  }

  /** The moves that are being made a second. */
  get pace() {
    return this.isPlaying ? this.#pace() : 0;
  }

  /** The speed that was set; or one to follow in a short run, and one that ends a long run soon. */
  get speed() {
    const { view, length, grain } = this.#player;
    const wanted = length <= 3000 ? 1 : length / LINES_A_MOVE[grain] / 40;
    return view.speed ?? SPEEDS.find((speed) => speed >= wanted) ?? SPEEDS[SPEEDS.length - 1];
  }

  toggle() {
    if (this.isPlaying) this.pause();
    else this.play();
  }

  /** Plays on, or from the start if at the end. */
  play() {
    const player = this.#player;
    if (this.isPlaying || !player.picture || player.mode.holdsSteps) return;
    player.story.skip();
    const isAtEnd = player.step >= player.range[1];
    if (isAtEnd) player.goto(0);
    this.#start(
      () => this.speed,
      isAtEnd ? 0 : 1,
      (moves) => player.move(moves, { stops: [...player.stops] }),
    );
  }

  /** Runs through to the end quickly, to show at a glance what an edit disturbs. */
  sweep() {
    const player = this.#player;
    if (player.mode.holdsSteps) return;
    player.story.skip();
    if (prefersStillness()) player.goto(Infinity);
    else
      this.#start(
        () => player.length / SWEEP_SECONDS,
        1,
        (moves) => player.goto(player.step + moves),
      );
  }

  pause() {
    if (!this.#spell) return;
    this.#spell = undefined;
    this.#player.notify("view");
  }

  /** @param {() => number} speed @param {number} owed the moves to make at once @param {(moves: number) => unknown} move */
  #start(speed, owed, move) {
    const player = this.#player;
    const spell = {};
    let last = performance.now();
    let from = player.step;
    const tick = () => {
      if (this.#spell !== spell) return;
      // A line to stop at is judged by its picture, which may still be on its way.
      const isShown = player.picture?.step === player.step;
      if (player.stops.size > 0 && !isShown) return void requestAnimationFrame(tick);
      const hasStopped = player.step !== from && player.stops.has(player.picture?.frame.line ?? 0);
      if (hasStopped || player.step >= player.range[1]) return this.pause();
      const now = performance.now();
      // A tab that was hidden does not catch up on the time that it missed.
      owed += (Math.min(now - last, 250) / 1000) * speed();
      const moves = Math.floor(owed);
      [last, owed, from] = [now, owed - moves, player.step];
      after(moves > 0 && move(moves), () => requestAnimationFrame(tick));
    };
    this.#spell = spell;
    this.#pace = speed;
    requestAnimationFrame(tick);
    player.notify("view");
  }
}
