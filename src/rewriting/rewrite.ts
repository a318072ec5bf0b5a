/** Rewriting, narrowing and critical pairs. */
import { memoised } from './collections.js';
import { freshRule, type Rule, type Rules } from './rule.js';
import { match, type Substitution, substitute, unify } from './substitution.js';
import { app, type Position, positionedApplications, replaceAt, subtermAt, type Term } from './term.js';
import { TermIndex } from './term-index.js';

/** The rules by their left sides. */
export const ruleIndex = memoised((rules: Rules) => new TermIndex(rules, (rule) => rule.lhs));

/** A standing copy of a rule with fresh variables: good for tests, but not for terms that are unified again. */
export const apart = memoised(freshRule);

/** A test for normal forms with respect to some left sides. */
export const normalFormTest = memoised((lhss: readonly Term[]): ((term: Term) => boolean) => {
  if (lhss.length === 0) return () => true;
  const index = new TermIndex(lhss, (lhs) => lhs);
  const isNormal = (term: Term): boolean => {
    const candidates = index.generalising(term);
    for (let i = 0; i < candidates.length; i++) if (match(candidates[i], term)) return false;
    if (term.kind === 'app') for (let i = 0; i < term.args.length; i++) if (!isNormal(term.args[i])) return false;
    return true;
  };
  return isNormal;
});

/** The result of one step, if the rule applies at the position. */
export function rewriteAt(term: Term, position: Position, rule: Rule): Term | undefined {
  const redex = subtermAt(term, position);
  const sigma = redex && match(rule.lhs, redex);
  return sigma && replaceAt(term, position, substitute(rule.rhs, sigma));
}

export interface RewriteStep {
  readonly position: Position;
  readonly rule: Rule;
  readonly result: Term;
}

/** Every step from a term at a non-variable position. */
export function rewriteSteps(term: Term, rules: Rules): RewriteStep[] {
  const index = ruleIndex(rules);
  return positionedApplications(term).flatMap(([position, sub]) =>
    index.generalising(sub).flatMap((rule) => {
      const result = rewriteAt(term, position, rule);
      return result ? [{ position, rule, result }] : [];
    }),
  );
}

/** A normal form by innermost rewriting, unless that takes more than `limit` steps or very large terms. */
export function normalise(start: Term, rules: Rules, limit: number): Term | undefined {
  const index = ruleIndex(rules);
  const normal = new Set<Term>();
  let fuel = limit;
  const reduce = (term: Term): Term => {
    if (term.size > 100 * (limit + start.size)) fuel = -1;
    if (term.kind === 'var' || fuel < 0 || normal.has(term)) return term;
    const reduced = app(term.sym, term.args.map(reduce));
    for (const rule of index.generalising(reduced)) {
      const sigma = match(rule.lhs, reduced);
      if (!sigma) continue;
      fuel--;
      return reduce(substitute(rule.rhs, sigma));
    }
    normal.add(reduced);
    return reduced;
  };
  const result = reduce(start);
  return fuel < 0 ? undefined : result;
}

export interface Narrowing extends RewriteStep {
  readonly unifier: Substitution;
}

/** Every narrowing step from a term. Results have fresh variables. */
export function* narrowings(term: Term, rules: Rules): Generator<Narrowing> {
  const index = ruleIndex(rules);
  for (const [position, sub] of positionedApplications(term)) {
    for (const rule of index.unifying(sub)) {
      const { lhs, rhs } = freshRule(rule);
      const unifier = unify(lhs, sub);
      if (unifier) yield { position, rule, unifier, result: substitute(replaceAt(term, position, rhs), unifier) };
    }
  }
}

export interface CriticalPair {
  readonly position: Position;
  readonly inner: Term;
  readonly outer: Term;
}

/** The overlaps of `inner` rules into the left sides of `outer` rules, but for that of a rule with itself at the root. */
export function* criticalPairs(outer: Rules, inner: Rules = outer): Generator<CriticalPair> {
  for (const host of outer) {
    for (const { position, rule, unifier, result } of narrowings(host.lhs, inner)) {
      if (position.length > 0 || rule !== host) yield { position, inner: result, outer: substitute(host.rhs, unifier) };
    }
  }
}
