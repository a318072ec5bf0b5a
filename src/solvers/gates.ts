/**
 * The variables of a circuit, with the conjuncts of its and-gates. They are in typed arrays, since a formula lives for many
 * slices, and the garbage collector would copy and mark an object for each of its millions of gates.
 */
import { enlarged } from '../rewriting/collections.js';

export class Gates {
  /** The number of the next variable. */
  size = 1;
  /** The conjuncts of variable v lie from `starts[v]` up to `starts[v + 1]`. */
  private starts = new Int32Array(256);
  private conjuncts = new Int32Array(512);
  /** Open addressing. A slot is two entries: an and-gate and its hash. */
  private slots = new Int32Array(512);
  private conjunctions = 0;

  /** A variable that is no and-gate. */
  add(): number {
    return this.append([]);
  }

  /** The gate of two or more conjuncts. Equal lists share one, and so do a pair and its mirror image. */
  conjunction(lits: readonly number[]): number {
    const { slots } = this;
    const hash = hashOf(lits);
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot + 1] === hash && this.consistsOf(slots[slot], lits)) return slots[slot];
    }
    const gate = this.append(lits);
    slots[slot] = gate;
    slots[slot + 1] = hash;
    if (4 * ++this.conjunctions > slots.length) this.rehash();
    return gate;
  }

  /** The number of conjuncts, which is 0 for a variable that is no and-gate. */
  width(gate: number): number {
    return this.starts[gate + 1] - this.starts[gate];
  }

  conjunct(gate: number, index: number): number {
    return this.conjuncts[this.starts[gate] + index];
  }

  private append(lits: readonly number[]): number {
    const start = this.starts[this.size];
    const end = start + lits.length;
    if (end > this.conjuncts.length) this.conjuncts = enlarged(this.conjuncts, 2 * end);
    if (this.size + 1 === this.starts.length) this.starts = enlarged(this.starts, 2 * this.starts.length);
    for (let i = 0; i < lits.length; i++) this.conjuncts[start + i] = lits[i];
    this.starts[this.size + 1] = end;
    return this.size++;
  }

  private consistsOf(gate: number, lits: readonly number[]): boolean {
    if (this.width(gate) !== lits.length) return false;
    if (lits.length === 2 && this.conjunct(gate, 0) === lits[1]) return this.conjunct(gate, 1) === lits[0];
    for (let i = 0; i < lits.length; i++) if (this.conjunct(gate, i) !== lits[i]) return false;
    return true;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i] === 0) continue;
      let slot = old[i + 1] & mask;
      while (slots[slot] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[i];
      slots[slot + 1] = old[i + 1];
    }
    this.slots = slots;
  }
}

/** The same for every order of the literals. */
function hashOf(lits: readonly number[]): number {
  let hash = 0;
  for (let i = 0; i < lits.length; i++) {
    const spread = Math.imul(lits[i], 0x85ebca6b);
    hash = (hash + Math.imul(spread ^ (spread >>> 15), 0x9e3779b1)) | 0;
  }
  return hash ^ (hash >>> 15);
}
