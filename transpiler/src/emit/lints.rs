//! Allows the lints that a declaration sets off only by having the shape that the VB gave it.

use syn::visit::Visit;
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Item, Signature, parse_quote};

/// clippy's limits.
const MOST_ARGUMENTS: usize = 7;
const MOST_COMPLEX_TYPE: usize = 250;

pub(super) fn allow_inherited_shapes(items: &mut [Item]) {
    items.iter_mut().for_each(|item| Allowances { in_trait_impl: false }.visit_item_mut(item));
}

struct Allowances {
    /// There the trait decides the signatures.
    in_trait_impl: bool,
}

impl VisitMut for Allowances {
    fn visit_item_impl_mut(&mut self, block: &mut syn::ItemImpl) {
        self.in_trait_impl = block.trait_.is_some();
        visit_mut::visit_item_impl_mut(self, block);
    }

    fn visit_item_fn_mut(&mut self, function: &mut syn::ItemFn) {
        allow_signature(&function.sig, &mut function.attrs);
        self.visit_block_mut(&mut function.block);
    }

    fn visit_trait_item_fn_mut(&mut self, function: &mut syn::TraitItemFn) {
        allow_signature(&function.sig, &mut function.attrs);
        allow_convention(&function.sig, &mut function.attrs);
    }

    fn visit_impl_item_fn_mut(&mut self, function: &mut syn::ImplItemFn) {
        if !self.in_trait_impl {
            allow_signature(&function.sig, &mut function.attrs);
            allow_name(function);
        }
        self.visit_block_mut(&mut function.block);
    }

    fn visit_field_mut(&mut self, field: &mut syn::Field) {
        allow_complexity([&field.ty], &mut field.attrs);
    }

    fn visit_item_static_mut(&mut self, item: &mut syn::ItemStatic) {
        allow_complexity([&*item.ty], &mut item.attrs);
    }

    fn visit_local_mut(&mut self, local: &mut syn::Local) {
        if let syn::Pat::Type(typed) = &local.pat {
            allow_complexity([&*typed.ty], &mut local.attrs);
        }
        visit_mut::visit_local_mut(self, local);
    }
}

fn allow_signature(signature: &Signature, attrs: &mut Vec<Attribute>) {
    if signature.inputs.len() > MOST_ARGUMENTS {
        attrs.push(parse_quote!(#[allow(clippy::too_many_arguments)]));
    }
    let params = signature.inputs.iter().filter_map(|input| match input {
        syn::FnArg::Typed(param) => Some(&*param.ty),
        syn::FnArg::Receiver(_) => None,
    });
    let result = match &signature.output {
        syn::ReturnType::Type(_, ty) => Some(&**ty),
        syn::ReturnType::Default => None,
    };
    allow_complexity(params.chain(result), attrs);
}

/// Names that promise something else in Rust.
fn allow_name(function: &mut syn::ImplItemFn) {
    if !matches!(function.vis, syn::Visibility::Public(_)) {
        allow_convention(&function.sig, &mut function.attrs);
    } else if ["cmp", "from_iter", "from_str"].iter().any(|name| function.sig.ident == name) {
        function.attrs.push(parse_quote!(#[allow(clippy::should_implement_trait)]));
    } else if function.sig.ident == "len" {
        function.attrs.push(parse_quote!(#[allow(clippy::len_without_is_empty)]));
    }
}

fn allow_convention(signature: &Signature, attrs: &mut Vec<Attribute>) {
    let name = signature.ident.to_string();
    if signature.receiver().is_some() && (name.starts_with("from_") || name.starts_with("into_")) {
        attrs.push(parse_quote!(#[allow(clippy::wrong_self_convention)]));
    }
}

fn allow_complexity<'t>(
    types: impl IntoIterator<Item = &'t syn::Type>,
    attrs: &mut Vec<Attribute>,
) {
    let is_complex = |ty| {
        let mut complexity = Complexity { score: 0, depth: 1 };
        complexity.visit_type(ty);
        complexity.score > MOST_COMPLEX_TYPE
    };
    if types.into_iter().any(is_complex) {
        attrs.push(parse_quote!(#[allow(clippy::type_complexity)]));
    }
}

/// Scores a type as clippy does: each part costs more the deeper it lies.
struct Complexity {
    score: usize,
    depth: usize,
}

impl Visit<'_> for Complexity {
    fn visit_type(&mut self, ty: &syn::Type) {
        let (score, nesting) = match ty {
            syn::Type::Reference(_) => (1, 0),
            syn::Type::TraitObject(_) => (20 * self.depth, 0),
            _ => (10 * self.depth, 1),
        };
        self.score += score;
        self.depth += nesting;
        syn::visit::visit_type(self, ty);
        self.depth -= nesting;
    }
}
