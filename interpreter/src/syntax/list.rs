/// As `collect`, which would reserve four items at least. Most lists in a script have one or two.
pub(crate) fn collect_exactly<T, E>(items: impl ExactSizeIterator<Item = Result<T, E>>) -> Result<Vec<T>, E> {
    let mut list = Vec::with_capacity(items.len());
    for item in items {
        list.push(item?);
    }
    Ok(list)
}
