use super::drawing::Piece;
use super::shape::{Shape, Side};
use super::solid::Mesh;
use glam::{DAffine3, DMat3, DMat4};
use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};
use std::collections::BTreeMap;
use std::sync::Arc;

/// What a geometry script drew, in script coordinates: millimetres, with x to the right, y to the front and z up.
///
/// ```
/// use roomlescript_interpreter::{Options, run};
///
/// let mut options = Options::default();
/// options.geometry = true;
/// let scene = run("AddPlainCube({10, 20, 30}); SetObjSurface('shop:oak');", &options).geometry;
/// assert_eq!(scene.bounds().unwrap().max, [10.0, 20.0, 30.0]);
/// assert_eq!(scene.surfaces()[0].material, "shop:oak");
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Scene {
    /// In the order in which they were made. Groups are dissolved into them.
    pub objects: Vec<Object>,
}

/// A shape, or one side of it, with one material.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Object {
    /// What it is.
    pub shape: Arc<Shape>,
    /// Which side of the shape it is, if the sides have materials or UV transforms of their own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub side: Option<Side>,
    /// The rows of the matrix that places the shape.
    pub transform: [[f64; 4]; 4],
    /// The rows of the matrix that is applied to its texture coordinates.
    pub uv_transform: [[f64; 3]; 3],
    /// Its material, place and volume.
    #[serde(flatten)]
    pub surface: Surface,
    /// The number of triangles in its mesh.
    pub triangles: usize,
    #[serde(skip)]
    pub(super) mesh: Mesh,
}

/// A description of one or more objects that does not depend on their triangles.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Surface {
    /// The material's id. It is empty if the script set none.
    pub material: String,
    /// What `SetObjSurfaceAttribute` set.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub attributes: BTreeMap<String, String>,
    /// The box around it.
    pub bounds: Bounds,
    /// In cubic millimetres, and negative if its faces point inwards. An open surface has that of the
    /// cone between it and the origin.
    pub volume: f64,
    /// The box around its texture coordinates. Only a rectangle and a mesh that lists them have one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uv_bounds: Option<Bounds<2>>,
}

/// A box along the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bounds<const AXES: usize = 3> {
    /// The least coordinates.
    pub min: [f64; AXES],
    /// The greatest coordinates.
    pub max: [f64; AXES],
}

impl<const AXES: usize> Bounds<AXES> {
    fn around(points: impl Iterator<Item = [f64; AXES]>) -> Option<Self> {
        let Self { min, max } = points.map(|point| Self { min: point, max: point }).reduce(Self::union)?;
        Some(Self { min: min.map(shortened), max: max.map(shortened) })
    }

    fn union(self, other: Self) -> Self {
        Self {
            min: std::array::from_fn(|axis| self.min[axis].min(other.min[axis])),
            max: std::array::from_fn(|axis| self.max[axis].max(other.max[axis])),
        }
    }
}

/// Rounds away the noise that rotations leave, so that 100 does not print as 99.99999999999999.
fn shortened(number: f64) -> f64 {
    libm::round(number * 1e6) / 1e6 + 0.0
}

impl Object {
    /// There is none for a piece without triangles. The points must be finite.
    pub(crate) fn new(piece: &Piece, mesh: Mesh) -> Option<Self> {
        let modifiers = &piece.modifiers;
        let used = || mesh.triangles.iter().flatten();
        let corners = used().map(|index| (mesh.points[*index], mesh.points[*index]));
        let (least, greatest) =
            corners.reduce(|so_far, next| (so_far.0.min(next.0), so_far.1.max(next.1)))?;
        let uvs = used()
            .take_while(|_| !mesh.uvs.is_empty())
            .filter_map(|index| Some(modifiers.uv_transform.transform_point2(*mesh.uvs.get(*index)?)));
        let surface = Surface {
            material: piece.material().into(),
            attributes: (*modifiers.attributes).clone(),
            bounds: Bounds::around([least.to_array(), greatest.to_array()].into_iter())?,
            volume: shortened(mesh.volume()),
            uv_bounds: Bounds::around(uvs.map(|uv| uv.to_array())),
        };
        Some(Self {
            shape: Arc::clone(&piece.shape),
            side: piece.side,
            transform: DMat4::from(modifiers.transform).transpose().to_cols_array_2d(),
            uv_transform: DMat3::from(modifiers.uv_transform).transpose().to_cols_array_2d(),
            surface,
            triangles: mesh.triangles.len(),
            mesh,
        })
    }
}

impl Object {
    fn moved(self, by: DAffine3) -> Self {
        let mut mesh = self.mesh;
        mesh.points.iter_mut().for_each(|point| *point = by.transform_point3(*point));
        let corners = mesh.triangles.iter().flatten().map(|index| mesh.points[*index].to_array());
        let bounds = Bounds::around(corners).unwrap_or(self.surface.bounds);
        let transform = (DMat4::from(by) * DMat4::from_cols_array_2d(&self.transform).transpose())
            .transpose()
            .to_cols_array_2d();
        let surface = Surface { bounds, volume: shortened(mesh.volume()), ..self.surface };
        Self { transform, surface, mesh, ..self }
    }
}

impl Scene {
    /// Adds the objects of a component that is placed so.
    pub(crate) fn add(&mut self, other: Self, place: DAffine3) {
        self.objects.extend(other.objects.into_iter().map(|object| object.moved(place)));
    }

    /// The box around all objects, if there are any.
    pub fn bounds(&self) -> Option<Bounds> {
        self.objects.iter().map(|object| object.surface.bounds).reduce(Bounds::union)
    }

    /// One for all objects with the same material and attributes, in the order of those. That is how the kernel
    /// hands a scene on. Volumes add up even where objects overlap.
    pub fn surfaces(&self) -> Vec<Surface> {
        let merged = self.by_material().into_values().filter_map(|objects| {
            objects.into_iter().map(|object| object.surface.clone()).reduce(|sum, next| Surface {
                bounds: sum.bounds.union(next.bounds),
                volume: shortened(sum.volume + next.volume),
                uv_bounds: sum.uv_bounds.zip(next.uv_bounds).map(|(sum, next)| sum.union(next)),
                ..sum
            })
        });
        merged.collect()
    }

    pub(super) fn by_material(&self) -> BTreeMap<(&str, &BTreeMap<String, String>), Vec<&Object>> {
        let mut by_material = BTreeMap::<_, Vec<_>>::new();
        for object in &self.objects {
            by_material
                .entry((object.surface.material.as_str(), &object.surface.attributes))
                .or_default()
                .push(object);
        }
        by_material
    }
}

impl Serialize for Scene {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut scene = serializer.serialize_struct("Scene", 2)?;
        scene.serialize_field("bounds", &self.bounds())?;
        scene.serialize_field("objects", &self.objects)?;
        scene.end()
    }
}

impl<const AXES: usize> Serialize for Bounds<AXES> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map([("min", self.min.as_slice()), ("max", self.max.as_slice())])
    }
}
