import { defineFactory } from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { mocker } from '../support'

const schema = `scalar JSON enum Health { UP DOWN }
  interface Owned { owner: String }
  type Run implements Owned { id: ID!, status: String!, owner: String, options: JSON, notes: [JSON!] }
  type Host { id: ID!, status: String!, note: String }
  type Probe { status: Health!, note: String! }
  type Query { run: Run!, host: Host!, probe: Probe! }`
const statuses = async (m) =>
  Object.values(await m.data('{ run { status } host { status } probe { status } }')).map(
    (it) => it.status,
  )
const health = expect.stringMatching(/^(?:UP|DOWN)$/)

describe("the '*' factory", () => {
  test('supplies a field to every type that can hold its value', async () => {
    const m = mocker(schema, { factories: { '*': { status: 'ready', note: null } } })
    expect(await statuses(m)).toEqual(['ready', 'ready', health])
    expect(await m.data('{ host { note } probe { note } }')).toEqual({
      host: { note: null },
      probe: { note: expect.any(String) },
    })
  })

  test("does so with a field function's result too, which some type must be able to hold", async () => {
    expect(
      await statuses(mocker(schema, { factories: { '*': { status: () => 'ready' } } })),
    ).toEqual(['ready', 'ready', health])
    const m = mocker(schema, { factories: { '*': { status: () => 5 } } })
    expect(await m.mistake('{ run { status } }')).toContain('5 is not a valid String')
  })

  test("ranks below a type's and an interface's factory", async () => {
    const factories = {
      '*': { status: 'ready', owner: 'all' },
      Host: { status: 'up' },
      Owned: { owner: 'ada' },
    }
    expect(
      await mocker(schema, { factories }).data('{ run { status owner } host { status } }'),
    ).toEqual({
      run: { status: 'ready', owner: 'ada' },
      host: { status: 'up' },
    })
  })

  test('may be a function of the type, a file named _all, or a mock for one test', async () => {
    const everyType = defineFactory(({ typename, fieldName }) => ({
      status: `${typename} at ${fieldName}`,
    }))
    const m = mocker(schema, { factories: { './factories/_all.ts': { default: everyType } } })
    expect(await statuses(m)).toEqual(['Run at run', 'Host at host', health])
    m.mockGraphQLType('*', { status: 'DOWN' })
    expect(await statuses(m)).toEqual(['DOWN', 'DOWN', 'DOWN'])
  })

  test.each([
    [{ staus: 'ready' }, `no type has a field "staus". Did you mean "status"?`],
    [{ status: 5 }, '5 is not a valid String'],
    [['ready'], 'must be an object of fields'],
  ])('refuses %j, which no type can take', async (values, message) => {
    expect(() => mocker(schema, { factories: { '*': values } })).toThrow(message)
    const mistake = await mocker(schema, { factories: { '*': () => values } }).mistake(
      '{ run { id } }',
    )
    expect(mistake).toContain("the '*' factory")
    expect(mistake).toContain(message)
  })
})

test("a scalar's factory knows its field, and may leave it to be generated", async () => {
  const at = ({ typename, fieldName }) => `${typename}.${fieldName}`
  const factories = {
    JSON: at,
    ID: at,
    String: (context) => (context.fieldName === 'owner' ? 'ada' : undefined),
  }
  expect(
    (await mocker(schema, { factories }).data('{ run { id options notes owner status } }')).run,
  ).toEqual({
    id: 'Run.id',
    options: 'Run.options',
    notes: ['Run.notes', 'Run.notes'],
    owner: 'ada',
    status: expect.stringMatching(/ /),
  })
})
