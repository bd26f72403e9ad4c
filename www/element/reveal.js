/**
 * Lets a reveal.js deck step the figure.
 *
 * Each stop after the first becomes an empty fragment on the slide. The deck then does the rest: the
 * clicker goes through them both ways before it turns the slide, and the speaker view follows.
 * Only the deck's DOM is used, so it does not matter how the deck was loaded.
 */
import { after } from "../engine/session.js";
import { stopsOf } from "../scenario/stops.js";

/** @import { Player } from "../player/player.js" */
/** @import { Stop } from "../scenario/stops.js" */

/** Past this many, a move takes several steps: nobody clicks so often, and the deck would crawl. */
const MOST_FRAGMENTS = 2000;
/** The fragment in the address, read before the deck drops it for not being there yet. */
const OPENED_AT = /^#\/(?:\d+\/\d+|[^/\d][^/]*)\/(\d+)$/.exec(location.hash)?.[1];
const INDEX = "data-fragment-index";

/** In print each fragment would become a page, so the figure stays at its own step. */
const isPrinting = () =>
  /print-pdf|view=print/i.test(location.search) ||
  document.documentElement.matches(".print-pdf, .reveal-print");

/** @param {Element} fragment */
const indexOf = (fragment) => Number(fragment.getAttribute(INDEX) ?? Infinity);

/**
 * Numbers the slide's fragments as the deck does, with the holder's after those that stand before it.
 * Unnumbered, they would come after every fragment that the deck has already counted.
 * @param {Element} slide @param {Element} holder
 */
function numberFragments(slide, holder) {
  const others = [...slide.querySelectorAll(".fragment")].filter((one) => !holder.contains(one));
  const numbers = [...new Set(others.map(indexOf))].filter(Number.isFinite).sort((x, y) => x - y);
  const groups = [
    ...numbers.map((number) => others.filter((one) => indexOf(one) === number)),
    ...others.filter((one) => !one.hasAttribute(INDEX)).map((one) => [one]),
  ];
  const isBefore = (/** @type {Element} */ one) =>
    holder.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_PRECEDING;
  const place = groups.findLastIndex((group) => group.some(isBefore)) + 1;
  groups.splice(place, 0, ...[...holder.children].map((one) => [one]));
  for (const [index, group] of groups.entries())
    for (const one of group) one.setAttribute(INDEX, String(index));
}

/** Shows the slide's fragments up to `index`, and no others. @param {Element} slide @param {number} index */
function showUpTo(slide, index) {
  for (const fragment of slide.querySelectorAll(".fragment")) {
    fragment.classList.toggle("visible", indexOf(fragment) <= index);
    fragment.classList.toggle("current-fragment", indexOf(fragment) === index);
  }
}

/**
 * @param {HTMLElement} element @param {Player} player
 * @returns {{ follow: () => void, leave: () => void } | undefined} nothing if the element is not in a deck
 */
export function joinDeck(element, player) {
  const slide = element.closest(".reveal .slides section");
  if (!slide) return undefined;
  if (isPrinting()) return { follow() {}, leave() {} };

  const holder = document.createElement("span");
  holder.style.cssText = "position:absolute";
  holder.setAttribute("aria-hidden", "true");
  element.after(holder);
  /** The stop at which the slide starts, and then that of each fragment. @type {Stop[]} */
  let stops = [];
  let shown = 0;
  let wasPresent = false;
  let isPlaced = false;
  let opened = OPENED_AT === undefined ? undefined : Number(OPENED_AT);
  const firstAct = player.view.act;
  const visible = () => holder.querySelectorAll(".visible").length;
  const stills = () => stops.filter(({ act }) => act).length;

  /** @param {number} index */
  const visit = (index) => {
    const { story, itinerary, playback } = player;
    const { step, act } = stops[index];
    const isMove = Math.abs(index - shown) === 1;
    shown = index;
    playback.pause();
    if (act) return story.show(act);
    story.skip();
    if (itinerary.stops.length > 0) itinerary.show(index - stills());
    else player.goto(step, isMove);
  };

  const followDeck = () => {
    if (isPrinting()) return leave();
    const isPresent =
      slide.classList.contains("present") && !slide.parentElement?.matches("section:not(.present)");
    if (visible() !== shown && stops.length > 0) visit(visible());
    if (!isPresent) player.playback.pause();
    else if (!wasPresent && player.view.autoplay) player.playback.play();
    wasPresent = isPresent;
  };

  /** The last stop that the figure has reached. */
  const reached = () => {
    const { story, itinerary, step } = player;
    if (story.isStill) return stops.findIndex(({ act }) => act === story.act);
    if (itinerary.index >= 0) return stills() + itinerary.index;
    return Math.max(
      stills(),
      stops.findLastIndex((stop) => !stop.act && stop.step <= step),
    );
  };

  /** After a move made in the figure itself, the clicker carries on from there. */
  const follow = () => {
    const before = shown;
    if (holder.children.length === 0 || visible() !== before) return;
    shown = Math.max(0, reached());
    if (shown === before) return;
    showUpTo(slide, indexOf(holder.children[0]) + shown - 1);
    // The speaker view is sent the deck's state whenever it hears this.
    const event = new Event(shown > before ? "fragmentshown" : "fragmenthidden", { bubbles: true });
    const fragment = holder.children[Math.max(0, shown - 1)];
    slide.closest(".reveal")?.dispatchEvent(Object.assign(event, { fragment }));
  };

  const build = () => {
    const view = { ...player.shown, act: firstAct };
    const ask = player.ask.bind(player);
    after(stopsOf(ask, view, player.step, player.length, player.story.acts.length), (all) => {
      const stride = Math.ceil(all.length / MOST_FRAGMENTS);
      stops = view.stops
        ? all
        : all.filter(({ act }, k) => act || k % stride === 0 || k === all.length - 1);
      const fragment = () =>
        Object.assign(document.createElement("span"), { className: "fragment" });
      holder.replaceChildren(...stops.slice(1).map(fragment));
      numberFragments(slide, holder);
      shown = 0;
      // With an author's stops, `step` is for print: the deck says which stop is first on show.
      const isLed = !isPlaced && Boolean(view.stops) && stops.length > 0;
      isPlaced ||= stops.length > 0;
      // A deck that opened before the figure was ready could not yet place it.
      if (slide.matches(".past, .past > section")) showUpTo(slide, Infinity);
      else if (opened !== undefined && slide.matches(".present")) showUpTo(slide, opened);
      else if (!isLed) follow();
      opened = undefined;
      if (isLed && reached() !== visible()) visit(visible());
      followDeck();
    });
  };

  const observer = new MutationObserver(followDeck);
  const leave = () => {
    observer.disconnect();
    holder.replaceChildren();
    holder.remove();
    element.removeEventListener("editscope-change", build);
  };
  observer.observe(holder, { subtree: true, attributeFilter: ["class"] });
  for (const part of [slide, slide.parentElement ?? slide, document.documentElement])
    observer.observe(part, { attributeFilter: ["class"] });
  element.addEventListener("editscope-change", build);
  build();
  return { follow, leave };
}
