/** The entry point of a Piscina worker: it keeps its searches alive between slices. */
import { getHeapStatistics } from 'node:v8';
import { Packer } from '../proof/packing.js';
import { reserveMemory } from '../solvers/sat.js';
import { finish } from '../solvers/search.js';
import type { Tactic } from '../techniques/definition.js';
import { tactics } from '../techniques/registry/index.js';
import { ProblemReceiver, type Reply, type Request } from './messages.js';
import { Runner } from './runner.js';

let interrupted: Int32Array = new Int32Array(1);
const runner = new Runner(() => Atomics.load(interrupted, 0) !== 0);
const receiver = new ProblemReceiver();
let reserved: Promise<void> | undefined;

/** `process.memoryUsage` has the same figures, but reads a file for another one. */
function usage(): Pick<Reply, 'memory' | 'heap'> {
  const { total_heap_size, used_heap_size, external_memory } = getHeapStatistics();
  return { memory: (total_heap_size + external_memory) / 2 ** 20, heap: used_heap_size / 2 ** 20 };
}

/** Without a request, it only shows that the worker is up. It loads no solver then: V8's flags do not yet admit saved code. */
export default async function serve(request: Request | null): Promise<Reply | null> {
  if (!request) return null;
  // A solver that cannot load fails the searches that need it, and no others.
  reserved ??= finish(reserveMemory(request.reserve)).catch(() => {});
  await reserved;
  const { dropped, id, budget, start } = request;
  interrupted = request.interrupted;
  for (const job of dropped) runner.drop(job);
  const task = start && {
    ...start,
    tactic: tactics.get(start.tactic) as Tactic,
    problem: receiver.receive(start.problem),
  };
  const { step, ...outcome } = await runner.run(id, task, budget);
  const slice = { ...outcome, ...usage() };
  if (!step) return slice;
  try {
    const packer = new Packer();
    return { ...slice, found: { step: packer.pack(step), tables: packer.takeTables() } };
  } catch (error) {
    return { ...slice, fault: String(error) };
  }
}
