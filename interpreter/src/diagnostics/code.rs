use super::diagnostic::Severity;

impl Code {
    /// The codes of Roomle's analyser that no run reports.
    pub const OF_CHECK_ALONE: [Self; 4] =
        [Self::InvalidKey, Self::AccessNotAllowed, Self::LocalWithoutContext, Self::Syntax];
}

macro_rules! codes {
    ($($variant:ident = $number:literal $severity:ident,)*) => {
        /// Roomle's message codes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Code {
            $($variant = $number,)*
        }

        impl Code {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn severity(self) -> Severity {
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
    OtherLacksVariable = 1104 Error,
    NotFloats = 1107 Error,
    NoSuchMember = 1108 Error,
    NotObject = 1109 Error,
    DivisionByZero = 1111 Warning,
    SqrtOfNegative = 1112 Warning,
    NegativeIndex = 1113 Warning,
    NotVector2f = 1114 Error,
    NotVector3f = 1115 Error,
    DensityTooLow = 1116 Warning,
    UnknownSubComponent = 1201 Error,
    InactiveSubComponent = 1202 Warning,
    BadVectorComponent = 1203 Error,
    MaterialInBounds = 1208 Warning,
    UnreadableText = 1301 Error,
    ArgumentWithoutValue = 1302 Error,
    WrongArgumentCount = 1303 Error,
    WrongArgumentType = 1304 Error,
    IndicesNotInThrees = 1305 Error,
    WrongNumberOfUvs = 1306 Error,
    WrongNumberOfNormals = 1307 Error,
    DataNotFound = 1308 Error,
    FloatOutOfRange = 1309 Warning,
    IntegerOutOfRange = 1310 Warning,
    ArgumentConverted = 1311 Warning,
    WrongFilter = 1313 Error,
    UnknownEdgeStyle = 1314 Warning,
    KeywordAlreadyGiven = 1320 Warning,
    UnknownKeyword = 1321 Error,
    KeywordsNotSupported = 1322 Error,
    DuplicateFunction = 1330 Error,
    ParameterShadowsVariable = 1331 Warning,
    FunctionOverridesBuiltin = 1332 Warning,
    RecursiveCall = 1333 Error,
    ArgumentMissing = 1334 Error,
    FunctionWithoutKey = 1335 Error,
    FunctionWithoutScript = 1336 Error,
    InoutWithoutVariable = 1337 Error,
    UnknownEnvironmentProperty = 1340 Warning,
    IndexWithoutValue = 1401 Warning,
    NotArray = 1402 Warning,
    ArrayNotInitialized = 1403 Warning,
    IndexOutOfBounds = 1404 Warning,
    PopFromEmptyArray = 1405 Warning,
    DifferentArrayTypes = 1406 Warning,
    NotForObjectArrays = 1407 Warning,
    ChildRemovedItself = 2203 Error,
    DockingFailed = 2299 Error,
    CannotTriangulate = 3101 Error,
    MissingMaterial = 3102 Warning,
    BaseMaterialMissing = 3103 Error,
    TooManyMaterials = 3104 Warning,
    TooManyValues = 3105 Warning,
    VertexOutOfBounds = 3106 Error,
    ParentDockingDisabled = 3201 Warning,
    ChildDockingDisabled = 3202 Warning,
    SeveralSelfReferences = 3203 Warning,
    ValidChildrenDeprecated = 3204 Warning,
    AssignmentToSelfReference = 3205 Warning,
    UnitTypeIgnored = 3206 Warning,
    DuplicateValue = 3207 Warning,
    ValueChangeLoop = 3209 Warning,
    UpdateLoop = 3210 Error,
    DuplicateParameter = 3211 Warning,
    PlannerParameterNotGlobal = 3212 Warning,
    RenumberedUnknownType = 3213 Warning,
    RenumberedVisibleObject = 3214 Warning,
    RenumberedUnknownGroup = 3215 Warning,
    SelfReferenceDeprecated = 3216 Warning,
    PlannerAnimationNotGlobal = 3230 Warning,
    UnknownAnimationGroup = 3231 Warning,
    AnimatedOperand = 3232 Error,
    MissingOperand = 3301 Error,
    NothingForWalls = 3311 Error,
    WallsBeforeOperator = 3312 Error,
    UnknownParameterType = 3313 Warning,
    ObjectParameterVisible = 3314 Warning,
    UnknownParameterGroup = 3315 Warning,
    BadCharacterInId = 3403 Warning,
    IdWithoutColon = 3404 Warning,
    IdWithSeveralColons = 3405 Warning,
    CannotAssign = 3501 Warning,
    DuplicateSubComponent = 3502 Warning,
    ExtraVectorComponent = 3601 Warning,
    BadNormals = 5101 Warning,
    InvalidKey = 6104 Warning,
    AccessNotAllowed = 6201 Error,
    LocalWithoutContext = 6203 Warning,
    Syntax = 6301 Error,
    UnknownFunction = 6302 Error,
    UnknownFunctionType = 6304 Error,
    WrongFunctionType = 6305 Error,
}
