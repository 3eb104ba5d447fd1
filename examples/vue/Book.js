import { gql } from '@apollo/client/core'
import { useMutation, useQuery } from '@vue/apollo-composable'
import { h } from 'vue'

export const BOOK = gql`
  query Book($id: ID!) {
    book(id: $id) {
      id
      title
    }
  }
`

const RENAME = gql`
  mutation Rename($id: ID!, $title: String!) {
    renameBook(id: $id, title: $title) {
      id
      title
    }
  }
`

export const Book = {
  props: ['id'],
  setup(props) {
    const { result, error } = useQuery(BOOK, () => ({ id: props.id }))
    const { mutate } = useMutation(RENAME)
    const onClick = () => mutate({ id: props.id, title: 'Persuasion' })
    return () =>
      h('button', { onClick }, error.value?.message ?? result.value?.book.title ?? 'Loading')
  },
}
