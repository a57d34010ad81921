//! How one exercise is spoken about: its notation, its letters, its words.

use std::collections::{HashMap, HashSet};
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use super::{Cell, Grid, Tone};
use crate::algebra::{Bivariate, Elem, Field, Matrix, Poly};
use crate::algorithm::Decoding;
use crate::code::{Code, Point};
use crate::exercise::Exercise;
use crate::notation::{Notation, Writer, power_of};
use crate::trace::Name;

/// More terms than this make a sentence unreadable, so the middle ones are left out there.
const MOST_TERMS: usize = 9;

#[derive(Clone)]
pub struct Voice {
    pub exercise: Rc<Exercise>,
    writer: Rc<Writer>,
}

impl Deref for Voice {
    type Target = Writer;

    fn deref(&self) -> &Writer {
        &self.writer
    }
}

/// `items` joined, without the middle ones if they are many.
pub fn abridged(items: impl IntoIterator<Item = String>, separator: &str) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    if items.len() > MOST_TERMS {
        items.splice(4..items.len() - 2, ["…".to_owned()]);
    }
    items.join(separator)
}

/// "2", "2 and 5", "2, 5 and 7".
pub fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() {
        last
    } else {
        format!(
            "{} and {last}",
            if items.len() < 2 * MOST_TERMS { items.join(", ") } else { abridged(items, ", ") }
        )
    }
}

pub fn power_label(variable: &str, degree: usize) -> String {
    if degree == 0 { "$1$".into() } else { format!("${}$", power_of(variable, degree)) }
}

pub fn degree(poly: &Poly) -> String {
    poly.degree().map_or("−∞".into(), |degree| degree.to_string())
}

impl Voice {
    pub fn new(exercise: &Exercise) -> Self {
        Self { writer: Rc::new(exercise.writer()), exercise: Rc::new(exercise.clone()) }
    }

    pub fn field(&self) -> &Field {
        &self.writer.field
    }

    pub fn code(&self) -> &Code {
        self.exercise.task.code().expect("only a task with a code has steps about one")
    }

    pub fn decoding(&self) -> &Decoding {
        self.exercise.task.decoding().expect("only a decoding has a decoder's steps")
    }

    pub fn radius(&self) -> usize {
        self.decoding().plan.radius
    }

    /// The letter for a quantity: the course's own, or the usual one.
    pub fn letter(&self, name: Name) -> String {
        self.exercise.names.letter(name).map_or_else(|| name.usual_letter(), str::to_owned)
    }

    /// `letter = poly`.
    pub fn equation(&self, name: Name, poly: &Poly) -> String {
        format!("{} = {}", self.letter(name), self.poly(poly))
    }

    /// A polynomial for a sentence.
    pub fn brief(&self, poly: &Poly) -> String {
        self.brief_in(poly, "x")
    }

    pub fn brief_in(&self, poly: &Poly, variable: &str) -> String {
        if poly.terms().nth(MOST_TERMS).is_none() {
            return self.poly_in(poly, variable);
        }
        let term = |(degree, coefficient)| self.term(coefficient, &power_of(variable, degree));
        abridged(
            poly.terms()
                .rev()
                .take(MOST_TERMS - 1)
                .chain(poly.terms().take(2).collect::<Vec<_>>().into_iter().rev())
                .map(term),
            " + ",
        )
    }

    /// A polynomial as a factor.
    pub fn bracketed(&self, poly: &Poly) -> String {
        let text = self.brief(poly);
        if text.contains(' ') { format!("({text})") } else { text }
    }

    /// A word for a sentence.
    pub fn brief_word(&self, word: &[Elem]) -> String {
        if word.len() <= 2 * MOST_TERMS {
            self.word(word)
        } else {
            format!("({})", abridged(word.iter().map(|&e| self.entry(e)), ", "))
        }
    }

    /// An element that is raised to a power.
    pub fn base(&self, element: Elem) -> String {
        let text = self.element(element);
        if text.contains([' ', '^']) { format!("({text})") } else { text }
    }

    pub fn cell(&self, element: Elem) -> Cell {
        Cell::math(self.entry(element))
    }

    /// A row of a strip that shows these elements.
    pub fn cells(&self, elements: &[Elem]) -> impl Fn(usize) -> Cell + use<> {
        self.cells_up_to(elements, elements.len(), None)
    }

    /// A row that shows the first `known` elements, and circles one.
    pub fn cells_up_to(
        &self,
        elements: &[Elem],
        known: usize,
        circled: Option<usize>,
    ) -> impl Fn(usize) -> Cell + use<> {
        let (v, elements) = (self.clone(), elements[..known.min(elements.len())].to_vec());
        move |index| {
            elements.get(index).map(|&e| v.cell(e).circled_if(circled == Some(index))).unwrap_or_default()
        }
    }

    /// A row that shows elements at some indices only.
    pub fn cells_at(&self, entries: impl IntoIterator<Item = (usize, Elem)>) -> Box<dyn Fn(usize) -> Cell> {
        let (v, entries): (Self, HashMap<usize, Elem>) = (self.clone(), entries.into_iter().collect());
        Box::new(move |index| entries.get(&index).map(|&element| v.cell(element)).unwrap_or_default())
    }

    pub fn matrix(&self, matrix: impl Into<Arc<Matrix>>, label: impl Fn(usize) -> String + 'static) -> Grid {
        let (v, matrix) = (self.clone(), matrix.into());
        Grid::matrix(matrix.height(), matrix.width(), label, move |row, column| {
            v.cell(matrix.get(row, column))
        })
    }

    /// A matrix whose columns are the code's positions.
    pub fn words(&self, matrix: impl Into<Arc<Matrix>>, label: impl Fn(usize) -> String + 'static) -> Grid {
        let v = self.clone();
        self.matrix(matrix, label).headed(move |index| v.code().labels[index].to_string().into())
    }

    /// Q's coefficients: a column for each power of x, and a row for each power of y.
    pub fn coefficient_grid(&self, q: &Bivariate) -> Grid {
        let (v, q, top) = (self.clone(), q.clone(), q.y_len().saturating_sub(1));

        Grid::matrix(
            q.y_len(),
            q.x_len(),
            move |row| power_label("y", top - row),
            move |row, x| match q.rows()[top - row].coefficient(x) {
                Elem::ZERO => Cell::math("·").toned(Tone::Faded),
                coefficient => v.cell(coefficient),
            },
        )
        .headed(move |x| power_label("x", x).into())
    }

    /// Whether every point is written just as its position is, so that one row can stand for both.
    fn points_are_positions(&self) -> bool {
        let code = self.code();
        let same = |(point, &label): (&Point, &usize)| *point == Point::Finite(Elem(label as u64));
        self.notation == Notation::Int
            && code.evaluation().is_some_and(|e| e.points.iter().zip(&code.labels).all(same))
    }

    /// The rows that say where each symbol of a word is.
    pub fn places(&self) -> Grid {
        let (v, mut strip) = (self.clone(), Grid::strip(self.code().n()));
        if !self.points_are_positions() {
            strip =
                strip.row("position", move |index| Cell::number(v.code().labels[index]).toned(Tone::Faded));
        }
        if self.code().evaluation().is_some() { self.with_points(strip) } else { strip }
    }

    /// Adds the points, for a cyclic code too.
    pub fn with_points(&self, strip: Grid) -> Grid {
        let v = self.clone();
        strip.row("point", move |index| Cell::math(v.point(v.point_at(index))))
    }

    pub fn point_at(&self, index: usize) -> Point {
        let code = self.code();
        let of_cyclic = || code.cyclic().map(|cyclic| Point::Finite(cyclic.points[index]));
        code.evaluation().map(|evaluation| evaluation.points[index]).or_else(of_cyclic).unwrap_or(Point::ZERO)
    }

    /// The places, and the received word if there is one.
    pub fn received(&self) -> Grid {
        let v = self.clone();
        if self.decoding().word().is_empty() {
            return self.places();
        }
        self.places().row("received", move |index| v.received_cell(index))
    }

    pub fn received_cell(&self, index: usize) -> Cell {
        let problem = self.decoding();
        if problem.erased[index] { Cell::words("?") } else { self.cell(problem.word()[index]) }
    }

    /// "point 5" or "position 3", as this exercise's reader would say.
    pub fn place(&self, index: usize) -> String {
        self.places_named(&[index])
    }

    pub fn places_named(&self, indices: &[usize]) -> String {
        let noun = if self.points_are_positions() { "point" } else { "position" };
        let plural = if indices.len() == 1 { "" } else { "s" };
        format!("{noun}{plural} {}", listed(self.code().labels_of(indices).iter().map(usize::to_string)))
    }

    /// "a", "a and b": elements for a sentence.
    pub fn elements_named(&self, elements: &[Elem]) -> String {
        listed(elements.iter().map(|&element| format!("${}$", self.element(element))))
    }
}

/// A row that points at the errors.
pub fn pointers(indices: impl IntoIterator<Item = usize>) -> Box<dyn Fn(usize) -> Cell> {
    let indices: HashSet<usize> = indices.into_iter().collect();
    Box::new(move |index| Cell::error_if(indices.contains(&index)))
}
