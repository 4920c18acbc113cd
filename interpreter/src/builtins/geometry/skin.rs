//! The optional arguments of a shape: UV transforms, the bevel and materials, for the whole or by side.

use super::arguments::elements;
use super::canvas::add;
use super::modifiers::{uv_rotation, widened};
use crate::builtins::typed::{Typed, typed_value};
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::geometry::drawing::{Modifiers, Node, Piece};
use crate::geometry::solid::{EdgeStyle, Mesh, Tessellation};
use crate::geometry::{Shape, Side};
use crate::release::Rule;
use crate::resolve::Term;
use crate::value::Value;
use glam::DAffine2;
use std::sync::Arc;

const DEFAULT_BEVEL: f32 = 2.0;

/// Up to the front, which is all around a cylinder or prism.
pub(super) const SIDES_OF_ROUND_SHAPES: usize = 5;

/// By the index in a list of materials.
const MATERIAL_KEYWORDS: [&str; 8] = [
    "material",
    "materialBevel",
    "materialTop",
    "materialBottom",
    "materialFront",
    "materialBack",
    "materialLeft",
    "materialRight",
];

/// Where a function has its optional arguments.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    /// The index of `uvScale`.
    pub first: usize,
    pub has_bevel: bool,
    /// How long its lists may be.
    pub sides: usize,
    /// How many faces all around it may have further entries in some releases.
    pub walls: usize,
}

/// Each list starts with the value for all sides that have none of their own.
pub(super) struct Skin {
    scales: Vec<[f32; 2]>,
    rotations: Vec<f32>,
    offsets: Vec<[f32; 2]>,
    materials: Vec<Option<String>>,
    /// A negative width gives none.
    pub bevel: Option<f32>,
    pub style: EdgeStyle,
}

impl Skin {
    pub fn read(machine: &mut Machine, call: Call, layout: Layout) -> Result<Self> {
        let Layout { first, has_bevel, sides, walls } = layout;
        if (first + 1..first + 3).contains(&call.arguments.len())
            && !machine.release.has(Rule::PartialUvArguments, call.span)
        {
            machine.report.add(
                Code::WrongArgumentCount,
                call.span,
                format!("`{}` takes all three UV arguments or none", call.name),
            );
        }
        let most = [sides, sides.saturating_add(walls)];
        let scales = one_or_list(machine, call, (first, "uvScale"), most)?;
        let rotations = one_or_list(machine, call, (first + 1, "uvRotation"), most)?;
        let offsets = one_or_list(machine, call, (first + 2, "uvOffset"), most)?;
        let width = has_bevel.then(|| call.named(machine, first + 3, "bevelWidth")).flatten();
        let width = call.given(machine, width)?.unwrap_or(DEFAULT_BEVEL);
        let materials = materials(machine, call, first + 3 + usize::from(has_bevel), most)?;
        let style = if has_bevel { edge_style(machine, call, first + 5)? } else { Some(EdgeStyle::Default) };
        let bevel = Some(width).filter(|width| has_bevel && *width >= 0.0 && style.is_some());
        Ok(Self { scales, rotations, offsets, materials, bevel, style: style.unwrap_or_default() })
    }

    /// The same with only the values for all sides.
    pub fn without_sides(mut self) -> Self {
        self.scales.truncate(1);
        self.rotations.truncate(1);
        self.offsets.truncate(1);
        self.materials.truncate(1);
        self
    }

    fn longest(&self) -> usize {
        self.scales.len().max(self.rotations.len()).max(self.offsets.len()).max(self.materials.len())
    }

    /// Whether any side has a value of its own. The kernel then builds the shape in another way.
    pub fn is_by_side(&self) -> bool {
        self.longest() > 1
    }

    pub fn add(
        &self,
        machine: &mut Machine,
        call: Call,
        shape: Shape,
        tessellation: Tessellation,
    ) -> Result<()> {
        machine.spend_on_bulk(tessellation.sides.len(), call.span)?;
        let pieces = if self.is_by_side() && !tessellation.sides.is_empty() {
            let shape = Arc::new(shape);
            let piece = |(index, (side, mesh)): (usize, (Side, Mesh))| Piece {
                shape: Arc::clone(&shape),
                side: Some(side),
                mesh: mesh.into(),
                modifiers: self.modifiers([index, side as usize, 0]),
                span: call.span,
            };
            tessellation.parts(self.longest()).into_iter().map(piece).collect()
        } else {
            vec![Piece {
                modifiers: self.modifiers([0; 3]),
                ..Piece::new(shape, tessellation.mesh, call.span)
            }]
        };
        add(machine, Node::solid(pieces), call.span)
    }

    /// Of the indices, the first that a list has counts.
    fn modifiers(&self, index: [usize; 3]) -> Modifiers {
        fn at<T: Copy>(list: &[T], indices: [usize; 3], neutral: T) -> T {
            *indices.iter().find_map(|index| list.get(*index)).unwrap_or(&neutral)
        }
        let material = index.into_iter().find_map(|index| self.materials.get(index)?.as_deref());
        Modifiers {
            material: material.map(Into::into),
            uv_transform: shape_uv(
                at(&self.scales, index, [1.0; 2]),
                at(&self.rotations, index, 0.0),
                at(&self.offsets, index, [0.0; 2]),
            ),
            ..Modifiers::default()
        }
    }
}

/// Unlike in `SetUvTransform`, the offset is applied first.
pub(super) fn shape_uv(scale: [f32; 2], degrees: f32, offset: [f32; 2]) -> DAffine2 {
    DAffine2::from_scale(widened(scale)) * uv_rotation(degrees) * DAffine2::from_translation(widened(offset))
}

/// There is none for sharp edges.
fn edge_style(machine: &mut Machine, call: Call, index: usize) -> Result<Option<EdgeStyle>> {
    let term = call
        .named(machine, index, "edgeStyle")
        .filter(|term| machine.release.has(Rule::EdgeStyles, term.span));
    let name: String = call.given(machine, term)?.unwrap_or_default();
    Ok(Some(match name.to_ascii_lowercase().as_str() {
        "edge" => return Ok(None),
        "chamfer" => EdgeStyle::Chamfer,
        "fillet" => EdgeStyle::Fillet,
        "" | "default" => EdgeStyle::Default,
        _ => {
            let message =
                format!("{} is not `default`, `edge`, `chamfer` or `fillet`", Value::string(name).quoted());
            machine.report.add(Code::UnknownEdgeStyle, call.span, message);
            EdgeStyle::Default
        }
    }))
}

fn one_or_list<T: Typed>(
    machine: &mut Machine,
    call: Call,
    (index, keyword): (usize, &str),
    most: [usize; 2],
) -> Result<Vec<T>> {
    let Some(term) = call.named(machine, index, keyword) else { return Ok(Vec::new()) };
    let reported = machine.report.len();
    let mut value = machine.value(term)?;
    if let Some(list) = elements(&value) {
        return Ok(limited(machine, call, list, most, (Code::TooManyValues, term)));
    }
    if (term.may_act || machine.report.len() > reported)
        && !machine.release.has(Rule::UvArgumentOnce, term.span)
    {
        value = machine.value(term)?;
    }
    Ok(vec![typed_value(machine, call.name, term, value)?.unwrap_or_default()])
}

/// The second limit is that of the releases which have single faces.
fn limited<T>(
    machine: &mut Machine,
    call: Call,
    mut list: Vec<T>,
    [usual, extended]: [usize; 2],
    (code, term): (Code, &Term),
) -> Vec<T> {
    let is_extended =
        usual < extended.min(list.len()) && machine.release.has(Rule::SidesAllAround, term.span);
    let most = if is_extended { extended } else { usual };
    if list.len() > most {
        machine.report.add(
            code,
            term.span,
            format!("this list has {} entries, and `{}` takes at most {most}", list.len(), call.name),
        );
    }
    list.truncate(most);
    list
}

fn materials(
    machine: &mut Machine,
    call: Call,
    index: usize,
    most: [usize; 2],
) -> Result<Vec<Option<String>>> {
    let mut materials = Vec::new();
    if let Some(term) = call.named(machine, index, "materials") {
        let value = machine.value(term)?;
        match elements(&value) {
            Some(list) => materials.extend(
                limited(machine, call, list, most, (Code::TooManyMaterials, term)).into_iter().map(Some),
            ),
            None => machine.report.add(
                Code::NotArray,
                term.span,
                format!("{} is not an array of strings", value.quoted()),
            ),
        }
    }
    for (side, keyword) in MATERIAL_KEYWORDS.into_iter().enumerate() {
        let term = call.keyword(machine, keyword);
        let term = term.filter(|term| {
            call.arguments.len() <= index || machine.release.has(Rule::KeywordsAfterPositions, term.span)
        });
        if let Some(material) = call.given(machine, term)? {
            // A keyword reaches no single face of a round shape, though it parts the shape into its sides.
            let is_beyond = most[0] == SIDES_OF_ROUND_SHAPES && side >= most[0];
            materials.resize(materials.len().max(if is_beyond { most[0] } else { side + 1 }), None);
            if !is_beyond {
                materials[side].get_or_insert(material);
            }
        }
    }
    let all_around = call
        .keyword(machine, "materialSide")
        .filter(|term| machine.release.has(Rule::SideMaterial, term.span));
    if let Some(material) = call.given(machine, all_around)? {
        materials.resize(materials.len().max(SIDES_OF_ROUND_SHAPES), None);
        if most[0] == SIDES_OF_ROUND_SHAPES {
            materials[SIDES_OF_ROUND_SHAPES - 1] = Some(material);
        }
    }
    if materials.first().is_some_and(Option::is_none) {
        machine.report.add(
            Code::BaseMaterialMissing,
            call.span,
            "a side has a material, but `material` gives none for the others",
        );
    }
    Ok(materials)
}
