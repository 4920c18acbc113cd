//! One benchmark for each stage: `cargo bench`.

use criterion::{Criterion, criterion_group, criterion_main};
use roomlescript_bench::{WARDROBE, price_list, workloads};
use roomlescript_interpreter::unstable::{parse, print};
use roomlescript_interpreter::{
    Library, Limits, Options, check, check_component, format, run, run_component,
};
use spec_tests::Suite;

fn syntax(criterion: &mut Criterion) {
    let (script, options) = (price_list(200), Options::default());
    let parsed = parse(&script, &Limits::default()).expect("the script is sound");
    criterion.bench_function("parse", |bencher| bencher.iter(|| parse(&script, &options.limits)));
    criterion.bench_function("print", |bencher| bencher.iter(|| print(&parsed.statements)));
    criterion.bench_function("format", |bencher| bencher.iter(|| format(&script, &options.limits)));
    criterion.bench_function("parse and resolve", |bencher| bencher.iter(|| check(&script, &options)));
}

fn evaluation(criterion: &mut Criterion) {
    let options = Options::default();
    for workload in workloads() {
        let Some(script) = workload.script.filter(|_| workload.name != "parsing") else { continue };
        criterion.bench_function(&format!("evaluate/{}", workload.name), |bencher| {
            bencher.iter(|| run(&script, &options))
        });
    }
}

fn component(criterion: &mut Criterion) {
    let workload = workloads().into_iter().find(|workload| workload.name == "component");
    let drawing = workload.expect("one workload is a component").options();
    let mut loading = drawing.clone();
    loading.geometry = false;
    let scene = run_component(WARDROBE, &drawing).geometry;
    let mut group = criterion.benchmark_group("component");
    group.bench_function("read", |bencher| bencher.iter(|| Library::default().add("wardrobe", WARDROBE)));
    group.bench_function("check", |bencher| bencher.iter(|| check_component(WARDROBE, &loading)));
    group.bench_function("load", |bencher| bencher.iter(|| run_component(WARDROBE, &loading)));
    group.bench_function("load and draw", |bencher| bencher.iter(|| run_component(WARDROBE, &drawing)));
    group.bench_function("export", |bencher| bencher.iter(|| scene.to_glb()));
}

fn suite(criterion: &mut Criterion) {
    criterion
        .benchmark_group("suite")
        .sample_size(10)
        .bench_function("read", |bencher| bencher.iter(Suite::built_in));
}

criterion_group!(stages, syntax, evaluation, component, suite);
criterion_main!(stages);
