/** The schema of most tests that need no convention of their own. */
export const library = /* GraphQL */ `
  scalar DateTime
  scalar JSON
  enum Genre {
    CRIME
    POETRY
    SCIENCE
  }
  interface Node {
    id: ID!
  }
  type Author implements Node {
    id: ID!
    name: String!
    books: [Book!]!
  }
  type Image {
    url: String!
    width: Int!
  }
  type Book implements Node {
    id: ID!
    title: String!
    slug: String!
    subtitle: String
    isbn: String!
    stock: Int!
    rating: Float
    inPrint: Boolean!
    genre: Genre!
    meta: JSON
    publishedAt: DateTime!
    blurb(max: Int = 20): String!
    tags: [String!]!
    grid: [[Int!]!]!
    cover: Image
    author: Author!
    editor: Author
    createdBy: Author
  }
  type Quote {
    author: String!
    caption: String
  }
  type Chart {
    points: [Int!]!
    caption: String
  }
  union Block = Quote | Chart
  input BookInput {
    title: String
    stock: Int
    subtitle: String
    authorId: ID
    name: String
  }
  type UserError {
    message: String!
  }
  type BookPayload {
    book: Book
    success: Boolean!
    errors: [UserError!]
  }
  type Query {
    book(id: ID!): Book
    bookBySlug(slug: String!): Book
    books(ids: [ID!], genre: Genre, limit: Int, offset: Int): [Book!]!
    featured: Book
    author(id: ID!): Author
    node(id: ID!): Node
    blocks: [Block!]!
    unread: Int!
    search(term: String!, since: DateTime, tag: String, file: JSON): [Book!]!
  }
  type Mutation {
    createBook(input: BookInput!): BookPayload!
    updateBook(id: ID!, input: BookInput!): BookPayload!
    renameBook(id: ID!, title: String!): Book
    deleteBook(id: ID!): BookPayload!
    archiveBook(id: ID!): Boolean
  }
  type Message {
    id: ID!
    text: String!
    room: ID!
  }
  type Subscription {
    messageAdded(room: ID!): Message!
    typing: Boolean!
    bookChanged(id: ID!): BookPayload!
  }
`
