/**
 * Small numbers in the order encoding: one literal for each "at least k". Results saturate at a cap, and remember
 * when they did, so a comparison that holds in a model holds for the true values.
 */
import { tabulate } from '../rewriting/collections.js';
import { type Circuit, constant, FALSE, type Lit, TRUE } from './circuit.js';

/** An integer from `least` to `least + above.length`. */
export interface Unary {
  readonly least: number;
  /** `above[i]` says that the number exceeds `least + i`. */
  readonly above: readonly Lit[];
  /** The true value may be larger than the encoded one. */
  readonly overflow: Lit;
}

export const fixed = (value: number): Unary => ({ least: value, above: [], overflow: FALSE });

export const ZERO = fixed(0);
export const ONE = fixed(1);

/** 1 if the literal holds, and 0 otherwise. */
export const indicator = (lit: Lit): Unary =>
  lit === TRUE ? ONE : lit === FALSE ? ZERO : { least: 0, above: [lit], overflow: FALSE };

export const most = (n: Unary): number => n.least + n.above.length;

export const atLeast = (n: Unary, k: number): Lit => (k <= n.least ? TRUE : (n.above[k - n.least - 1] ?? FALSE));

const isFixed = (n: Unary, value: number): boolean => n.least === value && n.above.length === 0 && n.overflow === FALSE;

export class Arithmetic {
  constructor(
    readonly circuit: Circuit,
    readonly cap: number,
  ) {}

  unknown(least: number, greatest: number): Unary {
    const above = tabulate(greatest - least, () => this.circuit.input());
    for (let i = 1; i < above.length; i++) this.circuit.clause(-above[i], above[i - 1]);
    return { least, above, overflow: FALSE };
  }

  /** The value of an unknown in the last model. */
  value(n: Unary): number {
    return n.least + n.above.filter((lit) => this.circuit.value(lit)).length;
  }

  private build(least: number, greatest: number, overflow: Lit, reaches: (k: number) => Lit): Unary {
    if (least > this.cap) return { least: this.cap, above: [], overflow: TRUE };
    const above = tabulate(Math.min(greatest, this.cap) - least, (i) => reaches(least + i + 1));
    return {
      least,
      above,
      overflow: greatest > this.cap ? this.circuit.or(overflow, reaches(this.cap + 1)) : overflow,
    };
  }

  add(a: Unary, b: Unary): Unary {
    if (a.above.length > b.above.length) return this.add(b, a);
    if (isFixed(a, 0)) return b;
    if (isFixed(b, 0)) return a;
    const { circuit } = this;
    return this.build(a.least + b.least, most(a) + most(b), circuit.or(a.overflow, b.overflow), (k) => {
      if (a.above.length === 0) return atLeast(b, k - a.least);
      return circuit.define((lit) => {
        for (let i = Math.max(a.least, k - 1 - most(b)); i <= Math.min(most(a), k - b.least); i++) {
          if (lit > 0) circuit.follows(lit, [atLeast(a, i + 1), atLeast(b, k - i)]);
          else circuit.follows(lit, [-atLeast(a, i), -atLeast(b, k - i)]);
        }
      });
    });
  }

  sum(terms: readonly Unary[]): Unary {
    if (terms.length <= 1) return terms[0] ?? ZERO;
    const half = terms.length >> 1;
    return this.add(this.sum(terms.slice(0, half)), this.sum(terms.slice(half)));
  }

  /** The product of a natural number `a` and an integer `b`. */
  multiply(a: Unary, b: Unary): Unary {
    if (isFixed(a, 1) || isFixed(b, 0)) return b;
    if (isFixed(b, 1) || isFixed(a, 0)) return a;
    return b.least < 0 ? this.multiplySigned(a, b) : this.scale(a, b, 1, 0);
  }

  /** For natural numbers, (a * b + bias) / divisor, rounded down. */
  scale(a: Unary, b: Unary, divisor: number, bias: number): Unary {
    if (a.above.length > b.above.length) return this.scale(b, a, divisor, bias);
    const { circuit } = this;
    const scaled = (product: number) => Math.floor((product + bias) / divisor);
    return this.build(scaled(a.least * b.least), scaled(most(a) * most(b)), this.productOverflow(a, b), (k) => {
      const needed = (factor: number) => (factor === 0 ? FALSE : atLeast(b, Math.ceil((k * divisor - bias) / factor)));
      if (most(a) === 1) return circuit.and(atLeast(a, 1), needed(1));
      return circuit.define((lit) => {
        for (let i = a.least; i <= most(a); i++) {
          if (lit > 0) circuit.follows(lit, [atLeast(a, i + 1), needed(i)]);
          else circuit.follows(lit, [-atLeast(a, i), -needed(i)]);
        }
      });
    });
  }

  private productOverflow(a: Unary, b: Unary): Lit {
    const { circuit } = this;
    return circuit.or(circuit.and(a.overflow, atLeast(b, 1)), circuit.and(b.overflow, atLeast(a, 1)));
  }

  /** Demands that the number is at least `floor`, which spares the literals below. */
  bounded(n: Unary, floor: number): Unary {
    if (n.least >= floor) return n;
    this.circuit.clause(atLeast(n, floor));
    return { ...n, least: floor, above: n.above.slice(floor - n.least) };
  }

  private multiplySigned(a: Unary, b: Unary): Unary {
    const { circuit } = this;
    const overflow = circuit.and(b.overflow, atLeast(a, 1));
    circuit.clause(-a.overflow);
    const factors = tabulate(a.above.length + 1, (i) => a.least + i);
    // The product may be -0, and one such field would make V8 store those of all numbers as floats.
    return this.build((most(a) * b.least) | 0, Math.max(0, most(a) * most(b)), overflow, (k) =>
      circuit.any(
        factors.map((i) => {
          const enough = i === 0 ? constant(k <= 0) : atLeast(b, Math.ceil(k / i) | 0);
          return circuit.and(k > 0 ? atLeast(a, i) : -atLeast(a, i + 1), enough);
        }),
      ),
    );
  }

  max(a: Unary, b: Unary): Unary {
    const { circuit } = this;
    const overflow = circuit.or(a.overflow, b.overflow);
    return this.build(Math.max(a.least, b.least), Math.max(most(a), most(b)), overflow, (k) =>
      circuit.or(atLeast(a, k), atLeast(b, k)),
    );
  }

  choose(condition: Lit, a: Unary, b: Unary): Unary {
    if (condition === TRUE || condition === FALSE) return condition === TRUE ? a : b;
    const { circuit } = this;
    const overflow = circuit.ifThenElse(condition, a.overflow, b.overflow);
    return this.build(Math.min(a.least, b.least), Math.max(most(a), most(b)), overflow, (k) =>
      circuit.ifThenElse(condition, atLeast(a, k), atLeast(b, k)),
    );
  }

  /** Implies a ≥ b + gap. Its negation implies nothing. */
  geq(a: Unary, b: Unary, gap = 0): Lit {
    if (a === b && gap === 0) return TRUE;
    if (b.overflow === TRUE || most(a) < b.least + gap) return FALSE;
    if (a.least >= most(b) + gap) return -b.overflow;
    const { circuit } = this;
    return circuit.define((lit) => {
      if (lit < 0) return;
      circuit.follows(lit, [-b.overflow]);
      for (let k = b.least; k <= Math.min(most(b), most(a) - gap + 1); k++) {
        circuit.follows(lit, [-atLeast(b, k), atLeast(a, k + gap)]);
      }
    });
  }

  greater(a: Unary, b: Unary): Lit {
    return this.geq(a, b, 1);
  }
}
