//! Reading, calling and assigning a member by its name, and indexing an object.

use super::errors::{missing_member, no_receiver};
use super::matching::Candidate;
use super::members::Kind;
use super::resolution::{Failure, resolve};
use super::{Argument, Call, Catalog, Member, Members};
use crate::basic::friendly_type_name;
use crate::prelude::*;

/// The members of one name that an object has.
struct Found<'a> {
    table: &'a Members,
    receiver: &'a Object,
    members: Vec<&'static Member>,
}

impl Members {
    /// `receiver.Name(args)` as a value.
    pub fn get(&self, receiver: &Object, args: &[Argument]) -> Object {
        let found = self.find(receiver);
        if let Some(value) = found.field_value() {
            return if args.is_empty() { value } else { self.catalog.get(&value, args) };
        }
        found.read(args).unwrap_or_else(|failure| {
            let indexed =
                found.result_to_index(args).and_then(|result| self.catalog.try_get(&result, args));
            indexed.unwrap_or_else(|| failure.report(self.name))
        })
    }

    /// `receiver.Name(args)` as a statement.
    pub fn call(&self, receiver: &Object, args: &[Argument]) -> Object {
        let found = self.find(receiver);
        if found.members.iter().any(|member| member.is_field()) {
            let name = self.name;
            let message = format!(
                "Expression '{name}' is not a procedure, but occurs as the target of a procedure call."
            );
            fail::argument(&message, "");
        }
        found.read(args).unwrap_or_else(|failure| failure.report(self.name))
    }

    /// `receiver.Name(args) = value`.
    pub fn set(&self, receiver: &Object, args: &[Argument], value: &Object) {
        let found = self.find(receiver);
        if let Some(current) = found.field_value() {
            return if args.is_empty() {
                found.set_field(value)
            } else {
                self.catalog.set(&current, args, value)
            };
        }
        if let Err(failure) = found.write(args, value) {
            let indexed = found
                .result_to_index(args)
                .and_then(|result| self.catalog.try_set(&result, args, value));
            indexed.unwrap_or_else(|| found.report_unwritable(args, &failure));
        }
    }

    /// Stores what a ByRef parameter gave back, if the member can be assigned at all.
    pub fn copy_back(&self, receiver: &Object, args: &[Argument], value: &Object) {
        let found = self.find(receiver);
        let is_writable =
            |member: &&Member| matches!(member.kind, Kind::Setter | Kind::FieldSetter);
        if found.members.iter().any(is_writable) {
            self.set(receiver, args, value);
        }
    }

    fn find<'a>(&'a self, receiver: &'a Object) -> Found<'a> {
        let found = self.search(receiver);
        if found.members.is_empty() {
            missing_member(&format!(
                "Public member '{}' on type '{}' not found.",
                self.name,
                found.type_name()
            ));
        }
        found
    }

    fn search<'a>(&'a self, receiver: &'a Object) -> Found<'a> {
        if self.named_type.is_some() {
            return Found { table: self, receiver, members: self.list.iter().collect() };
        }
        let ty = receiver_type(receiver);
        let owned = || self.list.iter().filter(|member| is_owner(ty, member.owner));
        let members = owned().filter(|inherited| !owned().any(|member| member.hides(inherited)));
        Found { table: self, receiver, members: members.collect() }
    }
}

/// An interface stands for the library's classes that have no declaration, such as enumerators.
fn is_owner(ty: &TypeInfo, owner: &TypeInfo) -> bool {
    ty.inherits(owner) || (owner.is_interface() && ty.is_assignable_to(owner))
}

impl Found<'_> {
    fn type_name(&self) -> String {
        self.table
            .named_type
            .map_or_else(|| friendly_type_name(self.receiver.type_info()), str::to_owned)
    }

    fn of_kind(&self, kinds: &[Kind]) -> impl Iterator<Item = &'static Member> {
        self.members.iter().copied().filter(|member| kinds.contains(&member.kind))
    }

    fn resolve(&self, kinds: &[Kind], args: &[Argument]) -> Result<Candidate, Failure> {
        let wants_generic = self.table.has_type_arguments;
        if wants_generic && !self.members.iter().any(|member| member.is_generic) {
            missing_member(&format!(
                "Overload resolution failed because no accessible '{}' accepts this number of type arguments.",
                self.table.name
            ));
        }
        let members = self.of_kind(kinds).filter(|member| member.is_generic || !wants_generic);
        resolve(members, args, self.table.catalog)
    }

    fn field_value(&self) -> Option<Object> {
        let field = self.of_kind(&[Kind::Field, Kind::Constant]).next()?;
        Some((field.invoke)(&Call { receiver: self.receiver, values: &[] }))
    }

    fn set_field(&self, value: &Object) {
        if self.of_kind(&[Kind::Constant]).next().is_some() {
            throw(FieldAccessException::new_with_message(s!("Cannot set a constant field.")));
        }
        let Some(field) = self.of_kind(&[Kind::FieldSetter]).next() else {
            missing_member(&format!(
                "Field '{}' of type '{}' is 'ReadOnly'.",
                self.table.name,
                self.type_name()
            ))
        };
        let values = [Var::new(self.table.catalog.convert(value, field.params[0].ty))];
        (field.invoke)(&Call { receiver: self.receiver, values: &values });
    }

    fn read(&self, args: &[Argument]) -> Result<Object, Failure> {
        if self.members.iter().all(|member| member.kind == Kind::Setter) {
            missing_member(&format!("Property '{}' is WriteOnly.", self.table.name));
        }
        let chosen = self.resolve(&[Kind::Method, Kind::Getter], args)?;
        Ok(chosen.invoke(self.receiver, args, self.table.catalog))
    }

    fn write(&self, args: &[Argument], value: &Object) -> Result<(), Failure> {
        let args = [args, &[Argument::value(value)]].concat();
        self.resolve(&[Kind::Setter], &args)?.invoke(self.receiver, &args, self.table.catalog);
        Ok(())
    }

    /// The arguments of a member that takes none belong to its result.
    fn result_to_index(&self, args: &[Argument]) -> Option<Object> {
        let mut readers = self.of_kind(&[Kind::Method, Kind::Getter]);
        let only = readers.next().filter(|only| only.params.is_empty() && !args.is_empty())?;
        if readers.next().is_some() {
            return None;
        }
        let result = (only.invoke)(&Call { receiver: self.receiver, values: &[] });
        if result.is_nothing() {
            let (declaration, ty) = (only.declaration, self.type_name());
            missing_member(&format!(
                "Invocation of '{declaration}' on type '{ty}' returned Nothing."
            ));
        }
        Some(result)
    }

    fn report_unwritable(&self, args: &[Argument], failure: &Failure) -> ! {
        let name = self.table.name;
        match self.resolve(&[Kind::Method, Kind::Getter], args).map(|reader| reader.member.kind) {
            Ok(Kind::Method) => {
                missing_member(&format!("Method '{name}' cannot be the target of an assignment."))
            }
            Ok(_) if matches!(failure, Failure::ArgumentCount) => {
                missing_member(&format!("Property '{name}' is ReadOnly."))
            }
            _ => failure.report(name),
        }
    }
}

impl Catalog {
    /// `receiver(args)`: an element, or the default property.
    pub fn get(&'static self, receiver: &Object, args: &[Argument]) -> Object {
        match as_array(receiver) {
            Some(array) => array.get_at(&subscripts(array, args)),
            None => self.default_members(receiver).get(receiver, args),
        }
    }

    /// `receiver(args) = value`.
    pub fn set(&'static self, receiver: &Object, args: &[Argument], value: &Object) {
        let Some(array) = as_array(receiver) else {
            return self.default_members(receiver).set(receiver, args, value);
        };
        let element = receiver.type_info().element().unwrap_or(Object::TYPE);
        array.set_at(&subscripts(array, args), &self.convert(value, element));
    }

    /// Stores what a ByRef parameter gave back, if `receiver(args)` can be assigned at all.
    pub fn copy_back(&'static self, receiver: &Object, args: &[Argument], value: &Object) {
        self.try_set(receiver, args, value);
    }

    fn try_get(&'static self, receiver: &Object, args: &[Argument]) -> Option<Object> {
        match self.find_default_members(receiver) {
            Some(table) => table.search(receiver).read(args).ok(),
            None => as_array(receiver).map(|_| self.get(receiver, args)),
        }
    }

    fn try_set(&'static self, receiver: &Object, args: &[Argument], value: &Object) -> Option<()> {
        match self.find_default_members(receiver) {
            Some(table) => table.search(receiver).write(args, value).ok(),
            None => as_array(receiver).map(|_| self.set(receiver, args, value)),
        }
    }

    /// The default property of the most derived class that has one.
    fn find_default_members(&self, receiver: &Object) -> Option<&'static Members> {
        let mut lineage = std::iter::successors(Some(receiver_type(receiver)), |ty| ty.base());
        lineage.find_map(|ty| {
            let mut tables = self.defaults.iter().copied();
            tables.find(|table| table.list.iter().any(|member| member.owner == ty))
        })
    }

    fn default_members(&self, receiver: &Object) -> &'static Members {
        self.find_default_members(receiver).unwrap_or_else(|| {
            let ty = friendly_type_name(receiver.type_info());
            missing_member(&format!("No default member found for type '{ty}'."))
        })
    }
}

fn as_array(receiver: &Object) -> Option<&AnyArray> {
    receiver_type(receiver).rank().and(receiver.try_view())
}

fn receiver_type(receiver: &Object) -> &'static TypeInfo {
    if receiver.is_nothing() { no_receiver() } else { receiver.type_info() }
}

fn subscripts(array: &AnyArray, args: &[Argument]) -> Vec<i32> {
    if args.iter().any(|argument| argument.name.is_some()) {
        fail::argument("Named arguments are not valid as array subscripts.", "");
    }
    if i32::try_from(args.len()) != Ok(array.rank()) {
        let message =
            s!("Attempted to operate on an array with the incorrect number of dimensions.");
        throw(RankException::new_with_message(message));
    }
    args.iter().map(|argument| argument.value.map_or(0, Object::to_i32)).collect()
}
