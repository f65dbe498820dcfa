//! Arithmetic. Each operation has a variable in it, so that none fails at compile time.

use super::{Generator, Variable};

#[derive(Clone, Copy)]
pub struct Numeric {
    pub keyword: &'static str,
    cast: &'static str,
}

impl Numeric {
    const ALL: [Numeric; 11] = [
        Numeric { keyword: "SByte", cast: "CSByte" },
        Numeric { keyword: "Byte", cast: "CByte" },
        Numeric { keyword: "Short", cast: "CShort" },
        Numeric { keyword: "UShort", cast: "CUShort" },
        Numeric { keyword: "Integer", cast: "CInt" },
        Numeric { keyword: "UInteger", cast: "CUInt" },
        Numeric { keyword: "Long", cast: "CLng" },
        Numeric { keyword: "ULong", cast: "CULng" },
        Numeric { keyword: "Decimal", cast: "CDec" },
        Numeric { keyword: "Single", cast: "CSng" },
        Numeric { keyword: "Double", cast: "CDbl" },
    ];
}

/// Those that keep values in range come more often, so that most methods run to their end.
const OPERATORS: [&str; 15] =
    ["+", "+", "+", "+", "-", "*", "*", "/", "\\", "Mod", "And", "Or", "Xor", "<<", ">>"];
const COMPARISONS: [&str; 6] = ["=", "<>", "<", "<=", ">", ">="];

impl Generator {
    pub(super) fn numeric(&mut self) -> Numeric {
        self.pick(&Numeric::ALL)
    }

    pub(super) fn variable(&mut self) -> Variable {
        self.pick(&self.scope.variables.clone())
    }

    pub(super) fn writable(&mut self) -> Variable {
        let mut variables = self.scope.variables.clone();
        variables.retain(|variable| variable.is_writable);
        self.pick(&variables)
    }

    /// A constant that fits every numeric type.
    pub(super) fn small(&mut self) -> String {
        let (whole, ty) = (1 + self.below(9), self.numeric());
        match self.below(5) {
            0 => format!("{whole}.5"),
            1 => format!("{whole}.25D"),
            2 => format!("{}({whole})", ty.cast),
            _ => whole.to_string(),
        }
    }

    pub(super) fn cast_to(&mut self, ty: Numeric) -> String {
        format!("{}({})", ty.cast, self.value())
    }

    pub(super) fn value(&mut self) -> String {
        let depth = self.below(3);
        self.varying(depth)
    }

    fn varying(&mut self, depth: usize) -> String {
        let Some(depth) = depth.checked_sub(1) else { return self.variable().name };
        let first = self.varying(depth);
        match self.below(16) {
            0 => format!("({}{first})", self.pick(&["-", "Not "])),
            1 => format!("{}({first})", self.numeric().cast),
            2 => format!("If({}, {first}, {})", self.comparison(), self.operand(depth)),
            3 => format!("({first} + Halve({}))", self.writable().name),
            4 => format!("({first} ^ 2)"),
            _ => format!("({first} {} {})", self.pick(&OPERATORS), self.operand(depth)),
        }
    }

    pub(super) fn operand(&mut self, depth: usize) -> String {
        match self.below(4) {
            0 if !self.scope.constants.is_empty() => self.pick(&self.scope.constants.clone()),
            0 | 1 => self.small(),
            _ => self.varying(depth),
        }
    }

    /// A value at the edge of its type, where arithmetic overflows or rounds.
    pub(super) fn extreme(&mut self, ty: Numeric) -> String {
        format!("{}.{}", ty.keyword, self.pick(&["MaxValue", "MinValue"]))
    }

    pub(super) fn condition(&mut self) -> String {
        let first = self.comparison();
        match self.below(6) {
            0 => format!("Not {first}"),
            1 | 2 => format!(
                "{first} {} {}",
                self.pick(&["AndAlso", "OrElse", "And", "Xor"]),
                self.comparison()
            ),
            _ => first,
        }
    }

    pub(super) fn comparison(&mut self) -> String {
        format!("{} {} {}", self.variable().name, self.pick(&COMPARISONS), self.operand(0))
    }
}
