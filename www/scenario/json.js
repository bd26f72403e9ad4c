/** Reads JSON, and says where and why it is faulty. Engines differ in that, and some do not say. */
import { parse } from "@humanwhocodes/momoa";
import { Refusal } from "../engine/refusal.js";
import { say } from "../words/index.js";

/** @param {string} name the field that holds it @param {string} text @returns {unknown} */
export function parseJson(name, text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(name, faultIn(text));
  }
}

/** Where the text stops being JSON. Nothing if it is nested too deeply to tell. @param {string} text */
function offsetOfFault(text) {
  try {
    parse(text);
    // The parser lets a line end or a tab stand in a string, which JSON does not.
    const raw = [...text.matchAll(/"(?:\\.|[^"\\])*"/gs)].find(([found]) =>
      /[^ -\uffff]/.test(found),
    );
    return raw && raw.index + raw[0].search(/[^ -\uffff]/);
  } catch (error) {
    return /** @type {{ offset?: number }} */ (error).offset;
  }
}

/** @param {string} text */
function faultIn(text) {
  const at = offsetOfFault(text);
  const bare = text.replace(/"(?:\\.|[^"\\])*"/gs, "0");
  const isOpen = bare.split(/[[{]/).length > bare.split(/[\]}]/).length;
  if (text.trim() === "" || (isOpen && !/[\]}]\s*$/.test(bare))) return say("error-cut-off.json");
  if (at === undefined) return say("error-bad-json");
  if (isOpen && /^[\]}]?\s*$/.test(text.slice(at))) return say("error-cut-off.json");
  // After a last comma the parser stops at the bracket, which may be on another line.
  const ahead = text.slice(0, at).trimEnd();
  const start = ahead.endsWith(",") && /[\]}]/.test(text[at]) ? ahead.length - 1 : at;
  const [before, after] = [text.slice(0, start), text.slice(start)];
  const lines = before.split(/\r\n?|\n/);
  const place = { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
  return say("error-bad-json.at", { ...place, cause: causeOf(before.trimEnd(), after) });
}

/** The slips that people make in writing JSON by hand. @param {string} before @param {string} after */
function causeOf(before, after) {
  const found = /^(?:[\p{L}\d.+-]{1,24}|.)/su.exec(after)?.[0] ?? "";
  const followsValue = /[^,:[{]$/.test(before);
  if (/^,\s*[\]}]/.test(after)) return say("json-fault.last-comma");
  if (/^(\/[/*]|#)/.test(after)) return say("json-fault.comment");
  if (/^['‘’“”„]/.test(after)) return say("json-fault.quotes", { found });
  if (/^[\t\n\r]/.test(after)) return say("json-fault.line-end");
  if (/^\s/.test(after)) return say("json-fault.space");
  if (before.endsWith("\\") || found === "\\") return say("json-fault.backslash");
  if (followsValue && /^["[{]/.test(after)) return say("json-fault.no-comma", { found });
  if (!followsValue && /^\p{L}/u.test(after)) return say("json-fault.bare-word", { found });
  return say("json-fault.other", { found });
}
