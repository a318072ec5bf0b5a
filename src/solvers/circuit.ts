/**
 * Boolean circuits over CaDiCaL. Gates fold constants and are shared, and a gate's clauses are written only when a
 * clause mentions it, and only for that polarity (Plaisted and Greenbaum 1986). So read a model at inputs only.
 */
import type { Cadical, SolverOptions } from 'cadical-wasm';
import { enlarged, range, tabulate } from '../rewriting/collections.js';
import { Gates } from './gates.js';
import { newSolver } from './sat.js';
import { interruption, type Search } from './search.js';

/** A variable or its negative. */
export type Lit = number;

export const TRUE: Lit = 1;
export const FALSE: Lit = -1;

export const constant = (value: boolean): Lit => (value ? TRUE : FALSE);

/** Writes the clauses that say what follows from `lit`, which is a gate or its negation, by calling `follows`. */
export type Definition = (lit: Lit) => void;

/** Past this many clauses a formula would take too much memory, and counts as unsatisfiable. */
const MAX_CLAUSES = 3_000_000;

/** CaDiCaL would repeat its guesses at a trivial model in each slice. */
const OPTIONS = { quiet: true, lucky: false };

const FIRST_SLICE = 1500;
const LONGEST_SLICE = 60_000;
/** A shorter slice is not interrupted: to set that up takes longer than most formulas do. */
const POLLED_SLICE = 5000;

/** A short clause is put together in the array of its length. The solver copies it. */
const BUFFERS = tabulate(16, range);

export class Circuit {
  private readonly gates = new Gates();
  /** The first is for all variables without one. */
  private readonly definitions: (Definition | undefined)[] = [undefined];
  /**
   * By variable: bit 0 if its positive clauses are written, bit 1 if its negative ones are, and above them the number of
   * its definition.
   */
  private states = new Int32Array(256);
  private readonly pending: Lit[] = [];
  private clauses = 0;
  private reported = 0;
  /** A count, not a length: a field that turns fractional makes V8 discard the encoders' optimised code. */
  private slices = 0;
  private polls = false;

  constructor(private readonly solver: Cadical) {
    // The first variable is `TRUE`.
    solver.addClause([this.input()]);
  }

  private withState(variable: number, state: number): Lit {
    if (variable === this.states.length) this.states = enlarged(this.states, 2 * variable);
    this.states[variable] |= state;
    return variable;
  }

  input(): Lit {
    return this.withState(this.gates.add(), 3);
  }

  /** A gate with clauses of its own. */
  define(definition: Definition): Lit {
    return this.withState(this.gates.add(), (this.definitions.push(definition) - 1) << 2);
  }

  /** A literal that implies a formula, which is built only if a clause comes to need it. Its negation implies nothing. */
  lazy(formula: () => Lit): Lit {
    return this.define((lit) => lit > 0 && this.follows(lit, [formula()]));
  }

  and(a: Lit, b: Lit): Lit {
    if (a === TRUE || a === b) return b;
    if (b === TRUE) return a;
    if (a === FALSE || b === FALSE || a === -b) return FALSE;
    return this.conjunction([a, b]);
  }

  all(lits: readonly Lit[]): Lit {
    return this.allSigned(lits, 1);
  }

  private allSigned(lits: readonly Lit[], sign: 1 | -1): Lit {
    const open: Lit[] = [];
    for (let i = 0; i < lits.length; i++) {
      const lit = sign * lits[i];
      if (lit === FALSE) return FALSE;
      if (lit !== TRUE) open.push(lit);
    }
    if (open.length > 2) return this.conjunction(open);
    return open.length === 0 ? TRUE : open.length === 1 ? open[0] : this.and(open[0], open[1]);
  }

  private conjunction(conjuncts: readonly Lit[]): Lit {
    return this.withState(this.gates.conjunction(conjuncts), 0);
  }

  or(a: Lit, b: Lit): Lit {
    return -this.and(-a, -b);
  }

  any(lits: readonly Lit[]): Lit {
    return -this.allSigned(lits, -1);
  }

  implies(a: Lit, b: Lit): Lit {
    return this.or(-a, b);
  }

  ifThenElse(condition: Lit, a: Lit, b: Lit): Lit {
    return a === b ? a : this.and(this.implies(condition, a), this.or(condition, b));
  }

  iff(a: Lit, b: Lit): Lit {
    return this.ifThenElse(a, b, -b);
  }

  /** Demands that one of the literals holds. */
  clause(...lits: Lit[]): void {
    this.follows(TRUE, lits);
  }

  /** Demands that one of the literals holds if `premise` does. This does not write the clauses of `premise`. */
  follows(premise: Lit, lits: readonly Lit[]): void {
    let length = premise === TRUE ? 0 : 1;
    for (let i = 0; i < lits.length; i++) {
      if (lits[i] === TRUE) return;
      if (lits[i] !== FALSE) length++;
    }
    const clause = length < BUFFERS.length ? BUFFERS[length] : range(length);
    let end = 0;
    if (premise !== TRUE) clause[end++] = -premise;
    for (let i = 0; i < lits.length; i++) {
      if (lits[i] === FALSE) continue;
      this.mention(lits[i]);
      clause[end++] = lits[i];
    }
    this.solver.addClause(clause);
    this.clauses++;
  }

  atMostOne(lits: readonly Lit[]): void {
    let earlier = FALSE;
    for (const lit of lits) {
      this.clause(-earlier, -lit);
      earlier = this.or(earlier, lit);
    }
  }

  /** Inputs of which exactly one holds. */
  oneOf(count: number): Lit[] {
    const lits = count === 1 ? [TRUE] : Array.from({ length: count }, () => this.input());
    this.follows(TRUE, lits);
    this.atMostOne(lits);
    return lits;
  }

  private mention(lit: Lit): void {
    const index = Math.abs(lit);
    const side = lit > 0 ? 1 : 2;
    if (this.states[index] & side) return;
    this.states[index] |= side;
    this.pending.push(lit);
  }

  private write(lit: Lit): void {
    const { gates } = this;
    const gate = Math.abs(lit);
    const width = gates.width(gate);
    if (width === 0) this.definitions[this.states[gate] >> 2]?.(lit);
    else if (lit > 0) for (let i = 0; i < width; i++) this.follows(lit, [gates.conjunct(gate, i)]);
    else {
      const negated: Lit[] = [];
      for (let i = 0; i < width; i++) negated.push(-gates.conjunct(gate, i));
      this.follows(lit, negated);
    }
  }

  /** The work of encoding since the last call, for a search to yield. */
  work(): number {
    const total = Math.ceil(0.8 * this.gates.size + 1.2 * this.clauses);
    const fresh = total - this.reported;
    this.reported = total;
    return fresh;
  }

  /** Whether the formula has outgrown the memory that one search may take. An encoder should then give up. */
  get tooLarge(): boolean {
    return this.clauses > MAX_CLAUSES || this.gates.size > MAX_CLAUSES;
  }

  /** Solves in growing slices. More clauses may follow, and another call. */
  *solve(assumptions: readonly Lit[] = []): Search<boolean> {
    for (const lit of assumptions) this.mention(lit);
    for (let lit = this.pending.pop(), count = 1; lit; lit = this.pending.pop(), count++) {
      this.write(lit);
      if (count % 1024 === 0) yield this.work();
      if (this.tooLarge) return false;
    }
    yield this.work();
    const perConflict = 15 + 0.45 * Math.sqrt(this.clauses);
    const perCall = 100 + this.clauses / 20;
    for (;;) {
      const slice = Math.max(Math.min(FIRST_SLICE * 1.5 ** this.slices, LONGEST_SLICE), 4 * perCall);
      if (slice >= POLLED_SLICE) this.poll();
      const conflicts = Math.ceil(slice / perConflict);
      const status = this.solver.solve({ conflicts, assumptions });
      yield Math.ceil(perCall + conflicts * perConflict * (status === 'unknown' ? 1 : 0.3));
      if (status !== 'unknown') return status === 'satisfiable';
      this.slices++;
    }
  }

  private poll(): void {
    if (!this.polls) this.solver.setTerminate(() => interruption.requested());
    this.polls = true;
  }

  /** The value of an input in the last model. */
  value(lit: Lit): boolean {
    return this.solver.value(Math.abs(lit)) === lit > 0;
  }
}

/** Runs a search with a circuit of its own, and frees the solver afterwards. */
export function* withCircuit<T>(search: (circuit: Circuit) => Search<T>, options: SolverOptions = {}): Search<T> {
  const solver = yield* newSolver({ ...OPTIONS, ...options });
  try {
    return yield* search(new Circuit(solver));
  } finally {
    solver.dispose();
  }
}
