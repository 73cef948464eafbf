use std::sync::Arc;

use spellwright::{parse_size, Grade, Observer, Options, Report, Result, Speller, Stats, StatsOptions};

struct Printer;

impl Observer for Printer {
    fn saw(&self, word: &str) -> Result<()> {
        println!("{word}");
        Ok(())
    }
}

fn main() -> Result<()> {
    let speller = Speller::open(Options::new().lang("en").stats_window(3))?;
    let stats = Stats::new(&speller, &StatsOptions { top: 1, label: "notes".into() })?;
    stats.watch(Arc::new(Printer))?;
    stats.feed(b"a wrod a")?;
    let Report { title, worst, counts, scores, grade, total, digest, .. } = stats.report()?;
    let (title, none, bad) = (title.unwrap(), u8::from(worst.is_none()), u8::from(grade == Grade::Bad));
    println!("{title} {none} {} {} {bad} {total} {}", counts["a"], scores[0], digest.len());
    let (yes, none) = (u8::from(stats.maybe(Some(1))?.unwrap()), u8::from(stats.maybe(None)?.is_none()));
    println!("{} {} {} {yes} {none}", stats.dump()?.len(), stats.lengths()?[1], stats.top()?[0]);
    println!("{} {}", stats.spellers()?[1].suggest("wrld")?[0], stats.find()?.unwrap().suggest("wrld")?[0]);
    println!("{} {} {}", parse_size("12")?, parse_size("").unwrap_err(), stats.feed(b"").unwrap_err());
    Ok(())
}
