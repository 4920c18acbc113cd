//! Records the corpus from the kernel. `scripts/record-corpus` runs it and says how to use it.

use roomlescript_differential::Program;
use roomlescript_differential::compare::comparable_outcome;
use roomlescript_differential::finding::recorded_case;
use spec_tests::adapter::{Adapter, kernel};
use spec_tests::case::{KERNEL, write_header};
use spec_tests::files::write_atomically;
use spec_tests::protocol::{DEFAULT_LANGUAGE, Request, Status};
use spec_tests::{Implementation, Suite};
use std::collections::{BTreeMap, HashSet};
use std::error::Error;
use std::path::Path;
use std::time::Duration;

const SEED: u64 = 2800;

const PROGRAMS_PER_FILE: u64 = 250;

/// What the kernel draws for these is a fault that no implementation should repeat: a union that is smaller
/// than an operand, and an outline that touches itself and fails only from some of its corners.
const UNSOUND: [&str; 2] = ["scene-83", "scene-91"];

type Files = BTreeMap<String, Vec<(String, Request)>>;

struct Subject {
    file_prefix: &'static str,
    name: &'static str,
    files: u64,
    generate: fn(u64, u64) -> Program,
}

const SUBJECTS: [Subject; 4] = [
    Subject { file_prefix: "", name: "program", files: 10, generate: Program::from_seed },
    Subject {
        file_prefix: "components-",
        name: "component",
        files: 2,
        generate: Program::component_from_seed,
    },
    Subject { file_prefix: "scenes-", name: "scene", files: 2, generate: Program::scene_from_seed },
    Subject { file_prefix: "loops-", name: "loop", files: 1, generate: Program::loops_from_seed },
];

type Named = (String, Request);

fn main() -> Result<(), Box<dyn Error>> {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../corpus");
    let mut files = Files::new();
    for folder in ["programs", "findings"] {
        for (file, program) in read(&corpus.join(folder))? {
            files.entry(format!("{folder}/{file}")).or_default().push(program);
        }
    }
    let all = SUBJECTS.iter().flat_map(|subject| (0..subject.files).map(|number| subject.file(number)));
    for (file, programs) in all {
        files.entry(file).or_insert(programs);
    }
    for argument in std::env::args().skip(1) {
        if argument == "--generate" {
            for subject in &SUBJECTS {
                files.extend((0..subject.files).map(|number| subject.file(number)));
            }
        } else {
            let found = read(Path::new(&argument))?.into_iter().map(|(_, program)| program);
            files.entry("findings/findings.yaml".into()).or_default().extend(found);
        }
    }

    let mut kernel = Adapter::start(
        kernel::prepare("2.80.0", |note| eprintln!("{note}"))?.launch,
        Duration::from_secs(10),
    )?;
    let (mut seen, mut names) = (HashSet::new(), HashSet::new());
    for (file, programs) in files {
        let section = if file.starts_with("programs") { "corpus" } else { "finding" };
        let mut text = write_header(section, DEFAULT_LANGUAGE);
        for (name, request) in programs {
            let request = request.in_profile(KERNEL);
            if !UNSOUND.contains(&name.as_str())
                && seen.insert(serde_json::to_string(&request)?)
                && comparable_outcome(&request).is_ok()
            {
                let reply = kernel.run(&request)?;
                if reply.status != Status::Unsupported {
                    // Two releases, or scripts and components, give different programs the same number.
                    let mut copies =
                        (1..).map(|copy| if copy == 1 { name.clone() } else { format!("{name}-{copy}") });
                    let name = copies.find(|free| names.insert(free.clone())).unwrap_or_default();
                    text += &recorded_case(&name, &request, &reply);
                }
            }
        }
        write_atomically(&corpus.join(file), text.as_bytes())?;
    }
    Ok(())
}

/// Each program with the name of its file.
fn read(folder: &Path) -> Result<Vec<(String, Named)>, Box<dyn Error>> {
    let mut suite = Suite::default();
    suite.add_path(folder)?;
    let file_name =
        |path: &str| Path::new(path).file_name().unwrap_or_default().to_string_lossy().into_owned();
    Ok(suite
        .cases()
        .iter()
        .map(|case| (file_name(&case.file), (case.name.clone(), case.request.clone())))
        .collect())
}

impl Subject {
    fn file(&self, number: u64) -> (String, Vec<Named>) {
        let indices = number * PROGRAMS_PER_FILE..(number + 1) * PROGRAMS_PER_FILE;
        let programs =
            indices.map(|index| (format!("{}-{index}", self.name), (self.generate)(SEED, index).request));
        (format!("programs/{}{number:02}.yaml", self.file_prefix), programs.collect())
    }
}
