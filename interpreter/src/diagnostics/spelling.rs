//! Guesses which word a misspelt one was meant to be.

/// The candidate that is fewest slips away, if any is near enough. A slip is a letter that is missing, extra, wrong or
/// swapped, and a word may have one for every four letters. The case of letters counts for nothing.
pub fn nearest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const MOST_SLIPS: usize = 3;
    let lower = word.to_lowercase();
    let near = candidates.into_iter().filter_map(|candidate| {
        let allowed = (word.len().max(candidate.len()) / 4).clamp(1, MOST_SLIPS);
        let is_comparable = candidate != word && candidate.len().abs_diff(word.len()) <= allowed;
        let slips = is_comparable.then(|| strsim::osa_distance(&lower, &candidate.to_lowercase()))?;
        (slips <= allowed && slips < word.len().max(candidate.len())).then_some((slips, candidate))
    });
    near.min().map(|(_, candidate)| candidate)
}

/// The end of a message, which is empty without a guess.
pub fn did_you_mean(guess: Option<&str>) -> String {
    guess.map(|guess| format!("; did you mean `{guess}`?")).unwrap_or_default()
}
