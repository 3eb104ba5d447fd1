// What a Storybook story does: an automocker for each scenario, and a provider around the component.
import { gql } from '@apollo/client'
import { useQuery } from '@apollo/client/react'
import { createAutomocker } from 'apollo-automock'
import { AutomockProvider } from 'apollo-automock/react'
import { createRoot } from 'react-dom/client'
import source from './book.graphql?raw'
import schema from './schema.graphql?raw'

const BOOK = gql(source)
const automocker = createAutomocker({ schema })

function Book() {
  const { data, error } = useQuery(BOOK)
  if (!data) return <p>{error?.message ?? 'Loading'}</p>
  return (
    <article>
      <h1>{data.book.title}</h1>
      <p>by {data.book.author.name}</p>
    </article>
  )
}

const overHttp = automocker.fork({ delay: 10 })
overHttp.mockGraphQLResult(BOOK, { book: { title: 'Persuasion' } })
const response = await overHttp.fetch(`/graphql?${new URLSearchParams({ query: source })}`)
const { data } = await response.json()

createRoot(document.getElementById('root')).render(
  <>
    <AutomockProvider automocker={automocker.fork()} types={{ Book: { title: 'Emma' } }}>
      <Book />
    </AutomockProvider>
    <AutomockProvider automocker={automocker.fork()} loading>
      <Book />
    </AutomockProvider>
    <AutomockProvider automocker={automocker.fork()} errors="Forbidden">
      <Book />
    </AutomockProvider>
    <p>Through fetch: {data.book.title}</p>
  </>,
)
