//! Asynchronous calls, for any executor or for none, and the loops over an engine's iterators.

use std::collections::VecDeque;
use std::future::Future;
use std::pin::Pin;
use std::sync::{Arc, Mutex, MutexGuard};
use std::task::{Context, Poll, Waker};

use crate::bridge::Started;
use crate::Result;

/// Whether a call has settled, and whom to wake when it does.
#[derive(Default)]
pub(crate) struct Signal(Mutex<(bool, Option<Waker>)>);

impl Signal {
    fn state(&self) -> MutexGuard<'_, (bool, Option<Waker>)> {
        self.0.lock().unwrap_or_else(|poisoned| poisoned.into_inner())
    }

    pub(crate) fn raise(&self) {
        let (_, waker) = std::mem::replace(&mut *self.state(), (true, None));
        if let Some(waker) = waker {
            waker.wake();
        }
    }

    fn poll(&self, context: &Context<'_>) -> Poll<()> {
        let mut state = self.state();
        if state.0 {
            return Poll::Ready(());
        }
        state.1 = Some(context.waker().clone());
        Poll::Pending
    }
}

/// A call that is under way. Await it, or `wait` for it. Dropping it cancels the call.
#[must_use = "dropping a task cancels its call"]
pub struct Task<T> {
    started: Option<Result<Started>>,
    signal: Arc<Signal>,
    read: fn(Started) -> Result<T>,
}

impl<T> Task<T> {
    pub(crate) fn new(
        started: Result<Started>,
        signal: Arc<Signal>,
        read: fn(Started) -> Result<T>,
    ) -> Self {
        if started.is_err() {
            signal.raise();
        }
        Self { started: Some(started), signal, read }
    }

    /// Blocks this thread until the result is there.
    pub fn wait(mut self) -> Result<T> {
        self.take()
    }

    fn take(&mut self) -> Result<T> {
        (self.read)(self.started.take().expect("a task was used after it had finished")?)
    }
}

impl<T> Future for Task<T> {
    type Output = Result<T>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Result<T>> {
        self.signal.poll(context).map(|()| self.take())
    }
}

/// What gives the next batch of an iterator. It is let go of at the end, or after an error.
type Source<Batch> = Option<Box<dyn Fn() -> Batch + Send + Sync>>;

fn first_of<T, Batch>(
    batch: Result<Vec<T>>,
    rest: &mut VecDeque<T>,
    source: &mut Source<Batch>,
) -> Option<Result<T>> {
    let first = batch.map(|items| {
        rest.extend(items);
        rest.pop_front()
    });
    if !matches!(first, Ok(Some(_))) {
        *source = None;
    }
    first.transpose()
}

/// The items of an engine's iterator. It ends after an error. Dropping it stops the engine's.
#[must_use = "the items are made only as they are asked for"]
pub struct Items<T> {
    batch: VecDeque<T>,
    source: Source<Result<Vec<T>>>,
}

impl<T> Items<T> {
    pub(crate) fn new(source: impl Fn() -> Result<Vec<T>> + Send + Sync + 'static) -> Self {
        Self { batch: VecDeque::new(), source: Some(Box::new(source)) }
    }
}

impl<T> Iterator for Items<T> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        if let Some(item) = self.batch.pop_front() {
            return Some(Ok(item));
        }
        first_of(self.source.as_ref()?(), &mut self.batch, &mut self.source)
    }
}

/// The same for an asynchronous iterator: `while let Some(item) = items.next().await`. A `for` loop blocks.
#[must_use = "the items are made only as they are asked for"]
pub struct AsyncItems<T> {
    batch: VecDeque<T>,
    source: Source<Task<Vec<T>>>,
    coming: Option<Task<Vec<T>>>,
}

impl<T> AsyncItems<T> {
    pub(crate) fn new(source: impl Fn() -> Task<Vec<T>> + Send + Sync + 'static) -> Self {
        Self { batch: VecDeque::new(), source: Some(Box::new(source)), coming: None }
    }

    fn next_batch(&mut self) -> Option<Task<Vec<T>>> {
        self.coming.take().or_else(|| Some(self.source.as_ref()?()))
    }

    /// The next item. No item is lost if this future is dropped.
    pub fn next(&mut self) -> Next<'_, T> {
        Next(self)
    }

    /// As in the `Stream` trait, for `futures::stream::poll_fn`.
    pub fn poll_next(&mut self, context: &mut Context<'_>) -> Poll<Option<Result<T>>> {
        if let Some(item) = self.batch.pop_front() {
            return Poll::Ready(Some(Ok(item)));
        }
        self.coming = self.next_batch();
        let batch = match self.coming.as_mut().map(|task| Pin::new(task).poll(context)) {
            Some(Poll::Ready(batch)) => batch,
            Some(Poll::Pending) => return Poll::Pending,
            None => return Poll::Ready(None),
        };
        self.coming = None;
        Poll::Ready(first_of(batch, &mut self.batch, &mut self.source))
    }
}

/// The future of [`AsyncItems::next`].
#[must_use = "it does nothing unless it is awaited"]
pub struct Next<'a, T>(&'a mut AsyncItems<T>);

impl<T> Future for Next<'_, T> {
    type Output = Option<Result<T>>;

    fn poll(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        self.0.poll_next(context)
    }
}

/// The items of an [`AsyncItems`], each waited for.
pub struct Blocking<T>(AsyncItems<T>);

impl<T> Iterator for Blocking<T> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        let items = &mut self.0;
        if let Some(item) = items.batch.pop_front() {
            return Some(Ok(item));
        }
        first_of(items.next_batch()?.wait(), &mut items.batch, &mut items.source)
    }
}

impl<T> IntoIterator for AsyncItems<T> {
    type Item = Result<T>;
    type IntoIter = Blocking<T>;

    fn into_iter(self) -> Blocking<T> {
        Blocking(self)
    }
}
