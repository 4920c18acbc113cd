//! Each built-in is declared once, here. `builtins/bodies.rs` does not compile until it has a body too.

use super::builtin::Shape::{self, *};
use super::builtin::{Builtin, Demand, Reading};
use super::kind::Kind;
use crate::release::Rule;
use crate::value::Element;

macro_rules! builtins {
    ($($id:ident: $signature:expr,)*) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub(crate) enum BuiltinId { $($id),* }

        impl BuiltinId {
            pub const ALL: &[Self] = &[$(Self::$id),*];

            pub fn signature(self) -> &'static Builtin {
                &BUILTINS[self as usize]
            }
        }

        pub static BUILTINS: &[Builtin] = &[$($signature),*];
    };
}

builtins! {
    Acos: builtin("acos", &[Number], Number),
    Asin: builtin("asin", &[Number], Number),
    Atan: builtin("atan", &[Number], Number),
    Atan2: builtin("atan2", &[Number, Number], Number),
    Ceil: builtin("ceil", &[Number, Digits], Number).reading_as_its_call(),
    Cos: builtin("cos", &[Number], Number),
    Cosh: builtin("cosh", &[Number], Number),
    Exp: builtin("exp", &[Number], Number),
    Fabs: builtin("fabs", &[Number], Number),
    Float: builtin("float", &[Any], Number),
    Floor: builtin("floor", &[Number, Digits], Number).reading_as_its_call(),
    Fmod: builtin("fmod", &[Number, Number], Number),
    Log: builtin("log", &[Number], Number),
    Log10: builtin("log10", &[Number], Number),
    Pow: builtin("pow", &[Number, Number], Number),
    Round: builtin("round", &[Number, Digits], Number).reading_as_its_call(),
    Sin: builtin("sin", &[Number], Number),
    Sinh: builtin("sinh", &[Number], Number),
    Sqrt: builtin("sqrt", &[Number], Number),
    Tan: builtin("tan", &[Number], Number),
    Tanh: builtin("tanh", &[Number], Number),
    XFromVector: builtin("xFromVector", &[Vector], Number).untyped(),
    YFromVector: builtin("yFromVector", &[Vector], Number).untyped(),
    ZFromVector: builtin("zFromVector", &[Vector], Number).untyped(),

    Get: builtin("get", &[ArrayVariable, Index], Any).with(Demand::WantsVariable),
    Length: builtin("length", &[Array], Index),
    Insert: builtin("insert", &[ArrayVariable, Index, Any], Nothing).last_repeats().with(Demand::WantsVariable),
    PopBack: builtin("popBack", &[ArrayVariable], Any).acting(),
    PushBack: builtin("pushBack", &[ArrayVariable, Any], Nothing).last_repeats().with(Demand::WantsVariable),
    RemoveAt: builtin("removeAt", &[ArrayVariable, Index, Index], Any).last_optional().acting().with(Demand::WantsVariable),
    Set: builtin("set", &[ArrayVariable, Index, Any], Nothing).with(Demand::WantsVariable),
    In: builtin("in", &[Any, Any], Boolean).last_repeats(),
    InArray: builtin("inArray", &[Any, Array], Boolean),
    IndexOf: builtin("indexOf", &[Any, Array], Index),
    Intersection: builtin("intersection", &[Array, Array], Array),

    Ifnull: builtin("ifnull", &[Variable, Any], Any),
    Isnull: builtin("isnull", &[Variable], Boolean),
    Setnull: builtin("setnull", &[Variable], Nothing).with(Demand::NeedsName),

    Like: builtin("like", &[Text, Pattern], Boolean),
    Size: builtin("size", &[Text], Index).checking_members(),
    String: builtin("string", &[Any, Digits], Text).last_optional().checking_members(),
    StringPart: builtin("stringPart", &[Text, Delimiter, Index, Text], Text).last_optional().checking_members(),
    StringSplit: builtin("stringSplit", &[Text, Delimiter], Array).checking_members(),
    Substring: builtin("substring", &[Text, Index, Index], Text).checking_members(),
    StringToArray: builtin("stringToArray", &[ListText], Array),
    StringToVector2f: builtin("stringToVector2f", &[ListText], Vector),
    StringToVector3f: builtin("stringToVector3f", &[ListText], Vector),
    GetPointlistFromSvg: builtin("getPointlistFromSvg", &[Svg, Index, Index], Array).last_optional().last_optional().checking_members().since(Rule::SvgPoints),

    GetData: data("getData", 0),
    GetDataOrNull: data("getDataOrNull", 0),
    GetDataWithDefault: data("getDataWithDefault", 1),
    EvaluateData: data("evaluateData", 0).acting(),
    EvaluateDataOrNull: data("evaluateDataOrNull", 0).acting(),
    EvaluateDataWithDefault: data("evaluateDataWithDefault", 1).acting(),
    GetSubComponentData: sub_data("getSubComponentData", 1),
    GetSubComponentDataOrNull: sub_data("getSubComponentDataOrNull", 1),
    GetSubComponentDataWithDefault: sub_data("getSubComponentDataWithDefault", 2),
    EvaluateSubComponentData: sub_data("evaluateSubComponentData", 1).acting(),
    EvaluateSubComponentDataOrNull: sub_data("evaluateSubComponentDataOrNull", 1).acting(),
    EvaluateSubComponentDataWithDefault: sub_data("evaluateSubComponentDataWithDefault", 2).acting(),
    FindData: search("findData", &[DataKey, Filter]),
    FindDataKey: search("findDataKey", &[DataKey, Filter]),
    FindAndEvaluateData: search("findAndEvaluateData", &[DataKey, Filter]),
    FindSubComponentData: search("findSubComponentData", &[SubComponent, DataKey, Filter]),
    FindSubComponentDataKey: search("findSubComponentDataKey", &[SubComponent, DataKey, Filter]),
    FindAndEvaluateSubComponentData: search("findAndEvaluateSubComponentData", &[SubComponent, DataKey, Filter]),

    ActiveGroupInView: builtin("activeGroupInView", &[], Text),
    GetAbsolutePosition: builtin("getAbsolutePosition", &[], Point),
    GetComponentProperty: builtin("getComponentProperty", &[Key, RuntimeId], Any).last_optional().checking_members(),
    GetDockPosition: builtin("getDockPosition", &[], Point),
    GetDockPositionRelativeToParentDock: builtin("getDockPositionRelativeToParentDock", &[], Point),
    GetEnvironmentProperty: builtin("getEnvironmentProperty", &[Key], Text),
    GetMaterialProperty: builtin("getMaterialProperty", &[Key, Key, Text], Text).checking_members(),
    GetObjectProperty: builtin("getObjectProperty", &[Key, Any], Any).last_optional(),
    GetPosition: builtin("getPosition", &[], Point),
    GetUniqueRuntimeId: builtin("getUniqueRuntimeId", &[], RuntimeId),
    IsEnabled: builtin("isEnabled", &[Key], Boolean),
    IsVisible: builtin("isVisible", &[Key], Boolean),

    RequestDockItem: effect("requestDockItem", Kind::OnUpdate, &[Key, Point, Point]).last_optional(),
    SetBoxForMeasurement: effect("setBoxForMeasurement", Kind::Changeable, &[Point, Point]).last_optional(),
    SetEnabled: effect("setEnabled", Kind::Changeable, &[Key, Boolean]),
    SetVisible: effect("setVisible", Kind::Changeable, &[Key, Boolean]),

    GetAbsolutePositionInCollision: collision("getAbsolutePosition"),
    GetPositionInCollision: collision("getPosition"),
    GetBoxOrigin: collision("getBoxOrigin").for_export(),
    GetBoxSize: collision("getBoxSize").for_export(),
    GetBoxForMeasurementOrigin: collision("getBoxForMeasurementOrigin").for_export(),
    GetBoxForMeasurementSize: collision("getBoxForMeasurementSize").for_export(),
}

const fn builtin(name: &'static str, parameters: &'static [Shape], result: Shape) -> Builtin {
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
        demand: Demand::None,
        acts: false,
        since: None,
        is_for_export: false,
    }
}

const fn data(name: &'static str, required: usize) -> Builtin {
    Builtin { required, variadic: true, demand: Demand::ReadsData, ..builtin(name, &[DataKey], Any) }
}

const fn sub_data(name: &'static str, required: usize) -> Builtin {
    Builtin { parameters: &[SubComponent, DataKey], ..data(name, required) }
}

const fn search(name: &'static str, parameters: &'static [Shape]) -> Builtin {
    Builtin { parameters, acts: true, ..data(name, parameters.len() - 1) }
}

const fn effect(name: &'static str, kind: Kind, parameters: &'static [Shape]) -> Builtin {
    Builtin { kind, demand: Demand::Typed, ..builtin(name, parameters, Nothing) }
}

const fn collision(name: &'static str) -> Builtin {
    Builtin {
        kind: Kind::CollisionCondition,
        ..builtin(name, &[RuntimeId], Point).last_optional().checking_members()
    }
}

impl Builtin {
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

    const fn with(self, demand: Demand) -> Self {
        Self { demand, ..self }
    }

    const fn acting(self) -> Self {
        Self { acts: true, ..self }
    }

    const fn since(self, rule: Rule) -> Self {
        Self { since: Some(rule), ..self }
    }

    const fn for_export(self) -> Self {
        Self { is_for_export: true, ..self }
    }

    const fn untyped(self) -> Self {
        Self { static_type: None, ..self }
    }
}
