//! Asks the scheduler what has become of its tasks. The questions have a key and a bound of their
//! own, so that no number of viewers delays an operator's requests.

use std::time::Duration;

use mindpace_wire::{Keys, ListTasksResponse, Task, TaskPage, TaskQuery, Topic};
use tokio::{
    sync::{Semaphore, broadcast},
    time::timeout,
};
use tonic::Status;

use super::requests::{REQUEST_PATIENCE, fresh_id};
use crate::{Failure, Node, bus::Subscription};

/// Further calls wait for their turn.
const MAX_AT_ONCE: usize = 8;
const REPEAT_PERIOD: Duration = Duration::from_millis(500);

pub(super) struct TaskQueries {
    node: Node,
    queries: Topic<TaskQuery>,
    turns: Semaphore,
    pages: broadcast::Sender<TaskPage>,
    _subscription: Subscription,
}

impl TaskQueries {
    /// For the tasks of the station that `keys` belong to.
    pub(super) fn new(node: &Node, keys: &Keys) -> Result<Self, Failure> {
        let pages = broadcast::Sender::new(4 * MAX_AT_ONCE);
        let inbox = pages.clone();
        let on_page = move |page| drop(inbox.send(page));
        Ok(Self {
            node: node.clone(),
            queries: keys.task_query(),
            turns: Semaphore::new(MAX_AT_ONCE),
            pages,
            _subscription: node.bus.subscribe(&node.keys.task_page(), on_page)?,
        })
    }

    pub(super) async fn get(&self, task_id: u64) -> Result<Task, Status> {
        let page = self.page(task_id.saturating_sub(1), 1).await?;
        let task = page.tasks.into_iter().find(|task| task.id == task_id);
        task.ok_or_else(|| Status::not_found(format!("the scheduler knows no task {task_id}")))
    }

    pub(super) async fn list(&self, after_task_id: u64) -> Result<ListTasksResponse, Status> {
        let TaskPage { tasks, more, .. } = self.page(after_task_id, 0).await?;
        Ok(ListTasksResponse { tasks, more })
    }

    async fn page(&self, after_task_id: u64, limit: u32) -> Result<TaskPage, Status> {
        let query = TaskQuery {
            id: fresh_id(),
            after_task_id,
            limit,
            station: self.node.keys.station().to_string(),
        };
        match timeout(REQUEST_PATIENCE, self.ask(&query)).await {
            Ok(page) if page.failure.is_empty() => Ok(page),
            Ok(page) => Err(Status::internal(page.failure)),
            Err(_) => Err(Status::unavailable("the scheduler does not answer")),
        }
    }

    /// Repeats the query until it is answered.
    async fn ask(&self, query: &TaskQuery) -> TaskPage {
        let _turn = self.turns.acquire().await;
        let mut pages = self.pages.subscribe();
        loop {
            self.node.bus.publish(&self.queries, query);
            let answer = async {
                loop {
                    match pages.recv().await {
                        Ok(page) if page.query_id == query.id => return page,
                        Ok(_) | Err(_) => {}
                    }
                }
            };
            if let Ok(page) = timeout(REPEAT_PERIOD, answer).await {
                return page;
            }
        }
    }
}
