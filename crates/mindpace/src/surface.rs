//! Holds the command line to the list in `tests/compatibility/command-line.txt`.

use std::collections::BTreeSet;

use clap::{Arg, ArgAction, Command, CommandFactory};

use crate::Cli;

const RELEASED: &str = include_str!("../../../tests/compatibility/command-line.txt");

/// One line for each thing that a script could rely on.
fn offers(command: &Command) -> Vec<String> {
    let name = command.get_name();
    let arguments = || {
        command
            .get_arguments()
            .filter(|argument| !argument.is_hide_set())
    };
    let required: Vec<String> = arguments()
        .filter(|argument| argument.is_required_set())
        .map(spelling)
        .collect();
    let mut lines = vec![format!("{name} needs [{}]", required.join(", "))];
    for argument in arguments().filter(|argument| argument.get_id() != "help") {
        let offer = format!("{name} {}", spelling(argument));
        let traits = (argument
            .get_possible_values()
            .into_iter()
            .map(|choice| format!("takes {}", choice.get_name())))
        .chain(
            argument
                .get_default_values()
                .iter()
                .map(|value| format!("defaults to {}", value.display())),
        )
        .chain(
            argument
                .get_env()
                .map(|variable| format!("reads {}", variable.display())),
        )
        .chain(matches!(argument.get_action(), ArgAction::Append).then(|| "repeats".into()));
        lines.extend(
            traits
                .filter(|_| argument.get_action().takes_values())
                .map(|text| format!("{offer} {text}")),
        );
        lines.push(offer);
    }
    lines
}

fn spelling(argument: &Arg) -> String {
    match (argument.get_long(), argument.get_index()) {
        (Some(long), _) if argument.get_action().takes_values() => format!("--{long} VALUE"),
        (Some(long), _) => format!("--{long}"),
        (None, index) => format!("argument {}", index.unwrap_or_default()),
    }
}

#[test]
fn the_command_line_keeps_all_that_it_has_offered() {
    let mut program = Cli::command();
    program.build();
    let commands = program
        .get_subcommands()
        .filter(|command| !command.is_hide_set() && command.get_name() != "help");
    let present: BTreeSet<String> = commands.flat_map(offers).collect();
    let released: BTreeSet<String> = RELEASED
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(Into::into)
        .collect();
    let lacking = |a: &BTreeSet<String>, b| {
        a.difference(b)
            .map(|line| format!("\n{line}"))
            .collect::<String>()
    };
    let (broken, new) = (lacking(&released, &present), lacking(&present, &released));
    assert!(broken.is_empty(), "scripts rely on these:{broken}");
    assert!(
        new.is_empty(),
        "add these to command-line.txt, to keep them from now on:{new}"
    );
}
