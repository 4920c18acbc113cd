//! The workloads that the benchmark command and the criterion benchmarks share.

use roomlescript_interpreter::{Options, Profile};
use serde_json::json;

/// As in the `roomlescript` command.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// A component to load, and the same work in Lua where it translates.
pub struct Workload {
    pub name: &'static str,
    /// How many times as fast as the kernel the interpreter must be.
    pub target: f64,
    pub component: String,
    /// The id and the text of each subComponent.
    pub library: Vec<(&'static str, &'static str)>,
    /// The script alone, for a component that is nothing else.
    pub script: Option<String>,
    pub lua: Option<String>,
}

macro_rules! from_files {
    ($name:literal, $target:expr) => {
        Workload::of_script(
            $name,
            $target,
            include_str!(concat!("../workloads/", $name, ".rml")).into(),
            include_str!(concat!("../workloads/", $name, ".lua")).into(),
        )
    };
}

pub const WARDROBE: &str = include_str!("../../corpus/components/wardrobe.json");
pub const BOARD: &str = include_str!("../../corpus/components/board.json");

/// Enough of [`price_list`]'s entries for 280 KB.
const ENTRIES: usize = 1_330;

pub fn workloads() -> Vec<Workload> {
    vec![
        from_files!("arithmetic", 25.0),
        from_files!("calls", 25.0),
        from_files!("arrays", 25.0),
        from_files!("strings", 8.0),
        Workload::of_script("parsing", 3.0, price_list(ENTRIES), price_list_in_lua(ENTRIES)),
        Workload {
            name: "component",
            target: 5.0,
            component: WARDROBE.into(),
            library: vec![("demo:board", BOARD)],
            script: None,
            lua: None,
        },
    ]
}

impl Workload {
    /// The script runs once, although a load updates several times, and leaves its result in `out`.
    fn of_script(name: &'static str, target: f64, script: String, lua: String) -> Self {
        let component = json!({
            "id": "bench:script",
            "parameters": [{ "key": "out", "type": "String", "defaultValue": "" }],
            "onUpdate": format!("if (!isnull(done)) {{ return; }}\ndone = true;\n{script}"),
        });
        let component = component.to_string();
        Self { name, target, component, library: Vec::new(), script: Some(script), lua: Some(lua) }
    }

    /// The interpreter draws, because the kernel runs the geometry script as it loads.
    pub fn options(&self) -> Options {
        let mut options = Options::new(Profile::Kernel);
        options.geometry = true;
        for (id, text) in &self.library {
            options.library.add(id, text).expect("the workload's subComponents are sound");
        }
        options
    }
}

/// A script as catalogues are imported: one block for each article, of which one runs.
pub fn price_list(entries: usize) -> String {
    let blocks = (0..entries).map(|n| {
        format!(
            "// Article {n}
if (article == 'A-{n}' && width >= {}) {{
    sizes = [{n}, 400, 600.5];
    price = round((width * {}.5 + get(sizes, 1)) / 100, 0);
    out = 'Shelf ' | article | ' at ' | string(price, 0);
}}
",
            n % 900,
            n % 7
        )
    });
    format!("article = 'A-7';\nwidth = 1200;\n{}", blocks.collect::<String>())
}

fn price_list_in_lua(entries: usize) -> String {
    let blocks = (0..entries).map(|n| {
        format!(
            "-- Article {n}
if article == 'A-{n}' and width >= {} then
    sizes = {{{n}, 400, 600.5}}
    price = math.floor((width * {}.5 + sizes[2]) / 100 + 0.5)
    out = 'Shelf ' .. article .. ' at ' .. string.format('%.0f', price)
end
",
            n % 900,
            n % 7
        )
    });
    format!("article = 'A-7'\nwidth = 1200\n{}return out", blocks.collect::<String>())
}
