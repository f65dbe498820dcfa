//! `System.Version`.

use crate::prelude::*;

/// The number of a part that was left out.
const ABSENT: i32 = -1;
const PART_NAMES: [&str; 4] = ["major", "minor", "build", "revision"];

#[repr(C)]
pub struct Version {
    base: Header,
    parts: [i32; 4],
}

class!(Version: Header, "System.Version", overrides [dyn ObjectVirtuals],
    implements [dyn IObjectComparable, dyn IComparable<Ref<Version>>,
        dyn IEquatable<Ref<Version>>, dyn ICloneable, dyn IFormattable]);

macro_rules! relations {
    ($($name:ident $operator:tt;)*) => {$(
        pub fn $name(v1: &Ref<Version>, v2: &Ref<Version>) -> bool {
            parts_of(v1) $operator parts_of(v2)
        }
    )*};
}

fn parts_of(version: &Ref<Version>) -> Option<[i32; 4]> {
    Ref::target(version).map(|version| version.parts)
}

impl Version {
    fn of(given: &[i32]) -> Ref<Self> {
        let mut parts = [ABSENT; 4];
        for ((part, &number), name) in parts.iter_mut().zip(given).zip(PART_NAMES) {
            *part = fail::non_negative(number, name) as i32;
        }
        Ref::new(Version { base: Header::default(), parts })
    }

    pub fn new(major: i32, minor: i32) -> Ref<Self> {
        Version::of(&[major, minor])
    }

    pub fn new_with_build(major: i32, minor: i32, build: i32) -> Ref<Self> {
        Version::of(&[major, minor, build])
    }

    pub fn new_with_build_revision(major: i32, minor: i32, build: i32, revision: i32) -> Ref<Self> {
        Version::of(&[major, minor, build, revision])
    }

    pub fn new_parsed(version: &Str) -> Ref<Self> {
        Version::parse(version)
    }

    pub fn parse(input: &Str) -> Ref<Self> {
        ArgumentNullException::throw_if_null(&input.to_object(), s!("input"));
        let texts: Vec<Str> = String::from(input).split('.').map(Str::from).collect();
        if !(2..=4).contains(&texts.len()) {
            fail::argument("Version string portion was too short or too long.", "input");
        }
        Version::of(&texts.iter().map(i32::parse).collect::<Vec<_>>())
    }

    pub fn try_parse(input: &Str, result: &Var<Ref<Version>>) -> bool {
        result.set(crate::control::catch(|| Version::parse(input)).unwrap_or_default());
        !result.get().is_nothing()
    }

    pub fn major(&self) -> i32 {
        self.parts[0]
    }

    pub fn minor(&self) -> i32 {
        self.parts[1]
    }

    pub fn build(&self) -> i32 {
        self.parts[2]
    }

    pub fn revision(&self) -> i32 {
        self.parts[3]
    }

    pub fn compare_to(&self, value: &Ref<Version>) -> i32 {
        Some(self.parts).cmp(&parts_of(value)) as i32
    }

    pub fn equals_typed(&self, obj: &Ref<Version>) -> bool {
        self.compare_to(obj) == 0
    }

    pub fn clone_object(&self) -> Object {
        Ref::new(Version { base: Header::default(), parts: self.parts }).to_object()
    }

    relations! {
        op_equality ==;
        op_inequality !=;
        op_less_than <;
        op_less_than_or_equal <=;
        op_greater_than >;
        op_greater_than_or_equal >=;
    }
}

impl Version {
    fn field_count(&self) -> usize {
        self.parts.iter().take_while(|&&part| part != ABSENT).count()
    }

    pub fn to_str_with_field_count(&self, field_count: i32) -> Str {
        let given = self.field_count();
        let Some(shown) = self.parts[..given].get(..field_count as usize) else {
            fail::argument(&format!("Argument must be between 0 and {given}."), "fieldCount")
        };
        shown.iter().map(i32::to_string).collect::<Vec<_>>().join(".").into()
    }
}

impl ObjectVirtuals for Version {
    fn to_str_impl(&self) -> Str {
        self.to_str_with_field_count(self.field_count() as i32)
    }

    fn equals_impl(&self, obj: &Object) -> bool {
        obj.try_view::<Version>().is_some_and(|other| self.parts == other.parts)
    }

    fn get_hash_code_impl(&self) -> i32 {
        self.parts.into_iter().fold(0, combine_hashes)
    }
}

impl IComparable<Ref<Version>> for Version {
    fn compare_to(&self, other: Ref<Version>) -> i32 {
        Version::compare_to(self, &other)
    }
}

impl IObjectComparable for Version {
    fn compare_to(&self, obj: &Object) -> i32 {
        if !obj.is_nothing() && !obj.is_instance::<Ref<Version>>() {
            fail::not_comparable_with(Version::INFO);
        }
        Version::compare_to(self, &obj.convert())
    }
}

impl IEquatable<Ref<Version>> for Version {
    fn equals_typed(&self, other: Ref<Version>) -> bool {
        Version::equals_typed(self, &other)
    }
}

impl ICloneable for Version {
    fn clone_object(&self) -> Object {
        Version::clone_object(self)
    }
}

impl IFormattable for Version {
    fn to_str_with_format_provider(&self, _: &Str, _: &Ref<dyn IFormatProvider>) -> Str {
        self.to_str()
    }
}
