//! Calls ion-rs directly. Each check turns a finding's input into what was read or written.

use std::io::{self, Read};

use ion_rs::serde::from_ion;
use ion_rs::{
    v1_0, AnyEncoding, Decimal, Decoder, Element, ElementReader, IonData, IonResult, IonStream,
    MapCatalog, Reader, Sequence, SharedSymbolTable,
};

pub fn run(name: &str, input: &[u8]) -> IonResult<String> {
    match name {
        "read" => Ok(read(&Element::read_all(input)?)),
        "read-with-catalog" => {
            let mut catalog = MapCatalog::new();
            catalog.insert_table(SharedSymbolTable::new("t", 1, ["x"])?);
            let mut reader = Reader::new(AnyEncoding.with_catalog(catalog), input)?;
            Ok(read(&reader.read_all_elements()?))
        }
        "write-text" => Ok(wrote(
            Element::read_all(input)?.encode_as(v1_0::Text)?.as_bytes(),
        )),
        "write-binary" => Ok(hex(&Element::read_all(input)?.encode_as(v1_0::Binary)?)),
        "equal" => {
            let pair = Element::read_all(input)?;
            Ok(format!("equal: {}", pair.get(0) == pair.get(1)))
        }
        "equivalent" => {
            let pair = Element::read_all(input)?;
            let [left, right] = [0, 1].map(|index| pair.get(index).expect("two values"));
            Ok(format!("equivalent: {}", IonData::eq(left, right)))
        }
        "read-by-bytes" => by_bytes(input, 1),
        "read-by-bytes-after-marker" => by_bytes(input, 4),
        "annotations" => {
            let mut reader = Reader::new(AnyEncoding, input)?;
            Ok(format!(
                "{} annotations",
                reader.expect_next()?.annotations().count()
            ))
        }
        "lazy-elements" => {
            let reader = Box::new(Reader::new(AnyEncoding, input)?);
            let lazy: Vec<_> = reader.collect::<IonResult<_>>()?;
            // Takes over whatever has been freed, as the rest of a program would.
            let _other: Vec<_> = (1..1024).map(|size| vec![0x55_u8; size]).collect();
            Ok(read(
                &lazy
                    .iter()
                    .map(Element::try_from)
                    .collect::<IonResult<_>>()?,
            ))
        }
        "long-text-decimal" => run("read", format!("1{}.", "0".repeat(65_536)).as_bytes()),
        "many-annotations" => {
            let start = [0xE0, 0x01, 0x00, 0xEA, 0xEE, 0x02, 0x83, 0x02, 0x80];
            run("read", &[&start[..], &[0x84; 256], &[0x20]].concat())
        }
        "serde-decimal" => Ok(format!("read <{}>", from_ion::<Decimal, _>(input)?)),
        #[cfg(feature = "ion-1-1")]
        "write-text-1.1" => Ok(wrote(
            Element::read_all(input)?
                .encode_as(ion_rs::v1_1::Text)?
                .as_bytes(),
        )),
        #[cfg(feature = "ion-1-1")]
        "write-binary-1.1" => Ok(hex(
            &Element::read_all(input)?.encode_as(ion_rs::v1_1::Binary)?
        )),
        _ => panic!("there is no check {name}"),
    }
}

/// Reads from a source that gives `first` bytes, and then one at a time.
fn by_bytes(input: &[u8], first: usize) -> IonResult<String> {
    struct Trickle<'a>(&'a [u8]);
    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.by_ref().take(1).read(buffer)
        }
    }
    let (start, rest) = input.split_at(first);
    let source = IonStream::new(start.chain(Trickle(rest)));
    Ok(read(&Element::iter(source)?.collect::<IonResult<_>>()?))
}

fn read(values: &Sequence) -> String {
    let printed: Vec<String> = values.iter().map(Element::to_string).collect();
    format!("read <{}>", printed.join(" "))
}

fn wrote(text: &[u8]) -> String {
    format!("wrote <{}>", text.trim_ascii().escape_ascii())
}

fn hex(bytes: &[u8]) -> String {
    let pairs: Vec<String> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    format!("wrote <{}>", pairs.join(" "))
}
