//! How each quantity is found: the idea, the formula, and what goes into it. Hints and marks use these.

mod decoding;
mod euclid;
mod toolbox;

use super::Voice;
use super::term::Term;
use super::voice::abridged;
use crate::algebra::Poly;
use crate::algorithm::Task;
use crate::trace::{Name, Values};

pub struct Recipe {
    pub idea: &'static str,
    /// A sentence, most of it formula.
    pub formula: String,
    pub inputs: Vec<Name>,
}

fn recipe(idea: &'static str, formula: impl Into<String>, inputs: &[Name]) -> Recipe {
    Recipe { idea, formula: formula.into(), inputs: inputs.to_vec() }
}

impl Voice {
    /// `known` tells which of the possible inputs this run has.
    pub fn recipe(&self, name: Name, known: &Values) -> Recipe {
        self.euclid_recipe(name, known)
            .or_else(|| self.decoding_recipe(name, known))
            .unwrap_or_else(|| self.toolbox_recipe(name))
    }

    /// The formula with the values that go into it.
    pub fn recipe_with_numbers(&self, name: Name, known: &Values) -> String {
        let Recipe { formula, inputs, .. } = self.recipe(name, known);
        let given = |input: Name| Some(self.stated(input, known.get(input)?));
        let mut values: Vec<String> = inputs.into_iter().filter_map(given).collect();
        if values.is_empty()
            || matches!(name, Name::Codeword | Name::Remainder | Name::Messages | Name::ErrorValues)
        {
            values.extend(self.exercise_numbers());
        }
        format!("{formula} Here {}.", super::voice::listed(values))
    }

    /// The arithmetic that gives one entry or coefficient of a quantity, where a line can show it.
    pub fn entry_working(&self, name: Name, index: usize, known: &Values) -> Option<String> {
        let poly = |input: Name| known.typed::<Poly>(input);
        let product = |a: &Poly, b: &Poly| Term::in_product(a, b, index);
        let code = self.exercise.task.code();
        let term = match name {
            Name::G(2..) | Name::R(2..) | Name::S(2..) | Name::T(2..) => {
                let [before, quotient, last] =
                    <[Name; 3]>::try_from(self.recipe(name, known).inputs).ok()?.map(poly);
                Term::minus(before?.coefficient(index), product(&quotient?, &last?))
            }
            Name::Evaluator => product(
                &Poly::new(known.typed(Name::Syndromes)?),
                &poly(Name::Locator)?.mul(&poly(Name::ErasureLocator)?, self.field()),
            ),
            Name::Syndromes if code?.linear().is_none() && !self.decoding().word().is_empty() => {
                self.syndrome_term(self.decoding().word().iter().copied().enumerate(), index)
            }
            Name::Codeword if !code?.evaluation()?.has_multipliers() => {
                Term::at(&poly(Name::F)?, code?.evaluation()?.points.get(index)?.finite()?)
            }
            _ => return None,
        };
        Some(self.worked(&term))
    }

    /// What the exercise itself gives.
    fn exercise_numbers(&self) -> Vec<String> {
        let task = &self.exercise.task;
        let mut numbers = Vec::new();
        if let Some(code) = task.code() {
            numbers.push(format!("$n = {}$, $k = {}$", code.n(), code.k()));
            numbers.extend(code.evaluation().map(|code| {
                format!(
                    "the points are ${}$",
                    abridged(code.points.iter().map(|&point| self.point(point)), ", ")
                )
            }));
            numbers.extend(
                code.cyclic().map(|code| format!("the roots are ${}$", self.brief_word(&code.zeros))),
            );
        }
        numbers.push(match task {
            Task::Decode(problem) if !problem.word().is_empty() => {
                let symbol = |(&symbol, &erased)| if erased { "?".into() } else { self.entry(symbol) };
                format!(
                    "the word is $({})$",
                    problem
                        .word()
                        .iter()
                        .zip(&problem.erased)
                        .map(symbol)
                        .take(40)
                        .collect::<Vec<_>>()
                        .join(", ")
                )
            }
            Task::Encode { message, .. } => format!("the message is ${}$", self.brief_word(message)),
            Task::Roots { q, .. } => format!("$Q = {}$", self.brief_value(Name::Q, &q.clone().into())),
            _ => format!("the field is {}", self.field_name()),
        });
        numbers
    }
}
