//! GoTo, as loops and labelled blocks, or else as a loop around a `match`.
//!
//! After [`prepare`], every GoTo names a label of a block that it is in. The labels cut that block
//! into segments. A jump forward leaves a labelled block that ends where its segment starts, and a
//! jump back continues a loop that starts there. Where these cannot nest, because a jump lands in
//! the middle of a loop, each segment is an arm of a `match` on an enum named after the labels.

mod lifting;
mod nesting;

use quote::format_ident;
use rustc_hash::FxHashMap;
use syn::{Stmt, parse_quote};

pub use self::lifting::prepare;
use self::nesting::{Edge, Region};
use super::jumps::{Jump, Target};
use super::{Emitter, effects, endings, rust};
use crate::emit::names::{Taken, camel, ident};
use crate::semantics::bound::{self, StmtKind};
use crate::semantics::symbols::LabelId;

/// Statements that control enters only at the top.
struct Segment<'t> {
    /// The first segment may have none.
    label: Option<LabelId>,
    statements: &'t [bound::Stmt],
}

impl Emitter<'_> {
    pub(super) fn statements_with_labels(
        &mut self,
        statements: &[bound::Stmt],
        out: &mut Vec<Stmt>,
    ) {
        let label = |stmt: &bound::Stmt| match stmt.kind {
            StmtKind::Label(label) if self.plan.is_taken(Jump::GoTo(label)) => Some(label),
            _ => None,
        };
        let segments = statements.chunk_by(|_, next| label(next).is_none());
        let segments: Vec<_> = segments
            .map(|statements| Segment { label: label(&statements[0]), statements })
            .collect();
        if segments.iter().all(|segment| segment.label.is_none()) {
            return statements.iter().for_each(|stmt| self.statement(stmt, out));
        }
        // Each segment may be a scope of its own.
        for stmt in statements {
            if let StmtKind::Declare { local, .. } = stmt.kind {
                self.declare_constant(local, out);
            }
        }
        match nesting::regions(&edges(&segments), segments.len()) {
            Some(regions) => out.extend(self.nest(&segments, 0..segments.len(), &regions)),
            None => self.state_machine(&segments, out),
        }
    }

    fn segment(&mut self, segment: &Segment) -> Vec<Stmt> {
        let mut stmts = Vec::new();
        segment.statements.iter().for_each(|stmt| self.statement(stmt, &mut stmts));
        stmts
    }

    /// `regions` lie within `range`, each before those that it contains.
    fn nest(
        &mut self,
        segments: &[Segment],
        range: std::ops::Range<usize>,
        mut regions: &[Region],
    ) -> Vec<Stmt> {
        let (mut stmts, mut next) = (Vec::new(), range.start);
        while next < range.end {
            let Some((region, rest)) =
                regions.split_first().filter(|(region, _)| region.start == next)
            else {
                stmts.extend(self.segment(&segments[next]));
                next += 1;
                continue;
            };
            let (inner, later) =
                rest.split_at(rest.partition_point(|other| other.start < region.end));
            stmts.push(self.region(segments, region, inner));
            (regions, next) = (later, region.end);
        }
        stmts
    }

    fn region(&mut self, segments: &[Segment], region: &Region, inner: &[Region]) -> Stmt {
        let destination = if region.is_loop { region.start } else { region.end };
        let Some(label) = segments[destination].label else {
            unreachable!("an edge ends at a label")
        };
        let target = match region.is_loop {
            true => Target::Loop { on_break: None, on_continue: Jump::GoTo(label) },
            false => Target::Block(Jump::GoTo(label)),
        };
        let name = self.cx.symbols[label].name.as_str();
        let (label, mut body) = self
            .in_frame(target, name, |this| this.nest(segments, region.start..region.end, inner));
        if !region.is_loop {
            return rust::statement(rust::labelled_block(label, body));
        }
        if !endings::diverges(&body) {
            body.push(rust::break_to(None));
        }
        endings::end_pass(&mut body);
        rust::statement(rust::forever(label, body))
    }

    fn state_machine(&mut self, segments: &[Segment], out: &mut Vec<Stmt>) {
        let (state, mut names) = (self.locals.temporary("label"), Taken::default());
        let ty = format_ident!("{}", camel(&state.to_string()));
        let name = |segment: &Segment| {
            segment.label.map_or("start", |label| self.cx.symbols[label].name.as_str())
        };
        let variants: Vec<_> =
            segments.iter().map(|segment| ident(&names.claim(&[camel(name(segment))]))).collect();
        let labels = segments.iter().zip(&variants);
        let states: FxHashMap<_, _> = labels
            .filter_map(|(segment, variant)| Some((segment.label?, parse_quote!(#ty::#variant))))
            .collect();

        let (label, body) =
            self.in_frame(Target::Dispatch { state: state.clone(), states }, "dispatch", |this| {
                let arms = segments.iter().zip(&variants).enumerate().map(
                    |(index, (segment, variant))| {
                        let mut stmts = this.segment(segment);
                        if !endings::diverges(&stmts) {
                            stmts.push(match variants.get(index + 1) {
                                Some(next) => parse_quote!(#state = #ty::#next;),
                                None => rust::break_to(None),
                            });
                        }
                        endings::end_pass(&mut stmts);
                        (parse_quote!(#ty::#variant), rust::arm(stmts))
                    },
                );
                vec![rust::statement(rust::match_on(rust::variable(&state), arms))]
            });
        let first = &variants[0];
        out.push(parse_quote!(enum #ty { #(#variants),* }));
        out.push(parse_quote!(let mut #state = #ty::#first;));
        out.push(rust::statement(rust::forever(label, body)));
    }
}

fn edges(segments: &[Segment]) -> Vec<Edge> {
    let labels =
        segments.iter().enumerate().filter_map(|(index, segment)| Some((segment.label?, index)));
    let (destinations, mut edges): (FxHashMap<_, _>, _) = (labels.collect(), Vec::new());
    for (from, segment) in segments.iter().enumerate() {
        effects::for_each_goto(segment.statements, |label| {
            edges.extend(destinations.get(&label).map(|&to| Edge { from, to }));
        });
    }
    edges
}
