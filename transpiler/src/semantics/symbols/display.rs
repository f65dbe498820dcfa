//! Types and signatures in the words of a diagnostic.

use super::{MethodRef, NamespaceId, Symbols};
use crate::semantics::types::{NamedType, Type};

impl Symbols {
    /// As VB writes it, without namespaces: `List(Of Integer)()`.
    pub fn display(&self, ty: &Type) -> String {
        match ty {
            Type::Primitive(primitive) => primitive.keyword().to_owned(),
            Type::Object => "Object".to_owned(),
            Type::Named(named) => self.display_named(named),
            Type::Array(_) => self.display_array(ty),
            Type::Nullable(underlying) => format!("{}?", self.display(underlying)),
            Type::Param(id) => self[*id].name.to_string(),
            Type::Void => "Void".to_owned(),
            Type::Error => "?".to_owned(),
        }
    }

    fn display_array(&self, mut ty: &Type) -> String {
        let mut shape = String::new();
        while let Type::Array(array) = ty {
            shape += &format!("({})", ",".repeat(array.rank - 1));
            ty = &array.element;
        }
        self.display(ty) + &shape
    }

    fn display_named(&self, named: &NamedType) -> String {
        let def = &self[named.def];
        if def.is_anonymous() {
            return "anonymous type".to_owned();
        }
        let own_args = &named.args[named.args.len().saturating_sub(def.type_params.len())..];
        match own_args {
            [] => def.name.to_string(),
            _ => format!("{}(Of {})", def.name, self.display_list(own_args)),
        }
    }

    pub fn display_list(&self, types: &[Type]) -> String {
        types.iter().map(|ty| self.display(ty)).collect::<Vec<_>>().join(", ")
    }

    /// `Add(Integer, String)`.
    pub fn display_method(&self, method: &MethodRef) -> String {
        format!("{}({})", self[method.id].info.name, self.display_list(&self.param_types(method)))
    }

    /// Dotted; empty for the global namespace.
    pub fn namespace_name(&self, id: NamespaceId) -> String {
        match self[id].parent {
            None => String::new(),
            Some(Symbols::GLOBAL) => self[id].name.to_string(),
            Some(parent) => format!("{}.{}", self.namespace_name(parent), self[id].name),
        }
    }
}
