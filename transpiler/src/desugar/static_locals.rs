//! Turns each `Static` local into a field: of the instance, or of the type if its method is Shared.
//!
//! ```text
//!                                       Private NextId_id As Integer
//! Function NextId() As Integer          Function NextId() As Integer
//!     Static id As Integer = 100    =>      once: NextId_id = 100
//!     id += 1                               NextId_id += 1
//! ```
//!
//! `once` is an `InitializeOnce`, which prints as its whole guard. It runs when first reached and
//! never again, even if it threw; other threads wait for it, and re-entering it throws.

use rustc_hash::FxHashMap;

use super::build::Builder;
use super::rewrite;
use crate::semantics::bound::{Body, Program, StmtKind};
use crate::semantics::symbols::{
    Access, Field, FieldId, FieldKind, LocalId, LocalKind, Member, MemberInfo, MethodId,
    MethodKind, Symbols,
};

pub fn run(program: &mut Program) {
    for (&method, body) in &mut program.bodies {
        lower(&mut program.symbols, method, body);
    }
}

fn lower(symbols: &mut Symbols, method: MethodId, body: &mut Body) {
    let mut fields = FxHashMap::default();
    rewrite::expand_block(&mut body.block, |stmt| match stmt.kind {
        StmtKind::Declare { local, initializer } if symbols[local].kind == LocalKind::Static => {
            let field = add_field(symbols, method, local, initializer.is_some());
            let build = Builder::new(symbols, stmt.span);
            fields.insert(local, build.own_field(field));
            let once = |value| StmtKind::InitializeOnce { field: build.own_field(field), value };
            initializer.map(|value| build.stmt(once(value))).into_iter().collect()
        }
        _ => vec![stmt],
    });
    if !fields.is_empty() {
        rewrite::replace_locals(&mut body.block, |local| fields.get(&local).cloned());
    }
}

fn add_field(
    symbols: &mut Symbols,
    method: MethodId,
    local: LocalId,
    has_initializer: bool,
) -> FieldId {
    let (local, host) = (&symbols[local], &symbols[method].info);
    let (owner, name) = (host.owner, format!("{}_{}", host.name, local.name));
    let info = MemberInfo {
        access: Access::Private,
        is_shared: host.is_shared,
        is_implicit: true,
        ..MemberInfo::new(name.as_str().into(), local.span, owner)
    };
    let kind = FieldKind::StaticLocal { method, name: local.name.clone(), has_initializer };
    let field =
        symbols.add_field(Field { info, kind, ty: local.ty.clone(), is_thread_static: false });

    let host = declaration_of(symbols, method);
    let members = &mut symbols[owner].members;
    let place = members.iter().position(|&member| member == host).unwrap_or_default();
    members[place..].rotate_right(1);
    field
}

/// The member whose declaration holds the code of `method`. The field goes just above it.
fn declaration_of(symbols: &Symbols, method: MethodId) -> Member {
    use MethodKind::{AddHandler, Getter, RaiseEvent, RemoveHandler, Setter};
    match symbols[method].kind {
        Getter(property) | Setter(property) => Member::Property(property),
        AddHandler(event) | RemoveHandler(event) | RaiseEvent(event) => Member::Event(event),
        _ => Member::Method(method),
    }
}
