/** Cuts text into what a reader takes for single characters, so that drawing never splits one. */

/**
 * For Firefox before 125, which has no segmenter: a flag, or else a code point with its marks, its
 * skin tones and whatever a zero-width joiner ties to it.
 */
const ROUGH_GRAPHEME = /\p{RI}{2}|.(?:\u200d\p{Extended_Pictographic}|\p{M}|\p{EMod}|\u200d)*/gsu;

/** @type {Intl.Segmenter | undefined} */
let segmenter;

/** @param {string} text @returns {string[]} */
export function graphemes(text) {
  if (!Intl.Segmenter) return text.match(ROUGH_GRAPHEME) ?? [];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
