use crate::invocation::Sandbox;

#[test]
fn explain_takes_a_name_a_code_or_a_sign() {
    let wanted = [
        ("removeat", "SDK 2.111.0  makes `removeAt` return the element that it removed (erratum)"),
        ("1404", "reports 1404"),
        ("%", "a % b"),
        ("unknown-name", "did you mean `width`?"),
    ];
    for (word, text) in wanted {
        let finished = Sandbox::new().run(&["explain", word]);
        assert!(finished.status == 0 && finished.stdout.contains(text), "{finished:?}");
    }
}

#[test]
fn explain_guesses_at_an_unknown_word() {
    let finished = Sandbox::new().run(&["explain", "lenght"]);
    assert!(finished.status == 2 && finished.stderr.contains("did you mean `length`?"), "{finished:?}");
}

#[test]
fn the_site_needs_a_folder() {
    assert_eq!(Sandbox::new().file("site", "").run(&["spec", "site"]).status, 2);
}
