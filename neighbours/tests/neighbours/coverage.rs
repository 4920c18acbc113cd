//! The lists are those of the references, so they do not depend on what the evaluators have.

use crate::cases;
use neighbours::Language;
use spec_tests::Case;
use spec_tests::case::DOCUMENTED;
use spec_tests::protocol::Status;
use std::collections::BTreeSet;

/// `name/2` is the overload with two arguments.
const LAMBDA_FORMULAS: &str = "
    Abs Min/1 Min/2 Max/1 Max/2 Clamp Round Ceiling Floor Fraction Mod Sign Sqrt Exp Pow Log/1 Log/2 ToDegrees
    ToRadians Sin Cos Tan Asin Acos Atan Sum Length LengthSquared Dot Cross Mix SmoothStep Normalized Distance
    DistanceSquared AngleBetween QuaternionMultiply QuaternionNormalize QuaternionSlerp QuaternionFromEuler
    QuaternionFromAxisAngle QuaternionRotateX QuaternionRotateY QuaternionRotateZ Average Range/2 Range/3 Reverse
    Append Prepend Concat Repeat RepeatValue Skip SkipLast Take TakeLast Slice Count/1 Count/2 Map FlatMap Filter
    Reduce/2 Reduce/3 IndexOf Contains IndexOfArray ContainsArray Any/1 Any/2 All/1 All/2 IsEmpty PropertyValues";

const SZS_PARSER: &str = "
    $ abs acos asin atan atan2 axisRot be bezier/4 bezier/5 calcNormals/2 calcNormals/3 calcNormals/4 ceil cos cross
    dir/1 dir/2 dot echo exp extract float floor getNormal hDir/1 hDir/2 hLen/1 hLen/2 hLen2/1 hLen2/2 hRot/2 hRot/3
    ifLevel int isDef isFloat isFunction isInt isKCL isKMP isLEX isMacro isMDL isNumeric isScalar isStr isVector le
    left len/1 len/2 len2/1 len2/2 line log/1 log/2 loopCount/0 loopCount/1 loopLevel max mean mid min minMax mSec
    param pos pow print ptInConvexPolygon ptsInConvexQuad ptsInConvexTri ptsInCuboid ptsInCuboidS random/0 random/1
    remove result right rot/2 rot/3 round scalar scanExpr scanVal sec select sideOfLine sign sin sourceLevel sqrt
    status str tan trunc type unit/1 unit/2 uSec v/0 v/1 v/2 v/3 v3 var vd/2 vd/3 vx/1 vx/2 vy/1 vy/2 vz/1 vz/2 x
    xDir/1 xDir/2 xRot/2 xRot/3 y yDir/1 yDir/2 yRot/2 yRot/3 z zDir/1 zDir/2 zRot/2 zRot/3";

const VISUAL_COMPONENTS: &str = "
    !a +a -a ~a ++a --a a++ a-- (bool)a (int)a (double)a (rVector)a (rMatrix)a (rString)a (string)a (object)a
    .X .Y .Z .W .Length .Square .Set/3 .Set/4 .length Identity Rx Ry Rz Tx Ty Tz Sx Sy Sz Pos Euler WPR IJK AxisAngle
    Quaternion Set/16 .Identity .Rx .Ry .Rz .Tx .Ty .Tz .Sx .Sy .Sz .Pos .Euler .WPR .IJK .AxisAngle .Quaternion .Set/16";

fn documented(language: Language) -> BTreeSet<String> {
    let (terms, infixes) = match language {
        Language::LambdaFormulas => (LAMBDA_FORMULAS, "+ > <= =="),
        Language::SzsParser => (SZS_PARSER, "**"),
        _ => (
            VISUAL_COMPONENTS,
            ", && || + - * / % < <= > >= == != << >> & | ^ = += -= *= /= %= <<= >>= &= |= ^=",
        ),
    };
    terms
        .split_whitespace()
        .map(String::from)
        .chain(infixes.split(' ').map(|infix| format!("a {infix} b")))
        .collect()
}

/// The real tool crashes on every call of it.
const WITHOUT_VALUE: &str = "ptsInConvexQuad";

/// Only a case that expects a value counts.
fn without_case(language: Language, terms: BTreeSet<String>, cases: &[Case]) -> Vec<String> {
    let has_value = |case: &&Case| {
        case.expectation(DOCUMENTED)
            .is_some_and(|expected| expected.status == Status::Ok && expected.value.is_some())
    };
    let requests = cases
        .iter()
        .filter(has_value)
        .map(|case| &case.request)
        .filter(|request| request.language == language.name());
    let lines = requests.flat_map(|request| request.script.lines().chain(request.eval.as_deref()));
    let used: BTreeSet<_> = lines.flat_map(|line| language.vocabulary_of(line)).collect();
    terms.difference(&used).filter(|term| *term != WITHOUT_VALUE).cloned().collect()
}

#[test]
fn each_documented_function_overload_and_operator_has_a_case() {
    let cases = cases::all();
    for &language in Language::ALL {
        assert_eq!(without_case(language, documented(language), &cases), [""; 0], "{}", language.name());
    }
}

#[test]
fn so_has_all_that_an_evaluator_adds() {
    let cases = cases::all();
    for &language in Language::ALL {
        assert_eq!(without_case(language, language.vocabulary(), &cases), [""; 0], "{}", language.name());
    }
}

#[test]
fn a_missing_case_is_noticed() {
    let mut cases = cases::all();
    cases.retain(|case| !case.name.starts_with("Log ") && case.name != "Cross");
    let language = Language::LambdaFormulas;
    assert_eq!(without_case(language, documented(language), &cases), ["Cross", "Log/2"]);
}
