import { createAutomocker, list } from 'apollo-automock'
import { interleaved, milliseconds, round } from './measure.js'

const schema = `enum Wind { CALM GALE }
  type Kite { id: ID!, title: String!, wind: Wind!, span: Int!
    kites(wind: Wind, span_gt: Int, search: String): [Kite!]! }
  type Query { kites(wind: Wind, span_gt: Int, search: String): [Kite!]! }`

const factories = { Kite: ({ sequence }) => ({ title: `Kite ${sequence}` }) }
const nested = (depth, args = '') =>
  `{ ${`kites${args} { id title `.repeat(depth)}${'}'.repeat(depth)} }`
const asking = (text) => (automocker) => automocker.execute(text)

const TOO_LARGE = {
  'three lists of 200': [{ listLength: 200 }, asking(nested(3))],
  'filtered by an enum': [{ listLength: 200 }, asking(nested(3, '(wind: GALE)'))],
  'filtered by a range': [{ listLength: 200 }, asking(nested(3, '(span_gt: 500)'))],
  searched: [{ listLength: 200 }, asking(nested(3, '(search: "a")'))],
  'with a factory': [{ listLength: 200, factories }, asking(nested(3))],
  'on 300 rows': [{ listLength: 200, data: { Kite: list(300) } }, asking(nested(3))],
  'generateObjectData at depth 50': [{}, (it) => it.generateObjectData('Kite', {}, { depth: 50 })],
  '22 lists of 2, with a factory': [{ factories }, asking(nested(22))],
  '22 lists of 2, filtered by a range': [{}, asking(nested(22, '(span_gt: 10)'))],
  'one list of 600,000, with a factory': [{ listLength: 600_000, factories }, asking(nested(1))],
}

/** How long it takes to hear that a response would pass the limit of 1,000,000 values. */
export async function refusals() {
  const timer = (name, options, ask) => () => {
    const automocker = createAutomocker({ schema, ...options })
    return milliseconds(async () => {
      try {
        await ask(automocker)
      } catch (error) {
        if (error.message.includes('1,000,000')) return
        throw error
      }
      throw new Error(`"${name}" was not refused.`)
    })
  }
  const medians = await interleaved(
    Object.fromEntries(Object.entries(TOO_LARGE).map(([name, it]) => [name, timer(name, ...it)])),
    5,
  )
  console.log('\nRefusing a response that is too large (ms)')
  console.table(Object.fromEntries(Object.entries(medians).map(([name, it]) => [name, round(it)])))
}
