//! Answers a request in a process of its own. Some entry points of ion-rs use freed memory, which could otherwise
//! change the answer to a later request.

use std::env;
use std::io::{self, Write};
use std::process::{Command, Stdio};

use serde_json::{json, Value as Json};

/// The argument of a process that answers everything itself.
const FLAG: &str = "--alone";

/// These readers get no catalog, so the new process needs no handshake.
const READERS: [&str; 2] = ["lazy-elements", "serde"];

pub fn is_needed(request: &Json) -> bool {
    READERS.iter().any(|name| request["reader"] == *name) && !env::args().any(|word| word == FLAG)
}

pub fn reply(line: &str, id: &Json) -> io::Result<Vec<u8>> {
    let mut child = Command::new(env::current_exe()?)
        .arg(FLAG)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()?;
    writeln!(child.stdin.take().expect("no pipe"), "{line}")?;
    let output = child.wait_with_output()?;
    Ok(if output.status.success() {
        output.stdout.trim_ascii_end().to_vec()
    } else {
        let error = format!("the process ended with {}", output.status);
        json!({ "id": id, "error": error }).to_string().into_bytes()
    })
}
