/**
 * Chooses each worker's next search, so that together they keep close to the order in which one thread would work.
 * Each worker optimises its code by itself, so the searches of one tactic are cheapest together. But a search can move
 * only by starting over, so each worker must also be due about the same part of the work.
 */
import type { Tactic } from '../techniques/definition.js';
import { SHORTEST_SLICE } from './runner.js';
import type { Scope } from './scope.js';

interface Placed<Lane> {
  readonly task: { readonly tactic: Pick<Tactic, 'name' | 'brief'> };
  readonly lane?: Lane;
  readonly running: boolean;
  readonly scope: { readonly work: number; readonly time: number };
  cancel(): void;
}

/** A job with the part of all work that is due to it. */
interface Claim<Job> {
  readonly job: Job;
  readonly part: number;
}

/** By how much a tactic's first lane may be busier than another and still get its searches. An even load is 1. */
const AFFINITY = 0.25;
/** Loads this close count as equal, so that a search need not wait for another lane's slice to end. */
const SLACK = 0.04;
/** No search waits for a lane that has been in one slice while each of the others did this much work. */
const OVERDUE = 200_000;
/** How much of its work a search gives up for each unit that it is behind, if it can move to a much less busy lane. */
const IMPATIENCE = 2;

export class Placement<Lane, Job extends Placed<Lane>> {
  private readonly homes = new Map<string, Lane>();
  /** For each lane, the work that had been done in all when it last chose. */
  private readonly turns: Map<Lane, number>;

  constructor(
    private readonly root: Scope<Job>,
    lanes: readonly Lane[],
  ) {
    this.turns = new Map(lanes.map((lane) => [lane, root.work]));
  }

  /** A job of this lane, a new one, or one of another lane that had better start over here. */
  choose(lane: Lane): Job | undefined {
    if (this.turns.size === 1) return this.root.next((job) => !job.running);
    this.turns.set(lane, this.root.work);
    const claims: Claim<Job>[] = [];
    this.root.apportion(1, (job, part) => claims.push({ job, part }));
    const loads = this.loads(claims);
    const belongs = (job: Job): boolean => {
      if (job.lane) return job.lane === lane && !job.running;
      return job.task.tactic.brief || isBest(lane, this.homes.get(job.task.tactic.name), loads, this.turns.size);
    };
    const job = this.straggler(lane, claims, loads) ?? soonest(claims, belongs) ?? soonest(claims, (job) => !job.lane);
    if (job && !this.homes.has(job.task.tactic.name)) this.homes.set(job.task.tactic.name, lane);
    return job;
  }

  /** The part of the work that is due to the jobs of each lane that is not overdue. */
  private loads(claims: readonly Claim<Job>[]): Map<Lane, number> {
    const { root, turns } = this;
    const loads = new Map<Lane, number>();
    for (const [lane, work] of turns) if (root.work - work <= OVERDUE * (turns.size - 1)) loads.set(lane, 0);
    for (const { job, part } of claims) {
      if (job.lane && loads.has(job.lane)) loads.set(job.lane, (loads.get(job.lane) as number) + part);
    }
    return loads;
  }

  /**
   * The job of a busier lane that gains most by starting over here. It must be behind all jobs of this lane by enough to
   * make up for its lost work, and its move must bring the loads closer even if this lane gets all new jobs.
   */
  private straggler(lane: Lane, claims: readonly Claim<Job>[], loads: ReadonlyMap<Lane, number>): Job | undefined {
    let time = Number.POSITIVE_INFINITY;
    let load = 0;
    for (const { job, part } of claims) {
      if (job.lane === lane) time = Math.min(time, job.scope.time);
      if (job.lane === lane || !job.lane) load += part;
    }
    if (time === Number.POSITIVE_INFINITY) return undefined;
    let best: Job | undefined;
    let most = 1;
    for (const { job, part } of claims) {
      const gap = job.lane && !job.running ? (loads.get(job.lane) ?? 0) - load : 0;
      if (gap <= part) continue;
      const behind = part * (time - job.scope.time);
      const gain = (IMPATIENCE * behind * (1 - part / gap)) / (job.scope.work + SHORTEST_SLICE);
      if (gain > most) [best, most] = [job, gain];
    }
    return best;
  }
}

/** The eligible job that one thread would reach first. Of those that are level, it takes the larger part. */
function soonest<Job extends Placed<unknown>>(claims: readonly Claim<Job>[], eligible: (job: Job) => boolean) {
  let first: Job | undefined;
  let earliest = Number.POSITIVE_INFINITY;
  for (const { job, part } of claims) {
    const time = job.scope.time + SHORTEST_SLICE / 2 / part;
    if ((!first || time < earliest) && eligible(job)) [first, earliest] = [job, time];
  }
  return first;
}

function isBest<Lane>(lane: Lane, home: Lane | undefined, loads: ReadonlyMap<Lane, number>, lanes: number): boolean {
  const cost = (candidate: Lane) => lanes * (loads.get(candidate) as number) - (candidate === home ? AFFINITY : 0);
  return [...loads.keys()].every((other) => cost(lane) <= cost(other) + SLACK);
}
