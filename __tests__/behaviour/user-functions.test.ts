import { list } from 'apollo-automock'
import { describe, expect, test, vi } from 'vitest'
import { idsOf, mocker } from '../support'

const schema = `
  enum Wind { CALM GALE }
  type Club { id: ID!, name: String!, kites(first: Int, brand: String): [Kite!]!, kiteCount: Int!, members: Members! }
  type Kite { id: ID!, name: String!, wind: Wind!, club: Club! }
  type Member { id: ID!, club: Club, friends: [Member!]!, friendCount: Int! }
  type PageInfo { hasNextPage: Boolean!, endCursor: String }
  type Members { nodes: [Member!]!, totalCount: Int!, pageInfo: PageInfo! }
  type Meta { total: Int! } type KitePage { data: [Kite!]!, meta: Meta! }
  type Query { club(id: ID!): Club, kites(wind: Wind): [Kite!]!, kitePage(page: Int): KitePage!, members(first: Int): Members! }
  type Mutation { createKite: Kite!, createMember: Member! }`

describe('a function that reads what depends on it', () => {
  test("may count its page's items", async () => {
    const m = mocker(schema, {
      factories: {
        Members: {
          nodes: list(3, (index) => ({ id: index + 1 })),
          totalCount: ({ self }) => self.nodes.length,
          pageInfo: ({ self }) => ({ endCursor: self.nodes.at(-1).id }),
        },
        KitePage: { meta: ({ self }) => ({ total: self.data.length }) },
      },
    })
    expect(
      await m.data('{ members { totalCount pageInfo { endCursor } } kitePage { meta { total } } }'),
    ).toEqual({
      members: { totalCount: 3, pageInfo: { endCursor: '3' } },
      kitePage: { meta: { total: 2 } },
    })
  })

  test("may look for its holder among the holders' lists", async () => {
    const m = mocker(schema, {
      data: { Club: [{ id: 1 }], Kite: [{ id: 1 }] },
      factories: {
        Kite: {
          club: ({ self, store }) =>
            store.list('Club').find(({ kites }) => kites.some(({ id }) => id === self.id)),
        },
      },
    })
    expect(await m.data('{ kites { club { id } } }')).toEqual({ kites: [{ club: { id: '1' } }] })
  })
})
