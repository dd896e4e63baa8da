//! Running a reader that may panic on a damaged file, as those of Parquet, DXF and workbooks can.

use std::panic::{self, AssertUnwindSafe, PanicHookInfo};
use std::sync::atomic::{AtomicUsize, Ordering};

/// Not one for each thread, since a reader may panic on a thread of its own.
static RUNNING: AtomicUsize = AtomicUsize::new(0);

/// Nothing if it panicked.
pub fn catch_panic<T>(read: impl FnOnce() -> T) -> Option<T> {
    RUNNING.fetch_add(1, Ordering::SeqCst);
    let value = panic::catch_unwind(AssertUnwindSafe(read)).ok();
    RUNNING.fetch_sub(1, Ordering::SeqCst);
    value
}

/// Keeps those panics off standard error, where their callers' own errors go.
pub fn silence_caught_panics() {
    let usual: Box<dyn Fn(&PanicHookInfo<'_>) + Send + Sync> = panic::take_hook();
    panic::set_hook(Box::new(move |info| {
        if RUNNING.load(Ordering::SeqCst) == 0 {
            usual(info);
        }
    }));
}
