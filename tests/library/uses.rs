//! Writes a VB program with a Sub for each member, which uses it with arguments of its exact types.

use std::collections::BTreeSet;

use crate::declarations::{Kind, Member, type_arguments};

/// The program, and the line on which each member's Sub begins.
pub fn program(members: &[Member]) -> (String, Vec<usize>) {
    let namespaces = BTreeSet::from_iter(members.iter().map(|member| &member.owner.namespace));
    let mut lines: Vec<_> = namespaces.iter().map(|name| format!("Imports {name}")).collect();
    lines.push("Public Module EveryMember".to_owned());
    let mut first_lines = Vec::new();
    for (number, member) in members.iter().enumerate() {
        first_lines.push(lines.len() + 1);
        lines.push(format!("Sub Use{number}{}", signature(member)));
        lines.extend(statements(member));
        lines.push("End Sub".to_owned());
    }
    (lines.join("\n") + "\nEnd Module\n", first_lines)
}

fn owner_name(member: &Member) -> String {
    format!("Global.{}.{}", member.owner.namespace, member.owner.name)
}

fn signature(member: &Member) -> String {
    let type_parameters = [&member.owner.type_parameters[..], &member.type_parameters].concat();
    let generic = match type_parameters.join(", ") {
        list if list.is_empty() => list,
        list => format!("(Of {list})"),
    };
    let numbered = member.parameters.iter().enumerate();
    let mut parameters: Vec<_> =
        numbered.map(|(number, ty)| format!("p{number} As {ty}")).collect();
    if !member.is_shared && member.kind != Kind::Constructor {
        parameters.push(format!("it As {}", owner_name(member)));
    }
    parameters.extend(member.result.iter().map(|ty| format!("ByRef result As {ty}")));
    format!("{generic}({})", parameters.join(", "))
}

fn statements(member: &Member) -> Vec<String> {
    let arguments: Vec<_> =
        (0..member.parameters.len()).map(|number| format!("p{number}")).collect();
    let list = format!("({})", arguments.join(", "));
    let receiver = if member.is_shared { owner_name(member) } else { "it".to_owned() };
    let access = format!("{receiver}.{}{}", member.name, type_arguments(&member.type_parameters));
    let read = |value: &str| match member.result {
        Some(_) => format!("result = {value}"),
        None => format!("Dim value = {value}"),
    };
    match member.kind {
        Kind::Constructor if member.owner.is_abstract => Vec::new(),
        Kind::Constructor => vec![read(&format!("New {}{list}", owner_name(member)))],
        Kind::Method if member.result.is_none() => vec![format!("Call {access}{list}")],
        Kind::Method if is_generic_enumeration(member) => {
            vec![read(&access), "Dim count = System.Linq.Enumerable.Count(it)".to_owned()]
        }
        Kind::Method => vec![read(&format!("{access}{list}"))],
        Kind::Operator => vec![read(&operation(member))],
        Kind::Event => {
            vec![format!("AddHandler {access}, result"), format!("RemoveHandler {access}, result")]
        }
        Kind::Value { can_get, can_set } => {
            let place = if arguments.is_empty() { access } else { access + &list };
            let set = can_set.then(|| format!("{place} = result"));
            can_get.then(|| read(&place)).into_iter().chain(set).collect()
        }
    }
}

fn is_generic_enumeration(member: &Member) -> bool {
    member.name == "GetEnumerator" && member.result.as_ref().is_some_and(|ty| ty.contains("(Of"))
}

fn operation(member: &Member) -> String {
    match (member.name.as_str(), &member.result, member.parameters.len()) {
        ("CType", Some(target), _) => format!("CType(p0, {target})"),
        (operator, _, 1) => format!("{operator} p0"),
        (operator, ..) => format!("p0 {operator} p1"),
    }
}
