// The real worker, but some tactics misbehave.
const serve = require('../../dist/worker.cjs').default;

const growTo = (memory) => ({ work: 1000, done: false, memory });
const FAULTS = {
  wpo: ({ reserve }) => growTo(reserve + 100),
  lpo: () => growTo(450),
  rpo: () => growTo(5000),
  kbo: () => process.exit(1),
  quadratic() {
    for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(hoard.length));
  },
  matrix() {
    for (;;);
  },
};
/** The tactic of each search. */
const names = new Map();

module.exports = async (request) => {
  if (!request) return (await serve)(request);
  const orders = [request, ...request.ahead];
  const replies = [];
  for (const [index, { id, budget, start }] of orders.entries()) {
    if (start) names.set(id, start.tactic);
    const dropped = index === 0 ? request.dropped : [];
    Atomics.store(request.signals, 1, index);
    const alone = { ...request, id, budget, start, dropped, ahead: [], signals: new Int32Array(2) };
    const fault = FAULTS[names.get(id)];
    // The real worker must still receive the problem.
    const reply = start || !fault ? await (await serve)({ ...alone, budget: fault ? 0 : budget }) : undefined;
    replies.push(fault ? fault(request) : reply);
  }
  return { ...replies[0], ahead: replies.slice(1) };
};
