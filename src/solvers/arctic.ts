/** Small arctic numbers (integers and minus infinity, with max and plus) in the order encoding. They saturate as `Unary` does. */
import { tabulate } from '../rewriting/collections.js';
import { type Circuit, FALSE, type Lit, TRUE } from './circuit.js';

export interface Arctic {
  readonly least: number;
  /** `steps[i]` says that the number is at least `least + i`. If none holds, it is minus infinity. */
  readonly steps: readonly Lit[];
  /** The true value may be larger than the encoded one. */
  readonly overflow: Lit;
}

export const MINUS_INFINITY: Arctic = { least: 0, steps: [], overflow: FALSE };
const UNIT: Arctic = { least: 0, steps: [TRUE], overflow: FALSE };

export const reaches = (n: Arctic, k: number): Lit => n.steps[Math.max(0, k - n.least)] ?? FALSE;

export const finiteness = (n: Arctic): Lit => n.steps[0] ?? FALSE;

const most = (n: Arctic): number => n.least + n.steps.length - 1;

export class ArcticArithmetic {
  readonly zero = MINUS_INFINITY;
  readonly one = UNIT;

  /** Finite results are kept from `floor` to `cap`. */
  constructor(
    private readonly circuit: Circuit,
    private readonly floor: number,
    private readonly cap: number,
  ) {}

  unknown(least: number, greatest: number): Arctic {
    const steps = tabulate(greatest - least + 1, () => this.circuit.input());
    for (let i = 1; i < steps.length; i++) this.circuit.clause(-steps[i], steps[i - 1]);
    return { least, steps, overflow: FALSE };
  }

  /** The value of an unknown in the last model. */
  value(n: Arctic): number | null {
    const count = n.steps.filter((lit) => this.circuit.value(lit)).length;
    return count === 0 ? null : n.least + count - 1;
  }

  /** The maximum. */
  sum(terms: readonly Arctic[]): Arctic {
    const finite = terms.filter((term) => term.steps.length > 0);
    if (finite.length <= 1) return finite[0] ?? MINUS_INFINITY;
    const any = (part: (term: Arctic) => Lit) => this.circuit.any(finite.map(part));
    const least = Math.min(...finite.map((term) => term.least));
    const steps = tabulate(Math.max(...finite.map(most)) - least + 1, (i) => any((term) => reaches(term, least + i)));
    return { least, steps, overflow: any((term) => term.overflow) };
  }

  /** The ordinary sum. */
  multiply(a: Arctic, b: Arctic): Arctic {
    if (a === UNIT || b.steps.length === 0) return b;
    if (b === UNIT || a.steps.length === 0) return a;
    const { circuit } = this;
    const step = (k: number) =>
      circuit.define((lit) => {
        if (lit > 0) circuit.follows(lit, [finiteness(a)]);
        for (let i = a.least; i <= most(a); i++) {
          if (lit > 0) circuit.follows(lit, [reaches(a, i + 1), reaches(b, k - i)]);
          else circuit.follows(lit, [-reaches(a, i), -reaches(b, k - i)]);
          if (k - i <= b.least) break;
        }
        if (lit > 0 && k - most(a) <= b.least) circuit.follows(lit, [finiteness(b)]);
      });
    const least = Math.max(this.floor, a.least + b.least);
    const greatest = most(a) + most(b);
    const steps = tabulate(Math.min(greatest, this.cap) - least + 1, (i) => step(least + i));
    if (least > a.least + b.least) circuit.clause(-finiteness(a), -finiteness(b), steps[0] ?? FALSE);
    const inherited = [circuit.and(a.overflow, finiteness(b)), circuit.and(b.overflow, finiteness(a))];
    return { least, steps, overflow: circuit.any([...inherited, greatest > this.cap ? step(this.cap + 1) : FALSE]) };
  }

  /** Implies a ≥ b + gap, which always holds if b is minus infinity. Its negation implies nothing. */
  geq(a: Arctic, b: Arctic, gap: number): Lit {
    if (b.steps.length === 0 || (a === b && gap === 0)) return TRUE;
    const { circuit } = this;
    return circuit.define((lit) => {
      if (lit < 0) return;
      circuit.follows(lit, [-b.overflow]);
      for (let k = b.least; k <= most(b); k++) circuit.follows(lit, [-reaches(b, k), reaches(a, k + gap)]);
    });
  }
}
