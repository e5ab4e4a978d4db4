//! The serde entry points, on the values that their documented mapping keeps.

use std::fmt;

use ion_rs::serde::from_ion;
use ion_rs::{Decimal, Element, IonType, List, Sequence, Struct, Timestamp, Value};
use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::{Serialize, Serializer};

use crate::outcome::{Failure, Outcome};

const NOT_MAPPED: Failure = Failure::Unsupported("serde's data model cannot hold it");

/// Whether it, and all within it, is without annotations and has only scalars that `keeps` accepts.
fn is_mapped(element: &Element, keeps: fn(&Value) -> bool) -> bool {
    element.annotations().is_empty()
        && match element.value() {
            Value::List(children) => children.iter().all(|child| is_mapped(child, keeps)),
            Value::Struct(fields) => fields
                .iter()
                .all(|(name, child)| name.text().is_some() && is_mapped(child, keeps)),
            value => keeps(value),
        }
}

/// What a type that takes any data can be given.
fn is_primitive(value: &Value) -> bool {
    match value {
        Value::Int(int) => int.as_i64().is_some(),
        Value::Null(ion_type) => *ion_type == IonType::Null,
        _ => matches!(
            value,
            Value::Bool(_) | Value::Float(_) | Value::String(_) | Value::Blob(_)
        ),
    }
}

/// What only a type that names it can be given.
fn is_named(value: &Value) -> bool {
    match value {
        Value::Int(int) => int.as_u64().is_some(),
        _ => matches!(value, Value::Decimal(_) | Value::Timestamp(_)),
    }
}

/// Reads `document` as the Rust type that suits `shape`, which gives nothing else to the result.
pub fn read(document: &[u8], shape: &Element) -> Outcome<Element> {
    Ok(match shape.value() {
        _ if is_mapped(shape, is_primitive) => from_ion::<Any, _>(document)?.0,
        _ if !is_mapped(shape, is_named) => return Err(NOT_MAPPED),
        Value::Int(_) => from_ion::<u64, _>(document)?.into(),
        Value::Decimal(_) => from_ion::<Decimal, _>(document)?.into(),
        Value::Timestamp(_) => from_ion::<Timestamp, _>(document)?.into(),
        _ => return Err(NOT_MAPPED),
    })
}

/// The one value to serialize.
pub fn only(values: &Sequence) -> Outcome<impl Serialize + '_> {
    match values.as_ref() as &[Element] {
        [value] if is_mapped(value, |value| is_primitive(value) || is_named(value)) => {
            Ok(Mapped(value))
        }
        [_] => Err(NOT_MAPPED),
        _ => Err(Failure::Unsupported("serde writes one value")),
    }
}

struct Mapped<'a>(&'a Element);

impl Serialize for Mapped<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.value() {
            Value::Null(_) => serializer.serialize_unit(),
            Value::Bool(value) => serializer.serialize_bool(*value),
            Value::Int(value) => match value.as_i64() {
                Some(signed) => serializer.serialize_i64(signed),
                None => serializer.serialize_u64(value.as_u64().expect("not mapped")),
            },
            Value::Float(value) => serializer.serialize_f64(*value),
            Value::Decimal(value) => value.serialize(serializer),
            Value::Timestamp(value) => value.serialize(serializer),
            Value::String(value) => serializer.serialize_str(value.text()),
            Value::Blob(value) => serializer.serialize_bytes(value.as_ref()),
            Value::List(children) => serializer.collect_seq(children.iter().map(Mapped)),
            Value::Struct(fields) => serializer.collect_map(
                fields
                    .iter()
                    .map(|(name, value)| (name.text().expect("not mapped"), Mapped(value))),
            ),
            _ => unreachable!("not mapped"),
        }
    }
}

struct Any(Element);

impl<'de> Deserialize<'de> for Any {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyVisitor).map(Any)
    }
}

struct AnyVisitor;

macro_rules! visit {
    ($($method:ident: $primitive:ty),+) => {
        $(fn $method<E>(self, value: $primitive) -> Result<Element, E> {
            Ok(value.into())
        })+
    };
}

impl<'de> Visitor<'de> for AnyVisitor {
    type Value = Element;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("any value")
    }

    visit!(visit_bool: bool, visit_i64: i64, visit_f64: f64, visit_str: &str, visit_bytes: &[u8]);

    fn visit_unit<E>(self) -> Result<Element, E> {
        Ok(Element::null(IonType::Null))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Element, A::Error> {
        let mut children = Vec::new();
        while let Some(Any(child)) = access.next_element()? {
            children.push(child);
        }
        Ok(List::from(children).into())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Element, A::Error> {
        let mut fields = Struct::builder();
        while let Some((name, Any(value))) = access.next_entry::<String, _>()? {
            fields = fields.with_field(name, value);
        }
        Ok(fields.build().into())
    }
}
