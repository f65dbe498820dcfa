//! Declarations, assignments and the statements that direct the flow.

use super::expressions::Numeric;
use super::{Generator, Variable};

const MAX_DEPTH: usize = 6;

impl Generator {
    /// Ends by printing the locals that it declared.
    pub(super) fn statements(&mut self, at_most: usize) {
        let known = self.scope.variables.len();
        for _ in 0..at_most {
            let Some(budget) = self.budget.checked_sub(1) else { break };
            self.budget = budget;
            self.statement();
        }
        let shown = self.variable();
        for Variable { name, .. } in [&self.scope.variables[known..], &[shown]].concat() {
            self.line(format!("Show(\"{name}\", {name})"));
        }
    }

    fn body(&mut self) {
        let length = 2 + self.below(4);
        self.statements(length);
    }

    fn statement(&mut self) {
        let kinds = if self.depth < MAX_DEPTH { 23 } else { 12 };
        match self.below(kinds) {
            0..=2 => self.declaration(),
            3 => self.holder(),
            4..=7 => self.assignment(),
            8 => self.by_reference(),
            9 | 10 => self.jump(),
            11 => self.print(),
            12 => self.if_block(),
            13 => self.select(),
            14 | 15 => self.for_loop(),
            16 => self.tested_loop(),
            17 | 18 => self.try_block(),
            19 => self.labelled(),
            20 => self.with_block(),
            21 => self.using(),
            _ => self.lambda(),
        }
    }

    pub(super) fn declaration(&mut self) {
        let (name, ty) = (self.name("v"), self.numeric());
        let typed = format!("{name} As {}", ty.keyword);
        let keyword = self.keyword();
        let line = match self.below(12) {
            0 => return self.constant(name, ty),
            1 => format!("Dim {name} = {}", self.cast_to(ty)),
            2 if self.one_in(2) => format!("{keyword} {typed} = {}", self.extreme(ty)),
            2..=5 => format!("{keyword} {typed}"),
            6 => format!("{keyword} {typed} = {name} + {}", self.small()),
            7 | 8 => format!("{keyword} {typed} = {}", self.small()),
            _ => format!("{keyword} {typed} = {}", self.value()),
        };
        self.line(line);
        self.add_variable(name);
    }

    fn keyword(&mut self) -> &'static str {
        if !self.scope.is_in_lambda && self.one_in(3) { "Static" } else { "Dim" }
    }

    /// A local that holds its number in an element, field, property, nullable or box.
    fn holder(&mut self) {
        let (name, ty, keyword) = (self.name("h"), self.numeric(), self.keyword());
        let (shape, part) = match self.below(5) {
            0 => (format!("(1) As {}", ty.keyword), "(1)"),
            1 => (" As Pair".to_owned(), ".Whole"),
            2 => (format!(" As New Cell(Of {})", ty.keyword), ".Value"),
            3 => (format!(" As {}? = {}", ty.keyword, self.small()), ""),
            _ => (format!(" As Object = {}", self.cast_to(ty)), ""),
        };
        self.line(format!("{keyword} {name}{shape}"));
        self.add_variable(name + part);
    }

    fn constant(&mut self, name: String, ty: Numeric) {
        let value = format!("{} {} {}", self.small(), self.pick(&["+", "*"]), self.small());
        self.line(format!("Const {name} As {} = {value}", ty.keyword));
        self.scope.constants.push(name);
    }

    fn assignment(&mut self) {
        let target = self.writable().name;
        let line = match self.pick(&["=", "=", "+=", "+=", "+=", "-=", "*=", "/=", "\\=", "<<="]) {
            "=" => format!("{target} = {}", self.value()),
            operator => format!("{target} {operator} {}", self.operand(1)),
        };
        self.line(line);
    }

    fn by_reference(&mut self) {
        let (first, second) = (self.writable().name, self.writable().name);
        let calls = [
            format!("Bump({first})"),
            format!("Bump(({first}))"),
            format!("Mix({first}, {second})"),
        ];
        let call = self.pick(&calls);
        self.line(call);
    }

    fn print(&mut self) {
        let line = format!("Show(\"value\", {})", self.value());
        self.line(line);
    }

    fn jump(&mut self) {
        let throw = "Throw New InvalidOperationException()".to_owned();
        // The nearest targets are the likeliest.
        let nearest: Vec<_> =
            self.scope.jumps.iter().rev().take(4).cloned().chain([throw]).collect();
        let line = format!("If {} AndAlso Tick() Then {}", self.comparison(), self.pick(&nearest));
        self.line(line);
    }

    fn if_block(&mut self) {
        let header = format!("If {} Then", self.condition());
        self.part(header, Self::body);
        if self.one_in(3) {
            let header = format!("ElseIf {} Then", self.condition());
            self.part(header, Self::body);
        }
        if self.one_in(2) {
            self.part("Else", Self::body);
        }
        self.line("End If");
    }

    fn select(&mut self) {
        let header = format!("Select Case {}", self.value());
        self.nested(header, "End Select", |generator| {
            generator.scope.jumps.push("Exit Select".into());
            let cases = [
                "Case 0, 2".into(),
                format!("Case 1 To {}", generator.small()),
                format!("Case Is > {}", generator.operand(0)),
                "Case Else".into(),
            ];
            let first = generator.below(3);
            for case in &cases[first..first + 2] {
                generator.part(case, Self::body);
            }
        });
    }

    fn for_loop(&mut self) {
        let (name, ty) = (self.name("i"), self.numeric());
        let is_unsigned = ty.keyword.starts_with(['U', 'B']);
        let header = match self.below(4) {
            0 => format!("For Each {name} As {} In {{2, 5}}", ty.keyword),
            1 if !is_unsigned => format!("For {name} As {} = 4 To 1 Step -2", ty.keyword),
            2 => format!("For {name} As {} = 1 To 4 Step 1.5", ty.keyword),
            _ => format!("For {name} As {} = 1 To 3", ty.keyword),
        };
        self.nested(header, "Next", |generator| {
            generator.scope.variables.push(Variable { name, is_writable: false });
            generator.loop_body("For");
        });
    }

    fn tested_loop(&mut self) {
        let (header, end, keyword) = self.pick(&[
            ("While Tick()", "End While", "While"),
            ("Do Until Not Tick()", "Loop", "Do"),
            ("Do", "Loop While Tick()", "Do"),
        ]);
        self.nested(header, end, |generator| generator.loop_body(keyword));
    }

    fn loop_body(&mut self, keyword: &str) {
        self.scope.jumps.extend([format!("Exit {keyword}"), format!("Continue {keyword}")]);
        self.body();
    }

    fn try_block(&mut self) {
        let leavable = |generator: &mut Self| {
            generator.scope.jumps.push("Exit Try".into());
            generator.body();
        };
        self.part("Try", leavable);
        let has_finally = self.one_in(2);
        if !has_finally || self.one_in(2) {
            let name = self.name("e");
            let filter =
                if self.one_in(3) { format!(" When {}", self.condition()) } else { String::new() };
            let ty = self.pick(&["Exception", "Exception", "ArithmeticException"]);
            self.part(format!("Catch {name} As {ty}{filter}"), |generator| {
                generator.line(format!("Show(\"caught\", {name}.GetType().Name)"));
                leavable(generator);
            });
        }
        if has_finally {
            self.part("Finally", |generator| {
                generator.scope.jumps.clear();
                generator.body();
            });
        }
        self.line("End Try");
    }

    fn with_block(&mut self) {
        let (name, keyword) = (self.name("w"), self.keyword());
        self.line(format!("{keyword} {name} As Pair"));
        self.add_variable(format!("{name}.Part"));
        self.nested(format!("With {name}"), "End With", |generator| {
            generator.add_variable(".Part".into());
            generator.body();
        });
    }

    fn using(&mut self) {
        let name = self.name("u");
        self.nested(format!("Using {name} As New Cell(Of Short)"), "End Using", |generator| {
            generator.add_variable(format!("{name}.Value"));
            generator.body();
        });
    }

    /// Statements that can jump to a label between them, forward over declarations and back.
    fn labelled(&mut self) {
        let label = self.name("L");
        self.scope.jumps.push(format!("GoTo {label}"));
        self.jump();
        self.body();
        self.line(format!("{label}:"));
        self.body();
        self.jump();
    }

    /// Called at once, or after the method has returned.
    fn lambda(&mut self) {
        let (name, parameter) = (self.name("f"), self.name("p"));
        self.nested(format!("Dim {name} = Sub({parameter} As Integer)"), "End Sub", |generator| {
            generator.scope.is_in_lambda = true;
            generator.scope.jumps = vec!["Return".into()];
            generator.add_variable(parameter);
            generator.assignment();
            generator.body();
        });
        let call = self.pick(&[format!("{name}(1)"), format!("Defer(Sub() {name}(2))")]);
        self.line(call);
    }
}
