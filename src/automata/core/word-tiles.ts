/**
 * Strictly locally testable languages. A word belongs to a set of tiles of width k if, padded with k - 1 markers at each
 * end, all its factors of length k are among them. The set is also an automaton, whose states are the last k - 1 letters
 * read. Tiles and states are numbers, whose digits are the letters and the two markers.
 */
import { cached, tabulate } from '../../rewriting/collections.js';
import type { Word, WordRule } from '../../rewriting/word.js';

export const fitsInNumber = (letters: number, width: number): boolean =>
  (letters + 2) ** width <= Number.MAX_SAFE_INTEGER;

export class TileSet {
  readonly tiles: number[] = [];
  /** The states that consist of left markers, and of right markers. */
  readonly initial: number;
  readonly final: number;
  /** The tiles looked up so far, as a measure of work. */
  lookups = 0;
  private readonly base: number;
  private readonly states: number;
  private readonly indices = new Map<number, number>();
  private readonly successors = new Map<number, number[]>();

  constructor(
    letters: number,
    readonly width: number,
  ) {
    this.base = letters + 2;
    this.states = this.base ** (width - 1);
    const ones = (this.states - 1) / (this.base - 1);
    [this.initial, this.final] = [letters * ones, (letters + 1) * ones];
  }

  has(tile: number): boolean {
    this.lookups++;
    return this.indices.has(tile);
  }

  add(tile: number): void {
    if (this.has(tile)) return;
    this.indices.set(tile, this.tiles.push(tile) - 1);
    cached(this.successors, Math.floor(tile / this.base), () => []).push(tile % this.states);
  }

  /** The states that a tile leaves. */
  sources(): number[] {
    return [...this.successors.keys()];
  }

  /** The digits of a tile, or with one digit less, of a state. */
  spell(number: number, length = this.width - 1): Word {
    return tabulate(length, (i) => Math.floor(number / this.base ** (length - 1 - i)) % this.base);
  }

  /** Where a word leads, if its tiles are all there. */
  read(state: number, word: Word): number | undefined {
    let current = state;
    for (let i = 0; i < word.length; i++) {
      const tile = current * this.base + word[i];
      if (!this.has(tile)) return undefined;
      current = tile % this.states;
    }
    return current;
  }

  /** Where a word leads, whether or not the tiles on its way are there. */
  trace(state: number, word: Word, visit: (tile: number) => void): number {
    let current = state;
    for (let i = 0; i < word.length; i++) {
      const tile = current * this.base + word[i];
      visit(tile);
      current = tile % this.states;
    }
    return current;
  }

  /** The indices of the tiles along a word, which must be there. */
  path(state: number, word: Word): number[] {
    const indices: number[] = [];
    this.lookups += word.length;
    this.trace(state, word, (tile) => indices.push(this.indices.get(tile) as number));
    return indices;
  }

  /** The words of length k - 1 that can be read from a state. */
  contexts(state: number): Word[] {
    let reached = [state];
    for (let i = 1; i < this.width; i++) {
      reached = reached.flatMap((from) => this.successors.get(from) ?? []);
      this.lookups += reached.length;
    }
    return reached.map((end) => this.spell(end));
  }
}

/** A path from the state `from` to the state `at`. */
interface Reading {
  readonly from: number;
  readonly at: number;
}

/** The paths that can go on with a word. */
function readOn(set: TileSet, readings: readonly Reading[], word: Word): Reading[] {
  const longer: Reading[] = [];
  for (let i = 0; i < readings.length; i++) {
    const at = set.read(readings[i].at, word);
    if (at !== undefined) longer.push({ from: readings[i].from, at });
  }
  return longer;
}

/** The redexes of a rule: for each state from which its left side can be read, what can follow. */
function* redexes(set: TileSet, lhs: Word, contexts: Map<number, Word[]>) {
  for (const from of set.sources()) {
    const to = set.read(from, lhs);
    if (to !== undefined) yield { from, following: cached(contexts, to, () => set.contexts(to)) };
  }
}

/**
 * Calls `need` with each tile that it takes to close the language once more, pausing often. It is to hold the right
 * sides, and be closed under rewriting and under these steps for each rule x w y -> r: from t x to t r; and for overlap
 * closures also from y v to r v, and from both t x and y v to t r v.
 */
export function* closeOnce(set: TileSet, rules: readonly WordRule[], overlap: boolean, need: (tile: number) => void) {
  const contexts = new Map<number, Word[]>();
  const rightEnd = set.spell(set.final);
  const lastLetters = set.sources().filter((state) => set.read(state, rightEnd) !== undefined);
  const canEnd = new Set(lastLetters);
  for (const { lhs, rhs } of rules) {
    for (const { from, following } of redexes(set, lhs, contexts)) {
      const to = set.trace(from, rhs, need);
      for (const context of following) set.trace(to, context, need);
      yield;
    }
    // Where the right side ends, for each x that fits before the cut.
    const ends = new Set([set.trace(set.initial, rhs, need)]);
    let partial = set.sources().map((from) => ({ from, at: from }));
    for (let cut = 1; cut <= lhs.length; cut++) {
      partial = readOn(set, partial, [lhs[cut - 1]]);
      for (const { from, at } of partial) if (canEnd.has(at)) ends.add(set.trace(from, rhs, need));
      const after = overlap && cut < lhs.length ? set.read(set.initial, lhs.slice(cut)) : undefined;
      if (after === undefined) continue;
      for (const end of ends) {
        for (const context of cached(contexts, after, () => set.contexts(after))) set.trace(end, context, need);
        yield;
      }
    }
    for (const end of ends) set.trace(end, rightEnd, need);
    yield;
  }
}

/** Each rule in each context that the tiles allow, over the indices of tiles. The set must be closed under rewriting. */
export function* tiledRules(set: TileSet, rules: readonly WordRule[]): Generator<WordRule & { origin: number }> {
  const contexts = new Map<number, Word[]>();
  for (const [origin, { lhs, rhs }] of rules.entries())
    for (const { from, following } of redexes(set, lhs, contexts))
      for (const context of following)
        yield { origin, lhs: set.path(from, lhs.concat(context)), rhs: set.path(from, rhs.concat(context)) };
}
