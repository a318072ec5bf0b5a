/** The entry point of a Piscina worker: it keeps its searches alive between slices. */
import { Packer } from '../proof/packing.js';
import { reserveMemory } from '../solvers/sat.js';
import { finish } from '../solvers/search.js';
import type { Tactic } from '../techniques/definition.js';
import { tactics } from '../techniques/registry/index.js';
import { type Greeting, ProblemReceiver, type Reply, type Request } from './messages.js';
import { Runner } from './runner.js';

let interrupted: Int32Array = new Int32Array(1);
const runner = new Runner(() => Atomics.load(interrupted, 0) !== 0);
const receiver = new ProblemReceiver();

function usage(): Pick<Reply, 'memory' | 'heap'> {
  const { heapTotal, heapUsed, external } = process.memoryUsage();
  return { memory: (heapTotal + external) / 2 ** 20, heap: heapUsed / 2 ** 20 };
}

export default async function serve(request: Greeting | Request): Promise<Reply> {
  if ('reserve' in request) {
    // A solver that cannot load fails the searches that need it, and no others.
    await finish(reserveMemory(request.reserve)).catch(() => {});
    return { work: 0, done: true, ...usage() };
  }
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
