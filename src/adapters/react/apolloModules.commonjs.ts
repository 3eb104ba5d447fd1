export { ApolloProvider } from '@apollo/client/react'
export { MockLink } from '@apollo/client/testing'
