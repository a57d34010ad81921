//! From a step to a scene: sentences, formulas, tables and trees, tagged by meaning and free of any medium.

mod analysis;
mod answer;
mod arithmetic;
mod calculation;
mod chien;
mod conventions;
mod elimination;
mod encode;
mod error_values;
mod euclid;
mod failure;
mod field;
mod grid;
mod key_equation;
mod koetter;
mod lagrange;
mod lesson;
mod list;
mod list_parameters;
mod locator;
mod massey;
mod q_roots;
mod question;
mod recipe;
mod scene;
mod sharing;
mod solve;
mod statement;
mod syndromes;
mod term;
mod values;
mod verify;
mod view;
mod voice;
mod working;

pub use elimination::{row_op, still_matrix};
pub use field::table as field_table;
pub use grid::{Cell, Grid, Row, Shape, Tone};
pub use lesson::Lesson;
pub use scene::{Bar, Block, Branch, Run, Scene, ShiftRegister, Text};
pub use voice::Voice;

use crate::algorithm::Decoder;
use crate::trace::{Cursor, Phase, Step};

/// The scene of one step.
fn scene(at: &Cursor, v: &Voice) -> Scene {
    match at.step() {
        Step::Statement => statement::scene(v),
        Step::Answer(outcome) => answer::scene(outcome, v),
        Step::Failed(failure) => failure::scene(failure, v),
        Step::Elimination(step) => elimination::scene(step, at, v),
        Step::Solve(step) => solve::scene(step, at, v),
        Step::Lagrange(step) => lagrange::scene(step, at, v),
        Step::Euclid(step) => euclid::scene(step, at, v),
        Step::Gcd(step) => euclid::gcd_scene(step, at, v),
        Step::Split(step) => q_roots::split_scene(step, v),
        Step::Root(step) => q_roots::scene(step, at, v),
        Step::Encode(step) => encode::scene(step, v),
        Step::View(step) => view::scene(step, v),
        Step::KeyEquation(step) => key_equation::scene(step, v),
        Step::Syndrome(step) => syndromes::scene(step, v),
        Step::Locator(step) => locator::scene(step, v),
        Step::Massey(round) => massey::scene(round, at, v),
        Step::Chien(step) => chien::scene(step, at, v),
        Step::Value(step) => error_values::scene(step, at, v),
        Step::List(step) => list::scene(step, v),
        Step::Koetter(round) => koetter::scene(round, v),
        Step::Verify(step) => verify::scene(step, v),
        Step::Analysis(step) => analysis::scene(step, v),
        Step::Sharing(step) => sharing::scene(step, v),
        Step::Field(step) => field::scene(step, v),
        Step::Calculation(step) => calculation::scene(step, v),
    }
}

impl Phase {
    pub fn label(self) -> &'static str {
        match self {
            Self::Start => "Start",
            Self::View => "View",
            Self::Generator => "Generator",
            Self::Encode => "Encode",
            Self::Matrix => "Matrix",
            Self::System => "System",
            Self::Eliminate => "Eliminate",
            Self::Reduce => "Reduce",
            Self::Solve => "Solve",
            Self::Interpolate => "Interpolate",
            Self::Euclid => "Euclid",
            Self::Recursion => "Recursion",
            Self::Syndromes => "Syndromes",
            Self::Locator => "Locator",
            Self::Locate => "Locate",
            Self::Divide => "Divide",
            Self::Values => "Values",
            Self::Parameters => "Parameters",
            Self::Roots => "Roots",
            Self::Search => "Search",
            Self::List => "List",
            Self::Verify => "Verify",
            Self::Weights => "Weights",
            Self::Bounds => "Bounds",
            Self::Structure => "Structure",
            Self::Share => "Share",
            Self::Recover => "Recover",
            Self::Modulus => "Modulus",
            Self::Powers => "Powers",
            Self::Tables => "Tables",
            Self::Calculate => "Calculate",
            Self::Answer => "Answer",
        }
    }

    /// How far along any decoding this phase is, so that two decoders can be lined up.
    pub fn stage(self) -> Stage {
        match self {
            Self::Start => Stage::Start,
            Self::View | Self::System | Self::Syndromes | Self::Parameters | Self::Interpolate => {
                Stage::Prepare
            }
            Self::Eliminate | Self::Solve | Self::Euclid | Self::Locator | Self::Search => Stage::Solve,
            Self::Locate | Self::Roots => Stage::Locate,
            Self::Divide | Self::Values | Self::List => Stage::Correct,
            Self::Answer => Stage::Answer,
            _ => Stage::Verify,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    Start,
    Prepare,
    Solve,
    Locate,
    Correct,
    Verify,
    Answer,
}

impl Stage {
    pub fn label(self) -> &'static str {
        match self {
            Self::Start => "Start",
            Self::Prepare => "Prepare",
            Self::Solve => "Solve",
            Self::Locate => "Locate",
            Self::Correct => "Correct",
            Self::Verify => "Verify",
            Self::Answer => "Answer",
        }
    }
}

impl Decoder {
    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::WelchBerlekamp => "Welch–Berlekamp",
            Self::Gao => "Gao",
            Self::Peterson => "Peterson",
            Self::BerlekampMassey => "Berlekamp–Massey",
            Self::Sugiyama => "Sugiyama",
            Self::Erasure => "Erasure decoding",
            Self::Sudan => "Sudan",
            Self::GuruswamiSudan => "Guruswami–Sudan",
            Self::BruteForce => "Brute force",
        }
    }

    /// How it works, to follow "We will".
    pub(crate) fn idea(self) -> &'static str {
        match self {
            Self::WelchBerlekamp => "solve one linear system for the error locator",
            Self::Gao => "interpolate the word, then run Euclid half-way",
            Self::Peterson => "solve a linear system made of syndromes",
            Self::BerlekampMassey => "fit a shift register to the syndromes",
            Self::Sugiyama => "run Euclid half-way on the syndromes",
            Self::Erasure => "fill in erasures, trusting the other symbols",
            Self::Sudan => "lay a curve through the points and factor it",
            Self::GuruswamiSudan => "lay a curve through the points, with multiplicity",
            Self::BruteForce => "compare the word with every codeword",
        }
    }
}
