/** @jest-environment jsdom */
import { screen } from '@testing-library/react'
import { execute } from 'apollo-automock'
import { KITE } from './documents'

// This must fail, with a message that its title matches.

test('Unable to find an element[^]*GraphQL calls[^]*query Kite .*: generated', async () => {
  await execute(KITE, { id: '1' })
  await screen.findByText('Box', {}, { timeout: 20 })
})
