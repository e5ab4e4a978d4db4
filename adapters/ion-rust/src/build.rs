//! Builds the protocol's values by the library's constructors.

use bigdecimal::num_bigint::BigInt;
use bigdecimal::{BigDecimal, ToPrimitive};
use chrono::{FixedOffset, NaiveDate};
use ion_rs::{Decimal, Element, Int, IonType, List, SExp, Struct, Symbol, Timestamp};
use serde_json::Value as Json;

use crate::outcome::{Failure::Unsupported, Outcome};
use crate::request::{array, bytes, index, optional_array, string};

/// What decimals and timestamps are made from.
#[derive(Clone, Copy, PartialEq)]
pub enum Source {
    Fields,
    /// `BigDecimal`, and the dates of chrono.
    Native,
}

const TYPES: [IonType; 13] = {
    use IonType::*;
    [
        Null, Bool, Int, Float, Decimal, Timestamp, Symbol, String, Clob, Blob, List, SExp, Struct,
    ]
};

pub fn elements(values: &Json, source: Source) -> Outcome<Vec<Element>> {
    array(values)
        .iter()
        .map(|value| element(value, source))
        .collect()
}

fn element(json: &Json, source: Source) -> Outcome<Element> {
    let (name, value) = (string(&json["type"]), &json["value"]);
    let element = match name {
        _ if value.is_null() => {
            let ion_type = TYPES.into_iter().find(|known| known.to_string() == name);
            Element::null(ion_type.expect("unknown type"))
        }
        "bool" => Element::boolean(value == true),
        "int" => Element::int(int(string(value))),
        "float" => {
            let bits = u64::from_str_radix(string(value), 16).expect("bad float");
            Element::float(f64::from_bits(bits))
        }
        "decimal" if source == Source::Native => native_decimal(value)?.into(),
        "decimal" => decimal(value)?.into(),
        "timestamp" if source == Source::Native => native_timestamp(value)?.into(),
        "timestamp" => timestamp(value)?.into(),
        "string" => Element::string(string(value)),
        "symbol" => Element::symbol(symbol(value)?),
        "blob" => Element::blob(bytes(value)),
        "clob" => Element::clob(bytes(value)),
        "list" => List::from(elements(value, source)?).into(),
        "sexp" => SExp::from(elements(value, source)?).into(),
        "struct" => {
            let mut fields = Struct::builder();
            for field in array(value) {
                fields = fields.with_field(symbol(&field[0])?, element(&field[1], source)?);
            }
            fields.build().into()
        }
        _ => panic!("unknown type {name}"),
    };
    let annotations = optional_array(&json["annotations"]).iter().map(symbol);
    Ok(element.with_annotations(annotations.collect::<Outcome<Vec<_>>>()?))
}

fn symbol(token: &Json) -> Outcome<Symbol> {
    match token.as_str() {
        Some(text) => Ok(text.into()),
        None if token["table"].is_null() => Ok(Symbol::unknown_text()),
        None => Err(Unsupported("a Symbol cannot name an import")),
    }
}

fn big(digits: &str) -> BigInt {
    digits.parse().expect("bad digits")
}

fn int(digits: &str) -> Int {
    match digits.parse::<i128>() {
        Ok(small) => small.into(),
        Err(_) => Int::from_le_signed_bytes(&big(digits).to_signed_bytes_le()),
    }
}

fn exponent(decimal: &Json) -> Outcome<i64> {
    let exponent = string(&decimal["exponent"]).parse();
    exponent.map_err(|_| Unsupported("the exponent of a Decimal is an i64"))
}

fn decimal(json: &Json) -> Outcome<Decimal> {
    Ok(match string(&json["coefficient"]) {
        "-0" => Decimal::negative_zero_with_exponent(exponent(json)?),
        digits => Decimal::new(int(digits), exponent(json)?),
    })
}

fn native_decimal(json: &Json) -> Outcome<Decimal> {
    let digits = string(&json["coefficient"]);
    let scale = exponent(json)?.checked_neg().filter(|_| digits != "-0");
    let scale = scale.ok_or(Unsupported("a BigDecimal cannot hold it"))?;
    let coefficient = big(digits);
    let is_long = coefficient.to_i128().is_none();
    match Decimal::try_from(BigDecimal::new(coefficient, scale)) {
        Err(_) if is_long => Err(Unsupported(
            "the conversion takes a coefficient of 128 bits",
        )),
        converted => Ok(converted?),
    }
}

fn timestamp(json: &Json) -> Outcome<Timestamp> {
    let field = |name: &str| json[name].as_u64().map(|number| number as u32);
    // Each precision has a builder of its own type.
    macro_rules! with_offset {
        ($builder:expr) => {
            match json["offset"].as_i64() {
                Some(minutes) => $builder.with_offset(minutes as i32).build(),
                None => $builder.build(),
            }
        };
    }
    let year = Timestamp::with_year(index(&json["year"]) as u32);
    let Some(month) = field("month") else {
        return Ok(year.build()?);
    };
    let month = year.with_month(month);
    let Some(day) = field("day") else {
        return Ok(month.build()?);
    };
    let day = month.with_day(day);
    let (Some(hour), Some(minute)) = (field("hour"), field("minute")) else {
        return Ok(day.build()?);
    };
    let minute = day.with_hour_and_minute(hour, minute);
    Ok(match (field("second"), &json["fraction"]) {
        (None, _) => with_offset!(minute),
        (Some(second), Json::Null) => with_offset!(minute.with_second(second)),
        (Some(second), fraction) => {
            with_offset!(minute
                .with_second(second)
                .with_fractional_seconds(decimal(fraction)?))
        }
    }?)
}

fn native_timestamp(json: &Json) -> Outcome<Timestamp> {
    let fraction = &json["fraction"];
    if fraction["exponent"] != "-9" {
        return Err(Unsupported("a date of chrono always has nanoseconds"));
    }
    let field = |name: &str| index(&json[name]) as u32;
    let nanoseconds = string(&fraction["coefficient"])
        .parse()
        .expect("bad fraction");
    let local = NaiveDate::from_ymd_opt(field("year") as i32, field("month"), field("day"))
        .and_then(|date| {
            date.and_hms_nano_opt(field("hour"), field("minute"), field("second"), nanoseconds)
        })
        .expect("bad timestamp");
    let Some(minutes) = json["offset"].as_i64() else {
        return Ok(local.into());
    };
    let offset = FixedOffset::east_opt(minutes as i32 * 60).expect("bad offset");
    Ok(local.and_local_timezone(offset).unwrap().into())
}
