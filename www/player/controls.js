/** The player's buttons, scrubber and keys. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { count, plain, said, say } from "../words/index.js";
import { SPEEDS } from "./playback.js";
import { menu, select } from "./tools.js";

/** @import { Grain } from "../engine/wasm.js" */
/** @import { Player } from "./player.js" */

const ICONS = {
  first: "M4 3v10M13 3.5v9L6.5 8z",
  previous: "M10.5 3 5.5 8l5 5",
  play: "M4.5 2.5v11L13.5 8z",
  pause: "M5 3v10h1V3zM10 3v10h1V3z",
  next: "m5.5 3 5 5-5 5",
  last: "M12 3v10M3 3.5v9L9.5 8z",
  present: "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4",
};

/** @param {keyof typeof ICONS} icon @param {string} name @param {string} key @param {() => void} run @param {boolean} [isIdle] */
function button(icon, name, key, run, isIdle) {
  // Not `disabled`: a button that went dead under the focus would strand the keyboard.
  return html`<button class="icon ${icon}" aria-label=${name} title=${said("player.with-key", { name, key })} aria-disabled=${isIdle ? "true" : nothing} @click=${run}>
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[icon]} /></svg></button>`;
}

/** Moves by hand, which also stops any playing. @param {Player} player @param {number} moves */
export function nudge(player, moves) {
  player.playback.pause();
  player.move(moves);
}

/** @param {Player} player @param {number} step */
export function jump(player, step) {
  player.playback.pause();
  player.goto(step);
}

/** Before the run there is nothing to scrub, only an act to go on to. @param {Player} player @param {() => void} present @param {boolean} isCalm */
function actControls(player, present, isCalm) {
  const { act, acts } = player.story;
  return html`<div class="controls" role="group" aria-label=${said("player.name")}>
    ${button("previous", said("player.previous"), "←", () => nudge(player, -1), act === 1)}
    <button class="primary next-act" @click=${() => nudge(player, 1)}>${said("player.next-act", { name: acts[act] })}</button>
    ${isCalm ? player.story.view() : html`<span class="position">${said("player.position-in-story", { act, acts: acts.length })}</span>`}
    ${button("present", said("player.present"), "F", present)}
  </div>`;
}

/** A slide has a clicker, so its only controls are two arrows beside the caption. @param {Player} player */
export function arrowsView(player) {
  return html`<div class="controls arrows" role="group" aria-label=${said("player.name")}>
    ${button("previous", said("player.previous"), "←", () => nudge(player, -1), !player.canMove(-1))}
    ${button("next", said("player.next"), "→", () => nudge(player, 1), !player.canMove(1))}
  </div>`;
}

/** @param {Player} player @param {() => void} present @param {unknown} offers the ways into other modes @param {boolean} isCalm */
export function controlsView(player, present, offers, isCalm) {
  const { step, playback, chapters, story } = player;
  if (story.isStill) return actControls(player, present, isCalm);
  const [first, last] = player.range;
  const share = (/** @type {number} */ at) => (at - first) / (last - first || 1);
  // Marks closer than a thumb's width would only be clutter.
  const marks = chapters
    .filter(({ step }) => step > first && step < last)
    .filter(
      ({ step }, k, all) =>
        k === 0 || Math.floor(40 * share(step)) > Math.floor(40 * share(all[k - 1].step)),
    );
  const chapter =
    chapters.length <= 20 ? chapters.findLast((chapter) => chapter.step <= step) : undefined;
  const grains = Object.entries(
    player.lab?.grains ?? {
      line: say("grain.line"),
      cell: say("grain.cell"),
      column: say("grain.column"),
    },
  );
  const speeds = [...new Set([...SPEEDS, playback.speed])].sort((x, y) => x - y);
  const toFirst = button(
    "first",
    said("player.first"),
    said("key.home"),
    () => jump(player, first),
    step <= first,
  );
  const toLast = button(
    "last",
    said("player.last"),
    said("key.end"),
    () => jump(player, last),
    step >= last,
  );
  const pace = html`${player.view.stops ? nothing : select(say("player.move-by"), player.grain, grains, (by) => player.setView({ ...player.view, by: /** @type {Grain} */ (by) }))}
    ${select(
      say("player.speed"),
      String(playback.speed),
      speeds.map((speed) => [String(speed), say("player.per-second", { speed })]),
      (speed) => player.setView({ ...player.view, speed: Number(speed) }),
    )}`;
  return html`<div class="controls" role="group" aria-label=${said("player.name")}>
    <div class="transport">
      ${isCalm ? nothing : toFirst}
      ${button("previous", said("player.previous"), "←", () => nudge(player, -1), !player.canMove(-1))}
      ${button(playback.isPlaying ? "pause" : "play", said(playback.isPlaying ? "player.pause" : "player.play"), said("key.space"), () => playback.toggle())}
      ${button("next", said("player.next"), "→", () => nudge(player, 1), !player.canMove(1))}
      ${isCalm ? nothing : toLast}
    </div>
    <div class="scrubber">
      ${marks.map((mark) => html`<span class="mark" title=${plain(player.retell(mark.label))} .style=${`--at:${share(mark.step)}`}></span>`)}
      <input type="range" aria-label=${said("player.step")} min=${first} max=${last} .value=${live(String(step))} .style=${`--done:${share(step)}`}
        aria-valuetext=${chapter ? said("player.position-in-chapter", { step, last, chapter: player.retell(chapter.label) }) : said("player.position", { step, last })}
        @input=${(/** @type {Event} */ event) => jump(player, /** @type {HTMLInputElement} */ (event.target).valueAsNumber)} />
    </div>
    <span class="position" .style=${`min-width:${count(last).length * 1.05 + 3.4}em`}>${said("player.position", { step, last })}</span>
    ${isCalm ? html`${story.view()}${menu(say("desk.pace"), html`${pace}<div class="transport">${toFirst}${toLast}</div>`)}` : pace}
    ${offers}
    ${button("present", said("player.present"), "F", present)}
  </div>`;
}

/** @type {Record<string, number>} */
export const MOVES = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

/**
 * Obeys a key. A move past either end is not taken, so that a slide show around it can turn.
 * @param {Player} player @param {KeyboardEvent} event
 * @returns {boolean | "past-end" | "past-start"} whether the key was taken
 */
export function obeyKey(player, { key }) {
  if (player.mode.holdsSteps) return false;
  const [first, last] = player.range;
  if (Object.hasOwn(MOVES, key)) {
    if (!player.canMove(MOVES[key])) return MOVES[key] > 0 ? "past-end" : "past-start";
    nudge(player, MOVES[key]);
  } else if (key === "Home" || key === "End") {
    player.story.skip();
    jump(player, key === "Home" ? first : last);
  } else if (key === " " && player.story.isStill) nudge(player, 1);
  else if (key === " ") player.playback.toggle();
  else return false;
  return true;
}
