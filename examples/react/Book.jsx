import { gql } from '@apollo/client'
import { useFragment, useMutation, useSuspenseQuery } from '@apollo/client/react'

export const BYLINE = gql`
  fragment Byline on Book {
    title
    author {
      id
      name
    }
  }
`

export const BOOK = gql`
  query Book($id: ID!) {
    book(id: $id) {
      id
      ...Byline
    }
  }
  ${BYLINE}
`

export const RENAME = gql`
  mutation Rename($id: ID!, $title: String!) {
    renameBook(id: $id, title: $title) {
      id
      title
    }
  }
`

export function Byline({ book }) {
  const { data } = useFragment({ fragment: BYLINE, from: book })
  return (
    <h1>
      {data.title} by {data.author.name}
    </h1>
  )
}

export function Book({ id }) {
  const { book } = useSuspenseQuery(BOOK, { variables: { id } }).data
  const [rename] = useMutation(RENAME, { variables: { id, title: 'Persuasion' } })
  return (
    <article data-testid={Object.keys(book).sort().join()}>
      <Byline book={book} />
      <button onClick={() => rename()}>Rename</button>
    </article>
  )
}
