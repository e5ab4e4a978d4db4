//! The entry points by which ion-rs writes. It has no shared imports, ASCII-only text or JSON.

#[cfg(feature = "ion-1-1")]
use ion_rs::v1_1;
use ion_rs::{
    v1_0, Element, Encoding, IonResult, Sequence, SequenceWriter, StructWriter, TextFormat, Value,
    ValueWriter, WriteAsIon, Writer,
};
use serde_json::{json, Value as Json};

use crate::build::{self, Source};
use crate::outcome::Outcome;
use crate::request::{index, optional_array, string};
use crate::serde_values;

pub fn declared() -> Json {
    let reuses = cfg!(feature = "writer-reuse");
    json!([
        { "name": "compact", "encoding": "text" },
        { "name": "lines", "encoding": "text" },
        { "name": "pretty", "encoding": "text" },
        { "name": "display", "encoding": "text" },
        { "name": "binary", "encoding": "binary" },
        { "name": "stream-text", "encoding": "text", "flushes": true, "reuses": reuses },
        { "name": "stream-binary", "encoding": "binary", "flushes": true, "reuses": reuses },
        { "name": "native", "encoding": "binary" },
        { "name": "serde-text", "encoding": "text" },
        { "name": "serde-binary", "encoding": "binary" },
    ])
}

pub fn rewrite(request: &Json, values: &Sequence) -> IonResult<Vec<u8>> {
    let version = request["ionVersion"].as_str().unwrap_or("1.0");
    match (version, string(&request["encoding"])) {
        ("1.0", "text") => values.encode_to(Vec::new(), v1_0::Text),
        ("1.0", "binary") => values.encode_to(Vec::new(), v1_0::Binary),
        #[cfg(feature = "ion-1-1")]
        ("1.1", "text") => values.encode_to(Vec::new(), v1_1::Text),
        #[cfg(feature = "ion-1-1")]
        ("1.1", "binary") => values.encode_to(Vec::new(), v1_1::Binary),
        (version, encoding) => panic!("no writer for Ion {version} {encoding}"),
    }
}

pub fn write(request: &Json) -> Outcome<Vec<u8>> {
    let name = string(&request["writer"]);
    let source = if name == "native" {
        Source::Native
    } else {
        Source::Fields
    };
    let values = Sequence::from(build::elements(&request["values"], source)?);
    let text = |format| values.encode_as(v1_0::Text.with_format(format));
    // A macro, as the trait that marks a writer as reusable is not public.
    macro_rules! stream {
        ($encoding:expr) => {
            match &request["earlier"] {
                #[cfg(feature = "writer-reuse")]
                earlier @ Json::Array(_) => {
                    let mut first = Writer::idle($encoding)?.attach(Vec::new());
                    first.write_all(build::elements(earlier, source)?.iter().map(ByHand))?;
                    first.flush()?;
                    by_hand(first.detach().0.attach(Vec::new()), &values, request)?
                }
                _ => by_hand(Writer::new($encoding, Vec::new())?, &values, request)?,
            }
        };
    }
    Ok(match name {
        "compact" => text(TextFormat::Compact)?.into(),
        "lines" => text(TextFormat::Lines)?.into(),
        "pretty" => text(TextFormat::Pretty)?.into(),
        "display" => String::from_iter(values.iter().map(|value| format!("{value}\n"))).into(),
        "binary" | "native" => values.encode_as(v1_0::Binary)?,
        "stream-text" => stream!(v1_0::Text),
        "stream-binary" => stream!(v1_0::Binary),
        "serde-text" => ion_rs::serde::to_string(&serde_values::only(&values)?)?.into(),
        "serde-binary" => ion_rs::serde::to_binary(&serde_values::only(&values)?)?,
        _ => panic!("unknown writer {name}"),
    })
}

fn by_hand<E: Encoding>(
    mut writer: Writer<E, Vec<u8>>,
    values: &Sequence,
    request: &Json,
) -> IonResult<Vec<u8>> {
    let mut flushes: Vec<usize> = optional_array(&request["flushAfter"])
        .iter()
        .map(index)
        .collect();
    flushes.sort_unstable();
    for (position, value) in values.iter().enumerate() {
        writer.write(ByHand(value))?;
        if flushes.binary_search(&position).is_ok() {
            writer.flush()?;
        }
    }
    writer.close()
}

/// Written as a program writes its own data: a call for each value, and the narrowest primitive that is exact.
struct ByHand<'a>(&'a Element);

impl WriteAsIon for ByHand<'_> {
    fn write_as_ion<V: ValueWriter>(&self, writer: V) -> IonResult<()> {
        let writer = writer.with_annotations(self.0.annotations())?;
        match self.0.value() {
            Value::Int(value) => match value.as_i64() {
                Some(small) => writer.write_i64(small),
                None => writer.write_int(value),
            },
            Value::Float(value) if f64::from(*value as f32).to_bits() == value.to_bits() => {
                writer.write_f32(*value as f32)
            }
            Value::List(children) => write_children(writer.list_writer()?, children),
            Value::SExp(children) => write_children(writer.sexp_writer()?, children),
            Value::Struct(fields) => {
                let mut writer = writer.struct_writer()?;
                for (name, value) in fields {
                    writer.write(name, ByHand(value))?;
                }
                writer.close()
            }
            scalar => writer.write(scalar),
        }
    }
}

fn write_children(
    mut writer: impl SequenceWriter<Resources = ()>,
    children: &Sequence,
) -> IonResult<()> {
    writer.write_all(children.iter().map(ByHand))?;
    writer.close()
}
