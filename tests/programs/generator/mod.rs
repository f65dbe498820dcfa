//! Writes valid programs from a seed. They mix every kind of local with blocks, loops, `GoTo`,
//! `Try`, lambdas, `ByRef` and arithmetic on each numeric type, and print their state as they go.
//!
//! Every program ends: whatever goes round again spends fuel, of which each call gets a little.

mod expressions;
mod statements;

use fastrand::Rng;

const SUPPORT: &str = include_str!("support.vb.in");
const STATEMENTS_PER_METHOD: usize = 14;

pub fn program(seed: u64, methods: usize) -> String {
    let mut generator = Generator {
        rng: Rng::with_seed(seed),
        text: String::new(),
        depth: 0,
        names: 0,
        budget: 0,
        scope: Scope::default(),
    };
    generator.nested("Module Program", "End Module", |generator| {
        generator.text += SUPPORT;
        (0..methods).for_each(|number| generator.method(number));
        generator.nested("Sub Main()", "End Sub", |generator| {
            for number in 0..methods {
                generator.line(format!("RunTwice({number}, AddressOf Method{number})"));
            }
        });
    });
    generator.text
}

struct Generator {
    rng: Rng,
    text: String,
    depth: usize,
    /// How many names have been made.
    names: usize,
    /// How many more statements the method may have.
    budget: usize,
    scope: Scope,
}

/// What a statement may use and where it may jump.
#[derive(Clone, Default)]
struct Scope {
    variables: Vec<Variable>,
    constants: Vec<String>,
    /// Whole statements, such as `Exit For`.
    jumps: Vec<String>,
    is_in_lambda: bool,
}

#[derive(Clone)]
struct Variable {
    name: String,
    /// A loop's counter is not, or the loop might never end.
    is_writable: bool,
}

impl Generator {
    fn method(&mut self, number: usize) {
        self.budget = STATEMENTS_PER_METHOD;
        let header = format!("Function Method{number}(pass As Integer) As Double");
        self.nested(header, "End Function", |generator| {
            generator.add_variable(format!("Method{number}"));
            generator.add_variable("pass".into());
            generator.scope.jumps.extend(["Exit Function".into(), "Return pass + 1".into()]);
            generator.declaration();
            generator.statements(STATEMENTS_PER_METHOD);
        });
    }

    fn line(&mut self, line: impl AsRef<str>) {
        self.text += &format!("{}{}\n", "    ".repeat(self.depth), line.as_ref());
    }

    /// A header and what is indented below it, in a scope of its own.
    fn part(&mut self, header: impl AsRef<str>, write: impl FnOnce(&mut Self)) {
        self.line(header);
        let outer = self.scope.clone();
        self.depth += 1;
        write(self);
        self.depth -= 1;
        self.scope = outer;
    }

    fn nested(&mut self, header: impl AsRef<str>, end: &str, write: impl FnOnce(&mut Self)) {
        self.part(header, write);
        self.line(end);
    }

    fn name(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    fn add_variable(&mut self, name: String) {
        self.scope.variables.push(Variable { name, is_writable: true });
    }

    /// Unlike `Rng::usize`, the same on every platform.
    fn below(&mut self, limit: usize) -> usize {
        self.rng.u32(..limit as u32) as usize
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())].clone()
    }
}
