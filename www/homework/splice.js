/**
 * The SPLICE iframe protocol, by which a frame gives its host a score, and has its state kept:
 * https://cssplice.org/slcp/iframe-protocol-specification.html
 */

/**
 * What the first page of our SCORM package adds to its answer.
 * @typedef {object} Scorm
 * @property {string} attempt tells this attempt from the student's others
 * @property {string} mode `normal`, `review` or `browse`
 * @property {boolean} isEcho the state is from the course system's page, and may never have reached its server
 * @property {number} [score] the one that the course system holds, from 0 to 1
 */

/** @typedef {{ state: unknown, user?: string, scorm?: Scorm }} Answer */

/**
 * @typedef {object} Listener
 * @property {(answer: Answer) => void} answered may never be called
 * @property {(at: number, isSent: boolean) => void} delivered our SCORM package says what became of the state of that time
 */

/** Room for the padding under the homework, in pixels. */
const FOOT = 24;

/** A frame has one score, so one homework in it speaks: the first. @type {Splice | undefined} */
let speaker;

// Not `crypto.randomUUID`, which a page served without TLS lacks.
const messageId = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** A frame cannot know its host's origin, and whoever frames it is its host. @param {string} subject @param {object} [fields] */
function post(subject, fields) {
  const id = messageId();
  parent.postMessage({ subject, message_id: id, ...fields }, "*");
  return id;
}

/** How far everything around an element is scrolled. @param {Node | null} node @returns {number} */
function scrolled(node) {
  if (node instanceof ShadowRoot) return scrolled(node.host);
  return node instanceof Element ? node.scrollTop + scrolled(node.parentNode) : 0;
}

export class Splice {
  #listening = new AbortController();
  /** The requests that await an answer, oldest first. @type {{ id: string, resolve: () => void }[]} */
  #asked = [];
  /** The frame only ever grows, so that the page around it does not jump as marks come and go. */
  #sizes = new ResizeObserver(([{ target }]) => {
    const needed = Math.ceil(target.getBoundingClientRect().bottom + scrolled(target) + FOOT);
    post("lti.frameResize", { height: Math.max(needed, innerHeight) });
  });
  /** @type {Element | undefined} */
  #fitted;

  /** Whether there may be a host, to which no other homework speaks. */
  static get isFree() {
    return parent !== window && !speaker;
  }

  /** @param {Listener} listener */
  constructor({ answered, delivered }) {
    speaker = this;
    /** @param {MessageEvent} event */
    const hear = ({ source, data }) => {
      if (source !== parent) return;
      if (data?.subject === "editscope.delivery") return delivered(data.at, data.isSent === true);
      if (data?.subject !== "SPLICE.getState.response") return;
      // This answer is newer than any to an earlier request, so those are no longer awaited.
      const place = this.#asked.findIndex(({ id }) => id === data.message_id);
      if (place < 0) return;
      const requests = this.#asked.splice(0, place + 1);
      const isNamed = ["string", "number"].includes(typeof data.user_id) && data.user_id !== "";
      answered({
        state: data.error ? undefined : data.state,
        user: isNamed ? String(data.user_id) : undefined,
        scorm: data.scorm,
      });
      for (const { resolve } of requests) resolve();
    };
    addEventListener("message", hear, { signal: this.#listening.signal });
  }

  /**
   * Asks for the state. An answer that comes after the wait has ended is still heard.
   * @param {number} patience how long to wait, in milliseconds
   * @returns {Promise<void>}
   */
  ask(patience) {
    return new Promise((resolve) => {
      this.#asked.push({ id: post("SPLICE.getState"), resolve });
      setTimeout(resolve, patience);
    });
  }

  /** @param {number} score from 0 to 1 @param {object} state */
  report(score, state) {
    post("SPLICE.reportScoreAndState", { score, state });
  }

  /** Asks the host for a frame that is tall enough for an element, now and whenever that changes size. @param {Element} element */
  fit(element) {
    if (element === this.#fitted) return;
    this.#fitted = element;
    this.#sizes.disconnect();
    this.#sizes.observe(element);
  }

  close() {
    this.#listening.abort();
    this.#sizes.disconnect();
    if (speaker === this) speaker = undefined;
  }
}
