import { gql } from '@apollo/client'
import { useMutation, useQuery, useSubscription } from '@apollo/client/react'

const BOOKS = gql`
  query Books {
    books {
      id
      title
    }
  }
`
const ADD_BOOK = gql`
  mutation AddBook($title: String!) {
    addBook(title: $title) {
      id
    }
  }
`
const NOTICE = gql`
  subscription Notice {
    notice
  }
`

export function Shelf() {
  const { data, error } = useQuery(BOOKS)
  const [addBook] = useMutation(ADD_BOOK, { refetchQueries: [BOOKS] })
  const notice = useSubscription(NOTICE).data?.notice
  if (error) return <p role="alert">{error.message}</p>
  if (!data) return <p>Loading</p>
  return (
    <form action={(form) => addBook({ variables: { title: form.get('title') } })}>
      <output>{notice}</output>
      <ul>
        {data.books.map(({ id, title }) => (
          <li key={id}>{title}</li>
        ))}
      </ul>
      <input name="title" aria-label="Title" />
      <button>Add</button>
    </form>
  )
}
