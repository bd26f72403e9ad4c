//! The one error type. Every refusal names a field and a cause.

use crate::words::Reason;

/// Why an input was refused. It prints as `field: cause`.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{field}: {cause}")]
#[non_exhaustive]
pub struct Error {
    /// Where the fault is, as a path such as `costs.overrides[2].cost`.
    pub field: String,
    /// What is wrong, as a sentence for the person who gave the input.
    pub cause: String,
    /// What sort of fault it is.
    pub kind: ErrorKind,
    /// A name for the cause, such as `negative-cost`. It stays the same from release to release.
    pub code: &'static str,
    /// The facts behind `cause`.
    pub reason: Reason,
}

/// The sorts of refusal that a caller may want to treat differently.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed.
    Input,
    /// The input is too large for the algorithm.
    Limit,
    /// The input is too large to step through. `distance` may still cope.
    SteppingLimit,
    /// The costs are well formed, but the algorithm does not work under them.
    UnsuitableCosts,
}

/// A result whose error is an [`Error`].
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The message `error-some-code`, and each of its attributes, has the code `some-code`.
    #[cold]
    pub(crate) fn new(field: impl Into<String>, reason: Reason) -> Self {
        let name = reason.id.split_once('.').map_or(reason.id, |(name, _)| name);
        let code = name.trim_start_matches("error-");
        Self { field: field.into(), cause: reason.english(), kind: ErrorKind::Input, code, reason }
    }

    pub(crate) fn of_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }
}
