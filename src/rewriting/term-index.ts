import { cached } from './collections.js';
import type { Sym } from './symbol.js';
import { subterms, type Term } from './term.js';

interface Node {
  bySymbol?: Map<Sym, Node>;
  byVariable?: Node;
  readonly entries: number[];
}

/** The query subterms that are still to be read, leftmost first. */
type Pending = { readonly term: Term; readonly rest: Pending } | undefined;

/** Keys are told apart by this many symbols; long keys would cost memory and save little. */
const PREFIX = 24;

/**
 * A discrimination tree. A query returns candidates in the order of the items given: it treats all variables as
 * distinct and reads only a prefix of each key, so callers still match or unify.
 */
export class TermIndex<V> {
  private readonly root: Node = { entries: [] };

  constructor(
    private readonly items: readonly V[],
    keyOf: (item: V) => Term,
  ) {
    items.forEach((item, index) => {
      let node = this.root;
      for (const sub of subterms(keyOf(item)).slice(0, PREFIX)) {
        if (sub.kind === 'var') node = node.byVariable ??= { entries: [] };
        else {
          node.bySymbol ??= new Map();
          node = cached(node.bySymbol, sub.sym, () => ({ entries: [] }));
        }
      }
      node.entries.push(index);
    });
  }

  /** The items whose key may match the term. */
  generalising(term: Term): V[] {
    const { bySymbol, byVariable } = this.root;
    // Most subterms have a root that no key has.
    if (!byVariable && (term.kind === 'var' || !bySymbol?.has(term.sym))) return [];
    return this.query(term, false);
  }

  /** The items whose key may unify with the term. */
  unifying(term: Term): V[] {
    return this.query(term, true);
  }

  private query(term: Term, instantiate: boolean): V[] {
    const found: number[] = [];
    const read = (node: Node, skipped: number, pending: Pending): void => {
      for (const entry of node.entries) found.push(entry);
      if (skipped > 0) {
        if (node.byVariable) read(node.byVariable, skipped - 1, pending);
        if (node.bySymbol) for (const [sym, child] of node.bySymbol) read(child, skipped - 1 + sym.arity, pending);
      } else if (pending) {
        const next = pending.term;
        let rest = pending.rest;
        if (node.byVariable) read(node.byVariable, 0, rest);
        if (next.kind === 'app') {
          const child = node.bySymbol?.get(next.sym);
          if (!child) return;
          for (let i = next.args.length; i-- > 0; ) rest = { term: next.args[i], rest };
          read(child, 0, rest);
        } else if (instantiate && node.bySymbol) {
          for (const [sym, child] of node.bySymbol) read(child, sym.arity, rest);
        }
      }
    };
    read(this.root, 0, { term, rest: undefined });
    if (found.length > 1) found.sort((a, b) => a - b);
    return found.map((index) => this.items[index]);
  }
}
