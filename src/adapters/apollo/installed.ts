// The one path that both Apollo 3 and 4 export to native ESM, and that loads without React.
import * as imported from '@apollo/client/core/index.js'
import { requireIfLoaded } from '../../support/platform'

export const isApollo3 = 'ApolloError' in imported

/**
 * The Apollo that the test itself uses. Under Node, an app's Apollo 3 is the CommonJS build, and
 * its `ApolloError` and reactive variables do not work with a client from the ESM build.
 */
export function apollo(): typeof imported {
  // Our own CommonJS build has required that one already, by way of Jest's registry if need be.
  // A user's CommonJS bundle has no URL at all.
  const isModule = (import.meta.url as string | undefined)?.endsWith('.cjs') === false
  const loaded =
    isApollo3 && isModule ? requireIfLoaded('@apollo/client/core', import.meta.url) : undefined
  return (loaded as typeof imported | undefined) ?? imported
}
