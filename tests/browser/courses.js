/**
 * Stand-ins for two course systems, each a server and a page. They do what those systems' sources
 * do, where that is least convenient for us. All tabs share one login, as under a cookie.
 *
 * While `isDown`, pages still open, but every request that a page makes is dropped, and the browser
 * is not told that it is offline.
 */
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { strFromU8, unzipSync } from "fflate";
import { test as base, fragment, Scope } from "./site.js";

class Course {
  student = "ana";
  isDown = false;
  #server = createServer(async (request, response) => {
    const url = new URL(request.url, this.address);
    // A page that closes may cut a request short.
    const body = request.method === "POST" ? await json(request).catch(() => null) : undefined;
    if (body === null || (this.isDown && request.method !== "GET")) return request.socket.destroy();
    const text = url.pathname === "/away" ? "" : this.answer(url, body);
    response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(text);
  });

  async start() {
    await new Promise((resolve) => this.#server.listen(0, "127.0.0.1", resolve));
    this.address = `http://127.0.0.1:${this.#server.address().port}/`;
    return this;
  }

  /** Forgets all students' work. */
  reset() {
    Object.assign(this, { student: "ana", isDown: false, answers: [], attempts: {} });
  }

  stop() {
    this.#server.closeAllConnections();
    this.#server.close();
  }
}

/** After Runestone's spliceWrapper.ts, and PreTeXt's lti_iframe_resizer.js. */
function runestonePage() {
  const post = (path, body) => fetch(path, { method: "POST", body: JSON.stringify(body) });
  addEventListener("message", async ({ source, data }) => {
    const frame = document.querySelector("iframe");
    if (source !== frame.contentWindow) return;
    if (data.subject === "lti.frameResize") frame.height = data.height;
    // A report is never acknowledged, and one that fails is not tried again.
    if (data.subject === "SPLICE.reportScoreAndState")
      post("/log", { score: data.score, answer: JSON.stringify(data.state) }).catch(() => {});
    if (data.subject !== "SPLICE.getState") return;
    // There is no user_id, and a failure looks just like a first visit.
    const found = await post("/results", {}).then(
      (response) => response.json(),
      () => null,
    );
    const { message_id } = data;
    source.postMessage(
      { subject: "SPLICE.getState.response", message_id, state: found?.answer },
      "*",
    );
  });
}

export class Runestone extends Course {
  /** Every report is an answer. */
  answers = [];
  /** The exercise is given as an address. */
  link;

  answer({ pathname }, body) {
    if (pathname === "/log") this.answers.push({ student: this.student, ...body });
    if (body) return JSON.stringify(this.#last(this.student) ?? {});
    return `<!doctype html><script>(${runestonePage})()</script><h1>Exercise</h1><a href="/away">Next</a><br><iframe src="${this.link}" width="900"></iframe>`;
  }

  #last(student) {
    return this.answers.findLast((answer) => answer.student === student);
  }

  /** What the gradebook holds, out of 100, and the state behind it. */
  record(student = this.student) {
    const last = this.#last(student);
    return last && { grade: Math.round(10_000 * last.score) / 100, state: JSON.parse(last.answer) };
  }

  homework(page) {
    return page.frameLocator("iframe");
  }
}

/** After Moodle's mod/scorm/datamodels/scorm_12.js and request.js. */
function moodlePage(launch, given) {
  const values = { "cmi.core.lesson_status": "not attempted", ...given };
  const lastTried = { ...given };
  const formats = {
    "cmi.core.lesson_location": /^.{0,255}$/s,
    "cmi.core.lesson_status": /^(passed|completed|failed|incomplete|browsed)$/,
    "cmi.core.exit": /^(time-out|suspend|logout|)$/,
    "cmi.core.session_time": /^\d{2,4}:\d\d:\d\d$/,
    "cmi.suspend_data": /^.{0,4096}$/s,
  };
  let [isOpen, isLeaving] = [false, false];
  for (const type of ["beforeunload", "pagehide"]) addEventListener(type, () => (isLeaving = true));
  const store = () => {
    // A value counts as sent before the request is even made.
    const changes = Object.entries(values).filter(([name, value]) => lastTried[name] !== value);
    Object.assign(lastTried, values);
    const body = JSON.stringify({ ...launch, changes: Object.fromEntries(changes) });
    const request = new XMLHttpRequest();
    try {
      if (isLeaving) throw new Error("A page that is closing cannot wait");
      request.open("POST", "/datamodel", false);
      request.send(body);
      return request.responseText;
    } catch {
      return String(navigator.sendBeacon("/datamodel", body));
    }
  };
  window.API = {
    // A package that is opened again within this page finds the values as it left them.
    LMSInitialize() {
      isOpen = true;
      return "true";
    },
    LMSGetValue: (name) => values[name] ?? "",
    LMSSetValue(name, text) {
      const isScore = name.startsWith("cmi.core.score.");
      const isSound = isScore
        ? /^\d{0,3}(\.\d{1,2})?$/.test(text) && text <= 100
        : formats[name]?.test(text);
      if (!isOpen || !isSound) return "false";
      values[name] = isScore ? Number(text) : text;
      return "true";
    },
    LMSCommit: () => (isOpen ? store() : "false"),
    LMSFinish() {
      if (values["cmi.core.lesson_status"] === "not attempted")
        values["cmi.core.lesson_status"] = "completed";
      isOpen = false;
      return store();
    },
  };
}

export class Moodle extends Course {
  /** Each student's attempts, as the values of their fields. */
  attempts = {};
  /** Those of the package, by name. */
  files;
  #logins = [];

  /** A page is refused once its login has ended, even if the same student is back. */
  get #sessionKey() {
    if (this.#logins.at(-1) !== this.student) this.#logins.push(this.student);
    return this.#logins.length;
  }

  /** The launch is after scorm_check_mode, in mod/scorm/lib.php. */
  answer({ pathname, searchParams }, body) {
    if (pathname.startsWith("/package/")) return this.files[pathname.slice("/package/".length)];
    this.attempts[this.student] ??= [{}];
    const attempts = this.attempts[this.student];
    if (body) {
      if (body.sessionKey !== this.#sessionKey) return "false";
      // It takes these in any mode.
      for (const [name, value] of Object.entries(body.changes))
        attempts[body.attempt][name] = String(value);
      return "true";
    }
    const isOver = () => /completed|passed|failed/.test(attempts.at(-1)["cmi.core.lesson_status"]);
    if (searchParams.has("newattempt")) attempts.push({});
    const launch = { sessionKey: this.#sessionKey, attempt: attempts.length - 1 };
    const given = {
      ...attempts.at(-1),
      "cmi.core.student_id": this.student,
      "cmi.core.lesson_mode": searchParams.get("mode") ?? (isOver() ? "review" : "normal"),
    };
    return `<!doctype html><script>(${moodlePage})(...${JSON.stringify([launch, given])})</script><h1>Activity</h1><a href="/away">Next</a><br><iframe src="/package/index.html" width="1000" height="620"></iframe>`;
  }

  record(student = this.student) {
    const fields = this.attempts[student]?.at(-1);
    if (!fields?.["cmi.suspend_data"]) return undefined;
    return {
      grade: Number(fields["cmi.core.score.raw"]),
      state: JSON.parse(fields["cmi.suspend_data"]),
      status: fields["cmi.core.lesson_status"],
    };
  }

  homework(page) {
    return page.frameLocator("iframe").frameLocator("iframe");
  }
}

/** Each of these sets a homework in a course, as an instructor would. */
export const test = base.extend({
  runestone: async ({ address }, use) => {
    const course = await new Runestone().start();
    await use((link) => Object.assign(course, { link: address + fragment({ ...link, embed: 1 }) }));
    course.stop();
  },

  moodle: async ({ open, page }, use) => {
    const course = await new Moodle().start();
    await use(async (link) => {
      await open(link);
      const button = (root, name) => root.getByRole("button", { name, exact: true });
      await button(page, "Share").click();
      await button(page.locator("dialog .kinds"), "Homework").click();
      const { buffer } = await new Scope(page).download(button(page, "SCORM package"));
      const files = Object.entries(unzipSync(buffer)).map(([name, own]) => [name, strFromU8(own)]);
      return Object.assign(course, { files: Object.fromEntries(files) });
    });
    course.stop();
  },
});
