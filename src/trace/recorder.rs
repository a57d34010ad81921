//! The recorder that every algorithm reports to.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use super::{Failure, Name, Phase, PhaseStart, Quantity, Reached, Step, Trace, Values};
use crate::algebra::{Elem, Matrix, Poly, RowOp};

/// Listens to an algorithm, and may steer it.
///
/// The defaults do nothing and compile away. A recorder that answers [`Self::named`] with a student's
/// value makes the algorithm carry on from that value, which is how carried errors are recognised.
/// Algorithms must therefore not panic on values that they would never compute themselves.
pub trait Recorder {
    /// Whether steps are kept, so that data needed only for them is worth preparing.
    const KEEPS_STEPS: bool = false;
    /// Whether [`Self::note`] is heard.
    const HEARS_NAMES: bool = false;

    fn phase(&mut self, _phase: Phase) {}

    fn step<S: Into<Step>>(&mut self, _make: impl FnOnce() -> S) {}

    /// Reports a quantity, which the next step shows. Returns the value to carry on with.
    fn named<T: Quantity>(&mut self, _name: Name, value: T) -> T {
        value
    }

    /// Reports a quantity that nothing else is computed from.
    fn note<T: Quantity>(&mut self, name: Name, make: impl FnOnce() -> T) {
        if Self::HEARS_NAMES {
            self.named(name, make());
        }
    }

    /// A test that ends the decoding when it fails, unless the recorder follows a student who went on.
    fn require(&mut self, passed: bool, failure: impl FnOnce() -> Failure) -> Result<(), Failure> {
        if passed { Ok(()) } else { Err(failure()) }
    }

    /// The factor by which a student rescaled a row of Euclid's table.
    fn row_scale(&mut self, _remainder: (Name, &Poly), _cofactor: (Name, &Poly)) -> Option<Elem> {
        None
    }

    /// Row operations that a student made before the elimination takes over.
    fn opening_moves(&mut self) -> Vec<RowOp> {
        Vec::new()
    }

    /// The matrix that a student's own elimination got to from this one.
    fn by_hand(&mut self, matrix: Matrix) -> Matrix {
        matrix
    }

    /// Reports progress through a long loop. This is also where a cancelled run stops.
    fn progress(&mut self, _done: usize, _total: usize) {}
}

/// The fast path.
pub struct Silent;

impl Recorder for Silent {}

/// Lets another thread follow and cancel a run.
#[derive(Debug, Default)]
pub struct Watch {
    percent: AtomicU64,
    cancelled: AtomicBool,
}

struct Cancelled;

impl Watch {
    pub fn percent(&self) -> u64 {
        self.percent.load(Relaxed)
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    /// Cancelling unwinds the stack, without the panic hook, so that no algorithm needs an exit for it.
    pub fn report(&self, done: usize, total: usize) {
        self.percent.store(done as u64 * 100 / total.max(1) as u64, Relaxed);
        if self.cancelled.load(Relaxed) {
            resume_unwind(Box::new(Cancelled));
        }
    }

    /// The result of `work`, or `None` if it was cancelled.
    pub fn unless_cancelled<T>(work: impl FnOnce() -> T) -> Option<T> {
        match catch_unwind(AssertUnwindSafe(work)) {
            Ok(result) => Some(result),
            Err(payload) if payload.is::<Cancelled>() => None,
            Err(payload) => resume_unwind(payload),
        }
    }
}

/// Reports progress and nothing else.
pub struct Watched<'a>(pub &'a Watch);

impl Recorder for Watched<'_> {
    fn progress(&mut self, done: usize, total: usize) {
        self.0.report(done, total);
    }
}

/// Keeps the whole trace.
#[derive(Default)]
pub struct Tracer {
    pub trace: Trace,
    pub watch: Arc<Watch>,
    /// Valid values from a student's own route, which the run adopts.
    pub adopted: Values,
    pub moves: Vec<RowOp>,
}

impl Recorder for Tracer {
    const KEEPS_STEPS: bool = true;
    const HEARS_NAMES: bool = true;

    fn phase(&mut self, phase: Phase) {
        let step = self.trace.steps.len();
        let was_empty = self.trace.phases.pop_if(|last| last.step == step).is_some();
        if self.trace.phases.last().is_some_and(|last| last.phase == phase) {
            return;
        }
        self.trace.phases.push(PhaseStart { phase, step });
        // A quantity named after its phase's last step belongs to that step, not to the next phase.
        for reached in
            self.trace.quantities.iter_mut().rev().take_while(|reached| reached.step == step && !was_empty)
        {
            reached.step = step.saturating_sub(1);
        }
    }

    fn step<S: Into<Step>>(&mut self, make: impl FnOnce() -> S) {
        self.trace.steps.push(make().into());
    }

    fn named<T: Quantity>(&mut self, name: Name, value: T) -> T {
        let value = self.adopted.typed(name).unwrap_or(value);
        self.trace.quantities.push(Reached {
            name,
            value: value.clone().into(),
            step: self.trace.steps.len(),
        });
        value
    }

    fn opening_moves(&mut self) -> Vec<RowOp> {
        std::mem::take(&mut self.moves)
    }

    fn progress(&mut self, done: usize, total: usize) {
        self.watch.report(done, total);
    }
}
