import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../src/rewriting/collections.js';
import { FALSE, withCircuit } from '../../src/solvers/circuit.js';
import { Gates } from '../../src/solvers/gates.js';
import { finish } from '../../src/solvers/search.js';

const conjunctsOf = (gates, gate) => range(gates.width(gate)).map((i) => gates.conjunct(gate, i));

test('a gate is shared exactly by equal lists and mirrored pairs, however the tables grow', () => {
  const gates = new Gates();
  const known = new Map();
  const lit = fc.integer({ min: -12, max: 12 }).filter((n) => n !== 0);
  for (const lits of fc.sample(fc.array(lit, { minLength: 2, maxLength: 4 }), { seed: 1, numRuns: 20_000 })) {
    const key = String(lits.length === 2 ? lits.toSorted() : lits);
    if (!known.has(key)) known.set(key, { gate: gates.size, lits });
    expect(gates.conjunction(lits)).toBe(known.get(key).gate);
    if (lits[0] === 1) expect(gates.width(gates.add())).toBe(0);
  }
  expect(known.size).toBeGreaterThan(5000);
  for (const { gate, lits } of known.values()) expect(conjunctsOf(gates, gate)).toEqual(lits);
});

test('a gate may be wider than the whole table was', () => {
  const gates = new Gates();
  const lits = range(10_000).map((i) => i + 2);
  expect(conjunctsOf(gates, gates.conjunction(lits))).toEqual(lits);
});

test.each([1, 2, 14, 15, 16, 17, 600])('a clause of %i literals needs one of them, and any will do', async (length) => {
  const search = withCircuit(function* (circuit) {
    const premise = circuit.input();
    const lits = range(length).map(() => circuit.input());
    circuit.follows(premise, [FALSE, ...lits]);
    const none = lits.map((lit) => -lit);
    expect(yield* circuit.solve([premise, ...none])).toBe(false);
    expect(yield* circuit.solve(none)).toBe(true);
    for (const i of [0, length - 1]) expect(yield* circuit.solve([premise, ...none.toSpliced(i, 1)])).toBe(true);
  });
  await finish(search);
});
