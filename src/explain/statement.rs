//! The exercise as it is set. Nothing here gives the answer away.

use super::{Block, Cell, Grid, Scene, Voice};
use crate::algebra::Elem;
use crate::algorithm::sharing::{Recovery, Sharing};
use crate::algorithm::{Decoding, Received, Task};
use crate::code::{Code, Family};
use crate::notation::count;

impl Voice {
    /// The first scene of every run.
    pub fn statement(&self) -> Scene {
        scene(self)
    }

    /// A matrix's name, written beside its first row.
    pub fn named_rows(name: &str) -> impl Fn(usize) -> String + use<> {
        let name = format!("${name}$");
        move |row| if row == 0 { name.clone() } else { String::new() }
    }
}

pub fn scene(v: &Voice) -> Scene {
    let exercise = &v.exercise;
    let quoted = |text: &str, lead: &str| (!text.is_empty()).then(|| Block::Quote(format!("{lead}{text}")));
    let scene = Scene::new("The exercise").with(quoted(&exercise.description, ""), Scene::show);
    task(scene, v).with(quoted(&exercise.hint, "Hint: "), Scene::show)
}

/// Shows what defines the code, and returns the strip of its positions.
fn code(scene: Scene, code: &Code, v: &Voice) -> Scene {
    match &code.family {
        Family::Linear(linear) if linear.checks_given => {
            scene.show(v.matrix(linear.parity_check.clone(), Voice::named_rows("H")))
        }
        Family::Linear(linear) => scene.show(v.matrix(linear.generator.clone(), Voice::named_rows("G"))),
        Family::Evaluation(evaluation) if evaluation.has_multipliers() => {
            scene.formula(format!("multipliers = {}", v.word(&evaluation.multipliers)))
        }
        Family::Cyclic(cyclic) if cyclic.is_shortened() => {
            let (n, q) = (code.n() as u64, v.field().size());
            let why = if (q - 1).is_multiple_of(n) {
                String::new()
            } else {
                format!("; no element has order {n}, since {n} does not divide {}", q - 1)
            };
            scene.note(format!(
                "The code is shortened from length {}, the order of ${}${why}.",
                cyclic.period,
                v.root()
            ))
        }
        _ => scene,
    }
}

fn code_with_points(scene: Scene, own: &Code, v: &Voice) -> Scene {
    code(scene, own, v).with(own.evaluation(), |scene, _| scene.show(v.places()))
}

fn decoding(scene: Scene, problem: &Decoding, v: &Voice) -> Scene {
    let scene = code(scene, &problem.code, v);
    let erased = match problem.erasures().len() {
        0 => String::new(),
        erased => format!(", besides {}", count(erased, "erasure")),
    };
    let (errors, decoder) = (count(problem.plan.radius, "error"), problem.plan.decoder);
    let plan = format!("We will {}.", decoder.idea());
    match &problem.received {
        Received::Syndromes(syndromes) => scene
            .formula(format!("syndromes = {}", v.word(syndromes)))
            .say(format!("Find at most {errors} with these syndromes{erased}. {plan}")),
        Received::Word(_) => {
            let goal = if decoder.gives_a_list() { "every codeword" } else { "the codeword" };
            let near = if problem.plan.radius == 0 {
                "that agrees with".into()
            } else {
                format!("within {errors} of")
            };
            scene.show(v.received()).say(format!("Find {goal} {near} the received word{erased}. {plan}"))
        }
    }
}

fn task(scene: Scene, v: &Voice) -> Scene {
    match &v.exercise.task {
        Task::Decode(problem) => decoding(scene, problem, v),
        Task::Encode { code, message } => {
            code_with_points(scene, code, v).formula(format!("message = {}", v.word(message))).say(format!(
                "Encode these {} as a codeword of length {}.",
                count(code.k(), "message symbol"),
                code.n()
            ))
        }
        Task::Roots { q, k, .. } => scene
            .formula(format!("Q = {}", v.bivariate(q)))
            .say(format!("Find every polynomial $f$ of degree below {k} with $Q(x, f(x)) = 0$.")),
        Task::Gcd { pair, .. } => scene
            .formula(format!("r_0 = {}", v.poly(&pair[0])))
            .formula(format!("r_1 = {}", v.poly(&pair[1])))
            .say("Find the greatest common divisor, and $s$ and $t$ with $s·r_0 + t·r_1 = gcd$."),
        Task::Analyze(code) => code_with_points(scene, code, v)
            .say("Find this code's parameters $[n, k, d]$, its matrices, its weights and its dual."),
        Task::Share(Sharing::Shamir { f, threshold, points, .. }) => scene
            .formula(format!("secret = {}", v.element(f.coefficient(0))))
            .show(Grid::strip(points.len()).row("holder", v.cells(points)))
            .say(format!(
                "Share the secret so that any {threshold} of the {} can recover it, and fewer learn nothing.",
                count(points.len(), "holder")
            )),
        Task::Share(Sharing::Code { code, secret, .. }) => code_with_points(scene, code, v)
            .with(*secret, |scene, secret| scene.formula(format!("secret = {}", v.element(secret))))
            .say(
                "The secret is a codeword's first symbol, and the other symbols are the shares. Which sets \
                 of holders can recover it?",
            ),
        Task::Recover(Recovery::Shamir(problem)) => scene.show(v.received()).say(format!(
            "The shares are values of a polynomial of degree below {}, and the secret is its value at 0. \
             Recover it, allowing for {}.",
            problem.code.k(),
            count(problem.plan.radius, "wrong share")
        )),
        Task::Recover(Recovery::TooFew { shares, threshold }) => scene.say(format!(
            "Recover a secret with the threshold {threshold} from {}.",
            count(*shares, "share")
        )),
        Task::Recover(Recovery::Code { code: own, shares }) => {
            let (voice, shares): (Voice, Vec<Option<Elem>>) = (v.clone(), shares.clone());
            let strip = v
                .places()
                .row("share", move |index| shares[index].map_or(Cell::words("?"), |share| voice.cell(share)));
            code(scene, own, v)
                .show(strip)
                .say("The shares are symbols of a codeword. Recover its first symbol, the secret.")
        }
        Task::Reduce(matrix) => scene
            .show(v.matrix(matrix.clone(), super::elimination::row_label))
            .say("Bring the matrix to reduced echelon form, and find its rank and kernel."),
        Task::Field => {
            scene.say(format!("Build {}, find a primitive element, and tabulate its powers.", v.field_name()))
        }
    }
}
