//! The wire format, which the runtime's `host/wire.ts` describes.

use std::collections::HashMap;

use crate::bridge::{Bundle, Handle};
use crate::{kinds, Error, Result};

/// The value of a configuration key.
#[derive(Clone, Debug, PartialEq)]
pub enum Setting {
    Text(String),
    Number(f64),
    Flag(bool),
    List(Vec<String>),
}

pub trait Encode {
    fn encode(&self, writer: &mut Writer);
}

pub trait Decode: Sized {
    fn decode(reader: &mut Reader) -> Result<Self>;
}

/// The arguments of a call, or the result of a callback. It keeps its first error.
#[derive(Default)]
pub struct Writer {
    data: Vec<u8>,
    pub objects: Vec<Handle>,
    depth: usize,
    error: Option<Error>,
}

impl Writer {
    pub fn bytes(&self) -> Result<&[u8]> {
        self.error.clone().map_or(Ok(&self.data), Err)
    }

    pub fn put<T: Encode + ?Sized>(&mut self, value: &T) {
        value.encode(self);
    }

    pub fn filled<T: Encode>(&mut self, value: &T) {
        self.put(&Some(value));
    }

    pub fn object(&mut self, made: Result<Handle>) {
        match made {
            Ok(handle) => self.objects.push(handle),
            Err(error) => self.refuse(error),
        }
    }

    fn refuse(&mut self, error: Error) {
        self.error.get_or_insert(error);
    }

    /// A struct or a variant.
    pub fn record(&mut self, write: impl FnOnce(&mut Self)) {
        const DEEPEST: usize = 1000;
        if self.depth == DEEPEST {
            let message = format!("Structs are nested more than {DEEPEST} deep.");
            return self.refuse(Error::new(kinds::USAGE_ERROR, message));
        }
        self.depth += 1;
        self.frame(write);
        self.depth -= 1;
    }

    fn frame(&mut self, write: impl FnOnce(&mut Self)) {
        self.put(&0u32);
        let start = self.data.len();
        write(self);
        // A size that does not fit is far over the limit for one call, which the library refuses.
        let size = (self.data.len() - start) as u32;
        self.data[start - 4..start].copy_from_slice(&size.to_ne_bytes());
    }

    pub fn list<T>(
        &mut self,
        items: impl ExactSizeIterator<Item = T>,
        write: impl Fn(&mut Self, T),
    ) {
        self.frame(|writer| {
            writer.put(&items.len());
            items.for_each(|item| write(writer, item));
        });
    }
}

/// The result of a call, or the arguments of a callback.
pub struct Reader<'a> {
    data: &'a [u8],
    bundle: Bundle<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(data: &'a [u8], bundle: Bundle<'a>) -> Self {
        Self { data, bundle }
    }

    pub fn take<T: Decode>(&mut self) -> Result<T> {
        T::decode(self)
    }

    /// A field with a default, which the engine always gives.
    pub fn filled<T: Decode>(&mut self) -> Result<T> {
        self.take::<bool>()?;
        self.take()
    }

    fn split(&mut self, size: usize) -> Result<&'a [u8]> {
        let taken = self.data.get(..size);
        let taken =
            taken.ok_or_else(|| Error::new(kinds::HOST_ERROR, "A message is cut short."))?;
        self.data = &self.data[size..];
        Ok(taken)
    }

    /// A reader of just the next value, so that the fields which a later library adds are passed over.
    pub fn frame(&mut self) -> Result<Self> {
        let size = self.take()?;
        Ok(Self::new(self.split(size)?, self.bundle))
    }

    fn list<T, C: FromIterator<T>>(&mut self, read: impl Fn(&mut Self) -> Result<T>) -> Result<C> {
        let mut items = self.frame()?;
        (0..items.take::<u32>()?).map(|_| read(&mut items)).collect()
    }
}

/// For a value that a later library has added to an enum.
pub fn unknown(name: &str) -> Error {
    Error::new(
        kinds::HOST_ERROR,
        format!("The library gave a {name} that this crate does not know."),
    )
}

macro_rules! numbers {
    ($($number:ty),*) => {$(
        impl Encode for $number {
            fn encode(&self, writer: &mut Writer) {
                writer.data.extend(self.to_ne_bytes());
            }
        }

        impl Decode for $number {
            fn decode(reader: &mut Reader) -> Result<Self> {
                let mut bytes = [0; std::mem::size_of::<Self>()];
                bytes.copy_from_slice(reader.split(std::mem::size_of::<Self>())?);
                Ok(Self::from_ne_bytes(bytes))
            }
        }
    )*};
}

numbers!(i32, u32, i64, u64, f64);

impl Encode for usize {
    fn encode(&self, writer: &mut Writer) {
        let fitted = u32::try_from(*self);
        if fitted.is_err() {
            writer.refuse(Error::new(kinds::USAGE_ERROR, format!("{self} is out of range.")));
        }
        writer.put(&fitted.unwrap_or_default());
    }
}

impl Decode for usize {
    fn decode(reader: &mut Reader) -> Result<Self> {
        Ok(reader.take::<u32>()? as Self)
    }
}

impl Decode for () {
    fn decode(_: &mut Reader) -> Result<Self> {
        Ok(())
    }
}

impl Encode for bool {
    fn encode(&self, writer: &mut Writer) {
        writer.data.push(u8::from(*self));
    }
}

impl Decode for bool {
    fn decode(reader: &mut Reader) -> Result<Self> {
        Ok(reader.split(1)?[0] != 0)
    }
}

impl Encode for [u8] {
    fn encode(&self, writer: &mut Writer) {
        writer.put(&self.len());
        writer.data.extend(self);
    }
}

impl Decode for Vec<u8> {
    fn decode(reader: &mut Reader) -> Result<Self> {
        Ok(reader.frame()?.data.to_vec())
    }
}

impl Encode for str {
    fn encode(&self, writer: &mut Writer) {
        writer.put(self.as_bytes());
    }
}

impl Encode for String {
    fn encode(&self, writer: &mut Writer) {
        writer.put(self.as_bytes());
    }
}

impl Decode for String {
    fn decode(reader: &mut Reader) -> Result<Self> {
        Ok(Self::from_utf8_lossy(reader.frame()?.data).into_owned())
    }
}

impl Encode for Handle {
    fn encode(&self, writer: &mut Writer) {
        writer.objects.push(self.clone());
    }
}

impl Decode for Handle {
    fn decode(reader: &mut Reader) -> Result<Self> {
        let place = reader.take()?;
        reader.bundle.take(place)
    }
}

impl<T: Encode + ?Sized> Encode for &T {
    fn encode(&self, writer: &mut Writer) {
        T::encode(self, writer);
    }
}

impl<T: Encode> Encode for Box<T> {
    fn encode(&self, writer: &mut Writer) {
        T::encode(self, writer);
    }
}

impl<T: Decode> Decode for Box<T> {
    fn decode(reader: &mut Reader) -> Result<Self> {
        reader.take().map(Self::new)
    }
}

impl<T: Encode> Encode for Option<T> {
    fn encode(&self, writer: &mut Writer) {
        writer.put(&self.is_some());
        self.iter().for_each(|value| writer.put(value));
    }
}

impl<T: Decode> Decode for Option<T> {
    fn decode(reader: &mut Reader) -> Result<Self> {
        reader.take::<bool>()?.then(|| reader.take()).transpose()
    }
}

impl<T: Encode> Encode for [T] {
    fn encode(&self, writer: &mut Writer) {
        writer.list(self.iter(), Writer::put);
    }
}

impl Encode for Vec<u8> {
    fn encode(&self, writer: &mut Writer) {
        writer.put(self.as_slice());
    }
}

impl<T: Encode> Encode for Vec<T> {
    fn encode(&self, writer: &mut Writer) {
        writer.put(self.as_slice());
    }
}

impl<T: Decode> Decode for Vec<T> {
    fn decode(reader: &mut Reader) -> Result<Self> {
        reader.list(Reader::take)
    }
}

impl<T: Encode> Encode for (&String, &T) {
    fn encode(&self, writer: &mut Writer) {
        writer.put(self.0);
        writer.put(self.1);
    }
}

/// The engine sees the keys in order, so that a program does the same on each run.
impl<T: Encode> Encode for HashMap<String, T> {
    fn encode(&self, writer: &mut Writer) {
        let mut entries: Vec<_> = self.iter().collect();
        entries.sort_by_key(|entry| entry.0);
        writer.put(entries.as_slice());
    }
}

impl<T: Decode> Decode for HashMap<String, T> {
    fn decode(reader: &mut Reader) -> Result<Self> {
        reader.list(|entry| Ok((entry.take()?, entry.take()?)))
    }
}

impl Encode for Setting {
    fn encode(&self, writer: &mut Writer) {
        let (tag, value): (u8, &dyn Encode) = match self {
            Self::Text(text) => (0, text),
            Self::Number(number) => (1, number),
            Self::Flag(flag) => (2, flag),
            Self::List(list) => (3, list),
        };
        writer.data.push(tag);
        writer.put(value);
    }
}

impl Decode for Setting {
    fn decode(reader: &mut Reader) -> Result<Self> {
        match reader.split(1)?[0] {
            0 => reader.take().map(Self::Text),
            1 => reader.take().map(Self::Number),
            2 => reader.take().map(Self::Flag),
            _ => reader.take().map(Self::List),
        }
    }
}
