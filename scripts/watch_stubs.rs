//! The build script of each crate that embeds `stubs/`. Without it, Cargo would miss a new file there.

fn main() {
    let are_live = std::env::var_os("CARGO_CFG_LIVE_STUBS").is_some();
    println!("cargo::rerun-if-changed={}", if are_live { "Cargo.toml" } else { "stubs" });
}
