//! How each quantity is found: the idea, the formula, and what goes into it. Hints and marks use these.

use super::Voice;
use super::arithmetic::Term;
use super::voice::abridged;
use crate::algebra::Poly;
use crate::algorithm::{Decoder, Task};
use crate::code::Encoding;
use crate::trace::{Name, Values};

pub struct Recipe {
    pub idea: &'static str,
    /// A sentence, most of it formula.
    pub formula: String,
    inputs: Vec<Name>,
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
        if values.is_empty() {
            values = self.exercise_numbers();
        }
        format!("{formula} Here {}.", super::voice::listed(values))
    }

    /// The arithmetic that gives one entry or coefficient of a quantity, where a line can show it.
    pub fn entry_working(&self, name: Name, index: usize, known: &Values) -> Option<String> {
        let poly = |input: Name| known.typed::<Poly>(input);
        let product = |a: &Poly, b: &Poly| {
            Term::dot(a.terms().filter(|&(i, _)| i <= index).map(|(i, c)| (c, b.coefficient(index - i))))
        };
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
                format!("the word is ${}$", self.brief_word(problem.word()))
            }
            Task::Encode { message, .. } => format!("the message is ${}$", self.brief_word(message)),
            Task::Roots { q, .. } => format!("$Q = {}$", self.brief_value(Name::Q, &q.clone().into())),
            _ => format!("the field is {}", self.field_name()),
        });
        numbers
    }

    fn euclid_recipe(&self, name: Name, known: &Values) -> Option<Recipe> {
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

    fn decoding_recipe(&self, name: Name, known: &Values) -> Option<Recipe> {
        let problem = self.exercise.task.decoding()?;
        let [e, n, lambda, omega] =
            [Name::E, Name::N, Name::Locator, Name::Evaluator].map(|name| self.letter(name));
        let (decoder, cyclic, has) =
            (problem.plan.decoder, problem.code.cyclic().is_some(), |input| known.get(input).is_some());
        let by_syndromes = decoder.uses_syndromes();
        Some(match name {
            Name::System => recipe(
                "Each received point gives one linear equation.",
                format!(
                    "The row for $(x, y)$ is ${n}(x) − y·{e}(x) = 0$: powers of $x$, then $−y$ times powers of $x$."
                ),
                &[],
            ),
            Name::E => recipe(
                "Solve the echelon form from the bottom row up.",
                format!(
                    "Fix the free unknown; the values found are the coefficients ${e}_0, {e}_1, …$, constant first."
                ),
                &[Name::Echelon],
            ),
            Name::N => recipe(
                "Go on back-substituting into the upper rows.",
                format!("Each row gives one more of ${n}_0, {n}_1, …$, from the values below it."),
                &[Name::Echelon, Name::E],
            ),
            Name::F if has(Name::E) => recipe(
                "One of the two solved polynomials is the message polynomial times the other.",
                format!("$f = {n}/{e}$."),
                &[Name::N, Name::E],
            ),
            Name::F => recipe(
                "It passes through the right symbols.",
                "Interpolate through any $k$ of them.",
                &[Name::Codeword],
            ),
            Name::ErrorPoints if has(Name::E) => recipe(
                "The errors are at the roots of the locator.",
                format!("Solve ${e}(x) = 0$ among the points."),
                &[Name::E],
            ),
            Name::ErrorPoints | Name::ErrorPositions if by_syndromes => recipe(
                "Each root of the locator points at one position.",
                "A root is $1/X$, where $X$ is the position's point.",
                &[Name::LocatorRoots],
            ),
            Name::ErrorPositions if has(Name::ErrorPoints) => recipe(
                "Find where the errors' points stand in the word.",
                "Count the positions as the exercise does.",
                &[Name::ErrorPoints],
            ),
            Name::ErrorPoints | Name::ErrorPositions => recipe(
                "Find where the word differs from its codeword.",
                "Compare them symbol by symbol.",
                &[Name::Codeword, Name::F, Name::E],
            ),
            Name::ErrorValues if by_syndromes && decoder != Decoder::Peterson => recipe(
                "The evaluator holds the values, as the locator holds the positions.",
                format!("${}$.", self.forney_formula()),
                &[Name::Evaluator, Name::Locator, Name::LocatorRoots],
            ),
            Name::ErrorValues if by_syndromes => recipe(
                "With the positions known, the syndromes are linear in the values.",
                "Solve $Σ e_i·u_i·X_i^j = S_j$, where a cyclic code has $u_i = X_i^b$.",
                &[Name::Syndromes, Name::ErrorPositions],
            ),
            Name::ErrorValues => recipe(
                "An error is what was added on the way.",
                "It is received minus sent, at each error position.",
                &[Name::Codeword, Name::ErrorPositions],
            ),
            Name::Codeword if by_syndromes => {
                recipe("Undo the errors.", "$c = r − e$.", &[Name::ErrorPositions, Name::ErrorValues])
            }
            Name::Codeword => recipe(
                "Encode the decoded polynomial again.",
                "$c_i = v_i·f(x_i)$, where $v_i = 1$ in a plain code.",
                &[Name::F, Name::Roots],
            ),
            Name::Message if problem.code.encoding == Encoding::Systematic => recipe(
                "A systematic codeword shows its message.",
                if cyclic { "Take the top $k$ coefficients." } else { "Take the first $k$ symbols." },
                &[Name::Codeword],
            ),
            Name::Message if cyclic => recipe("Undo the encoding.", "$m = c/g$.", &[Name::Codeword]),
            Name::Message => recipe(
                "Undo the encoding.",
                "List the $k$ coefficients, in the exercise's order, zeros included.",
                &[if has(Name::F) { Name::F } else { Name::Codeword }],
            ),
            Name::Syndromes if cyclic => recipe(
                "Evaluate the word where every codeword is 0.",
                format!("$S_j = r({}^(b+j))$, from $j = 0$.", self.root()),
                &[],
            ),
            Name::Syndromes if by_syndromes => recipe(
                "Apply each parity check to the word.",
                "$S_j = Σ r_i·u_i·x_i^j$ with $u_i = 1/(v_i·∏(x_i − x_l))$.",
                &[],
            ),
            Name::Syndromes => recipe("Apply each parity check to the word.", "It is $H·r$.", &[]),
            Name::ErasureLocator => recipe(
                "It has one factor for each erasure.",
                "$Γ = ∏(1 − X·x)$ over the erased points $X$.",
                &[],
            ),
            Name::Discrepancies => recipe(
                "Each is how far the register misses the next term.",
                "$Δ_j = S_j + C_1·S_(j−1) + … + C_L·S_(j−L)$.",
                &[Name::Syndromes],
            ),
            Name::Locator => recipe(
                "It is the shortest recurrence that the syndromes obey.",
                format!("$S_j + {lambda}_1·S_(j−1) + … + {lambda}_L·S_(j−L) = 0$ for every $j ≥ L$."),
                &[Name::Syndromes, Name::Discrepancies],
            ),
            Name::Evaluator => recipe(
                "Multiply the syndromes by the locator, and cut the product short.",
                format!("${omega} = S·{lambda}·Γ mod x^(d−1)$, where $Γ = 1$ without erasures."),
                &[Name::Syndromes, Name::Locator],
            ),
            Name::LocatorRoots => recipe(
                "Try the inverse of each position's point.",
                format!("Solve ${lambda}(x) = 0$."),
                &[Name::Locator],
            ),
            Name::Multiplicity | Name::ListSize => recipe(
                "The unknowns must outnumber the constraints.",
                format!(
                    "Count the $x^i·y^j$ with $j ≤ ℓ$ and $i + (k − 1)j < s(n − {})$ against $n·s(s + 1)/2$.",
                    problem.plan.radius
                ),
                &[],
            ),
            Name::Q => recipe(
                "Its curve passes through every received point.",
                "Each Hasse derivative of order below $s$ is 0 at each point, and the weighted degree is below $s(n − e)$.",
                &[],
            ),
            Name::Messages => recipe(
                "Keep the roots that are near enough.",
                format!(
                    "Encode each, and keep it if it differs from the word in at most {} places.",
                    problem.plan.radius
                ),
                &[Name::Roots],
            ),
            _ => return None,
        })
    }

    fn toolbox_recipe(&self, name: Name) -> Recipe {
        let code = self.exercise.task.code();
        let (cyclic, systematic) = (
            code.is_some_and(|code| code.cyclic().is_some()),
            code.is_some_and(|code| code.encoding == Encoding::Systematic),
        );
        match name {
            Name::Echelon | Name::Matrices => recipe(
                "Make zeros below one pivot in each column, from the left.",
                "From each lower row subtract (its entry / the pivot) times the pivot's row.",
                &[Name::System],
            ),
            Name::Rref => recipe(
                "Make each pivot 1, and alone in its column.",
                "Divide each row by its pivot, then clear upwards.",
                &[Name::Echelon],
            ),
            Name::Rank => recipe("Look at the pivots.", "Count the non-zero rows.", &[Name::Rref]),
            Name::Kernel => recipe(
                "There is one vector for each column without a pivot.",
                "Put 1 there and 0 in the other free columns, and solve for the rest.",
                &[Name::Rref],
            ),
            Name::Roots => recipe(
                "Find the coefficients one at a time.",
                "Take a root $β$ of $Q(0, y)$, substitute $y → xy + β$, divide out $x$, and repeat.",
                &[Name::Q],
            ),
            Name::A(i) => recipe(
                "Sort the terms by their power of the first variable.",
                format!("$A_{i}$ is the coefficient of $x^{i}$ in $Q$."),
                &[],
            ),
            Name::Lifted(0, _) => recipe("Lifting starts from a simple root.", "$f_0 = β$.", &[Name::A(0)]),
            Name::Psi(0, _) => recipe("Divide the root out.", "$ψ_0 = A_0/(y − β)$.", &[Name::A(0)]),
            Name::Lifted(i, root) | Name::Psi(i, root) => {
                let earlier = (0..i).flat_map(|j| [Name::Lifted(j, root), Name::Psi(j, root)]);
                let inputs: Vec<Name> = [Name::A(i)].into_iter().chain(earlier).collect();
                let b = format!("$B = A_{i} + Σ f_j·ψ_({i}−j)$, over $0 < j < {i}$");
                recipe(
                    "Compare the next power of the first variable on both sides.",
                    format!("With {b}: $f_{i} = −B(β)/ψ_0(β)$ and $ψ_{i} = (B + f_{i}·ψ_0)/(y − β)$."),
                    &inputs,
                )
            }
            Name::F if systematic => {
                recipe("The message is its first values.", "Interpolate through the first $k$ points.", &[])
            }
            Name::F => recipe("The message is its coefficients.", "$f = Σ m_i·x^i$.", &[]),
            Name::Generator => recipe(
                "It has each required root once.",
                "$g = ∏(x − β)$ over the roots $β$, and for BCH their conjugates.",
                &[],
            ),
            Name::GeneratorMatrix => recipe(
                "Its rows are the codewords of the simplest messages.",
                if cyclic {
                    "The rows are the shifts of $g$."
                } else {
                    "Row $j$ is the codeword of the $j$-th unit message."
                },
                &[Name::Generator],
            ),
            Name::ParityCheckMatrix => recipe(
                "Its rows are checks that every codeword passes.",
                "Find $n − k$ independent rows $h$ with $G·h = 0$.",
                &[Name::GeneratorMatrix],
            ),
            Name::Remainder => recipe(
                "Shift the message up, and divide by the generator.",
                "It is $x^(n−k)·m mod g$.",
                &[Name::Generator],
            ),
            Name::Codeword if cyclic && systematic => recipe(
                "Take the remainder off the shifted message.",
                "$c = x^(n−k)·m − remainder$.",
                &[Name::Remainder],
            ),
            Name::Codeword if cyclic => {
                recipe("Multiply by the generator.", "$c = m·g$.", &[Name::Generator])
            }
            Name::Codeword => recipe(
                "Apply the encoding to the message.",
                "$c = m·G$; for an evaluation code, $c_i = v_i·f(x_i)$.",
                &[Name::F],
            ),
            Name::Length | Name::Dimension => recipe(
                "Look at the size of the generator matrix.",
                "It has $k$ independent rows and $n$ columns.",
                &[],
            ),
            Name::Weights => recipe(
                "Count the codewords by their number of non-zero symbols.",
                "List $A_0, …, A_n$; they add up to $q^k$.",
                &[],
            ),
            Name::DualWeights => recipe(
                "Count the words that the parity checks generate.",
                "List $A_0, …, A_n$ of the dual; they add up to $q^(n−k)$.",
                &[Name::ParityCheckMatrix],
            ),
            Name::Distance => recipe(
                "In a linear code, distances are weights.",
                "It is the least $w > 0$ with $A_w ≠ 0$.",
                &[Name::Weights],
            ),
            Name::Mds => recipe(
                "Compare with the Singleton bound; answer true or false.",
                "The code is MDS when $d = n − k + 1$.",
                &[Name::Length, Name::Dimension, Name::Distance],
            ),
            Name::UniqueRadius => {
                recipe("The balls around codewords must not meet.", "It is $⌊(d − 1)/2⌋$.", &[Name::Distance])
            }
            Name::JohnsonRadius => recipe(
                "It is as far as lists are sure to stay short.",
                "It is the greatest $e < n$ with $(n − e)^2 > n(n − d)$.",
                &[Name::Length, Name::Distance],
            ),
            Name::InformationSets => recipe(
                "These positions can be filled freely.",
                "List the sets of $k$ independent columns of $G$.",
                &[Name::GeneratorMatrix],
            ),
            Name::BurstBits => recipe(
                "The worst burst starts on a symbol's last bit.",
                "It is $(t − 1)m + 1$, for $m$ bits a symbol.",
                &[Name::UniqueRadius],
            ),
            Name::Shares => recipe(
                "The secret and the shares together make a codeword.",
                "Choose the free symbols at random, and list each share as (holder, value).",
                &[],
            ),
            Name::CriticalSets => recipe(
                "A parity check through the secret gives it from other symbols.",
                "Take the minimal words of the dual code that start with 1.",
                &[],
            ),
            Name::Secret => {
                recipe("The right shares lie on one polynomial.", "The secret is $f(0)$.", &[Name::F])
            }
            Name::BadShares => recipe(
                "A wrong share misses the decoded polynomial.",
                "List the $x$ with $f(x) ≠ y$.",
                &[Name::F],
            ),
            Name::Modulus => recipe(
                "It is the polynomial that has the field's generator as a root.",
                "It is the exercise's own, or else the least primitive one.",
                &[],
            ),
            Name::Primitive => recipe(
                "Its powers are all the non-zero elements.",
                "Test $β^((q−1)/r) ≠ 1$ for each prime $r$ that divides $q − 1$.",
                &[],
            ),
            Name::Powers => recipe(
                "Multiply by the primitive element again and again.",
                "Start from 1, and reduce by the modulus each time.",
                &[Name::Primitive, Name::Modulus],
            ),
            _ => recipe(
                "Look at how the run ends.",
                "It is `decoded` if one answer fits, and `failed` if not.",
                &[],
            ),
        }
    }
}
