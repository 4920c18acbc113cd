//! Writes a scene as binary glTF.

use super::scene::{Object, Scene};
use csscolorparser::Color;
use glam::{DVec3, Vec3};
use gltf::binary::{Glb, Header};
use gltf::json::validation::Checked::Valid;
use gltf::json::validation::USize64;
use gltf::json::{self, Index, Root, accessor, buffer, material, mesh};
use std::borrow::Cow;
use std::collections::BTreeMap;

impl Scene {
    /// A binary glTF file in metres with y up. It has one mesh for each of the [surfaces](Self::surfaces).
    ///
    /// Each material gets a colour of its own, unless the attribute `color` names one.
    ///
    /// # Errors
    /// If the file would be larger than the 4 GiB that the format allows.
    pub fn to_glb(&self) -> std::io::Result<Vec<u8>> {
        let mut model = Model::default();
        model.root.asset.generator = Some("roomlescript".into());
        let mut nodes = Vec::new();
        for ((name, attributes), objects) in self.by_material() {
            let corners = corners(&objects);
            if !corners.is_empty() {
                let material = model.root.push(appearance(name, attributes, nodes.len()));
                let mesh = Some(model.mesh(name, &corners, material));
                nodes.push(model.root.push(json::Node {
                    mesh,
                    name: Some(name.into()),
                    ..Default::default()
                }));
            }
        }
        // The format allows no empty scene or buffer.
        if !nodes.is_empty() {
            let (name, extensions, extras) = Default::default();
            model.root.scene = Some(model.root.push(json::Scene { nodes, name, extensions, extras }));
            let (name, extensions, extras) = Default::default();
            model.root.push(json::Buffer {
                byte_length: model.bytes.len().into(),
                uri: None,
                name,
                extensions,
                extras,
            });
        }
        u32::try_from(model.bytes.len()).map_err(std::io::Error::other)?;
        // The writer works out the length.
        let header = Header { magic: *b"glTF", version: 2, length: 0 };
        let bin = (!model.bytes.is_empty()).then_some(Cow::Owned(model.bytes));
        Glb { header, json: model.root.to_vec()?.into(), bin }.to_vec().map_err(std::io::Error::other)
    }
}

/// Three for each triangle that has an area. A viewer gives them flat normals.
fn corners(objects: &[&Object]) -> Vec<Vec3> {
    // Script coordinates are left-handed. Swapping two axes mends that, and turns each triangle over.
    let converted = |point: DVec3| (DVec3::new(point.x, point.z, point.y) / 1000.0).as_vec3();
    let triangles =
        objects.iter().flat_map(|object| object.mesh.corners()).map(|[a, b, c]| [a, c, b].map(converted));
    triangles.filter(|[a, b, c]| (*b - *a).cross(*c - *a) != Vec3::ZERO).flatten().collect()
}

fn appearance(name: &str, attributes: &BTreeMap<String, String>, number: usize) -> json::Material {
    // The golden angle keeps each hue far from all that came before it.
    const HUE_STEP: f64 = 137.507_764;
    let hue = ((30.0 + HUE_STEP * number as f64) % 360.0) as f32;
    let named = attributes.get("color").and_then(|text| csscolorparser::parse(text).ok());
    let [red, green, blue, _] = named
        .unwrap_or_else(|| Color::from_hsla(hue, 0.5, 0.58, 1.0))
        .to_linear_rgba()
        .map(|part| if part.is_nan() { 0.0 } else { part.clamp(0.0, 1.0) });
    let share = |key: &str, usual: f32| {
        let given = attributes.get(key).and_then(|text| text.parse::<f32>().ok());
        given.filter(|share| !share.is_nan()).map_or(usual, |share| share.clamp(0.0, 1.0))
    };
    let alpha = share("alpha", 1.0);
    json::Material {
        name: Some(name.into()),
        alpha_mode: Valid(if alpha < 1.0 { material::AlphaMode::Blend } else { material::AlphaMode::Opaque }),
        double_sided: true,
        pbr_metallic_roughness: material::PbrMetallicRoughness {
            base_color_factor: material::PbrBaseColorFactor([red, green, blue, alpha]),
            metallic_factor: material::StrengthFactor(share("metallic", 0.0)),
            roughness_factor: material::StrengthFactor(share("roughness", 0.7)),
            ..Default::default()
        },
        ..Default::default()
    }
}

#[derive(Default)]
struct Model {
    root: Root,
    bytes: Vec<u8>,
}

impl Model {
    fn mesh(&mut self, name: &str, corners: &[Vec3], material: Index<json::Material>) -> Index<json::Mesh> {
        let attributes = [(Valid(mesh::Semantic::Positions), self.positions(corners))].into();
        let (indices, targets, extensions, extras) = Default::default();
        let primitive = mesh::Primitive {
            attributes,
            material: Some(material),
            mode: Valid(mesh::Mode::Triangles),
            indices,
            targets,
            extensions,
            extras,
        };
        let (weights, extensions, extras) = Default::default();
        self.root.push(json::Mesh {
            name: Some(name.into()),
            primitives: vec![primitive],
            weights,
            extensions,
            extras,
        })
    }

    fn positions(&mut self, corners: &[Vec3]) -> Index<json::Accessor> {
        let start = self.bytes.len();
        self.bytes.extend(corners.iter().flat_map(Vec3::to_array).flat_map(f32::to_le_bytes));
        let (byte_stride, name, extensions, extras) = Default::default();
        let view = self.root.push(buffer::View {
            buffer: Index::new(0),
            byte_offset: Some(start.into()),
            byte_length: (self.bytes.len() - start).into(),
            target: Some(Valid(buffer::Target::ArrayBuffer)),
            byte_stride,
            name,
            extensions,
            extras,
        });
        let extreme = |pick: fn(Vec3, Vec3) -> Vec3| {
            corners.iter().copied().reduce(pick).map(|corner| corner.to_array().into())
        };
        let (byte_offset, normalized, sparse, name, extensions, extras) = Default::default();
        self.root.push(json::Accessor {
            buffer_view: Some(view),
            count: USize64::from(corners.len()),
            component_type: Valid(accessor::GenericComponentType(accessor::ComponentType::F32)),
            type_: Valid(accessor::Type::Vec3),
            min: extreme(Vec3::min),
            max: extreme(Vec3::max),
            byte_offset,
            normalized,
            sparse,
            name,
            extensions,
            extras,
        })
    }
}
