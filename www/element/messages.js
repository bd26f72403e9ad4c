/** Lets the page around an iframe drive the figure by `postMessage`. docs/embedding.md lists the commands. */

import { Refusal } from "../engine/refusal.js";
import { MOVES } from "../player/controls.js";
import { oneOf } from "../scenario/view.js";
import { say } from "../words/index.js";

/** @import { EditScope } from "./edit-scope.js" */
/** @import { Player } from "../player/player.js" */

/**
 * Each command, with the one argument that it takes, if any.
 * @type {Record<string, [argument: string | undefined, run: (element: EditScope, value: any) => void]>}
 */
const COMMANDS = {
  state: [undefined, () => {}],
  next: [undefined, (element) => element.next()],
  previous: [undefined, (element) => element.previous()],
  play: [undefined, (element) => element.play()],
  pause: [undefined, (element) => element.pause()],
  seek: [
    "step",
    (element, step) => {
      if (!Number.isInteger(step) || step < 0)
        throw new Refusal(
          "step",
          say("error-bad-command.step", { found: String(JSON.stringify(step)) }),
        );
      element.step = step;
    },
  ],
  load: [
    "scenario",
    (element, scenario) => {
      element.scenario = scenario;
    },
  ],
};

/** @param {EditScope} element @param {Player} player */
export function listenToParent(element, player) {
  // Replies hold step numbers and error messages, never what a student has typed, so any parent may hear them.
  const send = (/** @type {unknown} */ message) => parent.postMessage(message, "*");
  const report = (/** @type {string} */ type) =>
    send({ editscope: type, step: element.step, length: element.length });

  /** @param {Record<string, unknown>} message */
  const obey = async ({ editscope: name, ...rest }) => {
    await element.ready;
    const [argument, run] = COMMANDS[oneOf("editscope", String(name), Object.keys(COMMANDS))];
    const stray = Object.keys(rest).find((field) => field !== argument);
    if (stray) throw new Refusal(stray, say("error-bad-command.field", { name: String(name) }));
    if (argument && (rest[argument] ?? undefined) === undefined)
      throw new Refusal(argument, say("error-missing"));
    run(element, argument && rest[argument]);
    await element.ready;
    if (name === "load" && player.error) throw player.error;
    report("state");
  };

  /** Whether the frame's slide has gone. */
  let isAway = false;
  const leave = () => {
    element.pause();
    if (document.hasFocus()) parent.focus();
  };
  /** @param {number} way */
  const turnSlide = (way) => send(JSON.stringify({ method: way > 0 ? "next" : "prev" }));
  new IntersectionObserver(([{ isIntersecting }]) => {
    if (!isIntersecting && document.hasFocus()) parent.focus();
  }).observe(document.documentElement);
  // A browser may refuse to move the focus out of a frame. The keys are then passed on.
  const passOn = (/** @type {KeyboardEvent} */ event) => {
    if (!isAway) return;
    event.stopImmediatePropagation();
    event.preventDefault();
    parent.focus();
    const way = event.key === " " ? 1 : MOVES[event.key];
    if (way) turnSlide(way);
  };
  addEventListener("keydown", passOn, { capture: true });

  let queue = Promise.resolve();
  addEventListener("message", ({ source, data }) => {
    if (source !== parent) return;
    // reveal.js tells the frames on a slide when it is entered and left.
    if (data === "slide:stop" || data === "slide:start") isAway = data === "slide:stop";
    if (data === "slide:stop") leave();
    if (data === "slide:start" && player.view.autoplay) element.play();
    if (data?.editscope === undefined) return;
    queue = queue
      .then(() => obey(data))
      .catch((error) => send({ editscope: "error", message: error.message }));
  });
  element.addEventListener("editscope-step", () => report("step"));
  element.addEventListener("editscope-change", () => report("ready"));
  // Once clicked, the frame has the keys. At the range's ends it asks the deck to turn the slide.
  player.listeners.push((change) => {
    if (change !== "past-end" && change !== "past-start") return;
    report(change);
    turnSlide(change === "past-end" ? 1 : -1);
  });
}
