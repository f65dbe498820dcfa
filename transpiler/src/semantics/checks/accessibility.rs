//! A declaration must not show a type to anyone who cannot access that type.

use super::{Check, Subject, constraints};
use crate::semantics::symbols::{Access, Member, Symbols, TypeId, TypeKind};
use crate::semantics::types::Type;
use crate::source::{Diagnostic, Diagnostics, Span};
use crate::syntax::ast::MemberKind;

/// The numbers of the error, for a type hidden from part of the project and from other projects.
type Codes = (u32, u32);

const IN_SIGNATURE: Codes = (30508, 30909);
const AS_BASE: Codes = (30509, 30910);
const IN_BASE_ARGUMENT: Codes = (30921, 30922);

pub(super) fn check(subject: Subject) -> Check {
    let symbols = subject.symbols;
    if let MemberKind::Type(syntax) = &subject.syntax.kind {
        for written in &syntax.inherits {
            let base =
                subject.lookup().written_type(subject.scope, written, &mut Diagnostics::default());
            let mut arguments = base.parts().iter();
            arguments.try_for_each(|ty| check_type(subject, ty, written.span, IN_BASE_ARGUMENT))?;
            check_type(subject, &base, written.span, AS_BASE)?;
        }
    }
    for param in constraints::declared(subject).iter().map(|&id| &symbols[id]) {
        param
            .constraints
            .iter()
            .try_for_each(|ty| check_type(subject, ty, param.span, IN_SIGNATURE))?;
    }
    let carrier = signature_carrier(subject);
    for param in symbols.params(carrier) {
        check_type(subject, &param.ty, param.span, IN_SIGNATURE)?;
    }
    let ty = match carrier {
        Member::Method(id) => &symbols[id].return_type,
        Member::Field(id) => &symbols[id].ty,
        Member::Property(id) => &symbols[id].ty,
        Member::Event(id) => &symbols[id].ty,
        Member::Type(_) => return Ok(()),
    };
    let written = subject.written_signature().and_then(|signature| signature.return_type.as_ref());
    check_type(subject, ty, written.map_or(subject.span(), |it| it.span), IN_SIGNATURE)
}

/// The `Invoke` of a delegate, or of an event that declares its own; else the member itself.
pub(super) fn signature_carrier(subject: Subject) -> Member {
    let symbols = subject.symbols;
    let delegate = match subject.member {
        Member::Type(id) if symbols[id].kind == TypeKind::Delegate => Some(id),
        Member::Event(id) => {
            symbols.definition(&symbols[id].ty).filter(|&def| symbols[def].span == subject.span())
        }
        _ => None,
    };
    let invoke = delegate.and_then(|id| symbols.invoke_method(&symbols.self_type(id)));
    invoke.map_or(subject.member, |invoke| Member::Method(invoke.id))
}

fn check_type(subject: Subject, ty: &Type, span: Span, codes: Codes) -> Check {
    let symbols = subject.symbols;
    ty.parts().iter().try_for_each(|part| check_type(subject, part, span, codes))?;
    let own = ty.as_named().map(|named| named.def).filter(|&def| !symbols[def].is_library());
    let mut levels = std::iter::successors(own, |&def| symbols[def].container);
    let Some(hidden) = levels.find(|&def| !is_confined(symbols, subject.member, def)) else {
        return Ok(());
    };
    let def = &symbols[hidden];
    let code = if def.access == Access::Friend { codes.1 } else { codes.0 };
    let (name, access) = (subject.name(), def.access.keywords());
    let title = format!("`{name}` would expose the `{access}` type `{}`", def.name);
    Err(Diagnostic::vb(code, span, title).label(def.span, "declared here"))
}

/// Whether everyone who can reach `member` is admitted by the access that `def` declares.
fn is_confined(symbols: &Symbols, member: Member, def: TypeId) -> bool {
    use Access::{Friend, Private, PrivateProtected, Protected, ProtectedFriend, Public};
    let any_level = |test: &dyn Fn(Access, Option<TypeId>) -> bool| {
        let outward = |&member: &Member| symbols.owner(member).map(Member::Type);
        let mut levels = std::iter::successors(Some(member), outward);
        levels.any(|level| test(symbols.access(level), symbols.owner(level)))
    };
    let home = symbols[def].container;
    let is_heir = |ty: TypeId| home.is_some_and(|home| symbols.inherits(ty, home));
    let around = |owner| std::iter::successors(owner, |&ty: &TypeId| symbols[ty].container);
    let in_project =
        || any_level(&|access, _| matches!(access, Private | PrivateProtected | Friend));
    let in_heirs = |widest: Access| {
        any_level(&|access, owner| match access {
            Private => around(owner).any(is_heir),
            Friend => false,
            _ => access <= widest && owner.is_some_and(is_heir),
        })
    };
    match symbols[def].access {
        Public => true,
        Friend => in_project(),
        Private => any_level(&|access, owner| {
            access == Private && around(owner).any(|it| Some(it) == home)
        }),
        Protected => in_heirs(Protected),
        ProtectedFriend => in_project() || in_heirs(ProtectedFriend),
        PrivateProtected => in_project() && in_heirs(Protected),
    }
}
