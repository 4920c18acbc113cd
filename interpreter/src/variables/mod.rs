//! Where variables are kept, and the journal of what a script wrote to them.

mod store;

pub(crate) use store::{Cell, Cells, Identity, Slot, Variables, Write};
