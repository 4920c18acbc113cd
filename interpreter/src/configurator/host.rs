//! What a configurator knows and a script can ask about.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};
use std::collections::BTreeMap;

/// The surroundings of a run. It is read from JSON with the keys in camel case.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Host {
    /// The language of labels. As in the kernel, it is `de` unless it is set.
    pub language: String,
    /// The key of the parameter group that the user opens once the component has loaded.
    pub active_group: String,
    /// The properties of each material, by the material's id.
    pub materials: BTreeMap<String, BTreeMap<String, String>>,
    /// The region whose entry of `pricing` counts. Without such an entry it is `RML_DEFAULT`, or else `default`.
    pub price_list: String,
    /// How the component hangs on its parent. With it, a lone script is a script of that connection.
    pub dock: Option<Dock>,
    /// What a docking would collide with. With it, a lone script is a `collisionCondition`.
    pub collision: Option<Collision>,
}

impl Default for Host {
    fn default() -> Self {
        let (active_group, materials, price_list, dock, collision) = Default::default();
        Self { language: "de".into(), active_group, materials, price_list, dock, collision }
    }
}

/// A connection, seen from the child.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Dock {
    /// The parent's docking point, in the parent's coordinates.
    pub parent_point: [f32; 3],
    /// The child's docking point, in the child's coordinates.
    pub child_point: [f32; 3],
    /// How far along a docking line the child sits.
    pub offset: [f32; 3],
    /// The number of the parent's point in its range.
    pub index: i32,
    /// Whether the docking is only being previewed.
    pub is_preview: bool,
    /// The parent's variables: booleans, numbers and strings.
    pub other: Map<String, Json>,
}

impl Dock {
    pub(crate) fn dock_position(&self) -> [f32; 3] {
        std::array::from_fn(|axis| self.parent_point[axis] + self.offset[axis])
    }

    pub(crate) fn placement(&self) -> Placement {
        let position = std::array::from_fn(|axis| self.dock_position()[axis] - self.child_point[axis]);
        Placement {
            position,
            absolute: position,
            dock_position: self.dock_position(),
            offset: Some(self.offset),
        }
    }
}

/// What a docked component can ask of its place.
#[derive(Clone, Copy, Default)]
pub(crate) struct Placement {
    /// In its parent's coordinates.
    pub position: [f32; 3],
    /// In the root's coordinates.
    pub absolute: [f32; 3],
    pub dock_position: [f32; 3],
    /// From the parent's docking point. There is none until the two are connected.
    pub offset: Option<[f32; 3]>,
}

/// The component's own boxes, and the components in the way.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Collision {
    /// The bounding box of the component that runs the script.
    #[serde(rename = "box")]
    pub bounding_box: Cuboid,
    /// Its box for measurement, if that is not the bounding box.
    pub measurement_box: Option<Cuboid>,
    /// The component's docking point at which the preview would be.
    pub point: [f32; 3],
    /// From the largest overlap to the smallest.
    pub colliding: Vec<Obstacle>,
}

/// A component in the way of a docking.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Obstacle {
    /// `catalog:external`.
    pub id: String,
    /// Where it is docked on the component that runs the script.
    pub position: [f32; 3],
    /// Its bounding box, in its own coordinates.
    #[serde(rename = "box")]
    pub bounding_box: Cuboid,
    /// Its box for measurement, if that is not the bounding box.
    pub measurement_box: Option<Cuboid>,
}

/// A box along the axes, in script coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Cuboid {
    /// The corner with the least coordinates.
    pub origin: [f32; 3],
    /// Width, depth and height.
    pub size: [f32; 3],
}
