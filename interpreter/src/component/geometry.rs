//! Runs the geometry scripts of a component and of the subComponents that it draws.

use super::catalogue::Definitions;
use super::definition::Definition;
use super::instance::{Instance, Link};
use crate::diagnostics::Result;
use crate::eval::{Machine, SubGeometry};
use std::mem::{swap, take};
use std::rc::Rc;

struct SubComponents<'a> {
    main: Rc<Definition<'a>>,
    depth: usize,
    links: Vec<Link<'a>>,
    definitions: Rc<Definitions<'a>>,
}

impl<'a> Instance<'a> {
    /// It hands its links to the script, so it cannot be updated or described after this.
    pub fn draw(&mut self, definitions: &Rc<Definitions<'a>>, machine: &mut Machine<'a>) -> Result<()> {
        let main = Rc::clone(&self.definition);
        let Some(script) = &main.geometry else { return Ok(()) };
        self.sub_geometry.get_or_insert_with(|| {
            let (main, definitions) = (Rc::clone(&main), Rc::clone(definitions));
            Box::new(SubComponents { main, depth: self.depth, links: take(&mut self.links), definitions })
        });
        swap(&mut self.sub_geometry, &mut machine.hooks.sub_geometry);
        let drawn = self.enter(machine, |_, machine| machine.run_drawing(script));
        swap(&mut self.sub_geometry, &mut machine.hooks.sub_geometry);
        drawn
    }
}

impl SubComponents<'_> {
    fn position(&self, internal_id: &str) -> Option<usize> {
        self.links
            .binary_search_by_key(&internal_id, |link| &self.main.sub_components[link.index].internal_id)
            .ok()
    }
}

impl<'a> SubGeometry<'a> for SubComponents<'a> {
    fn is_active(&self, internal_id: &str) -> bool {
        self.position(internal_id).is_some_and(|position| self.links[position].is_active)
    }

    /// One that has never been active has its defaults, and has run no script.
    fn draw(&mut self, internal_id: &str, machine: &mut Machine<'a>) -> Result<()> {
        let Some(position) = self.position(internal_id) else { return Ok(()) };
        let link = &mut self.links[position];
        let depth = link.depth_below(&self.main, self.depth);
        link.instance(depth, &self.definitions, machine)?.draw(&self.definitions, machine)
    }
}
