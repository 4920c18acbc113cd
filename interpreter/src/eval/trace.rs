use crate::signatures::{BUILTINS, BuiltinId, GEOMETRY_FUNCTIONS, GeometryId};

/// What a run went through, for the fuzzers and the coverage test.
#[derive(Clone, Debug)]
pub(crate) struct Trace {
    /// By index in the table, and after those the geometry functions.
    builtins: Vec<bool>,
    pub rounds_run_ahead: u64,
}

impl Default for Trace {
    fn default() -> Self {
        Self { builtins: vec![false; BUILTINS.len() + GEOMETRY_FUNCTIONS.len()], rounds_run_ahead: 0 }
    }
}

impl Trace {
    pub(super) fn add_builtin(&mut self, id: BuiltinId) {
        self.builtins[id as usize] = true;
    }

    pub(super) fn add_geometry(&mut self, id: GeometryId) {
        self.builtins[BUILTINS.len() + id as usize] = true;
    }

    pub fn has_run(&self, id: BuiltinId) -> bool {
        self.builtins[id as usize]
    }

    pub fn builtins_run(&self) -> impl Iterator<Item = &'static str> {
        let names = BUILTINS
            .iter()
            .map(|builtin| builtin.name)
            .chain(GEOMETRY_FUNCTIONS.iter().map(|function| function.name));
        names.zip(&self.builtins).filter(|(_, ran)| **ran).map(|(name, _)| name)
    }
}
