export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
}

/** Takes turns between the runs, so that a slow spell of the machine hits all of them alike. */
export async function interleaved(runs, rounds, warmUpRounds = 0) {
  const samples = Object.fromEntries(Object.keys(runs).map((name) => [name, []]))
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const [name, run] of Object.entries(runs)) {
      const sample = await run()
      if (round >= 0) samples[name].push(sample)
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]))
}

export async function milliseconds(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

export function heapMegabytes() {
  globalThis.gc()
  return process.memoryUsage().heapUsed / 2 ** 20
}

export const round = (value) => Number(value.toPrecision(3))
