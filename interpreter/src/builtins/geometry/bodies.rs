use super::{listed_mesh, modifiers, operators, planes, shapes, structure};
use crate::eval::Draw;
use crate::geometry::solid::csg;
use crate::signatures::GeometryId::{self, *};

pub(crate) fn body(function: GeometryId) -> Draw {
    match function {
        AddCube => shapes::cube,
        AddCylinder => shapes::cylinder,
        AddDoorArch => shapes::door_arch,
        AddExternalMesh => shapes::external_mesh,
        AddMesh => listed_mesh::mesh,
        AddPlainCube => shapes::plain_cube,
        AddPrism => shapes::prism,
        AddRectangle => shapes::rectangle,
        AddSphere => shapes::sphere,
        // The older names take no keywords, and nothing after their size.
        Cube => |m, call| shapes::cube(m, call.only(1)),
        Cylinder => shapes::older_cylinder,
        Mesh => listed_mesh::older_mesh,
        Prism => shapes::older_prism,
        Rectangle => shapes::older_rectangle,
        Sphere => |m, call| shapes::sphere(m, call.only(1)),
        //
        Copy => structure::copy,
        SubComponent => structure::sub_component,
        BeginObjGroup => structure::begin_group,
        EndObjGroup => structure::end_group,
        //
        MoveMatrixBy => |m, call| modifiers::transform(m, call, modifiers::translation),
        RotateMatrixBy => |m, call| modifiers::transform(m, call, modifiers::rotation),
        ScaleMatrixBy => |m, call| modifiers::transform(m, call, modifiers::scaling),
        ReverseFaces => modifiers::reverse_faces,
        SetObjSurface => modifiers::set_material,
        SetObjSurfaceAttribute => modifiers::set_attribute,
        MoveUvMatrixBy => modifiers::move_uv,
        RotateUvMatrixBy => modifiers::rotate_uv,
        ScaleUvMatrixBy => modifiers::scale_uv,
        SetUvTransform => modifiers::set_uv,
        // A scene shows a component at rest and without walls, so these change nothing in it.
        AnimationMatrixMoveBy => |m, call| modifiers::animate(m, call, modifiers::translation),
        AnimationMatrixRotateBy => |m, call| modifiers::animate(m, call, modifiers::rotation),
        AnimationMatrixScaleBy => |m, call| modifiers::animate(m, call, modifiers::scaling),
        IntersectWithWalls => modifiers::meet_walls,
        SetObjDimensionPoint => |_, _| Ok(()),
        //
        AndOperator => |m, call| operators::combine(m, call, csg::Operator::And),
        MinusOperator => |m, call| operators::combine(m, call, csg::Operator::Minus),
        OrOperator => |m, call| operators::combine(m, call, csg::Operator::Or),
        ClipOperator => planes::clip,
        StretchOperator => planes::stretch,
    }
}
