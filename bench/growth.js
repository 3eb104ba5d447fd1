import { createAutomocker, list } from 'apollo-automock'
import { parse } from 'graphql'
import { heapMegabytes, interleaved, milliseconds, round } from './measure.js'

const schema = `type Club { id: ID!, kites: [Kite!]!, kiteCount: Int! }
  type Kite { id: ID!, slug: String!, club: Club }
  type Query { kite(id: ID!): Kite, kiteBySlug(slug: String!): Kite }
  type Mutation { updateKite(id: ID!, clubId: ID): Kite }`

const BY_ID = parse('query Kite($id: ID!) { kite(id: $id) { slug } }')
const BY_SLUG = parse('query ($slug: String!) { kiteBySlug(slug: $slug) { id } }')
const MOVE = parse(`mutation ($id: ID!, $clubId: ID) {
  updateKite(id: $id, clubId: $clubId) { club { kiteCount } }
}`)

function setRows({ store }, count, clubs) {
  store.setRows(
    'Club',
    list(clubs, (id) => ({ id })),
  )
  store.setRows(
    'Kite',
    list(count, (id) => ({ id, slug: `kite-${id}`, club: { id: id % clubs } })),
  )
}

const moves = (clubsFor) => (automocker, count) => {
  const clubs = clubsFor(count)
  setRows(automocker, count, clubs)
  return (id) => automocker.execute(MOVE, { id, clubId: (id + 1) % clubs })
}

/** Each sets a test up for some number of requests, and returns what sends one. */
const WORK = {
  'mocks told apart by variables': (automocker, count) => {
    for (let id = 0; id < count; id++)
      automocker.mockGraphQLResult(BY_ID, { kite: { slug: 'box' } }, { variables: { id } })
    return (id) => automocker.execute(BY_ID, { id })
  },
  'moves, a holder for ten rows': moves((count) => count / 10),
  'moves between two holders': moves(() => 2),
  'lookups by slug, on rows': (automocker, count) => {
    setRows(automocker, count, 2)
    return (id) => automocker.execute(BY_SLUG, { slug: `kite-${id}` })
  },
  'lookups by slug, generated': (automocker) => (id) =>
    automocker.execute(BY_SLUG, { slug: `kite-${id}` }),
}

/** Ten times the requests, on ten times the mocks or rows, should take about ten times as long. */
export async function growth() {
  const automocker = createAutomocker({ schema })
  const timer = (count, setUp) => async () => {
    await automocker.reset()
    const send = setUp(automocker, count)
    heapMegabytes()
    return milliseconds(async () => {
      for (let index = 0; index < count; index++) await send(index)
    })
  }
  const rows = {}
  for (const [name, setUp] of Object.entries(WORK)) {
    const { small, large } = await interleaved(
      { small: timer(1000, setUp), large: timer(10_000, setUp) },
      5,
      1,
    )
    rows[name] = { '1,000': round(small), '10,000': round(large), ratio: round(large / small) }
  }
  console.log('\nAs many requests as mocks or rows (ms)')
  console.table(rows)
}
