//! Prints what ion-rs does on each finding. Arguments: findings.json, and the implementation.
//!
//! Each check runs in a process of its own, as one may hang, abort or overflow the stack.

mod checks;

use std::alloc::System;
use std::process::{self, Command};
use std::time::Duration;
use std::{env, fs, thread};

use cap::Cap;
use serde_json::{json, Value as Json};

/// A check that asks for all the memory there is aborts instead.
#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, 1 << 30);

const PATIENCE: Duration = Duration::from_secs(10);

fn main() {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let file = fs::read(&arguments[0]).expect("cannot read the findings");
    let findings: Vec<Json> = serde_json::from_slice(&file).expect("the findings are not JSON");
    let implementation = json!(arguments[1]);
    for finding in &findings {
        let id = finding["id"].as_str().expect("a finding has no id");
        let implementations = finding["implementations"].as_array();
        match arguments.get(2) {
            Some(chosen) if chosen == id => check(finding),
            None if implementations.is_some_and(|all| all.contains(&implementation)) => {
                println!(
                    "{}",
                    json!({ "id": id, "observed": observe(&arguments, id) })
                );
            }
            _ => {}
        }
    }
}

fn observe(arguments: &[String], id: &str) -> String {
    let mut command = Command::new(env::current_exe().expect("cannot find this program"));
    let output = command
        .args(arguments)
        .arg(id)
        .output()
        .expect("cannot start a check");
    if output.status.success() {
        String::from_utf8_lossy(&output.stdout).into_owned()
    } else {
        format!(
            "crashed with {}: {}",
            output.status,
            String::from_utf8_lossy(&output.stderr).trim()
        )
    }
}

fn check(finding: &Json) {
    thread::spawn(|| {
        thread::sleep(PATIENCE);
        eprint!("no answer in {PATIENCE:?}");
        process::exit(1);
    });
    let input: Vec<u8> = match finding["hex"].as_str() {
        Some(hex) => hex
            .split(' ')
            .map(|byte| u8::from_str_radix(byte, 16).expect("bad hex"))
            .collect(),
        None => finding["input"].as_str().unwrap_or_default().into(),
    };
    let name = finding["check"].as_str().expect("a finding has no check");
    match checks::run(name, &input) {
        Ok(observation) => print!("{observation}"),
        Err(error) => print!("refused: {error}"),
    }
}
