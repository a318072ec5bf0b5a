// The real worker, but it claims to start with 200 MB, and some tactics misbehave.
const serve = require('../../dist/worker.cjs').default;

module.exports = async (request) => {
  const tactic = request.start?.tactic;
  if (request.reserve || tactic === 'wpo') return { work: 1000, done: false, memory: 200 };
  if (tactic === 'kbo') process.exit(1);
  if (tactic === 'quadratic') for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(hoard.length));
  if (tactic === 'matrix') for (;;);
  if (tactic === 'rpo') return { work: 1000, done: false, memory: 5000 };
  return (await serve)(request);
};
