//! Connects ion-rs to ion-conformance. The protocol is in docs/protocol.md.
//!
//! Arguments: the version of ion-rs, then each Ion version that it was built to read.

mod outcome;
mod values;

use std::alloc::System;
use std::io::{self, BufRead, Write};
use std::{env, thread};

use base64::prelude::{Engine, BASE64_STANDARD};
use cap::Cap;
use ion_rs::{
    v1_0, AnyEncoding, Decoder, ElementReader, IonData, IonResult, MapCatalog, Reader, Sequence,
    SharedSymbolTable, Symbol,
};
use serde_json::{json, Value as Json};

/// Capped so that a document claiming a huge size costs one case, not the machine.
#[global_allocator]
static ALLOCATOR: Cap<System> = Cap::new(System, 512 << 20);

/// Ample, because an unoptimised build has far larger frames than the one that users run.
const STACK_BYTES: usize = 512 << 20;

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
        let request: Json = serde_json::from_str(&line?)?;
        let reply = if request["op"] == "hello" {
            tables = array(&request["catalog"]).iter().map(table).collect();
            hello()
        } else {
            reply(&request, &tables)
        };
        let mut line = serde_json::to_vec(&reply)?;
        line.push(b'\n');
        out.write_all(&line)?;
        out.flush()?;
    }
    Ok(())
}

fn hello() -> Json {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let (version, ion_versions) = arguments.split_first().expect("no version argument");
    json!({
        "protocol": 1,
        "name": "ion-rust",
        "version": version,
        "capabilities": {
            "ionVersions": ion_versions,
            "encodings": ["text", "binary"],
            "catalog": true,
            "unknownSymbols": "anonymous",
            "writes": ["text", "binary"],
            "equality": true,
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

fn reply(request: &Json, tables: &[SharedSymbolTable]) -> Json {
    let (field, content) = outcome::of(|| answer(request, tables));
    Json::from_iter([("id", request["id"].clone()), (field, content)])
}

fn answer(request: &Json, tables: &[SharedSymbolTable]) -> IonResult<outcome::Field> {
    let read = |field: &str| read(&request[field], tables);
    Ok(match string(&request["op"]) {
        "read" => ("values", values::sequence(&read("document")?)),
        "rewrite" => {
            let values = read("document")?;
            let bytes = if request["encoding"] == "binary" {
                values.encode_to(Vec::new(), v1_0::Binary)?
            } else {
                values.encode_to(Vec::new(), v1_0::Text)?
            };
            ("document", BASE64_STANDARD.encode(bytes).into())
        }
        "compare" => ("equal", IonData::eq(&read("left")?, &read("right")?).into()),
        op => ("error", format!("unknown op {op}").into()),
    })
}

fn read(document: &Json, tables: &[SharedSymbolTable]) -> IonResult<Sequence> {
    let bytes = BASE64_STANDARD
        .decode(string(document))
        .expect("the document is not base64");
    // A reader takes ownership of its catalog.
    let mut catalog = MapCatalog::new();
    for table in tables {
        catalog.insert_table(table.clone());
    }
    Reader::new(AnyEncoding.with_catalog(catalog), bytes)?.read_all_elements()
}

fn string(json: &Json) -> &str {
    json.as_str().expect("a string is missing from the request")
}

fn array(json: &Json) -> &[Json] {
    json.as_array().expect("a list is missing from the request")
}
