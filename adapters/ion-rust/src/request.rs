//! The parts of a request. One that is missing is a panic, so it is never taken for a refusal.

use base64::prelude::{Engine, BASE64_STANDARD};
use serde_json::Value as Json;

pub fn string(json: &Json) -> &str {
    json.as_str().expect("a string is missing from the request")
}

pub fn array(json: &Json) -> &[Json] {
    json.as_array().expect("a list is missing from the request")
}

pub fn optional_array(json: &Json) -> &[Json] {
    json.as_array().map_or(&[], Vec::as_slice)
}

pub fn index(json: &Json) -> usize {
    json.as_u64().expect("a number is missing from the request") as usize
}

pub fn bytes(json: &Json) -> Vec<u8> {
    BASE64_STANDARD
        .decode(string(json))
        .expect("the request has bad base64")
}
