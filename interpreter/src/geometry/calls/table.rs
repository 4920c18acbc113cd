use super::Role::{self, BeginGroup, EndGroup, Modifier, Object, Operator};
use super::{Call, GeometryFunction, listed_mesh, modifiers, operators, shapes, structure};
use crate::abort::Result;
use crate::eval::Machine;
use crate::geometry::solid::csg;

const fn function(
    name: &'static str,
    role: Role,
    run: fn(&mut Machine, Call) -> Result<()>,
) -> GeometryFunction {
    GeometryFunction { name, role, run }
}

pub static GEOMETRY_FUNCTIONS: &[GeometryFunction] = &[
    function("AddCube", Object, shapes::cube),
    function("AddCylinder", Object, shapes::cylinder),
    function("AddExternalMesh", Object, shapes::external_mesh),
    function("AddMesh", Object, listed_mesh::mesh),
    function("AddPlainCube", Object, shapes::plain_cube),
    function("AddPrism", Object, shapes::prism),
    function("AddRectangle", Object, shapes::rectangle),
    function("AddSphere", Object, shapes::sphere),
    // The older names take no keywords, and nothing after their size.
    function("Cube", Object, |m, call| shapes::cube(m, call.only(1))),
    function("Cylinder", Object, shapes::older_cylinder),
    function("Mesh", Object, listed_mesh::older_mesh),
    function("Prism", Object, shapes::older_prism),
    function("Rectangle", Object, shapes::older_rectangle),
    function("Sphere", Object, |m, call| shapes::sphere(m, call.only(1))),
    //
    function("Copy", Object, structure::copy),
    function("SubComponent", Object, structure::sub_component),
    function("BeginObjGroup", BeginGroup, structure::begin_group),
    function("EndObjGroup", EndGroup, structure::end_group),
    //
    function("MoveMatrixBy", Modifier, |m, call| modifiers::transform(m, call, modifiers::translation)),
    function("RotateMatrixBy", Modifier, |m, call| modifiers::transform(m, call, modifiers::rotation)),
    function("ScaleMatrixBy", Modifier, |m, call| modifiers::transform(m, call, modifiers::scaling)),
    function("ReverseFaces", Modifier, modifiers::reverse_faces),
    function("SetObjSurface", Modifier, modifiers::set_material),
    function("SetObjSurfaceAttribute", Modifier, modifiers::set_attribute),
    function("MoveUvMatrixBy", Modifier, modifiers::move_uv),
    function("RotateUvMatrixBy", Modifier, modifiers::rotate_uv),
    function("ScaleUvMatrixBy", Modifier, modifiers::scale_uv),
    function("SetUvTransform", Modifier, modifiers::set_uv),
    // A scene shows a component at rest and without walls, so these change nothing in it.
    function("AnimationMatrixMoveBy", Modifier, |m, call| {
        modifiers::animate(m, call, modifiers::translation)
    }),
    function("AnimationMatrixRotateBy", Modifier, |m, call| modifiers::animate(m, call, modifiers::rotation)),
    function("AnimationMatrixScaleBy", Modifier, |m, call| modifiers::animate(m, call, modifiers::scaling)),
    function("IntersectWithWalls", Modifier, modifiers::meet_walls),
    function("SetObjDimensionPoint", Modifier, |_, _| Ok(())),
    //
    function("AndOperator", Operator, |m, call| operators::combine(m, call, csg::Operator::And)),
    function("MinusOperator", Operator, |m, call| operators::combine(m, call, csg::Operator::Minus)),
    function("OrOperator", Operator, |m, call| operators::combine(m, call, csg::Operator::Or)),
    function("ClipOperator", Operator, operators::clip),
];
