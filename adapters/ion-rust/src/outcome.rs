//! Tells a refusal of the data from the other ways in which a request can fail.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use ion_rs::IonError;
use serde_json::{json, Value as Json};

use crate::describe::Reply;

pub enum Failure {
    Library(IonError),
    /// The entry point documents that it cannot hold this.
    Unsupported(&'static str),
}

pub type Outcome<T = ()> = Result<T, Failure>;

impl From<IonError> for Failure {
    fn from(error: IonError) -> Self {
        Self::Library(error)
    }
}

/// ion-rs gives these the same type as its reports of bad data, but gives them for good data too.
/// As refusals they would pass every test of an error in a directive that it never read.
const NOT_IMPLEMENTED: [&str; 6] = [
    "directive operation `encoding` is not yet supported",
    "directive operation `import` is not yet supported",
    "only the default module `_` is currently supported",
    "unsupported encoding directive step 'import'",
    "unsupported encoding directive step 'macros'",
    "unsupported encoding directive step 'symbols'",
];

thread_local! {
    static LAST_PANIC: Cell<String> = const { Cell::new(String::new()) };
}

/// Keeps the place of a panic, which shows whether it is the library's or the adapter's.
pub fn record_panics() {
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        let payload = info.payload();
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or(payload.downcast_ref::<&str>().copied());
        let place = info.location().map(|place| format!(" (at {place})"));
        let message = message.unwrap_or("no message");
        LAST_PANIC.set(format!("panic: {message}{}", place.unwrap_or_default()));
        print(info);
    }));
}

/// The reply that `work` fills in, or the one that says why it could not. The adapter's own faults all panic.
pub fn reply(id: &Json, work: impl FnOnce(&mut Reply) -> Outcome) -> Vec<u8> {
    let mut reply = Reply::new(id);
    let (field, message) = match panic::catch_unwind(AssertUnwindSafe(|| work(&mut reply))) {
        Ok(Ok(())) => return reply.finish(),
        Ok(Err(Failure::Library(error))) => classify(&error),
        Ok(Err(Failure::Unsupported(why))) => ("unsupported", why.to_owned()),
        Err(_) => ("error", LAST_PANIC.take()),
    };
    json!({ "id": id, field: message }).to_string().into_bytes()
}

/// The library documents `Err(IonError)` as its answer to invalid data, and uses several variants for that.
/// `Io` means that a source or sink failed, which those of the adapter never do.
fn classify(error: &IonError) -> (&'static str, String) {
    let message = error.to_string();
    if NOT_IMPLEMENTED.contains(&message.as_str()) {
        ("error", format!("not implemented: {message}"))
    } else if matches!(error, IonError::Io(_)) {
        ("error", format!("I/O error: {message}"))
    } else {
        ("rejected", message)
    }
}
