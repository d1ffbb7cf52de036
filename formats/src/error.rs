//! Why a format could not be written.

use std::{fmt, io};

/// Why a format could not be written.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The target cannot hold or grade what was asked of it.
    Refused {
        /// What does not fit, and the limit it meets.
        message: String,
        /// The alternatives.
        help: String,
    },
    /// A file could not be written.
    Io(io::Error),
}

impl Error {
    pub(crate) fn refused(message: impl Into<String>, help: impl Into<String>) -> Self {
        Error::Refused { message: message.into(), help: help.into() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Refused { message, .. } => f.write_str(message),
            Error::Io(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Error {}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Error::Io(error)
    }
}
