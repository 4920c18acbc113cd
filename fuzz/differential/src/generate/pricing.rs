//! Packages and prices.

use super::Generator;
use super::field::Members;
use roomlescript_interpreter::unstable::Shape;

pub(super) const REGIONS: &[&str] = &["default", "RML_DEFAULT", "default", "at", "uk"];

const INPUTS: &[(&str, Shape)] = &[
    ("packageSize", Shape::Number),
    ("price", Shape::Number),
    ("retailPrice", Shape::Number),
    ("articleNr", Shape::Text),
];

impl Generator<'_, '_> {
    pub(super) fn pricing(&mut self, component: &mut Members) {
        self.maybe(component, "packageSizes", 3, |this| {
            this.list(0, 3, |this, _| {
                if this.dice.one_in(10) { this.scalar(Shape::Number) } else { this.dice.between(1, 5).into() }
            })
        });
        self.objects(component, "packaging", 4, |this, package| {
            this.scalars(package, &["size"], 1, Shape::Index);
            this.scripts(package, &["condition"], 2, Shape::Boolean);
        });
        self.with_inputs(INPUTS, |this| {
            this.objects(component, "pricing", 2, |this, list| {
                this.one_of(list, "region", REGIONS);
                this.one_of(list, "currency", &["EUR", "GBP", "USD", ""]);
                this.scripts(list, &["price"], 1, Shape::Number);
                this.scripts(list, &["retailPrice"], 2, Shape::Number);
                this.scalars(list, &["retailPriceDependsOnCustomerPrice"], 3, Shape::Boolean);
            });
            this.scripts(component, &["articleNr", "label"], 4, Shape::Text);
            this.scripts(component, &["labelInPartlist"], 20, Shape::Text);
        });
    }
}
