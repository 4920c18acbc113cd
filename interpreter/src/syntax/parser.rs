use super::error::{SyntaxError, SyntaxErrorKind};
use super::explain::explain;
use super::lower::{Offset, Parsed, lower};
use super::token::tokens;
use crate::limits::{Limit, Limits, estimated_nodes};
use std::cell::{Cell, LazyCell, RefCell};
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use tree_sitter::{LogType, ParseOptions, ParseState, Parser, Tree};

thread_local! {
    static PARSER: RefCell<Option<Parser>> = const { RefCell::new(None) };
}

/// Positions count as in the script of which the text is a part.
pub(super) fn parse_at(source: &str, offset: Offset, limits: &Limits) -> Result<Parsed, SyntaxError> {
    if !limits.has_room_for_tree(source) {
        return Err(SyntaxErrorKind::Beyond(Limit::Memory(limits.memory_bytes)).at(0..0));
    }
    let unknown = || SyntaxErrorKind::UnknownShape("script".into()).at(0..0);
    let (tree, is_sound) = tree(source).ok_or_else(unknown)?;
    if is_sound {
        return lower(&tree, source, offset, limits.nesting);
    }
    let sound_until = start_of_first_error(&tree);
    drop(tree);
    let error = explain(source, end_of_valid_prefix(source, sound_until).ok_or_else(unknown)?);
    Err(SyntaxError { span: error.span.after(offset.lead_in), ..error })
}

/// As [`parse_at`], without the work of explaining a fault.
pub(super) fn parse_sound(source: &str, offset: Offset, limits: &Limits) -> Option<Parsed> {
    let (tree, _) = tree(source).filter(|(_, is_sound)| *is_sound)?;
    lower(&tree, source, offset, limits.nesting).ok()
}

/// And whether the text is a script.
fn tree(source: &str) -> Option<(Tree, bool)> {
    let (tree, is_whole) = PARSER.with_borrow_mut(|parser| {
        if parser.is_none() {
            *parser = new_parser();
        }
        parse_until_error(parser.as_mut()?, source)
    })?;
    let is_sound = is_whole && !tree.root_node().has_error();
    Some((tree, is_sound))
}

fn new_parser() -> Option<Parser> {
    let mut parser = Parser::new();
    parser.set_language(&tree_sitter_roomlescript::LANGUAGE.into()).ok()?;
    Some(parser)
}

/// The tree, and whether it is that of the whole text. Recovery from errors can take quadratic time, and
/// only the first one is reported, so the text is cut off soon after it.
fn parse_until_error(parser: &mut Parser, source: &str) -> Option<(Tree, bool)> {
    const CHUNK: usize = 4096;
    // The parser reports every hundred actions. It keeps quiet about the tokens that it makes up, but a
    // sound script takes only so many actions for each node.
    const NODES_PER_REPORT: usize = 2;
    const UNCOUNTED_REPORTS: usize = 10_000;
    let (is_cut, nodes, mut reports) = (Cell::new(false), LazyCell::new(|| estimated_nodes(source)), 0);
    let mut progress = |state: &ParseState| {
        reports += 1;
        is_cut.set(
            is_cut.get()
                || state.has_error()
                || (reports > UNCOUNTED_REPORTS && reports > *nodes / NODES_PER_REPORT),
        );
        ControlFlow::Continue(())
    };
    let mut furthest = 0;
    let mut read = |offset: usize, _| {
        furthest =
            if is_cut.get() { furthest } else { source.ceil_char_boundary(furthest.max(offset + CHUNK)) };
        source.as_bytes().get(offset..furthest).unwrap_or_default()
    };
    let tree = parser.parse_with_options(
        &mut read,
        None,
        Some(ParseOptions::new().progress_callback(&mut progress)),
    )?;
    Some((tree, furthest == source.len()))
}

fn start_of_first_error(tree: &Tree) -> usize {
    let mut cursor = tree.walk();

    while !cursor.node().is_error() && cursor.goto_first_child() {
        let parent_start = cursor.node().start_byte();
        while !cursor.node().has_error() {
            if !cursor.goto_next_sibling() {
                return parent_start;
            }
        }
    }
    cursor.node().start_byte()
}

/// Parses on from where the parser stopped, for as long as `goes_on` likes the offset that it has reached.
fn parse_while(parser: &mut Parser, source: &str, goes_on: impl Fn(usize) -> bool) {
    let mut progress = |state: &ParseState| {
        if goes_on(state.current_byte_offset()) { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    let mut read = |offset: usize, _| source.as_bytes().get(offset..).unwrap_or_default();
    parser.parse_with_options(&mut read, None, Some(ParseOptions::new().progress_callback(&mut progress)));
}

/// The offset just after the last token that the grammar could use.
///
/// A recovered tree no longer shows where parsing first failed, so the text is parsed again with
/// the parser's log switched on, which does. The log is slow, so it starts only shortly before the error.
fn end_of_valid_prefix(source: &str, sound_until: usize) -> Option<usize> {
    // More tokens than the parser gets through between two reports.
    const MARGIN: usize = 500;
    #[derive(Default)]
    struct Progress {
        row: AtomicUsize,
        column: AtomicUsize,
        failed: AtomicBool,
    }
    let progress = Arc::new(Progress::default());
    let shared = Arc::clone(&progress);
    let mut parser = new_parser()?;
    let starts = || tokens(source).map(|token| token.span.start).take_while(|start| *start < sound_until);
    if let Some(quiet_until) = starts().count().checked_sub(MARGIN).and_then(|index| starts().nth(index)) {
        parse_while(&mut parser, source, |offset| offset < quiet_until);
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
    parse_while(&mut parser, source, |_| !progress.failed.load(Relaxed));
    let rows_before = source.split_inclusive('\n').take(progress.row.load(Relaxed));
    Some(rows_before.map(str::len).sum::<usize>() + progress.column.load(Relaxed))
}

fn logged_position(line: &str) -> Option<(usize, usize)> {
    let (row, column) = line.strip_prefix("process ")?.split_once("row:")?.1.split_once(", col:")?;
    Some((row.parse().ok()?, column.parse().ok()?))
}
