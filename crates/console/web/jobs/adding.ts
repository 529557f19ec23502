// Adding jobs. One job goes as a table of one row, so that the station reads its times as it reads a list's.
import { Code, ConnectError } from "@connectrpc/connect";
import { signal } from "@preact/signals";
import { describeFailure } from "../control/notice";
import { gateway } from "../link/gateway";
import { count } from "../ui/words";

/** The most that the station takes. */
const MAX_TABLE_MIB = 4;
const TIMEOUT_MS = 60_000;

/** What became of the last attempt to add jobs. It stays until the next, or until it is dismissed. */
export const outcome = signal<{ text: string; failed?: boolean; busy?: boolean }>();

export async function importFile(file: File): Promise<void> {
  if (file.size > MAX_TABLE_MIB * 2 ** 20) {
    outcome.value = { text: `${file.name} was not sent: a job list has at most ${MAX_TABLE_MIB} MiB.`, failed: true };
    return;
  }
  const content = await file.arrayBuffer().catch(() => undefined);
  if (content) await add(new Uint8Array(content), file.name, file.name);
  else outcome.value = { text: `${file.name} cannot be read.`, failed: true };
}

/** `cells` are by the titles of a job list's columns. Resolves to whether the job was stored. */
export function addJob(cells: [title: string, text: string][]): Promise<boolean> {
  const filled = cells.filter(([, text]) => text !== "");
  const row = (texts: string[]) => texts.map((text) => `"${text.replaceAll('"', '""')}"`).join(",");
  const table = `${filled.map(([title]) => title).join(",")}\n${row(filled.map(([, text]) => text))}\n`;
  return add(new TextEncoder().encode(table), "the form", "The job");
}

async function add(table: Uint8Array, tableName: string, what: string): Promise<boolean> {
  if (outcome.value?.busy) return false;
  outcome.value = { text: `${what} is on its way…`, busy: true };
  try {
    const { added, known } = await gateway.addJobs({ table, tableName }, { timeoutMs: TIMEOUT_MS });
    const before =
      known > 0
        ? ` ${count(known, "job")} had been added before, and stayed as ${known > 1 ? "they were" : "it was"}.`
        : "";
    outcome.value = { text: `Added ${count(added, "job")}.${before}` };
    return true;
  } catch (thrown) {
    const { code, rawMessage } = ConnectError.from(thrown);
    const text =
      code === Code.InvalidArgument
        ? `${what} was refused, and nothing was added.\n${rawMessage}`
        : `${describeFailure(what, thrown)}\nSending it again adds no job twice.`;
    outcome.value = { text, failed: true };
    return false;
  }
}
