import { gql, type TypedDocumentNode } from '@apollo/client/core'

type Data = { kite: { id: string; title: string; maker: { name: string } } }

export const KITE: TypedDocumentNode<Data, { id: string }> = gql`
  query Kite($id: ID!) {
    kite(id: $id) {
      id
      title
      maker {
        name
      }
    }
  }
`
