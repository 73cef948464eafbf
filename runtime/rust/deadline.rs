//! A limit on the time that calls may take.

use std::time::{Duration, Instant};

use crate::bridge::DeadlineScope;
use crate::Error;

/// Runs `work`. A call that it makes on this thread fails with the deadline error once `limit` has passed, and leaves
/// its objects as they were. A task keeps the deadline that it was started under. Of nested limits the earliest counts.
pub fn within<T, E: From<Error>>(
    limit: Duration,
    work: impl FnOnce() -> Result<T, E>,
) -> Result<T, E> {
    let _scope = DeadlineScope::begin(limit)?;
    work()
}

/// The same as [`within`], up to a point in time.
pub fn until<T, E: From<Error>>(end: Instant, work: impl FnOnce() -> Result<T, E>) -> Result<T, E> {
    within(end.saturating_duration_since(Instant::now()), work)
}
