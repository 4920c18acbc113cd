//! `AddMesh`, whose number of arguments decides what they mean.

use super::arguments::elements;
use super::canvas::add;
use super::modifiers::{widened, widened3};
use super::skin::shape_uv;
use crate::builtins::parsing::floats_in_brackets;
use crate::diagnostics::{Code, Result, Trap};
use crate::eval::{Call, Machine};
use crate::geometry::Shape;
use crate::geometry::drawing::{Node, Piece};
use crate::geometry::solid::Mesh;
use crate::release::Rule;
use crate::resolve::Term;
use glam::{DAffine2, DVec3};

#[derive(Default)]
struct Lists {
    points: Vec<[f32; 3]>,
    indices: Vec<f32>,
    uvs: Vec<[f32; 2]>,
    normals: Vec<[f32; 3]>,
    uv_transform: DAffine2,
}

pub(super) fn mesh(machine: &mut Machine, call: Call) -> Result<()> {
    let mut lists = Lists { points: call.vectors(machine, call.arguments.first())?, ..Lists::default() };
    lists.indices = match call.arguments {
        [points] if lists.points.is_empty() => return Err(Trap::MeshWithoutVertices.at(points.span)),
        [] | [_] => in_turn(&lists.points),
        [_, indices, ..] => read_indices(machine, indices)?,
    };
    match call.arguments.len() {
        3 | 4 => {
            lists.uvs = call.vectors(machine, call.arguments.get(2))?;
            lists.normals = call.vectors(machine, call.arguments.get(3))?;
        }
        5 => {
            lists.uv_transform =
                shape_uv(call.required(machine, 2)?, call.required(machine, 3)?, call.required(machine, 4)?)
        }
        _ => {}
    }
    lists.add(machine, call)
}

/// Its second argument is the vertices, and it ignores all others.
pub(super) fn older_mesh(machine: &mut Machine, call: Call) -> Result<()> {
    let points = call.vectors(machine, call.term(1)?)?;
    Lists { indices: in_turn(&points), points, ..Lists::default() }.add(machine, call)
}

fn in_turn(points: &[[f32; 3]]) -> Vec<f32> {
    (0..points.len()).map(|index| index as f32).collect()
}

fn read_indices(machine: &mut Machine, term: &Term) -> Result<Vec<f32>> {
    let value = machine.value(term)?;
    if let Some(indices) = elements(&value).or(value.is_nothing().then(Vec::new)) {
        return Ok(indices);
    }
    let text = machine.as_text(value, term.span)?;
    let has_gap = text.windows(2).any(|pair| matches!(pair, b"[," | b",," | b",]"));
    let indices = match floats_in_brackets(&text) {
        Some(indices) if !has_gap || machine.release.has(Rule::UnreadableIndices, term.span) => indices,
        None if machine.release.has(Rule::UnreadableIndices, term.span) => {
            machine.report.add(Code::NotFloats, term.span, "the indices cannot be read as an array");
            let items = text.strip_prefix(b"[").unwrap_or_default().split(|byte| *byte == b',');
            items.map_while(|item| floats_in_brackets(&[b"[", item, b"]"].concat())).flatten().collect()
        }
        _ => return Err(Trap::UnreadableIndices.at(term.span)),
    };
    if has_gap {
        machine.release.unpredictable(
            "an index is empty; what Roomle's kernel reports of it varies from run to run",
            term.span,
        );
    }
    machine.report.add(
        Code::ArgumentConverted,
        term.span,
        "the indices are not an array of floats, and are read from their text",
    );
    Ok(indices)
}

impl Lists {
    fn add(self, machine: &mut Machine, call: Call) -> Result<()> {
        let count = self.points.len();
        if count == 0 {
            return Ok(());
        }
        machine.spend_on_bulk(self.indices.len(), call.span)?;
        let lengths = [
            (Code::WrongNumberOfUvs, "UV coordinates", self.uvs.len()),
            (Code::WrongNumberOfNormals, "normals", self.normals.len()),
        ];
        for (code, noun, length) in lengths.into_iter().filter(|(.., length)| ![0, count].contains(length)) {
            if !machine.release.has(Rule::MeshListLengths, call.span) {
                machine.report.add(
                    code,
                    call.span,
                    format!("there are {length} {noun} for {count} vertices"),
                );
            }
        }
        if self.normals.len() > count {
            machine.report.remark(
                call.span,
                "with more normals than vertices, SDK 2.111.0 may trap once the mesh is transformed".into(),
            );
        }
        let mesh = Mesh {
            triangles: self.triangles(machine, call),
            points: self.points.into_iter().map(widened3).collect(),
            uvs: self.uvs.iter().copied().map(widened).filter(|_| self.uvs.len() == count).collect(),
        };
        if self.normals.is_empty() && !has_normals(&mesh) {
            machine.report.add(
                Code::BadNormals,
                call.span,
                "a triangle has no area, or two lie back to back, so a vertex has no normal",
            );
        }
        let mut piece = Piece::new(Shape::Mesh, mesh, call.span);
        piece.modifiers.uv_transform = self.uv_transform;
        add(machine, Node::solid(vec![piece]), call.span)
    }

    /// An empty list of indices stands for all vertices in turn, but gives triangles that face the other way.
    fn triangles(&self, machine: &mut Machine, call: Call) -> Vec<[usize; 3]> {
        let count = self.points.len();
        let mut indices: Vec<_> = if self.indices.is_empty() {
            (0..count).collect()
        } else {
            self.indices.iter().map(|index| *index as usize).collect()
        };
        if !indices.len().is_multiple_of(3) {
            machine.report.add(
                Code::IndicesNotInThrees,
                call.span,
                format!("{} corners make no whole number of triangles", indices.len()),
            );
            machine.release.unreliable("the last triangle is incomplete", call.span);
        }
        if let Some(index) = indices.iter().find(|index| **index >= count) {
            machine.report.add(
                Code::VertexOutOfBounds,
                call.span,
                format!("there is no vertex {index} among {count}"),
            );
        }
        indices.iter_mut().filter(|index| **index >= count).for_each(|index| *index = 0);
        let triangles = indices.as_chunks::<3>().0.iter();
        triangles.map(|&[a, b, c]| if self.indices.is_empty() { [a, c, b] } else { [a, b, c] }).collect()
    }
}

/// The normal of a vertex is the mean of those of its triangles.
fn has_normals(mesh: &Mesh) -> bool {
    let mut normals = vec![DVec3::ZERO; mesh.points.len()];
    for (triangle, [a, b, c]) in mesh.triangles.iter().zip(mesh.corners()) {
        let Some(normal) = (b - a).cross(c - a).try_normalize() else { return false };
        triangle.iter().for_each(|index| normals[*index] += normal);
    }
    mesh.triangles.iter().flatten().all(|index| normals[*index] != DVec3::ZERO)
}
