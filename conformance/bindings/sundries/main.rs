use sundries::*;

fn is_for_any_executor(_: &(impl std::future::Future + Send + Unpin + 'static)) {}

fn main() -> Result<()> {
    assert_eq!((MOTTO, LEAST, HALF, READY), ("a \"b\" ??/ é", i64::MIN, 2.0, true));
    let meetings: Vec<_> = (0..200).map(|_| meet(200)).collect();
    assert_eq!(meetings.into_iter().map(task::Task::wait).sum::<Result<i32>>()?, 200);

    let hung = hang();
    is_for_any_executor(&hung);
    assert_eq!(hanging()?, 1);
    drop(hung);
    assert_eq!(hanging()?, 0);

    let tally = open_tally(1).wait()?;
    tally.add(2).wait()?;
    tally.set_tags(&["a"])?;
    assert!(matches!(repack(&Parcel::Tally(tally))?, Parcel::Tally(back) if back.to_string() == "tally 3"));

    assert_eq!(count(1_000_000_000)?.take(3).collect::<Result<Vec<_>>>()?, [1, 2, 3]);
    assert_eq!(counted()?, "3 closed");
    let items: Vec<_> = count_later(5)?.into_iter().collect();
    let flooded = items[5].clone().unwrap_err().as_flooded().unwrap();
    assert_eq!((items.len(), flooded.share, flooded.full, flooded.code), (6, 0.5, true, -7));

    let term = Term::Sum(Box::new(Pair::new(Term::Number(4), Term::Kind(Some(vec![Pace::Slow])))));
    assert_eq!(negate(&term)?, Term::Negative(Box::new(term)));
    assert_eq!(toggle(&Light::On)?, Light::Off);
    let order = fill(&Order { ratio: 0.0, ..Order::new("t".into()) })?;
    assert_eq!((order.ratio, &*order.label, order.big, order.extras.pace), (0.0, "\"é\"", u64::MAX, Pace::Fast));

    let longer = |link| Link { next: Some(Box::new(link)), ..Default::default() };
    let link = (1..1000).fold(Link::default(), |link, _| longer(link));
    assert_eq!(depth(&link)?, 1000);
    assert_eq!(depth(&longer(link)).unwrap_err().kind(), ErrorKind::InvalidCall);
    println!("done");
    Ok(())
}
