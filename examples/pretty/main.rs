use pretty::FormatOptions;
use std::future::Future;
use std::sync::Arc;
use std::task::{Context, Poll, Wake};
use std::thread::{self, Thread};

async fn run(paths: Vec<String>) -> pretty::Result<()> {
    let script = FormatOptions { parser: Some("babel".into()), semi: false, ..Default::default() };
    let style = FormatOptions { filepath: Some("x.css".into()), ..Default::default() };
    let (first, second) = (pretty::format("f( 1 )", &script), pretty::format("a{b:c}", &style));
    print!("{}{}", first.await?, second.await?);

    if let Some(syntax) = pretty::format("\nf(", &script).await.unwrap_err().as_syntax() {
        println!("line {}", syntax.line);
    }

    println!("{}", pretty::resolve_config(&paths[0]).wait()?.unwrap_or_default());
    let mut finished = pretty::format_files(&paths)?;
    while let Some(path) = finished.next().await {
        println!("{}", path?);
    }
    Ok(())
}

/// Any executor will do. This is the smallest.
struct Unpark(Thread);

impl Wake for Unpark {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

fn main() -> pretty::Result<()> {
    let waker = Arc::new(Unpark(thread::current())).into();
    let mut future = Box::pin(run(std::env::args().skip(1).collect()));
    loop {
        match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(result) => return result,
            Poll::Pending => thread::park(),
        }
    }
}
