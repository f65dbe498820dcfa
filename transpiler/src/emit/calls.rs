//! How each kind of method is called, and how its arguments are passed.

use proc_macro2::Ident;
use syn::{Expr, parse_quote};

use super::build;
use super::context::Context;
use super::hierarchy::{full_name, is_object_member, methods_of, root_of, root_reference};
use super::names::ident;
use crate::semantics::bound::MeKind;
use crate::semantics::symbols::{
    MethodId, MethodKind, MethodRef, Origin, TypeId, TypeKind, TypeParamId,
};
use crate::semantics::types::Type;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    Owned,
    /// `&T`.
    Borrowed,
    /// `&Var<T>`.
    Cell,
}

/// What `self` is within a method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum This {
    None,
    /// A borrowed class.
    Object,
    /// A borrowed structure.
    Value,
    /// A structure's twin, whose fields are variables.
    Cells,
}

#[derive(Clone)]
pub struct Receiver {
    pub expr: Expr,
    pub ty: Type,
    pub form: Form,
    /// Calls through `MyBase` and `MyClass` are not virtual.
    pub keyword: Option<MeKind>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The Rust value, owned or borrowed.
    Value,
    /// A `Var`, or a structure's twin.
    Cell,
    /// `self` in a class, which is not a `Ref`.
    SelfObject,
}

impl Receiver {
    pub fn value(expr: Expr, ty: &Type) -> Receiver {
        Receiver { expr, ty: ty.clone(), form: Form::Value, keyword: None }
    }

    /// As a Rust value, with the methods that all values have.
    fn into_value(self) -> Expr {
        match self.form {
            Form::Value => self.expr,
            Form::Cell => build::method_call(self.expr, ident("get"), []),
            Form::SelfObject => {
                build::generic_method_call(self.expr, ident("me"), &[parse_quote!(Self)], [])
            }
        }
    }
}

impl Context<'_> {
    /// The declaration that began a chain of overrides decides for all of them.
    pub fn passing(&self, method: MethodId) -> Vec<Passing> {
        let params = self.symbols[root_of(self.symbols, method)].params.iter();
        params
            .map(|param| if param.is_by_ref { Passing::Cell } else { self.passing_of(&param.ty) })
            .collect()
    }

    /// Of a ByVal parameter that is declared with this type.
    pub fn passing_of(&self, ty: &Type) -> Passing {
        match ty {
            Type::Param(_) => Passing::Owned,
            _ if self.symbols.is_value_type(ty) => Passing::Owned,
            _ => Passing::Borrowed,
        }
    }

    /// Whether the parameter is a delegate in VB, but a closure in the runtime.
    pub fn takes_closure(&self, method: MethodId, index: usize) -> bool {
        let method = &self.symbols[method];
        let origin = &self.symbols[method.info.owner].origin;
        matches!(origin, Origin::Library { takes_closures: true, .. })
            && self.symbols.kind(&method.params[index].ty) == Some(TypeKind::Delegate)
    }

    /// The parameter's name is for the exception that Nothing causes.
    pub fn delegate_as_closure(&self, delegate: Expr, method: MethodId, index: usize) -> Expr {
        let name = self.symbols[method].params[index].name.as_str();
        build::method_call(delegate, ident("as_closure"), [parse_quote!(#name)])
    }

    /// Whether rustc learns types from the arguments, so that a literal must say its own. The
    /// library has generic functions where VB has overloads.
    pub fn infers_from_arguments(&self, method: MethodId) -> bool {
        let owner = &self.symbols[self.symbols[method].info.owner];
        !matches!(owner.origin, Origin::Source { .. })
    }

    /// Whether the runtime is sure to name the parameter's type, even in a generic function.
    pub fn names_parameter_type(&self, method: &MethodRef, index: usize) -> bool {
        let (symbols, declared) = (self.symbols, &self.symbols[method.id]);
        let ty = &declared.params[index].ty;
        let agrees = |other: &MethodRef| {
            let other = &symbols[other.id];
            other.info.rust_name != declared.info.rust_name
                || other.params.get(index).is_none_or(|param| param.ty == *ty)
        };
        let overloads = || symbols.methods_named(&method.owner, declared.info.name.as_str());
        (symbols.is_interface(ty) || matches!(ty, Type::Param(_)))
            && declared.type_params.is_empty()
            && !declared.is_extension
            && (declared.kind != MethodKind::Constructor || method.owner.parts().is_empty())
            && (declared.info.rust_name.is_none() || overloads().iter().all(agrees))
    }

    pub fn this(&self, id: MethodId) -> This {
        let method = &self.symbols[id];
        let changes_me = method.kind == MethodKind::Constructor || self.facts.mutators.contains(id);
        match self.symbols[method.info.owner].kind {
            _ if method.info.is_shared => This::None,
            TypeKind::Structure if changes_me => This::Cells,
            TypeKind::Structure => This::Value,
            _ => This::Object,
        }
    }

    /// Whether the receiver must be a variable, because the call may store into it.
    pub fn changes_receiver(&self, method: &MethodRef, receiver: &Type) -> bool {
        match receiver {
            Type::Param(_) => {
                !self.symbols.is_reference_type(receiver)
                    && self.symbols.is_interface(&method.owner)
                    && self.facts.mutators.contains(method.id)
            }
            _ => self.this(method.id) == This::Cells,
        }
    }

    pub fn construct(&self, constructor: &MethodRef, args: Vec<Expr>) -> Expr {
        let method = &self.symbols[constructor.id];
        let type_params = self.symbols.all_type_params(method.info.owner);
        let is_given = |&id: &TypeParamId| method.params.iter().any(|it| it.ty == Type::Param(id));
        let has_numbers =
            self.symbols.is_value_type(&constructor.owner) && has_numbers(&constructor.owner);
        let is_inferred = !type_params.is_empty()
            && !has_numbers
            && !constructor.owner.is_nullable()
            && self.infers_from_arguments(constructor.id)
            && type_params.iter().all(is_given);
        if !is_inferred {
            return build::call(self.function_path(constructor), args);
        }
        let (ty, name) = (self.type_path(method.info.owner), self.names.of_method(constructor.id));
        build::call(parse_quote!(#ty::#name), args)
    }

    /// Tells the methods of two delegates apart.
    pub fn method_identity(&self, method: &MethodRef) -> String {
        let root = root_of(self.symbols, method.id);
        let owner = full_name(self.symbols, self.symbols[root].info.owner);
        let mut identity = format!("{owner}.{}", self.names.of_method(root));
        if !method.type_args.is_empty() {
            identity += &format!("[{}]", self.symbols.display_list(&method.type_args));
        }
        identity
    }

    pub fn call(
        &self,
        method: &MethodRef,
        receiver: Option<Receiver>,
        mut args: Vec<Expr>,
    ) -> Expr {
        self.note_result_area(method.id);
        if let Some(operation) = self.library_operation(method, &mut args) {
            return operation;
        }
        if let Some(extended) = self.extended_interface(method.id) {
            return self.call_extension(method, extended, args);
        }
        let Some(receiver) = receiver.filter(|_| !self.symbols[method.id].info.is_shared) else {
            return build::call(self.shared_function(method), args);
        };
        let is_direct = matches!(receiver.keyword, Some(MeKind::MyBase | MeKind::MyClass));
        if self.symbols[method.id].kind == MethodKind::Constructor {
            self.call_constructor(method, receiver, args)
        } else if self.this(method.id) == This::Cells {
            self.call_mutator(method, receiver, args)
        } else if is_direct && self.is_class(&receiver.ty) && self.is_virtual(method.id) {
            self.call_implementation(method, receiver, args)
        } else if is_object_member(self.symbols, method.id) {
            self.call_object_member(method, receiver, args)
        } else if self.symbols.is_interface(&method.owner) {
            self.call_interface_member(method, receiver, args)
        } else {
            self.call_member(&root_reference(self.symbols, method), receiver, args)
        }
    }

    /// A call may need an optional area whose types the Rust never names, as
    /// `Console.OpenStandardInput().ReadByte()` does.
    fn note_result_area(&self, id: MethodId) {
        if let Some(def) = self.symbols.definition(&self.symbols[id].return_type)
            && let Origin::Library { area, .. } = self.symbols[def].origin
        {
            let name = self.symbols[def].name.as_str().to_owned();
            self.gathered.borrow_mut().used.insert((area, name));
        }
    }

    /// The library's extension methods of an interface are methods in Rust too, so that they chain.
    fn extended_interface(&self, id: MethodId) -> Option<&Type> {
        let method = &self.symbols[id];
        let is_library_extension =
            method.is_extension && self.symbols[method.info.owner].is_library();
        let extended = &method.params.first().filter(|_| is_library_extension)?.ty;
        self.symbols.is_interface(extended).then_some(extended)
    }

    /// The receiver brings the type arguments that `extended` mentions, and the other arguments
    /// nearly always bring the rest.
    fn call_extension(&self, method: &MethodRef, extended: &Type, mut args: Vec<Expr>) -> Expr {
        let receiver = match args.remove(0) {
            Expr::Reference(borrow) => *borrow.expr,
            receiver => receiver,
        };
        let pairs = self.symbols[method.id].type_params.iter().zip(method.type_args.iter());
        let open = pairs.filter(|&(&param, _)| !extended.mentions(&|ty| *ty == Type::Param(param)));
        let params = &self.symbols[method.id].params;
        let is_brought = |(&id, _): (&TypeParamId, _)| {
            params.iter().any(|param| param.ty.mentions(&|ty| *ty == Type::Param(id)))
        };
        let type_args = match open.clone().all(is_brought) {
            true => Vec::new(),
            false => open.map(|(_, arg)| self.ty(arg)).collect(),
        };
        build::generic_method_call(receiver, self.names.of_method(method.id), &type_args, args)
    }

    pub(super) fn is_virtual(&self, id: MethodId) -> bool {
        self.facts.overriding.is_virtual(self.symbols, id)
    }

    fn is_class(&self, ty: &Type) -> bool {
        *ty == Type::Object || self.symbols.kind(ty) == Some(TypeKind::Class)
    }

    pub(super) fn type_args(&self, method: &MethodRef) -> Vec<syn::Type> {
        method.type_args.iter().map(|arg| self.ty(arg)).collect()
    }

    /// Without the type arguments of a library function, if the arguments bring them all.
    fn shared_function(&self, method: &MethodRef) -> Expr {
        let declared = &self.symbols[method.id];
        let is_brought = |&id: &TypeParamId| {
            declared.params.iter().any(|it| it.ty.mentions(&|ty| *ty == Type::Param(id)))
        };
        let gives_numbers =
            declared.return_type != Type::Void && method.type_args.iter().any(has_numbers);
        if self.infers_from_arguments(method.id)
            && declared.type_params.iter().all(is_brought)
            && !gives_numbers
        {
            let name = self.names.of_method(method.id);
            return self.shared_path(declared.info.owner, &method.owner, name, Vec::new());
        }
        self.function_path(method)
    }

    pub(super) fn function_path(&self, method: &MethodRef) -> Expr {
        let owner = self.symbols[method.id].info.owner;
        self.shared_path(
            owner,
            &method.owner,
            self.names.of_method(method.id),
            self.type_args(method),
        )
    }

    /// A function or constant that belongs to `owner`, of which `ty` is an instantiation.
    pub(super) fn shared_path(
        &self,
        owner: TypeId,
        ty: &Type,
        name: Ident,
        type_args: Vec<syn::Type>,
    ) -> Expr {
        let def = &self.symbols[owner];
        let turbofish = (!type_args.is_empty()).then(|| quote::quote!(::<#(#type_args),*>));
        if def.kind == TypeKind::Module && !def.is_library() {
            let path = self.path_beside(owner, name);
            parse_quote!(#path #turbofish)
        } else {
            self.associated_item(ty, &name, &type_args)
        }
    }

    /// `MyBase.New` or `Me.New`.
    fn call_constructor(&self, method: &MethodRef, receiver: Receiver, args: Vec<Expr>) -> Expr {
        let is_own = Some(self.symbols[method.id].info.owner) == self.owner;
        let target =
            if is_own { receiver.expr } else { build::field(receiver.expr, ident("base")) };
        build::method_call(target, self.names.of_initializer(method.id), args)
    }

    fn call_mutator(&self, method: &MethodRef, receiver: Receiver, args: Vec<Expr>) -> Expr {
        let variable = match receiver.form {
            Form::Value => build::call(parse_quote!(Var::new), [self.copy_of(receiver)]),
            Form::Cell | Form::SelfObject => receiver.expr,
        };
        let name = match is_object_member(self.symbols, method.id) {
            true => self.names.of_implementation(method.id),
            false => self.names.of_method(method.id),
        };
        build::generic_method_call(variable, name, &self.type_args(method), args)
    }

    fn copy_of(&self, structure: Receiver) -> Expr {
        match structure.expr {
            value if !self.is_copy(&structure.ty) => build::method_call(value, ident("clone"), []),
            Expr::Path(me) if me.path.is_ident("self") => parse_quote!(*self),
            value => value,
        }
    }

    /// One class's code for an Overridable, found by dereferencing to the nearest that has any.
    fn call_implementation(&self, method: &MethodRef, receiver: Receiver, args: Vec<Expr>) -> Expr {
        let declarer = self.symbols[root_of(self.symbols, method.id)].info.owner;
        if method.type_args.is_empty() && self.virtuals_in_scope != Some(declarer) {
            self.import_virtuals(declarer);
        }
        let target = match receiver.keyword {
            Some(MeKind::MyBase) => build::field(receiver.expr, ident("base")),
            _ => receiver.expr,
        };
        let name = self.names.of_implementation(method.id);
        build::generic_method_call(target, name, &self.type_args(method), args)
    }

    fn call_object_member(&self, method: &MethodRef, receiver: Receiver, args: Vec<Expr>) -> Expr {
        let name = self.names.of_method(method.id);
        let is_cloning = self.symbols[method.id].info.name.is("MemberwiseClone");
        if is_cloning && self.is_class(&receiver.ty) {
            return build::method_call(receiver.expr, name, args);
        }
        build::method_call(
            receiver.into_value(),
            if is_cloning { ident("to_object") } else { name },
            args,
        )
    }

    fn call_interface_member(
        &self,
        method: &MethodRef,
        receiver: Receiver,
        args: Vec<Expr>,
    ) -> Expr {
        let (name, interface) = (self.names.of_method(method.id), self.referent(&method.owner));
        if !method.type_args.is_empty() {
            let object = build::method_call(receiver.into_value(), ident("to_object"), []);
            let args = std::iter::once(build::borrow(object)).chain(args);
            return build::call(self.function_path(method), args);
        }
        if receiver.form == Form::Cell && self.changes_receiver(method, &receiver.ty) {
            let call = build::method_call(parse_quote!(boxed_receiver), name, args);
            let (type_args, closure) =
                ([interface, parse_quote!(_)], parse_quote!(|boxed_receiver| #call));
            return build::generic_method_call(
                receiver.expr,
                ident("through"),
                &type_args,
                [closure],
            );
        }
        let compares_alike = self.symbols.is_library_type(&method.owner, "System.IComparable")
            && matches!(method.owner.parts(), [ty @ Type::Param(_)] if *ty == receiver.ty);
        if compares_alike {
            let args = std::iter::once(build::borrow(receiver.into_value())).chain(args);
            return build::call(self.associated(&method.owner, "compare"), args);
        }
        let target = if receiver.ty == method.owner {
            receiver.into_value()
        } else if self.is_ref(&receiver.ty) {
            build::generic_method_call(receiver.into_value(), ident("view"), &[interface], [])
        } else {
            self.converted(receiver, &method.owner)
        };
        build::method_call(target, name, args)
    }

    fn call_member(&self, method: &MethodRef, receiver: Receiver, args: Vec<Expr>) -> Expr {
        let is_self = receiver.form == Form::SelfObject;
        let is_hidden = self.is_hidden_by_interface(method.id, &receiver.ty);
        let target = self.as_owner(receiver, &method.owner);
        if is_hidden {
            let target = if is_self { target } else { build::borrow(target) };
            return build::call(self.function_path(method), std::iter::once(target).chain(args));
        }
        build::generic_method_call(
            target,
            self.names.of_method(method.id),
            &self.type_args(method),
            args,
        )
    }

    /// The receiver as something that dereferences to `owner`.
    pub(super) fn as_owner(&self, receiver: Receiver, owner: &Type) -> Expr {
        let is_boxed =
            self.symbols.is_value_type(&receiver.ty) && !self.symbols.is_value_type(owner);
        match receiver.form {
            _ if is_boxed || matches!(receiver.ty, Type::Param(_)) => {
                self.converted(receiver, owner)
            }
            Form::SelfObject => receiver.expr,
            Form::Value | Form::Cell => receiver.into_value(),
        }
    }

    fn converted(&self, receiver: Receiver, target: &Type) -> Expr {
        build::generic_method_call(receiver.into_value(), ident("convert"), &[self.ty(target)], [])
    }

    /// Rust tries a class's traits before it goes on to its base, so an interface's method can
    /// stand in the way of an inherited one that is spelled alike.
    fn is_hidden_by_interface(&self, method: MethodId, receiver: &Type) -> bool {
        let symbols = self.symbols;
        let owner = Some(symbols[method].info.owner);
        let classes = symbols.ancestry(receiver).take_while(|ty| symbols.definition(ty) != owner);
        let classes = classes.filter_map(|class| symbols.definition(&class));
        let named =
            classes.filter(|&id| !symbols[id].is_library()).flat_map(|id| &symbols[id].interfaces);
        let interfaces =
            named.flat_map(|named| [vec![named.clone()], symbols.all_interfaces(named)].concat());
        let mut members = interfaces
            .filter_map(|ty| symbols.definition(&ty))
            .flat_map(|id| methods_of(symbols, id));
        members.any(|member| self.names.of_method(member) == self.names.of_method(method))
    }
}

/// The literals of these types have no suffix, and rustc finds no member of a cell whose numbers it
/// has yet to infer.
fn has_numbers(ty: &Type) -> bool {
    ty.mentions(&|part| [Type::INTEGER, Type::DOUBLE].contains(part))
}
