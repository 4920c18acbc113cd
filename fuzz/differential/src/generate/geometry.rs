//! Geometry scripts: shapes, groups and operators, each followed by some modifiers.

use super::Generator;
use super::feature::Feature;
use roomlescript_interpreter::unstable::ast::{Command, StatementKind};
use roomlescript_interpreter::unstable::{GEOMETRY_FUNCTIONS, Kind, Role, Shape, print};
use serde_json::{Map, Value as Json, json};

const MATERIALS: [&str; 5] = ["'t:oak'", "'t:steel'", "'t:glass'", "'t:felt'", "'t:ash'"];
const MATERIAL_KEYWORDS: [&str; 6] =
    ["material", "materialBevel", "materialTop", "materialFront", "materialLeft", "materialSide"];

/// What these give is open, faces inwards, or is refused by the operators.
const NOT_FOR_OPERANDS: [&str; 8] = [
    "StretchOperator",
    "AddRectangle",
    "Rectangle",
    "Mesh",
    "SubComponent",
    "ClipOperator",
    "ReverseFaces",
    "IntersectWithWalls",
];

/// A closed mesh has the corners of a tetrahedron or of an octahedron, and these triangles.
const TETRAHEDRON: &str = "[0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3]";
const OCTAHEDRON: &str = "[0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5]";

/// Writes one script with a random subset of the geometry functions.
pub(super) struct Draughtsman<'g, 'a, 'b> {
    generator: &'g mut Generator<'a, 'b>,
    functions: Vec<(&'static str, Role)>,
    /// Round lengths make faces meet and overlap exactly, as they do in furniture.
    has_round_lengths: bool,
    /// Whether it makes mistakes: wrong arguments, sizes that are not positive, stray groups, open operands.
    is_careless: bool,
    /// Whether what it draws now goes into an operator.
    needs_solids: bool,
    /// Whether the object that `Copy` would copy can go into an operator.
    last_is_solid: bool,
    lines: Vec<String>,
}

impl<'a, 'b> Generator<'a, 'b> {
    pub(super) fn draughtsman(&mut self, is_careless: bool) -> Draughtsman<'_, 'a, 'b> {
        self.kind = Kind::Geometry;
        let functions = GEOMETRY_FUNCTIONS
            .iter()
            // An older release rejects the whole script for a function that it lacks.
            .filter(|function| self.dice.one_in(if function.since.is_some() { 4 } else { 2 }))
            .map(|function| (function.name, function.role))
            .collect();
        let has_round_lengths = self.dice.one_in(2);
        Draughtsman {
            generator: self,
            functions,
            has_round_lengths,
            is_careless,
            needs_solids: false,
            last_is_solid: false,
            lines: Vec::new(),
        }
    }

    /// The inputs of a request for a component that draws its subComponents.
    pub(super) fn drawn_component(&mut self, is_careless: bool) -> Map<String, Json> {
        let parameters = json!([{ "key": "w", "type": "Decimal", "defaultValue": 80 }]);
        self.variables = vec![("w".into(), Shape::Number)];
        let mut draughtsman = self.draughtsman(is_careless);
        draughtsman.functions.retain(|(name, _)| *name != "SubComponent");
        let part = json!({ "id": "t:part", "parameters": parameters, "geometry": draughtsman.script() });
        let mut draughtsman = self.draughtsman(is_careless);
        draughtsman.functions.extend([("SubComponent", Role::Object); 3]);
        let geometry = draughtsman.script();
        let subs = ["S", "R"].map(|id| {
            let (active, width) = (self.dice.pick(&["true", "true", "w > 90"]), self.dice.pick(&["w", "w / 2", "35"]));
            json!({ "internalId": id, "componentId": "t:part", "active": active, "assignments": { "w": width } })
        });
        let component =
            json!({ "id": "t:root", "parameters": parameters, "subComponents": subs, "geometry": geometry });
        let settings = Vec::from_iter(self.dice.one_in(2).then_some("w=120"));
        Map::from_iter([
            ("component".into(), component),
            ("library".into(), json!([part])),
            ("set".into(), settings.into()),
        ])
    }
}

impl Draughtsman<'_, '_, '_> {
    pub fn script(mut self) -> String {
        for _ in 0..self.generator.dice.between(1, 3) {
            self.item(2);
        }
        self.lines.concat()
    }

    /// One object or group with its modifiers, which is closed.
    pub fn solid(mut self) -> String {
        self.needs_solids = true;
        self.functions.retain(|(name, role)| *role != Role::Operator && *name != "Copy");
        self.item(1);
        self.lines.concat()
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.generator.dice.one_in(odds)
    }

    fn slips(&mut self, odds: usize) -> bool {
        self.is_careless && self.one_in(odds)
    }

    fn pick(&mut self, choices: &[&str]) -> String {
        self.generator.dice.pick(choices).into()
    }

    fn function(&mut self, role: Role) -> Option<&'static str> {
        let is_mistake = |name: &str| match name {
            "SubComponent" if self.generator.variables.is_empty() => true,
            "Copy" => self.needs_solids && !self.last_is_solid,
            _ => self.needs_solids && NOT_FOR_OPERANDS.contains(&name),
        };
        let fitting = self
            .functions
            .iter()
            .filter(|(name, found)| *found == role && (self.is_careless || !is_mistake(name)));
        self.generator.dice.pick_any(fitting).map(|(name, _)| *name)
    }

    fn item(&mut self, depth: usize) {
        match (self.generator.dice.below(10), self.function(Role::Operator)) {
            (7 | 8, _) if depth > 0 => self.group(depth - 1),
            (9, Some(operator)) if depth > 0 => {
                let needed_solids = std::mem::replace(&mut self.needs_solids, true);
                for _ in 0..if matches!(operator, "ClipOperator" | "StretchOperator") || self.slips(10) {
                    1
                } else {
                    2
                } {
                    self.item(depth - 1);
                }
                self.needs_solids = needed_solids;
                self.call(operator);
            }
            _ => {
                let name = self.function(Role::Object).unwrap_or("AddPlainCube");
                self.call(name);
            }
        }
        for _ in 0..self.generator.dice.below(4) {
            let name = self.function(Role::Modifier).filter(|_| self.one_in(2));
            let usual = self.generator.dice.pick(&["MoveMatrixBy", "SetObjSurface", "SetObjSurface"]);
            self.call(name.unwrap_or(usual));
        }
        self.last_is_solid = self.needs_solids;
    }

    fn group(&mut self, depth: usize) {
        if !self.slips(10) {
            self.call("BeginObjGroup");
        }
        let rounds = if self.one_in(4) { self.generator.dice.between(0, 3) } else { 1 };
        self.lines.extend(
            (rounds != 1).then(|| format!("for (_.i{depth} = 0; _.i{depth} < {rounds}; _.i{depth}++) {{\n")),
        );
        for _ in 0..self.generator.dice.between(1, 2) {
            self.item(depth);
        }
        self.lines.extend((rounds != 1).then(|| format!("MoveMatrixBy({{_.i{depth} * 70, 0, 0}});\n}}\n")));
        if !self.slips(10) {
            self.call("EndObjGroup");
        }
    }

    fn call(&mut self, name: &str) {
        let mut arguments = self.arguments(name);
        if !arguments.is_empty() && self.slips(8) {
            let index = self.generator.dice.below(arguments.len());
            if self.one_in(4) {
                arguments.truncate(index);
            } else if !arguments[index].contains('=') {
                arguments[index] = self.anything();
            }
        }
        self.lines.push(format!("{name}({});\n", arguments.join(", ")));
    }

    fn anything(&mut self) -> String {
        self.generator.fuel = 2;
        let shape = if self.generator.has(Feature::IllTyped) { Shape::Any } else { Shape::Number };
        let statement = StatementKind::Command(Command::Evaluate(self.generator.value(shape, 1))).into();
        print(&[statement]).trim_end_matches([';', '\n']).into()
    }

    fn arguments(&mut self, name: &str) -> Vec<String> {
        let (required, optional) = match name.trim_start_matches("Add") {
            "Cube" => (vec![self.size(3)], self.skin(true, true)),
            "PlainCube" | "Sphere" => (vec![self.size(3)], self.skin(false, false)),
            "Rectangle" => (vec![self.size(2)], self.skin(false, false)),
            "Cylinder" => {
                let bottom = self.length();
                let top = if self.one_in(3) { self.length() } else { bottom.clone() };
                let required =
                    vec![bottom, top, self.length(), self.pick(&["16", "3", "4", "6", "32", "7.5"])];
                (required, if name == "Cylinder" { vec!["1".into(); 2] } else { self.skin(true, false) })
            }
            "Prism" => (
                vec![self.length(), self.outline()],
                if name == "Prism" { Vec::new() } else { self.skin(true, false) },
            ),
            "Mesh" if name == "Mesh" => (vec!["'name'".into(), self.triangles()], Vec::new()),
            "Mesh" if !self.needs_solids && self.one_in(5) => (vec![self.triangles()], Vec::new()),
            "Mesh" => (self.mesh(), Vec::new()),
            "ExternalMesh" => (
                vec!["'t:mesh'".into(), self.size(3), self.point(3)],
                if self.one_in(3) { self.uv() } else { Vec::new() },
            ),
            "SubComponent" => {
                (vec![if self.slips(4) { "'T'".into() } else { self.pick(&["'S'", "'R'"]) }], Vec::new())
            }
            "ClipOperator" => (
                vec![self.point(3), self.axis()],
                Vec::from_iter(
                    self.one_in(if self.is_careless { 2 } else { 5 }).then(|| self.pick(&MATERIALS)),
                ),
            ),
            "StretchOperator" => (
                vec![self.point(3), self.axis(), self.length()],
                Vec::from_iter(self.one_in(3).then(|| self.pick(&MATERIALS))),
            ),
            "DoorArch" => (
                vec![self.length(), self.length()],
                Vec::from_iter(self.one_in(2).then(|| "LEFT_CLOCKWISE".into())),
            ),
            "Copy" if self.one_in(4) => (vec![self.pick(&["true", "false", "'name'"])], Vec::new()),
            _ => (
                Vec::from_iter(name.starts_with("Animation").then(|| "'door:open'".into())),
                self.modifier_arguments(name),
            ),
        };
        [required, optional].concat()
    }

    fn modifier_arguments(&mut self, name: &str) -> Vec<String> {
        match name {
            "MoveMatrixBy" | "AnimationMatrixMoveBy" | "SetObjDimensionPoint" => vec![self.point(3)],
            "RotateMatrixBy" | "AnimationMatrixRotateBy" => vec![self.axis(), self.point(3), self.angle()],
            "ScaleMatrixBy" | "AnimationMatrixScaleBy" => {
                [self.factors(3)].into_iter().chain(self.one_in(2).then(|| self.point(3))).collect()
            }
            "SetObjSurface" => vec![self.pick(&MATERIALS)],
            "SetObjSurfaceAttribute" => {
                vec![self.pick(&["'alpha'", "'color'"]), self.pick(&["0.5", "'#ff8000'", "1i"])]
            }
            "MoveUvMatrixBy" => vec![self.point(2)],
            "RotateUvMatrixBy" => vec![self.angle()],
            "ScaleUvMatrixBy" => vec![self.factors(2)],
            "SetUvTransform" => self.uv(),
            _ => Vec::from_iter(self.one_in(4).then(|| "'name'".into())),
        }
    }

    fn length(&mut self) -> String {
        if self.slips(20) {
            self.pick(&["0", "-40", "1", "3", "0.01"])
        } else if !self.generator.variables.is_empty() && self.one_in(3) {
            "w".into()
        } else if self.has_round_lengths {
            self.pick(&["100", "20", "50", "200", "10", "600"])
        } else {
            format!("{}", self.generator.dice.between(50, 3000) as f64 / 10.0)
        }
    }

    fn vector(&mut self, size: usize, mut component: impl FnMut(&mut Self) -> String) -> String {
        let components: Vec<_> = (0..size).map(|_| component(self)).collect();
        format!("{{{}}}", components.join(", "))
    }

    fn size(&mut self, size: usize) -> String {
        self.vector(size, Self::length)
    }

    fn point(&mut self, size: usize) -> String {
        self.vector(size, |this| {
            if this.has_round_lengths {
                this.pick(&["0", "0", "10", "50", "-10", "100", "-50"])
            } else {
                format!("{}", (this.generator.dice.below(1500) as f64 - 500.0) / 10.0)
            }
        })
    }

    fn factors(&mut self, size: usize) -> String {
        self.vector(size, |this| {
            if this.slips(20) { "0".into() } else { this.pick(&["1", "1", "2", "0.5", "-1", "1.3"]) }
        })
    }

    fn axis(&mut self) -> String {
        self.pick(&["{0, 0, 1}", "{0, 1, 0}", "{1, 0, 0}", "{0, 0, -2}", "{1, 1, 0}", "{1, -2, 3}"])
    }

    fn angle(&mut self) -> String {
        self.pick(&["90", "180", "-90", "45", "30", "7.5", "400"])
    }

    fn uv(&mut self) -> Vec<String> {
        vec![self.factors(2), self.angle(), self.point(2)]
    }

    /// Only a bevelled cube is a sound operand with several materials.
    fn skin(&mut self, has_bevel: bool, is_cube: bool) -> Vec<String> {
        let bevel =
            has_bevel.then(|| self.pick(&["0", "0", "2", "5", if self.needs_solids { "1" } else { "-1" }]));
        let may_have_sides = self.is_careless || !self.needs_solids || is_cube;
        let count = self.generator.dice.between(
            1,
            if self.is_careless {
                9
            } else if may_have_sides {
                4
            } else {
                1
            },
        );
        let materials =
            format!("[{}]", (0..count).map(|_| self.pick(&MATERIALS)).collect::<Vec<_>>().join(", "));
        match self.generator.dice.below(10) {
            3 if has_bevel && self.one_in(2) => {
                let style = if self.slips(4) {
                    "'round'".into()
                } else {
                    self.pick(&["'edge'", "'chamfer'", "'fillet'", "'default'"])
                };
                let width = self.one_in(2).then(|| format!("bevelWidth = {}", self.pick(&["1", "2.4", "4"])));
                let materials = self.one_in(3).then(|| format!("materials = {materials}"));
                [format!("edgeStyle = {style}")].into_iter().chain(width).chain(materials).collect()
            }
            4 | 5 => self.uv().into_iter().chain(bevel).collect(),
            6 => self.uv().into_iter().chain(bevel).chain([materials]).collect(),
            7 => bevel
                .map(|width| format!("bevelWidth = {width}"))
                .into_iter()
                .chain([format!(
                    "uvRotation = {}",
                    self.pick(&["90", if may_have_sides { "[0, 90]" } else { "[90]" }])
                )])
                .collect(),
            8 => vec![format!("materials = {materials}")],
            9 if may_have_sides && (has_bevel || self.is_careless) => MATERIAL_KEYWORDS
                .iter()
                .filter_map(|keyword| {
                    let material = self.one_in(2).then(|| self.pick(&MATERIALS))?;
                    Some(format!("{keyword} = {material}"))
                })
                .collect(),
            _ => Vec::new(),
        }
    }

    /// Corners at their own distances around a centre, so that the outline does not cross itself.
    fn outline(&mut self) -> String {
        const DIRECTIONS: [[i32; 2]; 8] =
            [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];
        let mut corners = Vec::new();
        for [x, y] in DIRECTIONS {
            let distance = self.length();
            corners.extend(
                (x * y == 0 || self.one_in(2)).then(|| format!("{{{x} * {distance}, {y} * {distance}}}")),
            );
        }
        if self.one_in(2) {
            corners.reverse();
        }
        if self.slips(5) {
            let (from, to) =
                (self.generator.dice.below(corners.len()), self.generator.dice.below(corners.len()));
            corners[to] = corners[from].clone();
        }
        format!("Vector2f[{}]", corners.join(", "))
    }

    fn triangles(&mut self) -> String {
        let corners = 3 * self.generator.dice.between(1, 2) + usize::from(self.slips(10));
        format!("Vector3f[{}]", (0..corners).map(|_| self.point(3)).collect::<Vec<_>>().join(", "))
    }

    fn mesh(&mut self) -> Vec<String> {
        let [x, y, z] = [(); 3].map(|()| self.length());
        let (corners, count, mut indices) = if self.one_in(2) {
            (format!("{{0, 0, 0}}, {{{x}, 0, 0}}, {{0, {y}, 0}}, {{0, 0, {z}}}"), 4, TETRAHEDRON.to_owned())
        } else {
            (
                format!(
                    "{{{x}, 0, 0}}, {{-20, 0, 0}}, {{0, {y}, 0}}, {{0, -20, 0}}, {{0, 0, {z}}}, {{0, 0, -20}}"
                ),
                6,
                OCTAHEDRON.to_owned(),
            )
        };
        if self.slips(5) {
            indices = self.pick(&["[0, 1, 2]", "[0, 1, 9]", "[0, 1, 1]", "[0, 1, 2, 3]", "[0i, 1i, 2i]"]);
        }
        let mut arguments = vec![format!("Vector3f[{corners}]"), indices];
        let listed = count + usize::from(self.slips(5));
        match self.generator.dice.below(6) {
            3 => arguments.extend(self.uv()),
            4 | 5 => {
                arguments.push(format!(
                    "Vector2f[{}]",
                    (0..listed).map(|_| self.point(2)).collect::<Vec<_>>().join(", ")
                ));
                arguments.extend(
                    self.one_in(2).then(|| format!("Vector3f[{}]", vec!["{0, 0, 1}"; listed].join(", "))),
                );
            }
            _ => {}
        }
        arguments
    }
}
