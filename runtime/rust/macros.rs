//! How the spec's own types cross the wire.

macro_rules! decode_record {
    ($name:ident: $($field:ident),*) => {
        impl wire::Decode for $name {
            fn decode(reader: &mut wire::Reader) -> Result<Self> {
                let mut fields = reader.frame()?;
                Ok(Self { $($field: fields.take()?),* })
            }
        }
    };
}

macro_rules! record {
    ($name:ident: $($field:ident),*) => {
        decode_record! { $name: $($field),* }

        impl wire::Encode for $name {
            fn encode(&self, writer: &mut wire::Writer) {
                writer.frame(|fields| { $(fields.put(&self.$field);)* });
            }
        }
    };
}

macro_rules! choice {
    ($name:ident: $($value:ident),*) => {
        impl wire::Encode for $name {
            fn encode(&self, writer: &mut wire::Writer) {
                writer.put(&(*self as u32));
            }
        }

        impl wire::Decode for $name {
            fn decode(reader: &mut wire::Reader) -> Result<Self> {
                let found = [$(Self::$value),*].get(reader.take::<usize>()?).copied();
                found.ok_or_else(|| wire::unknown(stringify!($name)))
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
