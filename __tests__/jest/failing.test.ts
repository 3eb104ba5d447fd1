import { execute, mockGraphQLResult } from 'apollo-automock'
import { KITE } from './documents'

// Each of these must fail, with a message that its title matches.

test('has no field "titel"[^]*query Kite .*: a mistake', async () => {
  mockGraphQLResult('Kite', { kite: { titel: 'Box' } })
  await execute(KITE, { id: '1' }).catch(() => {})
})

test('Received[^]*GraphQL calls[^]*Mocks never used:.\\s*query Kite: id was "1", not "2"', async () => {
  mockGraphQLResult(KITE, {}, { variables: { id: '2' } })
  expect((await execute(KITE, { id: '1' })).data).toBeNull()
})

test('Exceeded timeout[^]*query Kite .*: mocked, not answered yet', async () => {
  mockGraphQLResult(KITE, {}, { hold: true })
  await execute(KITE, { id: '1' })
}, 50)
