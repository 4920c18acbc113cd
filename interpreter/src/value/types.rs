use super::bytes::{Text, text};
use super::metered::Metered;
use std::rc::Rc;

/// Strings, arrays and objects are shared, and copied when one of their owners writes to them.
///
/// The wide tag aligns what follows it, which halves the time that the evaluator spends on copies.
#[derive(Clone, Debug, Default)]
#[repr(u32)]
pub(crate) enum Value {
    /// No value at all: an undeclared variable, or the result of `pushBack`. Most uses of it trap.
    #[default]
    Nothing,
    Null,
    Boolean(bool),
    Integer(i32),
    Float(f32),
    Vector2f([f32; 2]),
    Vector3f([f32; 3]),
    String(Text),
    Array(Rc<Array>),
    /// A JSON object from the component's `data`.
    Object(Rc<Members>),
}

/// The type of an array's elements. The four scalar types come first, from weak to strong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Element {
    Boolean,
    Integer,
    Float,
    String,
    Vector2f,
    Vector3f,
    Object,
    /// Any values, each as it is.
    Mixed,
}

#[derive(Clone, Debug)]
pub(crate) struct Array {
    pub element: Element,
    pub items: Metered<Value>,
}

/// In the order of their keys. An object can be a member of another many times over, so what would take a
/// walk through all of them is worked out once.
#[derive(Clone, Debug)]
pub(crate) struct Members {
    pub(super) entries: Metered<(Text, Value)>,
    pub is_whole: bool,
    /// How many objects lie inside each other here, with this one.
    pub depth: usize,
    /// See [`Value::weight`].
    pub weight: usize,
}

impl Array {
    fn is_whole(&self) -> bool {
        self.items.iter().all(Value::is_whole)
    }
}

impl Element {
    pub fn is_scalar(self) -> bool {
        self <= Self::String
    }

    pub fn is_vector(self) -> bool {
        matches!(self, Self::Vector2f | Self::Vector3f)
    }

    /// What `popBack` and `removeAt` give when there is no element to give.
    pub fn zero(self) -> Value {
        match self {
            Self::Boolean => Value::Boolean(false),
            Self::Integer => Value::Integer(0),
            Self::String => Value::string(""),
            _ => Value::ZERO,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Boolean => "boolean",
            Self::Integer => "integer",
            Self::Float => "float",
            Self::String => "string",
            Self::Vector2f => "vector2f",
            Self::Vector3f => "vector3f",
            Self::Object => "object",
            Self::Mixed => "mixed",
        }
    }
}

impl Value {
    pub const ZERO: Self = Self::Float(0.0);

    #[inline]
    pub fn string(bytes: impl AsRef<[u8]>) -> Self {
        Self::String(text(bytes))
    }

    pub fn array(element: Element, items: Vec<Self>) -> Self {
        Self::Array(Rc::new(Array { element, items: Metered::new(items) }))
    }

    pub fn object(members: Vec<(Text, Self)>) -> Self {
        Self::Object(Rc::new(Members::new(members)))
    }

    /// A length or an index. The limits keep both far below 2³¹.
    pub fn count(count: usize) -> Self {
        Self::Integer(i32::try_from(count).unwrap_or(i32::MAX))
    }

    #[inline]
    pub fn is_nothing(&self) -> bool {
        matches!(self, Self::Nothing)
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Nothing | Self::Null)
    }

    #[inline]
    pub fn as_array(&self) -> Option<&Rc<Array>> {
        match self {
            Self::Array(array) => Some(array),
            _ => None,
        }
    }

    /// The type of an array that could hold this value.
    #[inline]
    pub fn element(&self) -> Option<Element> {
        Some(match self {
            Self::Nothing | Self::Null | Self::Array(_) => return None,
            Self::Boolean(_) => Element::Boolean,
            Self::Integer(_) => Element::Integer,
            Self::Float(_) => Element::Float,
            Self::String(_) => Element::String,
            Self::Vector2f(_) => Element::Vector2f,
            Self::Vector3f(_) => Element::Vector3f,
            Self::Object(_) => Element::Object,
        })
    }

    pub fn scalar(&self) -> Option<Element> {
        self.element().filter(|element| element.is_scalar())
    }

    /// Whether the value can be copied and shown. An object cannot if a member has no value.
    #[inline]
    pub fn is_whole(&self) -> bool {
        match self {
            Self::Nothing => false,
            Self::Object(members) => members.is_whole,
            Self::Array(array) if matches!(array.element, Element::Object | Element::Mixed) => {
                array.is_whole()
            }
            _ => true,
        }
    }
}
