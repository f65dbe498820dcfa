//! How each kind of field is reached.

use syn::{Expr, parse_quote};

use super::build;
use super::calls::Receiver;
use super::context::Context;
use crate::semantics::symbols::{FieldId, FieldKind, FieldRef, TypeKind};
use crate::semantics::types::Type;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    /// A place that dereferences to a `Var`.
    Cell,
    /// A structure's: plain in a value, a `Var` in a variable.
    Inline,
    /// The library's, read and written like a property.
    Accessors,
}

impl Context<'_> {
    pub fn storage(&self, id: FieldId) -> Storage {
        let info = &self.symbols[id].info;
        let owner = &self.symbols[info.owner];
        if owner.kind == TypeKind::Structure && !info.is_shared {
            Storage::Inline
        } else if owner.is_library() {
            Storage::Accessors
        } else {
            Storage::Cell
        }
    }

    /// Whether its cell also has `lend()`, which borrows the value for as long as the object.
    pub fn is_fixed(&self, id: FieldId) -> bool {
        self.facts.fixed_fields.contains(&id)
    }

    /// The place; for `Storage::Accessors`, the value.
    pub fn field(&self, field: &FieldRef, receiver: Option<Receiver>) -> Expr {
        let name = self.names.of_field(field.id);
        let receiver = receiver.filter(|_| !self.symbols[field.id].info.is_shared);
        match (self.storage(field.id), receiver) {
            (Storage::Accessors, receiver) => self.call_accessor(field, receiver, name, Vec::new()),
            (_, None) => self.shared_field(field),
            (Storage::Inline, Some(receiver)) => build::field(receiver.expr, name),
            (Storage::Cell, Some(receiver)) => {
                build::field(self.as_owner(receiver, &field.owner), name)
            }
        }
    }

    /// Writes a field that has `Storage::Accessors`.
    pub fn set_field(&self, field: &FieldRef, receiver: Option<Receiver>, value: Expr) -> Expr {
        let name = quote::format_ident!("set_{}", self.names.of_field(field.id));
        self.call_accessor(field, receiver, name, vec![value])
    }

    fn call_accessor(
        &self,
        field: &FieldRef,
        receiver: Option<Receiver>,
        name: proc_macro2::Ident,
        args: Vec<Expr>,
    ) -> Expr {
        let owner = self.symbols[field.id].info.owner;
        match receiver {
            Some(receiver) => build::method_call(self.as_owner(receiver, &field.owner), name, args),
            None => build::call(self.shared_path(owner, &field.owner, name, Vec::new()), args),
        }
    }

    fn shared_field(&self, field: &FieldRef) -> Expr {
        let (owner, name) = (self.symbols[field.id].info.owner, self.names.of_field(field.id));
        if self.facts.shared.is_guarded(field.id) {
            return build::field(self.shared_fields(&field.owner), name);
        }
        let path = self.path_beside(owner, name);
        parse_quote!(#path)
    }

    /// Passes the guard of a type's Shared fields.
    pub(super) fn shared_fields(&self, owner: &Type) -> Expr {
        let Some(id) = self.symbols.definition(owner) else { return parse_quote!(()) };
        build::call(self.shared_path(id, owner, self.names.of_shared_accessor(id), Vec::new()), [])
    }

    /// The Rust constant for a `Const` or an enum's member, if it has one.
    pub fn named_constant(&self, field: &FieldRef) -> Option<Expr> {
        let (owner, name) = (self.symbols[field.id].info.owner, self.names.of_field(field.id));
        let is_enum_member = matches!(self.symbols[owner].kind, TypeKind::Enum(_));
        (is_enum_member || self.has_rust_constant(field.id))
            .then(|| self.shared_path(owner, &field.owner, name, Vec::new()))
    }

    /// The `&str` for a `Const` String. `s!` makes a static, which can name no `Self` or `T`.
    pub fn named_text(&self, field: &FieldRef) -> Option<Expr> {
        let (owner, name) = (self.symbols[field.id].info.owner, self.names.of_field(field.id));
        let has_path = !self.symbols[owner].is_library() && field.owner.parts().is_empty();
        has_path.then(|| {
            Context { has_self: false, ..*self }.shared_path(owner, &field.owner, name, Vec::new())
        })
    }

    /// Of its own type. A String is made when it is first used.
    pub(super) fn has_rust_constant(&self, id: FieldId) -> bool {
        let field = &self.symbols[id];
        matches!(field.kind, FieldKind::Constant(Some(_)))
            && !self.symbols[field.info.owner].is_library()
            && field.ty != Type::STRING
            && self.symbols.underlying_primitive(&field.ty).is_some()
    }
}
