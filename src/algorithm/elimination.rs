//! Gaussian elimination and back-substitution.

use std::ops::Range;
use std::sync::Arc;

use crate::algebra::{Elem, Field, Matrix, RowOp};
use crate::trace::step::{Columns, EliminationEvent as Event, EliminationStep, SolveEvent, SolveStep};
use crate::trace::{Name, Recorder, Silent};

pub const MAX_COLUMNS: usize = 1024;

/// About how many copies of the matrix a trace keeps. More make a jump faster and the trace larger.
const CHECKPOINTS: usize = 8;

/// A matrix on its way to echelon form.
pub struct Elimination<'a> {
    matrix: Matrix,
    columns: Arc<Columns>,
    field: &'a Field,
    since_checkpoint: usize,
}

/// A matrix in echelon form, and the column of each non-zero row's pivot.
pub struct Echelon<'a> {
    pub matrix: Arc<Matrix>,
    pub pivots: Vec<usize>,
    columns: Arc<Columns>,
    field: &'a Field,
}

impl<'a> Elimination<'a> {
    pub fn new(matrix: Matrix, columns: Arc<Columns>, field: &'a Field) -> Self {
        Self { matrix, columns, field, since_checkpoint: 0 }
    }

    fn record<R: Recorder>(&mut self, event: Event, rec: &mut R) {
        let (height, width) = (self.matrix.height(), self.matrix.width());
        rec.step(|| {
            self.since_checkpoint += 1;
            let due = self.since_checkpoint > (height * height.min(width) / (2 * CHECKPOINTS)).max(256);
            let keep = due || matches!(event, Event::Start | Event::Echelon { .. } | Event::Reduced { .. });
            let checkpoint = keep.then(|| {
                self.since_checkpoint = 0;
                Arc::new(self.matrix.clone())
            });
            EliminationStep { columns: self.columns.clone(), event, checkpoint, height, width }
        });
    }

    fn apply(&mut self, event: Event, rec: &mut impl Recorder) {
        if let Some(op) = event.op() {
            self.matrix.apply(op, self.field);
        }
        self.record(event, rec);
    }

    /// Subtracts multiples of `source` from `targets` until they hold zeros in `column`.
    fn clear(&mut self, source: usize, column: usize, targets: Range<usize>, rec: &mut impl Recorder) {
        let pivot = self.matrix.get(source, column);
        let mut inverse = None;
        for target in targets {
            let entry = self.matrix.get(target, column);
            if !entry.is_zero() {
                let factor = self.field.mul(entry, *inverse.get_or_insert_with(|| self.field.inv(pivot)));
                self.apply(
                    Event::Operation { op: RowOp::Subtract { target, source, factor }, column, entry, pivot },
                    rec,
                );
            }
        }
    }

    fn forward(&mut self, rec: &mut impl Recorder) -> Vec<usize> {
        let (height, width) = (self.matrix.height(), self.matrix.width());
        let mut pivots = Vec::new();
        for column in 0..width {
            let row = pivots.len();
            if (row..height).all(|below| self.matrix.leading_column(below).is_none()) {
                break;
            }
            rec.progress(column, width);
            let Some(found) = (row..height).find(|&below| !self.matrix.get(below, column).is_zero()) else {
                self.record(Event::NoPivot { row, column }, rec);
                continue;
            };
            if found != row {
                let (op, pivot) = (RowOp::Swap { first: row, second: found }, self.matrix.get(found, column));
                self.apply(Event::Operation { op, column, entry: Elem::ZERO, pivot }, rec);
            }
            self.clear(row, column, row + 1..height, rec);
            pivots.push(column);
        }
        pivots
    }

    /// Eliminates below each pivot, leaving the pivots unscaled as a hand calculation does.
    /// `name` makes the result a quantity.
    pub fn echelon(mut self, name: Option<Name>, rec: &mut impl Recorder) -> Echelon<'a> {
        self.record(Event::Start, rec);
        for op in rec.opening_moves() {
            self.apply(Event::ByHand(op), rec);
        }
        self.matrix = rec.by_hand(self.matrix);
        let mut pivots = self.forward(rec);
        if let Some(name) = name {
            // A student's matrix may not be in echelon form yet; ours passes through unchanged.
            self.matrix = rec.named(name, self.matrix);
            pivots = self.forward(&mut Silent);
        }
        self.record(Event::Echelon { rank: pivots.len() }, rec);
        Echelon { matrix: Arc::new(self.matrix), pivots, columns: self.columns, field: self.field }
    }
}

impl<'a> Echelon<'a> {
    pub fn of(matrix: Matrix, field: &'a Field) -> Self {
        Elimination::new(matrix, Arc::new(Columns::Plain), field).echelon(None, &mut Silent)
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// Makes every pivot 1 and clears the entries above it.
    pub fn reduced(self, name: Option<Name>, rec: &mut impl Recorder) -> Self {
        let Self { matrix, mut pivots, columns, field } = self;
        let mut work = Elimination::new(Arc::unwrap_or_clone(matrix), columns, field);
        for (row, &column) in pivots.iter().enumerate().rev() {
            rec.progress(pivots.len() - row, pivots.len());
            let pivot = work.matrix.get(row, column);
            if pivot != Elem::ONE {
                let op = RowOp::Scale { row, factor: field.inv(pivot) };
                work.apply(Event::Operation { op, column, entry: pivot, pivot }, rec);
            }
            work.clear(row, column, 0..row, rec);
        }
        if let Some(name) = name {
            work.matrix = rec.named(name, work.matrix);
            pivots = work.forward(&mut Silent);
        }
        work.record(Event::Reduced { rank: pivots.len() }, rec);
        Self { matrix: Arc::new(work.matrix), pivots, columns: work.columns, field }
    }

    /// The non-zero rows.
    pub fn basis(&self) -> Matrix {
        Matrix::from_rows(self.matrix.width(), self.matrix.rows().take(self.rank()))
    }

    pub fn free_columns(&self) -> Vec<usize> {
        let unknowns = self.matrix.width() - usize::from(self.columns.has_right_hand_side());
        (0..unknowns).filter(|column| self.pivots.binary_search(column).is_err()).collect()
    }

    pub fn spans(&self, vector: &[Elem]) -> bool {
        self.residue(vector).iter().all(|entry| entry.is_zero())
    }

    /// What is left of `vector` when the rows have cleared their pivots' columns in it.
    pub fn residue(&self, vector: &[Elem]) -> Vec<Elem> {
        let mut rest = vector.to_vec();
        for (row, &column) in self.matrix.rows().zip(&self.pivots) {
            let factor = self.field.neg(self.field.div(rest[column], row[column]));
            self.field.add_scaled(&mut rest, factor, row);
        }
        rest
    }

    fn record(&self, values: &[Elem], event: SolveEvent, rec: &mut impl Recorder) {
        let (columns, echelon) = (&self.columns, &self.matrix);
        rec.step(|| SolveStep {
            columns: columns.clone(),
            echelon: echelon.clone(),
            values: values.to_vec(),
            event,
        });
    }

    /// Fixes the free unknowns; `None` if the system has no solution, or only the zero one.
    ///
    /// A homogeneous system takes 1 for its first free unknown, so that the solution ends as early as any
    /// can. That is what makes E and Q of least degree.
    pub fn choose_free(&self, rec: &mut impl Recorder) -> Option<Vec<Elem>> {
        let free = self.free_columns();
        let mut values = vec![Elem::ZERO; self.matrix.width()];
        if !self.columns.has_right_hand_side() {
            values[*free.first()?] = Elem::ONE;
        } else if self.pivots.last() == Some(&(values.len() - 1)) {
            return None;
        } else {
            *values.last_mut()? = self.field.neg(Elem::ONE);
        }
        if !free.is_empty() {
            self.record(&values, SolveEvent::Free(free), rec);
        }
        Some(values)
    }

    /// Solves for the pivot unknowns among `columns`, from the bottom row up.
    pub fn substitute(&self, values: &mut [Elem], columns: Range<usize>, rec: &mut impl Recorder) {
        for (row, &column) in
            self.pivots.iter().enumerate().rev().filter(|(_, column)| columns.contains(column))
        {
            let entries = self.matrix.row(row);
            let known = self.field.dot(&entries[column + 1..], &values[column + 1..]);
            values[column] = self.field.neg(self.field.div(known, entries[column]));
            self.record(values, SolveEvent::Unknown { row, column }, rec);
        }
    }

    /// The unknowns, without the right-hand side.
    pub fn solve(&self, rec: &mut impl Recorder) -> Option<Vec<Elem>> {
        let mut values = self.choose_free(rec)?;
        self.substitute(&mut values, 0..self.matrix.width(), rec);
        values.truncate(self.matrix.width() - usize::from(self.columns.has_right_hand_side()));
        Some(values)
    }

    /// One vector for each free column, with 1 there and 0 in the other free columns.
    pub fn kernel(&self, rec: &mut impl Recorder) -> Matrix {
        let width = self.matrix.width();
        let vector = |column: usize| {
            let mut values = vec![Elem::ZERO; width];
            values[column] = Elem::ONE;
            self.substitute(&mut values, 0..column, &mut Silent);
            self.record(&values, SolveEvent::KernelVector { column }, rec);
            values
        };
        Matrix::from_rows(width, self.free_columns().into_iter().map(vector))
    }
}

/// Solves `matrix` · x = `right`, with free unknowns 0.
pub fn solve(
    matrix: &Matrix,
    right: &[Elem],
    columns: Columns,
    field: &Field,
    rec: &mut impl Recorder,
) -> Option<Vec<Elem>> {
    let rows = matrix.rows().zip(right).map(|(row, entry)| [row, &[*entry]].concat());
    Elimination::new(Matrix::from_rows(matrix.width() + 1, rows), Arc::new(columns), field)
        .echelon(None, rec)
        .solve(rec)
}

/// Solves `matrix` · x = `right` where the working is of no interest.
pub fn solution(matrix: &Matrix, right: &[Elem], field: &Field) -> Option<Vec<Elem>> {
    solve(matrix, right, Columns::Symbols(Vec::new()), field, &mut Silent)
}

pub fn rank(matrix: &Matrix, field: &Field) -> usize {
    Echelon::of(matrix.clone(), field).rank()
}

pub fn same_row_space(a: &Matrix, b: &Matrix, field: &Field) -> bool {
    let span = Echelon::of(a.clone(), field);
    a.width() == b.width() && b.rows().all(|row| span.spans(row)) && rank(b, field) == span.rank()
}
