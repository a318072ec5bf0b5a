/** The containers of word-automata completion. */
import { enlarged } from '../rewriting/collections.js';
import type { Word } from '../rewriting/word.js';

export const NONE = -1;

/**
 * A growing relation on natural numbers, with a value for each pair. Pairs are numbered as they come, are found by
 * hashing, and are chained by their first component.
 */
export class Relation {
  size = 0;
  /** Of each pair: first component, second component, value, and the pair before it in its chain. */
  private pairs = new Int32Array(1024);
  /** Open addressing. Both of these hold a pair's number plus one. */
  private slots = new Int32Array(512);
  private heads = new Int32Array(256);

  first = (pair: number): number => this.pairs[4 * pair];
  second = (pair: number): number => this.pairs[4 * pair + 1];
  value = (pair: number): number => this.pairs[4 * pair + 2];
  before = (pair: number): number => this.pairs[4 * pair + 3];

  /** The newest pair with this first component, or `NONE`. */
  latest(first: number): number {
    return first < this.heads.length ? this.heads[first] - 1 : NONE;
  }

  /** The value of a pair, or `NONE`. */
  get(first: number, second: number): number {
    const pair = this.slots[this.slotOf(first, second)] - 1;
    return pair === NONE ? NONE : this.pairs[4 * pair + 2];
  }

  /** Adds a pair or raises its value, and returns its number; or `NONE` if it had that value already. */
  raise(first: number, second: number, value: number): number {
    const slot = this.slotOf(first, second);
    const known = this.slots[slot] - 1;
    if (known !== NONE) {
      if (this.pairs[4 * known + 2] >= value) return NONE;
      this.pairs[4 * known + 2] = value;
      return known;
    }
    const pair = this.size++;
    if (first >= this.heads.length) this.heads = enlarged(this.heads, 2 * first);
    this.pairs[4 * pair] = first;
    this.pairs[4 * pair + 1] = second;
    this.pairs[4 * pair + 2] = value;
    this.pairs[4 * pair + 3] = this.heads[first] - 1;
    this.heads[first] = this.slots[slot] = pair + 1;
    if (4 * this.size === this.pairs.length) this.grow();
    return pair;
  }

  private slotOf(first: number, second: number): number {
    const { slots, pairs } = this;
    const mask = slots.length - 1;
    const hash = Math.imul(Math.imul(first, 0x85ebca6b) ^ second, 0x9e3779b1);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const pair = slots[slot] - 1;
      if (pair === NONE || (pairs[4 * pair] === first && pairs[4 * pair + 1] === second)) return slot;
    }
  }

  private grow(): void {
    this.pairs = enlarged(this.pairs, 2 * this.pairs.length);
    this.slots = new Int32Array(2 * this.slots.length);
    for (let pair = 0; pair < this.size; pair++)
      this.slots[this.slotOf(this.first(pair), this.second(pair))] = pair + 1;
  }
}

/** The prefixes of some words, as numbered nodes. */
export class Trie {
  static readonly ROOT = 0;
  /** For each word, the node of its prefix of each length. */
  readonly nodes: number[][];
  /** For each node, the words that start with it, and its length. */
  readonly words: number[][] = [[]];
  readonly depth: number[] = [0];
  private readonly children = new Relation();

  constructor(words: readonly Word[]) {
    this.nodes = words.map((word, index) => {
      const path = [Trie.ROOT];
      for (const letter of word) path.push(this.extend(path[path.length - 1], letter));
      for (const node of path) this.words[node].push(index);
      return path;
    });
  }

  /** Or `NONE`. */
  child(node: number, letter: number): number {
    return this.children.get(node, letter);
  }

  private extend(node: number, letter: number): number {
    if (this.child(node, letter) === NONE) {
      this.children.raise(node, letter, this.depth.length);
      this.depth.push(this.depth[node] + 1);
      this.words.push([]);
    }
    return this.child(node, letter);
  }
}
