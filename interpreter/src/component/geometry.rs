//! Runs the geometry scripts of a component and of the subComponents that it draws.

use super::catalogue::Definitions;
use super::definition::Definition;
use super::instance::{Instance, Link};
use crate::diagnostics::Result;
use crate::eval::{Machine, SubGeometry};
use std::cell::RefCell;
use std::mem::take;
use std::rc::Rc;

/// Which of a component's geometry scripts runs.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Showing,
    Preview,
    Bounds,
}

struct SubComponents<'a> {
    main: Rc<Definition<'a>>,
    depth: usize,
    purpose: Purpose,
    /// They are lent for as long as the script runs.
    links: Rc<RefCell<Vec<Link<'a>>>>,
    definitions: Rc<Definitions<'a>>,
}

impl<'a> Instance<'a> {
    pub fn draw(
        &mut self,
        purpose: Purpose,
        definitions: &Rc<Definitions<'a>>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let main = Rc::clone(&self.definition);
        let script = match purpose {
            Purpose::Preview if main.preview_geometry.is_some() => &main.preview_geometry,
            Purpose::Showing | Purpose::Preview => &main.geometry,
            Purpose::Bounds => &main.bounding_geometry,
        };
        let Some(script) = script else { return Ok(()) };
        let links = Rc::new(RefCell::new(take(&mut self.links)));
        let subs = SubComponents {
            main: Rc::clone(&main),
            depth: self.depth,
            purpose,
            links: Rc::clone(&links),
            definitions: Rc::clone(definitions),
        };
        let outer = machine.hooks.sub_geometry.replace(Box::new(subs));
        let drawn = self.enter(machine, |_, machine| machine.run_drawing(script));
        (machine.hooks.sub_geometry, self.links) = (outer, links.take());
        drawn
    }
}

impl SubComponents<'_> {
    fn position(&self, internal_id: &str) -> Option<usize> {
        self.links
            .borrow()
            .binary_search_by_key(&internal_id, |link| &self.main.sub_components[link.index].internal_id)
            .ok()
    }
}

impl<'a> SubGeometry<'a> for SubComponents<'a> {
    fn is_active(&self, internal_id: &str) -> bool {
        self.position(internal_id).is_some_and(|position| self.links.borrow()[position].is_active)
    }

    /// One that has never been active has its defaults, and has run no script.
    fn draw(&mut self, internal_id: &str, machine: &mut Machine<'a>) -> Result<()> {
        let Some(position) = self.position(internal_id) else { return Ok(()) };
        let link = &mut self.links.borrow_mut()[position];
        let depth = link.depth_below(&self.main, self.depth);
        link.instance(depth, &self.definitions, machine)?.draw(self.purpose, &self.definitions, machine)
    }
}
