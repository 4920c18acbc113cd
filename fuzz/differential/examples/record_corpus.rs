//! Records the corpus from both kernels. `scripts/record-corpus` runs it and says how to use it.

use roomlescript_differential::Program;
use roomlescript_differential::compare::{Room, Terms, comparable, portable};
use roomlescript_differential::finding::case_of_both_releases;
use spec_tests::adapter::{Adapter, kernel};
use spec_tests::case::{KERNEL, KERNEL_2_111, RELEASE_PROFILES, write_case, write_header};
use spec_tests::files::write_atomically;
use spec_tests::protocol::{DEFAULT_LANGUAGE, Request, Status};
use spec_tests::{Implementation, Suite};
use std::collections::{BTreeMap, HashSet};
use std::error::Error;
use std::path::Path;
use std::time::Duration;

const SEED: u64 = 2800;

const PROGRAMS_PER_FILE: u64 = 250;

/// What these kernels draw for these programs is a fault that no implementation should repeat, such as a union that is
/// smaller than an operand, or faces that point inwards.
const UNSOUND: &[(&str, &str)] = &[
    (KERNEL, "scene-83"),
    (KERNEL_2_111, "scene-83"),
    (KERNEL, "scene-650"),
    (KERNEL, "scene-689"),
    (KERNEL, "scene-711"),
    (KERNEL_2_111, "scene-711"),
];

type Files = BTreeMap<String, Vec<(String, Request)>>;

struct Subject {
    file_prefix: &'static str,
    name: &'static str,
    files: u64,
    generate: fn(u64, u64) -> Program,
}

const SUBJECTS: [Subject; 4] = [
    Subject { file_prefix: "", name: "program", files: 11, generate: Program::from_seed },
    Subject {
        file_prefix: "components-",
        name: "component",
        files: 3,
        generate: Program::component_from_seed,
    },
    Subject { file_prefix: "scenes-", name: "scene", files: 3, generate: Program::scene_from_seed },
    Subject { file_prefix: "loops-", name: "loop", files: 1, generate: Program::loops_from_seed },
];

type Named = (String, Request);

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let later = arguments.next().ok_or("name the folder of SDK 2.111.0")?;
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
    for argument in arguments {
        if argument == "--generate" {
            for subject in &SUBJECTS {
                files.extend((0..subject.files).map(|number| subject.file(number)));
            }
        } else {
            let found = read(Path::new(&argument))?.into_iter().map(|(_, program)| program);
            files.entry("findings/findings.yaml".into()).or_default().extend(found);
        }
    }

    let mut kernels = [start("2.80.0", KERNEL)?, start(&later, KERNEL_2_111)?];
    let (mut seen, mut names) = (HashSet::new(), HashSet::new());
    for (file, programs) in files {
        let section = if file.starts_with("programs") { "corpus" } else { "finding" };
        let mut text = write_header(section, DEFAULT_LANGUAGE);
        for (name, request) in programs {
            if seen.insert(serde_json::to_string(&request)?) {
                // Scripts and components, or two generators, give different programs the same number.
                let mut copies =
                    (1..).map(|copy| if copy == 1 { name.clone() } else { format!("{name}-{copy}") });
                let name = copies.find(|free| names.insert(free.clone())).unwrap_or_default();
                text += &case(&name, &request, &mut kernels);
            }
        }
        write_atomically(&corpus.join(file), text.as_bytes())?;
    }
    Ok(())
}

fn start(name: &str, profile: &str) -> Result<Adapter, Box<dyn Error>> {
    let kernel = kernel::prepare(name, |note| eprintln!("{note}"))?;
    if kernel.profile != profile {
        return Err(format!("{name} is not the kernel of the profile `{profile}`").into());
    }
    Ok(Adapter::start(kernel.launch, Duration::from_secs(10))?)
}

/// It is limited to the releases that have a reliable result, and empty if none has.
fn case(name: &str, request: &Request, kernels: &mut [Adapter; 2]) -> String {
    let mut replies = Vec::new();
    for (profile, kernel) in RELEASE_PROFILES.into_iter().zip(kernels) {
        let request = request.in_profile(profile);
        if let Ok(outcome) = comparable(&request, Room::Generated)
            && !UNSOUND.contains(&(profile, name))
        {
            match kernel.run(&request) {
                Ok(reply) => replies.push((profile, reply, Terms::of(&outcome))),
                Err(breakdown) => eprintln!("{name} is left out of the profile `{profile}`: {breakdown}"),
            }
        }
    }
    replies.retain(|(_, reply, _)| reply.status != Status::Unsupported);
    match replies.as_slice() {
        [(_, older, _), (_, later, _)] => case_of_both_releases(name, request, [older, later]),
        [(profile, reply, terms)] => write_case(name, request, Some(profile), &portable(reply, terms)),
        _ => String::new(),
    }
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
