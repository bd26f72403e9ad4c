/**
 * Keeps a student's work. Every change goes to the browser's storage at once. In a frame the host is
 * sent it too, and the browser's copy stays until the host has given the same work back.
 *
 * | Who the student is | The copy's key                   | Another copy in the browser |
 * |--------------------|----------------------------------|-----------------------------|
 * | There is no host   | One, shared by all tabs          | There is none               |
 * | The host says      | One for that student and attempt | Is offered, if it is theirs |
 * | It does not say    | One for this visit alone         | Is offered                  |
 */
import { changed, hasWork, isSameWork, merged, withFound } from "./copy.js";
import { Shelf } from "./shelf.js";
import { Splice } from "./splice.js";
import { anyId, digest, fieldsOf, wholeIn } from "./work.js";

/** @import { Copy } from "./copy.js" */
/** @import { Answer, Scorm } from "./splice.js" */
/** @import { State } from "./work.js" */

/**
 * What a keeper needs of its homework.
 * @typedef {object} Owner
 * @property {(kept: unknown) => State | undefined} read gives what was kept, if it is sound and is of this homework
 * @property {(state: State) => number} score from 0 to 1
 * @property {() => void} told is called when anything public here has changed by itself
 */

/** @typedef {{ key: string, copy: Copy }} Offer */
/** How far the work has got. @typedef {"unsent" | "sending" | "sent" | "failed"} Delivery */

/** How long, in milliseconds, the opening of a homework waits for a host that may not be there. */
const OPENING_WAIT = 1500;
/** How long an answer is awaited from a host that has answered before. */
const ANSWER_WAIT = 5000;
/** The pauses after a report, after each of which the host is asked whether it has the work. */
const PAUSES = [300, 1000, 2500];

export class Keeper {
  #name;
  #owner;
  #splice;
  #shelf = new Shelf();
  #listening = new AbortController();
  #visit = anyId();
  /** @type {Scorm | undefined} */
  #scorm;
  #isAnswered = false;
  /** Whether the host's last answer held any work. Runestone gives none both on a first visit and when its server is out of reach. */
  #isInTouch = false;
  /** @type {Delivery} */
  #delivery = "unsent";
  /** Whether there is a change that has not yet been reported. */
  #isDue = false;
  /** Counts changes and deliveries. A delivery under way ends when this moves on. */
  #turn = 0;
  /** The keys of the offers that were turned down. @type {Set<string>} */
  #declined = new Set();

  /** The host's name for the student. @type {string | undefined} */
  user;
  /** The work as it stands, once there is any. @type {Copy | undefined} */
  state;
  /** Other work in this browser, which may be this student's. @type {Offer | undefined} */
  offer;
  /** Whether a host's first answer is still awaited. */
  isWaiting;

  /** @param {string} name tells one homework from another @param {Owner} owner */
  constructor(name, owner) {
    this.#name = name;
    this.#owner = owner;
    this.#splice = Splice.open({
      answered: (answer) => this.#heard(answer),
      delivered: (at, isSent) => at === this.state?.at && this.#tell(isSent ? "sent" : "failed"),
    });
    this.isWaiting = Boolean(this.#splice);
  }

  /** Reads the browser's copy, or asks the host. */
  open() {
    const { signal } = this.#listening;
    addEventListener("storage", (event) => this.#stored(event), { signal });
    if (!this.#splice) return this.catchUp();
    const leave = () => this.#isDue && this.deliver();
    addEventListener("blur", leave, { signal });
    document.addEventListener("visibilitychange", () => document.hidden && leave(), { signal });
    // Only the first of these comes early enough to be heard when the host's own page is left.
    for (const type of ["beforeunload", "pagehide"])
      addEventListener(type, () => this.#depart(), { signal });
    // A tab that was left open may by now be under another student's login.
    const retry = () => this.#delivery === "failed" && document.hasFocus() && this.deliver();
    addEventListener("online", retry, { signal });
    this.#splice.ask(OPENING_WAIT).then(() => {
      this.isWaiting = false;
      this.#tell();
    });
  }

  /** Whether the browser has refused to hold the work. */
  get isUnstored() {
    return this.#shelf.isBroken;
  }

  /** What can truly be said of the work and the host, if one has answered. */
  get standing() {
    if (!this.#isAnswered) return undefined;
    if (this.#scorm?.mode === "browse") return "preview";
    if (!this.state) return undefined;
    if (!this.state.was) return "recorded";
    return this.#scorm?.mode === "review" && this.#delivery !== "failed"
      ? "review"
      : this.#delivery;
  }

  /** How the keys of all this student's copies begin. */
  get #stem() {
    return `editscope-homework-${digest(JSON.stringify([this.#name, this.user]))}`;
  }

  get #key() {
    if (this.#splice && this.user === undefined) return `${this.#stem}-${this.#visit}`;
    return this.#scorm ? `${this.#stem}-${digest(this.#scorm.attempt)}` : this.#stem;
  }

  /** The key of something that is known of the homework, and is nobody's work. @param {"seed" | "hosted"} fact */
  #note(fact) {
    return `editscope-${fact}-${digest(this.#name)}`;
  }

  /** @param {string | null} key */
  #isCopy(key) {
    return key === this.#stem || Boolean(key?.startsWith(`${this.#stem}-`));
  }

  /** @param {unknown} kept @returns {Copy | undefined} */
  #copyIn(kept) {
    const [state, { was }] = [this.#owner.read(kept), fieldsOf(kept)];
    return state && (was ? { ...state, was: Object(was) } : changed(undefined, state));
  }

  /**
   * The seed of a student of whom nothing is known. It lasts through reloads, since they may be
   * working on paper, until it is saved with their work. The next student then gets another.
   * @param {number} fresh
   */
  spareSeed(fresh) {
    const seed = wholeIn(Number(this.#shelf.get(this.#note("seed")) ?? Number.NaN)) ?? fresh;
    this.#shelf.set(this.#note("seed"), seed);
    return seed;
  }

  /** Takes up what another tab has stored under the same key. @param {unknown} [kept] */
  catchUp(kept = this.#shelf.get(this.#key)) {
    const copy = this.#copyIn(kept);
    if (!copy || (this.state && copy.at <= this.state.at)) return;
    this.state = copy;
    // This tab's package may have older work waiting to be sent.
    if (this.#scorm) this.#report();
    this.#tell();
  }

  /** @param {StorageEvent} event */
  #stored({ key, newValue }) {
    if (!this.#isCopy(key)) return;
    if (key === this.#key) this.catchUp(this.#shelf.get(key) ?? newValue);
    // A copy goes when the host has its work.
    if (newValue === null) this.#ask();
    this.#tell();
  }

  /** Keeps a change that the student has made. @param {Omit<State, "id" | "at">} work */
  save(work) {
    const at = Math.max(Date.now(), (this.state?.at ?? 0) + 1);
    if (!this.state) this.#shelf.remove(this.#note("seed"));
    this.state = changed(this.state, { ...work, id: this.state?.id ?? anyId(), at });
    this.#shelf.set(this.#key, this.state);
    this.#turn++;
    // Our package pools its reports. Any other host may grade each one as an answer.
    if (this.#scorm) return this.#report();
    // The host may have been given more since it was last asked.
    if (!this.#isDue) this.#ask();
    this.#isDue = true;
    this.#delivery = "unsent";
  }

  async #ask() {
    // Our package only ever knows what it was launched with.
    if (this.#isAnswered && !this.#scorm) await this.#splice?.ask(ANSWER_WAIT);
  }

  #report() {
    this.#isDue = false;
    if (!this.state?.was) return;
    const { was, ...state } = this.state;
    this.#delivery = "sending";
    this.#splice?.report(this.#owner.score(state), state);
  }

  /** Takes up whatever the host has been given from elsewhere, reports the whole, and sees whether it arrives. */
  async deliver() {
    if (!this.#splice || this.#scorm) return;
    const turn = ++this.#turn;
    this.#tell("sending");
    await this.#ask();
    if (this.#listening.signal.aborted || (turn !== this.#turn && !this.#isDue)) return;
    this.#report();
    for (const pause of PAUSES) {
      await new Promise((resolve) => setTimeout(resolve, pause));
      if (turn !== this.#turn || !this.state?.was) return;
      await this.#ask();
    }
    if (turn === this.#turn) this.#tell("failed");
  }

  /** There may be no time left to ask the host first. That is skipped, unless it may hold work that this page has not seen. */
  #depart() {
    if (!this.#isDue) return;
    const mayHoldMore = !this.#isInTouch && this.#shelf.get(this.#note("hosted"));
    if (mayHoldMore) this.deliver();
    else this.#report();
  }

  /** @param {Answer} answer */
  #heard({ state, user, scorm }) {
    const isFirst = !this.#isAnswered;
    const hosts = this.#owner.read(state);
    if (user !== undefined && user !== this.user) this.#identify(user, scorm);
    this.#scorm = scorm;
    this.#isAnswered = true;
    this.isWaiting = false;
    this.#isInTouch = Boolean(hosts);
    if (hosts) this.#join(hosts, isFirst || this.user !== undefined);
    if (hosts && scorm && !this.state?.was && scorm.score !== this.#owner.score(hosts))
      this.state = { ...hosts, was: {} };
    // Work that is known to be this student's is sent again, and so is any that the student has already sent.
    const isOwed = this.user !== undefined || this.#delivery !== "unsent";
    if (scorm) this.#report();
    else if (isFirst && isOwed && this.state?.was) this.deliver();
    this.#tell();
  }

  /** Turns to a student's own copy, and brings along what was typed before the host had named anyone. @param {string} user @param {Scorm} [scorm] */
  #identify(user, scorm) {
    const typed = this.user === undefined && this.state?.was ? this.state : undefined;
    if (typed) this.#shelf.remove(this.#key);
    else this.#cancel();
    [this.user, this.#scorm] = [user, scorm];
    this.state = this.#copyIn(this.#shelf.get(this.#key));
    if (!typed) return;
    if (this.state && this.state.task !== typed.task) this.#putAside(typed);
    else this.state = this.state ? merged(this.state, typed) : typed;
    this.#shelf.set(this.#key, this.state);
  }

  /** Joins the host's work with the page's. @param {State} hosts @param {boolean} isSameStudent whether that is certain */
  #join(hosts, isSameStudent) {
    const ours = this.state?.was ? this.state : undefined;
    const isOne =
      ours?.task === hosts.task && (isSameStudent || ours.id === hosts.id || !hasWork(ours));
    if (ours && !isOne) this.#putAside(ours);
    const joined = isOne ? merged(hosts, ours) : hosts;
    if (joined.at === hosts.at && isSameWork(joined, hosts)) {
      this.state = hosts;
      this.#cancel();
      // Other tabs learn of the work as it passes through the storage.
      if (this.#scorm) this.#shelf.set(this.#key, { ...hosts, was: {} });
      this.#shelf.remove(this.#key);
    } else {
      // Where it has gained from both, it is later than both.
      const at = isSameWork(joined, ours ?? hosts) ? joined.at : joined.at + 1;
      this.state = { ...joined, at };
      this.#shelf.set(this.#key, this.state);
    }
    if (this.user === undefined) this.#shelf.set(this.#note("hosted"), true);
    for (const { key, copy } of this.#others())
      if (copy.id === hosts.id && isSameWork(withFound(hosts, copy), hosts))
        this.#shelf.remove(key);
  }

  /** Ends any delivery, and leaves nothing to report. */
  #cancel() {
    this.#turn++;
    this.#isDue = false;
    this.#delivery = "unsent";
  }

  /** Keeps work that is no longer on show, so that it is offered. @param {Copy} copy */
  #putAside(copy) {
    if (hasWork(copy)) this.#shelf.set(`${this.#stem}-${anyId()}`, copy);
  }

  /** @returns {Offer[]} */
  #others() {
    return this.#shelf.keys().flatMap((key) => {
      const copy = key !== this.#key && this.#isCopy(key) && this.#copyIn(this.#shelf.get(key));
      return copy ? [{ key, copy }] : [];
    });
  }

  /** Finds the latest copy that would add something, and tells the owner. @param {Delivery} [delivery] */
  #tell(delivery = this.#delivery) {
    if (this.#listening.signal.aborted) return;
    this.#delivery = delivery;
    const { state } = this;
    const adds = (/** @type {Offer} */ { key, copy }) =>
      !this.#declined.has(key) &&
      hasWork(copy) &&
      !(state && isSameWork(withFound(state, copy), state));
    const offers = this.#splice && !this.isWaiting ? this.#others().filter(adds) : [];
    this.offer = offers.sort((p, q) => q.copy.at - p.copy.at)[0];
    this.#owner.told();
  }

  /** Leaves the offered work in the browser for its owner, and goes on to any other. */
  decline() {
    if (this.offer) this.#declined.add(this.offer.key);
    this.#tell();
  }

  /**
   * Takes up the offered work. Any work on other strings is offered in its turn.
   * @returns {() => void} puts the offer back
   */
  accept() {
    const { state, offer } = this;
    if (!offer) return () => {};
    if (state && state.task !== offer.copy.task) this.#putAside(state);
    this.save(withFound(state, offer.copy));
    this.#shelf.remove(offer.key);
    this.#tell();
    return () => {
      this.#shelf.set(offer.key, offer.copy);
      this.#tell();
    };
  }

  /** @param {Element} element the homework on screen */
  fit(element) {
    this.#splice?.fit(element);
  }

  close() {
    this.#depart();
    this.#turn++;
    this.#listening.abort();
    this.#splice?.close();
  }
}
