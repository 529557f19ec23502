//! What the whole-system tests share: the binary, its processes, outside data and waiting.
#![allow(dead_code, reason = "each test target uses a part")]

pub(crate) mod console;

use std::{
    env,
    io::{BufRead, BufReader, Read},
    net::TcpListener,
    path::{Path, PathBuf},
    process::{Child, Command, ExitStatus, Stdio},
    sync::{Arc, Mutex},
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use serde_json::Value;

/// Far beyond what anything needs, so that a busy machine fails no test.
pub(crate) const DEADLINE: Duration = Duration::from_secs(180);

/// A path in the repository.
pub(crate) fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(path)
}

/// The text of each `sh` code block of a Markdown page in the repository.
pub(crate) fn shell_blocks(page: &str) -> Vec<String> {
    let text = std::fs::read_to_string(repository(page)).expect("the page exists");
    let blocks = text.split("```").skip(1).step_by(2);
    blocks
        .filter_map(|block| Some(block.strip_prefix("sh\n")?.to_owned()))
        .collect()
}

/// A path among the public recordings, which lie beside the repository or in `$MINDPACE_DATA`.
pub(crate) fn data(path: &str) -> PathBuf {
    let root =
        env::var_os("MINDPACE_DATA").map_or_else(|| repository("../shared/data"), PathBuf::from);
    let path = root.join(path);
    assert!(path.exists(), "this test needs {}", path.display());
    path
}

/// The Python that has the packages of `tests/requirements.txt`, set to run a script of the repository.
pub(crate) fn python(script: &str) -> Command {
    let mut command = Command::new(env::var_os("MINDPACE_PYTHON").unwrap_or("python3".into()));
    command.arg(repository(script));
    command.envs([
        ("PYTHONUNBUFFERED", "1"),
        ("PYTHONDONTWRITEBYTECODE", "1"),
        ("OMP_NUM_THREADS", "1"),
    ]);
    command
}

/// The program, working in `folder`. `$MINDPACE_BIN` can name another build, such as a released one.
pub(crate) fn mindpace(folder: &Path) -> Command {
    let program = env::var_os("MINDPACE_BIN").unwrap_or(env!("CARGO_BIN_EXE_mindpace").into());
    let mut command = Command::new(program);
    command
        .current_dir(folder)
        .env_remove("OTEL_EXPORTER_OTLP_ENDPOINT");
    command
}

/// Runs a command that must succeed, and gives its stdout.
pub(crate) fn succeed(command: &mut Command) -> String {
    Running::start(command).succeed()
}

/// Runs a command that must succeed, and gives the JSON that it printed.
pub(crate) fn json(command: &mut Command) -> Value {
    let stdout = succeed(command);
    serde_json::from_str(&stdout).unwrap_or_else(|error| panic!("{error} in {stdout}"))
}

/// Runs a command that must be refused without a panic, and gives its stderr.
pub(crate) fn refusal(command: &mut Command) -> String {
    let mut running = Running::start(command);
    let status = running.wait();
    let stderr = running.stderr();
    assert!(matches!(status.code(), Some(1 | 2)), "{status}: {stderr}");
    stderr
}

/// Polls until `check` gives a value.
pub(crate) fn wait_for<T>(what: &str, mut check: impl FnMut() -> Option<T>) -> T {
    let started = Instant::now();
    loop {
        if let Some(value) = check() {
            return value;
        }
        assert!(started.elapsed() < DEADLINE, "gave up waiting for {what}");
        thread::sleep(Duration::from_millis(10));
    }
}

/// A loopback port that was free a moment ago.
pub(crate) fn free_port() -> u16 {
    let listener = TcpListener::bind("127.0.0.1:0").expect("loopback has a free port");
    listener.local_addr().expect("it is bound").port()
}

/// Runs the body of the calling test in network and mount namespaces of its own, which have only
/// loopback. It does so by running that one test again under `unshare`, which needs root.
pub(crate) fn in_own_network(body: impl FnOnce()) {
    const INSIDE: &str = "MINDPACE_TEST_IN_NAMESPACE";
    if env::var_os(INSIDE).is_some() {
        succeed(Command::new("ip").args(["link", "set", "lo", "up"]));
        return body();
    }
    let test = thread::current()
        .name()
        .expect("a test's thread has its name")
        .to_owned();
    let mut again = Command::new("unshare");
    again
        .args(["--net", "--mount"])
        .arg(env::current_exe().expect("the test has a path"));
    again
        .args([&test, "--exact", "--include-ignored", "--nocapture"])
        .env(INSIDE, "1");
    let output = again.output().expect("this test needs unshare");
    let stdout = String::from_utf8_lossy(&output.stdout);
    eprintln!("{}", String::from_utf8_lossy(&output.stderr));
    assert!(stdout.contains(" 1 passed"), "{stdout}");
}

/// A process whose output is collected. It is killed when dropped.
pub(crate) struct Running {
    child: Child,
    stdout: Arc<Mutex<String>>,
    stderr: Arc<Mutex<String>>,
    readers: Vec<JoinHandle<()>>,
}

impl Running {
    pub(crate) fn start(command: &mut Command) -> Self {
        command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = command
            .spawn()
            .unwrap_or_else(|error| panic!("{command:?}: {error}"));
        let (stdout, first) = collect(child.stdout.take().expect("it is piped"));
        let (stderr, second) = collect(child.stderr.take().expect("it is piped"));
        Self {
            child,
            stdout,
            stderr,
            readers: vec![first, second],
        }
    }

    pub(crate) fn id(&self) -> u32 {
        self.child.id()
    }

    pub(crate) fn stdout(&self) -> String {
        self.stdout.lock().expect("no reader panics").clone()
    }

    pub(crate) fn stderr(&self) -> String {
        self.stderr.lock().expect("no reader panics").clone()
    }

    /// The first line on stderr or stdout that holds `text`.
    pub(crate) fn wait_for_line(&mut self, text: &str) -> String {
        wait_for(text, || {
            let ended = self.has_ended();
            let output = self.stderr() + &self.stdout();
            let line = output.lines().find(|line| line.contains(text));
            assert!(line.is_some() || !ended, "it ended without {text:?}");
            line.map(str::to_owned)
        })
    }

    /// The gateway's address, as `http://127.0.0.1:PORT`.
    pub(crate) fn gateway_address(&mut self) -> String {
        let line = self.wait_for_line("Console: ");
        let address = line
            .split_whitespace()
            .find(|word| word.starts_with("http"));
        address
            .expect("the line holds an address")
            .trim_end_matches('/')
            .to_owned()
    }

    /// Does what Ctrl-C does.
    pub(crate) fn interrupt(&self) {
        self.signal("INT");
    }

    pub(crate) fn signal(&self, name: &str) {
        let script = format!("kill -{name} {}", self.id());
        let status = Command::new("sh").args(["-c", &script]).status();
        assert!(status.is_ok_and(|status| status.success()));
    }

    pub(crate) fn wait(&mut self) -> ExitStatus {
        wait_for("the process to end", || self.has_ended().then_some(()));
        self.child.wait().expect("it has ended")
    }

    /// Waits for it to succeed, and gives its stdout.
    pub(crate) fn succeed(&mut self) -> String {
        let status = self.wait();
        assert!(status.success(), "{status}: {}", self.stdout());
        self.stdout()
    }

    fn has_ended(&mut self) -> bool {
        matches!(self.child.try_wait(), Ok(Some(_)))
            && self.readers.iter().all(JoinHandle::is_finished)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
        if thread::panicking() {
            eprintln!("--- stderr of process {}\n{}", self.id(), self.stderr());
        }
    }
}

fn collect(pipe: impl Read + Send + 'static) -> (Arc<Mutex<String>>, JoinHandle<()>) {
    let text = Arc::new(Mutex::new(String::new()));
    let shared = Arc::clone(&text);
    let reader = thread::spawn(move || {
        for line in BufReader::new(pipe).lines().map_while(Result::ok) {
            *shared.lock().expect("no reader panics") += &(line + "\n");
        }
    });
    (text, reader)
}
