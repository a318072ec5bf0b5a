import { cached, tabulate } from './collections.js';
import type { Sym } from './symbol.js';
import { subterms, type Term } from './term.js';

interface Node {
  bySymbol: Map<Sym, Node> | undefined;
  byVariable: Node | undefined;
  readonly entries: number[];
}

const newNode = (): Node => ({ bySymbol: undefined, byVariable: undefined, entries: [] });

/** The query subterms that are still to be read, leftmost first. */
type Pending = { readonly term: Term; readonly rest: Pending } | undefined;

/** Keys are told apart by this many symbols; long keys would cost memory and save little. */
const PREFIX = 24;

/** Adds the entries below a node that fit the pending subterms. With `instantiate`, their variables fit anything. */
function collect(node: Node, pending: Pending, instantiate: boolean, found: number[]): void {
  for (let i = 0; i < node.entries.length; i++) found.push(node.entries[i]);
  if (!pending) return;
  const { term } = pending;
  let { rest } = pending;
  if (node.byVariable) collect(node.byVariable, rest, instantiate, found);
  if (term.kind === 'app') {
    const child = node.bySymbol?.get(term.sym);
    if (!child) return;
    for (let i = term.args.length; i-- > 0; ) rest = { term: term.args[i], rest };
    collect(child, rest, instantiate, found);
  } else if (instantiate && node.bySymbol) {
    // The variable stands for each argument of the key's symbol in turn.
    for (const sym of node.bySymbol.keys()) {
      let below = rest;
      for (let i = 0; i < sym.arity; i++) below = { term, rest: below };
      collect(node.bySymbol.get(sym) as Node, below, instantiate, found);
    }
  }
}

/**
 * A discrimination tree. A query returns candidates in the order of the items given: it treats all variables as
 * distinct and reads only a prefix of each key, so callers still match or unify.
 */
export class TermIndex<V> {
  private readonly root = newNode();

  constructor(
    private readonly items: readonly V[],
    keyOf: (item: V) => Term,
  ) {
    items.forEach((item, index) => {
      let node = this.root;
      for (const sub of subterms(keyOf(item)).slice(0, PREFIX)) {
        if (sub.kind === 'var') node = node.byVariable ??= newNode();
        else {
          node.bySymbol ??= new Map();
          node = cached(node.bySymbol, sub.sym, newNode);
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
    collect(this.root, { term, rest: undefined }, instantiate, found);
    if (found.length > 1) found.sort((a, b) => a - b);
    return tabulate(found.length, (i) => this.items[found[i]]);
  }
}
