//! The names of types, as .NET writes them.

use std::fmt;

use super::TypeInfo;

const CORE_ASSEMBLY: &str =
    "System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e";

impl TypeInfo {
    /// What `Type.ToString()` gives: ``System.Collections.Generic.List`1[System.Int32]``.
    pub fn full_name(&self) -> String {
        self.spell(TypeInfo::full_name, TypeInfo::full_name)
    }

    /// What `Type.Name` gives: ``List`1``.
    pub fn name(&self) -> String {
        match self.element() {
            Some(element) => element.name() + &self.brackets(),
            None => self.name.rsplit(['.', '+']).next().unwrap_or_default().to_owned(),
        }
    }

    /// What `Type.FullName` gives, where type arguments name their assemblies.
    pub(super) fn qualified_name(&self) -> String {
        self.spell(TypeInfo::qualified_name, |argument| {
            let name = argument.qualified_name();
            let is_core = name.starts_with("System.");
            if is_core { format!("[{name}, {CORE_ASSEMBLY}]") } else { format!("[{name}]") }
        })
    }

    pub(super) fn namespace(&self) -> Option<&'static str> {
        match self.element() {
            Some(element) => element.namespace(),
            None => self.name.rsplit_once('.').map(|(namespace, _)| namespace),
        }
    }

    fn spell(&self, element: fn(&TypeInfo) -> String, argument: fn(&TypeInfo) -> String) -> String {
        if let Some(element_type) = self.element() {
            return element(element_type) + &self.brackets();
        }
        if self.arguments.is_empty() {
            return self.name.to_owned();
        }
        let arguments: Vec<String> = self.arguments().map(argument).collect();
        format!("{}[{}]", self.name, arguments.join(","))
    }

    fn brackets(&self) -> String {
        format!("[{}]", ",".repeat(self.rank().map_or(0, |rank| rank - 1)))
    }
}

impl fmt::Display for TypeInfo {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.full_name())
    }
}

impl fmt::Debug for TypeInfo {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
