import { useQuery } from '@apollo/client/react'
import { cleanup, render } from '@testing-library/react'
import { waitForGraphQLIdle } from 'apollo-automock'
import { AutomockProvider } from 'apollo-automock/react'
import { expect, test } from 'vitest'
import { TicketDocument } from '../../schema/operations'

test('a component that asks anew on each render lets a wait time out', async () => {
  let renders = 0
  function Restless() {
    useQuery(TicketDocument, { variables: { ticketId: String(renders++) } })
    return null
  }
  render(<Restless />, { wrapper: AutomockProvider })

  await expect(waitForGraphQLIdle({ timeout: 50 })).rejects.toThrow(/Waited 50 ms[^]*query Ticket/)
  cleanup()
})
