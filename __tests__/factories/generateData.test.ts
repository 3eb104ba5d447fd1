import {
  execute,
  generateFragmentData,
  generateObjectData,
  generateOperationData,
  getAutomocker,
  getGraphQLMockCalls,
  list,
  mockGraphQLResult,
  mockGraphQLType,
} from 'apollo-automock'
import { describe, expect, test } from 'vitest'
import { TicketDocument, UserSummaryFragmentDoc } from '../../schema/operations'

describe('generateObjectData', () => {
  test('gives a new, whole object on each call', () => {
    const [first, second] = [
      generateObjectData('Ticket', { number: 100 }),
      generateObjectData('Ticket'),
    ]
    expect(first).toMatchObject({
      __typename: 'Ticket',
      number: 100,
      createdBy: null,
      customer: { organization: { name: 'Example Ltd' } },
    })
    expect(second.id).not.toBe(first.id)
  })

  test('neither reads nor writes the store, but follows type mocks', () => {
    const { store } = getAutomocker()
    store.set('Ticket', 1, { title: 'Stored' })
    mockGraphQLType('Ticket', { state: 'CLOSED' })
    const ticket = generateObjectData('Ticket', { id: 1, number: 5 })
    expect([ticket.title === 'Stored', ticket.state, store.get('Ticket', 1).number === 5]).toEqual([
      false,
      'CLOSED',
      false,
    ])
    expect(store.list('User')).toEqual([])
  })

  test('is plain down to its depth and where defaults reach, with getters below', () => {
    const ticket = generateObjectData(
      'Ticket',
      { owner: { groups: [{ name: 'Sales' }], tickets: list(3, { title: 'Listed' }) } },
      { depth: 0 },
    )
    const json = JSON.parse(JSON.stringify(ticket))
    expect([json.customer, json.owner.organization, json.owner.groups[0].name]).toEqual([
      undefined,
      undefined,
      'Sales',
    ])
    expect([json.owner.tickets.nodes[2].title, json.owner.tickets.edges[2].node.title]).toEqual([
      'Listed',
      'Listed',
    ])
    expect(ticket.customer.groups[1].agents[0].tickets.edges[0].node.customer.email).toContain('@')
    expect(ticket).toEqual(json)
  })

  test('picks a member of a union, and can serve as defaults', async () => {
    expect(generateObjectData('SearchResult', { vip: true }).__typename).toBe('Organization')
    const ticket = generateObjectData('Ticket')
    mockGraphQLResult(TicketDocument, { ticket })
    expect(ticket).toMatchObject((await execute(TicketDocument, { ticketId: '1' })).data.ticket)
  })

  test('reports a mistake', () => {
    expect(() => generateObjectData('Tiket')).toThrow('Did you mean "Ticket"?')
    expect(() => generateObjectData('Ticket', { numbr: 1 })).toThrow(
      'generateObjectData("Ticket"), at numbr: Ticket has no field',
    )
  })
})

describe('generateOperationData and generateFragmentData', () => {
  test('give just the selection, with __typename, outside the store and the log', () => {
    const { ticket } = generateOperationData(
      TicketDocument,
      { ticket: { title: 'Mine' } },
      { variables: { ticketId: '7' } },
    )
    expect(ticket).toMatchObject({
      __typename: 'Ticket',
      id: 'gid://helpdesk/Ticket/7',
      title: 'Mine',
    })
    expect(Object.keys(ticket.customer)).toEqual(['id', 'fullname', 'email', '__typename'])
    expect(generateOperationData(TicketDocument).ticket.id).not.toBe(
      generateOperationData(TicketDocument).ticket.id,
    )
    expect(generateFragmentData(UserSummaryFragmentDoc, { fullname: 'Ada' })).toEqual({
      __typename: 'User',
      id: expect.any(String),
      fullname: 'Ada',
      email: expect.any(String),
    })
    expect([getAutomocker().store.list('Node'), getGraphQLMockCalls()]).toEqual([[], []])
  })

  test('take the outermost fragment, or the named one', () => {
    const nested =
      'fragment Inner on User { login } fragment Outer on Ticket { by: customer { ...Inner } }'
    expect(generateFragmentData(nested, { by: { login: 'ada' } }).by.login).toBe('ada')
    expect(generateFragmentData(nested, {}, { fragmentName: 'Inner' }).__typename).toBe('User')
    expect(() =>
      generateFragmentData('fragment A on User { id } fragment B on User { id }'),
    ).toThrow('Pick one with "fragmentName"')
  })
})
