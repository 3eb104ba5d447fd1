import { createAutomocker, list } from 'apollo-automock'
import { parse } from 'graphql'
import { send } from './contenders.js'
import { heapMegabytes, interleaved, milliseconds, round } from './measure.js'

function schemaOfSize(count) {
  const types = Array.from(
    { length: count },
    (_, index) =>
      `type T${index} { id: ID!, title: String!, count: Int!, next: T${(index + 1) % count}! }`,
  )
  return `type Query { item(id: ID!): T0!, items: [T0!]! } ${types.join('\n')}`
}

export async function schemaSize() {
  const query = parse('{ item(id: 1) { id title count } }')
  const cycles = (count) => {
    const { link, reset } = createAutomocker({ schema: schemaOfSize(count) })
    return () =>
      milliseconds(async () => {
        for (let cycle = 0; cycle < 1000; cycle++) await Promise.all([reset(), send(link, query)])
      })
  }
  const { small, large } = await interleaved({ small: cycles(10), large: cycles(7000) }, 31, 5)
  console.log('\nReset and a three-field query (µs)')
  console.table([
    { '10 types': round(small), '7,000 types': round(large), ratio: round(large / small) },
  ])
}

export async function listLength() {
  const query = parse('{ items { id title count } }')
  const base = createAutomocker({ schema: schemaOfSize(10) })
  let seed = 0
  const measure = (length, unit) => async () => {
    // A new `now` gives a faker of its own, so that neither length finds values remembered.
    const automocker = base.fork({ listLength: length, seed: ++seed, now: seed })
    const before = heapMegabytes()
    const elapsed = await milliseconds(() => send(automocker.link, query))
    const held = heapMegabytes() - before
    await automocker.reset()
    return unit === 'ms' ? elapsed : held
  }
  const rows = {}
  for (const unit of ['ms', 'MB held']) {
    const { short, long } = await interleaved(
      { short: measure(10_000, unit), long: measure(100_000, unit) },
      7,
      1,
    )
    rows[unit] = {
      '10,000 items': round(short),
      '100,000 items': round(long),
      ratio: round(long / short),
    }
  }
  console.log('\nOne long list')
  console.table(rows)
}

export async function heapOverCycles() {
  const query = parse(
    'query Item($id: ID!) { item(id: $id) { id title next { id title } } items { id count } }',
  )
  const automocker = createAutomocker({ schema: schemaOfSize(10) })
  const readings = {}
  for (let cycle = 1; cycle <= 10_000; cycle++) {
    automocker.mockGraphQLResult(query, { items: list(5, { count: cycle }) })
    await automocker.createMockClient().query({ query, variables: { id: String(cycle % 100) } })
    await automocker.reset()
    if (cycle % 2000 !== 0) continue
    // Apollo holds each client until the timers that it has set have run.
    await new Promise((resolve) => setTimeout(resolve, 200))
    readings[`${cycle} cycles`] = round(heapMegabytes())
  }
  console.log('\nHeap after test cycles of a mock, a new client, a query and a reset (MB)')
  console.table([readings])
}
