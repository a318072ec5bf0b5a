/** Worker threads. A live search cannot move, so each lane is a Piscina pool of one. */
import type { Piscina } from 'piscina';
import { installedPath } from '../installation.js';
import { Unpacker } from '../proof/packing.js';
import { problemSize } from '../proof/problem.js';
import type { Step } from '../proof/technique.js';
import { tabulate } from '../rewriting/collections.js';
import { ProblemSender, type Reply, type Request } from './messages.js';
import type { Lane, Slice, Task } from './runner.js';

export interface PoolOptions {
  /** The JavaScript heap of each worker, in MB. */
  readonly heapLimit?: number;
  /** For tests: another entry point than the installed one. */
  readonly workerFile?: string;
}

const DEFAULT_HEAP_MB = 1400;

/** For the heap and the solvers of one worker together, in MB. */
const memoryLimit = (heapLimit: number): number => 300 + 0.65 * heapLimit;
/** The part of it that the SAT solvers get from the start, and that counts as used. */
const SOLVER_RESERVE = 0.2;
/** On a problem of over this size the main thread takes hundreds of MB too, so a worker gets only this part of its limit. */
const LARGE_PROBLEM = { size: 20_000, part: 0.75 };

export class WorkerLane implements Lane {
  private readonly interrupted = new Int32Array(new SharedArrayBuffer(4));
  private thread: Promise<Piscina> | undefined;
  private sender = new ProblemSender();
  /** For each search on the worker, by how many MB the worker has grown in its slices. */
  private readonly live = new Map<number, number>();
  private peak = 0;
  private hasLargeProblem = false;
  private objects = 0;
  private dropped: number[] = [];
  private running = false;
  private readonly limit: number;
  private readonly reserve: number;

  constructor(private readonly options: PoolOptions) {
    this.limit = memoryLimit(options.heapLimit ?? DEFAULT_HEAP_MB);
    this.reserve = Math.floor(SOLVER_RESERVE * this.limit);
  }

  /** The MB of JavaScript objects that the worker had after its last slice. */
  get heap(): number {
    return this.objects;
  }

  /** Settles when the worker can take slices. */
  start(): Promise<unknown> {
    return this.started();
  }

  private started(): Promise<Piscina> {
    this.thread ??= this.spawn();
    return this.thread;
  }

  private async spawn(): Promise<Piscina> {
    const { Piscina } = await import('piscina');
    const { heapLimit = DEFAULT_HEAP_MB, workerFile = installedPath('dist', 'worker.cjs') } = this.options;
    const thread = new Piscina({
      filename: workerFile,
      minThreads: 1,
      maxThreads: 1,
      recordTiming: false,
      resourceLimits: { maxOldGenerationSizeMb: heapLimit, maxYoungGenerationSizeMb: 96, stackSizeMb: 32 },
    });
    // An idle worker that dies is noticed by the next slice, which finds its searches gone.
    thread.on('error', () => {});
    await thread.run(null);
    return thread;
  }

  async run(id: number, { tactic, parameters, problem, goal }: Task, budget: number): Promise<Slice> {
    Atomics.store(this.interrupted, 0, 0);
    const start = this.live.has(id)
      ? undefined
      : { tactic: tactic.name, parameters, goal, problem: this.sender.send(problem) };
    const { reserve, dropped, interrupted } = this;
    const request: Request = { id, budget, start, reserve, dropped, interrupted };
    if (start) this.live.set(id, 0);
    this.hasLargeProblem ||= problemSize(problem) > LARGE_PROBLEM.size;
    this.dropped = [];
    this.running = true;
    const thread = this.started();
    try {
      const { found, memory, heap = 0, ...slice }: Reply = await (await thread).run(request);
      if (this.thread === thread) this.objects = heap;
      if (found) return { ...slice, step: new Unpacker().addTables(found.tables).unpack(found.step) as Step };
      return this.thread === thread ? { ...slice, evicted: await this.keepWithinLimit(id, memory) } : slice;
    } catch (error) {
      if (this.thread === thread) void this.stop();
      throw error;
    } finally {
      if (this.thread === thread) this.running = false;
    }
  }

  /** A solver's memory is returned only with its thread, so a worker that outgrows its limit is replaced. */
  private async keepWithinLimit(id: number, memory: number): Promise<ReadonlySet<number> | undefined> {
    const grown = this.live.get(id);
    // No search is to blame for the reserve.
    const before = Math.max(this.peak, this.reserve);
    if (grown !== undefined && memory > before) this.live.set(id, grown + memory - before);
    this.peak = Math.max(before, memory);
    const limit = this.limit * (this.hasLargeProblem ? LARGE_PROBLEM.part : 1);
    if (!(memory > limit)) return undefined;
    const evicted = new Set<number>();
    let kept = 0;
    for (const [search, size] of [...this.live].sort((a, b) => a[1] - b[1])) {
      kept += size;
      if (kept > limit / 3) evicted.add(search);
    }
    await this.stop();
    return evicted;
  }

  interrupt(): void {
    Atomics.store(this.interrupted, 0, 1);
  }

  drop(id: number): void {
    if (this.live.delete(id)) this.dropped.push(id);
  }

  /** Replaces the worker if an earlier run left it in a slice that does not end. */
  async recover(): Promise<void> {
    for (let waits = 0; this.running && waits < 20; waits++) await new Promise((resume) => setTimeout(resume, 5));
    if (this.running) await this.stop();
  }

  /** Ends the worker and its searches. The lane starts another when it is used again. */
  async stop(): Promise<void> {
    const { thread } = this;
    this.interrupt();
    [this.thread, this.sender, this.dropped, this.running] = [undefined, new ProblemSender(), [], false];
    this.live.clear();
    [this.peak, this.objects, this.hasLargeProblem] = [0, 0, false];
    await thread?.then((piscina) => piscina.destroy()).catch(() => {});
  }
}

/** Where a run gets its threads, once it turns out to need them. */
export interface Workers {
  /** Settles when the lanes can take slices, or sooner if they are no longer wanted. */
  start(isWanted: () => boolean): Promise<readonly Lane[]>;
}

/** Workers that start on first use, and stay warm from one problem to the next. It serves one run at a time. */
export class WorkerPool implements Workers {
  readonly lanes: readonly WorkerLane[];

  constructor(threads: number, options: PoolOptions = {}) {
    this.lanes = tabulate(threads, () => new WorkerLane(options));
  }

  async start(isWanted: () => boolean): Promise<readonly Lane[]> {
    const start = async (lane: WorkerLane) => {
      await lane.recover();
      // A worker that cannot start fails its first slice, which reports the cause.
      if (isWanted()) await lane.start().catch(() => {});
    };
    await Promise.all(this.lanes.map(start));
    return this.lanes;
  }

  async close(): Promise<void> {
    await Promise.all(this.lanes.map((lane) => lane.stop()));
  }
}
