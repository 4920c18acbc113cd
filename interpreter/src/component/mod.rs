//! Components: their parameters and subComponents, the update loop, and what the configurator shows of them.

mod animation;
mod article;
mod catalogue;
mod choice;
mod compile;
mod configuration;
mod connection;
mod definition;
mod dimensioning;
mod geometry;
mod group;
mod instance;
mod link;
mod offer;
mod packaging;
mod parameter;
mod parameter_definition;
mod parameter_type;
mod parts;
mod preview;
mod price;
mod range;
pub(crate) mod reading;
mod scripts;
mod superseding;
mod update;

pub(crate) use catalogue::Definitions;
pub use configuration::{Configuration, Parameter};
pub(crate) use connection::{Connection, Event, Raster, Side};
pub(crate) use definition::Definition;
pub(crate) use geometry::Purpose;
pub(crate) use instance::{Instance, Setter};
pub(crate) use parameter_type::{Type, same};
pub use parts::Part;
pub(crate) use parts::{Tally, pack, total_price};
pub(crate) use update::MOST_PASSES;
