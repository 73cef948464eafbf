use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::Arc;
use yamlkit::{Document, Node, ParseOptions, PathStep, StringifyOptions, Version};

fn main() -> yamlkit::Result<()> {
    let old = ParseOptions { version: Version::Old, ..Default::default() };
    let value = yamlkit::parse("on: [yes, 1.5]", &old)?;
    println!("{} {} {value}", yamlkit::DEFAULT_INDENT, old.version);
    let wide = StringifyOptions { indent: 4, ..Default::default() };
    print!("{}", yamlkit::stringify(r#"{"a": {"b": null}}"#, &wide)?);

    let document = Document::parse("ports: [80] # open", &Default::default())?;
    let path = [PathStep::Key("ports".into()), PathStep::Index(1)];
    document.set_in(&path, "443")?;
    document.set_comment(Some(" edited"))?;
    print!("{document}");

    let scalars = Arc::new(AtomicUsize::new(0));
    let counter = Arc::clone(&scalars);
    document.visit(Arc::new(move |node: &Node| {
        counter.fetch_add(matches!(node, Node::Scalar(_)).into(), Ordering::Relaxed);
        Ok(true)
    }))?;
    if let Node::Mapping(entries) = document.root()? {
        let (keys, comment) = (String::from_iter(entries.into_keys()), document.comment()?);
        println!("{} {keys} {scalars:?}{}", document.get_in(&path)?, comment.unwrap_or_default());
    }

    for each in yamlkit::parse_all(b"1\n---\n2\n---\n[")? {
        match each {
            Ok(document) => println!("{}", document.get_in(&[])?),
            Err(error) => {
                let syntax = error.as_syntax().ok_or(error)?;
                println!("{} {}", syntax.rule, syntax.line + syntax.column);
            }
        }
    }
    Ok(())
}
