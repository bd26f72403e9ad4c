/** Finds a message on the page by its id and its facts, so that rewording it breaks no test. */
import assert from "node:assert/strict";
import { plain } from "../../www/words/index.js";

/** Stands for any argument. It is a number, as every function of the catalogue takes one. */
const ANY = 987.654;

/** The message `id` with these `facts`, and anything for its other arguments. It can be a fact. */
export function message(id, facts = {}) {
  const args = {};
  // Fluent names one missing argument at a time.
  for (;;) {
    try {
      plain({ id, args });
      break;
    } catch (error) {
      const name = /^Unknown variable: \$(.+)/.exec(error.message)?.[1];
      if (!name || name in args) throw error;
      args[name] = facts[name] ?? ANY;
    }
  }
  const unsaid = Object.keys(facts).filter((name) => !(name in args));
  assert.deepEqual(unsaid, [], `${id} does not use these facts`);
  return { id, args };
}

/** A pattern for text that holds that message, as the English catalogue now words it. */
export function saying(id, facts) {
  const pieces = plain(message(id, facts)).split(String(ANY));
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s+");
  const pattern = pieces.map(literal).join(".*");
  // A number at the end must not be the start of a longer one.
  return new RegExp(/\d$/.test(pattern) ? `${pattern}(?!\\d)` : pattern, "s");
}
