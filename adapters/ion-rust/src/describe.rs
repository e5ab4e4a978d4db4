//! Writes replies, and ion-rs values in the protocol's form. It makes text directly: a tree of JSON values would
//! take many times the memory of the document.

use base64::prelude::{Engine, BASE64_STANDARD};
use ion_rs::{Element, IonType, Sequence, Symbol, Timestamp, TimestampPrecision, Value};
use serde_json::Value as Json;

use crate::numbers::Getters;

pub struct Reply {
    json: Vec<u8>,
    pub getters: Getters,
}

impl Reply {
    pub fn new(id: &Json) -> Self {
        let json = format!(r#"{{"id":{id}"#).into_bytes();
        let getters = Getters::Display;
        Self { json, getters }
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.raw("}");
        self.json
    }

    pub fn raw(&mut self, json: &str) -> &mut Self {
        self.json.extend_from_slice(json.as_bytes());
        self
    }

    /// Begins a field of the open object.
    pub fn field(&mut self, name: &str) -> &mut Self {
        self.raw(",\"").raw(name).raw("\":")
    }

    /// Begins an item of the open array.
    pub fn item(&mut self) -> &mut Self {
        let first = self.json.last() == Some(&b'[');
        self.raw(if first { "" } else { "," })
    }

    /// Begins the object for a value, and leaves it open.
    pub fn typed(&mut self, ion_type: IonType) -> &mut Self {
        self.raw("{\"type\":").plain(&ion_type.to_string())
    }

    /// A string that needs no escapes.
    fn plain(&mut self, text: &str) -> &mut Self {
        self.raw("\"").raw(text).raw("\"")
    }

    pub fn boolean(&mut self, value: bool) {
        self.raw(if value { "true" } else { "false" });
    }

    pub fn base64(&mut self, bytes: &[u8]) {
        self.plain(&BASE64_STANDARD.encode(bytes));
    }

    /// A string, or a symbol's text. Unsafe code in a library can make a `str` that is not UTF-8.
    pub fn token(&mut self, text: Option<&str>) -> &mut Self {
        match text {
            None => return self.raw("{}"),
            Some(text) if std::str::from_utf8(text.as_bytes()).is_err() => {
                self.raw("{\"bytes\":").base64(text.as_bytes());
                self.raw("}");
            }
            Some(text) => serde_json::to_writer(&mut self.json, text).expect("a Vec takes it all"),
        }
        self
    }

    pub fn annotations<'a>(&mut self, texts: impl Iterator<Item = Option<&'a str>>) {
        let mut texts = texts.peekable();
        if texts.peek().is_some() {
            self.field("annotations").raw("[");
            for text in texts {
                self.item().token(text);
            }
            self.raw("]");
        }
    }

    pub fn sequence(&mut self, elements: &Sequence) {
        self.raw("[");
        for element in elements {
            self.item().element(element);
        }
        self.raw("]");
    }

    pub fn element(&mut self, element: &Element) {
        self.typed(element.ion_type())
            .annotations(element.annotations().iter().map(Symbol::text));
        self.field("value").content(element.value());
        self.raw("}");
    }

    pub fn content(&mut self, value: &Value) {
        match value {
            Value::Null(_) => _ = self.raw("null"),
            Value::Bool(value) => self.boolean(*value),
            Value::Int(value) => _ = self.plain(&self.getters.int(value)),
            Value::Float(value) => _ = self.plain(&format!("{:016x}", value.to_bits())),
            Value::Decimal(value) => {
                let (coefficient, exponent) = self.getters.decimal(value);
                self.decimal(&coefficient, exponent);
            }
            Value::Timestamp(value) => self.timestamp(value),
            Value::Symbol(value) => _ = self.token(value.text()),
            Value::String(value) => _ = self.token(Some(value.text())),
            Value::Clob(bytes) | Value::Blob(bytes) => self.base64(bytes.as_ref()),
            Value::List(elements) | Value::SExp(elements) => self.sequence(elements),
            Value::Struct(fields) => {
                self.raw("[");
                for (name, value) in fields {
                    self.item().raw("[").token(name.text()).raw(",");
                    self.element(value);
                    self.raw("]");
                }
                self.raw("]");
            }
        }
    }

    fn decimal(&mut self, coefficient: &str, exponent: i64) {
        self.raw("{\"coefficient\":").plain(coefficient);
        self.field("exponent").plain(&exponent.to_string()).raw("}");
    }

    fn timestamp(&mut self, value: &Timestamp) {
        let fields = [
            ("year", value.year()),
            ("month", value.month()),
            ("day", value.day()),
            ("hour", value.hour()),
            ("minute", value.minute()),
            ("second", value.second()),
        ];
        let count = match value.precision() {
            TimestampPrecision::Year => 1,
            TimestampPrecision::Month => 2,
            TimestampPrecision::Day => 3,
            TimestampPrecision::HourAndMinute => 5,
            TimestampPrecision::Second => 6,
        };
        self.raw(&format!("{{\"offset\":{}", Json::from(value.offset())));
        for (name, number) in &fields[..count] {
            self.field(name).raw(&number.to_string());
        }
        if let Some(scale @ 1..) = value.fractional_seconds_scale() {
            self.field("fraction")
                .decimal(&fraction_digits(value, scale), -scale);
        }
        self.raw("}");
    }
}

/// The accessors stop at nanoseconds. Only `Display` shows the digits beyond them.
fn fraction_digits(value: &Timestamp, scale: i64) -> String {
    if scale <= 9 {
        return (value.nanoseconds() / 10u32.pow(9 - scale as u32)).to_string();
    }
    let text = value.to_string();
    let (_, fraction) = text.split_once('.').expect("no fraction is displayed");
    let digits = fraction.trim_start_matches('0').chars();
    let digits: String = digits.take_while(char::is_ascii_digit).collect();
    format!("{digits:0>1}")
}
