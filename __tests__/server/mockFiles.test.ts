import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { folderWith, inContext, serve } from './support'

async function serveFiles(files) {
  const folder = folderWith(files)
  return { ...folder, ...(await serve({ mocks: folder.path })) }
}
const namesIn = ({ data }) => data.kites.map(({ name }) => name)
const all = '{ kites { name } }'
const under = (name) => ({ 'x-automock-scenario': name })

test.each([
  ['defaults', { kites: [{ name: 'Delta' }] }],
  ['its value alone', [{ name: 'Delta' }]],
  ['a response', { data: { kites: [{ name: 'Delta' }] } }],
  ['a $list', { $list: 1, item: { name: 'Delta' } }],
])("a root field's file may hold %s", async (_, content) => {
  const { ask } = await serveFiles({ 'kites.json': content })

  expect(namesIn(await ask(all))).toEqual(['Delta'])
})

test("root fields' files combine, an operation's beats them, and a mock beats all", async () => {
  const { ask, automocker } = await serveFiles({
    'kites.json': [],
    'wind.json': '1',
    'Gale.json': { wind: 9 },
  })

  expect((await ask('{ wind kites { id } }')).data).toEqual({ wind: 1, kites: [] })
  expect((await ask('query Gale { wind kites { id } }')).data).toEqual({ wind: 9, kites: [] })
  automocker().mockGraphQLResult('Gale', { wind: 12 })
  expect((await ask('query Gale { wind }')).data).toEqual({ wind: 12 })
})

test('a response may have errors, a status and extensions', async () => {
  const { ask } = await serveFiles({
    'wind.json': { errors: 'No vane', status: 503, extensions: { retry: 1 } },
  })

  expect(await ask('{ wind }')).toEqual({
    status: 503,
    data: null,
    errors: [{ message: 'No vane' }],
    extensions: { retry: 1 },
  })
})

test("`status` is an object's field, unless it stands in a response", async () => {
  const schema = 'type Job { status: String! } type Query { a: Job, b: Job, c: [Job], d: Job }'
  const { path } = folderWith({
    'a.json': { status: 'done' },
    'b.json': { errors: 'Down', status: 503 },
    'c.json': { status: 202 },
    'd.json': { data: { d: { status: 'new' } }, errors: null },
  })
  const { ask } = await serve({ schema, mocks: path })

  const answers = await Promise.all([...'abcd'].map((name) => ask(`{ ${name} { status } }`)))

  expect(answers).toMatchObject([
    { data: { a: { status: 'done' } } },
    { status: 503 },
    { status: 202 },
    { data: { d: { status: 'new' } } },
  ])
})

test('a file that is beaten sends no errors', async () => {
  const down = { errors: 'Down', status: 503 }
  const { ask } = await serveFiles({
    'wind.json': down,
    'Wind.json': { wind: 2 },
    'All.json': down,
    'empty/kites.json': [],
  })

  expect(await ask('query Wind { wind }')).toEqual({ status: 200, data: { wind: 2 } })
  expect(await ask(`query All ${all}`, under('empty'))).toEqual({
    status: 200,
    data: { kites: [] },
  })
})

describe('a scenario', () => {
  const files = { 'wind.json': '1', 'empty/kites.json': [], 'storm/wind.json': '11' }

  test('is chosen by a header, falls back to the top, and leaves other requests alone', async () => {
    const { ask } = await serveFiles(files)

    expect((await ask('{ wind kites { id } }', under('empty'))).data).toEqual({
      wind: 1,
      kites: [],
    })
    expect((await ask('{ wind }', under('storm'))).data.wind).toBe(11)
    expect(namesIn(await ask(all))).toHaveLength(2)
  })

  test('is chosen for a context until another is, or until its reset', async () => {
    const { ask, post, setScenario } = await serveFiles(files)
    const lengthIn = async (name) => namesIn(await ask(all, inContext(name))).length

    setScenario('empty', 'a')
    await post('/automock/scenario', { name: 'empty' }, inContext('b'))
    expect([await lengthIn('a'), await lengthIn('b'), await lengthIn('c')]).toEqual([0, 0, 2])

    setScenario('storm', 'a')
    await post('/automock/reset', {}, inContext('b'))
    expect([await lengthIn('a'), await lengthIn('b')]).toEqual([2, 2])
  })

  test.each(['emty', '../outside', '..', '/', 'empty/..', '__proto__'])(
    'named %s is refused',
    async (name) => {
      const { path } = folderWith({
        'mocks/empty/kites.json': [],
        'outside/wind.json': '-1',
        'wind.json': '-1',
      })
      const { ask, post } = await serve({ mocks: join(path, 'mocks') })

      const answers = [
        await ask('{ wind }', under(name)),
        await post('/automock/scenario', { name }),
      ]

      for (const { data, errors } of answers) {
        expect(data).toBeUndefined()
        expect(errors[0].message).toMatch(/no scenario .*"empty"/)
      }
    },
  )
})

test('files that are changed, added and removed take effect', async () => {
  const { ask, write, path } = await serveFiles({ 'kites.json': [{ name: 'Delta' }] })
  await ask(all)

  write('kites.json', [{ name: 'Sled' }])
  expect(namesIn(await ask(all))).toEqual(['Sled'])

  write('new/kites.json', [])
  expect(namesIn(await ask(all, under('new')))).toEqual([])

  rmSync(join(path, 'kites.json'))
  expect(namesIn(await ask(all))).toHaveLength(2)
})

describe('a bad file', () => {
  test.each([
    ['kites.json', '[{', 'not valid JSON'],
    ['kites.json', [{ nmae: 'x' }], 'Did you mean "name"?'],
    ['kites.json', { data: {}, status: 99 }, '"status" must be'],
    ['All.json', '3', 'object of defaults'],
  ])(
    '%s with %j is reported when it is saved, and the last good one stays',
    async (name, content, message) => {
      const { ask, write, lines } = await serveFiles({ [name]: { kites: [{ name: 'Delta' }] } })

      write(name, content)

      await vi.waitFor(() => expect(lines.join()).toContain(`${name}" is bad`), { timeout: 10_000 })
      expect(lines.join()).toContain(message)
      expect(namesIn(await ask(`query All ${all}`))).toEqual(['Delta'])
    },
  )

  test('that only its operation shows to be so gives way then', async () => {
    const { ask, write, lines } = await serveFiles({ 'All.json': { mine: [{ name: 'Delta' }] } })

    write('All.json', { mine: [{ name: 7 }] })

    expect((await ask('query All { mine: kites { name } }')).data.mine).toEqual([{ name: 'Delta' }])
    expect(lines.join()).toMatch(/All\.json" is bad.*7 is not a valid String/)
  })

  test('with no good one before it is left out, or fails its operation by name', async () => {
    const { ask, lines } = await serveFiles({ 'wind.json': '{', 'All.json': { kties: [] } })

    expect(lines.join()).toContain('wind.json" is bad. It is left out.')
    expect((await ask('{ wind }')).data.wind).toBeTypeOf('number')
    expect((await ask(`query All ${all}`)).errors[0].message).toMatch(/All\.json.*"kites"/)
  })
})
