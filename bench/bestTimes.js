const TRIALS = 3;

/** The least time of each task in milliseconds. They take turns, so that a busy spell slows them alike. */
export function bestTimes(...tasks) {
  const best = tasks.map(() => Infinity);
  for (let trial = 0; trial < TRIALS; trial++) {
    tasks.forEach((task, index) => {
      const start = performance.now();
      task();
      best[index] = Math.min(best[index], performance.now() - start);
    });
  }
  return best;
}
