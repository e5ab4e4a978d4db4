//! Tells a refusal of the data from the other ways in which a request can fail.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use ion_rs::IonResult;
use serde_json::Value as Json;

/// The field of a reply that holds its outcome.
pub type Field = (&'static str, Json);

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

/// An `IonError` is how the library reports bad data. The adapter's own faults all panic.
pub fn of(work: impl FnOnce() -> IonResult<Field>) -> Field {
    match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(Ok(answer)) => answer,
        Ok(Err(error)) => {
            let message = error.to_string();
            if NOT_IMPLEMENTED.contains(&message.as_str()) {
                ("error", format!("not implemented: {message}").into())
            } else {
                ("rejected", message.into())
            }
        }
        Err(_) => ("error", LAST_PANIC.take().into()),
    }
}
