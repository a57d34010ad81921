//! The terminal workbench: a model, an update for each action, and a view.

mod actions;
mod app;
mod compare;
mod edit;
mod exam;
#[cfg(any(test, feature = "unstable-internals"))]
mod headless;
mod jobs;
mod prompt;
mod session;
mod shelf;
mod terminal;
mod theme;
mod update;
mod view;
mod viewer;

use std::path::PathBuf;

#[cfg(any(test, feature = "unstable-internals"))]
pub use headless::Headless;
pub use terminal::run;

use crate::exercise::Exercise;
use crate::export::Charset;

/// What the workbench opens with.
pub enum Start {
    /// The built-in exercises and those in the current folder.
    Everything,
    Folder(PathBuf),
    Exercise {
        exercise: Box<Exercise>,
        path: Option<PathBuf>,
        practice: bool,
    },
}

#[derive(Clone, Copy, Default)]
pub struct Options {
    pub charset: Charset,
    pub lecture: bool,
}

#[cfg(test)]
mod tests;
