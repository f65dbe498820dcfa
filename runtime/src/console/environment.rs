//! `System.Environment`.

use std::collections::BTreeMap;
use std::sync::LazyLock;
use std::time::Instant;

use crate::control;
use crate::io::OrThrow;
use crate::io::path::full;
use crate::ops::fault;
use crate::prelude::*;
use crate::text::NEW_LINE;

/// As on .NET, a program changes its own copy of the variables and not the process's.
static VARIABLES: LazyLock<Guarded<BTreeMap<String, String>>> = LazyLock::new(|| {
    let text = |text: std::ffi::OsString| text.to_string_lossy().into_owned();
    Guarded::new(std::env::vars_os().map(|(name, value)| (text(name), text(value))).collect())
});

pub struct Environment;

impl Environment {
    pub fn new_line() -> Str {
        s!(NEW_LINE).clone()
    }

    pub fn exit(exit_code: i32) {
        control::exit(exit_code)
    }

    pub fn exit_code() -> i32 {
        control::exit_code()
    }

    pub fn set_exit_code(value: i32) {
        control::set_exit_code(value);
    }

    pub fn get_command_line_args() -> Array<Str> {
        std::env::args_os().map(|argument| Str::from(&*argument.to_string_lossy())).collect()
    }

    pub fn command_line() -> Str {
        Str::join_array(" ", &Environment::get_command_line_args())
    }

    pub(crate) fn variables() -> BTreeMap<String, String> {
        VARIABLES.lock().clone()
    }

    pub fn get_environment_variable(variable: &Str) -> Str {
        fault::required(variable, "variable");
        VARIABLES.lock().get(&variable.to_string()).map_or(Str::NOTHING, Str::from)
    }

    pub fn set_environment_variable(variable: &Str, value: &Str) {
        ArgumentException::throw_if_null_or_empty(variable, s!("variable"));
        if value.is_nothing() {
            VARIABLES.lock().remove(&variable.to_string());
        } else {
            VARIABLES.lock().insert(variable.to_string(), value.to_string());
        }
    }

    /// Replaces each `%NAME%` whose variable is set.
    pub fn expand_environment_variables(name: &Str) -> Str {
        let (text, variables) = (name.to_str().to_string(), VARIABLES.lock());
        let (mut expanded, mut rest) = (String::new(), text.as_str());
        while let Some((before, after)) = rest.split_once('%') {
            let known = after
                .split_once('%')
                .and_then(|(name, rest)| Some((variables.get(name)?.as_str(), rest)));
            let (value, remaining) = known.unwrap_or(("%", after));
            expanded.extend([before, value]);
            rest = remaining;
        }
        (expanded + rest).into()
    }

    pub fn fail_fast(message: &Str) {
        super::diagnostics::terminate(message)
    }

    pub fn current_managed_thread_id() -> i32 {
        crate::threading::Thread::current_thread().managed_thread_id()
    }

    pub fn process_path() -> Str {
        std::env::current_exe().map_or(Str::NOTHING, |path| Str::from(&*path.to_string_lossy()))
    }

    pub fn user_interactive() -> bool {
        true
    }

    pub fn user_name() -> Str {
        let mut named = ["USER", "LOGNAME", "USERNAME"].into_iter().flat_map(std::env::var);
        account_name().or_else(|| named.next()).unwrap_or_default().into()
    }

    pub fn machine_name() -> Str {
        let name =
            std::env::var("COMPUTERNAME").or_else(|_| std::fs::read_to_string("/etc/hostname"));
        name.unwrap_or_default().trim().split('.').next().unwrap_or_default().into()
    }

    pub fn current_directory() -> Str {
        Str::from(&*std::env::current_dir().unwrap_or_default().to_string_lossy())
    }

    pub fn set_current_directory(value: &Str) {
        let path = full(value, "value");
        std::env::set_current_dir(&path).or_throw(&path);
    }

    pub fn is64_bit_process() -> bool {
        cfg!(target_pointer_width = "64")
    }

    pub fn process_id() -> i32 {
        std::process::id() as i32
    }

    pub fn processor_count() -> i32 {
        std::thread::available_parallelism().map_or(1, |count| count.get() as i32)
    }

    pub fn tick_count() -> i32 {
        Environment::tick_count64() as i32
    }

    pub fn tick_count64() -> i64 {
        // Programs seed generators with it, so it must differ from run to run.
        static START: LazyLock<(Instant, i64)> = LazyLock::new(|| {
            (Instant::now(), Date::utc_now().time_of_day().total_milliseconds() as i64)
        });
        START.1 + START.0.elapsed().as_millis() as i64
    }
}

/// The name of the process's user, where the system keeps it as Linux does.
fn account_name() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let id =
        status.lines().find_map(|line| line.strip_prefix("Uid:"))?.split_whitespace().nth(1)?;
    let accounts = std::fs::read_to_string("/etc/passwd").ok()?;
    let account = accounts.lines().find(|line| line.split(':').nth(2) == Some(id))?;
    account.split(':').next().map(str::to_owned)
}
