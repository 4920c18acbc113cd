use crate::outcome::Severity;

macro_rules! codes {
    ($($variant:ident = $number:literal $severity:ident,)*) => {
        /// Roomle's message codes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Code {
            $($variant = $number,)*
        }

        impl Code {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub(crate) fn severity(self) -> Severity {
                match self { $(Self::$variant => Severity::$severity,)* }
            }
        }
    };
}

codes! {
    Uncoded = 0 Error,
    NotBoolean = 1101 Error,
    NotInteger = 1102 Error,
    NotFloat = 1103 Error,
    NoSuchMember = 1108 Error,
    NotObject = 1109 Error,
    DivisionByZero = 1111 Warning,
    SqrtOfNegative = 1112 Warning,
    NegativeIndex = 1113 Warning,
    NotVector2f = 1114 Error,
    NotVector3f = 1115 Error,
    UnknownSubComponent = 1201 Error,
    BadVectorComponent = 1203 Error,
    UnreadableText = 1301 Error,
    ArgumentWithoutValue = 1302 Error,
    WrongArgumentCount = 1303 Error,
    WrongArgumentType = 1304 Error,
    DataNotFound = 1308 Error,
    FloatOutOfRange = 1309 Warning,
    IntegerOutOfRange = 1310 Warning,
    KeywordsNotSupported = 1322 Error,
    DuplicateFunction = 1330 Error,
    ParameterShadowsVariable = 1331 Warning,
    FunctionOverridesBuiltin = 1332 Warning,
    IndexWithoutValue = 1401 Warning,
    NotArray = 1402 Warning,
    ArrayNotInitialized = 1403 Warning,
    IndexOutOfBounds = 1404 Warning,
    PopFromEmptyArray = 1405 Warning,
    DifferentArrayTypes = 1406 Warning,
    NotForObjectArrays = 1407 Warning,
    CannotAssign = 3501 Warning,
    ExtraVectorComponent = 3601 Warning,
}
