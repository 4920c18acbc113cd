//! What each built-in of `signatures/table.rs` does.

use super::arrays::{read, remove, search, store};
use super::data::{self, Missing, Treatment, Wanted};
use super::{configurator, effects, geometry, like, math, nulls, parsing, power, strings, svg};
use crate::eval::Bodies;
use crate::eval::Body::{self, Guarded, Lazy, Pure, Question};
use crate::eval::Formula::{Binary, Unary};
use crate::signatures::BuiltinId::{self, *};
use crate::value::Value;
use crate::value::float::{floor_to_integer, settle_nan};

pub(crate) const BODIES: Bodies = Bodies { of_builtin: &TABLE, of_geometry: geometry::body };

const TABLE: [Body; BuiltinId::ALL.len()] = {
    let (mut table, mut index) = ([body(Acos); BuiltinId::ALL.len()], 0);
    while index < table.len() {
        table[index] = body(BuiltinId::ALL[index]);
        index += 1;
    }
    table
};

macro_rules! to_digits {
    ($to_whole:path) => {
        Guarded(Binary(|x, digits| math::rounded(x, floor_to_integer(digits), $to_whole)), |m, call| {
            math::to_digits(m, call, $to_whole)
        })
    };
}

const fn body(builtin: BuiltinId) -> Body {
    match builtin {
        Acos => Pure(Unary(|x| math::in_double(libm::acos, x))),
        Asin => Pure(Unary(|x| math::in_double(libm::asin, x))),
        Atan => Pure(Unary(|x| math::in_double(libm::atan, x))),
        Atan2 => Pure(Binary(|y, x| settle_nan(libm::atan2f(y, x), y, x))),
        Ceil => to_digits!(libm::ceilf),
        Cos => Pure(Unary(|x| math::in_double(libm::cos, x))),
        Cosh => Pure(Unary(|x| math::hyperbolic(libm::cosh, x))),
        Exp => Pure(Unary(|x| math::in_double(libm::exp, x))),
        Fabs => Pure(Unary(f32::abs)),
        Float => Guarded(Unary(|x| x), math::float),
        Floor => to_digits!(libm::floorf),
        Fmod => Guarded(Binary(libm::fmodf), math::fmod),
        Log => Pure(Unary(|x| math::in_double(libm::log, x))),
        Log10 => Pure(Unary(|x| math::in_double(libm::log10, x))),
        Pow => Pure(Binary(power::settled_power)),
        Round => to_digits!(libm::roundf),
        Sin => Pure(Unary(|x| math::in_double(libm::sin, x))),
        Sinh => Pure(Unary(|x| math::hyperbolic(libm::sinh, x))),
        Sqrt => Guarded(Unary(libm::sqrtf), math::sqrt),
        Tan => Pure(Unary(|x| math::in_double(libm::tan, x))),
        Tanh => Pure(Unary(|x| math::in_double(libm::tanh, x))),
        XFromVector => Lazy(|m, call| math::component(m, call, 0)),
        YFromVector => Lazy(|m, call| math::component(m, call, 1)),
        ZFromVector => Lazy(|m, call| math::component(m, call, 2)),
        //
        Get => Lazy(read::get),
        Length => Lazy(read::length),
        Insert => Lazy(store::insert),
        PopBack => Lazy(remove::pop_back),
        PushBack => Lazy(store::push_back),
        RemoveAt => Lazy(remove::remove_at),
        Set => Lazy(store::set),
        In => Lazy(search::is_in),
        InArray => Lazy(search::in_array),
        IndexOf => Lazy(search::index_of),
        Intersection => Lazy(search::intersection),
        //
        Ifnull => Lazy(nulls::ifnull),
        Isnull => Lazy(nulls::isnull),
        Setnull => Lazy(nulls::setnull),
        //
        Like => Lazy(like::like),
        Size => Lazy(strings::size),
        String => Lazy(strings::string),
        StringPart => Lazy(strings::string_part),
        StringSplit => Lazy(strings::string_split),
        Substring => Lazy(strings::substring),
        GetPointlistFromSvg => Lazy(svg::point_list),
        StringToArray => Lazy(parsing::to_array),
        StringToVector2f => Lazy(parsing::to_vector2f),
        StringToVector3f => Lazy(parsing::to_vector3f),
        //
        GetData => Lazy(|m, call| data::read(m, call, Treatment::AsItIs, Missing::Reported)),
        GetDataOrNull => Lazy(|m, call| data::read(m, call, Treatment::AsItIs, Missing::Null)),
        GetDataWithDefault => Lazy(|m, call| data::read(m, call, Treatment::AsItIs, Missing::LastArgument)),
        EvaluateData => Lazy(|m, call| data::read(m, call, Treatment::Evaluated, Missing::Reported)),
        EvaluateDataOrNull => Lazy(|m, call| data::read(m, call, Treatment::Evaluated, Missing::Null)),
        EvaluateDataWithDefault => {
            Lazy(|m, call| data::read(m, call, Treatment::Evaluated, Missing::LastArgument))
        }
        GetSubComponentData => {
            Lazy(|m, call| data::read_sub_component(m, call, Treatment::AsItIs, Missing::Reported))
        }
        GetSubComponentDataOrNull => {
            Lazy(|m, call| data::read_sub_component(m, call, Treatment::AsItIs, Missing::Null))
        }
        GetSubComponentDataWithDefault => {
            Lazy(|m, call| data::read_sub_component(m, call, Treatment::AsItIs, Missing::LastArgument))
        }
        EvaluateSubComponentData => {
            Lazy(|m, call| data::read_sub_component(m, call, Treatment::Evaluated, Missing::Reported))
        }
        EvaluateSubComponentDataOrNull => {
            Lazy(|m, call| data::read_sub_component(m, call, Treatment::Evaluated, Missing::Null))
        }
        EvaluateSubComponentDataWithDefault => {
            Lazy(|m, call| data::read_sub_component(m, call, Treatment::Evaluated, Missing::LastArgument))
        }
        FindData => Lazy(|m, call| data::find(m, call, Wanted::Entries(Treatment::AsItIs), false)),
        FindDataKey => Lazy(|m, call| data::find(m, call, Wanted::Keys, false)),
        FindAndEvaluateData => {
            Lazy(|m, call| data::find(m, call, Wanted::Entries(Treatment::Evaluated), false))
        }
        FindSubComponentData => Lazy(|m, call| data::find(m, call, Wanted::Entries(Treatment::AsItIs), true)),
        FindSubComponentDataKey => Lazy(|m, call| data::find(m, call, Wanted::Keys, true)),
        FindAndEvaluateSubComponentData => {
            Lazy(|m, call| data::find(m, call, Wanted::Entries(Treatment::Evaluated), true))
        }
        //
        ActiveGroupInView => Question(|configurator, _| Value::string(configurator.active_group)),
        GetAbsolutePosition => Question(|_, frame| configurator::position(frame, |place| place.absolute)),
        GetComponentProperty => Lazy(configurator::component_property),
        GetDockPosition => Question(|_, frame| configurator::position(frame, |place| place.dock_position)),
        GetDockPositionRelativeToParentDock => Lazy(configurator::dock_offset),
        GetEnvironmentProperty => Lazy(configurator::environment_property),
        GetMaterialProperty => Lazy(configurator::material_property),
        GetObjectProperty => Lazy(configurator::object_property),
        GetPosition => Question(|_, frame| configurator::position(frame, |place| place.position)),
        GetUniqueRuntimeId => Question(|_, frame| Value::Integer(frame.runtime_id)),
        IsEnabled => Lazy(|m, call| configurator::flag(m, call, |flags| flags.enabled)),
        IsVisible => Lazy(|m, call| configurator::flag(m, call, |flags| flags.visible)),
        //
        RequestDockItem => Lazy(effects::request_dock_item),
        SetBoxForMeasurement => Lazy(effects::set_box),
        SetEnabled => Lazy(|m, call| {
            effects::set_flag(m, call, |flags, flag| (flags.enabled, flags.is_enabled_forced) = (flag, true))
        }),
        SetVisible => Lazy(|m, call| {
            effects::set_flag(m, call, |flags, flag| (flags.visible, flags.is_visible_forced) = (flag, true))
        }),
        //
        GetAbsolutePositionInCollision => Lazy(|m, call| configurator::position_in_collision(m, call, true)),
        GetPositionInCollision => Lazy(|m, call| configurator::position_in_collision(m, call, false)),
        GetBoxOrigin => Lazy(|m, call| configurator::collision_box(m, call, |bounding, _| bounding.origin)),
        GetBoxSize => Lazy(|m, call| configurator::collision_box(m, call, |bounding, _| bounding.size)),
        GetBoxForMeasurementOrigin => {
            Lazy(|m, call| configurator::collision_box(m, call, |_, measured| measured.origin))
        }
        GetBoxForMeasurementSize => {
            Lazy(|m, call| configurator::collision_box(m, call, |_, measured| measured.size))
        }
    }
}
