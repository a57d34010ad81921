//! Recipes for the other tasks' quantities.

use super::{Recipe, recipe};
use crate::code::Encoding;
use crate::explain::Voice;
use crate::trace::Name;

impl Voice {
    pub(super) fn toolbox_recipe(&self, name: Name) -> Recipe {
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
