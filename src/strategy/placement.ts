/**
 * Chooses the worker on which a search begins. Each worker optimises its code by itself, so the searches of one tactic
 * are cheapest together. But they cannot move later, so each worker must also get about the same part of the work.
 */
import type { Tactic } from '../techniques/definition.js';
import type { Scope } from './scope.js';

interface Placed<Lane> {
  readonly task: { readonly tactic: Pick<Tactic, 'name' | 'brief'> };
  readonly lane?: Lane;
  readonly running: boolean;
  cancel(): void;
}

/** By how much a tactic's first lane may be busier than another and still get its searches. An even load is 1. */
const AFFINITY = 0.5;
/** Loads this close count as equal, so that a search need not wait for another lane's slice to end. */
const SLACK = 0.04;
/** No search waits for a lane that has been in one slice while each of the others did this much work. */
const OVERDUE = 200_000;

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

  /** The job that is furthest behind, of those that are on a lane or had best begin there; or else any new one. */
  choose(lane: Lane): Job | undefined {
    this.turns.set(lane, this.root.work);
    let loads: ReadonlyMap<Lane, number> | undefined;
    const belongs = (job: Job): boolean => {
      if (job.lane) return job.lane === lane && !job.running;
      if (job.task.tactic.brief || this.turns.size === 1) return true;
      loads ??= this.loads();
      return isBest(lane, this.homes.get(job.task.tactic.name), loads);
    };
    const job = this.root.next(belongs) ?? this.root.next((job) => !job.lane);
    if (job && !this.homes.has(job.task.tactic.name)) this.homes.set(job.task.tactic.name, lane);
    return job;
  }

  /** The work that is due to the jobs of each lane that is not overdue. */
  private loads(): Map<Lane, number> {
    const { root, turns } = this;
    const loads = new Map<Lane, number>();
    for (const [lane, work] of turns) if (root.work - work <= OVERDUE * (turns.size - 1)) loads.set(lane, 0);
    root.apportion(turns.size, ({ lane }, part) => {
      if (lane && loads.has(lane)) loads.set(lane, (loads.get(lane) as number) + part);
    });
    return loads;
  }
}

function isBest<Lane>(lane: Lane, home: Lane | undefined, loads: ReadonlyMap<Lane, number>): boolean {
  const cost = (candidate: Lane) => (loads.get(candidate) as number) - (candidate === home ? AFFINITY : 0);
  return [...loads.keys()].every((other) => cost(lane) <= cost(other) + SLACK);
}
