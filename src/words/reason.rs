//! A message of the catalogue, with the numbers and symbols that fill it in.

use serde::{Serialize, Serializer};
use std::fmt;

/// What happened: which message, with which numbers and symbols. It prints as English.
///
/// Like captions, ids and the names of arguments may change between releases.
///
/// ```
/// let trace = editscope::trace(&editscope::Scenario::new("ab", "cab"))?;
/// let frame = trace.frame();
/// assert_eq!(frame.reason.to_string(), frame.caption);
/// # Ok::<(), editscope::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Default, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Reason {
    /// The message's name in the catalogue.
    pub id: &'static str,
    /// Its arguments, each with its name.
    #[serde(serialize_with = "as_map")]
    #[cfg_attr(target_arch = "wasm32", tsify(type = "Record<string, Arg>"))]
    pub args: Vec<(&'static str, Arg)>,
}

fn as_map<S: Serializer>(args: &[(&str, Arg)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(args.iter().map(|(name, arg)| (name, arg)))
}

impl Reason {
    /// Adds an argument, for `say!`. Inlined, it would be compiled once for each of a thousand uses.
    #[inline(never)]
    pub(crate) fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.args.push((name, value.into()));
        self
    }

    /// The argument `name`, if there is one.
    pub fn arg(&self, name: &str) -> Option<&Arg> {
        self.args.iter().find_map(|(own, arg)| (*own == name).then_some(arg))
    }

    /// The English sentence. In the page's build it is empty, as the page makes its own.
    pub(crate) fn english(&self) -> String {
        if cfg!(editscope_page) { String::new() } else { super::english::format(self) }
    }
}

impl fmt::Display for Reason {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.english())
    }
}

/// One argument of a [`Reason`].
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Arg {
    /// An index, a count, or a cost in the user's units.
    Number(f64),
    /// A fact that picks one wording of the message.
    Flag(bool),
    /// A name, or users' text with its white space made visible.
    Text(String),
    /// Another message, which stands inside this one.
    Reason(Box<Reason>),
    /// Several of these.
    List(Vec<Arg>),
}

impl PartialEq for Arg {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(x), Self::Number(y)) => x.total_cmp(y).is_eq(),
            (Self::Flag(x), Self::Flag(y)) => x == y,
            (Self::Text(x), Self::Text(y)) => x == y,
            (Self::Reason(x), Self::Reason(y)) => x == y,
            (Self::List(x), Self::List(y)) => x == y,
            _ => false,
        }
    }
}

impl Eq for Arg {}

macro_rules! arguments {
    ($($source:ty: $value:ident => $arg:expr;)*) => {$(
        impl From<$source> for Arg {
            fn from($value: $source) -> Self {
                $arg
            }
        }
    )*};
}

// There is none for i64, which is `Cost`: a cost must first go through `Scale::number`.
arguments! {
    f64: number => Self::Number(number);
    usize: number => Self::Number(number as f64);
    u64: number => Self::Number(number as f64);
    u32: number => Self::Number(number.into());
    i32: number => Self::Number(number.into());
    bool: flag => Self::Flag(flag);
    String: text => Self::Text(text);
    &str: text => Self::Text(text.into());
    Reason: reason => Self::Reason(Box::new(reason));
}

impl<T: Into<Arg>> From<Vec<T>> for Arg {
    fn from(items: Vec<T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

/// A [`Reason`]: `say!("some-id", i, cost = scale.number(z))`.
///
/// The id must be a literal, so that the tests can hold it and its arguments against the catalogue.
macro_rules! say {
    ($id:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::words::Reason { id: $id, args: Vec::new() }
            $(.with(stringify!($name), $crate::words::say!(@arg $name $($value)?)))*
    };
    (@arg $name:ident) => { $name };
    (@arg $name:ident $value:expr) => { $value };
}
pub(crate) use say;
