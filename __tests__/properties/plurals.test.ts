import { en } from '@faker-js/faker'
import { createAutomocker } from 'apollo-automock'
import pluralize from 'pluralize-esm'
import { expect, test } from 'vitest'

const awkward = `alias analysis bus cache category child criterion hero index knife leaf matrix menu
  movie person quiz salesman schema shelf sku status warehouse`.split(/\s+/)
const nouns = [...new Set([...awkward, ...en.word.noun])].filter((noun) => /^[a-z]{3,}$/.test(noun))

test('a filter in the plural finds its field in the singular', async () => {
  const unfiltered = []
  for (const noun of nouns) {
    const [one, many] = [pluralize.singular(noun), pluralize.plural(noun)]
    // pluralize does not know every noun's singular.
    if (pluralize.plural(one) !== many) continue
    const { execute } = createAutomocker({
      schema: `type Kite { id: ID!, ${one}Of: Int } type Query { kites(${many}Of: [Int!]): [Kite!]! }`,
      data: { Kite: [1, 2].map((id) => ({ id, [`${one}Of`]: id })) },
    })
    const { data } = await execute(`{ kites(${many}Of: [2]) { id } }`)
    if (data.kites.length !== 1) unfiltered.push(`${one}/${many}`)
  }
  expect(nouns.length).toBeGreaterThan(900)
  expect(unfiltered).toEqual([])
})

test.each(['DataSource', 'SkuCode', 'PieChart'])(
  'a mutation finds its type where the singular of a first word is spelled apart: %s',
  async (type) => {
    const { execute } = createAutomocker({
      schema: `type ${type} { id: ID! } type Query { all: [${type}!]! }
        type Mutation { delete${type}(id: ID!): Boolean }`,
      data: { [type]: [{ id: 1 }, { id: 2 }] },
    })
    await execute(`mutation { delete${type}(id: 1) }`)
    expect((await execute('{ all { id } }')).data.all).toMatchObject([{ id: '2' }])
  },
)

test.each([
  ['Tooth', 'teeth'],
  ['Goose', 'geese'],
  ['Mouse', 'mice'],
  ['Person', 'people'],
])('%s and %s are one word in counts, inputs and mutations', async (type, many) => {
  const one = type.toLowerCase()
  const Many = many[0].toUpperCase() + many.slice(1)
  const { execute } = createAutomocker({
    schema: `type ${type} { id: ID! } type Box { id: ID!, ${many}: [${type}!]!, ${one}Count: Int! }
      type Query { box(id: ID!): Box }
      type Mutation { updateBox(id: ID!, ${one}Ids: [ID!]): Box, delete${Many}(ids: [ID!]!): Boolean }`,
  })

  await execute(
    `mutation { updateBox(id: 1, ${one}Ids: [4, 5, 6, 7]) { id } delete${Many}(ids: [5]) }`,
  )

  expect((await execute(`{ box(id: 1) { count: ${one}Count all: ${many} { id } } }`)).data).toEqual(
    {
      box: { count: 3, all: [{ id: '4' }, { id: '6' }, { id: '7' }] },
    },
  )
})
