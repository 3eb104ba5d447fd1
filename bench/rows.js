import { createAutomocker, list } from 'apollo-automock'
import { heapMegabytes, interleaved, milliseconds, round } from './measure.js'

const schema = `enum Wind { CALM GALE } enum Order { NAME_ASC SPAN_DESC }
  type Club { id: ID!, kites: [Kite!]!, kiteCount: Int! } type Kite { id: ID!, name: String!, span: Int!, wind: Wind!, club: Club }
  type KitePage { items: [Kite!]!, totalCount: Int! } type Changed { count: Int! }
  input Where { wind: Wind, span_gt: Int } input Changes { clubId: ID }
  type Query { kites(where: Where, search: String, orderBy: Order, limit: Int): KitePage!, clubs: [Club!]! }
  type Mutation { updateKites(where: Where!, data: Changes!): Changed! }`

const page = (args) => `{ kites(${args}, limit: 10) { items { id } totalCount } }`
const OPERATIONS = {
  filter: page('where: { wind: GALE, span_gt: 500 }'),
  search: page('search: "kite 77"'),
  sort: page('orderBy: NAME_ASC'),
  "count every club's kites": '{ clubs { kiteCount } }',
  'move half to one club':
    'mutation { updateKites(where: { wind: GALE }, data: { clubId: 1 }) { count } }',
}

/** Times each operation on rows that have a club for every ten of them. */
export async function rowCount() {
  const { store, execute, reset } = createAutomocker({ schema })
  const load = (count) => {
    store.setRows(
      'Club',
      list(count / 10, (index) => ({ id: index + 1 })),
    )
    store.setRows(
      'Kite',
      list(count, (index) => ({
        name: `Kite ${(index * 7919) % count}`,
        span: index % 1000,
        wind: index % 2 ? 'GALE' : 'CALM',
        club: { id: (index % (count / 10)) + 1 },
      })),
    )
  }
  const timer = (count, operation) => async () => {
    await reset()
    if (operation) load(count)
    heapMegabytes()
    return milliseconds(() => (operation ? execute(operation) : load(count)))
  }
  const rows = {}
  for (const [name, operation] of Object.entries({ setRows: undefined, ...OPERATIONS })) {
    const { small, large } = await interleaved(
      { small: timer(10_000, operation), large: timer(100_000, operation) },
      5,
      1,
    )
    rows[name] = {
      '10,000 rows': round(small),
      '100,000 rows': round(large),
      ratio: round(large / small),
    }
  }
  console.log('\nRows (ms)')
  console.table(rows)
}
