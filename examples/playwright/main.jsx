// An ordinary app. It knows nothing of mocks but the address of its API.
import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client'
import { GraphQLWsLink } from '@apollo/client/link/subscriptions'
import { ApolloProvider } from '@apollo/client/react'
import { createClient } from 'graphql-ws'
import { createRoot } from 'react-dom/client'
import { Shelf } from './Shelf'

const { http, socket } = window.API
const link = ApolloLink.split(
  ({ operationType }) => operationType === 'subscription',
  new GraphQLWsLink(createClient({ url: socket })),
  new HttpLink({ uri: http }),
)

createRoot(document.getElementById('root')).render(
  <ApolloProvider client={new ApolloClient({ cache: new InMemoryCache(), link })}>
    <Shelf />
  </ApolloProvider>,
)
