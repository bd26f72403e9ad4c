/**
 * The script of a SCORM package's first page. To the homework in its frame it is a SPLICE host, and
 * to the course system a SCORM 1.2 object. It is written out as text, so it may use nothing from outside itself.
 */
export function bridge() {
  /** In milliseconds: the pause in the typing that a commit waits for, and the wait before a failed one is tried again. */
  const [PAUSE, RETRY] = [2000, 10_000];

  /** The standard's search: up the frames, and then up those of the window that opened this one. @param {Window | null} start */
  const search = (start) => {
    for (let at = start; at; at = at.parent === at ? null : at.parent) {
      try {
        if (Reflect.get(at, "API")) return Reflect.get(at, "API");
      } catch {
        // A frame of another origin cannot be read, but one above it may be.
      }
    }
  };
  const api = search(parent) ?? search(top?.opener);
  if (String(api?.LMSInitialize("")) !== "true")
    return document.querySelector("p")?.removeAttribute("hidden");

  const get = (/** @type {string} */ name) => String(api.LMSGetValue(`cmi.${name}`) ?? "");
  /** Whether the course system takes all these values. @param {Record<string, unknown>} values */
  const commit = (values) =>
    Object.entries(values)
      .map(([name, value]) => api.LMSSetValue(`cmi.${name}`, String(value)))
      .concat(api.LMSCommit(""))
      .every((result) => String(result) === "true");
  /** Moodle says that a commit has worked even when the network is down. So the server is asked for this page's headers. */
  const isReachable = async () =>
    !location.protocol.startsWith("http") ||
    fetch(location.href, { method: "HEAD", cache: "no-store" }).then(Boolean, () => false);
  const homework = () => document.querySelector("iframe")?.contentWindow;

  const mode = get("core.lesson_mode");
  const passMark = Number.parseFloat(get("student_data.mastery_score"));
  const [kept, keptScore] = [get("suspend_data"), Number.parseFloat(get("core.score.raw"))];
  // SCORM 1.2 does not say which attempt this is, so each is given a name, which it keeps as its bookmark.
  const attempt =
    mode === "browse"
      ? mode
      : get("core.lesson_location").trim() || crypto.getRandomValues(new Uint32Array(2)).join("-");
  // When only our frame is opened again, Moodle's page gives what it last tried to send, and not what its server has.
  const isEcho = api.editscopeLaunched === true;
  Reflect.set(api, "editscopeLaunched", true);
  const started = Date.now();
  /** The latest report, until it has been sent. @type {{ raw: number, state: { at: number, checked: boolean } } | undefined} */
  let waiting;
  let [timer, isFinished, best] = [0, false, keptScore || 0];
  let status = get("core.lesson_status").replace(/^(not attempted)?$/, "incomplete");

  /**
   * Moodle sends only the values that differ from those that this page last tried to send, though
   * those may never have arrived, or been overwritten since. After a commit of slightly different
   * ones, it sends the true ones again.
   * @param {NonNullable<typeof waiting>} report
   */
  const nearly = ({ raw, state }, otherStatus = status) => ({
    "core.score.raw": Math.abs(raw - 0.01).toFixed(2),
    suspend_data: `${JSON.stringify(state)} `,
    "core.lesson_location": `${attempt} `,
    "core.lesson_status": otherStatus,
  });

  /** Gives a report to the course system. @param {NonNullable<typeof waiting>} report */
  const write = ({ raw, state }) => {
    // A course system may close an attempt that is complete, so it stays open while the mark is short.
    if (state.checked && raw >= (Number.isNaN(passMark) ? 100 : passMark))
      status = Number.isNaN(passMark) ? "completed" : "passed";
    return commit({
      suspend_data: JSON.stringify(state),
      "core.lesson_location": attempt,
      "core.score.min": 0,
      "core.score.max": 100,
      "core.score.raw": raw,
      "core.lesson_status": status,
    });
  };

  const send = async () => {
    clearTimeout(timer);
    const report = waiting;
    if (!report || isFinished) return;
    if (isEcho) commit(nearly(report, "incomplete"));
    else if (Number.parseFloat(get("core.score.raw")) === report.raw) commit(nearly(report));
    const isSent = write(report) && (await isReachable());
    if (isFinished || !waiting) return;
    // This is done now, and not before the next try: commits made as a page closes may arrive in any order.
    if (!isSent) commit(nearly(waiting, "incomplete"));
    else if (report !== waiting) return;
    homework()?.postMessage({ subject: "editscope.delivery", at: waiting.state.at, isSent }, "*");
    clearTimeout(timer);
    if (isSent) waiting = undefined;
    else timer = window.setTimeout(send, RETRY);
  };

  if (mode !== "browse") {
    // Set now, so that the work is resumed even if the page never gets to say goodbye.
    commit({
      "core.exit": "suspend",
      "core.lesson_status": status,
      "core.lesson_location": `${attempt} `,
    });
  }

  addEventListener("message", ({ source, data }) => {
    if (!source || source !== homework() || isFinished) return;
    if (data?.subject === "SPLICE.getState") {
      const score = Number.isNaN(keptScore) ? undefined : Number((keptScore / 100).toFixed(4));
      const answer = {
        subject: "SPLICE.getState.response",
        message_id: data.message_id,
        state: kept,
        user_id: get("core.student_id"),
        scorm: { attempt, mode, score, isEcho },
      };
      homework()?.postMessage(answer, "*");
    }
    if (data?.subject !== "SPLICE.reportScoreAndState" || mode === "browse") return;
    const raw = Math.round(10_000 * data.score) / 100;
    // Looking back over a finished attempt must not cost marks. Moodle still takes a better one.
    if (mode === "review" && (raw < best || raw <= keptScore)) return;
    best = raw;
    waiting = { raw, state: data.state };
    clearTimeout(timer);
    timer = window.setTimeout(send, data.state.checked ? 0 : PAUSE);
  });
  addEventListener("online", send);
  // A phone may end a hidden page without a word.
  document.addEventListener("visibilitychange", () => document.hidden && send());

  addEventListener("pagehide", () => {
    if (isFinished) return;
    isFinished = true;
    if (waiting) write(waiting);
    const seconds = Math.round((Date.now() - started) / 1000);
    const parts = [Math.min(9999, seconds / 3600), (seconds / 60) % 60, seconds % 60];
    const time = parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
    if (mode !== "browse") commit({ "core.session_time": time });
    api.LMSFinish("");
  });
  // A page that Back brings out of the browser's cache has ended its session.
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
}
