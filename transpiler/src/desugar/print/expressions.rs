//! Expressions, but for operators and the uses of members.

use super::Printer;
use crate::semantics::bound::{Body, Conversion, Expr, ExprKind, MeKind, Stmt, StmtKind};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{Flavor, LocalId, LocalKind};
use crate::semantics::types::{Primitive, Type};
use crate::syntax::ast::Precedence;

/// An expression as written.
#[derive(Clone, Default)]
pub struct Text {
    pub text: String,
    /// Of its outermost operator, if it has one.
    precedence: Option<Precedence>,
    /// Part of a chain after `?`, which parentheses or a conversion would cut short.
    pub is_conditional: bool,
}

impl Text {
    pub fn primary(text: String) -> Text {
        Text { text, ..Text::default() }
    }

    pub fn new(text: String, precedence: Precedence) -> Text {
        Text { text, precedence: Some(precedence), is_conditional: false }
    }

    /// In parentheses if it binds less tightly than `least`.
    pub fn operand_of(self, least: Precedence) -> String {
        let is_loose = self.precedence.is_some_and(|own| own < least);
        if is_loose { format!("({})", self.text) } else { self.text }
    }

    /// In parentheses unless it binds more tightly than `operator`.
    pub fn right_operand_of(self, operator: Precedence) -> String {
        let is_loose = self.precedence.is_some_and(|own| own <= operator);
        if is_loose { format!("({})", self.text) } else { self.text }
    }

    /// With a member or an argument list after it.
    pub fn followed_by(self, suffix: &str) -> Text {
        let is_conditional = self.is_conditional;
        let text = match self.precedence {
            Some(_) if !is_conditional => format!("({}){suffix}", self.text),
            _ => self.text + suffix,
        };
        Text { text, precedence: None, is_conditional }
    }

    /// Whether only a member may follow: the subject of a `With` is written as nothing at all.
    pub fn admits_no_wrapping(&self) -> bool {
        self.is_conditional || self.text.is_empty()
    }
}

impl Printer<'_> {
    pub(super) fn expr(&mut self, expr: &Expr) -> Text {
        let ty = &expr.ty;
        match &expr.kind {
            ExprKind::Literal | ExprKind::Default => {
                self.literal(expr.constant.as_ref().unwrap_or(&Constant::Nothing), ty)
            }
            ExprKind::Nothing | ExprKind::Error => Text::primary("Nothing".to_owned()),
            ExprKind::Local(local) => self.local(*local),
            ExprKind::Me(kind) => Text::primary(me(*kind).to_owned()),
            ExprKind::Field { receiver, field } => self.field(receiver.as_deref(), field),
            ExprKind::Element { array, indices } => self.element(array, indices),
            ExprKind::Property { receiver, property, args } => {
                self.property(receiver.as_deref(), property, args)
            }
            ExprKind::Call(call) => self.call(call, ty),
            ExprKind::New { constructor, args } => self.creation(constructor, args, ty),
            ExprKind::NewOfTypeParam => Text::primary(format!("New {}()", self.ty(ty))),
            ExprKind::Initialized { value, object, steps } => {
                self.initialized(value, *object, steps)
            }
            ExprKind::NewArray { upper_bounds } => self.new_array(upper_bounds, ty),
            ExprKind::ArrayLiteral { lengths, elements } => {
                self.array_literal(lengths, elements, ty)
            }
            ExprKind::Copy(operand) => self.copy(operand),
            ExprKind::Convert { operand, conversion } => self.conversion(expr, operand, conversion),
            ExprKind::Unary { op, operand } => self.unary(*op, operand),
            ExprKind::Binary(binary) => self.binary(binary),
            ExprKind::ShortCircuit(circuit) => self.short_circuit(circuit),
            ExprKind::TypeOf { operand, tested } => self.type_test(operand, tested),
            ExprKind::GetType(named) => Text::primary(format!("GetType({})", self.ty(named))),
            ExprKind::GetTypeDefinition(def) => {
                Text::primary(format!("GetType({})", self.unbound_type(*def)))
            }
            ExprKind::Conditional { condition, when_true, when_false } => {
                Text::primary(format!("If({})", self.list([&**condition, when_true, when_false])))
            }
            ExprKind::Coalesce { value, fallback, .. } => self.coalesce(value, fallback),
            ExprKind::ConditionalAccess { receiver, present, access } => {
                self.conditional_access(receiver, *present, access)
            }
            ExprKind::Interpolated(parts) => self.interpolated(parts),
            ExprKind::Lambda(_) => {
                Text::primary(format!("CType({}, {})", self.value(expr), self.ty(ty)))
            }
            ExprKind::AddressOf(_) => {
                Text::primary(format!("New {}({})", self.ty(ty), self.value(expr)))
            }
            ExprKind::Late(late) => self.late(late),
            ExprKind::Await(task) => {
                let operand = self.expr(task).followed_by("").text;
                Text::new(format!("Await {operand}"), Precedence::Power)
            }
        }
    }

    pub(super) fn text(&mut self, expr: &Expr) -> String {
        self.expr(expr).text
    }

    /// An expression in a place that gives it its type.
    pub(super) fn value(&mut self, expr: &Expr) -> String {
        match &expr.kind {
            ExprKind::Default => "Nothing".to_owned(),
            ExprKind::Lambda(body) => self.lambda(body, &expr.ty),
            ExprKind::AddressOf(address) => self.address_of(address),
            _ if expr.constant == Some(Constant::Nothing) => "Nothing".to_owned(),
            _ => self.text(expr),
        }
    }

    pub(super) fn list<'e>(&mut self, exprs: impl IntoIterator<Item = &'e Expr>) -> String {
        exprs.into_iter().map(|expr| self.text(expr)).collect::<Vec<_>>().join(", ")
    }

    fn element(&mut self, array: &Expr, indices: &[Expr]) -> Text {
        // Arguments after a function's own name would make it a call.
        let array = match array.kind {
            ExprKind::Local(id) if self.symbols[id].kind == LocalKind::Result => self.copy(array),
            _ => self.expr(array),
        };
        array.followed_by(&format!("({})", self.list(indices)))
    }

    /// Keeps a variable from being changed through this use of it.
    pub(super) fn copy(&mut self, operand: &Expr) -> Text {
        use ExprKind::{Element, Field, Late, Local, Me, Property};
        let text = self.expr(operand);
        let is_place = matches!(
            operand.kind,
            Local(_) | Me(MeKind::Me) | Field { .. } | Element { .. } | Property { .. } | Late(_)
        );
        let is_bare = !is_place || text.admits_no_wrapping();
        if is_bare { text } else { Text::primary(format!("({})", text.text)) }
    }

    fn conversion(&mut self, converted: &Expr, operand: &Expr, conversion: &Conversion) -> Text {
        let is_number = |expr: &Expr| expr.ty.as_primitive().is_some_and(Primitive::is_numeric);
        if let (ExprKind::Literal, Some(value)) = (&operand.kind, &converted.constant)
            && is_number(operand)
            && is_number(converted)
        {
            return self.literal(value, &converted.ty);
        }
        let operand = self.expr(operand);
        let keyword = match (conversion, &converted.ty) {
            (Conversion::TryCast, _) => "TryCast",
            (_, Type::Object) => "CType",
            (
                Conversion::Upcast | Conversion::Downcast | Conversion::Box | Conversion::Unbox,
                _,
            ) => "DirectCast",
            _ => "CType",
        };
        self.cast(keyword, operand, &converted.ty)
    }

    pub(super) fn cast(&self, keyword: &str, operand: Text, ty: &Type) -> Text {
        if operand.admits_no_wrapping() {
            return operand;
        }
        Text::primary(match (keyword, ty) {
            ("CType", Type::Object) => format!("CObj({})", operand.text),
            ("CType", Type::Primitive(to)) => format!("{}({})", cast_keyword(*to), operand.text),
            _ => format!("{keyword}({}, {})", operand.text, self.ty(ty)),
        })
    }

    fn type_test(&mut self, operand: &Expr, tested: &Type) -> Text {
        let operand = self.expr(operand).followed_by("").text;
        Text::new(format!("TypeOf {operand} Is {}", self.ty(tested)), Precedence::Not)
    }

    /// The binder also makes this node of a conversion that lets an empty nullable through.
    fn coalesce(&mut self, value: &Expr, fallback: &Expr) -> Text {
        let admits_nothing =
            fallback.ty.is_nullable() || self.symbols.is_reference_type(&fallback.ty);
        if admits_nothing && matches!(fallback.kind, ExprKind::Default) {
            let mut text = self.expr(value);
            // Converting an empty nullable to String would throw, where an Object gives Nothing.
            if value.ty.is_nullable() && fallback.ty == Type::STRING {
                text = self.cast("CType", text, &Type::Object);
            }
            return self.cast("CType", text, &fallback.ty);
        }
        Text::primary(format!("If({})", self.list([value, fallback])))
    }

    /// A lambda's variable converts to any fitting delegate type, but a `Func` or `Action` does not.
    fn rewrapped_delegate(&mut self, delegate: &Expr, present: LocalId, wrapper: &Expr) -> Text {
        let function = self.scoped(|printer| {
            let (parameter, name) =
                (printer.typed_declaration(present), printer.local(present).text);
            format!(
                "Function({parameter}) If({name} Is Nothing, Nothing, {})",
                printer.text(wrapper)
            )
        });
        Text::primary(format!("({function})({})", self.text(delegate)))
    }

    fn conditional_access(&mut self, receiver: &Expr, present: LocalId, access: &Expr) -> Text {
        if matches!(access.kind, ExprKind::AddressOf(_)) {
            return self.rewrapped_delegate(receiver, present, access);
        }
        let receiver = self.expr(receiver).followed_by("?");
        let is_conditional = receiver.is_conditional;
        self.stand_for(present, Text { is_conditional: true, ..receiver });
        Text { is_conditional, ..Text::new(self.text(access), Precedence::Power) }
    }

    fn initialized(&mut self, value: &Expr, object: LocalId, steps: &[Stmt]) -> Text {
        let created = match value.kind {
            ExprKind::Default => format!("New {}()", self.ty(&value.ty)),
            _ => self.text(value),
        };
        self.stand_for(object, Text::default());
        let mut keyword = "With";
        let mut items = Vec::new();
        for step in steps {
            match &step.kind {
                StmtKind::Assign { target, value } => items.push(self.assignment(target, value)),
                StmtKind::Evaluate(Expr { kind: ExprKind::Call(add), .. }) => {
                    keyword = "From";
                    items.push(format!("{{{}}}", self.written_arguments(add)));
                }
                _ => {}
            }
        }
        if items.is_empty() {
            return Text::primary(created);
        }
        Text::new(format!("{created} {keyword} {{{}}}", items.join(", ")), Precedence::Power)
    }

    fn new_array(&mut self, upper_bounds: &[Expr], ty: &Type) -> Text {
        let (element, shape) = self.array_parts(&ty.parts()[0]);
        Text::new(
            format!("New {element}({}){shape} {{}}", self.list(upper_bounds)),
            Precedence::Power,
        )
    }

    fn array_literal(&mut self, lengths: &[usize], elements: &[Expr], ty: &Type) -> Text {
        let items: Vec<String> = elements.iter().map(|element| self.value(element)).collect();
        Text::new(format!("New {} {}", self.ty(ty), braced(lengths, &items)), Precedence::Power)
    }

    fn lambda(&mut self, body: &Body, delegate: &Type) -> String {
        let invoke = self.symbols.invoke_method(delegate);
        let returned = invoke.map_or(Type::Void, |invoke| self.symbols.return_type(&invoke));
        let word = if returned == Type::Void { "Sub" } else { "Function" };
        self.scoped(|printer| {
            let params: Vec<String> =
                body.params.iter().map(|&id| printer.lambda_parameter(id)).collect();
            let head = format!("{}{word}({})", flavor(body.flavor), params.join(", "));
            if let [Stmt { kind: StmtKind::Return(Some(value)), trivia, .. }] =
                &body.block.statements[..]
                && *trivia == Default::default()
                && body.block.closing_trivia == Default::default()
            {
                return format!("{head} {}", printer.text(value));
            }
            let outer = std::mem::take(&mut printer.out);
            printer.out.open(&(head + &printer.as_clause(&returned)));
            printer.body(body, "Exit Function");
            printer.out.close(&format!("End {word}"));
            let lambda = std::mem::replace(&mut printer.out, outer);
            printer.out.inline(&lambda)
        })
    }

    fn lambda_parameter(&mut self, id: LocalId) -> String {
        let passing =
            if self.symbols[id].kind == LocalKind::ByRefParameter { "ByRef " } else { "" };
        format!("{passing}{}", self.typed_declaration(id))
    }
}

fn braced(lengths: &[usize], items: &[String]) -> String {
    let parts = match *lengths {
        [] | [_] => items.to_vec(),
        [rows, ref inner @ ..] => {
            let size = inner.iter().product::<usize>();
            (0..rows).map(|row| braced(inner, &items[row * size..][..size])).collect()
        }
    };
    format!("{{{}}}", parts.join(", "))
}

fn me(kind: MeKind) -> &'static str {
    match kind {
        MeKind::Me => "Me",
        MeKind::MyBase => "MyBase",
        MeKind::MyClass => "MyClass",
    }
}

pub fn flavor(flavor: Flavor) -> &'static str {
    match flavor {
        Flavor::Plain => "",
        Flavor::Iterator => "Iterator ",
        Flavor::Async => "Async ",
    }
}

pub fn cast_keyword(to: Primitive) -> &'static str {
    match to {
        Primitive::Boolean => "CBool",
        Primitive::SByte => "CSByte",
        Primitive::Byte => "CByte",
        Primitive::Short => "CShort",
        Primitive::UShort => "CUShort",
        Primitive::Integer => "CInt",
        Primitive::UInteger => "CUInt",
        Primitive::Long => "CLng",
        Primitive::ULong => "CULng",
        Primitive::Decimal => "CDec",
        Primitive::Single => "CSng",
        Primitive::Double => "CDbl",
        Primitive::Date => "CDate",
        Primitive::Char => "CChar",
        Primitive::String => "CStr",
    }
}
