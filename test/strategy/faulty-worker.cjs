// The real worker, but some tactics misbehave.
const serve = require('../../dist/worker.cjs').default;

module.exports = async (request) => {
  const tactic = request?.start?.tactic;
  if (tactic === 'wpo') return { work: 1000, done: false, memory: request.reserve + 100 };
  if (tactic === 'lpo') return { work: 1000, done: false, memory: 450 };
  if (tactic === 'kbo') process.exit(1);
  if (tactic === 'quadratic') for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(hoard.length));
  if (tactic === 'matrix') for (;;);
  if (tactic === 'rpo') return { work: 1000, done: false, memory: 5000 };
  return (await serve)(request);
};
