import { describe, expect, test } from 'vitest'
import { mocker } from '../support'

const schema = `
  scalar Upload
  input AlbumInput { title: String!, photos: [Upload!]! }
  type Album { id: ID!, title: String! }
  type Query { ok: Boolean }
  type Mutation { attach(file: Upload!): Boolean, createAlbum(input: AlbumInput!): Album! }`
const attach = {
  query: 'mutation Attach($file: Upload!) { attach(file: $file) }',
  variables: { file: null },
}
const notes = new File(['abc'], 'notes.txt', { type: 'text/plain' })

function form(parts) {
  const body = new FormData()
  for (const [name, part] of Object.entries(parts))
    body.set(name, typeof part === 'string' || part instanceof File ? part : JSON.stringify(part))
  return { method: 'POST', body }
}

describe.each([
  ['a form', (m, parts) => m.fetch('/graphql', form(parts))],
  ['an encoded request', (m, parts) => m.fetch(new Request('http://localhost/', form(parts)))],
])('an upload as %s', (_, send) => {
  test("is answered, and its Files are in the call's variables", async () => {
    const m = mocker(schema)
    const album = {
      query: 'mutation Album($input: AlbumInput!) { createAlbum(input: $input) { title } }',
      variables: { input: { title: 'Sea', photos: [null, null] } },
    }

    const response = await send(m, {
      operations: [attach, album],
      map: {
        a: ['0.variables.file', '1.variables.input.photos.1'],
        b: ['1.variables.input.photos.0'],
      },
      a: notes,
      b: new File(['xy'], 'sea.png'),
    })

    expect(await response.json()).toEqual([
      { data: { attach: true } },
      { data: { createAlbum: { title: 'Sea' } } },
    ])
    const { file } = m.getGraphQLMockCalls('Attach')[0].variables
    const { photos } = m.getGraphQLMockCalls('Album')[0].variables.input
    expect([file.name, file.type, await file.text()]).toEqual(['notes.txt', 'text/plain', 'abc'])
    expect(photos.map(({ name }) => name)).toEqual(['sea.png', 'notes.txt'])
  })

  const valid = { operations: attach, map: { 0: ['variables.file'] }, 0: notes }
  const manyFiles = Object.fromEntries(Array.from({ length: 101 }, (_, index) => [index, notes]))

  test.each([
    ['no operations', { map: {} }, 400, 'a text part "operations"'],
    ['no map', { operations: attach }, 400, 'a text part "map"'],
    ['broken JSON', { ...valid, operations: '{' }, 400, '"operations" is not valid JSON'],
    ['a map of strings', { ...valid, map: { 0: 'variables.file' } }, 400, '"map" must be'],
    ['a missing file', { ...valid, map: { 1: ['variables.file'] } }, 400, 'the file "1"'],
    ['a path to the query', { ...valid, map: { 0: ['query'] } }, 400, 'leads to no variable'],
    [
      'a path to a prototype',
      { ...valid, map: { 0: ['variables.__proto__.x'] } },
      400,
      'leads to no variable',
    ],
    [
      'too many bytes',
      { ...valid, 0: new File([new Uint8Array(11 * 2 ** 20)], 'a') },
      413,
      '10 MB',
    ],
    ['too many files', { ...valid, ...manyFiles }, 413, '100 files'],
  ])('is refused with %s', async (_, parts, status, message) => {
    const m = mocker(schema)

    const response = await send(m, parts)

    expect(response.status).toBe(status)
    expect((await response.json()).errors[0].message).toContain(message)
    expect(m.getGraphQLMockCalls()).toEqual([])
  })
})

test('a body that is no form is refused', async () => {
  const headers = { 'content-type': 'multipart/form-data; boundary=x' }

  const response = await mocker(schema).fetch('/graphql', {
    method: 'POST',
    headers,
    body: '--x\r\nab',
  })

  expect(response.status).toBe(400)
  expect(await response.text()).toContain('not valid multipart/form-data')
})
