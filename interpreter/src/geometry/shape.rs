use serde::Serialize;

/// What an object is, before its transform. Lengths are in millimetres.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Shape {
    /// A box with a corner at the origin.
    #[non_exhaustive]
    Cube {
        /// Width, depth and height.
        size: [f32; 3],
        /// The width of its bevel, if it has one.
        bevel: Option<f32>,
    },
    /// A cylinder or cone that stands on the origin.
    #[non_exhaustive]
    Cylinder {
        /// The radii at the bottom and at the top.
        radii: [f32; 2],
        /// Its height.
        height: f32,
        /// The number of faces around it.
        segments: usize,
        /// The width of its bevel, if it has one.
        bevel: Option<f32>,
    },
    /// An ellipsoid around the origin.
    #[non_exhaustive]
    Sphere {
        /// Its three diameters.
        size: [f32; 3],
    },
    /// An outline in the ground plane, drawn out upwards.
    #[non_exhaustive]
    Prism {
        /// Its height.
        height: f32,
        /// The corners of the outline.
        outline: Vec<[f32; 2]>,
        /// The width of its bevel, if it has a real one.
        bevel: Option<f32>,
    },
    /// A flat rectangle around the origin that faces up.
    #[non_exhaustive]
    Rectangle {
        /// Width and depth.
        size: [f32; 2],
    },
    /// Triangles that the script listed.
    Mesh,
    /// A mesh on Roomle's servers, which is drawn as its stated box.
    #[non_exhaustive]
    ExternalMesh {
        /// Its id.
        id: String,
        /// The size of the box.
        size: [f32; 3],
        /// The corner of the box.
        offset: [f32; 3],
    },
    /// What an operator made of other objects.
    #[non_exhaustive]
    Operation {
        /// The operator's name.
        operator: &'static str,
        /// Whether a curved or bevelled object went into it.
        is_curved: bool,
    },
}

impl Shape {
    /// Whether it is curved or bevelled, so that another implementation may draw it a little differently.
    pub fn is_curved(&self) -> bool {
        match self {
            Self::Cube { bevel, .. } | Self::Prism { bevel, .. } => bevel.is_some_and(|width| width > 0.0),
            Self::Cylinder { .. } | Self::Sphere { .. } => true,
            Self::Operation { is_curved, .. } => *is_curved,
            Self::Rectangle { .. } | Self::Mesh | Self::ExternalMesh { .. } => false,
        }
    }
}

/// A part of a shape that can have a material and a UV transform of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Side {
    /// All bevelled edges and corners. Its index in a list of materials is 1, and the others follow.
    Bevel = 1,
    /// Towards +z.
    Top,
    /// Towards −z.
    Bottom,
    /// Towards +y, or all around a cylinder or prism.
    Front,
    /// Towards −y.
    Back,
    /// Towards −x.
    Left,
    /// Towards +x.
    Right,
}
