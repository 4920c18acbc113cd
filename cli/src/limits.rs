//! The flags that raise or lower a limit. `docs/limits.md` explains them.

use roomlescript_interpreter::Limits;
use spec_tests::adapter::LONGEST_REPLY;
use spec_tests::files::LARGEST_FILE;

const HEADING: &str = "Limits (a number may end in K, M or G, for a power of 1024)";

/// Its stack takes 300 MB of address space.
const DEEPEST: usize = 50_000;

#[derive(clap::Args)]
pub struct FileLimit {
    /// Bytes in one file
    #[arg(long, value_name = "N", value_parser = amount, default_value_t = LARGEST_FILE, help_heading = HEADING)]
    pub max_file_size: usize,
}

#[derive(clap::Args)]
pub struct ReplyLimit {
    /// Bytes in one reply of an adapter
    #[arg(long, value_name = "N", value_parser = amount, default_value_t = LONGEST_REPLY, help_heading = HEADING)]
    pub max_reply: usize,
}

/// Those that matter even if nothing runs.
#[derive(clap::Args)]
#[command(next_help_heading = HEADING)]
pub struct ReadingLimits {
    #[command(flatten)]
    pub file: FileLimit,

    /// Levels of statements, expressions, calls, groups or JSON inside each other
    #[arg(long, value_name = "N", value_parser = nesting, default_value_t = Limits::default().nesting)]
    max_nesting: usize,

    /// Bytes in all values together, and in the syntax tree of one file
    #[arg(long, value_name = "N", value_parser = amount, default_value_t = Limits::default().memory_bytes)]
    max_memory: usize,
}

#[derive(clap::Args)]
#[command(next_help_heading = HEADING)]
pub struct RunningLimits {
    #[command(flatten)]
    pub reading: ReadingLimits,

    /// Statements and calls; work on long strings and arrays counts by their length
    #[arg(long, value_name = "N", value_parser = amount, default_value_t = Limits::default().steps as usize)]
    max_steps: usize,

    /// Bytes in one string
    #[arg(long, value_name = "N", value_parser = length, default_value_t = Limits::default().string_bytes)]
    max_string: usize,

    /// Elements in one array
    #[arg(long, value_name = "N", value_parser = length, default_value_t = Limits::default().array_length)]
    max_array: usize,

    /// Diagnostics of one run
    #[arg(long, value_name = "N", value_parser = amount, default_value_t = Limits::default().diagnostics)]
    max_diagnostics: usize,

    /// Objects and groups that the geometry makes
    #[arg(long, value_name = "N", value_parser = amount, default_value_t = Limits::default().objects)]
    max_objects: usize,

    /// Triangles of those objects
    #[arg(long, value_name = "N", value_parser = amount, default_value_t = Limits::default().triangles)]
    max_triangles: usize,

    /// Abort a product of more components than this
    #[arg(long, value_name = "N", value_parser = amount, default_value_t = Limits::default().components)]
    max_components: usize,
}

impl ReadingLimits {
    pub fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        (limits.nesting, limits.memory_bytes) = (self.max_nesting, self.max_memory);
        limits
    }

    pub fn file_size(&self) -> usize {
        self.file.max_file_size
    }
}

impl RunningLimits {
    pub fn limits(&self) -> Limits {
        let mut limits = self.reading.limits();
        (limits.steps, limits.diagnostics) = (self.max_steps as u64, self.max_diagnostics);
        (limits.string_bytes, limits.array_length) = (self.max_string, self.max_array);
        (limits.objects, limits.triangles) = (self.max_objects, self.max_triangles);
        limits.components = self.max_components;
        limits
    }
}

/// The flags of this kind on the command line, with their values.
pub fn as_given() -> Vec<String> {
    let mut words = std::env::args_os().map(|word| word.to_string_lossy().into_owned());
    let mut given = Vec::new();
    while let Some(flag) = words.find(|word| word.starts_with("--max-")) {
        let value = if flag.contains('=') { None } else { words.next() };
        given.extend([flag].into_iter().chain(value));
    }
    given
}

fn amount(text: &str) -> Result<usize, String> {
    let units = [(['K', 'k'], 1 << 10), (['M', 'm'], 1 << 20), (['G', 'g'], 1 << 30)];
    let (digits, unit) = units
        .into_iter()
        .find_map(|(letters, unit)| Some((text.strip_suffix(letters)?, unit)))
        .unwrap_or((text, 1));
    let amount = digits.parse::<usize>().ok().and_then(|number| number.checked_mul(unit));
    amount
        .filter(|amount| *amount > 0)
        .ok_or_else(|| "expected a positive whole number, such as 5000 or 64M".into())
}

fn at_most(text: &str, most: usize) -> Result<usize, String> {
    Some(amount(text)?).filter(|amount| *amount <= most).ok_or_else(|| format!("it can be {most} at most"))
}

fn nesting(text: &str) -> Result<usize, String> {
    at_most(text, DEEPEST)
}

/// A script must be able to hold a length as an integer.
fn length(text: &str) -> Result<usize, String> {
    at_most(text, i32::MAX as usize)
}
