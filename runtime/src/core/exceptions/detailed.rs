//! The exception classes that carry more than a message.

use super::{InvalidOperationException, SystemException};
use crate::collections::ReadOnlyCollection;
use crate::prelude::*;

/// Declares `new_xyz` for each constructor whose twin `init_xyz` is written by hand.
macro_rules! constructors {
    ($($new:ident => $init:ident($($parameter:ident: $type:ty),*);)*) => {$(
        pub fn $new($($parameter: $type),*) -> Ref<Self> {
            let this = Ref::new(Self::default());
            this.$init($($parameter),*);
            this
        }
    )*};
}
pub(crate) use constructors;

exception_class!(pub ArgumentException: SystemException, "System.ArgumentException",
    "Value does not fall within the expected range.", 0x8007_0057, { param_name: Str });

impl ArgumentException {
    constructors! {
        new_with_param_name => init_with_param_name(message: &Str, param_name: &Str);
        new_with_param_name_inner =>
            init_with_param_name_inner(message: &Str, param_name: &Str, inner: &Ref<Exception>);
    }

    pub fn init_with_param_name(&self, message: &Str, param_name: &Str) {
        self.init_with_param_name_inner(message, param_name, &Ref::NOTHING);
    }

    pub fn init_with_param_name_inner(
        &self,
        message: &Str,
        param_name: &Str,
        inner: &Ref<Exception>,
    ) {
        self.init_with_inner(message, inner);
        self.name_parameter(param_name);
    }

    fn name_parameter(&self, param_name: &Str) {
        self.param_name.set(param_name.clone());
        if !param_name.units().is_empty() {
            self.add_detail(&format!(" (Parameter '{param_name}')"));
        }
    }

    pub fn param_name(&self) -> Str {
        self.param_name.get()
    }

    pub fn throw_if_null_or_empty(argument: &Str, param_name: &Str) {
        ArgumentNullException::throw_if_null(&argument.to_object(), param_name);
        if argument.units().is_empty() {
            throw(Self::new_with_param_name(
                s!("The value cannot be an empty string."),
                param_name,
            ));
        }
    }

    pub fn throw_if_null_or_white_space(argument: &Str, param_name: &Str) {
        ArgumentNullException::throw_if_null(&argument.to_object(), param_name);
        if String::from(argument).trim().is_empty() {
            let message =
                s!("The value cannot be an empty string or composed entirely of whitespace.");
            throw(Self::new_with_param_name(message, param_name));
        }
    }
}

/// The constructors that take the parameter's name before the message.
macro_rules! name_first_constructors {
    () => {
        constructors! {
            new_with_param_name => init_with_param_name(param_name: &Str);
            new_with_param_name_message => init_with_param_name_message(param_name: &Str, message: &Str);
        }

        pub fn init_with_param_name(&self, param_name: &Str) {
            self.init_with_param_name_message(param_name, &Str::NOTHING);
        }

        pub fn init_with_param_name_message(&self, param_name: &Str, message: &Str) {
            self.init_with_message(message);
            self.name_parameter(param_name);
        }
    };
}

exception_class!(pub ArgumentNullException: ArgumentException, "System.ArgumentNullException",
    "Value cannot be null.", 0x8000_4003);

impl ArgumentNullException {
    name_first_constructors!();

    pub fn throw_if_null(argument: &Object, param_name: &Str) {
        if argument.is_nothing() {
            throw(Self::new_with_param_name(param_name));
        }
    }
}

exception_class!(pub ArgumentOutOfRangeException: ArgumentException,
    "System.ArgumentOutOfRangeException", "Specified argument was out of the range of valid values.",
    0x8013_1502, { actual_value: Object });

/// Declares the `ThrowIf` members, each with the order of value and limit that it refuses.
macro_rules! range_checks {
    ($($name:ident($($limit:ident)?): $refused:pat => $demand:literal;)*) => {$(
        pub fn $name<T: Value>(value: T, $($limit: T,)? param_name: &Str) {
            let limit = None$(.or(Some($limit)))?.unwrap_or_default();
            if matches!(T::default_compare(&value, &limit), $refused) {
                Self::refuse(&value.to_object(), $demand, &limit.to_object(), param_name);
            }
        }
    )*};
}

impl ArgumentOutOfRangeException {
    name_first_constructors!();

    constructors! {
        new_with_actual_value =>
            init_with_actual_value(param_name: &Str, actual_value: &Object, message: &Str);
    }

    pub fn init_with_actual_value(&self, param_name: &Str, actual_value: &Object, message: &Str) {
        self.init_with_param_name_message(param_name, message);
        self.actual_value.set(actual_value.clone());
        if !actual_value.is_nothing() {
            self.add_detail(&format!("\nActual value was {actual_value}."));
        }
    }

    pub fn actual_value(&self) -> Object {
        self.actual_value.get()
    }

    range_checks! {
        throw_if_zero(): 0 => "be a non-zero value";
        throw_if_negative(): i32::MIN..0 => "be a non-negative value";
        throw_if_negative_or_zero(): i32::MIN..=0 => "be a non-negative and non-zero value";
        throw_if_equal(other): 0 => "not be equal to '_'";
        throw_if_not_equal(other): i32::MIN..=-1 | 1.. => "be equal to '_'";
        throw_if_greater_than(other): 1.. => "be less than or equal to '_'";
        throw_if_greater_than_or_equal(other): 0.. => "be less than '_'";
        throw_if_less_than(other): i32::MIN..0 => "be greater than or equal to '_'";
        throw_if_less_than_or_equal(other): i32::MIN..=0 => "be greater than '_'";
    }

    fn refuse(value: &Object, demand: &str, limit: &Object, param_name: &Str) -> ! {
        let demand = demand.replace('_', &limit.to_string());
        let message = format!("{param_name} ('{value}') must {demand}.");
        throw(Self::new_with_actual_value(param_name, value, &message.into()))
    }
}

exception_class!(pub ObjectDisposedException: InvalidOperationException,
    "System.ObjectDisposedException", "Cannot access a disposed object.", 0x8013_1622,
    { object_name: Str });

impl ObjectDisposedException {
    constructors! {
        new_with_object_name => init_with_object_name(object_name: &Str);
        new_with_object_name_message => init_with_object_name_message(object_name: &Str, message: &Str);
    }

    pub fn init_with_object_name(&self, object_name: &Str) {
        self.init_with_object_name_message(object_name, &Str::NOTHING);
    }

    pub fn init_with_object_name_message(&self, object_name: &Str, message: &Str) {
        self.init_with_message(message);
        self.object_name.set(object_name.clone());
        if !object_name.units().is_empty() {
            self.add_detail(&format!("\nObject name: '{object_name}'."));
        }
    }

    pub fn object_name(&self) -> Str {
        Str::concat(&[&self.object_name.get()])
    }

    pub fn throw_if(condition: bool, instance: &Object) {
        if condition {
            let named = instance.try_view::<Type>().map(Type::full_name);
            throw(Self::new_with_object_name(
                &named.unwrap_or_else(|| instance.get_type().full_name()),
            ));
        }
    }
}

#[repr(C)]
#[derive(Default)]
pub struct TypeInitializationException {
    base: SystemException,
    type_name: Str,
}

class!(TypeInitializationException: SystemException, "System.TypeInitializationException");

impl TypeInitializationException {
    pub fn new(full_type_name: &Str, inner_exception: &Ref<Exception>) -> Ref<Self> {
        let this = Ref::new(Self { type_name: full_type_name.clone(), ..Self::default() });
        let message = format!("The type initializer for '{full_type_name}' threw an exception.");
        this.init_derived(&Str::NOTHING, &message, inner_exception, 0x8013_1534);
        this
    }

    pub fn type_name(&self) -> Str {
        self.type_name.clone()
    }
}

#[repr(C)]
#[derive(Clone, Default)]
pub struct AggregateException {
    base: Exception,
    causes: Guarded<Vec<Ref<Exception>>>,
}

class!(AggregateException: Exception, "System.AggregateException", new AggregateException::new);

impl AggregateException {
    crate::exception_constructors!();

    constructors! {
        new_with_array => init_with_array(inner_exceptions: &Array<Ref<Exception>>);
        new_with_sequence => init_with_sequence(inner_exceptions: &Ref<dyn IEnumerable<Ref<Exception>>>);
        new_with_message_array => init_with_message_array(message: &Str, inner: &Array<Ref<Exception>>);
        new_with_message_sequence =>
            init_with_message_sequence(message: &Str, inner: &Ref<dyn IEnumerable<Ref<Exception>>>);
    }

    pub(crate) fn of(causes: Vec<Ref<Exception>>) -> Ref<Self> {
        Self::new_with_array(&causes.into())
    }

    pub fn init_with_inner(&self, message: &Str, inner_exception: &Ref<Exception>) {
        self.init_with_causes(
            message,
            Ref::target(inner_exception).map(Class::me).into_iter().collect(),
        );
    }

    pub fn init_with_array(&self, inner_exceptions: &Array<Ref<Exception>>) {
        self.init_with_message_array(&Str::NOTHING, inner_exceptions);
    }

    pub fn init_with_sequence(&self, inner_exceptions: &Ref<dyn IEnumerable<Ref<Exception>>>) {
        self.init_with_message_sequence(&Str::NOTHING, inner_exceptions);
    }

    pub fn init_with_message_array(&self, message: &Str, inner: &Array<Ref<Exception>>) {
        self.init_with_message_sequence(message, &inner.convert());
    }

    pub fn init_with_message_sequence(
        &self,
        message: &Str,
        inner: &Ref<dyn IEnumerable<Ref<Exception>>>,
    ) {
        self.init_with_causes(
            message,
            fail::required(inner, "innerExceptions").iterate().collect(),
        );
    }

    fn init_with_causes(&self, message: &Str, causes: Vec<Ref<Exception>>) {
        if causes.iter().any(Ref::is_nothing) {
            fail::argument("An element of innerExceptions was null.", "");
        }
        let first = causes.first().cloned().unwrap_or_default();
        self.init_derived(message, "One or more errors occurred.", &first, 0x8013_1500);
        causes.iter().for_each(|cause| self.add_detail(&format!(" ({})", cause.message())));
        *self.causes.lock() = causes;
    }

    pub(crate) fn causes(&self) -> Vec<Ref<Exception>> {
        self.causes.lock().clone()
    }

    pub fn inner_exceptions(&self) -> Ref<ReadOnlyCollection<Ref<Exception>>> {
        AnyArray::as_read_only(&self.causes().into())
    }

    /// The causes that are not themselves aggregates, level by level.
    pub fn flatten(&self) -> Ref<Self> {
        let (mut leaves, mut queue) = (Vec::new(), std::collections::VecDeque::from(self.causes()));
        while let Some(cause) = queue.pop_front() {
            match cause.try_view::<Self>() {
                Some(aggregate) => queue.extend(aggregate.causes()),
                None => leaves.push(cause),
            }
        }
        Self::new_with_message_array(&self.base.message.get(), &leaves.into())
    }

    pub fn handle(&self, predicate: &Ref<Func1<Ref<Exception>, bool>>) {
        let predicate = fail::required(predicate, "predicate");
        let mut unhandled = self.causes();
        unhandled.retain(|cause| !predicate.invoke(cause.clone()));
        if !unhandled.is_empty() {
            throw(Self::new_with_message_array(&self.message(), &unhandled.into()));
        }
    }
}
