//! A member's declaration, as .NET's late binder writes it in its messages.

use crate::emit::hierarchy::full_name;
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{MethodKind, MethodRef, Param, Symbols};
use crate::semantics::types::Type;

pub(super) fn declaration(symbols: &Symbols, reference: &MethodRef) -> String {
    let method = &symbols[reference.id];
    let mut types = symbols.param_types(reference);
    let (keyword, result) = match method.kind {
        MethodKind::Getter(id) | MethodKind::Setter(id) => {
            let property = &symbols[id];
            types.truncate(property.params.len());
            let keyword = match (property.getter, property.setter) {
                (Some(_), Some(_)) => "Property",
                (Some(_), None) => "ReadOnly Property",
                (None, _) => "WriteOnly Property",
            };
            (keyword, symbols.substitution(&reference.owner).apply(&property.ty))
        }
        _ if method.return_type == Type::Void => ("Sub", Type::Void),
        _ => ("Function", symbols.return_type(reference)),
    };
    let params: Vec<_> =
        method.params.iter().zip(&types).map(|(param, ty)| parameter(symbols, param, ty)).collect();
    let shared = if method.info.is_shared { "Shared " } else { "" };
    let heading = format!("Public {shared}{keyword} {}({})", method.info.name, params.join(", "));
    match result {
        Type::Void => heading,
        _ => format!("{heading} As {}", type_name(symbols, &result)),
    }
}

fn parameter(symbols: &Symbols, param: &Param, ty: &Type) -> String {
    let by_ref = if param.is_by_ref { "ByRef " } else { "" };
    let array = if param.is_param_array { "ParamArray " } else { "" };
    let text = format!("{by_ref}{array}{} As {}", param.name, type_name(symbols, ty));
    match &param.default {
        Some(default) => format!("[{text} = {}]", constant_text(&default.value)),
        None => text,
    }
}

fn constant_text(value: &Constant) -> String {
    match value {
        Constant::Boolean(value) => if *value { "True" } else { "False" }.to_owned(),
        Constant::Integer(number) => number.to_string(),
        Constant::Decimal(number) => number.to_string(),
        Constant::Single(number) => number.to_string(),
        Constant::Double(number) => number.to_string(),
        Constant::Char(unit) => String::from_utf16_lossy(&[*unit]),
        Constant::String(text) => text.to_string(),
        Constant::Nothing | Constant::Date(_) => "Nothing".to_owned(),
    }
}

fn type_name(symbols: &Symbols, ty: &Type) -> String {
    match (ty, symbols.definition(ty)) {
        (Type::Array(array), _) => {
            format!("{}({})", type_name(symbols, &array.element), ",".repeat(array.rank - 1))
        }
        (Type::Primitive(_), _) | (_, None) => symbols.display(ty),
        (_, Some(def)) => {
            let full_name = full_name(symbols, def);
            let name = full_name.split('`').next().unwrap_or_default();
            let args: Vec<_> = ty.parts().iter().map(|arg| type_name(symbols, arg)).collect();
            if args.is_empty() {
                name.to_owned()
            } else {
                format!("{name}(Of {})", args.join(", "))
            }
        }
    }
}
