use super::host::Cuboid;
use serde::Serialize;

/// What the scripts asked of the configurator.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Effects {
    /// The box of the last `setBoxForMeasurement` since `onUpdate` last began.
    pub measurement_box: Option<Cuboid>,
    /// The distinct calls of `requestDockItem`.
    pub dock_requests: Vec<DockRequest>,
}

/// A call of `requestDockItem`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct DockRequest {
    /// An item's id, or a configuration as JSON.
    pub item: String,
    /// The docking point on this component.
    pub parent_point: [f32; 3],
    /// The docking point on the item, if the script named one.
    pub child_point: Option<[f32; 3]>,
}

impl DockRequest {
    /// Whether it names an item. If not, it holds a configuration.
    pub fn is_for_item(&self) -> bool {
        self.item.chars().all(is_allowed_in_id)
    }
}

pub(crate) fn is_allowed_in_id(character: char) -> bool {
    character.is_ascii_alphanumeric() || ":_-.".contains(character)
}
