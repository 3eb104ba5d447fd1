import { useMutation, useQuery, useSubscription } from '@apollo/client/react'
import { useEffect, useState } from 'react'
import {
  CurrentUserDocument,
  CurrentUserUpdatesDocument,
  LoginDocument,
  TicketArticleAddedDocument,
  TicketArticlesDocument,
  TicketCreateDocument,
  TicketDeleteDocument,
  TicketDocument,
  TicketsDocument,
  TicketUpdateDocument,
  TicketUpdatesDocument,
} from '../../schema/operations'

const onSubmit = (handle) => (event) => {
  event.preventDefault()
  handle(Object.fromEntries(new FormData(event.currentTarget)))
}

export function TicketList({ pageSize = 10, onOpen = (_id) => {} }) {
  const { data, error, fetchMore } = useQuery(TicketsDocument, { variables: { first: pageSize } })
  if (error) return <p role="alert">{error.message}</p>
  if (!data) return <p>Loading tickets</p>
  const { edges, pageInfo, totalCount } = data.tickets
  const loadMore = () =>
    fetchMore({
      variables: { after: pageInfo.endCursor },
      updateQuery: (_, { fetchMoreResult: { tickets } }) => ({
        tickets: { ...tickets, edges: [...edges, ...tickets.edges] },
      }),
    })
  return (
    <nav>
      <p>{totalCount} tickets</p>
      <ul>
        {edges.map(({ node }) => (
          <li key={node.id} onClick={() => onOpen(node.id)}>
            {node.title}
          </li>
        ))}
      </ul>
      {pageInfo.hasNextPage && <button onClick={loadMore}>More</button>}
    </nav>
  )
}

export function TicketCard({ ticket }) {
  return (
    <header>
      <h1>{ticket.title}</h1>
      <p>
        #{ticket.number} from {ticket.customer.fullname}
      </p>
      <output>{ticket.state}</output>
    </header>
  )
}

export function TicketDetail({ id }) {
  const { data, error } = useQuery(TicketDocument, { variables: { ticketId: id } })
  if (error) return <p role="alert">{error.message}</p>
  if (!data) return <p>Loading ticket</p>
  return data.ticket ? <TicketCard ticket={data.ticket} /> : <p>No such ticket</p>
}

export function Articles({ ticketId }) {
  const { data, subscribeToMore } = useQuery(TicketArticlesDocument, { variables: { ticketId } })
  useEffect(
    () =>
      subscribeToMore({
        document: TicketArticleAddedDocument,
        variables: { ticketId },
        updateQuery: ({ articles }, { subscriptionData }) => ({
          articles: [...articles, subscriptionData.data.ticketArticleAdded],
        }),
      }),
    [subscribeToMore, ticketId],
  )
  return data?.articles.map(({ id, body }) => <article key={id}>{body}</article>)
}

function TicketEditor({ id, onDeleted }) {
  const [update] = useMutation(TicketUpdateDocument)
  const [remove] = useMutation(TicketDeleteDocument, {
    refetchQueries: [TicketsDocument],
    onCompleted: onDeleted,
  })
  useSubscription(TicketUpdatesDocument, { variables: { ticketId: id } })
  return (
    <form onSubmit={onSubmit((input) => update({ variables: { ticketId: id, input } }))}>
      <input name="title" aria-label="Title" />
      <button>Save</button>
      <button type="button" onClick={() => remove({ variables: { ticketId: id } })}>
        Delete
      </button>
    </form>
  )
}

export function TicketScreen({ pageSize }) {
  const [openId, setOpenId] = useState(undefined)
  const [create] = useMutation(TicketCreateDocument, { refetchQueries: [TicketsDocument] })
  return (
    <main>
      <TicketList pageSize={pageSize} onOpen={setOpenId} />
      <button onClick={() => create({ variables: { input: { title: 'Untitled' } } })}>New</button>
      {openId && (
        <section>
          <TicketDetail id={openId} />
          <TicketEditor id={openId} onDeleted={() => setOpenId(undefined)} />
          <Articles ticketId={openId} />
        </section>
      )}
    </main>
  )
}

export function LoginForm() {
  const [login, { data, loading, error }] = useMutation(LoginDocument)
  const { session, twoFactorRequired, errors } = data?.login ?? {}
  if (session) return <p>Welcome, {session.user.fullname}</p>
  if (twoFactorRequired)
    return <p>Enter your code{twoFactorRequired.recoveryCodesAvailable && ' or a recovery code'}</p>
  return (
    <form onSubmit={onSubmit((input) => login({ variables: { input } }).catch(() => {}))}>
      <input name="login" aria-label="Login" />
      <input name="password" aria-label="Password" />
      <button disabled={loading}>Sign in</button>
      {(error ?? errors) && <p role="alert">{(error ?? errors[0]).message}</p>}
    </form>
  )
}

export function UserBadge() {
  const user = useQuery(CurrentUserDocument).data?.currentUser
  useSubscription(CurrentUserUpdatesDocument, { variables: { userId: user?.id }, skip: !user })
  return user && <p data-testid="badge">{user.fullname}</p>
}
