//! `editscope-bindgen module.wasm folder`: writes the JavaScript glue, its types and the module.

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let paths: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, folder] = &paths[..] else {
        return Err("give a module and a folder".into());
    };
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(true)
        // It gives the page a fresh instance after a trap.
        .reset_state_function(true)
        .generate(folder)?;
    Ok(())
}
