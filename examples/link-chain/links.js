import { ApolloLink, CombinedGraphQLErrors, ServerError } from '@apollo/client'
import { SetContextLink } from '@apollo/client/link/context'
import { ErrorLink } from '@apollo/client/link/error'
import { RetryLink } from '@apollo/client/link/retry'

/** The app's links, short of the HTTP link that ends the chain in production. */
export function createLinks(session) {
  return ApolloLink.from([
    new ErrorLink(({ error }) => {
      const codes = CombinedGraphQLErrors.is(error)
        ? error.errors.map(({ extensions }) => extensions?.code)
        : []
      if (codes.includes('UNAUTHENTICATED')) session.signOut()
    }),
    new RetryLink({
      delay: { initial: 1 },
      attempts: { max: 3, retryIf: (error) => ServerError.is(error) && error.statusCode >= 500 },
    }),
    new SetContextLink(() => ({ headers: { authorization: `Bearer ${session.token}` } })),
  ])
}
