//! Recipes for Euclid's table, and what is read from it.

use super::{Recipe, recipe};
use crate::explain::Voice;
use crate::trace::{Name, Values};

impl Voice {
    pub(super) fn euclid_recipe(&self, name: Name, known: &Values) -> Option<Recipe> {
        let remainder = |i| if known.get(Name::G(0)).is_some() { Name::G(i) } else { Name::R(i) };
        let next = |idea, column: &dyn Fn(usize) -> Name, i: usize| {
            let inputs = [column(i - 2), Name::Quotient(i - 1), column(i - 1)];
            let [a, q, b] = inputs.map(|input| self.letter(input));
            recipe(idea, format!("${} = {a} − {q}·{b}$.", self.letter(name)), &inputs)
        };
        let last = (0..).take_while(|&i| known.get(Name::T(i)).is_some()).last().unwrap_or(1usize);
        Some(match name {
            Name::G(0) => recipe("It vanishes at every point.", "$g_0 = ∏(x − x_i)$.", &[]),
            Name::G(1) => recipe(
                "It passes through every received point.",
                "$g_1 = Σ y_i·∏(x − x_j)/(x_i − x_j)$, over $j ≠ i$.",
                &[],
            ),
            Name::R(0 | 1) if self.exercise.task.decoding().is_some() => recipe(
                "Euclid starts from the two sides of the key equation.",
                "$r_0 = x^(d−1)$ and $r_1 = S·Γ mod x^(d−1)$.",
                &[Name::Syndromes, Name::ErasureLocator],
            ),
            Name::R(0 | 1) | Name::S(0 | 1) | Name::T(0 | 1) => recipe(
                "The table starts from the two polynomials themselves.",
                "$s_0 = t_1 = 1$ and $s_1 = t_0 = 0$.",
                &[],
            ),
            Name::G(i) | Name::R(i) => next("It is what the last division leaves.", &remainder, i),
            Name::S(i) => next("Do to this column what was done to the remainders.", &Name::S, i),
            Name::T(i) => next("Do to this column what was done to the remainders.", &Name::T, i),
            Name::Quotient(i) => {
                let inputs = [remainder(i.saturating_sub(1)), remainder(i)];
                recipe(
                    "Divide the last two remainders, by long division.",
                    format!(
                        "It is the quotient of ${}$ by ${}$.",
                        self.letter(inputs[0]),
                        self.letter(inputs[1])
                    ),
                    &inputs,
                )
            }
            Name::Gcd => recipe(
                "Look at the last remainder that is not 0.",
                "Divide it by its leading coefficient.",
                &[Name::R(last.saturating_sub(1))],
            ),
            Name::BezoutS | Name::BezoutT => {
                let row = last.saturating_sub(1);
                recipe(
                    "It stands in the row of the last non-zero remainder.",
                    "Divide it by that remainder's leading coefficient.",
                    &[Name::R(row), if name == Name::BezoutS { Name::S(row) } else { Name::T(row) }],
                )
            }
            Name::F if known.get(Name::G(0)).is_some() => recipe(
                "The last remainder is the message polynomial times the locator.",
                format!("$f = g_{last}/t_{last}$."),
                &[Name::G(last), Name::T(last)],
            ),
            Name::ErrorPoints if known.get(Name::G(0)).is_some() => recipe(
                "The errors are at the roots of the locator.",
                format!("Solve $t_{last}(x) = 0$ among the points."),
                &[Name::T(last)],
            ),
            Name::Locator if known.get(Name::R(0)).is_some() => recipe(
                "Euclid's last cofactor is the locator, up to a constant.",
                format!("$Λ = t_{last}/t_{last}(0)$."),
                &[Name::T(last)],
            ),
            _ => return None,
        })
    }
}
