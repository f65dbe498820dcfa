//! Gives the class of each anonymous type its code.
//!
//! ```text
//!                                 Class Anonymous(Of T1, T2)
//!                                     ReadOnly Property Id As T1
//!                                     Property Name As T2
//! New With {Key .Id = 1,      =>      Sub New(Id As T1, Name As T2)
//!           .Name = "a"}              Overrides Function ToString()      ' { Id = 1, Name = a }
//!                                     Overrides Function Equals(obj)     ' compares the keys
//!                                     Overrides Function GetHashCode()
//!                                 End Class
//! ```
//!
//! A type without a `Key` keeps the `Equals` and `GetHashCode` of Object.

use super::build::Builder;
use crate::semantics::bound::{
    BinaryOp, Conversion, Expr, ExprKind, InterpolatedPart, Program, Stmt,
};
use crate::semantics::symbols::{
    FieldId, LocalId, Member, MemberInfo, Method, MethodId, MethodKind, Origin, PropertyKind,
    Symbols, TypeId, Virtuality,
};
use crate::semantics::types::Type;
use crate::source::Name;

struct Class {
    id: TypeId,
    slots: Vec<Slot>,
}

struct Slot {
    name: Name,
    field: FieldId,
    is_key: bool,
}

/// Makes the statements of a method from its parameters.
type Code = fn(&Class, &mut Builder, &[LocalId]) -> Vec<Stmt>;

pub fn run(program: &mut Program) {
    let symbols = &mut program.symbols;
    let classes: Vec<Class> = symbols.type_ids().filter_map(|id| Class::of(symbols, id)).collect();
    for class in classes {
        for (method, code) in class.methods(symbols) {
            let span = symbols[class.id].span;
            let mut build = Builder::new(symbols, span);
            let mut body = build.empty_body(method);
            body.block.statements = code(&class, &mut build, &body.params);
            program.bodies.insert(method, body);
        }
    }
}

impl Class {
    fn of(symbols: &Symbols, id: TypeId) -> Option<Class> {
        let Origin::Anonymous { keys } = &symbols[id].origin else { return None };
        let properties = symbols[id].members.iter().filter_map(|&member| {
            let Member::Property(property) = member else { return None };
            let PropertyKind::Auto(field) = symbols[property].kind else { return None };
            Some((symbols[property].info.name.clone(), field))
        });
        let slots =
            properties.zip(keys).map(|((name, field), &is_key)| Slot { name, field, is_key });
        Some(Class { id, slots: slots.collect() })
    }

    fn keys(&self) -> impl Iterator<Item = FieldId> {
        self.slots.iter().filter(|slot| slot.is_key).map(|slot| slot.field)
    }

    /// The methods that need code. All but the constructor are declared here.
    fn methods(&self, symbols: &mut Symbols) -> Vec<(MethodId, Code)> {
        let constructors = symbols.methods_named(&symbols.self_type(self.id), "New");
        let mut methods: Vec<(MethodId, Code)> = vec![(constructors[0].id, Class::construct)];
        methods.push((self.add_override(symbols, "ToString"), Class::describe));
        if self.keys().next().is_some() {
            methods.push((self.add_override(symbols, "Equals"), Class::compare));
            methods.push((self.add_override(symbols, "GetHashCode"), Class::hash));
        }
        methods
    }

    fn add_override(&self, symbols: &mut Symbols, name: &str) -> MethodId {
        let mut inherited = symbols.methods_named(&Type::Object, name).into_iter();
        let base = inherited.find(|method| !symbols[method.id].info.is_shared);
        let base = base.expect("the library declares the members of Object");
        let info = MemberInfo::new(name.into(), symbols[self.id].span, self.id);
        let info = MemberInfo { overloads: true, ..info };
        let (params, returned) = (symbols[base.id].params.clone(), symbols.return_type(&base));
        let method = Method::new(info, MethodKind::Ordinary, params, returned);
        symbols.add_method(Method {
            overrides: Some(base),
            virtuality: Virtuality::Overridable,
            ..method
        })
    }

    fn construct(&self, build: &mut Builder, params: &[LocalId]) -> Vec<Stmt> {
        let store = |(slot, &param): (&Slot, &LocalId)| {
            build.assign(build.own_field(slot.field), build.local(param))
        };
        self.slots.iter().zip(params).map(store).collect()
    }

    fn describe(&self, build: &mut Builder, _: &[LocalId]) -> Vec<Stmt> {
        let mut parts = Vec::new();
        for slot in &self.slots {
            let before = if parts.is_empty() { "{" } else { "," };
            parts.push(InterpolatedPart::Text(format!("{before} {} = ", slot.name).into()));
            let value = build.own_field(slot.field);
            parts.push(InterpolatedPart::Hole { value, alignment: None, format: None });
        }
        parts.push(InterpolatedPart::Text(" }".into()));
        vec![build.return_value(build.expr(ExprKind::Interpolated(parts), Type::STRING))]
    }

    fn compare(&self, build: &mut Builder, params: &[LocalId]) -> Vec<Stmt> {
        let ty = build.symbols.self_type(self.id);
        let other = build.temporary("other", ty.clone());
        let cast = build.convert(build.local(params[0]), Conversion::TryCast, ty);
        let equal = self.keys().fold(build.is_not_nothing(build.local(other)), |so_far, key| {
            let values = [build.own_field(key), build.field_of(Some(build.local(other)), key)];
            let values = values.map(|value| build.widen(value, Type::Object));
            let equal = build.call_shared("System.Object.Equals", values.into());
            build.operate(so_far, BinaryOp::AndAlso, equal)
        });
        vec![build.declare(other, Some(cast)), build.return_value(equal)]
    }

    /// Works in Long and masks each step, since VB cannot let a sum wrap.
    fn hash(&self, build: &mut Builder, _: &[LocalId]) -> Vec<Stmt> {
        let hash = build.temporary("hash", Type::LONG);
        let long = |value| build.number(value, Type::LONG);
        let mut statements = vec![build.declare(hash, Some(long(17)))];
        for key in self.keys() {
            let scaled = build.operate(build.local(hash), BinaryOp::Multiply, long(1_000_003));
            let sum = build.operate(scaled, BinaryOp::Add, hash_of(build, build.own_field(key)));
            let masked = build.operate(sum, BinaryOp::And, long(i32::MAX.into()));
            statements.push(build.assign(build.local(hash), masked));
        }
        let result = build.convert(build.local(hash), Conversion::Primitive, Type::INTEGER);
        statements.push(build.return_value(result));
        statements
    }
}

fn hash_of(build: &Builder, value: Expr) -> Expr {
    let value = build.widen(value, Type::Object);
    let hash = build.call_library(value.clone(), "GetHashCode", Vec::new());
    let hash = build.conditional(build.is_not_nothing(value), hash, build.integer(0));
    build.convert(hash, Conversion::Primitive, Type::LONG)
}
