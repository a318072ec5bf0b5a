/**
 * Hands out slices of searches to threads. The main thread does the first few itself, since most problems are over
 * before a worker would have started; then the workers take over, and it only checks what they find.
 */
import type { Step } from '../proof/technique.js';
import { Placement } from './placement.js';
import type { Workers } from './pool.js';
import { type Lane, needsWatchdog, Runner, SHORTEST_SLICE, type Slice, type Task } from './runner.js';
import { Scope } from './scope.js';
import { now, until } from './watchdog.js';

/** How a search ended: with a step, with nothing left to try, by cancellation, or by a fault. */
export interface Outcome {
  readonly ending: 'found' | 'exhausted' | 'stopped' | 'fault';
  readonly work: number;
  readonly step?: Step;
  readonly fault?: string;
}

export interface Job {
  readonly id: number;
  readonly task: Task;
  readonly scope: Scope<Job>;
  lane?: Lane;
  running: boolean;
  finish(outcome: Omit<Outcome, 'work'>): void;
  cancel(): void;
}

const LONGEST_SLICE = 40_000;
/** The work after which workers are started, and after which the main thread waits for them. */
const START_WORKERS = 20_000;
const HAND_OVER = 40_000;

let jobCount = 0;

const settle = () => new Promise((resume) => setImmediate(resume));

function mainLane(deadline: number): Lane {
  const runner = new Runner(
    () => now() > deadline,
    (run, task) => (needsWatchdog(task, deadline - now()) ? until(deadline + 30, run) : run()),
  );
  return { run: (id, task, budget) => runner.run(id, task, budget), interrupt() {}, drop: (id) => runner.drop(id) };
}

export class Scheduler {
  readonly root = new Scope<Job>();
  private readonly main: Lane;
  private sleepers: (() => void)[] = [];

  constructor(
    private readonly workers: Workers,
    private readonly deadline: number,
  ) {
    this.main = mainLane(deadline);
    void this.driveMain();
  }

  search(task: Task, within: Scope<Job>): Promise<Outcome> {
    const scope = within.child();
    if (scope.cancelled) return Promise.resolve({ ending: 'stopped', work: 0 });
    return new Promise((resolve) => {
      const job: Job = {
        id: ++jobCount,
        task,
        scope,
        running: false,
        finish(outcome) {
          resolve({ ...outcome, work: scope.work });
          scope.close();
        },
        cancel() {
          resolve({ ending: 'stopped', work: scope.work });
          if (job.running) job.lane?.interrupt();
          else job.lane?.drop(job.id);
        },
      };
      scope.job = job;
      this.wake();
    });
  }

  stop(): void {
    this.root.close();
    this.wake();
  }

  private wake(): void {
    for (const resume of this.sleepers.splice(0)) resume();
  }

  /** The hand-over depends on work alone, so that with one thread the same input gives the same proof. */
  private async driveMain(): Promise<void> {
    let starting: Promise<readonly Lane[]> | undefined;
    await this.drive(this.main, new Placement(this.root, [this.main]), () => {
      if (this.root.work >= START_WORKERS) starting ??= this.workers.start(() => !this.root.cancelled);
      return this.root.work >= HAND_OVER;
    });
    if (this.root.cancelled) return;
    this.release(this.main);
    const lanes = (await starting) ?? [];
    const placement = new Placement(this.root, lanes);
    for (const lane of lanes) void this.drive(lane, placement, () => false);
  }

  private async drive(lane: Lane, placement: Placement<Lane, Job>, finished: () => boolean): Promise<void> {
    // Waiting a turn lets the strategy act on the last result before the next slice is chosen.
    for (await settle(); !this.root.cancelled && !finished(); await settle()) {
      const job = placement.choose(lane) ?? this.steal();
      if (job?.lane && job.lane !== lane) this.restart(job);
      if (job) await this.runSlice(lane, job);
      else await new Promise<void>((resume) => this.sleepers.push(resume));
    }
  }

  /** An idle lane starts over on the youngest search that is waiting for another lane. */
  private steal(): Job | undefined {
    const jobs = this.root.jobs();
    const busy = new Set(jobs.filter((job) => job.running).map((job) => job.lane));
    const waiting = jobs.filter((job) => !job.running && busy.has(job.lane));
    return waiting.sort((a, b) => a.scope.work - b.scope.work)[0];
  }

  private restart(job: Job): void {
    job.lane?.drop(job.id);
    job.lane = undefined;
    job.scope.charge(-job.scope.work);
  }

  private release(lane: Lane): void {
    for (const job of this.root.jobs()) if (job.lane === lane) this.restart(job);
  }

  private async runSlice(lane: Lane, job: Job): Promise<void> {
    const { scope } = job;
    const budget = Math.min(Math.max(SHORTEST_SLICE, scope.work / 2), LONGEST_SLICE, scope.allowance());
    [job.lane, job.running] = [lane, true];
    this.wake();
    const slice = await lane.run(job.id, job.task, budget).catch((error): Slice => {
      this.release(lane);
      return { work: 0, done: true, fault: String(error) };
    });
    job.running = false;
    if (now() > this.deadline) this.stop();
    if (slice.evicted) {
      for (const other of this.root.jobs()) if (slice.evicted.has(other.id)) other.finish({ ending: 'stopped' });
      this.release(lane);
    }
    if (scope.cancelled) return lane.drop(job.id);
    scope.charge(slice.work);
    const { step, fault } = slice;
    if (slice.done) job.finish({ ending: fault ? 'fault' : step ? 'found' : 'exhausted', step, fault });
    if (!step) scope.enforceBudgets();
  }
}
