/** Stills as a PowerPoint file: a slide each, with its caption in the notes. */
import { colour } from "../scene/palette.js";
import { Drawing, officeLanguage } from "./drawingml.js";
import { xmlSafe } from "./svg.js";

/** 16:9, in EMUs: the size that PptxGenJS calls `LAYOUT_WIDE`. @type {[number, number]} */
const SLIDE_SIZE = [12_192_000, 6_858_000];

/**
 * PptxGenJS declares a slide master for each slide, but writes one. It lists the notes master after
 * the slides, against the schema, and has it share a theme, where Office gives each master its own.
 * @param {typeof import("./libraries.js")} libraries @param {Record<string, Uint8Array>} parts
 */
function mendPackage({ strFromU8, strToU8 }, parts) {
  /** @param {string} name @param {(xml: string) => string} change */
  const edit = (name, change) => {
    parts[name] = strToU8(change(strFromU8(parts[name])));
  };
  parts["ppt/theme/theme2.xml"] = parts["ppt/theme/theme1.xml"];
  edit("ppt/notesMasters/_rels/notesMaster1.xml.rels", (xml) => xml.replace("theme1", "theme2"));
  edit("[Content_Types].xml", (xml) =>
    xml.replace(/<Override PartName="\/([^"]+)"[^>]*>/g, (entry, name) => {
      if (name === "ppt/theme/theme1.xml") return entry + entry.replace("theme1", "theme2");
      return name in parts ? entry : "";
    }),
  );
  edit("ppt/presentation.xml", (xml) =>
    xml.replace(
      /(<p:sldIdLst>.*<\/p:sldIdLst>)(<p:notesMasterIdLst>.*<\/p:notesMasterIdLst>)/s,
      "$2$1",
    ),
  );
}

/**
 * PptxGenJS writes the package, its masters and its notes. It can neither group shapes nor give
 * them alt text, so each slide's drawing is put in afterwards.
 * @param {typeof import("./libraries.js")} libraries @param {import("./figure.js").Deck} deck
 */
export async function toPptx(libraries, { stills, title, theme, lang, pause }) {
  const { PptxGenJS, strFromU8, strToU8, unzipSync, zipSync } = libraries;
  const pptx = Object.assign(new PptxGenJS(), {
    layout: "LAYOUT_WIDE",
    title: xmlSafe(title),
    subject: "",
    author: "editscope",
    company: "",
  });
  for (const { caption, description } of stills) {
    const slide = pptx.addSlide();
    slide.background = { color: colour("paper", theme).slice(1) };
    slide.addNotes(xmlSafe(caption || description));
  }
  const parts = unzipSync(
    /** @type {Uint8Array} */ (await pptx.write({ outputType: "uint8array" })),
  );
  mendPackage(libraries, parts);
  for (const [k, still] of stills.entries()) {
    await pause?.(k);
    const name = `ppt/slides/slide${k + 1}.xml`;
    const group = new Drawing(still, SLIDE_SIZE, theme, lang).group(title);
    parts[name] = strToU8(strFromU8(parts[name]).replace("</p:spTree>", (end) => group + end));
    // PptxGenJS marks all notes as English.
    const notes = `ppt/notesSlides/notesSlide${k + 1}.xml`;
    const marked = `<a:rPr lang="${officeLanguage(lang)}"`;
    parts[notes] = strToU8(strFromU8(parts[notes]).replaceAll('<a:rPr lang="en-US"', marked));
  }
  const files = Object.entries(parts).filter(([name]) => !name.endsWith("/"));
  return /** @type {Uint8Array<ArrayBuffer>} */ (zipSync(Object.fromEntries(files), { level: 3 }));
}
