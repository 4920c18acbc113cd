//! Each geometry function is declared once, here. Its body is in `builtins/geometry/bodies.rs`.

use crate::release::Rule;

pub struct GeometryFunction {
    /// Unlike that of any other built-in, it keeps its case.
    pub name: &'static str,
    pub role: Role,
    /// The rule that brought it, unless every release knows it.
    pub since: Option<Rule>,
}

/// What a function does to the drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Object,
    Modifier,
    BeginGroup,
    EndGroup,
    Operator,
}

macro_rules! functions {
    (@since) => { None };
    (@since $rule:ident) => { Some(Rule::$rule) };
    ($($name:ident: $role:ident $(since $rule:ident)?,)*) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(crate) enum GeometryId { $($name),* }

        impl GeometryId {
            pub fn named(name: &str) -> Option<Self> {
                match name {
                    $(stringify!($name) => Some(Self::$name),)*
                    _ => None,
                }
            }

            pub fn signature(self) -> &'static GeometryFunction {
                &GEOMETRY_FUNCTIONS[self as usize]
            }
        }

        pub static GEOMETRY_FUNCTIONS: &[GeometryFunction] =
            &[$(GeometryFunction { name: stringify!($name), role: Role::$role, since: functions!(@since $($rule)?) }),*];
    };
}

functions! {
    AddCube: Object,
    AddCylinder: Object,
    AddDoorArch: Object since DoorArch,
    AddExternalMesh: Object,
    AddMesh: Object,
    AddPlainCube: Object,
    AddPrism: Object,
    AddRectangle: Object,
    AddSphere: Object,

    Cube: Object,
    Cylinder: Object,
    Mesh: Object,
    Prism: Object,
    Rectangle: Object,
    Sphere: Object,

    Copy: Object,
    SubComponent: Object,
    BeginObjGroup: BeginGroup,
    EndObjGroup: EndGroup,

    MoveMatrixBy: Modifier,
    RotateMatrixBy: Modifier,
    ScaleMatrixBy: Modifier,
    ReverseFaces: Modifier,
    SetObjSurface: Modifier,
    SetObjSurfaceAttribute: Modifier,
    MoveUvMatrixBy: Modifier,
    RotateUvMatrixBy: Modifier,
    ScaleUvMatrixBy: Modifier,
    SetUvTransform: Modifier,

    AnimationMatrixMoveBy: Modifier,
    AnimationMatrixRotateBy: Modifier,
    AnimationMatrixScaleBy: Modifier,
    IntersectWithWalls: Modifier,
    SetObjDimensionPoint: Modifier,

    AndOperator: Operator,
    MinusOperator: Operator,
    OrOperator: Operator,
    ClipOperator: Operator,
    StretchOperator: Operator since Stretch,
}
