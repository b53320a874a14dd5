//! The baseline of `benchmarks/verify.sh`: parses a HAR file and the JSON bodies in it, and checks nothing.

use std::error::Error;
use std::hint::black_box;

use serde_json::Value;

/// The allocator that `oa-gen` has.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("usage: parse_har TRAFFIC.har")?;
    let (mut exchanges, mut bodies) = (0, 0);
    oa_contract::read_har(&std::fs::read_to_string(path)?, &mut |exchange, _| {
        exchanges += 1;
        bodies += exchange.bodies().filter(|body| black_box(serde_json::from_slice::<Value>(body)).is_ok()).count();
    })?;
    println!("{exchanges} exchanges, {bodies} JSON bodies");
    Ok(())
}
