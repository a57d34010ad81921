//! Asking for a quantity: the problem, the values that it is worked out from, and nothing that gives it away.

use super::{Block, Scene, Voice};
use crate::algebra::Matrix;
use crate::algorithm::Task;
use crate::notation::count;
use crate::trace::{Kind, Name, Value, Values};

impl Voice {
    /// `like` is the right value, of which only the size is told.
    pub fn question(&self, name: Name, like: &Value, known: &Values) -> Scene {
        let inputs =
            self.recipe(name, known).inputs.into_iter().filter_map(|input| Some((input, known.get(input)?)));
        let (mut matrices, mut lines) = (Vec::new(), Vec::new());
        for (input, value) in inputs {
            match value {
                Value::Matrix(matrix) => matrices.push(self.input_matrix(input, matrix)),
                _ => lines.push(self.stated(input, value)),
            }
        }
        // A round of Euclid or a back-substitution needs its room more than it needs the problem.
        let self_contained = !matrices.is_empty() && !matches!(self.exercise.task, Task::Analyze(_))
            || matches!(
                name,
                Name::Quotient(_)
                    | Name::G(2..)
                    | Name::R(2..)
                    | Name::S(_)
                    | Name::T(_)
                    | Name::Psi(..)
                    | Name::Lifted(..)
            );
        let problem = self
            .statement()
            .blocks
            .into_iter()
            .filter(|block| !self_contained && !matches!(block, Block::Quote(_)));
        let notes = lines.into_iter().map(|line| Block::Note(line.into()));
        let blocks = problem.chain(matrices).chain(notes).collect();
        Scene { blocks, ..Scene::new(format!("Find {}", self.the(name))) }.say(self.how_to_answer(name, like))
    }

    fn input_matrix(&self, name: Name, matrix: &Matrix) -> Block {
        match self.exercise.task.decoding() {
            Some(problem) => {
                super::still_matrix(matrix.clone().into(), &problem.key_columns().into(), self).into()
            }
            None => self.matrix(matrix.clone(), Self::named_rows(&self.letter(name))).into(),
        }
    }

    /// The size that an answer must have, where that gives nothing away.
    pub fn expected_size(&self, name: Name, like: &Value) -> Option<String> {
        match (name, like) {
            (Name::System, Value::Matrix(matrix)) => {
                let (n, e) = (self.letter(Name::N), self.letter(Name::E));
                Some(format!(
                    "{} of {}: the columns of ${n}_0, {n}_1, …$ and then of ${e}_0, …$",
                    count(matrix.height(), "row"),
                    count(matrix.width(), "entry")
                ))
            }
            (_, Value::Matrix(matrix)) => Some(format!("rows of {}", count(matrix.width(), "entry"))),
            (_, Value::Elements(word)) if name.kind() == Kind::Word => Some(count(word.len(), "entry")),
            _ => None,
        }
    }

    fn how_to_answer(&self, name: Name, like: &Value) -> String {
        let size = self.expected_size(name, like).unwrap_or_default();
        match name.kind() {
            Kind::Matrix => {
                return format!("Type {size}. Put semicolons between the rows, as in `1 2 3; 4 5 6`.");
            }
            Kind::Word if like != &Value::Elements(Vec::new()) => {
                return format!("Type {size}, with commas between them.");
            }
            Kind::Poly => "Type a polynomial, such as `3x^2 + x + 1`.",
            Kind::PolyInY => "Type a polynomial in y, such as `y^2 + 1`.",
            Kind::Bivariate => "Type a polynomial in x and y, such as `y^2 + 3xy + 1`.",
            Kind::Roots => "Type polynomials with commas between them, or `[]` for none.",
            Kind::Words | Kind::PositionSets | Kind::Shares => {
                "Type a list of lists, such as `[[1, 2], [3, 4]]`."
            }
            Kind::Element | Kind::Count => "Type one value.",
            Kind::Flag | Kind::Status => "Type `true` or `false`.",
            _ => "Type a list, such as `1, 2, 3`, or `[]` for an empty one.",
        }
        .into()
    }
}
