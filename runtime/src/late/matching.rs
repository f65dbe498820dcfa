//! Matches the arguments of a call to the parameters of one member, and makes the call.

use super::conversions::Fit;
use super::members::Kind;
use super::{Argument, Call, Catalog, Member, Param};
use crate::prelude::*;

/// A member, in one of the two forms that a ParamArray gives it.
pub(super) struct Candidate {
    pub member: &'static Member,
    /// The ParamArray takes its elements one by one.
    pub is_expanded: bool,
    /// The parameter that each argument goes to, if it has one.
    positions: Vec<Option<usize>>,
    pub problems: Vec<Problem>,
    pub narrowings: Vec<Conversion>,
}

pub(super) enum Problem {
    UnknownName(&'static str),
    GivenTwice(&'static Param),
    NamedParamArray(&'static Param),
    Missing(&'static Param),
    Mismatch(Conversion),
}

/// Of an argument to its parameter's type.
pub(super) struct Conversion {
    pub param: &'static Param,
    pub from: &'static TypeInfo,
    pub to: &'static TypeInfo,
}

impl Member {
    /// The forms that take so many arguments, as whether each is expanded. A setter's value counts.
    pub(super) fn forms(&self, count: usize) -> impl Iterator<Item = bool> + use<> {
        let has_array = self.params.iter().any(|param| param.pack.is_some());
        let required = self.params.iter().filter(|param| param.default.is_none()).count();
        let plain = (required..=self.params.len()).contains(&count);
        let expanded = has_array && count + 1 >= required;
        [(plain, false), (expanded, true)]
            .into_iter()
            .filter_map(|(fits, form)| fits.then_some(form))
    }
}

impl Candidate {
    pub fn new(
        member: &'static Member,
        is_expanded: bool,
        args: &[Argument],
        catalog: &Catalog,
    ) -> Candidate {
        let positions = Vec::with_capacity(args.len());
        let mut candidate = Candidate {
            member,
            is_expanded,
            positions,
            problems: Vec::new(),
            narrowings: Vec::new(),
        };
        for (index, argument) in args.iter().enumerate() {
            let is_value = member.kind == Kind::Setter && index + 1 == args.len();
            let position = match argument.name {
                _ if is_value => Some(member.params.len() - 1),
                Some(name) => candidate.position_of(name),
                None => Some(index.min(member.listed_params().len() - 1)),
            };
            candidate.positions.push(position.filter(|_| argument.value.is_some()));
            candidate.check_type(index, argument, catalog);
        }
        let is_needed =
            |param: &Param| param.default.is_none() && !(is_expanded && param.pack.is_some());
        for (position, param) in member.params.iter().enumerate() {
            if is_needed(param) && !candidate.positions.contains(&Some(position)) {
                candidate.problems.push(Problem::Missing(param));
            }
        }
        candidate
    }

    fn position_of(&mut self, name: &'static str) -> Option<usize> {
        let mut params = self.member.listed_params().iter().enumerate();
        let problem = match params.find(|(_, param)| param.name.eq_ignore_ascii_case(name)) {
            None => Problem::UnknownName(name),
            Some((_, param)) if param.pack.is_some() && self.is_expanded => {
                Problem::NamedParamArray(param)
            }
            Some((position, param)) if self.positions.contains(&Some(position)) => {
                Problem::GivenTwice(param)
            }
            Some((position, _)) => return Some(position),
        };
        self.problems.push(problem);
        None
    }

    fn check_type(&mut self, index: usize, argument: &Argument, catalog: &Catalog) {
        let (Some(from), Some((param, to))) = (argument.type_info(), self.target(index)) else {
            return;
        };
        match catalog.classify(from, to) {
            Fit::Identity | Fit::Widening => {}
            Fit::Narrowing => self.narrowings.push(Conversion { param, from, to }),
            Fit::None => self.problems.push(Problem::Mismatch(Conversion { param, from, to })),
        }
    }

    /// The parameter of an argument, and the type that the argument must have.
    pub fn target(&self, index: usize) -> Option<(&'static Param, &'static TypeInfo)> {
        let param = &self.member.params[self.positions[index]?];
        let element = param.ty.element().filter(|_| self.is_expanded && param.pack.is_some());
        Some((param, element.unwrap_or(param.ty)))
    }

    pub fn invoke(&self, receiver: &Object, args: &[Argument], catalog: &Catalog) -> Object {
        let params = self.member.params;
        let value_of = |(position, param): (usize, &Param)| {
            let given = (0..args.len()).filter(|&index| self.positions[index] == Some(position));
            let mut given = given.filter_map(|index| {
                Some(catalog.convert(args[index].value?, self.target(index)?.1))
            });
            Var::new(match param.pack {
                Some(pack) if self.is_expanded => pack(&given.collect::<Vec<_>>()),
                _ => given
                    .next()
                    .or_else(|| param.default.map(|default| default()))
                    .unwrap_or_default(),
            })
        };
        let values: Vec<_> = params.iter().enumerate().map(value_of).collect();
        let result = (self.member.invoke)(&Call { receiver, values: &values });
        for (argument, position) in args.iter().zip(&self.positions) {
            if let (Some(variable), &Some(position)) = (argument.variable, position)
                && params[position].is_by_ref
            {
                variable.store(values[position].get());
            }
        }
        result
    }
}
