import { gql } from '@apollo/client'
import { useQuery } from '@apollo/client/react'

export const BOOK = gql`
  query Book($id: ID!) {
    book(id: $id) {
      id
      title
      author {
        id
        name
      }
    }
  }
`

export function Book({ id }) {
  const { data, error } = useQuery(BOOK, { variables: { id } })
  if (!data) return <p>{error ? 'Unavailable' : 'Loading'}</p>
  return <h1>{`${data.book.title} by ${data.book.author.name}`}</h1>
}
