//! Turns ion-rs elements into the protocol's JSON values.

use base64::prelude::{Engine, BASE64_STANDARD};
use ion_rs::decimal::Sign;
use ion_rs::{Decimal, Element, Sequence, Symbol, Timestamp, TimestampPrecision, Value};
use serde_json::{json, Value as Json};

pub fn sequence(elements: &Sequence) -> Json {
    elements.iter().map(element).collect()
}

// Containers avoid `json!`, which would copy their children once for each level of nesting.
fn element(element: &Element) -> Json {
    let mut json = json!({ "type": element.ion_type().to_string() });
    json["value"] = content(element.value());
    if !element.annotations().is_empty() {
        json["annotations"] = element.annotations().iter().map(token).collect();
    }
    json
}

fn content(value: &Value) -> Json {
    match value {
        Value::Null(_) => Json::Null,
        Value::Bool(value) => json!(value),
        Value::Int(value) => json!(value.to_string()),
        Value::Float(value) => json!(format!("{:016x}", value.to_bits())),
        Value::Decimal(value) => decimal(&coefficient(value), value.exponent()),
        Value::Timestamp(value) => timestamp(value),
        Value::Symbol(value) => token(value),
        Value::String(value) => json!(value.text()),
        Value::Clob(bytes) | Value::Blob(bytes) => json!(BASE64_STANDARD.encode(bytes)),
        Value::List(elements) | Value::SExp(elements) => sequence(elements),
        Value::Struct(fields) => fields
            .iter()
            .map(|(name, value)| Json::Array(vec![token(name), element(value)]))
            .collect(),
    }
}

fn token(symbol: &Symbol) -> Json {
    symbol.text().map_or_else(|| json!({}), Json::from)
}

/// Not by `Display`, which gives a negative coefficient two minus signs.
fn coefficient(value: &Decimal) -> String {
    let coefficient = value.coefficient();
    match coefficient.sign() {
        Sign::Negative => format!("-{}", coefficient.magnitude()),
        Sign::Positive => coefficient.magnitude().to_string(),
    }
}

fn decimal(coefficient: &str, exponent: i64) -> Json {
    json!({ "coefficient": coefficient, "exponent": exponent.to_string() })
}

fn timestamp(value: &Timestamp) -> Json {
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
    let mut json = Json::from_iter(fields.into_iter().take(count));
    json["offset"] = json!(value.offset());
    if let Some(scale @ 1..) = value.fractional_seconds_scale() {
        json["fraction"] = decimal(&fraction_digits(value, scale), -scale);
    }
    json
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
