use std::collections::HashMap;
use std::fmt;

use crate::wire::{Reader, Writer};
use crate::{kinds, ErrorKind};

/// Every call can fail, since the engine is in another process.
pub type Result<T> = std::result::Result<T, Error>;

/// Any failure of the library. A callback may return one too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    parameters: HashMap<String, String>,
    path: Option<String>,
    line: u32,
}

impl Error {
    /// An error for a callback to return.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        let (message, parameters) = (message.into(), HashMap::new());
        Self(Box::new(Details { kind, message, parameters, path: None, line: 0 }))
    }

    /// Its own place in the tree of errors.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Whether it is of that kind, or of any beneath it.
    pub fn is_a(&self, kind: ErrorKind) -> bool {
        std::iter::successors(Some(self.0.kind), |each| each.parent()).any(|each| each == kind)
    }

    /// One of the things that its message is about.
    pub fn parameter(&self, name: &str) -> Option<&str> {
        self.0.parameters.get(name).map(String::as_str)
    }

    /// The file at fault, if one is.
    pub fn path(&self) -> Option<&str> {
        self.0.path.as_deref()
    }

    /// The line of that file, if it is known.
    pub fn line(&self) -> Option<u32> {
        (self.0.line > 0).then_some(self.0.line)
    }

    /// A later library may have kinds that this crate lacks. Their nearest ancestor stands for them.
    pub(crate) fn read(reader: &mut Reader, codes: &[String]) -> Result<Self> {
        let mut lineage = codes.get(reader.take::<usize>()?).map_or("", String::as_str).split(' ');
        Ok(Self(Box::new(Details {
            kind: lineage.find_map(ErrorKind::with_code).unwrap_or(kinds::ENGINE_ERROR),
            message: reader.take()?,
            parameters: reader.take()?,
            path: reader.take()?,
            line: reader.take()?,
        })))
    }

    /// The reply for a callback that failed with it.
    pub(crate) fn reply(&self, codes: &[String]) -> Writer {
        let Details { kind, message, parameters, path, line } = &*self.0;
        let index = codes.iter().position(|lineage| lineage.split(' ').next() == Some(kind.code()));
        let mut writer = Writer::default();
        writer.put(&true);
        writer.put(&index.unwrap_or(codes.len()));
        writer.put(message);
        writer.put(parameters);
        writer.put(path);
        writer.put(line);
        writer
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}

/// So that `?` works on input and output in a callback.
impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::new(kinds::CALLBACK_ERROR, error.to_string())
    }
}
