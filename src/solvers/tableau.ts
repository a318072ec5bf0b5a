/** The linear program of a small cone, by the primal simplex method on a dense tableau. */
import { tabulate } from '../rewriting/collections.js';
import { mix } from '../rewriting/symbol.js';
import { type Cone, FREE, TOLERANCE } from './linear-program.js';
import type { Search } from './search.js';

/** Exchanges the basic variable of a row with that of a column. Returns the number of cells touched. */
function pivot(rows: readonly Float64Array[], pivotRow: Float64Array, column: number): number {
  const inverse = 1 / pivotRow[column];
  pivotRow[column] = 1;
  const support: number[] = [];
  for (let j = 0; j < pivotRow.length; j++) {
    pivotRow[j] = Math.abs(pivotRow[j]) < 1e-11 ? 0 : pivotRow[j] * inverse;
    if (pivotRow[j] !== 0) support.push(j);
  }
  let touched = 4 * (rows.length + pivotRow.length);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const factor = row[column];
    if (row === pivotRow || Math.abs(factor) < 1e-11) continue;
    row[column] = 0;
    for (let k = 0; k < support.length; k++) row[support[k]] -= factor * pivotRow[support[k]];
    touched += support.length;
  }
  return touched;
}

function leastColumn(row: Float64Array, width: number): number {
  let least = 0;
  for (let j = 1; j < width; j++) if (row[j] < row[least]) least = j;
  return least;
}

/** The row whose bound is reached first as the variable of a column grows, or -1. */
function tightestRow(rows: readonly Float64Array[], column: number, bound: number): number {
  let tightest = -1;
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < rows.length; i++) {
    const ratio = rows[i][bound] / rows[i][column];
    if (!(rows[i][column] > TOLERANCE && ratio < least)) continue;
    tightest = i;
    least = ratio;
  }
  return tightest;
}

/** A point at which some group is positive, in floating point. */
export function* relaxByTableau(cone: Cone, groups: number): Search<ArrayLike<number> | undefined> {
  const width = cone.columns + groups;
  // Nearly all bounds are 0, so pivots are chosen by a perturbed copy of them, which prevents cycling.
  const [bound, perturbed] = [width, width + 1];
  const rows = tabulate(cone.rows.length + groups, (i) => {
    const row = new Float64Array(width + 2);
    const { columns = [], coefficients = [], group = i - cone.rows.length } = cone.rows[i] ?? {};
    for (let k = 0; k < columns.length; k++) row[columns[k]] = -coefficients[k];
    if (group !== FREE) row[cone.columns + group] = 1;
    row[bound] = i < cone.rows.length ? 0 : 1;
    row[perturbed] = row[bound] + 1e-6 * (1 + mix(i, 7) / 2 ** 30);
    return row;
  });
  const objective = new Float64Array(width + 2).fill(-1, cone.columns, width);
  const all = [...rows, objective];
  const nonbasic = tabulate(width, (j) => j);
  const basic = tabulate(rows.length, (i) => width + i);
  yield 5 + rows.length;
  for (let pivots = 0; pivots < 20 * (rows.length + width); pivots++) {
    const entering = leastColumn(objective, width);
    if (objective[entering] > -TOLERANCE) break;
    const leaving = tightestRow(rows, entering, perturbed);
    if (leaving < 0) break;
    yield 1 + pivot(all, rows[leaving], entering) / 300;
    [basic[leaving], nonbasic[entering]] = [nonbasic[entering], basic[leaving]];
  }
  if (objective[bound] < 0.5) return undefined;
  const point = new Float64Array(cone.columns);
  for (let i = 0; i < rows.length; i++) if (basic[i] < cone.columns) point[basic[i]] = rows[i][bound];
  return point;
}
