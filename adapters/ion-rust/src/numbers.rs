//! The ways to take the digits out of an int or a decimal. Each getter returns a primitive of a fixed type, so the
//! compiler has checked what comes back.

use bigdecimal::num_bigint::{BigInt, BigUint};
use bigdecimal::BigDecimal;
use ion_rs::decimal::Sign;
use ion_rs::{Decimal, Int, UInt};

#[derive(Clone, Copy)]
pub enum Getters {
    Display,
    /// The first, from 8 bits up, that takes the number.
    Narrowest,
    Bits64,
    Bits128,
    /// Little-endian bytes, and `BigDecimal`.
    Big,
}

/// The digits from the first of the types that the library converts the number to.
macro_rules! first_that_fits {
    ($number:expr, $($primitive:ty),+) => {
        None$(.or_else(|| digits(<$primitive>::try_from($number).ok())))+
    };
}

fn digits(number: Option<impl ToString>) -> Option<String> {
    number.map(|number| number.to_string())
}

impl Getters {
    pub fn int(self, value: &Int) -> String {
        let fitted = match self {
            Self::Display => None,
            Self::Narrowest => first_that_fits!(value.clone(), u8, i8, u16, i16)
                .or_else(|| digits(value.as_u32()))
                .or_else(|| first_that_fits!(value.clone(), i32, u64, i64, u128, i128)),
            Self::Bits64 => digits(value.as_i64())
                .or_else(|| digits(value.as_u64()))
                .or_else(|| digits(value.as_usize())),
            Self::Bits128 => digits(value.as_i128()),
            Self::Big => digits(Some(BigInt::from_signed_bytes_le(
                &value.to_le_signed_bytes(),
            ))),
        };
        fitted.unwrap_or_else(|| value.to_string())
    }

    fn magnitude(self, value: &UInt) -> String {
        let fitted = match self {
            Self::Display => None,
            Self::Narrowest => first_that_fits!(value, i8, u8, i16, u16, i32, u32, i64, u64, i128),
            Self::Bits64 => digits(value.as_u64()),
            Self::Bits128 => digits(value.as_u128()),
            Self::Big => digits(Some(BigUint::from_bytes_le(&value.to_le_bytes()))),
        };
        fitted.unwrap_or_else(|| value.to_string())
    }

    /// The coefficient and the exponent.
    pub fn decimal(self, value: &Decimal) -> (String, i64) {
        if let Self::Big = self {
            // Refused for negative zero, which `BigDecimal` lacks.
            if let Ok(big) = TryInto::<BigDecimal>::try_into(value.clone()) {
                let (coefficient, scale) = big.into_bigint_and_exponent();
                return (coefficient.to_string(), scale.wrapping_neg());
            }
        }
        // Not by the coefficient's `Display`, which gives a negative one two minus signs.
        let coefficient = value.coefficient();
        let sign = match coefficient.sign() {
            Sign::Negative => "-",
            Sign::Positive => "",
        };
        let magnitude = self.magnitude(&coefficient.magnitude());
        (format!("{sign}{magnitude}"), value.exponent())
    }
}
