//! Joins the English catalogue's files into one, for `src/words/english.rs`.

use std::{env, fs, io, path::Path};

fn main() -> io::Result<()> {
    let mut catalogue = String::new();
    // The page has the catalogue itself, so rewording a message does not recompile its engine.
    if env::var_os("CARGO_CFG_EDITSCOPE_PAGE").is_some() {
        println!("cargo::rerun-if-changed=build.rs");
    } else {
        println!("cargo::rerun-if-changed=words/en");
        let files = fs::read_dir("words/en")?.map(|entry| Ok(entry?.path()));
        let mut paths = files.collect::<io::Result<Vec<_>>>()?;
        paths.sort();
        for path in paths.iter().filter(|path| path.extension().is_some_and(|end| end == "ftl")) {
            catalogue += &fs::read_to_string(path)?;
            catalogue.push('\n');
        }
    }
    let folder = env::var_os("OUT_DIR").expect("cargo names the folder");
    fs::write(Path::new(&folder).join("en.ftl"), catalogue)
}
