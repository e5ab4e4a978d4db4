//! Calls ion-rs directly. Each check turns a finding's input into what was read or written.

use ion_rs::{
    v1_0, AnyEncoding, Decoder, Element, ElementReader, IonResult, MapCatalog, Reader, Sequence,
    SharedSymbolTable,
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
        _ => panic!("there is no check {name}"),
    }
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
