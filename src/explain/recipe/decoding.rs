//! Recipes for the decoders' quantities.

use super::{Recipe, recipe};
use crate::algorithm::Decoder;
use crate::code::Encoding;
use crate::explain::Voice;
use crate::trace::{Name, Values};

impl Voice {
    pub(super) fn decoding_recipe(&self, name: Name, known: &Values) -> Option<Recipe> {
        let problem = self.exercise.task.decoding()?;
        let [e, n, lambda, omega] =
            [Name::E, Name::N, Name::Locator, Name::Evaluator].map(|name| self.letter(name));
        let (decoder, cyclic, has) =
            (problem.plan.decoder, problem.code.cyclic().is_some(), |input| known.get(input).is_some());
        let by_syndromes = decoder.uses_syndromes();
        let (s, erased) = (self.sequence_letter(), problem.erasures().len());
        let modified = if erased > 0 {
            format!(" $T_j$ is the coefficient of $x^(j+{erased})$ in $S·Γ$.")
        } else {
            String::new()
        };
        let with_erasures =
            |inputs: &[Name]| [inputs, if erased > 0 { &[Name::ErasureLocator] } else { &[] }].concat();
        Some(match name {
            Name::System => recipe(
                "Each received point gives one linear equation.",
                format!(
                    "The row for $(x, y)$ is ${n}(x) − y·{e}(x) = 0$: powers of $x$, then $−y$ times powers \
                     of $x$."
                ),
                &[],
            ),
            Name::E => recipe(
                "Solve the echelon form from the bottom row up.",
                format!(
                    "Fix the free unknown; the values found are the coefficients ${e}_0, {e}_1, …$, \
                     constant first."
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
                format!("${}${}.", self.forney_formula(), if erased > 0 { ", with $Ψ = Λ·Γ$" } else { "" }),
                &with_erasures(&[Name::Evaluator, Name::Locator, Name::ErrorPositions]),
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
            Name::Codeword if by_syndromes && erased > 0 => recipe(
                "Undo the errors, and fill in the erasures.",
                format!(
                    "$c = r − e$. An erasure is a 0 with an error of its own: ${}$, with $Ψ = Λ·Γ$.",
                    self.forney_formula()
                ),
                &[
                    Name::ErrorPositions,
                    Name::ErrorValues,
                    Name::Evaluator,
                    Name::Locator,
                    Name::ErasureLocator,
                ],
            ),
            Name::Codeword if by_syndromes => {
                recipe("Undo the errors.", "$c = r − e$.", &[Name::ErrorPositions, Name::ErrorValues])
            }
            Name::Codeword => recipe(
                "Encode the decoded polynomial again.",
                "$c_i = v_i·f(x_i)$, where $v_i = 1$ in a plain code.",
                &[Name::F, Name::Messages],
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
            Name::Discrepancies => {
                let rounds = "If $Δ ≠ 0$, subtract $(Δ/δ)·x^m·B$ from $C$; if also $2L ≤ j$, set $L = j + 1 \
                              − L$, $B$ to the old $C$ and $δ = Δ$. Here $m$ counts rounds since that, and \
                              $C = B = δ = m = 1$ at first.";
                recipe(
                    "Each is how far the register misses the next term.",
                    format!("$Δ = Σ C_i·{s}_(j−i)$. {rounds}{modified}"),
                    &with_erasures(&[Name::Syndromes]),
                )
            }
            Name::Locator => recipe(
                "It is the shortest recurrence that the syndromes obey.",
                format!(
                    "$Σ {lambda}_i·{s}_(j−i) = 0$ for every $j$ from its degree on, and ${lambda}_0 = \
                     1$.{modified}"
                ),
                &with_erasures(&[Name::Syndromes, Name::Discrepancies]),
            ),
            Name::Evaluator => recipe(
                "Multiply the syndromes by the locator, and cut the product short.",
                format!("${omega} = S·{lambda}{} mod x^(d−1)$.", if erased > 0 { "·Γ" } else { "" }),
                &with_erasures(&[Name::Syndromes, Name::Locator]),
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
                "Each Hasse derivative of order below $s$ is 0 at each point, and the weighted degree is \
                 below $s(n − e)$.",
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
}
