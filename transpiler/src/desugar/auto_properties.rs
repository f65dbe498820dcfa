//! Gives auto properties their accessors.
//!
//! ```text
//!                                 Private _Size As Long
//!                                 Property Size As Long
//! Property Size As Long       =>      Get : Return _Size : End Get
//!                                     Set(value As Long) : _Size = value : End Set
//!                                 End Property
//! ```

use super::build::Builder;
use crate::semantics::bound::Program;
use crate::semantics::symbols::{FieldId, Member, PropertyId, PropertyKind, Symbols};

pub fn run(program: &mut Program) {
    for id in properties(&program.symbols) {
        if let PropertyKind::Auto(field) = program.symbols[id].kind {
            write_accessors(program, id, field);
        }
    }
}

/// Those of the program, not the library's.
pub fn properties(symbols: &Symbols) -> Vec<PropertyId> {
    let members = symbols.program_types().flat_map(|owner| &symbols[owner].members);
    let property = |member: &Member| match *member {
        Member::Property(id) => Some(id),
        _ => None,
    };
    members.filter_map(property).collect()
}

/// Makes the property one that reads and writes `field`.
pub fn write_accessors(program: &mut Program, id: PropertyId, field: FieldId) {
    let property = &mut program.symbols[id];
    property.kind = PropertyKind::Explicit;
    let (getter, setter, span) = (property.getter, property.setter, property.info.span);
    let mut build = Builder::new(&mut program.symbols, span);
    if let Some(getter) = getter {
        let mut body = build.empty_body(getter);
        body.block.statements.push(build.return_value(build.own_field(field)));
        program.bodies.insert(getter, body);
    }
    if let Some(setter) = setter {
        let mut body = build.empty_body(setter);
        let value = build.local(body.params[0]);
        body.block.statements.push(build.assign(build.own_field(field), value));
        program.bodies.insert(setter, body);
    }
}
