import { findPackage, requirePeer } from '../node/peers'
import { once } from '../support/memo'

const PACKAGE = '@graphql-yoga/render-graphiql'

const MISSING = `<!doctype html>
<meta charset="utf-8">
<title>apollo-automock</title>
<h1>The mock server is running</h1>
<p>Send GraphQL requests to this address. To explore it here with GraphiQL, run
<code>npm install --save-dev ${PACKAGE}</code> and restart the server.</p>
`

/** Has the browser refuse whatever the page might ask of another host. */
export const PAGE_POLICY =
  "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; frame-ancestors 'none'"

/** A page with all of GraphiQL inlined, so that it works offline. */
export const graphiqlPage = once((): string => {
  const renderer = requirePeer<{ renderGraphiQL(options: object): string }>(PACKAGE)
  const defaultQuery = '# Every answer here is generated. Try Ctrl-Space.\n{\n  __typename\n}\n'
  const hasOnlySockets =
    !findPackage('graphql-sse') && findPackage('graphql-ws') && findPackage('ws')
  const options = {
    title: 'apollo-automock',
    endpoint: '/graphql',
    subscriptionsProtocol: hasOnlySockets ? 'WS' : 'SSE',
    defaultQuery,
  }
  return renderer?.renderGraphiQL(options) ?? MISSING
})
