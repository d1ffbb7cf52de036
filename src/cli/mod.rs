//! The command line: one file per subcommand.

mod avoid;
mod bar;
mod build;
mod capacity;
mod copy;
mod deliver;
mod export;
mod generate;
mod init;
mod kinds;
mod push;
mod repair;
mod results;
mod show;
mod summary;
mod terminal;
mod try_out;

use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::{Error, files, spec};

/// Seeded linear algebra problems with small exact numbers, as question banks for Moodle, Canvas and QTI
#[derive(Parser)]
#[command(name = "nicebank", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "Start with `nicebank init`, then `nicebank build`.\n\
    Exit status: 0 done; 1 the request cannot be met, or --check found a difference; 2 bad usage or a bad spec.";

#[derive(Subcommand)]
enum Command {
    /// Write a commented starter spec
    Init(init::Args),
    /// Build the banks that a spec describes
    Build(build::Args),
    /// Build a bank of one pool, from flags
    Generate(generate::Args),
    /// Write a stored bank in other formats, without drawing again
    Export(export::Args),
    /// Upload a built folder to a Canvas course
    Push(push::Args),
    /// Mark a quiz again from the LMS's export, and report what the class got wrong
    Results(results::Args),
    /// Print one problem with its solution
    Show(show::Args),
    /// Show what a question file gives: a few problems, its figures, and warnings
    Try(try_out::Args),
    /// List the functions that a question file can use
    Functions,
    /// List the kinds of problem and the questions of the library, or work an example of one
    Kinds(kinds::Args),
    /// Write the file of a question of the library, to change it
    Copy(copy::Args),
    /// Say how many different problems each pool can give
    Capacity(capacity::Args),
    /// List the smallest edits that make a problem nice
    Repair(repair::Args),
    /// Print the wording that students see, to edit or translate
    Wording,
    /// Print the JSON schema of a spec
    Schema {
        /// Print that of a question file instead
        #[arg(long)]
        question: bool,
    },
    /// Print a shell's completion script
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    Man,
}

/// What a command prints, and its exit status.
struct Report {
    text: String,
    status: u8,
}

impl From<String> for Report {
    fn from(text: String) -> Report {
        Report { text, status: 0 }
    }
}

/// Runs the command line of this process.
pub fn run() -> ExitCode {
    let printed = execute(Cli::parse_from(avoid::spread(std::env::args_os())).command).and_then(
        |mut report| {
            let notes: String =
                files::notes::take().iter().map(|note| format!("note: {note}\n")).collect();
            // A script reads JSON, and nothing may follow that.
            if report.text.starts_with(['{', '[']) {
                eprint!("{notes}")
            } else {
                report.text.push_str(&notes)
            }
            let mut stdout = io::stdout().lock();
            match stdout.write_all(report.text.as_bytes()).and_then(|()| stdout.flush()) {
                // A reader that has seen enough, such as `head`, is no failure.
                Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                    Err(Error::unwritable("the standard output", &error))
                }
                _ => Ok(report.status),
            }
        },
    );
    ExitCode::from(printed.unwrap_or_else(|error| {
        let coloured = io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none();
        let _ = writeln!(io::stderr(), "{}", error.render(coloured));
        error.exit_status()
    }))
}

fn execute(command: Command) -> Result<Report, Error> {
    let generated = |write: &dyn Fn(&mut Vec<u8>)| {
        let mut bytes = Vec::new();
        write(&mut bytes);
        Ok(String::from_utf8_lossy(&bytes).into_owned().into())
    };
    match command {
        Command::Init(args) => init::run(&args),
        Command::Build(args) => build::run(&args),
        Command::Generate(args) => generate::run(&args),
        Command::Export(args) => export::run(&args),
        Command::Push(args) => push::run(&args),
        Command::Results(args) => results::run(&args),
        Command::Show(args) => show::run(&args),
        Command::Kinds(args) => kinds::run(&args),
        Command::Copy(args) => copy::run(&args),
        Command::Capacity(args) => capacity::run(&args),
        Command::Repair(args) => repair::run(&args),
        Command::Wording => Ok(crate::wording::ENGLISH.to_owned().into()),
        Command::Functions => Ok(try_out::functions().into()),
        Command::Try(args) => try_out::run(&args),
        Command::Schema { question } => {
            Ok(format!("{:#}\n", if question { spec::question_schema() } else { spec::schema() })
                .into())
        }
        Command::Completions { shell } => generated(&|bytes| {
            clap_complete::generate(shell, &mut Cli::command(), "nicebank", bytes)
        }),
        Command::Man => generated(&write_manual),
    }
}

/// One page, with a section for the options of each subcommand. Writing to memory cannot fail.
fn write_manual(bytes: &mut Vec<u8>) {
    let command = Cli::command().disable_help_subcommand(true);
    let page = clap_mangen::Man::new(command.clone());
    let _ = (
        page.render_title(bytes),
        page.render_name_section(bytes),
        page.render_synopsis_section(bytes),
    );
    for subcommand in command.get_subcommands() {
        let about = subcommand.get_about().map(ToString::to_string).unwrap_or_default();
        let mut options = Vec::new();
        let _ = clap_mangen::Man::new(subcommand.clone().disable_help_flag(true))
            .render_options_section(&mut options);
        let options = String::from_utf8_lossy(&options).replace(".SH OPTIONS\n", "");
        let _ = write!(
            bytes,
            ".SH \"NICEBANK {}\"\n{about}.\n{options}",
            subcommand.get_name().to_uppercase()
        );
    }
    let _ = writeln!(bytes, ".SH NOTES\n{AFTER_HELP}");
}
