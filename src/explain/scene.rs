//! What a step looks like, before any medium draws it.

use std::rc::Rc;

use super::{Grid, Lesson, Tone};

/// Our own words, with formula text between `$` signs and file keys between backquotes.
/// Users' words never go into one; they are a [`Block::Quote`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Text(String);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Run<'a> {
    Prose(&'a str),
    Math(&'a str),
    Code(&'a str),
}

impl<S: Into<String>> From<S> for Text {
    fn from(markup: S) -> Self {
        Self(markup.into())
    }
}

impl Text {
    pub fn math(formula: impl AsRef<str>) -> Self {
        Self(["$", formula.as_ref(), "$"].concat())
    }

    /// This with `lead` before it.
    pub fn after(&self, lead: &str) -> Self {
        Self([lead, &self.0].concat())
    }

    pub fn is_empty(&self) -> bool {
        self.runs().next().is_none()
    }

    pub fn runs(&self) -> impl Iterator<Item = Run<'_>> {
        let parts = self.0.split('$').enumerate().flat_map(|(outer, part)| {
            let pieces = part.split(move |c| c == '`' && outer % 2 == 0).enumerate();
            pieces
                .filter(|(_, piece)| !piece.is_empty())
                .map(move |(inner, piece)| (outer % 2, inner % 2, piece))
        });
        parts.map(|(math, code, piece)| match (math, code) {
            (1, _) => Run::Math(piece),
            (_, 1) => Run::Code(piece),
            _ => Run::Prose(piece),
        })
    }

    /// Up to the first full stop outside a formula.
    pub fn first_sentence(&self) -> Self {
        let mut stops = self.0.match_indices(". ").map(|(at, _)| at);
        stops
            .find(|&at| self.0[..at].matches('$').count().is_multiple_of(2))
            .map_or_else(|| self.clone(), |at| self.0[..=at].into())
    }
}

/// A line of a tree, which lists its nodes depth first.
#[derive(Clone, Debug)]
pub struct Branch {
    pub depth: usize,
    pub label: Text,
    pub note: Text,
    pub tone: Tone,
    pub current: bool,
}

#[derive(Clone, Debug)]
pub struct Bar {
    pub label: Text,
    /// The share of the full width, from 0 to 1.
    pub length: f64,
    pub value: Text,
    pub tone: Tone,
}

/// Cells that hold the last terms of a sequence, latest first, each with the tap that weights it.
#[derive(Clone, Debug)]
pub struct ShiftRegister {
    pub cells: Vec<String>,
    pub taps: Vec<String>,
    pub output: Text,
}

#[derive(Clone)]
pub enum Block {
    /// Lines of formula text.
    Formulas(Vec<String>),
    Note(Text),
    /// A user's words, to be shown exactly as they are.
    Quote(String),
    Grid(Grid),
    Tree(Vec<Branch>),
    Bars(Vec<Bar>),
    Register(ShiftRegister),
}

impl From<Grid> for Block {
    fn from(grid: Grid) -> Self {
        Self::Grid(grid)
    }
}

#[derive(Clone, Default)]
pub struct Scene {
    pub title: Text,
    /// The mathematics on the board.
    pub blocks: Vec<Block>,
    /// What the tutor says.
    pub text: Text,
    /// A later step's board holds all that this one's does, so a handout can do with the words.
    pub interim: bool,
    /// The working one level down, computed when asked for.
    pub working: Option<Rc<dyn Fn() -> Lesson>>,
}

impl Scene {
    pub fn new(title: impl Into<Text>) -> Self {
        Self { title: title.into(), ..Self::default() }
    }

    pub fn show(mut self, block: impl Into<Block>) -> Self {
        self.blocks.push(block.into());
        self
    }

    /// Adds a line of formula text, to the formulas just above it if there are some.
    pub fn formula(mut self, formula: impl Into<String>) -> Self {
        match self.blocks.last_mut() {
            Some(Block::Formulas(lines)) => lines.push(formula.into()),
            _ => self.blocks.push(Block::Formulas(vec![formula.into()])),
        }
        self
    }

    pub fn note(self, text: impl Into<Text>) -> Self {
        self.show(Block::Note(text.into()))
    }

    pub fn say(self, text: impl Into<Text>) -> Self {
        Self { text: text.into(), ..self }
    }

    pub fn interim(self, interim: bool) -> Self {
        Self { interim, ..self }
    }

    /// Applies `change` if there is something to apply it with.
    pub fn with<T>(self, item: Option<T>, change: impl FnOnce(Self, T) -> Self) -> Self {
        match item {
            Some(item) => change(self, item),
            None => self,
        }
    }

    pub fn working(self, lesson: impl Fn() -> Lesson + 'static) -> Self {
        Self { working: Some(Rc::new(lesson)), ..self }
    }

    /// The working, if there is any to show.
    pub fn open(&self) -> Option<Lesson> {
        self.working.as_ref().map(|working| working()).filter(|lesson| lesson.len() > 0)
    }
}
