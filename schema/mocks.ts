import * as Automock from 'apollo-automock'
import * as Documents from "./operations"
import type * as Schema from "./types"

declare global {
  namespace ApolloAutomock {
    interface Types {
      "Attachment": Schema.Attachment
      "Audited": Schema.Ticket | Schema.TicketArticle | Schema.User
      "Boolean": unknown
      "DateTime": unknown
      "Group": Schema.Group
      "ID": unknown
      "Int": unknown
      "JSON": unknown
      "LoginPayload": Schema.LoginPayload
      "Mutation": Schema.Mutation
      "Node": Schema.Group | Schema.Organization | Schema.Ticket | Schema.TicketArticle | Schema.User
      "Organization": Schema.Organization
      "PageInfo": Schema.PageInfo
      "Query": Schema.Query
      "SearchResult": Schema.SearchResult
      "Session": Schema.Session
      "String": unknown
      "Subscription": Schema.Subscription
      "Ticket": Schema.Ticket
      "TicketArticle": Schema.TicketArticle
      "TicketArticlePayload": Schema.TicketArticlePayload
      "TicketConnection": Schema.TicketConnection
      "TicketDeletePayload": Schema.TicketDeletePayload
      "TicketEdge": Schema.TicketEdge
      "TicketPayload": Schema.TicketPayload
      "TicketPriority": Schema.TicketPriority
      "TicketState": unknown
      "TicketUpdatesPayload": Schema.TicketUpdatesPayload
      "TwoFactorChallenge": Schema.TwoFactorChallenge
      "TwoFactorMethod": unknown
      "URL": unknown
      "User": Schema.User
      "UserConnection": Schema.UserConnection
      "UserEdge": Schema.UserEdge
      "UserError": Schema.UserError
      "UserUpdatePayload": Schema.UserUpdatePayload
      "UserUpdatesPayload": Schema.UserUpdatesPayload
    }
  }
}

function helpersFor<D, V>(document: Automock.TypedDocument<D, V> | Automock.TypedDocumentText<D, V>) {
  type Options = Omit<Automock.MockOptions<V>, 'errors'>
  return {
    result: (defaults?: Automock.ResultDefaults<D, V>, options?: Automock.MockOptions<V>) =>
      Automock.mockGraphQLResult<D, V>(document, defaults, options),
    error: (errors: Automock.ErrorsInput, options?: Options) =>
      Automock.mockGraphQLError<D, V>(document, errors, options),
    networkError: (error?: Automock.NetworkFailure, options?: Options) =>
      Automock.mockGraphQLNetworkError<D, V>(document, error, options),
    calls: (options?: Automock.WaitOptions) =>
      Automock.waitForGraphQLMockCalls<D, V>(document, options),
    handler: (variables?: Automock.VariablesMatcher<V>) =>
      Automock.getGraphQLSubscriptionHandler<D, V>(document, variables),
    established: (variables?: Automock.VariablesMatcher<V>) =>
      Automock.waitForGraphQLSubscription<D, V>(document, variables),
  }
}

export const {
  result: mockCurrentUserQuery,
  error: mockCurrentUserQueryError,
  networkError: mockCurrentUserQueryNetworkError,
  calls: waitForCurrentUserQueryCalls,
} = helpersFor(Documents.CurrentUserDocument)

export const {
  result: mockTicketsQuery,
  error: mockTicketsQueryError,
  networkError: mockTicketsQueryNetworkError,
  calls: waitForTicketsQueryCalls,
} = helpersFor(Documents.TicketsDocument)

export const {
  result: mockTicketQuery,
  error: mockTicketQueryError,
  networkError: mockTicketQueryNetworkError,
  calls: waitForTicketQueryCalls,
} = helpersFor(Documents.TicketDocument)

export const {
  result: mockTicketArticlesQuery,
  error: mockTicketArticlesQueryError,
  networkError: mockTicketArticlesQueryNetworkError,
  calls: waitForTicketArticlesQueryCalls,
} = helpersFor(Documents.TicketArticlesDocument)

export const {
  result: mockSearchQuery,
  error: mockSearchQueryError,
  networkError: mockSearchQueryNetworkError,
  calls: waitForSearchQueryCalls,
} = helpersFor(Documents.SearchDocument)

export const {
  result: mockLoginMutation,
  error: mockLoginMutationError,
  networkError: mockLoginMutationNetworkError,
  calls: waitForLoginMutationCalls,
} = helpersFor(Documents.LoginDocument)

export const {
  result: mockUserUpdateMutation,
  error: mockUserUpdateMutationError,
  networkError: mockUserUpdateMutationNetworkError,
  calls: waitForUserUpdateMutationCalls,
} = helpersFor(Documents.UserUpdateDocument)

export const {
  result: mockTicketCreateMutation,
  error: mockTicketCreateMutationError,
  networkError: mockTicketCreateMutationNetworkError,
  calls: waitForTicketCreateMutationCalls,
} = helpersFor(Documents.TicketCreateDocument)

export const {
  result: mockTicketUpdateMutation,
  error: mockTicketUpdateMutationError,
  networkError: mockTicketUpdateMutationNetworkError,
  calls: waitForTicketUpdateMutationCalls,
} = helpersFor(Documents.TicketUpdateDocument)

export const {
  result: mockTicketDeleteMutation,
  error: mockTicketDeleteMutationError,
  networkError: mockTicketDeleteMutationNetworkError,
  calls: waitForTicketDeleteMutationCalls,
} = helpersFor(Documents.TicketDeleteDocument)

export const {
  handler: getCurrentUserUpdatesSubscriptionHandler,
  established: waitForCurrentUserUpdatesSubscription,
  calls: waitForCurrentUserUpdatesSubscriptionCalls,
} = helpersFor(Documents.CurrentUserUpdatesDocument)

export const {
  handler: getUserUpdatesSubscriptionHandler,
  established: waitForUserUpdatesSubscription,
  calls: waitForUserUpdatesSubscriptionCalls,
} = helpersFor(Documents.UserUpdatesDocument)

export const {
  handler: getTicketUpdatesSubscriptionHandler,
  established: waitForTicketUpdatesSubscription,
  calls: waitForTicketUpdatesSubscriptionCalls,
} = helpersFor(Documents.TicketUpdatesDocument)

export const {
  handler: getTicketArticleAddedSubscriptionHandler,
  established: waitForTicketArticleAddedSubscription,
  calls: waitForTicketArticleAddedSubscriptionCalls,
} = helpersFor(Documents.TicketArticleAddedDocument)
