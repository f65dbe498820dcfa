//! The programs about local variables behave through `include_vb!` as they do on .NET.
//!
//! A program writes to the real standard output, so each runs in a child of this test.

#![forbid(unsafe_code)]

use std::path::Path;
use std::process::{Command, ExitCode};
use std::{env, fs};

/// Tells the child which program to run.
const PROGRAM: &str = "VB_MACRO_TEST_PROGRAM";

macro_rules! programs {
    ($($name:ident: $path:literal,)*) => {
        $(mod $name { vb_macro::include_vb!($path, main = true); })*

        const PROGRAMS: &[(&str, fn() -> ExitCode)] = &[$((stringify!($name), $name::main)),*];
    };
}

programs! {
    run_adv_closure_copy_forward: "../../tests/cases/locals/run_adv_closure_copy_forward.vb",
    run_adv_closure_goto_back: "../../tests/cases/locals/run_adv_closure_goto_back.vb",
    run_adv_closure_per_iteration: "../../tests/cases/locals/run_adv_closure_per_iteration.vb",
    run_adv_iterator_locals: "../../tests/cases/locals/run_adv_iterator_locals.vb",
    run_adv_lambda_locals_and_result: "../../tests/cases/locals/run_adv_lambda_locals_and_result.vb",
    run_adv_static_captured: "../../tests/cases/locals/run_adv_static_captured.vb",
    run_adv_static_in_overrides: "../../tests/cases/locals/run_adv_static_in_overrides.vb",
    run_adv_static_per_generic_instantiation: "../../tests/cases/locals/run_adv_static_per_generic_instantiation.vb",
    run_adv_static_threads_race: "../../tests/cases/locals/run_adv_static_threads_race.vb",
    run_const_narrows_under_strict: "../../tests/cases/locals/run_const_narrows_under_strict.vb",
    run_const_typing_and_folding: "../../tests/cases/locals/run_const_typing_and_folding.vb",
    run_dim_bounds_and_new_rerun: "../../tests/cases/locals/run_dim_bounds_and_new_rerun.vb",
    run_dim_declarator_order: "../../tests/cases/locals/run_dim_declarator_order.vb",
    run_dim_default_values: "../../tests/cases/locals/run_dim_default_values.vb",
    run_dim_goto_over_and_back: "../../tests/cases/locals/run_dim_goto_over_and_back.vb",
    run_dim_in_loop_keeps_value: "../../tests/cases/locals/run_dim_in_loop_keeps_value.vb",
    run_dim_initializer_reads_itself: "../../tests/cases/locals/run_dim_initializer_reads_itself.vb",
    run_dim_names_share_as_clause: "../../tests/cases/locals/run_dim_names_share_as_clause.vb",
    run_implicit_for_variable: "../../tests/cases/locals/run_implicit_for_variable.vb",
    run_implicit_locals: "../../tests/cases/locals/run_implicit_locals.vb",
    run_implicit_under_strict: "../../tests/cases/locals/run_implicit_under_strict.vb",
    run_infer_array_shape: "../../tests/cases/locals/run_infer_array_shape.vb",
    run_infer_from_initializer: "../../tests/cases/locals/run_infer_from_initializer.vb",
    run_infer_nullable: "../../tests/cases/locals/run_infer_nullable.vb",
    run_infer_off_gives_object: "../../tests/cases/locals/run_infer_off_gives_object.vb",
    run_return_variable: "../../tests/cases/locals/run_return_variable.vb",
    run_return_variable_array: "../../tests/cases/locals/run_return_variable_array.vb",
    run_return_variable_in_finally: "../../tests/cases/locals/run_return_variable_in_finally.vb",
    run_return_variable_versus_call: "../../tests/cases/locals/run_return_variable_versus_call.vb",
    run_scope_legal_reuse: "../../tests/cases/locals/run_scope_legal_reuse.vb",
    run_static_array_bounds: "../../tests/cases/locals/run_static_array_bounds.vb",
    run_static_as_for_variable: "../../tests/cases/locals/run_static_as_for_variable.vb",
    run_static_byref_aliases: "../../tests/cases/locals/run_static_byref_aliases.vb",
    run_static_declarator_forms: "../../tests/cases/locals/run_static_declarator_forms.vb",
    run_static_goto_over: "../../tests/cases/locals/run_static_goto_over.vb",
    run_static_in_accessors_constructors_operators: "../../tests/cases/locals/run_static_in_accessors_constructors_operators.vb",
    run_static_in_nested_blocks: "../../tests/cases/locals/run_static_in_nested_blocks.vb",
    run_static_in_overloads: "../../tests/cases/locals/run_static_in_overloads.vb",
    run_static_initializer_reentered: "../../tests/cases/locals/run_static_initializer_reentered.vb",
    run_static_initializer_throws: "../../tests/cases/locals/run_static_initializer_throws.vb",
    run_static_keeps_value: "../../tests/cases/locals/run_static_keeps_value.vb",
    run_static_per_instance_and_per_type: "../../tests/cases/locals/run_static_per_instance_and_per_type.vb",
    run_static_recursion: "../../tests/cases/locals/run_static_recursion.vb",
    run_static_reentry_throws_only_once: "../../tests/cases/locals/run_static_reentry_throws_only_once.vb",
    run_static_without_as_is_object: "../../tests/cases/locals/run_static_without_as_is_object.vb",
    run_strict_with_infer: "../../tests/cases/locals/run_strict_with_infer.vb",
    run_type_characters: "../../tests/cases/locals/run_type_characters.vb",
}

fn main() -> ExitCode {
    if let Ok(name) = env::var(PROGRAM) {
        let (_, run) = PROGRAMS.iter().find(|(listed, _)| *listed == name).unwrap();
        return run();
    }
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/cases/locals");
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let file = path.file_name().unwrap().to_string_lossy();
        if let Some(name) = file.strip_suffix(".out").filter(|name| name.starts_with("run_")) {
            assert!(PROGRAMS.iter().any(|(listed, _)| *listed == name), "{name} is not listed");
            assert_eq!(output_of(name), fs::read_to_string(&path).unwrap(), "{name}");
        }
    }
    ExitCode::SUCCESS
}

fn output_of(name: &str) -> String {
    let mut child = Command::new(env::current_exe().unwrap());
    child.env(PROGRAM, name).env("LC_ALL", "en_US.UTF-8").env("TZ", "UTC");
    let output = child.output().unwrap();
    assert!(output.status.success(), "{name}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().replace("\r\n", "\n")
}
