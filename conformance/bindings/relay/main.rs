use std::panic::{catch_unwind, AssertUnwindSafe};
use std::sync::{Arc, Mutex};

use relay::{Error, ErrorKind, Hub, Listener, Result, Token};

struct Ear(Mutex<Option<Hub>>);

impl Listener for Ear {
    fn name(&self) -> Result<String> {
        Ok("ear".into())
    }

    fn hear(&self, text: &str) -> Result<String> {
        match text {
            "refuse" => return Err(Error::new(ErrorKind::Refused, "Refused: no.")),
            "throw" => std::panic::resume_unwind(Box::new(42)),
            _ => {}
        }
        let hub = self.0.lock().unwrap().clone().unwrap();
        hub.note(&format!("({})", hub.log()?))?;
        Ok(format!("heard-{text}"))
    }

    fn trade(&self, tokens: &[Token]) -> Result<Option<Token>> {
        Ok(Some(tokens[1].clone()))
    }
}

fn main() -> Result<()> {
    let hub = Hub::new()?;
    let ear = Arc::new(Ear(Mutex::new(Some(hub.clone()))));
    hub.watch(ear.clone())?;
    hub.send("a")?;
    println!("{}", hub.log()?);
    let refusal = hub.send("refuse").unwrap_err();
    println!("{} {refusal}", refusal.is_a(ErrorKind::Refused));
    let panic = catch_unwind(AssertUnwindSafe(|| hub.send("throw"))).unwrap_err();
    println!("{}", panic.downcast_ref() == Some(&42));
    println!("{}", relay::describe(ear.clone())?);
    println!("{} {}", relay::parrot()?.hear("ab")?, relay::describe(relay::parrot()?)?);
    println!("{} {}", hub.unwatch(ear.clone())?, hub.unwatch(ear.clone())?);
    hub.mint(&["p", "q"])?["q"].mark("!")?;
    println!("{}", hub.labels()?);
    let long = relay::parse(&"1".repeat(20)).unwrap_err();
    assert_eq!((long.kind(), long.parameter("why")), (ErrorKind::TooLong, Some("length")));
    println!("{} {}", relay::parse("-9223372036854775808")?, long.is_a(ErrorKind::Refused));
    assert_eq!(relay::crash().unwrap_err().kind(), ErrorKind::EngineBug);
    let bug = relay::overflow().unwrap_err();
    println!("{} {}", bug.kind().code(), bug.to_string().contains("4294967301"));

    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| (0..300).for_each(|_| drop((hub.log().unwrap(), hub.note("").unwrap()))));
        }
    });
    ear.0.lock().unwrap().take();
    drop(hub);
    assert_eq!(Arc::strong_count(&ear), 1);

    let token = Token::new("t")?;
    let (again, before) = (relay::same(&token)?, relay::disposed()?);
    drop(token);
    println!("{} {}", again.label()?, relay::disposed()? - before);
    drop(again);
    println!("{}", relay::disposed()? - before);
    Ok(())
}
