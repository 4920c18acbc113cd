use super::declare::{Lint, Subject, lint};
use crate::diagnostics::{did_you_mean, nearest};
use crate::outline::{Mask, SIDES};
use crate::source::Span;

lint! {
    /// No component of the catalogue has a counterpart with the mask of a docking.
    ///
    /// Nothing can ever connect there, and the configurator gives no reason. The lint runs only when a whole folder is
    /// checked. A computed mask counts as a match if one of its strings is part of the mask, or it has none.
    ///
    /// ```json
    /// { "id": "shop:rack", "parentDockings": { "points": [{ "mask": "shelf", "position": "{0, 0, 400}" }] } }
    /// ```
    ///
    /// ```json
    /// { "id": "shop:board", "childDockings": { "points": [{ "mask": "shelv", "position": "{0, 0, 0}" }] } }
    /// ```
    ///
    /// Give both sides the same mask, or remove the docking.
    "unmatched-mask"
}

fn find(Subject { interface, catalogue, .. }: &Subject) -> Vec<(Span, String)> {
    let mut found = Vec::new();
    for (masks, (.., opposite)) in interface.masks.iter().zip(SIDES).filter(|_| catalogue.is_whole) {
        let (fixed, computed) = (&catalogue.fixed_masks[opposite], &catalogue.computed_masks[opposite]);
        for mask in masks {
            let Mask::Fixed(mask, span) = mask else { continue };
            let may_give =
                |texts: &&[String]| texts.is_empty() || texts.iter().any(|text| mask.contains(text));
            if !fixed.contains_key(mask.as_str()) && !computed.iter().any(may_give) {
                let guess = did_you_mean(nearest(mask, fixed.keys().copied()));
                found.push((*span, format!("no {} has the mask `{mask}`{guess}", SIDES[opposite].1)));
            }
        }
    }
    found
}
