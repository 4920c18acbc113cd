//! The lines that `explore` has reached, for people and as LCOV.

use roomlescript_interpreter::unstable::Line;

fn by_file(lines: &[Line]) -> impl Iterator<Item = &[Line]> {
    lines.chunk_by(|left, right| left.file == right.file)
}

pub fn never_reached(lines: &[Line]) -> String {
    let of_file = |lines: &[Line]| {
        let runs = lines
            .split(|line| line.reached > 0)
            .filter_map(|run| Some((run.first()?.number, run.last()?.number)));
        let runs: Vec<_> = runs
            .map(|(first, last)| if first == last { first.to_string() } else { format!("{first}-{last}") })
            .collect();
        (!runs.is_empty()).then(|| format!("never reached in {}: {}\n", lines[0].file, runs.join(", ")))
    };
    by_file(lines).filter_map(of_file).collect()
}

pub fn lcov(lines: &[Line]) -> String {
    let of_file = |lines: &[Line]| {
        let counts: String =
            lines.iter().map(|line| format!("DA:{},{}\n", line.number, line.reached.min(1))).collect();
        let (name, hit) =
            (lines[0].file.replace(['\n', '\r'], " "), lines.iter().filter(|line| line.reached > 0).count());
        format!("SF:{name}\n{counts}LF:{}\nLH:{hit}\nend_of_record\n", lines.len())
    };
    by_file(lines).map(of_file).collect()
}
