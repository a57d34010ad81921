//! Ways in for this project's own benchmarks and fuzzers. Nothing here is promised to last.

use crate::exercise::calculator;
use crate::exercise::generate::Specification;
use crate::explain::{Lesson, Voice};
use crate::export::Charset;
use crate::tui::Headless;
use crate::{Decoder, Error, Exercise};

/// The workbench on `exercise`, drawing into memory.
pub struct Workbench(Headless);

impl Workbench {
    pub fn new(exercise: Exercise, width: u16, height: u16) -> Self {
        Self(Headless::showing(exercise, width, height))
    }

    pub fn steps(&self) -> usize {
        self.0.steps()
    }

    /// Goes to a step and draws it.
    pub fn jump(&mut self, step: usize) {
        self.0.jump(step);
    }
}

/// A word of a cyclic code with as many errors as its unique radius.
pub fn generated(field: u64, n: usize, k: usize, decoder: Decoder) -> Exercise {
    let specification = Specification {
        field: field.to_string(),
        n,
        k,
        errors: (n - k) / 2,
        code: Some("cyclic".into()),
        decoder: Some(decoder),
        count: 1,
        ..Specification::default()
    };
    specification.generate().expect("the benchmarks ask only for codes that exist").remove(0).exercise
}

/// Evaluates an expression as `errata calc` does, and draws its working into nothing.
pub fn calculate(field: &str, expression: &str) -> Result<(), Error> {
    let exercise = calculator::in_field(field, None)?;
    let (_, trace) = calculator::calculate(expression, &exercise.reader, &|_| None)?;
    for scene in Lesson::of(trace.into(), &Voice::new(&exercise)).scenes() {
        let _ = crate::export::write_scene(&scene, "", 0, Charset::Unicode, &mut std::io::sink());
    }
    Ok(())
}
