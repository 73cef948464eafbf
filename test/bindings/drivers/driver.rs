//! The scenarios' commands through the Rust crate: a line of tab-separated words in, a line out.

use spellwright::{ErrorKind, Options, Result, Setting, Speller};

fn answer(current: &mut Option<Speller>, words: &[&str]) -> Result<String> {
    if words[0] == "open" {
        let set = |options: Options, pair: &[&str]| options.set(pair[0], Setting::Text(pair[1].into()));
        *current = Some(Speller::open(words[1..].chunks(2).fold(Options::new(), set))?);
        return Ok("ok".into());
    }
    let speller = current.as_ref().expect("a speller");
    match *words {
        ["check", word] => return Ok(speller.check(word)?.to_string()),
        ["suggest", word] => return Ok(speller.suggest(word)?.join(",")),
        ["complete", prefix, limit] => return Ok(speller.complete(prefix, limit.parse().unwrap())?.join(",")),
        ["session-list"] => return Ok(speller.session_word_list()?.join(",")),
        ["personal-list"] => return Ok(speller.personal_word_list()?.join(",")),
        ["session", word] => speller.add_to_session(word)?,
        ["personal", word] => speller.add_to_personal(word)?,
        ["replace", wrong, right] => speller.store_replacement(wrong, right)?,
        ["clear"] => speller.clear_session()?,
        ["save"] => speller.save_all_word_lists()?,
        ["set", key, value] => speller.config()?.replace(key, value)?,
        _ => panic!("unknown command {words:?}"),
    }
    Ok("ok".into())
}

fn main() {
    let mut speller = None;
    for line in std::io::stdin().lines() {
        match answer(&mut speller, &line.unwrap().split('\t').collect::<Vec<_>>()) {
            Ok(text) => println!("{text}"),
            Err(error) if error.is_a(ErrorKind::Config) => println!("config: {error}"),
            Err(error) => println!("other: {error}"),
        }
    }
}
