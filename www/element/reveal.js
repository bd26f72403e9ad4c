/**
 * Lets a reveal.js deck step the figure.
 *
 * Each move of the range becomes an empty fragment on the slide. The deck then does the rest: the
 * clicker goes through them both ways before it turns the slide, and the speaker view follows.
 * Only the deck's DOM is used, so it does not matter how the deck was loaded.
 */
import { after } from "../engine/session.js";

/** @import { Player } from "../player/player.js" */

/** Past this many, a move takes several steps: nobody clicks so often, and the deck would crawl. */
const MOST_FRAGMENTS = 2000;
/** The fragment in the address, read before the deck drops it for not being there yet. */
const OPENED_AT = /^#\/(?:\d+\/\d+|[^/\d][^/]*)\/(\d+)$/.exec(location.hash)?.[1];

/**
 * @param {HTMLElement} element @param {Player} player
 * @returns {(() => void) | undefined} undoes it; nothing if the element is not in a deck
 */
export function joinDeck(element, player) {
  const slide = element.closest(".reveal .slides section");
  if (!slide) return undefined;
  // In print each fragment would become a page, so the figure stays at its own step.
  if (/print-pdf|view=print/i.test(location.search)) return () => {};

  const holder = document.createElement("span");
  holder.style.cssText = "position:absolute";
  holder.setAttribute("aria-hidden", "true");
  element.after(holder);
  /** The step at which the slide starts, and then the step of each fragment. @type {number[]} */
  let steps = [];
  let shown = 0;
  let wasPresent = false;
  let opened = OPENED_AT === undefined ? undefined : Number(OPENED_AT);
  const visible = () => holder.querySelectorAll(".visible").length;

  const followDeck = () => {
    const isPresent =
      slide.classList.contains("present") && !slide.parentElement?.matches("section:not(.present)");
    if (visible() !== shown && steps.length > 0) {
      shown = visible();
      player.playback.pause();
      player.goto(steps[shown]);
    }
    if (!isPresent) player.playback.pause();
    else if (!wasPresent && player.view.autoplay) player.playback.play();
    wasPresent = isPresent;
  };

  /** After a move made in the figure itself, the clicker carries on from there. */
  const followFigure = () => {
    const before = visible();
    shown = Math.max(
      0,
      steps.findLastIndex((step) => step <= player.step),
    );
    if (shown === before) return;
    [...holder.children].forEach((fragment, k) => {
      fragment.classList.toggle("visible", k < shown);
      fragment.classList.toggle("current-fragment", k === shown - 1);
    });
    // The speaker view is sent the deck's state whenever it hears this.
    const detail = { fragment: holder.children[Math.max(0, shown - 1)] };
    slide
      .closest(".reveal")
      ?.dispatchEvent(
        Object.assign(
          new Event(shown > before ? "fragmentshown" : "fragmenthidden", { bubbles: true }),
          detail,
        ),
      );
  };

  const build = () => {
    const [from, to] = [player.view.from ?? player.step, player.range[1]];
    after(player.ask("stops", from, to, player.grain, 200_000), (all = []) => {
      const stride = Math.ceil(all.length / MOST_FRAGMENTS);
      steps = all.filter((_, k) => k % stride === 0 || k === all.length - 1);
      holder.replaceChildren(
        ...steps
          .slice(1)
          .map(() => Object.assign(document.createElement("span"), { className: "fragment" })),
      );
      // A deck that opened before the figure was ready could not yet place it.
      const hasOnlyOurs = slide.querySelectorAll(".fragment").length === steps.length - 1;
      if (slide.matches(".past, .past > section")) player.goto(to);
      else if (opened !== undefined && hasOnlyOurs && slide.matches(".present"))
        player.goto(steps[opened + 1] ?? to);
      opened = undefined;
      followFigure();
      followDeck();
    });
  };

  const observer = new MutationObserver(followDeck);
  observer.observe(holder, { subtree: true, attributeFilter: ["class"] });
  for (const section of [slide, slide.parentElement ?? slide])
    observer.observe(section, { attributeFilter: ["class"] });
  element.addEventListener("editscope-step", followFigure);
  element.addEventListener("editscope-change", build);
  build();
  return () => {
    observer.disconnect();
    holder.remove();
    element.removeEventListener("editscope-step", followFigure);
    element.removeEventListener("editscope-change", build);
  };
}
