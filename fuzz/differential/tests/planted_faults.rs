//! A campaign must find each planted fault, shrink it, and write a case that replays it.

use roomlescript_differential::campaign::Campaign;
use roomlescript_differential::compare::Aspect;
use roomlescript_differential::finding::{Oracle, Record, Signature};
use roomlescript_differential::results::Results;
use roomlescript_differential::sides::Sides;
use roomlescript_differential::supply::{Plain, Subject};
use roomlescript_differential::walk::{Part, walk};
use roomlescript_interpreter::Limits;
use roomlescript_interpreter::unstable::ast::{
    BinaryOperator, Expression, ExpressionKind as Kind, Statement, StatementKind,
};
use roomlescript_interpreter::unstable::{parse, print};
use serde_json::json;
use spec_tests::protocol::{Handshake, Reply, Request, Status};
use spec_tests::{Breakdown, Implementation, Reference, Suite, Verdict, judge};

#[derive(Clone, Copy)]
enum Fault {
    None,
    /// The implementation reads some construct as another.
    Misreads(fn(Part)),
    Misreports(fn(&Request, Reply) -> Result<Reply, Breakdown>),
}

struct Faulty(Fault, Reference);

impl Implementation for Faulty {
    fn handshake(&self) -> &Handshake {
        self.1.handshake()
    }

    fn run(&mut self, request: &Request) -> Result<Reply, Breakdown> {
        match (self.0, parse(&request.script, &Limits::default())) {
            (Fault::Misreads(mut misread), Ok(mut parsed)) => {
                walk(&mut parsed.statements, &mut misread);
                let mut misread = request.clone();
                misread.script = print(&parsed.statements);
                self.1.run(&misread)
            }
            (Fault::Misreports(misreport), _) => misreport(request, self.1.run(request)?),
            _ => self.1.run(request),
        }
    }
}

fn campaign(fault: Fault, programs: u64) -> Results {
    let campaign =
        Campaign { most_shrinks: 300, programs, stop_at_first_finding: true, ..Campaign::default() };
    let sides = Sides::with_interpreter(Faulty(fault, Reference::default()), "kernel");
    campaign.run(&mut Plain { subject: Subject::Scripts, seed: 1 }, vec![sides], |_| {})
}

fn assert_caught(fault: Fault) {
    let results = campaign(fault, 10_000);
    let finding = results.findings.values().next().expect("the fault was not found");
    let mut count = 0;
    let mut statements = parse(&finding.request.script, &Limits::default())
        .map(|parsed| parsed.statements)
        .unwrap_or_default();
    walk(&mut statements, &mut |part| count += usize::from(matches!(part, Part::Statement(_))));
    assert!(count <= 3 && finding.request.script.len() < 120, "not shrunk:\n{}", finding.request.script);

    let record = Record { names: Default::default(), profiles: ["kernel"; 2], oracle: Oracle::First };
    let mut suite = Suite::default();
    suite.add_file("finding.yaml", finding.to_case_file("found", &record).as_bytes()).unwrap();
    assert!(matches!(judge(&suite.cases()[0], "kernel", &mut Reference::default()), Verdict::Passed));
    assert!(matches!(
        judge(&suite.cases()[0], "kernel", &mut Faulty(fault, Reference::default())),
        Verdict::Failed(_)
    ));
}

fn call<'a>(part: Part<'a>, name: &str) -> Option<&'a mut roomlescript_interpreter::unstable::ast::Call> {
    match part {
        Part::Expression(Expression { kind: Kind::Call(call), .. }) if call.name == name => Some(call),
        _ => None,
    }
}

fn parenthesized(kind: Kind) -> Expression {
    Kind::Parenthesized(Box::new(kind.into())).into()
}

#[test]
fn a_faithful_implementation_has_no_findings() {
    let results = campaign(Fault::None, 1000);
    assert!(results.findings.is_empty());
    assert!(results.valid.ran_to_end > 720 && results.mutated.rejected > 100);
}

#[test]
fn a_wrong_code() {
    assert_caught(Fault::Misreports(|_, mut reply| {
        reply.diagnostics.iter_mut().filter(|found| found.code == 1405).for_each(|found| found.code = 1404);
        Ok(reply)
    }));
}

#[test]
fn a_rounding_mode() {
    assert_caught(Fault::Misreads(|part| {
        call(part, "round").into_iter().for_each(|call| call.name = "floor".into())
    }));
}

#[test]
fn an_index_off_by_one() {
    assert_caught(Fault::Misreads(|part| {
        if let Some([_, start, _]) = call(part, "substring").map(|call| call.arguments.as_mut_slice())
            && let Kind::Float(digits) = &mut start.kind
        {
            *digits = (digits.parse::<f64>().unwrap() + 1.0).to_string();
        }
    }));
}

#[test]
fn a_comparison_off_by_one() {
    assert_caught(Fault::Misreads(|part| {
        if let Part::Expression(Expression { kind: Kind::Chain(_, links), .. }) = part {
            links
                .iter_mut()
                .filter(|link| link.0 == BinaryOperator::GreaterOrEqual)
                .for_each(|link| link.0 = BinaryOperator::Greater);
        }
    }));
}

#[test]
fn a_sum_that_binds_tighter_than_concatenation() {
    assert_caught(Fault::Misreads(|part| {
        if let Part::Expression(Expression { kind: Kind::Chain(_, links), .. }) = part
            && let [(BinaryOperator::Concatenate, middle), last @ (BinaryOperator::Add, _)] = links.as_slice()
        {
            *links = vec![(
                BinaryOperator::Concatenate,
                parenthesized(Kind::Chain(Box::new(middle.clone()), vec![last.clone()])),
            )];
        }
    }));
}

#[test]
fn a_conditional_that_groups_to_the_right() {
    assert_caught(Fault::Misreads(|part| {
        if let Part::Expression(Expression { kind: Kind::Conditional(_, arms), .. }) = part
            && let [(then, condition), last] = arms.as_slice()
        {
            *arms = vec![(
                then.clone(),
                parenthesized(Kind::Conditional(Box::new(condition.clone()), vec![last.clone()])),
            )];
        }
    }));
}

#[test]
fn a_break_that_is_ignored() {
    assert_caught(Fault::Misreads(|part| {
        if let Part::Statement(Statement { kind: kind @ StatementKind::Break, .. }) = part {
            *kind = StatementKind::Empty;
        }
    }));
}

#[test]
fn swapped_arguments() {
    assert_caught(Fault::Misreads(|part| {
        call(part, "atan2").into_iter().for_each(|call| call.arguments.reverse())
    }));
}

#[test]
fn a_lost_sign_of_zero() {
    assert_caught(Fault::Misreports(|_, mut reply| {
        let zeros = reply
            .variables
            .values_mut()
            .filter(|value| value.type_name == "float" && value.value == Some(0.0.into()));
        zeros.for_each(|value| value.value = Some(0.0.into()));
        Ok(reply)
    }));
}

#[test]
fn an_accepted_syntax_error() {
    assert_caught(Fault::Misreports(|request, reply| {
        Ok(if reply.status == Status::Rejected && request.script.contains("===") {
            Reply::new(Status::Ok)
        } else {
            reply
        })
    }));
}

#[test]
fn a_crash() {
    assert_caught(Fault::Misreports(|request, reply| {
        if request.script.contains("stringSplit") {
            Err(Breakdown::Crash("planted".into()))
        } else {
            Ok(reply)
        }
    }));
}

#[test]
fn a_fault_in_a_product_is_named_by_its_place() {
    let fault = Fault::Misreports(|_, mut reply| {
        let label = reply.states.as_mut().and_then(|states| states.pointer_mut("/1/components/1/label"));
        label.into_iter().for_each(|label| *label = "planted".into());
        Ok(reply)
    });
    let campaign =
        Campaign { most_shrinks: 1, programs: 100, stop_at_first_finding: true, ..Campaign::default() };
    let sides = Sides::with_interpreter(Faulty(fault, Reference::default()), "kernel");
    let results = campaign.run(&mut Plain { subject: Subject::Configurations, seed: 1 }, vec![sides], |_| {});
    let record = Record { names: ["a", "b"].map(Into::into), profiles: ["kernel"; 2], oracle: Oracle::First };
    assert_eq!(
        results.findings.values().next().unwrap().describe(&record),
        "a: states/1/components/1/label is \"\"\nb: states/1/components/1/label is \"planted\"\n"
    );
}

#[test]
fn findings_in_products_merge_only_with_the_same_words() {
    let signature = |inputs: serde_json::Value| {
        let mut request = Request::new("");
        request.inputs = inputs.as_object().unwrap().clone();
        Signature::new(Aspect::Values, &request)
    };
    let (few, more) = (json!([{ "id": "a" }]), json!([{ "id": "a", "siblings": [] }]));
    assert!(signature(json!({ "library": few })).is_within(&signature(json!({ "library": more }))));
    let product = |library| signature(json!({ "configuration": {}, "library": library }));
    assert!(product(&few).is_within(&product(&few)) && !product(&few).is_within(&product(&more)));
}
