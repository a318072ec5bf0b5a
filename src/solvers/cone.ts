/**
 * Homogeneous linear inequalities over the natural numbers: every row must be at least 0, and as many groups of rows as
 * possible positive. Solutions are closed under sums, so one linear program finds the largest such set of groups:
 * maximise the sum of the margins s(g), subject to row >= s(g) for each row of each group g, and 0 <= s(g) <= 1.
 */
import { cached } from '../rewriting/collections.js';
import { integerPoint } from './integer-point.js';
import { type Cone, FREE, type Row } from './linear-program.js';
import { relaxByHighs } from './row-generation.js';
import type { Search } from './search.js';
import { relaxByTableau } from './tableau.js';

/** Up to this many cells, a dense tableau is done before HiGHS would have loaded. */
const SMALL_TABLEAU = 60_000;

/** A row without a positive coefficient is never positive, so its group needs no margin. */
function withoutHopelessGroups({ columns, rows }: Cone): Cone {
  const hopeless = new Set(rows.filter((row) => row.coefficients.every((c) => c < 0)).map((row) => row.group));
  const numbers = new Map<number, number>();
  const renumber = ({ columns, coefficients, group }: Row): Row => ({
    columns,
    coefficients,
    group: group === FREE || hopeless.has(group) ? FREE : cached(numbers, group, () => numbers.size),
  });
  const binding = (row: Row) => row.group !== FREE || row.coefficients.some((c) => c < 0);
  return { columns, rows: rows.map(renumber).filter(binding) };
}

/** An exact solution under which some group is positive. */
export function* solveCone(given: Cone): Search<number[] | undefined> {
  const cone = withoutHopelessGroups(given);
  const groups = cone.rows.reduce((count, row) => Math.max(count, row.group + 1), 0);
  yield 5 + given.rows.length / 2;
  if (groups === 0) return undefined;
  const small = (cone.rows.length + groups) * (cone.columns + groups) <= SMALL_TABLEAU;
  const point = yield* (small ? relaxByTableau : relaxByHighs)(cone, groups);
  return point && (yield* integerPoint(cone, point));
}
