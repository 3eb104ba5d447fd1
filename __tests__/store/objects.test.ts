import { gql } from '@apollo/client/core'
import { describe, expect, test } from 'vitest'
import { idsOf, mocker } from '../support'
import { library } from '../library'

describe('store.*', () => {
  test('sets, gets, lists and deletes', async () => {
    const m = mocker(library)
    expect(m.store.get('Book', 1)).toBeUndefined()
    const before = m.store.set('Book', 1, { title: 'Emma', author: { id: 2, name: 'Jane' } })
    m.store.set('Book', '1', { title: 'Persuasion' })
    expect([
      before.title,
      m.store.get('Book', 1).title,
      m.store.get('Book', 1).author.name,
    ]).toEqual(['Emma', 'Persuasion', 'Jane'])
    expect(m.store.get('Book', 1)).toMatchObject(
      (await m.data('{ book(id: 1) { id isbn stock } }')).book,
    )
    expect(idsOf(m.store.list('Node'))).toEqual(['1', '2'])
    m.store.delete('Book', 1)
    expect([
      m.store.get('Book', 1),
      m.store.list('Book'),
      await m.data('{ book(id: 1) { id } }'),
    ]).toEqual([undefined, [], { book: null }])
  })

  test('sets root fields, which mutations then change', async () => {
    const m = mocker(library)
    m.store.set('Query', '', { books: [{ id: 1 }, { id: 2 }] })
    await m.data('mutation { deleteBook(id: 1) { success } }')
    expect(await m.data('{ books(genre: CRIME) { id } }')).toEqual({ books: [{ id: '2' }] })
  })

  test('a list that is set for any arguments is paged by them', async () => {
    const m = mocker(library)
    m.store.set('Query', '', { books: [1, 2, 3, 4].map((id) => ({ id })) })
    expect(idsOf((await m.data('{ books(limit: 2, offset: 1) { id } }')).books)).toEqual(['2', '3'])
  })

  test('refuses what the schema does not allow, and changes nothing', () => {
    const { store } = mocker(library)
    expect(() => store.set('Book', 1, { title: 'x', stok: 1 })).toThrow(
      'store.set("Book", 1), at stok: Book has no field "stok" (given 1). Did you mean "stock"?',
    )
    expect(() => store.get('Bok', 1)).toThrow('Did you mean "Book"?')
    expect(() => store.set('Image', 1, {})).toThrow('Image has no id')
    expect(store.list('Book')).toEqual([])
  })
})

describe('reset and fork', () => {
  test('no mock, value, counter or call outlives a reset', async () => {
    const options = { factories: { Book: ({ sequence }) => ({ stock: sequence }) } }
    const session = async (m) => [
      await m.data('{ featured { title stock } }'),
      await m.data('mutation { createBook(input: {}) { book { id } } }'),
      m.generateObjectData('Image'),
    ]
    const m = mocker(library, options)
    m.mockGraphQLResult('featured', { featured: null })
    m.mockGraphQLType('Book', { title: 'Old' })
    await session(m)
    m.pauseGraphQL()
    await m.reset()
    expect(m.getGraphQLMockCalls()).toEqual([])
    expect(await session(m)).toEqual(await session(mocker(library, options)))
  })

  test('a reset empties the cache of every client, with no refetch', async () => {
    const m = mocker(library)
    const client = m.createMockClient()
    const watching = client
      .watchQuery({
        query: gql`
          {
            unread
          }
        `,
      })
      .subscribe(() => {})
    await m.waitForGraphQLIdle()
    expect(client.cache.extract()).not.toEqual({})
    await m.reset()
    await m.waitForGraphQLIdle()
    expect([client.cache.extract(), m.getGraphQLMockCalls()]).toEqual([{}, []])
    watching.unsubscribe()
  })

  test('a fork merges options and shares no state', async () => {
    const m = mocker(library, {
      factories: { './Book.ts': { default: { title: 'Base' } }, Author: { name: 'Ada' } },
    })
    m.store.set('Book', 1, { title: 'Stored' })
    const fork = m.fork({ listLength: 1, factories: { Book: { title: 'Fork' } } })
    expect(
      (await fork.execute('{ book(id: 1) { title tags author { name } } }')).data.book,
    ).toEqual({ title: 'Fork', tags: [expect.any(String)], author: { name: 'Ada' } })
    expect(m.getGraphQLMockCalls()).toEqual([])
  })
})
