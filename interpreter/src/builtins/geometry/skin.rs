//! The optional arguments of a shape: UV transforms, the bevel and materials, for the whole or by side.

use super::arguments::elements;
use super::canvas::add;
use super::modifiers::{uv_rotation, widened};
use crate::builtins::typed::Typed;
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::geometry::drawing::{Modifiers, Node, Piece};
use crate::geometry::solid::Tessellation;
use crate::geometry::{Shape, Side};
use crate::release::Rule;
use crate::resolve::Term;
use glam::DAffine2;
use std::sync::Arc;

const DEFAULT_BEVEL: f32 = 2.0;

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
}

/// Each list starts with the value for all sides that have none of their own.
pub(super) struct Skin {
    scales: Vec<[f32; 2]>,
    rotations: Vec<f32>,
    offsets: Vec<[f32; 2]>,
    materials: Vec<Option<String>>,
    /// A negative width gives none.
    pub bevel: Option<f32>,
}

impl Skin {
    pub fn read(machine: &mut Machine, call: Call, layout: Layout) -> Result<Self> {
        let Layout { first, has_bevel, sides } = layout;
        if (first + 1..first + 3).contains(&call.arguments.len())
            && !machine.release.has(Rule::PartialUvArguments, call.span)
        {
            machine.report.add(
                Code::WrongArgumentCount,
                call.span,
                format!("`{}` takes all three UV arguments or none", call.name),
            );
        }
        let scales = one_or_list(machine, call, call.named(first, "uvScale"), sides)?;
        let rotations = one_or_list(machine, call, call.named(first + 1, "uvRotation"), sides)?;
        let offsets = one_or_list(machine, call, call.named(first + 2, "uvOffset"), sides)?;
        let width = call.given(machine, call.named(first + 3, "bevelWidth").filter(|_| has_bevel))?;
        let bevel = Some(width.unwrap_or(DEFAULT_BEVEL)).filter(|width| has_bevel && *width >= 0.0);
        let materials = materials(machine, call, first + 3 + usize::from(has_bevel), sides)?;
        Ok(Self { scales, rotations, offsets, materials, bevel })
    }

    /// Whether any side has a value of its own. The kernel then builds the shape in another way.
    pub fn is_by_side(&self) -> bool {
        [self.scales.len(), self.rotations.len(), self.offsets.len(), self.materials.len()]
            .iter()
            .any(|length| *length > 1)
    }

    pub fn add(
        &self,
        machine: &mut Machine,
        call: Call,
        shape: Shape,
        tessellation: Tessellation,
    ) -> Result<()> {
        machine.spend_on_bulk(tessellation.sides.len(), call.span)?;
        let pieces = if self.is_by_side() {
            let shape = Arc::new(shape);
            let sides = Side::ALL.into_iter().filter(|side| tessellation.sides.contains(side));
            sides
                .map(|side| Piece {
                    shape: Arc::clone(&shape),
                    side: Some(side),
                    mesh: tessellation.part(side).into(),
                    modifiers: self.modifiers(side as usize),
                    span: call.span,
                })
                .collect()
        } else {
            vec![Piece { modifiers: self.modifiers(0), ..Piece::new(shape, tessellation.mesh, call.span) }]
        };
        add(machine, Node::solid(pieces), call.span)
    }

    fn modifiers(&self, index: usize) -> Modifiers {
        fn at<T: Copy>(list: &[T], index: usize, neutral: T) -> T {
            *list.get(index).or(list.first()).unwrap_or(&neutral)
        }
        let material = [index, 0].into_iter().find_map(|index| self.materials.get(index)?.as_deref());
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

/// An argument that turns out to be no list is evaluated again.
fn one_or_list<T: Typed>(
    machine: &mut Machine,
    call: Call,
    term: Option<&Term>,
    most: usize,
) -> Result<Vec<T>> {
    let Some(term) = term else { return Ok(Vec::new()) };
    match elements(&machine.value(term)?) {
        Some(list) => Ok(limited(machine, call, list, most, (Code::TooManyValues, term))),
        None => Ok(Vec::from_iter(call.given(machine, Some(term))?)),
    }
}

fn limited<T>(
    machine: &mut Machine,
    call: Call,
    mut list: Vec<T>,
    most: usize,
    (code, term): (Code, &Term),
) -> Vec<T> {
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

fn materials(machine: &mut Machine, call: Call, index: usize, most: usize) -> Result<Vec<Option<String>>> {
    let mut materials = Vec::new();
    if let Some(term) = call.named(index, "materials") {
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
    for (side, keyword) in MATERIAL_KEYWORDS.into_iter().enumerate().filter(|_| call.arguments.len() <= index)
    {
        if let Some(material) = call.given(machine, call.keyword(keyword))? {
            materials.resize(materials.len().max(side + 1), None);
            materials[side].get_or_insert(material);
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
