/** The catalogue's text. A translation is unpacked only when it is first shown. */
import { gunzipSync } from "fflate";
import { ENGLISH_SOURCE, TRANSLATIONS } from "../../build/catalogue.js";
import { fromBase64 } from "./unpack.js";

export const LANGUAGES = ["en", ...Object.keys(TRANSLATIONS)];

/** All of a language's Fluent files, or else the English ones. @param {string} language */
export function sourceOf(language) {
  if (!Object.hasOwn(TRANSLATIONS, language)) return ENGLISH_SOURCE;
  return new TextDecoder().decode(gunzipSync(fromBase64(TRANSLATIONS[language])));
}
