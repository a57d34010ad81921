//! The tasks that an exercise can set, and running one.

use std::sync::Arc;

use super::gcd::GcdMethod;
use super::sharing::{Recovery, Sharing};
use super::{Decoding, RootFinder, analyze, decode, encode, field_tour, gcd, q_roots, reduce, sharing};
use crate::algebra::{Bivariate, Elem, Field, Matrix, Poly};
use crate::code::Code;
use crate::trace::{Name, Outcome, Phase, Recorder, Step, Trace, Tracer};

#[derive(Clone, Debug)]
pub enum Task {
    Decode(Decoding),
    Encode { code: Arc<Code>, message: Vec<Elem> },
    Roots { q: Bivariate, k: usize, finder: RootFinder },
    Gcd { pair: [Poly; 2], method: GcdMethod },
    Analyze(Arc<Code>),
    Share(Sharing),
    Recover(Recovery),
    Reduce(Matrix),
    Field,
}

impl Task {
    /// The value of `task` that selects this.
    pub fn keyword(&self) -> &'static str {
        match self {
            Self::Decode(_) => "decode",
            Self::Encode { .. } => "encode",
            Self::Roots { .. } => "roots",
            Self::Gcd { .. } => "gcd",
            Self::Analyze(_) => "analyze",
            Self::Share(_) => "share",
            Self::Recover(_) => "recover",
            Self::Reduce(_) => "reduce",
            Self::Field => "field",
        }
    }

    /// The decoding that this task is or contains.
    pub fn decoding(&self) -> Option<&Decoding> {
        match self {
            Self::Decode(decoding) => Some(decoding),
            Self::Recover(Recovery::Shamir(decoding)) => Some(decoding),
            _ => None,
        }
    }

    pub fn code(&self) -> Option<&Code> {
        match self {
            Self::Encode { code, .. }
            | Self::Analyze(code)
            | Self::Share(Sharing::Code { code, .. })
            | Self::Recover(Recovery::Code { code, .. }) => Some(code),
            _ => self.decoding().map(|decoding| &*decoding.code),
        }
    }

    pub fn run(&self, field: &Field, rec: &mut impl Recorder) -> Outcome {
        rec.phase(Phase::Start);
        rec.step(|| Step::Statement);
        let mut outcome = Outcome::default();
        let results = &mut outcome.results;
        match self {
            Self::Decode(decoding) => outcome = decode::decode(decoding, field, rec),
            Self::Encode { code, message } => {
                results.set(Name::Codeword, encode::encode(code, message, field, rec))
            }
            Self::Roots { q, k, finder } => {
                results.set(Name::Roots, q_roots::task(q, *k, *finder, field, rec))
            }
            Self::Gcd { pair, method } => *results = gcd::extended(pair, *method, field, rec),
            Self::Analyze(code) => outcome = analyze::analyze(code, field, rec),
            Self::Share(sharing) => outcome = sharing::share(sharing, field, rec),
            Self::Recover(recovery) => outcome = sharing::recover(recovery, field, rec),
            Self::Reduce(matrix) => *results = reduce::reduce(matrix, field, rec),
            Self::Field => *results = field_tour::tour(field, rec),
        }
        rec.phase(Phase::Answer);
        rec.step(|| outcome.clone());
        outcome
    }

    /// Runs the task and keeps its trace.
    pub fn traced(&self, field: &Field, mut tracer: Tracer) -> (Outcome, Trace) {
        let outcome = self.run(field, &mut tracer);
        if self.decoding().is_some() && outcome.candidates.len() != 1 {
            tracer.trace.quantities.retain(|reached| !reached.name.describes_the_candidate());
        }
        (outcome, tracer.trace)
    }
}
