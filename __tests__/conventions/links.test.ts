import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'
import { withClub } from './fixtures'

describe('linking and unlinking', () => {
  test.each([
    [
      'addKiteToClub(clubId: ID!, kiteId: ID!): Club',
      'addKiteToClub(clubId: 1, kiteId: 2) { id }',
      '1,2;',
    ],
    ['addKiteToClub(id: ID!, clubId: ID!): Boolean', 'addKiteToClub(id: 2, clubId: 1)', '1,2;'],
    [
      'clubAddKites(id: ID!, kiteIds: [ID!]!): Club',
      'clubAddKites(id: 1, kiteIds: [2, 3, 1]) { id }',
      '1,2,3;',
    ],
    [
      'attachKite(input: I!): Kite } input I { clubId: ID!, kiteId: ID!',
      'attachKite(input: { clubId: 1, kiteId: 2 }) { id }',
      '1,2;',
    ],
    [
      'addSpareKite(clubId: ID!, kiteId: ID!): Club',
      'addSpareKite(clubId: 1, kiteId: 2) { id }',
      '1;2',
    ],
    [
      'removeKiteFromClub(clubId: ID!, kiteId: ID!): Club',
      'removeKiteFromClub(clubId: 1, kiteId: 1) { id }',
      ';',
    ],
    ['removeKite(clubId: ID!, kiteId: ID!): Boolean', 'removeKite(clubId: 1, kiteId: 1)', ';'],
    [
      'addKiteRating(clubId: ID!, kiteId: ID!): Boolean',
      'addKiteRating(clubId: 1, kiteId: 2)',
      '1;',
    ],
    [
      'updateClub(id: ID!, addedKiteIds: [ID!], removedKiteIds: [ID!]): Club',
      'updateClub(id: 1, addedKiteIds: [2], removedKiteIds: [1]) { id }',
      '2;',
    ],
  ])('%s', async (definition, call, lists) => {
    const m = withClub(definition)
    await m.data(`mutation { ${call} }`)
    const { kites, spareKites } = m.store.get('Club', 1)
    expect(`${idsOf(kites)};${idsOf(spareKites)}`).toBe(lists)
    expect(m.store.get('Kite', 1)).toBeDefined()
  })
})

describe.each(['', 'id: ID!'])('through an interface { %s labels }', (id) => {
  const schema = `type Label { id: ID!, issues: [Issue!]! } interface Labelable { ${id} labels: [Label!]! }
    type Issue implements Labelable { id: ID!, labels: [Label!]! }
    type Discussion implements Labelable { id: ID!, labels: [Label!]! }
    input Labels { labelableId: ID!, labelIds: [ID!]! } type Payload { labelable: Labelable }
    type Query { issue(id: ID!): Issue }
    type Mutation { addLabelsToLabelable(input: Labels!): Payload, removeLabelsFromLabelable(input: Labels!): Payload }`

  test.each([
    ['addLabelsToLabelable', 'bug', ['old', 'bug'], ['5']],
    ['removeLabelsFromLabelable', 'old', [], []],
  ])('%s changes both ends', async (name, label, labels, issues) => {
    const m = mocker(schema)
    m.store.set('Label', label, { issues: [] })
    m.store.set('Issue', 5, { labels: [{ id: 'old' }] })
    const { result } = await m.data(`mutation {
      result: ${name}(input: { labelableId: 5, labelIds: ["${label}"] }) { labelable { labels { id } } }
    }`)

    expect(idsOf(result.labelable.labels)).toEqual(labels)
    expect(idsOf(m.store.get('Label', label).issues)).toEqual(issues)
  })
})

test('an input replaces a list before it adds to it', async () => {
  const m = withClub('updateClub(id: ID!, addedKiteIds: [ID!], kiteIds: [ID!]): Club')
  const { updateClub } = await m.data(
    'mutation { updateClub(id: 1, addedKiteIds: [3], kiteIds: [2]) { kites { id } } }',
  )

  expect(idsOf(updateClub.kites)).toEqual(['2', '3'])
})
