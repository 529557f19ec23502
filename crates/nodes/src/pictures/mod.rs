//! Keeps the pictures of a task book's questions, beside the book and never in it.
//!
//! It stores those that callers send, takes those of rovers' cameras, serves them to gateways, and
//! sends each once for the log.

mod store;

use std::{
    collections::{BTreeMap, BTreeSet},
    path::Path,
    sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError, mpsc::sync_channel},
    thread,
    time::{Duration, Instant},
};

use bytes::Bytes;
use mindpace_tasks::{TaskBook, TaskId, read_picture};
use mindpace_wire::{
    CameraImage, PictureQuery, PictureReply, RoverState, Site, picture_query::Wish,
};

use self::store::PictureStore;
pub(crate) use self::store::folder_beside;
use crate::{Failure, Node, bus::Subscription};

/// Further queries are dropped, and their senders repeat them.
const WAITING_QUERIES: usize = 32;
/// A camera that sends nothing for this long gives no picture, since a later one would show
/// something else.
const CAMERA_PATIENCE: Duration = Duration::from_secs(5);
/// The most pictures that are drawn, and the most that are logged, in one call.
const AT_ONCE: usize = 4;

/// A picture that a question wants of its rover.
enum Shot {
    Awaited {
        image: Arc<OnceLock<Bytes>>,
        since: Instant,
        _camera: Subscription,
    },
    /// It could not be had.
    Missed,
}

pub(crate) struct PictureKeeper {
    store: Arc<Mutex<PictureStore>>,
    /// The ground that simulated rovers see.
    site: Site,
    shots: BTreeMap<TaskId, Shot>,
    /// The pictures of open tasks that the log has been sent.
    logged: BTreeSet<String>,
    _queries: Subscription,
}

fn lock(store: &Mutex<PictureStore>) -> MutexGuard<'_, PictureStore> {
    store.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Stores a file if it is a picture, and gives its id.
fn keep(store: &Mutex<PictureStore>, file: &[u8]) -> Result<String, Failure> {
    let picture = read_picture(file)?;
    lock(store).keep(&picture)?;
    Ok(picture.id)
}

fn reply_to(query: PictureQuery, store: &Mutex<PictureStore>) -> PictureReply {
    let mut reply = PictureReply {
        query_id: query.id,
        ..PictureReply::default()
    };
    match query.wish {
        Some(Wish::Find(id)) => reply.picture = lock(store).find(&id),
        Some(Wish::Keep(file)) => {
            if let Err(error) = keep(store, &file) {
                reply.failure = format!("the picture cannot be stored: {error}");
            }
        }
        None => reply.failure = "the query names no picture".into(),
    }
    reply
}

impl PictureKeeper {
    /// Keeps the pictures beside the file of the book, or in memory if that has none. Queries are
    /// answered on a thread of their own, so that no viewer holds up the book.
    pub(crate) fn start(
        node: &Node,
        book_file: Option<&Path>,
        site: &Site,
    ) -> Result<Self, Failure> {
        let store = Arc::new(Mutex::new(PictureStore::open(book_file.map(folder_beside))));
        let (sender, queries) = sync_channel::<PictureQuery>(WAITING_QUERIES);
        let (served, bus) = (Arc::clone(&store), node.bus.clone());
        let keys = node.keys.clone();
        thread::Builder::new()
            .name("pictures".into())
            .spawn(move || {
                for query in queries {
                    let replies = crate::scheduler::asker(&keys, &query.station).picture_reply();
                    bus.publish(&replies, &reply_to(query, &served));
                }
            })?;
        let on_query = move |query| drop(sender.try_send(query));
        Ok(Self {
            store,
            site: site.clone(),
            shots: BTreeMap::new(),
            logged: BTreeSet::new(),
            _queries: node.bus.subscribe(&node.keys.picture_query(), on_query)?,
        })
    }

    /// Gives the book the pictures that it wants, and logs those that are new. Call this whenever
    /// the book has changed, and a few times a second, before it is stored.
    pub(crate) fn look_after(&mut self, book: &mut TaskBook, node: &Node) {
        let mut earlier = std::mem::take(&mut self.shots);
        let mut taken = Vec::new();
        for (id, rover) in book.wanted_pictures() {
            let shot = earlier.remove(&id);
            let file = match &shot {
                None if rover.simulated && taken.len() >= AT_ONCE => continue,
                None if rover.simulated => {
                    mindpace_sim::world::picture(&self.site, rover).map(Bytes::from)
                }
                Some(Shot::Awaited { image, .. }) => image.get().cloned(),
                _ => None,
            };
            let shot = match shot {
                _ if file.is_some() => Shot::Missed,
                Some(Shot::Awaited { since, .. }) if since.elapsed() > CAMERA_PATIENCE => {
                    Shot::Missed
                }
                Some(shot) => shot,
                None => await_camera(rover, node).unwrap_or(Shot::Missed),
            };
            // Once its picture is attached, the question is no longer among those that want one.
            self.shots.insert(id, shot);
            taken.extend(file.map(|file| (id, file)));
        }
        for (id, file) in taken {
            match keep(&self.store, &file) {
                Ok(picture_id) => book.attach_picture(id, &picture_id),
                Err(error) => {
                    tracing::warn!(%error, task = %id, "a question goes without a picture")
                }
            }
        }
        self.log_new(book, node);
    }

    fn log_new(&mut self, book: &TaskBook, node: &Node) {
        let ids = book
            .tasks()
            .filter_map(|task| Some(&task.question.as_ref()?.picture_id));
        let in_use: BTreeSet<String> = ids.filter(|id| !id.is_empty()).cloned().collect();
        if in_use == self.logged {
            return;
        }
        self.logged.retain(|id| in_use.contains(id));
        let new: Vec<String> = in_use
            .difference(&self.logged)
            .take(AT_ONCE)
            .cloned()
            .collect();
        lock(&self.store).in_use = in_use;
        for id in new {
            let picture = lock(&self.store).find(&id);
            if let Some(picture) = picture {
                node.bus.publish(&node.keys.picture(), &picture);
            }
            self.logged.insert(id);
        }
    }
}

/// Listens to a rover's camera, if it has one, for its next picture.
fn await_camera(rover: &RoverState, node: &Node) -> Option<Shot> {
    rover.capabilities.filter(|can| can.camera)?;
    let image = Arc::new(OnceLock::new());
    let first = Arc::clone(&image);
    let on_image = move |image: CameraImage| drop(first.set(image.data));
    let camera = node.keys.rover_camera(&rover.id);
    Some(Shot::Awaited {
        image,
        since: Instant::now(),
        _camera: node.bus.subscribe(&camera, on_image).ok()?,
    })
}
