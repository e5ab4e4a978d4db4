//! The entry points by which ion-rs reads.

use std::io::{self, Cursor, Read};
use std::iter::Cycle;
use std::vec::IntoIter;

use ion_rs::{
    v1_0, AnyEncoding, Decoder, Element, ElementReader, IonInput, IonResult, IonStream, MapCatalog,
    Reader, Sequence, SharedSymbolTable,
};
use serde_json::{json, Value as Json};

use crate::describe::Reply;
use crate::lazy::Walk;
use crate::numbers::Getters;
use crate::outcome::{Failure, Outcome};
use crate::request::{bytes, index, optional_array};
use crate::serde_values;

const BINARY_1_0_MARKER: [u8; 4] = [0xE0, 0x01, 0x00, 0xEA];

pub fn declared() -> Json {
    // For the draft of Ion 1.1, one reader of each kind is enough.
    let only_1_0 = ["1.0"];
    json!([
        { "name": "slice", "walks": true },
        { "name": "stream", "chunks": true, "ionVersions": only_1_0 },
        { "name": "chain", "chunks": true, "walks": true },
        { "name": "lazy-elements", "chunks": true, "catalog": false, "ionVersions": only_1_0 },
        { "name": "elements", "chunks": true, "catalog": false },
        { "name": "one-encoding", "ionVersions": only_1_0 },
        { "name": "find", "ionVersions": only_1_0 },
        { "name": "serde", "catalog": false, "ionVersions": only_1_0 },
        { "name": "numbers-narrowest", "ionVersions": only_1_0 },
        { "name": "numbers-64", "ionVersions": only_1_0 },
        { "name": "numbers-128", "ionVersions": only_1_0 },
        { "name": "numbers-big", "ionVersions": only_1_0 },
    ])
}

/// The plain reader.
pub fn load(document: &[u8], tables: &[SharedSymbolTable]) -> IonResult<Sequence> {
    open(AnyEncoding, document, tables)?.read_all_elements()
}

pub fn read(request: &Json, tables: &[SharedSymbolTable], reply: &mut Reply) -> Outcome {
    let document = bytes(&request["document"]);
    let slice = document.as_slice();
    let source = || Chunked::new(slice, &request["chunks"]);
    let chain = || with_whole_marker(source());
    let name = request["reader"].as_str();
    reply.getters = match name {
        Some("numbers-narrowest") => Getters::Narrowest,
        Some("numbers-64") => Getters::Bits64,
        Some("numbers-128") => Getters::Bits128,
        Some("numbers-big") => Getters::Big,
        _ => Getters::Display,
    };
    let letters = request["walk"].as_str().unwrap_or("r");
    let walk = |reply| Walk::new(letters, name == Some("find"), reply);
    match name {
        Some("slice" | "find") => walk(reply).document(open(AnyEncoding, slice, tables)?)?,
        Some("stream") => {
            walk(reply).document(open(AnyEncoding, IonStream::new(source()), tables)?)?
        }
        Some("chain") => walk(reply).document(open(AnyEncoding, chain(), tables)?)?,
        Some("lazy-elements") => {
            // None is read until the reader is gone, so each must have kept its own bytes and symbols.
            let lazy: Vec<_> = Reader::new(AnyEncoding, chain())?.collect::<IonResult<_>>()?;
            reply.sequence(
                &lazy
                    .iter()
                    .map(Element::try_from)
                    .collect::<IonResult<_>>()?,
            );
        }
        Some("elements") if request["chunks"].is_null() => {
            reply.sequence(&Element::read_all(slice)?)
        }
        Some("elements") => reply.sequence(&Element::iter(chain())?.collect::<IonResult<_>>()?),
        Some("one-encoding") if slice.starts_with(&BINARY_1_0_MARKER) => {
            walk(reply).document(open(v1_0::Binary, slice, tables)?)?
        }
        Some("one-encoding") => walk(reply).document(open(v1_0::Text, slice, tables)?)?,
        Some("serde") => {
            // `from_ion` stops after one value, so it cannot judge a document. Its caller knows what to expect.
            let one = Element::read_one(slice)
                .map_err(|_| Failure::Unsupported("from_ion reads one valid value"))?;
            reply.sequence(&Sequence::new([serde_values::read(slice, &one)?]));
        }
        Some(name) if !name.starts_with("numbers-") => panic!("unknown reader {name}"),
        _ => reply.sequence(&load(slice, tables)?),
    }
    Ok(())
}

fn open<D: Decoder, I: IonInput>(
    decoder: D,
    input: I,
    tables: &[SharedSymbolTable],
) -> IonResult<Reader<D, I>> {
    // A reader takes ownership of its catalog.
    let mut catalog = MapCatalog::new();
    for table in tables {
        catalog.insert_table(table.clone());
    }
    Reader::new(decoder.with_catalog(catalog), input)
}

/// As a program has it that first looks at four bytes itself. ion-rs detects binary from the first read alone, so
/// through a bare source that one fault would hide every other.
fn with_whole_marker(mut source: impl Read) -> impl IonInput {
    let mut start = Vec::new();
    let mut first = source.by_ref().take(BINARY_1_0_MARKER.len() as u64);
    first
        .read_to_end(&mut start)
        .expect("the source cannot fail");
    Cursor::new(start).chain(source)
}

/// A source whose successive reads are limited to these sizes. `Read` has no skip.
struct Chunked<'a> {
    rest: &'a [u8],
    sizes: Cycle<IntoIter<usize>>,
}

impl<'a> Chunked<'a> {
    fn new(rest: &'a [u8], sizes: &Json) -> Self {
        let sizes: Vec<usize> = optional_array(sizes).iter().map(index).collect();
        let sizes = sizes.into_iter().cycle();
        Self { rest, sizes }
    }
}

impl Read for Chunked<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let size = buffer.len().min(self.sizes.next().unwrap_or(usize::MAX));
        self.rest.read(&mut buffer[..size])
    }
}
