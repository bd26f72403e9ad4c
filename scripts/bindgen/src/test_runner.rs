//! wasm-bindgen's own `wasm-bindgen-test-runner`, built from our lock file and without TLS.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    Ok(wasm_bindgen_cli::wasm_bindgen_test_runner::run_cli_with_args(std::env::args_os())?)
}
