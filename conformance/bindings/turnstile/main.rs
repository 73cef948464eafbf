use std::time::{Duration, Instant};
use turnstile::{deadline, Counter, ErrorKind, Result};

fn report(name: &str, outcome: Result<()>) {
    if outcome.unwrap_err().kind() == ErrorKind::DeadlineExceeded {
        println!("{name} is late");
    }
}

fn main() -> Result<()> {
    let (short, ample) = (Duration::from_millis(200), Duration::from_secs(3600));
    let counter = Counter::new()?;
    counter.add(1)?;
    let change = || deadline::until(Instant::now() + ample, || counter.add_and_hold(100, "gate"));
    report("a change", deadline::within(short, change));
    report("an async call", deadline::within(short, || counter.never().wait()));
    println!("{}", deadline::within(ample, || counter.count())?);
    Ok(())
}
