//! Ways in for this project's own benchmarks and fuzzers. Nothing here is promised to last.

use std::sync::LazyLock;

use crate::algorithm::Task;
use crate::exercise::calculator;
use crate::exercise::generate::Specification;
use crate::explain::{Lesson, Voice};
use crate::export::{Charset, write_scene};
use crate::notation::Phrase;
use crate::tui::Headless;
use crate::{Decoder, Detail, Exercise, Format};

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

/// Reads a file and, if its task is quick, solves, draws and marks it. Only a panic or a hang is a fault.
pub fn try_file(content: &[u8]) {
    let exercise = match Exercise::parse("fuzz", content) {
        Ok(exercise) => exercise,
        Err(error) => return drop(error.to_string()),
    };
    let small_code = exercise
        .task
        .code()
        .is_none_or(|code| code.n() <= 16 && code.k() as u32 * exercise.field().size().ilog2() <= 40);
    let quick = match &exercise.task {
        Task::Decode(problem) if problem.plan.decoder == Decoder::BruteForce => {
            problem.code.k() as u32 * exercise.field().size().ilog2() <= 10
        }
        Task::Decode(problem) => problem.plan.list.is_none_or(|list| list.unknowns() <= 80),
        Task::Roots { q, k, .. } => q.x_len().max(q.y_len()).max(*k) <= 12,
        Task::Gcd { pair, .. } => pair.iter().all(|poly| poly.len() <= 40),
        Task::Reduce(matrix) => matrix.height() * matrix.width() <= 400,
        task => exercise.field().size() <= 64 && task.code().is_none_or(|code| code.n() <= 8),
    };
    if small_code && quick {
        let _ = exercise.solve(Detail::Rounds).write(Format::Text, &mut std::io::sink());
        let _ = exercise.check().map_err(|error| error.to_string());
    }
}

/// Evaluates an expression in several fields, as `errata calc` does, and reads it as a file's polynomial.
pub fn try_expression(text: &str) {
    static FIELDS: LazyLock<Vec<Exercise>> = LazyLock::new(|| {
        ["7", "16", "9", "2147483647"].iter().flat_map(|field| calculator::in_field(field, None)).collect()
    });
    let exercise = &FIELDS[text.len() % FIELDS.len()];
    let _ = exercise.reader.bivariate(&Phrase::typed(text));
    if let Ok((_, trace)) = calculator::calculate(text, &exercise.reader, &|_| None) {
        for scene in Lesson::of(trace.into(), &Voice::new(exercise)).scenes().take(20) {
            let _ = write_scene(&scene, "", 0, Charset::Unicode, &mut std::io::sink());
        }
    }
}
