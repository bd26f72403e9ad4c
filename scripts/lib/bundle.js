/** Bundles www/ and the compiled crate into dist/. */
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { catalogueModule, SITE_FILES, writeCatalogue } from "./catalogue.js";
import { writeDeclarations } from "./declarations.js";
import { packLessons } from "./lessons.js";
import { licences } from "./licences.js";
import { ROOT } from "./shell.js";

/** @param {string} path from the project's root */
const at = (path) => join(ROOT, path);

/** The oldest browsers that the page runs in. The style sheets are rewritten for them. */
const OLDEST = ["chrome111", "firefox115", "safari16.4", "ios16.4"];
/**
 * A script has to be parsed before it can say that a browser is too old, so the scripts keep to
 * the syntax of older ones. Going back further would turn each private field into a WeakMap.
 */
const SYNTAX = ["es2022", "chrome91", "firefox90", "safari15"];

/**
 * Imports a style sheet as minified text, for a shadow root to adopt.
 * @type {esbuild.Plugin}
 */
const cssAsText = {
  name: "css-as-text",
  setup(build) {
    build.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { outputFiles } = await esbuild.build({
        entryPoints: [path],
        bundle: true,
        minify: true,
        target: OLDEST,
        write: false,
      });
      return { contents: outputFiles[0].text, loader: "text" };
    });
  },
};

/** @type {esbuild.Plugin} */
const withoutSiteWords = {
  name: "without-site-words",
  setup(build) {
    build.onLoad({ filter: /build.catalogue\.js$/ }, () => ({
      contents: catalogueModule(SITE_FILES),
    }));
  },
};

/** @param {string} entry @param {esbuild.BuildOptions} options */
async function bundle(entry, options) {
  const { outputFiles } = await esbuild.build({
    entryPoints: [at(entry)],
    bundle: true,
    minify: true,
    target: SYNTAX,
    legalComments: "none",
    loader: {
      ".gz": "base64",
      ".woff2": "base64",
      ".woff": "base64",
      ".ttf": "base64",
      ".txt": "text",
    },
    // We use Lit's templates alone, not its elements.
    alias: { lit: "lit-html" },
    plugins: [cssAsText],
    ...options,
    write: false,
  });
  // esbuild leaves regular expressions and tagged templates as they are, and a page that names no
  // charset would garble them.
  return outputFiles[0].text.replace(/[^\p{ASCII}]/gu, (character) =>
    character
      .split("")
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)
      .join(""),
  );
}

const NOTICE =
  "/*! editscope (MIT). Parts are Lit (BSD-3-Clause, Google), d3-array (ISC, Mike Bostock), fflate, gifenc and pure-rand (MIT), Fluent (Apache-2.0, Mozilla), Momoa (Apache-2.0, Nicholas C. Zakas) and Source Serif 4 (OFL-1.1, Adobe): see LICENSES.txt. */";

/** An expression that tells whether editscope can run, in syntax that browsers have had since 2016. */
async function browserCheck() {
  const code = await bundle("www/engine/browser-check.js", {
    format: "iife",
    globalName: "check",
    target: "es2015",
  });
  return `(function(){${code}return check.checkBrowser()})()`;
}

/**
 * A classic script whose code can read its own text, as `editscopeScript.toString()`. On a server,
 * where a framework may import it to render a page, it does nothing.
 * @param {string} entry @param {string} check see `browserCheck` @param {esbuild.Plugin[]} [plugins]
 */
async function classicScript(entry, check, plugins = []) {
  const code = await bundle(entry, { format: "iife", plugins: [cssAsText, ...plugins] });
  // Inside an inline <script>, "<!--" changes how the closing tag is found.
  return `(function editscopeScript(){${NOTICE}\nif(typeof document=="undefined"||!${check})return;${code.replaceAll("<!--", "\\x3c!--")}})();\n`;
}

export async function bundleAll() {
  /** @param {string} name @param {string} text */
  const write = (name, text) => writeFileSync(at(`dist/${name}`), text);
  rmSync(at("dist"), { recursive: true, force: true });
  mkdirSync(at("dist"));

  writeCatalogue();
  writeFileSync(at("build/worker.txt"), await bundle("www/engine/worker.js", { format: "iife" }));
  const check = await browserCheck();
  writeFileSync(at("build/browser-check.txt"), check);
  write(
    "editscope.embed.js",
    await classicScript("www/element/index.js", check, [withoutSiteWords]),
  );
  write(
    "editscope.js",
    `${NOTICE}\n${await bundle("www/api/index.js", { format: "esm", keepNames: true })}`,
  );
  // The libraries' builds for Node read files from beside themselves. Those for browsers run anywhere.
  const external = ["node:*", "fs", "path", "util"];
  write("cli.js", await bundle("scripts/cli.js", { format: "esm", external }));
  // PDFKit asks for its own address as it loads, for a colour profile that we never use.
  const define = { "import.meta.url": '"file:///"' };
  const libraries = `/*! Libraries and fonts for PDF and PPTX: see LICENSES.txt. */\n${await bundle("www/site/libraries-entry.js", { format: "iife", define })}`;
  write("libraries.js", libraries);
  writeDeclarations();

  writeFileSync(at("build/lessons.txt"), packLessons());
  const site = await classicScript("www/site/index.js", check);
  const page = readFileSync(at("www/index.html"), "utf8").replace(
    "<!-- browser check -->",
    () => `<script>${check}</script>`,
  );
  write("site.js", site);
  write("index.html", page);
  // They come last and packed, so that the page neither waits for them nor parses them as script.
  const packed = `<script type="application/gzip" id="editscope-libraries">${gzipSync(libraries).toString("base64")}</script>`;
  write(
    "editscope.html",
    page.replace('<script src="site.js"></script>', () => `<script>${site}</script>${packed}`),
  );

  cpSync(at("examples"), at("dist/examples"), {
    recursive: true,
    filter: (path) => !path.endsWith(".rs"),
  });
  for (const file of ["reveal.js", "reveal.css", "plugin/notes.js"]) {
    cpSync(at(`node_modules/reveal.js/dist/${file}`), at(`dist/examples/reveal/reveal/${file}`));
  }

  write("LICENSES.txt", licences());
}
