//! A constructor that no other calls makes its object itself.
//!
//! ```text
//! Sub New(x As Integer)        let this = Ref::new(Self::default());
//!     Me.X = x            =>   this.x.set(x);                           or   Self { x }
//! End Sub                      this
//! ```

use syn::{Pat, Stmt, parse_quote};

use super::functions::uses_me;
use super::{Emitter, endings, rust};
use crate::emit::calls::This;
use crate::semantics::bound::{self, Body, ExprKind};
use crate::semantics::symbols::MethodId;
use crate::source::Trivia;

impl Emitter<'_> {
    pub(super) fn whole_constructor(&mut self, id: MethodId, body: &Body) -> (Vec<Pat>, Vec<Stmt>) {
        let is_structure = self.cx.this(id) == This::Cells;
        let ty = self.cx.symbols.self_type(self.cx.symbols[id].info.owner);
        let is_me = |expr: &bound::Expr| matches!(expr.kind, ExprKind::Me(_));
        if body.block.closing_trivia == Trivia::default()
            && let Some(values) = self.field_values(&ty, &body.block.statements, is_me)
        {
            let mut stmts = Vec::new();
            let params = self.receive_all(body, &self.cx.passing(id), &mut stmts);
            stmts.extend(rust::with_tail(self.struct_literal(&ty, &values)));
            return (params, stmts);
        }
        let this = self.locals.temporary("this");
        self.activation.hold_me_in(this.clone());
        let (params, mut stmts) = self.function(body, &self.cx.passing(id));
        let (made, result) = match is_structure {
            true => (parse_quote!(Var::new(Self::default())), parse_quote!(#this.get())),
            false => (parse_quote!(Ref::new(Self::default())), rust::variable(&this)),
        };
        if stmts.is_empty() && !is_structure {
            return (params, rust::with_tail(made));
        }
        let ends = !endings::diverges(&stmts);
        stmts.extend(ends.then_some(Stmt::Expr(result, None)));
        let is_used = ends || uses_me(body);
        stmts.splice(..0, is_used.then(|| rust::define(&this, made)));
        (params, stmts)
    }
}
