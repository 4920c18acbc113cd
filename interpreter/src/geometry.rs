//! The names of the geometry functions. Unlike other built-in names, they keep their case.

/// What a function does to the layout of the code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Object,
    Modifier,
    BeginGroup,
    EndGroup,
    Operator,
}

pub(crate) fn role_of(name: &str) -> Option<Role> {
    Some(match name {
        "AddCube" | "AddPlainCube" | "AddCylinder" | "AddSphere" | "AddPrism" | "AddRectangle"
        | "AddMesh" | "AddExternalMesh" | "Copy" | "SubComponent" | "Cube" | "Cylinder" | "Sphere"
        | "Prism" | "Rectangle" | "Mesh" => Role::Object,
        "MoveMatrixBy"
        | "RotateMatrixBy"
        | "ScaleMatrixBy"
        | "SetObjSurface"
        | "SetObjSurfaceAttribute"
        | "MoveUvMatrixBy"
        | "RotateUvMatrixBy"
        | "ScaleUvMatrixBy"
        | "SetUvTransform"
        | "ReverseFaces"
        | "IntersectWithWalls"
        | "SetObjDimensionPoint"
        | "AnimationMatrixMoveBy"
        | "AnimationMatrixRotateBy"
        | "AnimationMatrixScaleBy" => Role::Modifier,
        "BeginObjGroup" => Role::BeginGroup,
        "EndObjGroup" => Role::EndGroup,
        "AndOperator" | "MinusOperator" | "OrOperator" | "ClipOperator" => Role::Operator,
        _ => return None,
    })
}
