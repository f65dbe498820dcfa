//! The statements that hold others.

use super::Printer;
use super::expressions::Text;
use super::jumps::Target;
use super::names::FLAG_SUFFIX;
use crate::semantics::bound::{
    Arm, BinaryOp, Block, Catch, Expr, ExprKind, For, ForEach, Loop, LoopTest, Resource, Select,
    Try,
};
use crate::semantics::constant::Constant;
use crate::semantics::symbols::{LabelId, LocalId};
use crate::semantics::types::Type;
use crate::syntax::ast::Precedence;

pub const INIT_FLAG: &str = "Microsoft.VisualBasic.CompilerServices.StaticLocalInitFlag";
const REENTERED: &str = "Microsoft.VisualBasic.CompilerServices.IncompleteInitialization";

impl Printer<'_> {
    pub(super) fn branches(&mut self, arms: &[Arm], otherwise: Option<&Block>) {
        for (position, arm) in arms.iter().enumerate() {
            let keyword = if position == 0 { "If" } else { "ElseIf" };
            let heading = format!("{keyword} {} Then", self.text(&arm.condition));
            self.arm(arm, &heading);
        }
        self.last_arm("Else", otherwise);
        self.out.line("End If");
    }

    fn arm(&mut self, arm: &Arm, heading: &str) {
        let started = self.out.start(arm.condition.span, &arm.trivia);
        self.out.open(heading);
        self.out.end(started, &arm.trivia);
        self.block(&arm.body);
        self.out.dedent();
    }

    fn last_arm(&mut self, heading: &str, body: Option<&Block>) {
        if let Some(body) = body {
            self.out.open(heading);
            self.block(body);
            self.out.dedent();
        }
    }

    /// Where a clause converts the value, that needs a name, and the cases become conditions.
    pub(super) fn select(&mut self, select: &Select) {
        let clauses = select.cases.iter().map(|case| self.clauses(&case.condition, select.subject));
        let clauses: Option<Vec<String>> = clauses.collect();
        let mut value = self.text(&select.value);
        if clauses.is_none() {
            let declaration = self.typed_declaration(select.subject);
            self.out.line(&format!("Dim {declaration} = {value}"));
            value = "True".to_owned();
        }
        self.exitable(select.exit, "Select", |printer| {
            printer.out.open(&format!("Select Case {value}"));
            for (position, case) in select.cases.iter().enumerate() {
                let test = match &clauses {
                    Some(clauses) => clauses[position].clone(),
                    None => printer.text(&case.condition),
                };
                printer.arm(case, &format!("Case {test}"));
            }
            printer.last_arm("Case Else", select.otherwise.as_ref());
            printer.out.close("End Select");
        });
    }

    fn clauses(&mut self, condition: &Expr, subject: LocalId) -> Option<String> {
        let ExprKind::Binary(binary) = &condition.kind else { return None };
        Some(match binary.op {
            BinaryOp::OrElse => {
                let first = self.clauses(&binary.left, subject)?;
                format!("{first}, {}", self.clauses(&binary.right, subject)?)
            }
            BinaryOp::AndAlso => {
                let least = self.compared_with(&binary.left, subject)?;
                format!("{least} To {}", self.compared_with(&binary.right, subject)?)
            }
            BinaryOp::Equal => self.compared_with(condition, subject)?,
            op => format!("Is {} {}", op.spelling(), self.compared_with(condition, subject)?),
        })
    }

    fn compared_with(&mut self, comparison: &Expr, subject: LocalId) -> Option<String> {
        let ExprKind::Binary(binary) = &comparison.kind else { return None };
        let is_plain = matches!(binary.left.kind, ExprKind::Local(id) if id == subject)
            && comparison.ty == Type::BOOLEAN
            && !self.is_foreign_comparison(binary);
        is_plain.then(|| self.expr(&binary.right).right_operand_of(Precedence::Comparison))
    }

    pub(super) fn tested_loop(&mut self, repeat: &Loop) {
        let (word, opening, closing) = match &repeat.test {
            LoopTest::None => ("Do", "Do".to_owned(), "Loop".to_owned()),
            LoopTest::Before(test) => {
                ("While", format!("While {}", self.text(test)), "End While".to_owned())
            }
            LoopTest::After(test) => {
                ("Do", "Do".to_owned(), format!("Loop While {}", self.text(test)))
            }
        };
        self.exitable(repeat.exit, word, |printer| {
            printer.loop_lines(&opening, &repeat.body, repeat.exit, &closing);
        });
    }

    pub(super) fn counting_loop(&mut self, repeat: &For) {
        self.exitable(repeat.exit, "For", |printer| {
            let variable = printer.loop_variable(&repeat.variable, repeat.declares);
            let (start, limit) = (printer.text(&repeat.start), printer.text(&repeat.limit));
            let mut opening = format!("For {variable} = {start} To {limit}");
            if repeat.step.constant != Some(Constant::Integer(1)) {
                opening += &format!(" Step {}", printer.text(&repeat.step));
            }
            printer.loop_lines(&opening, &repeat.body, repeat.exit, "Next");
        });
    }

    pub(super) fn enumerating_loop(&mut self, repeat: &ForEach) {
        self.exitable(repeat.exit, "For", |printer| {
            let variable = printer.loop_variable(&repeat.variable, repeat.declares);
            let opening = format!("For Each {variable} In {}", printer.text(&repeat.collection));
            printer.loop_lines(&opening, &repeat.body, repeat.exit, "Next");
        });
    }

    fn loop_variable(&mut self, variable: &Expr, declares: bool) -> String {
        match variable.kind {
            ExprKind::Local(local) if declares => self.typed_declaration(local),
            _ => self.text(variable),
        }
    }

    fn loop_lines(&mut self, opening: &str, body: &Block, exit: LabelId, closing: &str) {
        self.out.open(opening);
        self.block(body);
        self.label_if_used(Target::Continue(exit));
        self.out.close(closing);
    }

    pub(super) fn attempt(&mut self, attempt: &Try) {
        self.exitable(attempt.exit, "Try", |printer| {
            printer.last_arm("Try", Some(&attempt.body));
            for catch in &attempt.catches {
                printer.scoped(|printer| printer.catch(catch));
            }
            printer.last_arm("Finally", attempt.finally.as_ref());
            printer.out.line("End Try");
        });
    }

    fn catch(&mut self, catch: &Catch) {
        let variable = catch.variable.map(|local| match catch.declares {
            true => format!(" {}", self.typed_declaration(local)),
            false => format!(" {}", self.local(local).text),
        });
        let filter = catch.filter.as_ref().map(|filter| format!(" When {}", self.text(filter)));
        let started = self.out.start(Default::default(), &catch.trivia);
        self.out.open(&format!(
            "Catch{}{}",
            variable.unwrap_or_default(),
            filter.unwrap_or_default()
        ));
        self.out.end(started, &catch.trivia);
        self.block(&catch.body);
        self.out.dedent();
    }

    pub(super) fn with(&mut self, value: &Expr, subject: LocalId, body: &Block) {
        let value = self.text(value);
        self.stand_for(subject, Text::default());
        self.enclose("With", &value, body);
    }

    pub(super) fn using(&mut self, resources: &[Resource], body: &Block) {
        self.scoped(|printer| {
            let declare = |resource: &Resource| {
                let declaration = printer.typed_declaration(resource.local);
                format!("{declaration} = {}", printer.value(&resource.value))
            };
            let declarations: Vec<String> = resources.iter().map(declare).collect();
            printer.enclose("Using", &declarations.join(", "), body);
        });
    }

    pub(super) fn sync_lock(&mut self, lock: &Expr, body: &Block) {
        let lock = self.text(lock);
        self.enclose("SyncLock", &lock, body);
    }

    fn enclose(&mut self, keyword: &str, heading: &str, body: &Block) {
        self.out.open(&format!("{keyword} {heading}"));
        self.block(body);
        self.out.close(&format!("End {keyword}"));
    }

    /// The guard that Roslyn makes. Its flag's state is 0 at first, 2 while running and 1 after.
    pub(super) fn initialize_once(&mut self, field: &Expr, value: &Expr) {
        let flag = self.text(field) + FLAG_SUFFIX;
        let [interlocked, monitor, flag_type, reentered] =
            ["System.Threading.Interlocked", "System.Threading.Monitor", INIT_FLAG, REENTERED]
                .map(|name| self.system_name(name));
        let assignment = self.assignment(field, value);
        let out = &mut self.out;
        out.open(&format!("If {flag} Is Nothing Then"));
        out.line(&format!("{interlocked}.CompareExchange({flag}, New {flag_type}(), Nothing)"));
        out.close("End If");
        out.line(&format!("{monitor}.Enter({flag})"));
        out.open("Try");
        out.open(&format!("If {flag}.State = 0 Then"));
        out.line(&format!("{flag}.State = 2"));
        out.line(&assignment);
        out.reopen(&format!("ElseIf {flag}.State = 2 Then"));
        out.line(&format!("Throw New {reentered}()"));
        out.close("End If");
        out.reopen("Finally");
        out.line(&format!("{flag}.State = 1"));
        out.line(&format!("{monitor}.Exit({flag})"));
        out.close("End Try");
    }
}
