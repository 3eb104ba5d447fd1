// Compiled, never run. Each `@ts-expect-error` fails the compilation if its line stops being an error.
import type { TypedDocumentNode } from '@apollo/client/core'
import {
  convertToGraphQLId,
  createMockClient,
  defineFactory,
  execute,
  generateFragmentData,
  generateObjectData,
  generateOperationData,
  getAutomocker,
  getGraphQLSubscriptionHandler,
  list,
  mockGraphQLResult,
  mockGraphQLType,
  waitForGraphQLMockCalls,
  type FieldContext,
} from 'apollo-automock'
import { AutomockProvider } from 'apollo-automock/react'
import { setupAutomocker, test } from 'apollo-automock/vitest'
import type { DocumentNode } from 'graphql'
import { createElement } from 'react'
import { expect, expectTypeOf } from 'vitest'
import user from '../../factories/User'
import {
  getUserUpdatesSubscriptionHandler,
  mockLoginMutation,
  mockLoginMutationError,
  waitForLoginMutationCalls,
} from '../../schema/mocks'
import {
  LoginDocument,
  SearchDocument,
  TicketArticlesDocument,
  TicketDocument,
  TicketsDocument,
  UserSummaryFragmentDoc,
  type CurrentUserUpdatesSubscription,
  type LoginMutation,
  type LoginMutationVariables,
} from '../../schema/operations'
import type { Ticket, User } from '../../schema/types'

// Explicit type arguments
expectTypeOf(generateObjectData<Ticket>('Ticket', { number: 100 })).toEqualTypeOf<Ticket>()
// @ts-expect-error: a wrong value
generateObjectData<Ticket>('Ticket', { number: '100' })
// @ts-expect-error: a wrong field
generateObjectData<Ticket>('Ticket', { number: 100, titel: '' })

const login = mockGraphQLResult<LoginMutation, LoginMutationVariables>(LoginDocument, {
  login: { twoFactorRequired: { recoveryCodesAvailable: false } },
})
login.updateDefaults(({ input }) => ({ login: { session: { token: input.password } } }))
login.updateDefaults(async ({ input }) => ({
  login: { twoFactorRequired: { methods: input.rememberMe ? [] : ['SECURITY_KEY'] } },
}))
// @ts-expect-error: a wrong variable
login.updateDefaults(({ inptu }) => ({ login: inptu }))
// @ts-expect-error: a wrong value from a function
login.updateDefaults(() => ({ login: { session: { token: 1 } } }))
// @ts-expect-error: a wrong field from a function
login.updateDefaults(() => ({ login: { sesion: null } }))
// @ts-expect-error: a wrong nested value
mockGraphQLResult<LoginMutation, LoginMutationVariables>(LoginDocument, {
  login: { twoFactorRequired: { recoveryCodesAvailable: 'no' } },
})

mockGraphQLResult(TicketArticlesDocument, {
  articles: [{ createdBy: { id: convertToGraphQLId('User', 1) } }, { createdBy: { id: '1' } }],
})
expectTypeOf(
  (await waitForGraphQLMockCalls<LoginMutation>('mutation', 'Login'))[0].result?.login?.session
    ?.token,
).toEqualTypeOf<string | undefined>()
await waitForGraphQLMockCalls<LoginMutation>(LoginDocument)
expectTypeOf(
  (await waitForGraphQLMockCalls(LoginDocument, { count: 2 }))[0].variables,
).toEqualTypeOf<LoginMutationVariables>()
// @ts-expect-error: no such kind
await waitForGraphQLMockCalls('mutaton', 'Login')

await getGraphQLSubscriptionHandler<CurrentUserUpdatesSubscription>('userUpdates').trigger({
  userUpdates: { user: { id: '1', fullname: 'New Name' } },
})
// @ts-expect-error: not a root field
getGraphQLSubscriptionHandler<CurrentUserUpdatesSubscription>('userUpdate')
await getGraphQLSubscriptionHandler<CurrentUserUpdatesSubscription>('userUpdates').trigger({
  // @ts-expect-error: a wrong value
  userUpdates: { user: { fullname: 1 } },
})

// Inference from a typed document
mockGraphQLResult(
  TicketDocument,
  {
    ticket: {
      __typename: 'Ticket',
      id: 7,
      state: 'OPEN',
      createdAt: new Date(),
      number: new Error(),
      title: ({ self }) => `#${self.number.toFixed()}`,
    },
  },
  { variables: { ticketId: expect.any(String) } },
)
mockGraphQLResult(TicketsDocument, { tickets: list(25) })
mockGraphQLResult(TicketsDocument, {
  tickets: list([1, 5], (index) => ({ number: index, state: 'NEW' })),
})
mockGraphQLResult(TicketsDocument, { tickets: { edges: list(2, { node: { state: 'NEW' } }) } })
mockGraphQLResult(SearchDocument, { search: [{ title: '' }, { __typename: 'User', email: '' }] })
// @ts-expect-error: null for a non-null field
mockGraphQLResult(TicketDocument, { ticket: { title: null } })
// @ts-expect-error: a wrong enum value
mockGraphQLResult(TicketDocument, { ticket: { state: 'SHUT' } })
// @ts-expect-error: a wrong field beside a right one
mockGraphQLResult(TicketDocument, { ticket: { id: '1', titel: '' } })
// @ts-expect-error: a wrong value in a list
mockGraphQLResult(TicketsDocument, { tickets: list(2, { number: '1' }) })
// @ts-expect-error: a wrong field in a list
mockGraphQLResult(TicketArticlesDocument, { articles: list(2, { bdoy: '' }) })
// @ts-expect-error: a wrong variable
mockGraphQLResult(TicketDocument, {}, { variables: { id: '1' } })
// @ts-expect-error: a field of another member
mockGraphQLResult(SearchDocument, { search: [{ __typename: 'User', title: '' }] })
expectTypeOf((await execute(TicketDocument, { ticketId: '1' })).data?.ticket?.number).toEqualTypeOf<
  number | undefined
>()
expectTypeOf(generateOperationData(TicketDocument).ticket?.title).toEqualTypeOf<
  string | undefined
>()
expectTypeOf(
  generateFragmentData(UserSummaryFragmentDoc, { email: '' }).fullname,
).toEqualTypeOf<string>()

// Without types
declare const untyped: DocumentNode
mockGraphQLResult(untyped, { any: { thing: [1, { deep: ({ args }) => args.all }] } })
mockGraphQLResult('Ticket', (variables) => ({ ticket: { id: String(variables.id) } }))
await getGraphQLSubscriptionHandler('anything').trigger({ any: 1 })

// Masked fragments, as both the client preset and Apollo's data masking type them
type Titled = {
  __typename?: 'Book'
  title: string
  author: { ' $fragmentRefs'?: { Named: Named } }
} & { ' $fragmentName'?: 'Titled' }
type Named = { name: string } & { ' $fragmentName'?: 'Named' }
type Stocked = { stock: number; author: { born: number } } & { ' $fragmentName'?: 'Stocked' }
declare const masked: TypedDocumentNode<{
  books: Array<
    { __typename?: 'Book'; id: string } & {
      ' $fragmentRefs'?: { Titled: Titled; Stocked: Stocked }
    }
  >
}>
const books = mockGraphQLResult(masked, {
  books: [{ id: '1', title: 'Emma', stock: 1, author: { name: 'Jane', born: 1775 } }],
})
expectTypeOf(books.getCalls()[0].result?.books[0].author.name).toEqualTypeOf<string | undefined>()
// @ts-expect-error: a wrong value in a masked fragment
mockGraphQLResult(masked, { books: [{ title: 1 }] })
// @ts-expect-error: a wrong value in a nested one
mockGraphQLResult(masked, { books: [{ author: { name: 1 } }] })

// Factories
defineFactory<User>(({ faker, sequence, defaults }) => ({
  firstname: defaults.firstname ?? faker.person.firstName(),
  fullname: ({ self }) => `${self.firstname} ${sequence}`,
  avatarUrl: ({ args }: FieldContext<User, { size: number }>) => args.size.toFixed(),
  preferences: ({ args }) => ({ args }),
  organization: { id: '1' },
}))
// @ts-expect-error: a wrong value
defineFactory<User>(() => ({ active: 'yes' }))
// @ts-expect-error: no such field on self
defineFactory<User>(() => ({ fullname: ({ self }) => self.fristname }))
setupAutomocker({ schema: './schema.json', factories: import.meta.glob('./*.ts', { eager: true }) })
setupAutomocker({
  schema: new URL('file:///a'),
  factories: { User: user, Int: () => 6, Ticket: ({ faker }) => ({ title: faker.lorem.word() }) },
})

// Types and helpers from the plugin
expectTypeOf(generateObjectData('Ticket')).toEqualTypeOf<Ticket>()
expectTypeOf(getAutomocker().store.get('User', 1)).toEqualTypeOf<User | undefined>()
mockGraphQLType('User', { active: false })
mockGraphQLType('User', ({ sequence }) => ({ login: `user${sequence}` }))
mockGraphQLType('DateTime', ({ faker }) => faker.date.past())
// @ts-expect-error: no such type
generateObjectData('Tiket')
// @ts-expect-error: a wrong value
generateObjectData('Ticket', { number: '1' })
// @ts-expect-error: a wrong value
mockGraphQLType('User', { active: 'no' })
// @ts-expect-error: a wrong field
getAutomocker().store.set('User', 1, { activ: true })
getAutomocker().store.setRows('User', [{ id: 1, active: true }, undefined, ...list(2)])
// @ts-expect-error: a wrong value in a row
getAutomocker().store.setRows('User', [{ active: 1 }])
mockLoginMutation(({ input }) => ({ login: { session: { token: input.login } } }), { times: 1 })
mockLoginMutationError('No', { variables: { input: { login: 'ada' } } })
expectTypeOf((await waitForLoginMutationCalls())[0].variables.input.login).toEqualTypeOf<string>()
await getUserUpdatesSubscriptionHandler({ userId: '1' }).trigger({
  // @ts-expect-error: a wrong value
  userUpdates: { user: { active: 1 } },
})

generateObjectData('Node', { __typename: 'User', login: 'ada' })

// Vitest and React
createElement(AutomockProvider, {
  mocks: [
    {
      request: {
        query: TicketDocument,
        variables: (variables) => variables.ticketId.startsWith('7'),
      },
    },
  ],
})
// @ts-expect-error: a wrong value for a registered type
createElement(AutomockProvider, { types: { User: { active: 1 } } })
test('a fixture', ({ automocker }) =>
  void automocker.mockGraphQLResult(TicketDocument, { ticket: null }))
expect(TicketDocument).toHaveBeenRequestedWith({ ticketId: '1' })
expect(login).not.toHaveBeenRequestedWith({ input: { login: 'ada' } })
expect('Ticket').toHaveBeenRequestedTimes(1)
expect(TicketDocument).toBeDefined()
// @ts-expect-error: a wrong variable
expect(TicketDocument).toHaveBeenRequestedWith({ id: '1' })
// @ts-expect-error: a wrong variable
expect(login).not.toHaveBeenRequestedWith({ input: { login: 1 } })
await createMockClient({ defaultOptions: {} }).query({
  query: TicketDocument,
  variables: { ticketId: '1' },
})
createElement(AutomockProvider, {
  types: { User: { active: false } },
  mocks: [
    {
      request: { query: TicketDocument },
      result: ({ ticketId }: { ticketId: string }) => ({ data: { ticketId } }),
    },
  ],
})
