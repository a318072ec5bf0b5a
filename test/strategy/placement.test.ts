import { expect, test } from 'vitest';
import { Placement } from '../../src/strategy/placement.js';
import { Scope } from '../../src/strategy/scope.js';

/** A race on the lanes A and B. `play` gives lanes their turns, and lists the jobs that they choose. */
function race() {
  const root = new Scope();
  const placement = new Placement(root, ['A', 'B']);
  const add = (name: string, share: number, lane?: string, brief?: true) => {
    const scope = root.child({ share });
    scope.job = { name, scope, lane, running: false, task: { tactic: { name: name.replace(/\d/, ''), brief } } };
    return scope.job;
  };
  const play = (...lanes: string[]) =>
    lanes.map((lane) => {
      const job = placement.choose(lane);
      if (job) job.lane = lane;
      job?.scope.charge(1000);
      return job?.name;
    });
  return { root, add, play };
}

test('a job is due its share of what its scope is due', () => {
  const root = new Scope();
  const nested = root.child({ share: 3 });
  [root.child().job, nested.child().job, nested.child({ share: 2 }).job] = ['a', 'b', 'c'];
  const parts = {};
  root.apportion(8, (job, part) => Object.assign(parts, { [job]: part }));
  expect(parts).toEqual({ a: 2, b: 2, c: 4 });
});

test('a new search is left to the lane with less to do', () => {
  const { add, play } = race();
  add('loop', 1);
  add('poly', 5, 'A');
  add('lpo', 1, 'B');
  expect(play('A', 'B')).toEqual(['poly', 'loop']);
});

test("a tactic's searches stay together until their lane has too much to do", () => {
  const { add, play } = race();
  const loops = [1, 2, 3, 4, 5, 6].map((i) => add(`loop${i}`, 1));
  add('poly', 2, 'A');
  add('lpo', 2, 'B');
  play(...'ABABABABABAB');
  expect(loops.map((job) => job.lane).join('')).toBe('AAABAB');
});

test('a lane takes any new search rather than idle, and never one of another lane', () => {
  const { add, play } = race();
  add('loop1', 1);
  expect(play('A', 'B')).toEqual(['loop1', undefined]);
  add('loop2', 100);
  expect(play('B')).toEqual(['loop2']);
});

test('a brief search begins wherever a lane is free', () => {
  const { add, play } = race();
  add('subterm', 1, undefined, true);
  add('poly', 5, 'A');
  expect(play('A')).toEqual(['subterm']);
});

test('no search waits for ever for a lane that hangs', () => {
  const { root, add, play } = race();
  add('loop', 1);
  add('poly', 5, 'A');
  add('lpo', 1, 'B').running = true;
  expect(play('A')).toEqual(['poly']);
  root.charge(300_000);
  expect(play('A')).toEqual(['loop']);
});
