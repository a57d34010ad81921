//! The search for the roots of Q as a tree that grows, and root finding by splitting.

use std::sync::Arc;

use super::list::MOST_WRITTEN_TERMS;
use super::term::Term;
use super::working::{Line, with_working};
use super::{Block, Branch, Lesson, Scene, Text, Tone, Voice};
use crate::algebra::{Bivariate, Elem, Monomial, Poly};
use crate::algorithm::roots::{by_splitting, roots};
use crate::notation::power_of;
use crate::trace::step::{LiftRound, RootEvent as Event, RootStep, SplitStep};
use crate::trace::{Cursor, Step, Tracer};

struct Node {
    depth: usize,
    label: String,
    note: String,
    tone: Tone,
    children: Vec<usize>,
}

/// The tree as far as it has grown, and the depth of the node that the step is about.
fn tree(at: &Cursor, step: &RootStep, v: &Voice) -> (Block, usize) {
    let leaf =
        |depth, label| Node { depth, label, note: String::new(), tone: Tone::Plain, children: Vec::new() };
    let mut nodes = vec![leaf(0, "$Q(x, y)$".into())];
    for RootStep { node, event } in
        at.series(|step| if let Step::Root(step) = step { Some(&**step) } else { None })
    {
        let (children, note, tone) = match event {
            Event::Branch { roots, .. } if roots.is_empty() => (&[][..], "✗ dead end".into(), Tone::Bad),
            Event::Branch { roots, .. } => (&roots[..], String::new(), Tone::Plain),
            Event::Lift(round) => (std::slice::from_ref(&round.coefficient), String::new(), Tone::Plain),
            Event::Test { f, value } if value.is_zero() => {
                (&[][..], format!("✓ root ${}$", v.brief(f)), Tone::Good)
            }
            Event::Test { .. } => (&[][..], "✗ no root".into(), Tone::Bad),
            _ => continue,
        };
        let (depth, first) = (nodes[*node].depth, nodes.len());
        nodes.extend(
            children.iter().map(|&value| leaf(depth + 1, format!("$f_{depth} = {}$", v.element(value)))),
        );
        (nodes[*node].children, nodes[*node].note, nodes[*node].tone) =
            ((first..nodes.len()).collect(), note, tone);
    }
    // A round of lifting is about the child that it finds.
    let current = if let Event::Lift(_) = step.event { nodes.len() - 1 } else { step.node };
    let (mut branches, mut stack) = (Vec::new(), vec![0]);
    while let Some(id) = stack.pop() {
        let Node { depth, label, note, tone, children } = &nodes[id];
        branches.push(Branch {
            depth: *depth,
            label: label.into(),
            note: Text::from(note),
            tone: *tone,
            current: id == current,
        });
        stack.extend(children.iter().rev());
    }
    (Block::Tree(branches), nodes[current].depth)
}

impl Voice {
    /// Q for a board that it shares with the tree.
    fn short_bivariate(&self, q: &Bivariate) -> Option<String> {
        q.terms().nth(MOST_WRITTEN_TERMS * 2 / 3).is_none().then(|| self.bivariate(q))
    }

    /// How the roots of a polynomial are found.
    pub fn root_search(&self, letter: &str, poly: &Poly) -> Lesson {
        if !by_splitting(self.field()) && poly.len() != 2 {
            return self.evaluations(letter.into(), poly, self.field().elements().collect());
        }
        let mut tracer = Tracer::default();
        roots(poly, self.field(), &mut tracer);
        Lesson::of(Arc::new(tracer.trace), self)
    }
}

pub fn scene(step: &RootStep, at: &Cursor, v: &Voice) -> Scene {
    let (tree, depth) = tree(at, step, v);
    let board = |title: String| Scene::new(title).show(tree.clone());
    let in_y = |poly: &Poly| v.brief_in(poly, "y");
    match &step.event {
        Event::Start { q, k, power, lifting } => {
            let divided = if *power > 0 {
                format!(" First divide by ${}$, which changes no root.", power_of("x", *power))
            } else {
                String::new()
            };
            let method = match lifting {
                true => "The columns are the $A_i(y)$ in $Q = Σ A_i·x^i$, and each round uses the next.",
                false => {
                    "Setting $x = 0$ shows that $f_0$ is a root of $Q(0, y)$; a substitution then brings \
                     $f_1$ to the front."
                }
            };
            Scene::new("Find the roots of $Q$").show(v.coefficient_grid(q)).say(format!(
                "Look for $f = f_0 + f_1·x + …$ of degree below {k}, a coefficient at a time. \
                 {method}{divided}"
            ))
        }
        Event::Substitute { root, power, change } => {
            let (new, factor) = (format!("Q_{depth}"), power_of("x", *power));
            let old = if depth == 1 { "Q".into() } else { format!("Q_{}", depth - 1) };
            let inner = if root.is_zero() { "xy".into() } else { format!("xy + {}", v.factor(*root)) };
            let written = change
                .as_ref()
                .and_then(|change| v.short_bivariate(&change.after))
                .map(|q| format!(" = {q}"))
                .unwrap_or_default();
            let scene = board(format!("Follow $f_{} = {}$", depth - 1, v.element(*root)))
                .formula(format!("{new} = {old}(x, {inner})/{factor}{written}"))
                .say(format!(
                    "Substitute $y → {inner}$, so that $y$ stands for the rest of $f$. Every term then has \
                     the factor ${factor}$; divide it out, or $x = 0$ would tell us nothing."
                ));
            let Some(change) = change else { return scene };
            let (before, after, root, power) = (&change.before, &change.after, *root, *power);
            with_working!(scene, [v, before, after], substitution(&before, &after, root, power, &v))
        }
        Event::Branch { at_zero, roots } => {
            let name = if depth == 0 { "Q".into() } else { format!("Q_{depth}") };
            let text = match roots.len() {
                0 => format!("It has no root in {}, so no $f$ starts this way: a dead end.", v.field_name()),
                1 => format!("Its only root is {}.", v.elements_named(roots)),
                _ => format!("Its roots are {}, and each starts a branch.", v.elements_named(roots)),
            };
            let scene = board(format!("Candidates for $f_{depth}$"))
                .formula(format!("{name}(0, y) = {}", v.poly_in(at_zero, "y")));
            with_working!(
                scene.say(format!(
                    "At $x = 0$ only the coefficient $f_{depth}$ is left, so it must be a root of this \
                     polynomial. {text}"
                )),
                [v, at_zero],
                v.root_search("p", &at_zero)
            )
        }
        Event::SimpleRoot { root, a0, psi, slope } => {
            let scene = board(format!("Lift from $β = {}$", v.element(*root)))
                .formula(format!("A_0 = {}", in_y(a0)))
                .formula(format!("ψ_0 = A_0/(y − β) = {}", in_y(psi)))
                .say(format!(
                    "Write $Q = (y − f)·Σ ψ_i·x^i$ and compare powers of $x$. Since $ψ_0(β) = {}$ is not 0, \
                     the root is simple, and each next coefficient is forced.",
                    v.element(*slope)
                ));
            with_working!(scene, [v, a0, root], v.long_division(&a0, &Poly::with_root(root, v.field())))
        }
        Event::RepeatedRoot { root, psi } => board(format!("$β = {}$ is a repeated root", v.element(*root)))
            .formula(format!("ψ_0 = A_0/(y − β) = {}", in_y(psi)))
            .say(
                "Lifting divides by $ψ_0(β)$, which is 0 here: several roots may start alike, so the next \
                 coefficient is not forced. Roth–Ruckenstein takes over this branch.",
            ),
        Event::Lift(round) => lift(board(format!("Lifting, round {}", round.round)), round, v),
        Event::Test { f, value } => {
            let verdict = if value.is_zero() {
                "It is 0, so $f$ is a root."
            } else {
                "It is not 0: these coefficients only begin a longer root, or none at all."
            };
            let last = !matches!(at.next(), Some(Step::Root(_)));
            let scene =
                board(format!("Test ${}$", v.brief(f))).formula(format!("Q(x, f) = {}", v.brief(value)));
            scene.say(format!(
                "All the coefficients are chosen, so put $f = {}$ into $Q$. {verdict}{}",
                v.brief(f),
                if last { " The tree is complete." } else { "" }
            ))
        }
    }
}

fn lift(scene: Scene, round: &LiftRound, v: &Voice) -> Scene {
    let LiftRound { round: i, root, b_at_root, slope, .. } = *round;
    let in_y = |poly: &Poly| v.brief_in(poly, "y");
    let sum = super::voice::abridged(
        std::iter::once(format!("A_{i}")).chain((1..i).map(|j| format!("f_{j}·ψ_{}", i - j))),
        " + ",
    );
    let term = Term::negative(Term::over(b_at_root, slope));
    let given = if i > 1 { format!("A_{i} = {},   ", in_y(&round.a)) } else { String::new() };
    let scene = scene
        .formula(format!("{given}B = {sum} = {}", in_y(&round.b)))
        .formula(format!("ψ_{i} = (B + f_{i}·ψ_0)/(y − β) = {}", in_y(&round.psi)))
        .say(format!(
            "The terms with $x^{i}$ say $B + f_{i}·ψ_0 = (y − β)·ψ_{i}$. At $y = β = {}$ the right side is \
             0, so $f_{i} = −B(β)/ψ_0(β) = {}$.",
            v.element(root),
            v.worked(&term)
        ));
    let (b, dividend) = (&round.b, &round.dividend);
    with_working!(
        scene,
        [v, b, dividend],
        v.horner("B", &b, root)
            .then(v.operations(&term))
            .then(v.long_division(&dividend, &Poly::with_root(root, v.field())))
    )
}

fn substitution(before: &Bivariate, after: &Bivariate, root: Elem, power: usize, v: &Voice) -> Lesson {
    let grids = Scene::new("Before and after")
        .show(v.coefficient_grid(before))
        .show(v.coefficient_grid(after))
        .say(format!(
            "Expand each $(xy + {})^j$ by the binomial theorem, collect the terms, and shift {power} \
             columns to the left.",
            v.factor(root)
        ));
    let (own, before, terms): (Voice, Bivariate, Vec<Monomial>) =
        (v.clone(), before.clone(), after.terms().map(|(monomial, _)| monomial).collect());
    let rule = "Each new coefficient comes from one old column: the term with $y^j$ gives $C(j, b)$ times \
                the root to the power $j − b$."
        .into();
    Lesson::single(grids).then(v.lines("Term by term".into(), rule, terms.len(), move |index| {
        let Monomial { x, y: b } = terms[index];
        let column = before.x_coefficient(x + power - b);
        let parts = column.terms().filter(|&(j, _)| j >= b).map(|(j, c)| {
            own.hasse_term(c, Monomial { x: 0, y: j }, Monomial { x: 0, y: b }, [Elem::ZERO, root])
        });
        Line::new(format!("$x^{x}·y^{b}$"), Term::Sum(parts.collect()))
    }))
}

pub fn split_scene(step: &SplitStep, v: &Voice) -> Scene {
    let q = v.field().size();
    match step {
        SplitStep::LinearPart { poly, part } => Scene::new("Keep the linear factors")
            .formula(format!("p = {}", v.poly(poly)))
            .formula(format!("gcd(p, x^{q} − x) = {}", v.poly(part)))
            .say(format!(
                "The field is too large to try every element. But $x^{q} − x$ has each element as a root, \
                 once, so this gcd has exactly the roots of $p$."
            )),
        SplitStep::Split { poly, shift, factor, cofactor } => Scene::new("Split the roots in two")
            .formula(v.poly(poly))
            .formula(format!("= ({})({})", v.poly(factor), v.poly(cofactor)))
            .say(format!(
                "Half of all $r$ make $r + {0}$ a square, and they are the roots of $(x + {0})^{1} − 1$. \
                 The gcd with that parts our roots into two groups.",
                v.element(*shift),
                (q - 1) / 2
            )),
        SplitStep::Root { poly, root } => {
            let term = Term::negative(Term::over(poly.coefficient(0), poly.leading()));
            let scene = Scene::new(format!("The root ${}$", v.element(*root)))
                .formula(format!("{} = 0", v.poly(poly)));
            with_working!(
                scene.say(format!("A polynomial of degree 1 has one root: ${}$.", v.worked(&term))),
                [v],
                v.operations(&term)
            )
        }
    }
}
