//! Points by the cell of a millimetre that they lie in, so that finding one takes no search through all.

use glam::DVec3;

pub(super) struct Cells<T>(foldhash::HashMap<[i64; 3], Vec<(usize, T)>>, usize);

impl<T: Copy + Ord> Cells<T> {
    pub fn new() -> Self {
        Self(Default::default(), 0)
    }

    fn cell(point: DVec3) -> [i64; 3] {
        point.to_array().map(|length| libm::round(length) as i64)
    }

    pub fn add(&mut self, item: T, point: DVec3) {
        self.1 += 1;
        self.0.entry(Self::cell(point)).or_default().push((self.1, item));
    }

    /// In the order in which they were added, each with its number in that.
    pub fn near(&self, point: DVec3) -> Vec<(usize, T)> {
        let ([x, y, z], [far_x, far_y, far_z]) = (Self::cell(point - 0.1), Self::cell(point + 0.1));
        let cells =
            (x..=far_x).flat_map(|x| (y..=far_y).flat_map(move |y| (z..=far_z).map(move |z| [x, y, z])));
        let mut found: Vec<_> = cells.filter_map(|cell| self.0.get(&cell)).flatten().copied().collect();
        found.sort_unstable();
        found
    }
}
