//! The members that late binding needs though no call names them.

use std::sync::{Once, PoisonError, RwLock};

use super::resolution::resolve;
use super::{Argument, Member, Members};
use crate::basic::{CallType, friendly_type_name};
use crate::prelude::*;

/// A program's default members, conversions and operators.
pub struct Catalog {
    pub(super) defaults: &'static [&'static Members],
    pub(super) conversions: &'static [Member],
    /// The operators, and what `CallByName` may ask for.
    by_name: &'static [&'static Members],
    installed: Once,
}

/// One for each translated program in the process.
static INSTALLED: RwLock<Vec<&'static Catalog>> = RwLock::new(Vec::new());

impl Catalog {
    /// From the tables of default members, the conversion operators, and those found by name.
    pub const fn new(
        defaults: &'static [&'static Members],
        conversions: &'static [Member],
        by_name: &'static [&'static Members],
    ) -> Catalog {
        Catalog { defaults, conversions, by_name, installed: Once::new() }
    }

    /// Lets the operators on Object, and `CallByName`, search this catalog.
    #[inline]
    pub fn install(&'static self) {
        self.installed
            .call_once(|| INSTALLED.write().unwrap_or_else(PoisonError::into_inner).push(self));
    }
}

fn tables_named(name: &str) -> Vec<&'static Members> {
    let installed = INSTALLED.read().unwrap_or_else(PoisonError::into_inner);
    let tables = installed.iter().flat_map(|catalog| catalog.by_name).copied();
    tables.filter(|table| table.name.eq_ignore_ascii_case(name)).collect()
}

/// Calls the operator that the operands' types declare, if they declare one of that name.
pub(crate) fn operator(name: &str, operands: &[&Object]) -> Option<Object> {
    let args: Vec<_> = operands.iter().copied().map(Argument::value).collect();
    let is_declared = |member: &&Member| {
        args.iter().filter_map(Argument::type_info).any(|ty| ty.inherits(member.owner))
    };
    let table = tables_named(name)
        .into_iter()
        .find(|table| table.list.iter().any(|member| is_declared(&member)))?;
    let chosen = resolve(table.list.iter().filter(is_declared), &args, table.catalog);
    let chosen = chosen.unwrap_or_else(|failure| failure.report(name));
    Some(chosen.invoke(&Object::Nothing, &args, table.catalog))
}

/// `Interaction.CallByName`.
pub(crate) fn call_by_name(
    receiver: &Object,
    name: &Str,
    usage: CallType,
    args: &Array<Object>,
) -> Object {
    let (name, values) =
        (name.to_string(), if args.is_nothing() { Vec::new() } else { args.to_vec() });
    let Some(table) = tables_named(&name).pop() else {
        let ty = friendly_type_name(receiver.type_info());
        super::errors::missing_member(&format!("Public member '{name}' on type '{ty}' not found."))
    };
    let args: Vec<_> = values.iter().map(Argument::value).collect();
    match (usage, values.last()) {
        (CallType::METHOD, _) => table.call(receiver, &args),
        (CallType::GET, _) => table.get(receiver, &args),
        (CallType::LET | CallType::SET, Some(value)) => {
            table.set(receiver, &args[..args.len() - 1], value);
            Object::Nothing
        }
        _ => fail::argument("Argument 'CallType' is not a valid value.", ""),
    }
}
