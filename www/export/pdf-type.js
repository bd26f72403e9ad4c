/** Sets labels in a PDF. A reader's machine may have no fonts, so every glyph goes in the file. */

import { spans } from "../scene/shapes.js";
import { textWidth } from "../scene/text.js";
import { FULL_WIDTH, graphemes, isChinese, language } from "../words/index.js";
import { fromBase64 } from "../words/unpack.js";

/** @import { Font } from "fontkit" */
/** @import { Label } from "../scene/types.js" */

/**
 * Where to turn for a character that our fonts lack. A browser gives no font files, but can draw it.
 * @typedef {object} Fallback
 * @property {(character: string, isBold: boolean) => Uint8Array[]} [fonts] files that may have it
 * @property {(character: string) => boolean} [draws] whether `draw` has a glyph for it
 * @property {(text: string, colour: string, isBold: boolean) => Drawn} [draw]
 */

/** A picture of text, as a data URL, with its measures in ems. @typedef {{ image: string, width: number, ascent: number, height: number }} Drawn */

const INVISIBLE = /[\p{Cf}\p{Cc}\p{Variation_Selector}]/gu;

/** @param {Font} font @param {string} character */
const covers = (font, character) =>
  [...character].every((point) => font.hasGlyphForCodePoint(point.codePointAt(0) ?? 0));

export class Typesetter {
  #pdf;
  #open;
  #fallback;
  #faces;
  /** @type {Map<Font, string>} */
  #names = new Map();
  /** The fallback's font for each character that has needed one: regular, and bold. @type {Map<string, Font | undefined>[]} */
  #found = [new Map(), new Map()];
  /** Whether the fallback draws each character that has no font. @type {Map<string, boolean>} */
  #drawn = new Map();
  /** @type {Map<string, Drawn | undefined>} */
  #pictures = new Map();
  /** The characters that were set as their code points. @type {Set<string>} */
  lacking = new Set();

  /** @param {PDFKit.PDFDocument} pdf @param {typeof import("./libraries.js")} libraries @param {Fallback} fallback */
  constructor(pdf, { FONTS, openFont }, fallback) {
    this.#pdf = pdf;
    this.#fallback = fallback;
    this.#open = (/** @type {Uint8Array} */ bytes) => {
      const file = openFont(/** @type {Buffer} */ (bytes));
      if (!("fonts" in file)) return file;
      // A collection's first face may have the Japanese forms of the same characters.
      const simplified = file.fonts.find(({ postscriptName }) =>
        /sc\b/i.test(postscriptName ?? ""),
      );
      return (isChinese(language()) && simplified) || file.fonts[0];
    };
    this.#faces = Object.fromEntries(
      Object.entries(FONTS).map(([name, data]) => [name, this.#open(fromBase64(data))]),
    );
  }

  /** @param {string} character @param {string} face */
  #fontFor(character, face) {
    const { regular, greek, symbols } = this.#faces;
    // Source Serif has ↓ but not →, and arrows should look alike.
    const own = /[←-⇿]/.test(character) ? [symbols] : [this.#faces[face], regular, greek, symbols];
    const font = own.find((font) => covers(font, character));
    if (font) return font;
    const isBold = face === "bold";
    const found = this.#found[Number(isBold)];
    if (!found.has(character)) {
      const has = (/** @type {Font | undefined} */ font) => font && covers(font, character);
      const known = [...found.values()].find(has);
      found.set(
        character,
        known ?? this.#fallback.fonts?.(character, isBold).map(this.#open).find(has),
      );
    }
    return found.get(character);
  }

  /** @param {string} character */
  #isDrawn(character) {
    if (!this.#drawn.has(character))
      this.#drawn.set(character, Boolean(this.#fallback.draws?.(character)));
    return this.#drawn.get(character);
  }

  /** @param {string} text @param {string} colour @param {boolean} isBold */
  #picture(text, colour, isBold) {
    const key = `${colour} ${isBold} ${text}`;
    if (!this.#pictures.has(key))
      this.#pictures.set(key, this.#fallback.draw?.(text, colour, isBold));
    return this.#pictures.get(key);
  }

  /** Text in stretches of one font. Those with none are to be drawn. @param {string} text @param {string} face */
  #stretches(text, face) {
    /** @type {{ text: string, font?: Font }[]} */
    const stretches = [];
    for (const segment of graphemes(text)) {
      const visible = segment.replace(INVISIBLE, "");
      if (visible === "") continue;
      let font = this.#fontFor(visible, face);
      let text = font ? visible : segment;
      if (!font && !this.#isDrawn(segment)) {
        this.lacking.add(segment);
        font = this.#faces.regular;
        const hex = [...visible].map((point) => point.codePointAt(0)?.toString(16).toUpperCase());
        text = `[U+${hex.join(" ")}]`;
      }
      const last = stretches.at(-1);
      // Chinese is drawn a character at a time, so that every page can use the same few pictures.
      const standsAlone = !font && FULL_WIDTH.test(text + (last?.text ?? ""));
      if (last && last.font === font && !standsAlone) last.text += text;
      else stretches.push({ text, font });
    }
    return stretches;
  }

  /** @param {Font} font @param {number} size */
  #use(font, size) {
    // Two subsets of one typeface have the same name, so each font gets a number.
    const name = this.#names.get(font) ?? `font ${this.#names.size}`;
    this.#names.set(font, name);
    // PDFKit takes an opened font, though its types do not say so.
    this.#pdf.registerFont(name, /** @type {any} */ (font));
    return this.#pdf.font(name, size);
  }

  /** @param {Label} shape @param {string} colour */
  set(shape, colour) {
    const pdf = this.#pdf;
    let y = shape.y + 0.34 * (shape.size ?? 14);
    const parts = spans(shape).flatMap(({ text, style, dy, size }) => {
      y += dy;
      const face = style === "italic" ? style : shape.bold || style === "bold" ? "bold" : "regular";
      return this.#stretches(text, face).map(({ text, font }) => {
        const drawn = font ? undefined : this.#picture(text, colour, face === "bold");
        const width = font ? this.#use(font, size).widthOfString(text) : size * (drawn?.width ?? 0);
        return { text, font, drawn, style, size, width, y };
      });
    });
    const natural = parts.reduce((sum, { width }) => sum + width, 0);
    // Code points are far wider than the characters that the scene made room for.
    const squeeze = Math.min(1, (1.25 * textWidth(shape.text, shape.size ?? 14)) / (natural || 1));
    let x = -{ start: 0, middle: natural / 2, end: natural }[shape.anchor ?? "start"];
    pdf.translate(shape.x, 0).scale(squeeze, 1).fillColor(colour);
    for (const { text, font, drawn, style, size, width, y } of parts) {
      if (font)
        this.#use(font, size).text(text, x, y, { lineBreak: false, baseline: "alphabetic" });
      if (drawn) {
        pdf.markContent("Span", { actual: text });
        pdf.image(drawn.image, x, y - size * drawn.ascent, { width, height: size * drawn.height });
        pdf.endMarkedContent();
      }
      const rule = style === "removed" ? -0.3 : style === "added" ? 0.12 : undefined;
      if (rule) pdf.rect(x, y + rule * size, width, 0.08 * size).fill();
      x += width;
    }
  }
}
