import { requireFrom } from '../../support/platform'
import { isApollo3 } from '../apollo/installed'

// No one path gives these modules of both majors to native ESM. The CommonJS build has a file of its
// own in place of this one, since it cannot await.

type Imported<Module> = Module | { default: Module }

// Apollo 3's root is CommonJS.
const react = (await (isApollo3
  ? import('@apollo/client')
  : import('@apollo/client/react'))) as Imported<typeof import('@apollo/client/react')>

export const { ApolloProvider } = 'ApolloProvider' in react ? react : react.default

// Apollo 3's is a folder, which only `require` and bundlers can load.
const required = isApollo3 ? requireFrom('@apollo/client/testing', import.meta.url) : undefined

export const { MockLink } = (required ??
  (await import('@apollo/client/testing'))) as typeof import('@apollo/client/testing')
