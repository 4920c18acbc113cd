//! The workloads that the benchmark command and the criterion benchmarks share.

use roomlescript_interpreter::{Options, Profile};
use serde_json::{Value as Json, json};

/// As in the `roomlescript` command.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// A component to load, and the same work in Lua where it translates.
pub struct Workload {
    pub name: String,
    /// How many times as fast as the kernel the interpreter must be.
    pub target: f64,
    pub component: String,
    /// The id and the text of each subComponent.
    pub library: Vec<(&'static str, String)>,
    /// Keys and values that a user sets. If there are any, they are timed without the load.
    pub changes: Vec<(String, String)>,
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
            Some(include_str!(concat!("../workloads/", $name, ".lua")).into()),
        )
    };
}

pub const WARDROBE: &str = include_str!("../../corpus/components/wardrobe.json");
pub const BOARD: &str = include_str!("../../corpus/components/board.json");

/// Enough of [`price_list`]'s entries for 280 KB.
pub const ENTRIES: usize = 1_330;

const SUB_COMPONENTS: usize = 60;

/// Enough for the load not to blur their time.
const CHANGES: usize = 1_000;

/// How many rounds of a workload's loop are written out for the script without one.
const ROUNDS_WRITTEN_OUT: usize = 10;

/// Those of real catalogues first.
pub fn workloads() -> Vec<Workload> {
    let data =
        serde_json::from_str::<Json>(include_str!("../workloads/data.json")).expect("the data is sound");
    let everyday = [
        ("data", include_str!("../workloads/data.rml"), Some(data)),
        ("article numbers", include_str!("../workloads/articles.rml"), None),
        ("tables", include_str!("../workloads/tables.rml"), None),
        ("vectors", include_str!("../workloads/vectors.rml"), None),
    ];
    let mut workloads = Vec::new();
    for (name, script, data) in everyday {
        let forms =
            [Workload::of_script(name, 25.0, script.into(), None), Workload::without_loop(name, script)];
        workloads.extend(forms.map(|form| form.with_data(data.as_ref())));
    }
    let drawing = json!({ "id": "bench:shelf", "geometry": include_str!("../workloads/geometry.rml") });
    workloads.extend([
        Workload::of_component("geometry", drawing.to_string()),
        Workload::of_component("component", WARDROBE.into()),
        Workload::of_component("master", master(SUB_COMPONENTS)),
        Workload::of_changes(),
        Workload::of_script("parsing", 5.0, price_list(ENTRIES), Some(price_list_in_lua(ENTRIES))),
        from_files!("strings", 25.0),
        from_files!("arithmetic", 40.0),
        from_files!("calls", 40.0),
        from_files!("arrays", 40.0),
    ]);
    workloads
}

impl Workload {
    /// The script runs once, although a load updates several times, and leaves its result in `out`.
    fn of_script(name: &str, target: f64, script: String, lua: Option<String>) -> Self {
        let component = json!({
            "id": "bench:script",
            "parameters": [{ "key": "out", "type": "String", "defaultValue": "" }],
            "onUpdate": format!("if (!isnull(done)) {{ return; }}\ndone = true;\n{script}"),
        });
        Self { target, script: Some(script), lua, ..Self::of_component(name, component.to_string()) }
    }

    /// The same work as straight-line code, which runs in each update.
    fn without_loop(name: &str, script: &str) -> Self {
        let (before, rest) = script.split_once("for (i = 0; i < 2000; i++) {").expect("it has that loop");
        let (round, after) = rest.rsplit_once("\n}").expect("the loop ends");
        let rounds = String::from_iter((0..ROUNDS_WRITTEN_OUT).map(|n| format!("i = first + {n};{round}\n")));
        let component = json!({
            "id": "bench:script",
            "parameters": [
                { "key": "first", "type": "Decimal", "defaultValue": 0 },
                { "key": "out", "type": "String", "defaultValue": "" },
            ],
            "onUpdate": format!("{before}{rounds}{after}"),
        });
        let changes = (1..=CHANGES).map(|n| ("first".into(), (n * ROUNDS_WRITTEN_OUT).to_string())).collect();
        Self {
            target: 25.0,
            changes,
            ..Self::of_component(&format!("{name}, no loop"), component.to_string())
        }
    }

    fn of_component(name: &str, component: String) -> Self {
        let library = Vec::from_iter(component.contains("demo:board").then(|| ("demo:board", BOARD.into())));
        let (name, changes) = (name.into(), Vec::new());
        Self { name, target: 15.0, component, library, changes, script: None, lua: None }
    }

    /// The wardrobe has no geometry here, as the kernel would draw after each change and the interpreter only once.
    fn of_changes() -> Self {
        let choices: [(&str, &[&str]); 4] = [
            ("width", &["900", "1500", "2400"]),
            ("door", &["open", "hinged"]),
            ("height", &["1800", "2000", "2400"]),
            ("shelves", &["2", "3", "4"]),
        ];
        let change = |n: usize| {
            let (key, values) = choices[n % choices.len()];
            (key.into(), values[n / choices.len() % values.len()].into())
        };
        let undrawn = |text: &str| text.replace("\"geometry\":", "\"comment\":");
        Self {
            library: vec![("demo:board", undrawn(BOARD))],
            changes: (0..CHANGES).map(change).collect(),
            ..Self::of_component("changes", undrawn(WARDROBE))
        }
    }

    fn with_data(self, data: Option<&Json>) -> Self {
        let Some(data) = data else { return self };
        let mut component: Json = serde_json::from_str(&self.component).expect("it was written as JSON");
        component["data"] = data.clone();
        Self { component: component.to_string(), script: None, ..self }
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

/// A component that only chooses among its subComponents, passes its parameters on, and places them.
fn master(count: usize) -> String {
    let active = |n: usize| format!("variant == 'v{}' || width > {}", n % 4, 400 + 10 * n);
    let part = |n: usize| {
        json!({
            "internalId": format!("PART{n}"),
            "componentId": "demo:board",
            "active": active(n),
            "numberInPartList": "1",
            "assignments": { "length": format!("width - {n}"), "wood": "material", "edged": "depth > 300" },
        })
    };
    let placed = |n: usize| {
        format!(
            "if ({}) {{ SubComponent('PART{n}'); MoveMatrixBy(Vector3f{{0, 0, {}}}); }}\n",
            active(n),
            32 * n
        )
    };
    let master = json!({
        "id": "bench:master",
        "parameters": [
            { "key": "variant", "type": "String", "defaultValue": "v1", "validValues": ["v0", "v1", "v2", "v3"] },
            { "key": "width", "type": "Decimal", "defaultValue": 600, "validValues": [400, 600, 800] },
            { "key": "depth", "type": "Decimal", "defaultValue": 400 },
            { "key": "material", "type": "Material", "defaultValue": "demo:oak" },
        ],
        "subComponents": Json::from_iter((0..count).map(part)),
        "geometry": String::from_iter((0..count).map(placed)),
    });
    master.to_string()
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
