//! Makes typed nodes, all at one place in the source.

use crate::project::CompareMode;
use crate::semantics::bound::{
    Argument, Arm, Binary, BinaryOp, Block, Body, Call, CallStyle, Catch, Conversion, Expr,
    ExprKind, MeKind, Stmt, StmtKind, Try, UnaryOp,
};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{
    FieldId, FieldRef, Label, LabelId, Local, LocalId, LocalKind, Member, MemberInfo, MethodId,
    MethodRef, PropertyId, PropertyRef, Symbols, TypeId,
};
use crate::semantics::types::Type;
use crate::source::{Span, Trivia};

pub struct Builder<'a> {
    pub symbols: &'a mut Symbols,
    pub span: Span,
}

/// Symbols.
impl<'a> Builder<'a> {
    pub fn new(symbols: &'a mut Symbols, span: Span) -> Builder<'a> {
        Builder { symbols, span }
    }

    pub fn temporary(&mut self, name: &str, ty: Type) -> LocalId {
        self.add_local(name, LocalKind::Temporary, ty)
    }

    pub fn add_local(&mut self, name: &str, kind: LocalKind, ty: Type) -> LocalId {
        self.symbols.add_local(Local::new(name.into(), kind, ty, self.span))
    }

    pub fn new_label(&mut self, name: &str) -> LabelId {
        self.symbols.add_label(Label { name: name.into() })
    }

    /// A body for `method`, with a local for each parameter and no statement yet.
    pub fn empty_body(&mut self, method: MethodId) -> Body {
        let method = self.symbols[method].clone();
        let params = method.params.into_iter().map(|param| {
            let kind =
                if param.is_by_ref { LocalKind::ByRefParameter } else { LocalKind::Parameter };
            self.add_local(param.name.as_str(), kind, param.ty)
        });
        Body::new(params.collect(), method.return_type, Block::default())
    }

    pub fn library_type(&self, full_name: &str) -> Type {
        self.symbols.library_type(full_name, Vec::new())
    }

    /// The method of `owner` that takes exactly these arguments.
    fn library_method(&self, owner: &Type, name: &str, args: &[Expr]) -> MethodRef {
        let fits = |method: &MethodRef| {
            self.symbols.param_types(method).iter().eq(args.iter().map(|arg| &arg.ty))
        };
        let method = self.symbols.methods_named(owner, name).into_iter().find(fits);
        method.unwrap_or_else(|| panic!("the library lacks `{name}`, which the language needs"))
    }
}

/// Expressions.
impl Builder<'_> {
    pub fn expr(&self, kind: ExprKind, ty: Type) -> Expr {
        Expr::new(kind, ty, self.span)
    }

    pub fn integer(&self, value: i32) -> Expr {
        Expr::integer(value, self.span)
    }

    pub fn truth(&self) -> Expr {
        Expr::literal(Constant::Boolean(true), Type::BOOLEAN, self.span)
    }

    pub fn number(&self, value: i128, ty: Type) -> Expr {
        Expr::literal(Constant::Integer(value), ty, self.span)
    }

    pub fn local(&self, local: LocalId) -> Expr {
        self.expr(ExprKind::Local(local), self.symbols[local].ty.clone())
    }

    pub fn me(&self, owner: TypeId) -> Expr {
        self.expr(ExprKind::Me(MeKind::Me), self.symbols.self_type(owner))
    }

    /// `Me`, or nothing for a Shared member.
    pub fn own_receiver(&self, member: &MemberInfo) -> Option<Expr> {
        (!member.is_shared).then(|| self.me(member.owner))
    }

    /// A field, as its own type's code sees it.
    pub fn own_field(&self, id: FieldId) -> Expr {
        self.field_of(self.own_receiver(&self.symbols[id].info), id)
    }

    pub fn field_of(&self, receiver: Option<Expr>, id: FieldId) -> Expr {
        let field = FieldRef { id, owner: self.symbols.self_type(self.symbols[id].info.owner) };
        let kind = ExprKind::Field { receiver: receiver.map(Box::new), field };
        self.expr(kind, self.symbols[id].ty.clone())
    }

    pub fn own_property(&self, id: PropertyId) -> Expr {
        let info = &self.symbols[id].info;
        let owner = self.symbols.self_type(info.owner);
        self.property(self.own_receiver(info), PropertyRef { id, owner })
    }

    pub fn property(&self, receiver: Option<Expr>, property: PropertyRef) -> Expr {
        let ty = self.symbols.property_type(&property);
        let receiver = receiver.map(Box::new);
        self.expr(ExprKind::Property { receiver, property, args: Vec::new() }, ty)
    }

    /// A property that the receiver's type, which is the library's, itself declares.
    pub fn library_property(&self, receiver: Expr, name: &str) -> Expr {
        let owner = receiver.ty.clone();
        let members = self.symbols.definition(&owner);
        match members.map(|def| self.symbols.members_named(def, &name.into())) {
            Some(&[Member::Property(id)]) => {
                self.property(Some(receiver), PropertyRef { id, owner })
            }
            _ => panic!("the library lacks `{name}`, which the language needs"),
        }
    }

    pub fn call(&self, receiver: Option<Expr>, method: MethodRef, args: Vec<Expr>) -> Expr {
        let ty = self.symbols.return_type(&method);
        let args = args.into_iter().map(Argument::ByVal).collect();
        let call = Call { receiver, method, args, style: CallStyle::Plain };
        self.expr(ExprKind::Call(Box::new(call)), ty)
    }

    /// Calls a method that the receiver's type, which is the library's, itself declares.
    pub fn call_library(&self, receiver: Expr, name: &str, args: Vec<Expr>) -> Expr {
        let method = self.library_method(&receiver.ty, name, &args);
        self.call(Some(receiver), method, args)
    }

    /// Calls the library's Shared method of that full name.
    pub fn call_shared(&self, full_name: &str, args: Vec<Expr>) -> Expr {
        let (owner, name) = full_name.rsplit_once('.').unwrap_or_default();
        let method = self.library_method(&self.library_type(owner), name, &args);
        self.call(None, method, args)
    }

    pub fn convert(&self, operand: Expr, conversion: Conversion, ty: Type) -> Expr {
        if operand.ty == ty {
            return operand;
        }
        self.expr(ExprKind::Convert { operand: Box::new(operand), conversion }, ty)
    }

    /// To a reference type that the operand is known to have.
    pub fn widen(&self, operand: Expr, ty: Type) -> Expr {
        let is_boxed =
            matches!(operand.ty, Type::Param(_)) || self.symbols.is_value_type(&operand.ty);
        self.convert(operand, if is_boxed { Conversion::Box } else { Conversion::Upcast }, ty)
    }

    /// An operator whose result has the type of its operands.
    pub fn operate(&self, left: Expr, op: BinaryOp, right: Expr) -> Expr {
        let ty = left.ty.clone();
        let binary = Binary { op, left, right, compare: CompareMode::Binary };
        self.expr(ExprKind::Binary(Box::new(binary)), ty)
    }

    /// A comparison of values that are neither Object nor nullable, or any `Is`.
    pub fn compare(&self, left: Expr, op: BinaryOp, right: Expr) -> Expr {
        Expr { ty: Type::BOOLEAN, ..self.operate(left, op, right) }
    }

    pub fn is_not_nothing(&self, value: Expr) -> Expr {
        self.compare(value, BinaryOp::IsNot, Expr::nothing(self.span))
    }

    pub fn not(&self, condition: Expr) -> Expr {
        self.expr(ExprKind::Unary { op: UnaryOp::Not, operand: Box::new(condition) }, Type::BOOLEAN)
    }

    pub fn conditional(&self, condition: Expr, when_true: Expr, when_false: Expr) -> Expr {
        let ty = when_true.ty.clone();
        let [condition, when_true, when_false] = [condition, when_true, when_false].map(Box::new);
        self.expr(ExprKind::Conditional { condition, when_true, when_false }, ty)
    }
}

/// Statements.
impl Builder<'_> {
    pub fn stmt(&self, kind: StmtKind) -> Stmt {
        Stmt::new(kind, self.span)
    }

    pub fn declare(&self, local: LocalId, initializer: Option<Expr>) -> Stmt {
        self.stmt(StmtKind::Declare { local, initializer })
    }

    /// Declares a local that no statement declared so far.
    pub fn adopt(&mut self, local: LocalId, initializer: Option<Expr>) -> Stmt {
        self.symbols[local].kind = LocalKind::Temporary;
        self.symbols[local].is_read_only = false;
        self.declare(local, initializer)
    }

    /// Evaluates `value` once, into a new local that the result names.
    pub fn capture(&mut self, name: &str, value: Expr, statements: &mut Vec<Stmt>) -> Expr {
        if value.constant.is_some() || matches!(value.kind, ExprKind::Me(_)) {
            return value;
        }
        let local = self.temporary(name, value.ty.clone());
        statements.push(self.declare(local, Some(value)));
        self.local(local)
    }

    pub fn assign(&self, target: Expr, value: Expr) -> Stmt {
        self.stmt(StmtKind::Assign { target, value })
    }

    pub fn evaluate(&self, call: Expr) -> Stmt {
        self.stmt(StmtKind::Evaluate(call))
    }

    pub fn return_value(&self, value: Expr) -> Stmt {
        self.stmt(StmtKind::Return(Some(value)))
    }

    pub fn label(&self, label: LabelId) -> Stmt {
        self.stmt(StmtKind::Label(label))
    }

    pub fn go_to(&self, label: LabelId) -> Stmt {
        self.stmt(StmtKind::GoTo(label))
    }

    pub fn arm(&self, condition: Expr, statements: Vec<Stmt>) -> Arm {
        Arm { trivia: Trivia::default(), condition, body: Block::new(statements) }
    }

    pub fn if_then(&self, condition: Expr, statements: Vec<Stmt>) -> Stmt {
        self.stmt(StmtKind::If { arms: vec![self.arm(condition, statements)], otherwise: None })
    }

    pub fn try_finally(&mut self, body: Block, cleanup: Stmt) -> Stmt {
        self.attempt(body, Vec::new(), Some(Block::new(vec![cleanup])))
    }

    pub fn attempt(&mut self, body: Block, catches: Vec<Catch>, finally: Option<Block>) -> Stmt {
        let exit = self.new_label("attempt");
        self.stmt(StmtKind::Try(Box::new(Try { body, catches, finally, exit })))
    }

    /// The statements of a block that is being dissolved, with its closing comments.
    pub fn spliced(&self, block: Block) -> Vec<Stmt> {
        let Block { mut statements, closing_trivia, .. } = block;
        if closing_trivia != Trivia::default() {
            statements.push(Stmt { trivia: closing_trivia, ..self.stmt(StmtKind::Empty) });
        }
        statements
    }
}
