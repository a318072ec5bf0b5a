/** Semi-unification: is there a θ such that tθ is an instance of sθ? */
import { freshRenaming, type Substitution, substitute, unify } from './substitution.js';
import { contains, equal, type Term, type Var } from './term.js';

/** Instantiations after which the terms are taken to grow for ever. */
const ROUNDS = 8;

/** Whether the terms have different symbols at some position. */
function clash(s: Term, t: Term): boolean {
  if (s.kind === 'var' || t.kind === 'var') return false;
  if (s.sym !== t.sym) return true;
  for (let i = 0; i < s.args.length; i++) if (clash(s.args[i], t.args[i])) return true;
  return false;
}

/** The first instantiation that matching needs, if it needs one. */
function obstacle(s: Term, t: Term, sigma: Map<Var, Term>): Substitution | 'clash' | undefined {
  if (s.kind === 'var') {
    const bound = sigma.get(s);
    if (bound) return equal(bound, t) ? undefined : (unify(bound, t) ?? 'clash');
    sigma.set(s, t);
    return undefined;
  }
  if (t.kind === 'var') return contains(s, t) ? 'clash' : new Map([[t, freshRenaming()(s)]]);
  if (s.sym !== t.sym) return 'clash';
  for (let i = 0; i < s.args.length; i++) {
    const found = obstacle(s.args[i], t.args[i], sigma);
    if (found) return found;
  }
  return undefined;
}

/**
 * A most general θ, as substitutions to apply in turn. It generalises both matching and unification. A bound on the
 * rounds stands in for the extended occurs check, so a θ that needs many rounds is missed.
 */
export function semiUnify(general: Term, special: Term): Substitution[] | undefined {
  const theta: Substitution[] = [];
  const largest = 8 * (general.size + special.size);
  for (let s = general, t = special; theta.length <= ROUNDS && t.size <= largest && !clash(s, t); ) {
    const needed = obstacle(s, t, new Map());
    if (!needed) return theta;
    if (needed === 'clash') break;
    theta.push(needed);
    s = substitute(s, needed);
    t = substitute(t, needed);
  }
  return undefined;
}
