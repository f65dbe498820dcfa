//! Pins the errors of the macros, and the tokens that they point at.

#[test]
fn errors_point_at_the_vb() {
    trybuild::TestCases::new().compile_fail("tests/errors/*.rs");
}
