//! The calls of `requestDockItem` of all components, and when the unusable ones are reported.

use super::effects::DockRequest;
use crate::diagnostics::{Code, Report};
use crate::release::Release;
use crate::source::Span;
use crate::value::Value;

#[derive(Default)]
pub(crate) struct DockQueue {
    sound: Vec<Entry>,
    /// Those that name no item and hold no JSON, until they are reported.
    unusable: Vec<Entry>,
    /// Whether a sound request waits for the configurator. It holds up the later ones of every component.
    is_docking: bool,
    pub pause: Option<Pause>,
}

struct Entry {
    /// The runtime id of the component that asked.
    owner: i32,
    request: DockRequest,
    span: Span,
}

/// A time in which the kernel docks nothing.
#[derive(Clone, Copy)]
pub(crate) enum Pause {
    /// A load for which it lacks a component.
    MissingComponent { has_other_sub_components: bool },
    /// The update for a group that the user opens.
    OpeningGroup,
}

impl DockQueue {
    pub fn len(&self) -> usize {
        self.sound.len() + self.unusable.len()
    }

    /// Of a component's unusable requests, one is kept for each pair of points.
    pub fn add(&mut self, owner: i32, request: DockRequest, span: Span) {
        let is_sound =
            request.is_for_item() || serde_json::from_str::<serde::de::IgnoredAny>(&request.item).is_ok();
        self.is_docking |= is_sound;
        if !self.is_docking {
            if !of(owner, &self.unusable).any(|known| has_same_points(&known.request, &request)) {
                self.unusable.push(Entry { owner, request, span });
            }
        } else if is_sound && !request.item.is_empty() && !self.requests(owner).any(|known| *known == request)
        {
            self.sound.push(Entry { owner, request, span });
        }
    }

    /// The distinct sound requests of a component.
    pub fn requests(&self, owner: i32) -> impl Iterator<Item = &DockRequest> {
        of(owner, &self.sound).map(|entry| &entry.request)
    }

    /// What the sound requests name.
    pub fn items(&self) -> impl Iterator<Item = &str> {
        self.sound.iter().map(|entry| entry.request.item.as_str())
    }

    /// Takes all sound requests away to carry them out, each with the runtime id of the component that asked.
    pub fn take_sound(&mut self) -> Vec<(i32, DockRequest, Span)> {
        self.is_docking = false;
        self.sound.drain(..).map(|Entry { owner, request, span }| (owner, request, span)).collect()
    }

    /// A request that is made again while it is carried out counts once.
    pub fn drop_repeat(&mut self, owner: i32, request: &DockRequest) {
        self.sound.retain(|entry| entry.owner != owner || entry.request != *request);
    }

    /// Those of a component that is deleted.
    pub fn withdraw(&mut self, owner: i32) {
        self.sound.retain(|entry| entry.owner != owner);
    }

    /// A component's turn has ended, so the kernel works through its requests unless docking is paused.
    pub fn end_turn(&mut self, owner: i32, report: &mut Report, release: &mut Release) {
        match self.pause {
            None => {
                for Entry { request, span, .. } in self.unusable.extract_if(.., |entry| entry.owner == owner)
                {
                    let item = Value::string(request.item).quoted();
                    report.add(Code::Uncoded, span, format!("{item} is neither an item's id nor JSON"));
                }
            }
            Some(Pause::MissingComponent { has_other_sub_components: true }) => {
                if let Some(first) = of(owner, &self.unusable).next() {
                    let message = "a subComponent is missing; whether Roomle's kernel reports this request depends on which one arrives last";
                    release.unpredictable(message, first.span);
                }
            }
            Some(_) => {}
        }
    }
}

fn of(owner: i32, entries: &[Entry]) -> impl Iterator<Item = &Entry> {
    entries.iter().filter(move |entry| entry.owner == owner)
}

fn has_same_points(first: &DockRequest, second: &DockRequest) -> bool {
    let points = |request: &DockRequest| {
        [request.parent_point, request.child_point.unwrap_or_default()].into_iter().flatten()
    };
    points(first).zip(points(second)).all(|(first, second)| (first - second).abs() < 0.1)
}
