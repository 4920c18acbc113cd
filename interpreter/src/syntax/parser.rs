use super::ast::Statement;
use super::error::{SyntaxError, SyntaxErrorKind};
use super::explain::explain;
use super::lower::lower;
use crate::erratum::Erratum;
use crate::limits::{Limit, Limits};
use crate::span::Span;
use std::cell::RefCell;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use tree_sitter::{LogType, ParseOptions, ParseState, Parser, Tree};

#[derive(Clone, Debug)]
pub struct Parsed {
    pub statements: Vec<Statement>,
    /// Where the script uses syntax of the reference that the kernel rejects.
    pub errata: Vec<(Erratum, Span)>,
}

thread_local! {
    static PARSER: RefCell<Option<Parser>> = const { RefCell::new(None) };
}

pub fn parse(source: &str, limits: &Limits) -> Result<Parsed, SyntaxError> {
    parse_after(source, 0, limits)
}

/// Positions count from the end of a lead-in that is not part of the user's text.
pub(super) fn parse_after(source: &str, lead_in: usize, limits: &Limits) -> Result<Parsed, SyntaxError> {
    if !limits.has_room_for_tree(source) {
        return Err(SyntaxErrorKind::Beyond(Limit::Memory(limits.memory_bytes)).at(0..0));
    }
    let mut sound_for = 0;
    let tree = PARSER.with_borrow_mut(|parser| {
        if parser.is_none() {
            *parser = new_parser();
        }
        let parser = parser.as_mut()?;
        parser.reset();
        parse_while(parser, source, || {
            sound_for += 1;
            true
        })
    });
    match tree {
        Some(tree) if !tree.root_node().has_error() => lower(&tree, source, lead_in, limits.nesting),
        _ => match end_of_valid_prefix(source, sound_for) {
            Some(offset) => {
                let error = explain(source, offset);
                Err(SyntaxError { span: error.span.after(lead_in), ..error })
            }
            None => Err(SyntaxErrorKind::UnknownShape("script".into()).at(0..0)),
        },
    }
}

fn new_parser() -> Option<Parser> {
    let mut parser = Parser::new();
    parser.set_language(&tree_sitter_roomlescript::LANGUAGE.into()).ok()?;
    Some(parser)
}

/// Parses on from where the parser stopped. It is asked now and then whether to go on, and it stops soon
/// after an error: recovery can take quadratic time, and only the first error is reported.
fn parse_while(parser: &mut Parser, source: &str, mut goes_on: impl FnMut() -> bool) -> Option<Tree> {
    let mut progress = |state: &ParseState| {
        if !state.has_error() && goes_on() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    let mut read = |offset: usize, _| source.as_bytes().get(offset..).unwrap_or_default();
    parser.parse_with_options(&mut read, None, Some(ParseOptions::new().progress_callback(&mut progress)))
}

/// The offset just after the last token that the grammar could use.
///
/// A recovered tree no longer shows where parsing first failed, so the text is parsed again with
/// the parser's log switched on, which does. The log is slow, so it starts only a few of
/// the `sound_for` questions of [`parse_while`] before the error.
fn end_of_valid_prefix(source: &str, sound_for: usize) -> Option<usize> {
    const MARGIN: usize = 8;
    #[derive(Default)]
    struct Progress {
        row: AtomicUsize,
        column: AtomicUsize,
        failed: AtomicBool,
    }
    let progress = Arc::new(Progress::default());
    let shared = Arc::clone(&progress);
    let mut parser = new_parser()?;
    let mut questions = 0;
    if sound_for > MARGIN {
        parse_while(&mut parser, source, || {
            questions += 1;
            questions < sound_for - MARGIN
        });
    }
    parser.set_logger(Some(Box::new(move |kind, line| {
        if kind != LogType::Parse || shared.failed.load(Relaxed) {
            return;
        }
        if let Some((row, column)) = logged_position(line) {
            shared.row.store(row, Relaxed);
            shared.column.store(column, Relaxed);
        }
        shared.failed.store(line.starts_with("detect_error"), Relaxed);
    })));
    parse_while(&mut parser, source, || true);
    let rows_before = source.split_inclusive('\n').take(progress.row.load(Relaxed));
    Some(rows_before.map(str::len).sum::<usize>() + progress.column.load(Relaxed))
}

fn logged_position(line: &str) -> Option<(usize, usize)> {
    let (row, column) = line.strip_prefix("process ")?.split_once("row:")?.1.split_once(", col:")?;
    Some((row.parse().ok()?, column.parse().ok()?))
}
