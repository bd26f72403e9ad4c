//! The one error type. Every refusal names a field and a cause.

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
    pub(crate) fn new(field: impl Into<String>, cause: impl Into<String>) -> Self {
        Self { field: field.into(), cause: cause.into(), kind: ErrorKind::Input }
    }

    pub(crate) fn of_kind(self, kind: ErrorKind) -> Self {
        Self { kind, ..self }
    }
}
