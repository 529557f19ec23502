//! A network between two programs on loopback, which can stall and break.

use std::{
    io::{Read, Write},
    net::{Shutdown, SocketAddr, TcpListener, TcpStream},
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::Duration,
};

#[derive(Default)]
struct State {
    is_stalled: AtomicBool,
    is_gone: AtomicBool,
    sockets: Mutex<Vec<TcpStream>>,
}

pub(super) struct Cable {
    pub(super) address: SocketAddr,
    state: Arc<State>,
}

impl Cable {
    pub(super) fn to(port: u16) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").expect("loopback has a free port");
        let address = listener.local_addr().expect("it is bound");
        let state = Arc::<State>::default();
        let shared = Arc::clone(&state);
        thread::spawn(move || {
            let is_plugged = |_: &TcpStream| !shared.is_gone.load(Ordering::SeqCst);
            for near in listener.incoming().flatten().take_while(is_plugged) {
                if let Ok(far) = TcpStream::connect(("127.0.0.1", port)) {
                    relay(&near, &far, &shared);
                    relay(&far, &near, &shared);
                }
            }
        });
        Self { address, state }
    }

    /// A stall loses nothing. When it ends, all that was sent meanwhile arrives at once.
    pub(super) fn set_stalled(&self, is_stalled: bool) {
        self.state.is_stalled.store(is_stalled, Ordering::SeqCst);
    }

    /// Ends the open connections. New ones can be made.
    pub(super) fn break_connections(&self) {
        for socket in self
            .state
            .sockets
            .lock()
            .expect("no relay panics")
            .drain(..)
        {
            socket.shutdown(Shutdown::Both).ok();
        }
    }
}

impl Drop for Cable {
    fn drop(&mut self) {
        self.state.is_gone.store(true, Ordering::SeqCst);
        self.set_stalled(false);
        self.break_connections();
        // This wakes the listening thread, which then ends.
        TcpStream::connect(self.address).ok();
    }
}

fn relay(from: &TcpStream, to: &TcpStream, state: &Arc<State>) {
    let copy = |socket: &TcpStream| socket.try_clone().expect("a socket can be shared");
    state
        .sockets
        .lock()
        .expect("no relay panics")
        .push(copy(from));
    let (mut from, mut to, state) = (copy(from), copy(to), Arc::clone(state));
    to.set_nodelay(true).ok();
    thread::spawn(move || {
        let mut buffer = [0; 4096];
        while let Ok(length @ 1..) = from.read(&mut buffer) {
            while state.is_stalled.load(Ordering::SeqCst) {
                thread::sleep(Duration::from_millis(10));
            }
            if to.write_all(&buffer[..length]).is_err() {
                break;
            }
        }
        to.shutdown(Shutdown::Write).ok();
    });
}
