//! The figures behind `docs/speed.md`.

use std::hint::black_box;
use std::time::Duration;

use criterion::{Criterion, criterion_group, criterion_main};
use errata::internals::{Workbench, generated};
use errata::{Decoder, Detail, Exercise};

/// RS(255,223) with 16 errors, as libfec's benchmark has it.
fn classic(decoder: Decoder) -> Exercise {
    generated(256, 255, 223, decoder)
}

fn recording(criterion: &mut Criterion) {
    let unique = [
        Decoder::BerlekampMassey,
        Decoder::Sugiyama,
        Decoder::Peterson,
        Decoder::Gao,
        Decoder::WelchBerlekamp,
    ];
    for decoder in unique.into_iter().chain([Decoder::Sudan, Decoder::GuruswamiSudan]) {
        let exercise = classic(decoder);
        let mut group = criterion.benchmark_group(format!("rs255/{}", decoder.name()));
        group.bench_function("silent", |bencher| bencher.iter(|| black_box(&exercise).solve(Detail::Answer)));
        group.bench_function("traced", |bencher| bencher.iter(|| black_box(&exercise).solve(Detail::Rounds)));
    }
}

fn growth(criterion: &mut Criterion) {
    for decoder in [Decoder::Gao, Decoder::BerlekampMassey, Decoder::Sugiyama] {
        let mut group = criterion.benchmark_group(format!("growth/{}", decoder.name()));
        // One field for both lengths, so that only n changes.
        for scale in [1, 10] {
            let exercise = generated(4096, 255 * scale, 223 * scale, decoder);
            group.bench_function(format!("n={}", 255 * scale), |bencher| {
                bencher.iter(|| black_box(&exercise).solve(Detail::Rounds))
            });
        }
    }
}

/// The step that takes longest to reach and draw. Each is timed by its best of three, to shed noise.
fn slowest_step(workbench: &mut Workbench) -> usize {
    let steps = workbench.steps();
    let mut time = |step: usize| {
        let start = std::time::Instant::now();
        workbench.jump(step);
        start.elapsed()
    };
    (0..steps).max_by_key(|&step| (0..3).map(|_| time(step)).min()).unwrap_or(0)
}

fn frames(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("frame");
    let mut small = Workbench::new(Exercise::built_in("one-error").expect("it is built in"), 120, 40);
    let mut large = Workbench::new(classic(Decoder::WelchBerlekamp), 120, 40);
    for (name, workbench) in [("gf7", &mut small), ("rs255", &mut large)] {
        let (steps, mut step) = (workbench.steps(), 0);
        group.bench_function(format!("{name}/mean"), |bencher| {
            bencher.iter(|| {
                // A prime stride visits every step, in scattered order.
                step = (step + 7919) % steps;
                workbench.jump(step);
            });
        });
    }
    let mut slowest = None;
    group.bench_function("rs255/slowest", |bencher| {
        let step = *slowest.get_or_insert_with(|| slowest_step(&mut large));
        bencher.iter(|| large.jump(step));
    });
    eprintln!("the slowest step is {slowest:?}");
}

fn quick() -> Criterion {
    Criterion::default()
        .warm_up_time(Duration::from_millis(500))
        .measurement_time(Duration::from_secs(2))
        .sample_size(20)
}

criterion_group! {
    name = benches;
    config = quick();
    targets = recording, growth, frames
}
criterion_main!(benches);
