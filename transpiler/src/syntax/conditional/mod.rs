//! Conditional compilation: the constants, and which lines `#If` keeps.

mod evaluate;

use std::path::PathBuf;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::ast::{Conditions, Expr};
use super::lexer::Lexer;
use super::mistakes::{self, Mistake};
use super::parser::Parser;
use crate::project::{Options, Target};
use crate::source::{Diagnostics, Name, Sources, Span};
use evaluate::Value;

/// The language version, as `VBC_VER` gives it.
const COMPILER_VERSION: f64 = 17.13;

/// A project's conditional-compilation constants.
#[derive(Clone, Debug, Default)]
pub struct Defines(FxHashMap<Name, Value>);

impl Defines {
    /// Each constant may use those before it. Their text joins `sources`, for errors to point at.
    pub fn evaluate(
        sources: &mut Sources,
        options: &Options,
        diagnostics: &mut Diagnostics,
    ) -> Defines {
        let target = if options.target == Target::Library { "library" } else { "exe" };
        let mut defines = Defines::default();
        defines.0.insert("VBC_VER".into(), Value::Real(COMPILER_VERSION));
        defines.0.insert("TARGET".into(), Value::Text(target.into()));
        for text in &options.defines {
            let file = sources.add(PathBuf::from("<define>"), text.clone());
            let lexer = Lexer::for_line(text, 0);
            let parser = Parser::new(file, lexer, Preprocessor::default(), diagnostics);
            if let Some((name, value)) = parser.whole(Parser::define) {
                let value = value.map(|value| defines.value_of(&value, diagnostics));
                defines.0.insert(name, value.unwrap_or(Value::Boolean(true)));
            }
        }
        defines
    }

    fn value_of(&self, expr: &Expr, diagnostics: &mut Diagnostics) -> Value {
        evaluate::evaluate(expr, self).unwrap_or_else(|(mistake, span)| {
            diagnostics.push(mistake.at(span));
            Value::Nothing
        })
    }
}

pub enum Directive {
    Const(Name, Expr),
    If(Expr),
    ElseIf(Expr),
    Else,
    EndIf,
    Region(Rc<str>),
    EndRegion,
    ExternalSource,
    EndExternalSource,
    /// One that changes nothing for us, or that could not be parsed.
    Ignored,
}

/// Follows the directives of one file.
#[derive(Default)]
pub struct Preprocessor {
    constants: Defines,
    conditions: Conditions,
    open_ifs: Vec<OpenIf>,
    open_regions: Vec<Span>,
    open_external_source: Option<Span>,
}

struct OpenIf {
    /// `None` if the `#If` is missing.
    span: Option<Span>,
    state: Branch,
    has_else: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    /// No condition has held so far.
    Seeking,
    Taken,
    /// An earlier branch was taken, or the whole `#If` is left out.
    Done,
}

impl Preprocessor {
    pub fn new(defines: &Defines) -> Preprocessor {
        let mut preprocessor = Preprocessor::default();
        for (name, value) in &defines.0 {
            preprocessor.define(name.clone(), value.clone(), 0);
        }
        preprocessor
    }

    pub fn is_active(&self) -> bool {
        self.open_ifs.last().is_none_or(|open| open.state == Branch::Taken)
    }

    pub fn apply(&mut self, directive: Directive, span: Span, diagnostics: &mut Diagnostics) {
        let outcome = match directive {
            Directive::If(condition) => {
                self.open_if(&condition, span, diagnostics);
                Ok(())
            }
            Directive::ElseIf(_) if self.open_ifs.is_empty() => {
                self.open_stray(&mistakes::STRAY_HASH_ELSE_IF)
            }
            Directive::Else if self.open_ifs.is_empty() => {
                self.open_stray(&mistakes::STRAY_HASH_ELSE)
            }
            Directive::ElseIf(condition) => self.else_if(&condition, diagnostics),
            Directive::Else => self.otherwise(),
            Directive::EndIf => self.open_ifs.pop().map(drop).ok_or(&mistakes::STRAY_HASH_END_IF),
            _ if !self.is_active() => Ok(()),
            Directive::Const(name, value) => {
                self.define(name, self.constants.value_of(&value, diagnostics), span.start);
                Ok(())
            }
            _ => self.track_region(&directive, span),
        };
        if let Err(mistake) = outcome {
            diagnostics.push(mistake.at(span));
        }
    }

    pub fn finish(self, diagnostics: &mut Diagnostics) -> Conditions {
        let ifs =
            self.open_ifs.iter().filter_map(|open| Some(mistakes::UNCLOSED_HASH_IF.at(open.span?)));
        let regions = self.open_regions.iter().map(|&span| mistakes::UNCLOSED_REGION.at(span));
        let source = self.open_external_source.map(|at| mistakes::UNCLOSED_EXTERNAL_SOURCE.at(at));
        ifs.chain(regions).chain(source).for_each(|unclosed| diagnostics.push(unclosed));
        self.conditions
    }

    fn define(&mut self, name: Name, value: Value, offset: u32) {
        self.conditions.set(name.clone(), offset, value.is_set());
        self.constants.0.insert(name, value);
    }

    fn open_if(&mut self, condition: &Expr, span: Span, diagnostics: &mut Diagnostics) {
        let state = if self.is_active() { self.test(condition, diagnostics) } else { Branch::Done };
        self.open_ifs.push(OpenIf { span: Some(span), state, has_else: false });
    }

    /// Goes on as if the missing `#If` were there, so that its `#End If` is no second error.
    fn open_stray(&mut self, mistake: &'static Mistake) -> Result<(), &'static Mistake> {
        self.open_ifs.push(OpenIf { span: None, state: Branch::Taken, has_else: false });
        Err(mistake)
    }

    fn test(&self, condition: &Expr, diagnostics: &mut Diagnostics) -> Branch {
        let value = self.constants.value_of(condition, diagnostics);
        if matches!(value, Value::Text(_) | Value::Date(_)) {
            diagnostics.push(mistakes::CONDITIONAL_NOT_CONSTANT.at(condition.span));
        }
        if value.is_set() { Branch::Taken } else { Branch::Seeking }
    }

    fn else_if(
        &mut self,
        condition: &Expr,
        diagnostics: &mut Diagnostics,
    ) -> Result<(), &'static Mistake> {
        let mut open = self.open_ifs.pop().ok_or(&mistakes::STRAY_HASH_ELSE_IF)?;
        open.state = match open.state {
            Branch::Seeking => self.test(condition, diagnostics),
            Branch::Taken | Branch::Done => Branch::Done,
        };
        let follows_else = open.has_else;
        self.open_ifs.push(open);
        if follows_else { Err(&mistakes::HASH_ELSE_IF_AFTER_ELSE) } else { Ok(()) }
    }

    fn otherwise(&mut self) -> Result<(), &'static Mistake> {
        let open = self.open_ifs.last_mut().filter(|open| !open.has_else);
        let open = open.ok_or(&mistakes::STRAY_HASH_ELSE)?;
        open.has_else = true;
        open.state = if open.state == Branch::Seeking { Branch::Taken } else { Branch::Done };
        Ok(())
    }

    fn track_region(&mut self, directive: &Directive, span: Span) -> Result<(), &'static Mistake> {
        match directive {
            Directive::Region(_) => self.open_regions.push(span),
            Directive::EndRegion => {
                self.open_regions.pop().ok_or(&mistakes::STRAY_END_REGION)?;
            }
            Directive::ExternalSource if self.open_external_source.is_some() => {
                return Err(&mistakes::NESTED_EXTERNAL_SOURCE);
            }
            Directive::ExternalSource => self.open_external_source = Some(span),
            Directive::EndExternalSource => {
                self.open_external_source.take().ok_or(&mistakes::STRAY_END_EXTERNAL_SOURCE)?;
            }
            _ => {}
        }
        Ok(())
    }
}
