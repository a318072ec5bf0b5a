/** Sparse homogeneous inequalities with integer coefficients. */
import { compact } from '../rewriting/collections.js';

/** The group of a row that only has to be at least 0. */
export const FREE = -1;

export interface Row {
  readonly columns: readonly number[];
  /** One for each of `columns`, and never 0. */
  readonly coefficients: readonly number[];
  /** Rows that are of use only if all of them are positive share a group. */
  readonly group: number;
}

export interface Cone {
  readonly columns: number;
  readonly rows: readonly Row[];
}

/** Floating-point numbers below this count as 0. */
export const TOLERANCE = 1e-6;

export function valueAt({ columns, coefficients }: Row, point: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < columns.length; i++) sum += coefficients[i] * point[columns[i]];
  return sum;
}

/** Makes rows that count each column of `plus` once, and each of `minus` minus once. */
export function differenceRows(width: number) {
  const counts = new Int32Array(width);
  const count = (side: readonly number[], sign: number) => {
    for (let i = 0; i < side.length; i++) counts[side[i]] += sign;
  };
  const collect = (side: readonly number[], columns: number[], coefficients: number[]) => {
    for (let i = 0; i < side.length; i++) {
      const column = side[i];
      if (counts[column] === 0) continue;
      columns.push(column);
      coefficients.push(counts[column]);
      counts[column] = 0;
    }
  };
  return (plus: readonly number[], minus: readonly number[], group: number): Row => {
    const columns: number[] = [];
    const coefficients: number[] = [];
    count(plus, 1);
    count(minus, -1);
    collect(plus, columns, coefficients);
    collect(minus, columns, coefficients);
    return { columns: compact(columns), coefficients: compact(coefficients), group };
  };
}
