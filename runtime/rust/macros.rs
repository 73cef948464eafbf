//! How the spec's own types cross the wire.

/// A field `as filled` has a default. After a semicolon comes the seal, if the struct has one.
macro_rules! decode_record {
    (@take $fields:ident) => {
        $fields.take()?
    };
    (@take $fields:ident $how:ident) => {
        $fields.$how()?
    };
    ($name:ident: $($field:ident $(as $how:ident)?),* $(; $seal:ident)?) => {
        impl wire::Decode for $name {
            fn decode(reader: &mut wire::Reader) -> Result<Self> {
                let mut fields = reader.frame()?;
                Ok(Self { $($field: decode_record!(@take fields $($how)?),)* $($seal: ())? })
            }
        }
    };
}

macro_rules! record {
    (@put $fields:ident, $value:expr) => {
        $fields.put($value)
    };
    (@put $fields:ident $how:ident, $value:expr) => {
        $fields.$how($value)
    };
    ($name:ident: $($field:ident $(as $how:ident)?),* $(; $seal:ident)?) => {
        decode_record! { $name: $($field $(as $how)?),* $(; $seal)? }

        impl wire::Encode for $name {
            fn encode(&self, writer: &mut wire::Writer) {
                writer.record(|fields| { $(record!(@put fields $($how)?, &self.$field);)* });
            }
        }
    };
}

/// A struct's values for the fields that may be left out, and the function that takes the others.
macro_rules! defaults {
    ($name:ident() $($field:ident: $value:expr,)*) => {
        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $value),* }
            }
        }
    };
    ($name:ident($($needed:ident: $type:ty),*) $($field:ident: $value:expr,)*) => {
        impl $name {
            /// One with these fields, and the usual values for the others.
            pub fn new($($needed: $type),*) -> Self {
                Self { $($needed,)* $($field: $value),* }
            }
        }
    };
}

macro_rules! variant {
    ($name:ident: $($kind:literal $case:ident $(($value:ident))?),*) => {
        impl wire::Encode for $name {
            fn encode(&self, writer: &mut wire::Writer) {
                writer.record(|fields| match self {
                    $(Self::$case $(($value))? => {
                        fields.put::<u32>(&$kind);
                        $(fields.put($value);)?
                    })*
                });
            }
        }

        impl wire::Decode for $name {
            fn decode(reader: &mut wire::Reader) -> Result<Self> {
                let mut fields = reader.frame()?;
                match fields.take::<u32>()? {
                    $($kind => {
                        $(let $value = fields.take()?;)?
                        Ok(Self::$case $(($value))?)
                    })*
                    _ => Err(wire::unknown(stringify!($name))),
                }
            }
        }
    };
}

/// After a semicolon comes what stands for the values of a later library, if the enum is sealed.
macro_rules! choice {
    ($name:ident: $($value:ident),* $(; $later:ident)?) => {
        impl wire::Encode for $name {
            fn encode(&self, writer: &mut wire::Writer) {
                $(if *self == Self::$later {
                    return writer.put(&u32::MAX);
                })?
                writer.put(&(*self as u32));
            }
        }

        impl wire::Decode for $name {
            fn decode(reader: &mut wire::Reader) -> Result<Self> {
                let found = [$(Self::$value),*].get(reader.take::<usize>()?).copied();
                found$(.or(Some(Self::$later)))?.ok_or_else(|| wire::unknown(stringify!($name)))
            }
        }
    };
}

macro_rules! texts {
    ($name:ident: $($value:ident = $text:literal,)*) => {
        impl $name {
            /// The text that stands for it in every language.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$value => $text,)*
                }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad(self.as_str())
            }
        }
    };
}

/// `Display` cannot say why it failed, so an error is shown in the place of the text.
macro_rules! display {
    ($name:ident: $method:ident) => {
        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad(&Self::$method(self).unwrap_or_else(|error| format!("<{error}>")))
            }
        }
    };
}

/// The struct of an error's typed parameters comes from a method of `Error`.
macro_rules! details {
    ($method:ident, $kind:ident, $name:ident: $($field:ident = $parameter:literal),*) => {
        impl Error {
            /// Its parameters, if it is of that kind or of any beneath it.
            pub fn $method(&self) -> Option<$name> {
                self.is_a(ErrorKind::$kind).then(|| $name {
                    $($field: self.parameter($parameter).and_then(|text| text.parse().ok()).unwrap_or_default()),*
                })
            }
        }
    };
}

macro_rules! object {
    ($name:ident) => {
        impl wire::Encode for $name {
            fn encode(&self, writer: &mut wire::Writer) {
                writer.put(&self.0);
            }
        }

        impl wire::Decode for $name {
            fn decode(reader: &mut wire::Reader) -> Result<Self> {
                reader.take().map(Self)
            }
        }
    };
}

/// The wire has the fields of every kind of event, and each variant keeps its own.
macro_rules! events {
    ($name:ident($($field:ident),*) $($kind:literal => $event:expr,)*) => {
        impl wire::Decode for $name {
            fn decode(reader: &mut wire::Reader) -> Result<Self> {
                let mut fields = reader.frame()?;
                let kind: u32 = fields.take()?;
                $(let $field = fields.take()?;)*
                match kind {
                    $($kind => Ok($event),)*
                    _ => Err(wire::unknown(stringify!($name))),
                }
            }
        }
    };
}

macro_rules! interface {
    ($name:ident, $title:literal, $proxy:ident) => {
        impl wire::Encode for Arc<dyn $name> {
            fn encode(&self, writer: &mut wire::Writer) {
                match self.__handle() {
                    Some(handle) => writer.put(handle),
                    None => writer.object(bridge::implement($title, self, $proxy::answer)),
                }
            }
        }

        impl wire::Decode for Arc<dyn $name> {
            fn decode(reader: &mut wire::Reader) -> Result<Self> {
                reader.take().map($proxy::wrap)
            }
        }

        impl $proxy {
            fn wrap(handle: bridge::Handle) -> Arc<dyn $name> {
                Arc::new(Self(handle))
            }
        }

        impl std::fmt::Debug for dyn $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.write_str(stringify!($name))
            }
        }
    };
}

/// The tree of errors, as each kind's code and parent.
macro_rules! tree {
    ($($kind:ident: $code:literal $(in $parent:ident)?,)*) => {
        impl ErrorKind {
            /// Its name in every language, such as `invalid_call`.
            pub fn code(self) -> &'static str {
                match self {
                    $(Self::$kind => $code,)*
                }
            }

            /// The kind that it is one of.
            pub fn parent(self) -> Option<Self> {
                match self {
                    $(Self::$kind => None$(.or(Some(Self::$parent)))?,)*
                }
            }

            pub(crate) fn with_code(code: &str) -> Option<Self> {
                [$(Self::$kind),*].into_iter().find(|kind| kind.code() == code)
            }
        }
    };
}
