//! Texts that spell a drawing in SVG.

use super::Generator;

/// Each command of a path, with how many numbers it takes.
const COMMANDS: [(&str, usize); 10] =
    [("L", 2), ("H", 1), ("V", 1), ("C", 6), ("S", 4), ("Q", 4), ("T", 2), ("A", 2), ("Z", 0), ("M", 2)];

const SHAPES: [(&str, &[&str]); 5] = [
    ("rect", &["x", "y", "width", "height"]),
    ("rect", &["x", "width", "height", "rx", "ry"]),
    ("circle", &["cx", "cy", "r"]),
    ("ellipse", &["cx", "cy", "rx", "ry"]),
    ("line", &["x1", "y1", "x2", "y2"]),
];

const TRANSFORMS: [&str; 5] =
    ["translate(5 -3)", "scale(2)", "rotate(30)", "scale(1 -1) translate(4)", "matrix(1 0 0.5 1 2 3)"];

const VIEWPORTS: [&str; 5] = [
    "",
    r#" width="200" height="100""#,
    r#" viewBox="0 0 100 50""#,
    r#" width="200" height="50" viewBox="10 10 100 100""#,
    r#" width="2in" height="100" viewBox="0 0 100 100" preserveAspectRatio="xMidYMid meet""#,
];

impl Generator<'_, '_> {
    pub(super) fn svg(&mut self) -> String {
        let shapes: String = (0..self.dice.between(1, 3)).map(|_| self.svg_shape()).collect();
        let shapes =
            if self.dice.one_in(4) { format!("<g{}>{shapes}</g>", self.svg_transform(1)) } else { shapes };
        format!("<svg{}>{shapes}</svg>", self.dice.pick(&VIEWPORTS))
    }

    fn svg_shape(&mut self) -> String {
        let shape = match self.dice.below(4) {
            0 => {
                let count = 2 * self.dice.between(1, 4);
                format!(
                    r#"{} points="{}""#,
                    self.dice.pick(&["polygon", "polyline"]),
                    self.svg_numbers(count)
                )
            }
            1 => {
                let (name, keys) = self.dice.pick(&SHAPES);
                let lengths = keys.iter().filter_map(|key| {
                    let unit = self.dice.pick(&["", "", "", "", "", "", "", "px", "mm", "%"]);
                    (!self.dice.one_in(8)).then(|| format!(r#" {key}="{}{unit}""#, self.svg_numbers(1)))
                });
                format!("{name}{}", lengths.collect::<String>())
            }
            _ => {
                let commands: String = (0..self.dice.between(1, 4)).map(|_| self.svg_command()).collect();
                format!(r#"path d="M{}{commands}""#, self.svg_numbers(2))
            }
        };
        format!("<{shape}{}/>", self.svg_transform(5))
    }

    fn svg_command(&mut self) -> String {
        let (letter, count) = self.dice.pick(&COMMANDS);
        let arc = if letter == "A" {
            self.dice.pick(&["30 30 0 0 1 ", "40 25 0 1 0 ", "60 90 20 1 1 ", "70 70 0 0 0 "])
        } else {
            ""
        };
        let letter = if self.dice.one_in(2) { letter.to_lowercase() } else { letter.into() };
        format!(" {letter}{arc}{}", self.svg_numbers(count))
    }

    fn svg_numbers(&mut self, count: usize) -> String {
        let numbers = (0..count).map(|_| self.dice.pick(&["10", "0", "20", "50", "35", "7.5", "-10", "100"]));
        numbers.collect::<Vec<_>>().join(" ")
    }

    fn svg_transform(&mut self, odds: usize) -> String {
        if self.dice.one_in(odds) {
            format!(r#" transform="{}""#, self.dice.pick(&TRANSFORMS))
        } else {
            String::new()
        }
    }
}
