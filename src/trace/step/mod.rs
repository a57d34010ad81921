//! The steps of every algorithm. Each holds what changed, and the numbers that explain why.

mod decoding;
mod pieces;
mod toolbox;

pub use decoding::*;
pub use pieces::*;
pub use toolbox::*;

use super::{Failure, Outcome};

macro_rules! steps {
    ($($variant:ident($type:ty),)*) => {
        #[derive(Debug)]
        pub enum Step {
            /// The exercise as it is set.
            Statement,
            /// Not boxed like the others, because a run has tens of thousands of them.
            Elimination(EliminationStep),
            $($variant(Box<$type>),)*
        }

        $(impl From<$type> for Step {
            fn from(step: $type) -> Self {
                Self::$variant(Box::new(step))
            }
        })*
    };
}

steps! {
    Solve(SolveStep),
    Lagrange(LagrangeStep),
    Euclid(EuclidStep),
    Split(SplitStep),
    Encode(EncodeStep),
    View(ViewStep),
    KeyEquation(KeyEquationStep),
    Syndrome(SyndromeStep),
    Locator(LocatorStep),
    Massey(MasseyRound),
    Chien(ChienStep),
    Value(ValueStep),
    List(ListStep),
    Koetter(KoetterRound),
    Root(RootStep),
    Verify(VerifyStep),
    Gcd(GcdStep),
    Analysis(AnalysisStep),
    Sharing(SharingStep),
    Field(FieldStep),
    Calculation(Calculation),
    Failed(Failure),
    Answer(Outcome),
}

impl From<EliminationStep> for Step {
    fn from(step: EliminationStep) -> Self {
        Self::Elimination(step)
    }
}
