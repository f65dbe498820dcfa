//! What the compiler calls for `On Error`, `Error`, `End`, `SyncLock` and the `Mid` statement.

use super::{ErrObject, Information, friendly_name, invalid};
use crate::prelude::*;

pub struct ProjectData;

impl ProjectData {
    pub fn clear_project_error() {
        ErrObject::of_thread().clear();
    }

    pub fn create_project_error(hr: i32) -> Ref<Exception> {
        ErrObject::of_thread().create_exception(hr)
    }

    pub fn end_app() {
        crate::control::exit(0)
    }

    pub fn set_project_error(ex: &Ref<Exception>) {
        ProjectData::set_project_error_with_line(ex, 0);
    }

    pub fn set_project_error_with_line(ex: &Ref<Exception>, line: i32) {
        ErrObject::of_thread().capture(ex, line);
    }
}

pub struct ObjectFlowControl;

impl ObjectFlowControl {
    pub fn check_for_sync_lock_on_value_type(expression: &Object) {
        if !Information::is_reference(expression) {
            let name = friendly_name(expression);
            let message = format!(
                "'SyncLock' operand cannot be of type '{name}' because '{name}' is not a reference type."
            );
            fail::argument(&message, "");
        }
    }
}

pub struct StringType;

impl StringType {
    pub fn mid_stmt_str(
        target: &Var<Str>,
        start_position: i32,
        max_insert_length: i32,
        insert: &Str,
    ) {
        let text = target.get();
        let start = (start_position as usize).wrapping_sub(1);
        if start >= text.units().len() {
            invalid::value("Start");
        }
        let most = usize::try_from(max_insert_length).unwrap_or_else(|_| invalid::value("Length"));
        let length = insert.units().len().min(most).min(text.units().len() - start);
        target.set(text.spliced(start..start + length, &insert.units()[..length]));
    }
}
