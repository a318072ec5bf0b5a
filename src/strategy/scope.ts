import { sumOf } from '../rewriting/collections.js';

/**
 * The tree of running combinators. It shares work fairly among the branches of a race, keeps budgets, and carries
 * cancellation to the jobs at its leaves.
 */
export class Scope<Job extends { cancel(): void }> {
  private readonly children: Scope<Job>[] = [];
  private spent = 0;
  private clock = 0;
  cancelled = false;
  job: Job | undefined;

  constructor(
    private readonly parent?: Scope<Job>,
    private readonly share = 1,
    private readonly budget = Number.POSITIVE_INFINITY,
  ) {}

  child({ share, budget }: { share?: number; budget?: number } = {}): Scope<Job> {
    const child = new Scope(this, share, budget);
    child.cancelled = this.cancelled;
    child.clock = this.clock;
    if (!this.cancelled) this.children.push(child);
    return child;
  }

  get work(): number {
    return this.spent;
  }

  /** The work done in all by the time this scope's own work was due. It is behind if the root has done more. */
  get time(): number {
    return this.clock;
  }

  charge(work: number): void {
    this.spend(work);
  }

  /** Returns the part of all work that is due here. */
  private spend(work: number): number {
    const { parent } = this;
    const part = parent ? (parent.spend(work) * this.share) / parent.shares() : 1;
    this.spent += work;
    this.clock += work / part;
    return part;
  }

  private shares(): number {
    return sumOf(this.children, (child) => child.share);
  }

  /** The work that may still be done here. */
  allowance(): number {
    return Math.min(this.budget - this.spent, this.parent?.allowance() ?? Number.POSITIVE_INFINITY);
  }

  /** Cancels the enclosing scopes that have used up their budgets. */
  enforceBudgets(): void {
    if (this.spent >= this.budget) this.close();
    this.parent?.enforceBudgets();
  }

  /** Cancels whatever still runs here, and leaves the tree. */
  close(): void {
    if (this.cancelled) return;
    this.cancelled = true;
    this.parent?.children.splice(this.parent.children.indexOf(this), 1);
    for (const child of [...this.children]) child.close();
    this.job?.cancel();
  }

  /** The jobs in the order of their turns, if each takes the `expected` work, until one would have a second turn. */
  *turns(expected: (job: Job) => number): Generator<Job> {
    const planned = new Map<Scope<Job>, number>();
    for (let leaf = this.next(planned); leaf?.job && !planned.has(leaf); leaf = this.next(planned)) {
      yield leaf.job;
      const work = expected(leaf.job);
      for (let scope: Scope<Job> | undefined = leaf; scope; scope = scope.parent) {
        planned.set(scope, (planned.get(scope) ?? 0) + work);
      }
    }
  }

  /** The scope of the job that is furthest behind its share. */
  private next(planned: ReadonlyMap<Scope<Job>, number>): Scope<Job> | undefined {
    if (this.job) return this;
    const used = (scope: Scope<Job>) => (scope.spent + (planned.get(scope) ?? 0)) / scope.share;
    for (const child of this.children.toSorted((a, b) => used(a) - used(b))) {
      const leaf = child.next(planned);
      if (leaf) return leaf;
    }
    return undefined;
  }

  /** Visits each job with the part of `whole` that is due to it. */
  apportion(whole: number, visit: (job: Job, part: number) => void): void {
    if (this.job) visit(this.job, whole);
    const shares = this.shares();
    for (const child of this.children) child.apportion((whole * child.share) / shares, visit);
  }

  jobs(): Job[] {
    return this.job ? [this.job] : this.children.flatMap((child) => child.jobs());
  }
}
