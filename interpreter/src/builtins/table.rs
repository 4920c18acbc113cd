use super::Formula::{self, Binary, Unary};
use super::Shape::{self, *};
use super::data::{self, Missing, Treatment};
use super::{
    Builtin, Rule, Run, array_access, array_change, array_search, configurator, effects, like, math, nulls,
    parsing, power, strings,
};
use crate::host::Dock;
use crate::kind::Kind;
use crate::resolve::Reading;
use crate::value::Element;
use crate::value::float::floor_to_integer;

const fn builtin(name: &'static str, parameters: &'static [Shape], result: Shape, run: Run) -> Builtin {
    let static_type = match result {
        Boolean => Some(Element::Boolean),
        Index => Some(Element::Integer),
        Number => Some(Element::Float),
        Text => Some(Element::String),
        _ => None,
    };
    Builtin {
        name,
        parameters,
        required: parameters.len(),
        variadic: false,
        result,
        kind: Kind::Default,
        static_type,
        reading: Some(Reading::Quiet),
        rule: Rule::None,
        formula: None,
        run,
    }
}

const fn data(name: &'static str, required: usize, run: Run) -> Builtin {
    Builtin { required, variadic: true, rule: Rule::ReadsData, ..builtin(name, &[DataKey], Any, run) }
}

const fn sub_data(name: &'static str, required: usize, run: Run) -> Builtin {
    Builtin { parameters: &[SubComponent, DataKey], ..data(name, required, run) }
}

const fn effect(name: &'static str, kind: Kind, parameters: &'static [Shape], run: Run) -> Builtin {
    Builtin { kind, rule: Rule::Typed, ..builtin(name, parameters, Nothing, run) }
}

const fn collision(name: &'static str, run: Run) -> Builtin {
    Builtin { kind: Kind::CollisionCondition, ..builtin(name, &[RuntimeId], Point, run).last_optional() }
}

/// The kernel computes functions of one argument in double precision and rounds once.
macro_rules! in_double {
    ($name:literal, $run:path, $function:path) => {{
        const FORMULA: fn(f32) -> f32 = |x| $function(x.into()) as f32;
        builtin($name, &[Number], Number, |m, call| $run(m, call, FORMULA)).computing(Unary(FORMULA))
    }};
}

macro_rules! to_digits {
    ($name:literal, $to_whole:path) => {
        builtin($name, &[Number, Digits], Number, |m, call| math::to_digits(m, call, $to_whole))
            .computing(Binary(|x, digits| math::rounded(x, floor_to_integer(digits), $to_whole)))
            .reading_as_its_call()
    };
}

impl Builtin {
    const fn computing(self, formula: Formula) -> Self {
        Self { formula: Some(formula), ..self }
    }

    const fn last_optional(self) -> Self {
        Self { required: self.required - 1, ..self }
    }

    const fn last_repeats(self) -> Self {
        Self { variadic: true, ..self }
    }

    const fn checking_members(self) -> Self {
        Self { reading: Some(Reading::Checked), ..self }
    }

    const fn reading_as_its_call(self) -> Self {
        Self { reading: None, ..self }
    }

    const fn with(self, rule: Rule) -> Self {
        Self { rule, ..self }
    }

    const fn untyped(self) -> Self {
        Self { static_type: None, ..self }
    }
}

pub static BUILTINS: &[Builtin] = &[
    in_double!("acos", math::unary, libm::acos),
    in_double!("asin", math::unary, libm::asin),
    in_double!("atan", math::unary, libm::atan),
    builtin("atan2", &[Number, Number], Number, |m, call| math::of_two(m, call, libm::atan2f))
        .computing(Binary(libm::atan2f)),
    to_digits!("ceil", libm::ceilf),
    in_double!("cos", math::unary, libm::cos),
    in_double!("cosh", math::hyperbolic, libm::cosh),
    in_double!("exp", math::unary, libm::exp),
    builtin("fabs", &[Number], Number, math::fabs).computing(Unary(f32::abs)),
    builtin("float", &[Any], Number, math::float).computing(Unary(|x| x)),
    to_digits!("floor", libm::floorf),
    builtin("fmod", &[Number, Number], Number, math::fmod).computing(Binary(libm::fmodf)),
    in_double!("log", math::unary, libm::log),
    in_double!("log10", math::unary, libm::log10),
    builtin("pow", &[Number, Number], Number, math::pow).computing(Binary(power::settled_power)),
    to_digits!("round", libm::roundf),
    in_double!("sin", math::unary, libm::sin),
    in_double!("sinh", math::hyperbolic, libm::sinh),
    builtin("sqrt", &[Number], Number, math::sqrt).computing(Unary(libm::sqrtf)),
    in_double!("tan", math::unary, libm::tan),
    in_double!("tanh", math::unary, libm::tanh),
    builtin("xFromVector", &[Vector], Number, |m, call| math::component(m, call, 0)).untyped(),
    builtin("yFromVector", &[Vector], Number, |m, call| math::component(m, call, 1)).untyped(),
    builtin("zFromVector", &[Vector], Number, |m, call| math::component(m, call, 2)).untyped(),
    //
    builtin("get", &[ArrayVariable, Index], Any, array_access::get).with(Rule::WantsVariable),
    builtin("length", &[Array], Index, array_access::length),
    builtin("insert", &[ArrayVariable, Index, Any], Nothing, array_change::insert)
        .last_repeats()
        .with(Rule::WantsVariable),
    builtin("popBack", &[ArrayVariable], Any, array_change::pop_back),
    builtin("pushBack", &[ArrayVariable, Any], Nothing, array_change::push_back)
        .last_repeats()
        .with(Rule::WantsVariable),
    builtin("removeAt", &[ArrayVariable, Index, Index], Any, array_change::remove_at)
        .last_optional()
        .with(Rule::WantsVariable),
    builtin("set", &[ArrayVariable, Index, Any], Nothing, array_change::set).with(Rule::WantsVariable),
    builtin("in", &[Any, Any], Boolean, array_search::is_in).last_repeats(),
    builtin("inArray", &[Any, Array], Boolean, array_search::in_array),
    builtin("indexOf", &[Any, Array], Index, array_search::index_of),
    builtin("intersection", &[Array, Array], Array, array_search::intersection),
    //
    builtin("ifnull", &[Variable, Any], Any, nulls::ifnull),
    builtin("isnull", &[Variable], Boolean, nulls::isnull),
    builtin("setnull", &[Variable], Nothing, nulls::setnull).with(Rule::NeedsName),
    //
    builtin("like", &[Text, Pattern], Boolean, like::like),
    builtin("size", &[Text], Index, strings::size).checking_members(),
    builtin("string", &[Any, Digits], Text, strings::string).last_optional().checking_members(),
    builtin("stringPart", &[Text, Delimiter, Index, Text], Text, strings::string_part)
        .last_optional()
        .checking_members(),
    builtin("stringSplit", &[Text, Delimiter], Array, strings::string_split).checking_members(),
    builtin("substring", &[Text, Index, Index], Text, strings::substring).checking_members(),
    builtin("stringToArray", &[ListText], Array, parsing::to_array),
    builtin("stringToVector2f", &[ListText], Vector, parsing::to_vector2f),
    builtin("stringToVector3f", &[ListText], Vector, parsing::to_vector3f),
    //
    data("getData", 0, |m, call| data::read(m, call, Treatment::AsItIs, Missing::Reported)),
    data("getDataOrNull", 0, |m, call| data::read(m, call, Treatment::AsItIs, Missing::Null)),
    data("getDataWithDefault", 1, |m, call| data::read(m, call, Treatment::AsItIs, Missing::LastArgument)),
    data("evaluateData", 0, |m, call| data::read(m, call, Treatment::Evaluated, Missing::Reported)),
    data("evaluateDataOrNull", 0, |m, call| data::read(m, call, Treatment::Evaluated, Missing::Null)),
    data("evaluateDataWithDefault", 1, |m, call| {
        data::read(m, call, Treatment::Evaluated, Missing::LastArgument)
    }),
    sub_data("getSubComponentData", 1, |m, call| {
        data::read_sub_component(m, call, Treatment::AsItIs, Missing::Reported)
    }),
    sub_data("getSubComponentDataOrNull", 1, |m, call| {
        data::read_sub_component(m, call, Treatment::AsItIs, Missing::Null)
    }),
    sub_data("getSubComponentDataWithDefault", 2, |m, call| {
        data::read_sub_component(m, call, Treatment::AsItIs, Missing::LastArgument)
    }),
    sub_data("evaluateSubComponentData", 1, |m, call| {
        data::read_sub_component(m, call, Treatment::Evaluated, Missing::Reported)
    }),
    sub_data("evaluateSubComponentDataOrNull", 1, |m, call| {
        data::read_sub_component(m, call, Treatment::Evaluated, Missing::Null)
    }),
    sub_data("evaluateSubComponentDataWithDefault", 2, |m, call| {
        data::read_sub_component(m, call, Treatment::Evaluated, Missing::LastArgument)
    }),
    //
    builtin("activeGroupInView", &[], Text, configurator::active_group),
    builtin("getAbsolutePosition", &[], Point, |m, _| configurator::position(m, Dock::position)),
    builtin("getComponentProperty", &[Key, RuntimeId], Any, configurator::component_property)
        .last_optional()
        .checking_members(),
    builtin("getDockPosition", &[], Point, |m, _| configurator::position(m, Dock::dock_position)),
    builtin("getDockPositionRelativeToParentDock", &[], Point, configurator::dock_offset),
    builtin("getEnvironmentProperty", &[Key], Text, configurator::environment_property),
    builtin("getMaterialProperty", &[Key, Key, Text], Text, configurator::material_property)
        .checking_members(),
    builtin("getObjectProperty", &[Key, Any], Any, configurator::object_property).last_optional(),
    builtin("getPosition", &[], Point, |m, _| configurator::position(m, Dock::position)),
    builtin("getUniqueRuntimeId", &[], RuntimeId, configurator::runtime_id),
    builtin("isEnabled", &[Key], Boolean, |m, call| configurator::flag(m, call, |flags| flags.enabled)),
    builtin("isVisible", &[Key], Boolean, |m, call| configurator::flag(m, call, |flags| flags.visible)),
    //
    effect("requestDockItem", Kind::OnUpdate, &[Key, Point, Point], effects::request_dock_item)
        .last_optional(),
    effect("setBoxForMeasurement", Kind::Changeable, &[Point, Point], effects::set_box).last_optional(),
    effect("setEnabled", Kind::Changeable, &[Key, Boolean], |m, call| {
        effects::set_flag(m, call, |flags, flag| (flags.enabled, flags.is_enabled_forced) = (flag, true))
    }),
    effect("setVisible", Kind::Changeable, &[Key, Boolean], |m, call| {
        effects::set_flag(m, call, |flags, flag| (flags.visible, flags.is_visible_forced) = (flag, true))
    }),
    //
    collision("getAbsolutePosition", configurator::position_in_collision),
    collision("getPosition", configurator::position_in_collision),
    collision("getBoxOrigin", |m, call| configurator::collision_box(m, call, |bounding, _| bounding.origin)),
    collision("getBoxSize", |m, call| configurator::collision_box(m, call, |bounding, _| bounding.size)),
    collision("getBoxForMeasurementOrigin", |m, call| {
        configurator::collision_box(m, call, |_, measured| measured.origin)
    }),
    collision("getBoxForMeasurementSize", |m, call| {
        configurator::collision_box(m, call, |_, measured| measured.size)
    }),
];
