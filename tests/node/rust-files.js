/** Which of the crate's files use which, as far as their paths tell. */

/** `src/a/b.rs` and `src/a/b/mod.rs` are both `crate::a::b`. */
const moduleOf = (path) =>
  path
    .replace(/^src/, "crate")
    .replace(/(\/mod|\/lib)?\.rs$/, "")
    .replaceAll("/", "::");

/** The whole paths in a `use` tree: `a::{b, c::{self, d}}` has `a::b`, `a::c` and `a::c::d`. */
function pathsIn(tree) {
  const [prefixes, paths] = [[""], []];
  for (const [, path, mark] of `${tree},`.matchAll(/([\w:*]*)(?: as \w+)?\s*([{},])/g)) {
    if (mark === "{") prefixes.push(prefixes.at(-1) + path);
    else if (path) paths.push((prefixes.at(-1) + path).replace(/::self$/, ""));
    if (mark === "}") prefixes.pop();
  }
  return paths;
}

/**
 * The pairs `[file, file that it uses]`. A name that is passed on by `pub use` counts for the file
 * that defines it. A file's own tests are left out.
 */
export function usesAmong(files) {
  const modules = new Map(
    files.map(({ path, text }) => {
      const code = text.replace(/^#\[cfg\(test\)\]\nmod \w+ \{.*/ms, "");
      const declaration = /\buse ([^;"]+);/g;
      const used = [...code.matchAll(declaration)].flatMap(([, tree]) => pathsIn(tree));
      const spelt = code.replace(declaration, "").match(/\b[a-z]\w*(::\w+)+/g) ?? [];
      return [moduleOf(path), { path, used, spelt }];
    }),
  );
  /** The module in which `path` ends, read from inside the module `at`. */
  function resolve(at, path) {
    const [name, ...rest] = path.split("::");
    const imported = modules.get(at).used.find((used) => used.endsWith(`::${name}`));
    if (name === "crate") return resolve(name, rest.join("::"));
    if (name === "super") return resolve(at.replace(/::\w+$/, ""), rest.join("::"));
    if (modules.has(`${at}::${name}`)) return resolve(`${at}::${name}`, rest.join("::"));
    if (imported && !imported.startsWith(`${name}::`))
      return resolve(at, [imported, ...rest].join("::"));
    return at;
  }
  return [...modules].flatMap(([at, { path, used, spelt }]) => {
    const targets = new Set([...used, ...spelt].map((each) => resolve(at, each)));
    targets.delete(at);
    return [...targets].map((target) => [path, modules.get(target).path]);
  });
}
