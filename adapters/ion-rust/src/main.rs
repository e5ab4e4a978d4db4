//! Connects ion-rs to ion-conformance. The protocol is in docs/protocol.md.
//!
//! The argument is the version of ion-rs.

mod alone;
mod build;
mod describe;
mod lazy;
mod numbers;
mod outcome;
mod readers;
mod request;
mod serde_values;
mod trees;
mod writers;

use std::alloc::System;
use std::io::{self, BufRead, Write};
use std::{env, thread};

use cap::Cap;
use ion_rs::{IonData, SharedSymbolTable, Symbol};
use serde::Deserialize;
use serde_json::{json, Value as Json};

use describe::Reply;
use outcome::Outcome;
use request::{array, bytes, string};

/// Capped so that a document claiming a huge size costs one case, not the machine.
#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, usize::MAX);
const MEMORY_BYTES: usize = 512 << 20;
/// The cap grows with the request, so that a document which really is huge does not meet it.
const MEMORY_PER_REQUEST_BYTE: usize = 256;

/// Stands for the usual 8 MiB of an optimised program. Reading a nested struct with ion-rs 1.0.1 takes 16 KB a level
/// in this unoptimised build, and 3.5 KB at `opt-level = 1`.
const STACK_BYTES: usize = 5 * (8 << 20);

/// Builds share a folder of compiled crates. This makes Cargo compile this one anew for each, whatever the files' times.
const _: Option<&str> = option_env!("ION_RUST_ADAPTER_BUILD");

fn main() -> io::Result<()> {
    outcome::record_panics();
    let server = thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(serve)?;
    server.join().expect("the adapter panicked")
}

fn serve() -> io::Result<()> {
    let mut tables = Vec::new();
    let mut out = io::stdout().lock();
    for line in io::stdin().lock().lines() {
        let line = line?;
        let request = parse(&line)?;
        let allowance = line.len().saturating_mul(MEMORY_PER_REQUEST_BYTE);
        limit_memory(allowance.saturating_add(MEMORY_BYTES + ALLOCATOR.allocated()));
        let reply = if request["op"] == "hello" {
            tables = array(&request["catalog"]).iter().map(table).collect();
            serde_json::to_vec(&hello())?
        } else if alone::is_needed(&request) {
            alone::reply(&line, &request["id"])?
        } else {
            outcome::reply(&request["id"], |reply| answer(&request, &tables, reply))
        };
        limit_memory(usize::MAX);
        out.write_all(&reply)?;
        out.write_all(b"\n")?;
        out.flush()?;
    }
    Ok(())
}

fn limit_memory(bytes: usize) {
    ALLOCATOR.set_limit(bytes).expect("the cap is too low");
}

fn parse(line: &str) -> serde_json::Result<Json> {
    let mut parser = serde_json::Deserializer::from_str(line);
    parser.disable_recursion_limit();
    Json::deserialize(&mut parser)
}

fn hello() -> Json {
    let versions: &[&str] = if cfg!(feature = "ion-1-1") {
        &["1.0", "1.1"]
    } else {
        &["1.0"]
    };
    json!({
        "protocol": 1,
        "name": "ion-rust",
        "version": env::args().nth(1).expect("no version argument"),
        "capabilities": {
            "ionVersions": versions,
            "encodings": ["text", "binary"],
            "catalog": true,
            "unknownSymbols": "anonymous",
            "writes": ["text", "binary"],
            "writeVersions": versions,
            "equality": true,
            "readers": readers::declared(),
            "writers": writers::declared(),
            "trees": trees::declared(),
        },
    })
}

fn table(table: &Json) -> SharedSymbolTable {
    let version = table["version"].as_u64().expect("no table version");
    let symbols = array(&table["symbols"]).iter().map(|text| {
        text.as_str()
            .map_or_else(Symbol::unknown_text, Symbol::from)
    });
    SharedSymbolTable::new(string(&table["name"]), version as usize, symbols)
        .expect("ion-rs refused a table of the catalog")
}

fn answer(request: &Json, tables: &[SharedSymbolTable], reply: &mut Reply) -> Outcome {
    let load = |field: &str| readers::load(&bytes(&request[field]), tables);
    match string(&request["op"]) {
        "read" => readers::read(request, tables, reply.field("values"))?,
        "rewrite" => {
            let document = writers::rewrite(request, &load("document")?)?;
            reply.field("document").base64(&document);
        }
        "write" => reply.field("document").base64(&writers::write(request)?),
        "edit" => trees::edit(request, tables, reply)?,
        "compare" => {
            let (left, right) = (load("left")?, load("right")?);
            let equal = if request["tree"].is_null() {
                IonData::eq(&left, &right)
            } else {
                left == right
            };
            reply.field("equal").boolean(equal);
        }
        op => panic!("unknown op {op}"),
    }
    Ok(())
}
