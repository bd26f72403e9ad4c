/**
 * Keeps a student's work. Every change goes to the browser's storage at once. In a frame the host is
 * sent it too, and the browser's copy stays until the host has given the same work back.
 *
 * | Who the student is | The copy's key                   | Another copy in the browser |
 * |--------------------|----------------------------------|-----------------------------|
 * | There is no host   | One, shared by all tabs          | Is left alone               |
 * | The host says      | One for that student and attempt | Is offered, if it is theirs |
 * | It does not say    | One for this visit alone         | Is offered                  |
 */
import { changed, hasWork, isSameWork, merged, withFound } from "./copy.js";
import { Courier } from "./courier.js";
import { Shelf } from "./shelf.js";
import { anyId, digest, fieldsOf, wholeIn } from "./work.js";

/** @import { Copy } from "./copy.js" */
/** @import { Answer } from "./splice.js" */
/** @import { State } from "./work.js" */

/**
 * What a keeper needs of its homework.
 * @typedef {object} Owner
 * @property {(kept: unknown) => State | undefined} read gives what was kept, if it is sound and is of this homework
 * @property {(state: State) => number} score from 0 to 1
 * @property {() => void} told is called when anything public here has changed by itself
 */

/** @typedef {{ key: string, copy: Copy }} Offer */

export class Keeper {
  #name;
  #owner;
  #shelf = new Shelf();
  #listening = new AbortController();
  #visit = anyId();
  /** Whether the host's last answer held any work. Runestone gives none both on a first visit and when its server is out of reach. */
  #isInTouch = false;
  /** The keys of the offers that were turned down. @type {Set<string>} */
  #declined = new Set();

  /** There is one if there may be a host. */
  courier;
  /** The host's name for the student. @type {string | undefined} */
  user;
  /** The work as it stands, once there is any. @type {Copy | undefined} */
  state;
  /** Other work in this browser, which may be this student's. @type {Offer | undefined} */
  offer;

  /** @param {string} name tells one homework from another @param {Owner} owner */
  constructor(name, owner) {
    this.#name = name;
    this.#owner = owner;
    this.courier = Courier.open({
      parcel: () => this.#parcel(),
      heard: (answer, isFirst) => this.#heard(answer, isFirst),
      mayBeBehind: () => !this.#isInTouch && Boolean(this.#shelf.get(this.#note("hosted"))),
      told: () => this.#tell(),
    });
    this.state = this.#copyIn(this.#shelf.get(this.#key));
    addEventListener("storage", (event) => this.#stored(event), { signal: this.#listening.signal });
  }

  /** Whether the browser has refused to hold the work. */
  get isUnstored() {
    return this.#shelf.isBroken;
  }

  /** What can truly be said of the work and the host, if one has answered. */
  get standing() {
    if (!this.courier?.isAnswered) return undefined;
    const { scorm, progress } = this.courier;
    if (scorm?.mode === "browse") return "preview";
    if (!this.state) return undefined;
    if (!this.state.was) return "recorded";
    return scorm?.mode === "review" && progress !== "failed" ? "review" : progress;
  }

  /** How the keys of all this student's copies begin. */
  get #stem() {
    return `editscope-homework-${digest(JSON.stringify([this.#name, this.user]))}`;
  }

  /** @returns {string} */
  get #key() {
    if (this.courier && this.user === undefined) return `${this.#stem}-${this.#visit}`;
    return this.courier?.scorm ? `${this.#stem}-${digest(this.courier.scorm.attempt)}` : this.#stem;
  }

  /**
   * The key of something that is known of the homework, and is nobody's work.
   * @param {"seed" | "hosted"} fact the spare seed, or that a host has at some time given work for it
   */
  #note(fact) {
    return `editscope-${fact}-${digest(this.#name)}`;
  }

  /** @param {string | null} key */
  #isCopy(key) {
    return key === this.#stem || Boolean(key?.startsWith(`${this.#stem}-`));
  }

  /** The first release did not note what had changed, so all of such a copy counts as a change. @param {unknown} kept @returns {Copy | undefined} */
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
    if (this.courier?.scorm) this.courier.deliver();
    this.#tell();
  }

  /** @param {StorageEvent} event */
  #stored({ key, newValue }) {
    if (!this.#isCopy(key)) return;
    if (key === this.#key) this.catchUp(this.#shelf.get(key) ?? newValue);
    // A copy goes when the host has its work.
    if (newValue === null) this.courier?.ask();
    this.#tell();
  }

  /** Keeps a change that the student has made. @param {Omit<State, "id" | "at">} work */
  save(work) {
    const at = Math.max(Date.now(), (this.state?.at ?? 0) + 1);
    if (!this.state) this.#shelf.remove(this.#note("seed"));
    this.#keep(changed(this.state, { ...work, id: this.state?.id ?? anyId(), at }));
    this.courier?.changed();
  }

  /** @param {Copy} copy */
  #keep(copy) {
    this.state = copy;
    this.#shelf.set(this.#key, copy);
  }

  #parcel() {
    if (!this.state?.was) return undefined;
    const { was, ...state } = this.state;
    return { score: this.#owner.score(state), state };
  }

  /** @param {Answer} answer @param {boolean} isFirst */
  #heard({ state, user, scorm }, isFirst) {
    if (user !== undefined && user !== this.user) this.#identify(user);
    const hosts = scorm?.isEcho && this.state ? undefined : this.#owner.read(state);
    this.#isInTouch = Boolean(hosts);
    // Someone else may have logged in since a nameless host first answered.
    if (hosts) this.#join(hosts, isFirst || this.user !== undefined);
    // A course system may have been given the work, and not its score.
    if (hosts && scorm && !this.state?.was && scorm.score !== this.#owner.score(hosts))
      this.state = { ...hosts, was: {} };
    // Work that is known to be this student's is sent again, and so is any that they have just tried to send.
    const isOwed = scorm || this.user !== undefined || this.courier?.progress !== "unsent";
    if (isFirst && isOwed && this.state?.was) this.courier?.deliver();
    this.#tell();
  }

  /** Turns to a student's own copy, and brings along what was typed before the host had named anyone. @param {string} user */
  #identify(user) {
    const typed = this.user === undefined && this.state?.was ? this.state : undefined;
    if (typed) this.#shelf.remove(this.#key);
    else this.courier?.cancel();
    this.user = user;
    const own = this.#copyIn(this.#shelf.get(this.#key));
    this.state = own;
    if (!typed) return;
    if (own && own.task !== typed.task) this.#putAside(typed);
    else this.#keep(own ? merged(own, typed) : typed);
  }

  /** Joins the host's work with the page's. @param {State} hosts @param {boolean} isSameStudent whether that is certain */
  #join(hosts, isSameStudent) {
    const ours = this.state?.was ? this.state : undefined;
    // The student has taken up work on other strings, which is to replace the host's.
    if (ours?.id === hosts.id && ours.task !== hosts.task && ours.at > hosts.at) return;
    const isOne =
      ours?.task === hosts.task && (isSameStudent || ours.id === hosts.id || !hasWork(ours));
    if (ours && !isOne) this.#putAside(ours);
    const joined = isOne ? merged(hosts, ours) : hosts;
    if (joined.at === hosts.at && isSameWork(joined, hosts)) {
      this.state = hosts;
      this.courier?.cancel();
      // Other tabs cannot ask our package again, so they learn of the work as it passes through the storage.
      if (this.courier?.scorm) this.#shelf.set(this.#key, { ...hosts, was: {} });
      this.#shelf.remove(this.#key);
    } else {
      // Work that has gained from both is later than both.
      this.#keep({ ...joined, at: joined.at + (isSameWork(joined, ours ?? hosts) ? 0 : 1) });
    }
    if (this.user === undefined) this.#shelf.set(this.#note("hosted"), true);
    for (const { key, copy } of this.#others())
      if (copy.id === hosts.id && isSameWork(withFound(hosts, copy), hosts))
        this.#shelf.remove(key);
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

  /** Offers the latest copy that would add something, and tells the owner. */
  #tell() {
    const { state, courier } = this;
    const adds = (/** @type {Offer} */ { key, copy }) =>
      !this.#declined.has(key) &&
      hasWork(copy) &&
      !(state && isSameWork(withFound(state, copy), state));
    const offers = courier && !courier.isWaiting ? this.#others().filter(adds) : [];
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
    // It gets an id of its own, or it would be thrown away as work that the host has.
    if (state && state.task !== offer.copy.task) this.#putAside({ ...state, id: anyId() });
    this.save(withFound(state, offer.copy));
    this.#shelf.remove(offer.key);
    this.#tell();
    return () => {
      this.#shelf.set(offer.key, offer.copy);
      this.#tell();
    };
  }

  close() {
    this.#listening.abort();
    this.courier?.close();
  }
}
