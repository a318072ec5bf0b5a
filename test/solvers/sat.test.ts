import { expect, test } from 'vitest';
import { newSolver, reserveMemory } from '../../src/solvers/sat.js';
import { finish } from '../../src/solvers/search.js';

test('reserved memory is free for the solvers, and live ones keep their clauses', async () => {
  const solver = await finish(newSolver({ quiet: true }));
  // biome-ignore lint/complexity/useLiteralKeys: the field is private
  const megabytes = () => solver['_mod'].HEAP32.byteLength / 2 ** 20;
  solver.addClauses([[1, 2], [-1]]);
  await finish(reserveMemory(100));
  const reserved = megabytes();
  expect(reserved).toBeGreaterThan(100);
  for (let lit = 2; lit < 100_000; lit++) solver.addClause([-lit, lit + 1]);
  expect(solver.solve({ assumptions: [-100_000] })).toBe('unsatisfiable');
  expect(megabytes()).toBe(reserved);
  solver.dispose();
});
