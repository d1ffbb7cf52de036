//! A scratch folder to run nicebank in.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use serde_json::Value;

use crate::readers::Files;

pub const EVERY_FORMAT: &str = "moodle,moodle-backup,stack,canvas,canvas-new,brightspace,blackboard,canvas-csv,respondus,qti21,qti30,key,html,print,latex";

/// A file of the project.
pub fn project(path: &str) -> String {
    format!("{}/{path}", env!("CARGO_MANIFEST_DIR"))
}

/// The name of every kind, from the schema that the binary prints.
pub fn kinds() -> Vec<String> {
    let schema: Value = serde_json::from_str(&Scratch::new().ok(&["schema"])).unwrap();
    serde_json::from_value(
        schema["properties"]["pool"]["items"]["properties"]["kind"]["enum"].clone(),
    )
    .unwrap()
}

/// The kinds that edition 1 was released with.
pub fn first_kinds() -> Vec<String> {
    let names =
        "product system rref general-solution rank inverse lu plu determinant span independence
        null-space subspaces cr coordinates transformation distance angle projection least-squares
        gram-schmidt qr eigenvalues eigenvector diagonalize power markov spectral cholesky svd";
    names.split_whitespace().map(Into::into).collect()
}

/// The problems of a spec that has `pool` as its one pool.
#[track_caller]
pub fn draw(pool: &str) -> Vec<Value> {
    Scratch::new().build(&format!("formats = []\npool = [{{ {pool} }}]"), "out", &[])
}

/// The same in an edition.
#[track_caller]
pub fn draw_in(edition: u8, pool: &str) -> Vec<Value> {
    Scratch::new().build(
        &format!("edition = {edition}\nformats = []\npool = [{{ {pool} }}]"),
        "out",
        &[],
    )
}

/// Every kind in every edition that has it.
pub fn kinds_by_edition() -> Vec<(u8, String)> {
    let first = first_kinds().into_iter().map(|kind| (1, kind));
    first.chain(kinds().into_iter().flat_map(|kind| [(2, kind.clone()), (3, kind)])).collect()
}

/// Each task of a kind, or an empty one, with the keys of a pool for it.
pub fn tasks_of(kind: &str) -> Vec<(String, String)> {
    static LISTING: LazyLock<String> = LazyLock::new(|| Scratch::new().ok(&["kinds"]));
    let entry = LISTING.split("\n\n").find(|entry| entry.starts_with(&format!("{kind}: ")));
    match entry.unwrap().lines().find_map(|line| line.strip_prefix("  task")) {
        Some(tasks) => tasks
            .split(',')
            .map(|task| (task.trim().into(), format!("kind = '{kind}', task = '{}'", task.trim())))
            .collect(),
        None => vec![(String::new(), format!("kind = '{kind}'"))],
    }
}

/// The keys of a pool for each task of each kind that came after edition 1.
pub fn later_pools() -> &'static [String] {
    static POOLS: LazyLock<Vec<String>> = LazyLock::new(|| {
        let later = kinds().into_iter().filter(|kind| !first_kinds().contains(kind));
        later.flat_map(|kind| tasks_of(&kind)).map(|(_, pool)| pool).collect()
    });
    &POOLS
}

/// The keys of a pool for each task of each kind.
pub fn newest_pools() -> Vec<String> {
    kinds().iter().flat_map(|kind| tasks_of(kind)).map(|(_, pool)| pool).collect()
}

/// A pool of each task of each kind in each edition.
pub fn pools_by_edition() -> Vec<(u8, String)> {
    let first = first_kinds()
        .into_iter()
        .flat_map(|kind| [1, 2].map(|edition| (edition, format!("kind = '{kind}'"))));
    let second = later_pools().iter().map(|pool| (2, pool.clone()));
    first.chain(second).chain(newest_pools().into_iter().map(|pool| (3, pool))).collect()
}

pub fn ids(problems: &[Value]) -> Vec<&str> {
    problems.iter().map(|problem| problem["id"].as_str().unwrap()).collect()
}

pub fn fields(problem: &Value) -> Vec<&str> {
    problem["fields"].as_array().unwrap().iter().map(|field| field.as_str().unwrap()).collect()
}

pub struct Run {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

pub struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> Scratch {
        Scratch(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_nicebank"));
        command.current_dir(self.0.path()).args(args).env_remove("NICEBANK_SECRET");
        command
    }

    pub fn run(&self, args: &[&str]) -> Run {
        let output = self.command(args).output().unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run { status: output.status.code(), stdout, stderr }
    }

    /// The output of a run that succeeds, with nothing on standard error.
    #[track_caller]
    pub fn ok(&self, args: &[&str]) -> String {
        let run = self.run(args);
        assert_eq!((run.status, &*run.stderr), (Some(0), ""), "{args:?}");
        run.stdout
    }

    /// Expects a run to end with `status`, and to say `message`.
    #[track_caller]
    pub fn fails(&self, args: &[&str], status: i32, message: &str) -> String {
        let run = self.run(args);
        let said = run.stdout + &run.stderr;
        assert!(
            run.status == Some(status) && said.contains(message),
            "{args:?} gave {:?}: {said}",
            run.status
        );
        said
    }

    #[track_caller]
    pub fn build(&self, spec: &str, out: &str, flags: &[&str]) -> Vec<Value> {
        self.write("bank.toml", spec);
        self.ok(&[&["build", "--out", out], flags].concat());
        self.problems(out)
    }

    pub fn problems(&self, out: &str) -> Vec<Value> {
        self.read(&format!("{out}/bank.jsonl"))
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }

    pub fn write_zip(&self, name: &str, files: &Files) {
        let mut zip = zip::ZipWriter::new(fs::File::create(self.path(name)).unwrap());
        for (path, bytes) in files {
            zip.start_file(path.as_str(), zip::write::SimpleFileOptions::default()).unwrap();
            std::io::Write::write_all(&mut zip, bytes).unwrap();
        }
        zip.finish().unwrap();
    }

    /// Everything under a folder, hidden files too.
    pub fn files(&self, out: &str) -> Files {
        fn walk(folder: &Path, prefix: &str, files: &mut Files) {
            for entry in fs::read_dir(folder).unwrap().map(Result::unwrap) {
                let name = format!("{prefix}{}", entry.file_name().to_string_lossy());
                if entry.path().is_dir() {
                    walk(&entry.path(), &format!("{name}/"), files);
                } else {
                    files.insert(name, fs::read(entry.path()).unwrap());
                }
            }
        }
        let mut files = Files::new();
        walk(&self.path(out), "", &mut files);
        files
    }
}
