//! The commands of correcting-scenarios.ts through the Rust crate: a line of tab-separated words in, a line out.

use spellwright::*;
use std::sync::Arc;

macro_rules! cut {
    ($text:expr, $places:expr) => {
        $places.iter().map(|each| &$text[each.offset..][..each.length]).collect::<Vec<_>>().join(",")
    };
}

fn corrected(text: &str, result: &CorrectedText) -> String {
    format!("{}|{}", result.text, cut!(text, result.corrections))
}

fn all_corrected(texts: &[&str], results: &[CorrectedText]) -> String {
    texts.iter().zip(results).map(|(text, result)| corrected(text, result)).collect::<Vec<_>>().join(";")
}

fn rated(text: &str, probability: f64) -> String {
    format!("{text}, {}", if probability > 0.7 { "sure" } else { "unsure" })
}

fn open(key: &str, value: &str) -> Result<Speller> {
    Speller::open(Options::new().lang("en").set(key, Setting::Text(value.into())))
}

struct Angles;

impl CustomFilter for Angles {
    fn has_process(&self) -> Result<bool> {
        Ok(true)
    }

    fn process(&self, text: Arc<dyn FilterText>) -> Result<()> {
        let value = text.value()?;
        let mut spans = value.match_indices('<').zip(value.match_indices('>'));
        spans.try_for_each(|((start, _), (end, _))| text.blank(start, end + 1))
    }
}

impl FilterDefinition for Angles {
    fn name(&self) -> Result<String> {
        Ok("angles".into())
    }

    fn description(&self) -> Result<String> {
        Ok("hides tags".into())
    }

    fn options(&self) -> Result<Option<Vec<FilterOption>>> {
        Ok(None)
    }

    fn create(&self, _: Arc<dyn FilterOptions>) -> Result<Arc<dyn CustomFilter>> {
        Ok(Arc::new(Angles))
    }
}

fn project(speller: &Speller, linter: &Linter, text: &str, others: &[&str]) -> Result<String> {
    let review_of = |text: &str| {
        let cursor = DocumentCursor::new(speller)?;
        cursor.set_text(text)?;
        Review::new(linter, &cursor)
    };
    let vocabulary = ProjectVocabulary::new()?;
    for other in others {
        vocabulary.add(&review_of(other)?.census()?)?;
    }
    let (review, terms) = (review_of(text)?, vocabulary.terms(None)?);
    let mut told = Vec::new();
    for finding in review.findings(Some(terms.clone()), 0, None)? {
        told.push(match review.fix_with_terms(&finding, Some(terms.clone()))? {
            Some(fix) => format!("{}>{}", cut!(text, [&fix]), fix.word),
            None => format!("{}>", cut!(text, [finding])),
        });
    }
    Ok(told.join(","))
}

fn answer(speller: &Speller, linter: &Linter, words: &[&str]) -> Result<String> {
    let path = words.get(2).copied().filter(|path| !path.is_empty());
    Ok(match *words {
        ["check", text, _] => cut!(text, linter.check(text, path)?),
        ["correct", text, _] => corrected(text, &linter.correct(text, path)?),
        ["many", ref texts @ ..] => all_corrected(texts, &linter.correct_many(texts, None)?),
        ["later", ref texts @ ..] => all_corrected(texts, &linter.correct_later(texts, None).wait()?),
        ["query", typed] => linter.correct_query(typed).map(|query| rated(&query.text, query.confidence))?,
        ["scored", word, before, after] => {
            speller.suggest_scored(word, before, after).map(|all| rated(&all[0].word, all[0].probability))?
        }
        ["terms", ref terms @ ..] => speller.add_terms(terms).map(|()| "ok".into())?,
        ["stream", ref chunks @ ..] => {
            let (stream, whole, mut found) = (StreamChecker::new(speller)?, chunks.concat(), Vec::new());
            for chunk in chunks {
                found.extend(stream.write(chunk)?);
            }
            found.extend(stream.end()?);
            cut!(whole, found)
        }
        ["train", text] => {
            let trainer = ModelTrainer::new()?;
            trainer.add(text)?;
            trainer.word_count()?.to_string()
        }
        ["project", text, ref others @ ..] => project(speller, linter, text, others)?,
        ["filter", text] => {
            register_filter(Arc::new(Angles))?;
            cut!(text, open("add-filter", "angles")?.check_text(text)?)
        }
        _ => panic!("unknown command {words:?}"),
    })
}

fn main() -> Result<()> {
    let speller = open("use-other-dicts", "false")?;
    let linter = Linter::new(&speller)?;
    for line in std::io::stdin().lines() {
        println!("{}", answer(&speller, &linter, &line.unwrap().split('\t').collect::<Vec<_>>())?);
    }
    Ok(())
}
