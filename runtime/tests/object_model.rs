//! The hard cases of the object model, written by hand as the translator writes them.

#![forbid(unsafe_code)]

use vb_runtime::collections::List;
use vb_runtime::control::catch;
use vb_runtime::prelude::*;

#[repr(C)]
#[derive(Default)]
struct Animal {
    base: Header,
    first_sound: Var<Str>,
}

class!(Animal: Header, "Animal", overrides [dyn AnimalVirtuals]);

trait AnimalVirtuals {
    fn sound_impl(&self) -> Str;
}

virtuals!(AnimalVirtuals: Animal);

impl AnimalVirtuals for Animal {
    fn sound_impl(&self) -> Str {
        "...".into()
    }
}

impl Animal {
    fn init(&self) {
        self.first_sound.set(self.dispatch::<dyn AnimalVirtuals>().sound_impl());
    }

    /// A generic Overridable has no vtable: it asks for the classes that override it.
    fn describe<T: Value>(&self, value: T) -> String {
        match self.try_view::<Dog>() {
            Some(_) => format!("dog {}", value.to_str()),
            None => format!("animal {}", value.to_str()),
        }
    }
}

trait INamed {
    fn name(&self) -> Str;
}

interface!(INamed, "INamed");

trait ICounter {
    fn bump(&self) -> i32;
}

interface!(ICounter, "ICounter");

#[repr(C)]
#[derive(Default)]
struct Dog {
    base: Animal,
    barks: Var<i32>,
    next: Var<Ref<Dog>>,
}

class!(Dog: Animal, "Dog", overrides [dyn AnimalVirtuals], implements [dyn INamed, dyn ICounter]);

impl Dog {
    fn new() -> Ref<Self> {
        let this = Ref::new(Self::default());
        this.base.init();
        this.barks.set(1);
        this
    }
}

impl AnimalVirtuals for Dog {
    fn sound_impl(&self) -> Str {
        format!("woof {}", self.barks.get()).into()
    }
}

impl INamed for Dog {
    fn name(&self) -> Str {
        "Rex".into()
    }
}

impl ICounter for Dog {
    fn bump(&self) -> i32 {
        self.barks.set(self.barks.get() + 1);
        self.barks.get()
    }
}

#[derive(Clone, Copy, Default)]
pub struct Point {
    x: i32,
}

structure!(Point, "Point", PointVar { x: i32 }, PointBox, implements [dyn ICounter]);

impl Structure for Point {}

impl ICounter for PointBox {
    fn bump(&self) -> i32 {
        self.value.x.set(self.value.x.get() + 1);
        self.value.x.get()
    }
}

#[repr(C)]
#[derive(Default)]
struct Pack {
    base: List<Ref<Dog>>,
}

class!(Pack: List<Ref<Dog>>, "Pack");

exception_class!(Runaway: InvalidOperationException, "Runaway", "The dog ran away.", 0x8013_1500);

fn thrown_by<R>(body: impl FnOnce() -> R) -> String {
    catch(body).err().map(|thrown| thrown.exception().type_info().name()).unwrap_or_default()
}

#[test]
fn a_base_constructor_calls_an_override_that_sees_defaults() {
    assert_eq!(Dog::new().first_sound.get(), "woof 0");
}

#[test]
fn an_interface_casts_to_another_of_the_same_object() {
    let named: Ref<dyn INamed> = Dog::new().cast();
    let counter: Ref<dyn ICounter> = named.cast();
    assert_eq!((named.name(), counter.bump()), ("Rex".into(), 2));
    assert!(named.is(&counter) && named.try_cast::<dyn IDisposable>().is_nothing());
    assert_eq!(thrown_by(|| named.cast::<dyn IDisposable>()), "InvalidCastException");
}

#[test]
fn a_boxed_structure_changes_apart_from_its_source() {
    let point = Point { x: 1 };
    let counter: Ref<dyn ICounter> = point.convert();
    assert_eq!((counter.bump(), counter.bump()), (2, 3));
    assert_eq!((point.x, counter.convert::<Point>().x), (1, 3));
}

#[test]
fn a_covariant_array_checks_what_is_stored() {
    let dogs = Array::<Ref<Dog>>::new(1);
    let objects: Array<Object> = dogs.convert();
    objects.set(0, Dog::new().to_object());
    assert!(dogs.get(0).to_object().is(&objects.get(0)));
    assert_eq!(thrown_by(|| objects.set(0, Object::Integer(1))), "ArrayTypeMismatchException");
    assert_eq!(thrown_by(|| objects[0].get()), "ArrayTypeMismatchException");
}

#[test]
fn a_class_that_inherits_a_list_of_dogs_is_a_sequence_of_animals() {
    let pack = Ref::new(Pack::default());
    pack.add(Dog::new());
    let animals: Ref<dyn IEnumerable<Ref<Animal>>> = pack.cast();
    assert!(animals.is(&pack));
    assert_eq!(animals.first().describe(7), "dog 7");
    assert_eq!(Ref::new(Animal::default()).describe(true), "animal True");
}

#[test]
fn a_derived_exception_is_caught_as_its_base() {
    let caught = catching::<InvalidOperationException>().run(|| throw(Runaway::new()));
    assert_eq!(caught.err().map(|exception| exception.message()), Some("The dog ran away.".into()));
}

#[test]
fn a_field_of_an_element_is_passed_by_reference() {
    let points = Array::<Point>::new(2);
    let (x, alias): (&Var<i32>, &Var<Point>) = (&points[1].x, &points[1]);
    x.set(5);
    assert_eq!(alias.get().x, 5);
    alias.set(Point { x: 6 });
    assert_eq!((x.get(), points.get(0).x), (6, 0));
}

#[test]
fn leaving_an_iterator_runs_the_finally_around_its_yield() {
    let cleanups = Captured::new(0_i32);
    let counter = cleanups.clone();
    let numbers = iterable::<i32, _>(move |out| async move {
        let body = async {
            out.give(1).await;
            out.give(2).await;
        };
        let outcome = out.protect(body).await;
        counter.set(counter.get() + 1);
        outcome.resume().await;
    });
    assert_eq!((numbers.first(), cleanups.get()), (1, 1));
    assert_eq!((numbers.sum(), cleanups.get()), (3, 2));
}

#[test]
fn a_long_chain_is_released_on_a_small_stack() {
    let build_and_release = || {
        let mut head = Ref::NOTHING;
        for _ in 0..1_000_000 {
            head = Ref::new(Dog { next: Var::new(head), ..Dog::default() });
        }
    };
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(build_and_release);
    assert!(thread.is_ok_and(|thread| thread.join().is_ok()));
}

#[test]
fn threads_share_a_static_and_a_list() {
    let (shared, runs) = (StaticLocal::<Ref<List<Str>>>::default(), List::new());
    let work = || {
        shared.init(|| {
            runs.add(true);
            List::new()
        });
        (0..500).for_each(|number| shared.get().add(number.to_str()));
    };
    std::thread::scope(|scope| (0..8).for_each(|_| drop(scope.spawn(work))));
    assert_eq!((runs.count(), shared.get().count()), (1, 4000));
}

#[test]
fn rust_values_convert_to_and_from_vb_ones() {
    let words: Ref<List<Str>> = vec!["pear", "fig"].into();
    words.sort_by(|a, b| a.length() - b.length());
    assert_eq!(Vec::<String>::from(words.to_array()), ["fig", "pear"]);
    assert_eq!((&words).into_iter().count(), 2);
    assert_eq!(<(i32, bool)>::from(ValueTuple2::from((1, true))), (1, true));
}
