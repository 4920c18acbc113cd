//! Components: their parameters and subComponents, the update loop, and what the configurator shows of them.

mod animation;
mod article;
mod catalogue;
mod choice;
mod compile;
mod configuration;
mod connection;
mod connector;
mod connectors_update;
mod definition;
mod dimensioning;
mod geometry;
mod group;
mod instance;
mod link;
mod loader;
mod offer;
mod packaging;
mod parameter;
mod parameter_definition;
mod parameter_type;
mod parts;
mod price;
mod range;
mod raster;
mod reading;
mod scripts;
mod superseding;
mod update;

pub(crate) use catalogue::Definitions;
pub use configuration::{Configuration, Parameter};
pub(crate) use definition::Definition;
pub(crate) use loader::Loaded;
pub use parts::Part;
