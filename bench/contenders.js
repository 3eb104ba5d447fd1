// Each contender is set up as its documentation says, with the options that make it fastest.
// Imports are dynamic, so that the start-up rows can time them.
import { readFileSync } from 'node:fs'
import { ApolloClient, ApolloLink, InMemoryCache, Observable } from '@apollo/client'
import { buildClientSchema, buildSchema, isScalarType, isSpecifiedScalarType } from 'graphql'

export const OURS = 'apollo-automock'

export const contenders = {
  async [OURS](path) {
    const { createAutomocker } = await import('apollo-automock')
    return createAutomocker({ schema: path })
  },

  async '@graphql-tools/mock'(path) {
    const { addMocksToSchema, createMockStore } = await import('@graphql-tools/mock')
    const { SchemaLink } = await import('@apollo/client/link/schema')
    const schema = readSchema(path)
    const store = createMockStore({
      schema,
      mocks: scalarMocks(schema),
      mockGenerationBehavior: 'deterministic',
    })
    return {
      link: new SchemaLink({ schema: addMocksToSchema({ schema, store }) }),
      reset: () => store.reset(),
    }
  },

  // Its own link cannot extend Apollo 4's class, so its engine gets a minimal one.
  async '@cruglobal/graphql-ergonomock'(path) {
    const { ergonomock } = await import('@cruglobal/graphql-ergonomock/dist/mock.js')
    const schema = readSchema(path)
    const resolvers = scalarMocks(schema)
    const link = linkFrom(({ query, variables, operationName }) =>
      ergonomock(schema, query, { variables, resolvers, seed: operationName }),
    )
    return { link, reset: () => {} }
  },
}

export function linkFrom(answer) {
  return new ApolloLink(
    (operation) =>
      new Observable((observer) => {
        Promise.resolve(answer(operation)).then((result) => {
          observer.next(result)
          observer.complete()
        })
      }),
  )
}

const client = new ApolloClient({ cache: new InMemoryCache(), link: ApolloLink.empty() })

/** Sends an operation through a link alone. Apollo's cache would cost every contender the same. */
export function send(link, query, variables = {}) {
  return new Promise((resolve, reject) => {
    ApolloLink.execute(link, { query, variables }, { client }).subscribe({
      next: resolve,
      error: reject,
    })
  })
}

function readSchema(path) {
  const text = readFileSync(path, 'utf8')
  if (!path.endsWith('.json')) return buildSchema(text, { assumeValid: true, noLocation: true })
  const json = JSON.parse(text)
  return buildClientSchema(json.data ?? json, { assumeValid: true })
}

function scalarMocks(schema) {
  const custom = Object.values(schema.getTypeMap()).filter(
    (type) => isScalarType(type) && !isSpecifiedScalarType(type),
  )
  return Object.fromEntries(custom.map(({ name }) => [name, () => '2024-01-01T00:00:00.000Z']))
}
