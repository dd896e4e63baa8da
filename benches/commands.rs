//! Times whole commands on the Lima block, as a user runs them.

use std::process::Command;
use std::time::Instant;

const PROJECT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/field-data/lima-apartments");
const REPORT: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/lima.pdf");
const RUNS: usize = 5;

/// The median time in seconds, and what the command printed.
fn time(arguments: &[&str]) -> std::io::Result<(f64, Vec<u8>)> {
    let mut runs: Vec<(f64, Vec<u8>)> = Vec::new();
    for _ in 0..RUNS {
        let start = Instant::now();
        let output = Command::new(env!("CARGO_BIN_EXE_pirca")).args(arguments).arg(PROJECT).output()?;
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        runs.push((start.elapsed().as_secs_f64(), output.stdout));
    }
    runs.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok(runs.swap_remove(RUNS / 2))
}

fn main() -> std::io::Result<()> {
    println!("The median of {RUNS} runs.");
    println!("check: {:.3} s", time(&["check", "--json"])?.0);
    println!("uncertainty, 10,000 samples: {:.2} s", time(&["uncertainty", "--samples", "10000"])?.0);
    let (seconds, printed) = time(&["optimize", "--json"])?;
    let evaluated = serde_json::from_slice::<serde_json::Value>(&printed)?["evaluated"].as_f64().unwrap_or(0.0);
    println!("optimize: {seconds:.2} s, {:.0} candidates a second", evaluated / seconds);
    let seconds = time(&["report", "-o", REPORT])?.0;
    println!("report: {seconds:.2} s, {} kB", std::fs::metadata(REPORT)?.len() / 1000);
    Ok(())
}
