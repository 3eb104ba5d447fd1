import { gql } from '@apollo/client'
import { ApolloProvider, useMutation, useQuery } from '@apollo/client/react'
import { act, render, screen, within } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { useState } from 'react'
import { expect, test } from 'vitest'
import { mocker } from '../support'

const schema = `enum Status { DRAFT PAID } enum Direction { ASC DESC } enum InvoiceField { TITLE AMOUNT }
  type Invoice { id: ID!, title: String!, amount: Int!, status: Status! }
  type Metadata { currentPage: Int!, totalPages: Int!, totalCount: Int! }
  type InvoiceCollection { collection: [Invoice!]!, metadata: Metadata! }
  input InvoiceOrder { field: InvoiceField!, direction: Direction! }
  input CreateInvoiceInput { title: String!, status: Status! } input DestroyInvoiceInput { id: ID! }
  type DestroyInvoicePayload { id: ID }
  type Query { invoices(searchTerm: String, status: [Status!], orderBy: InvoiceOrder, page: Int, limit: Int): InvoiceCollection! }
  type Mutation { createInvoice(input: CreateInvoiceInput!): Invoice, destroyInvoice(input: DestroyInvoiceInput!): DestroyInvoicePayload }`

const Invoices =
  gql(`query Invoices($search: String, $status: [Status!], $order: InvoiceOrder, $page: Int) {
  invoices(searchTerm: $search, status: $status, orderBy: $order, page: $page, limit: 5) {
    collection { id title amount status } metadata { currentPage totalPages totalCount }
  }
}`)
const Create = gql(
  'mutation Create($input: CreateInvoiceInput!) { createInvoice(input: $input) { id } }',
)
const Destroy = gql('mutation Destroy($id: ID!) { destroyInvoice(input: { id: $id }) { id } }')

function InvoiceTable() {
  const [variables, setVariables] = useState({ search: '', status: [], order: null, page: 1 })
  const ask = (changes) => setVariables({ ...variables, page: 1, ...changes })
  const { data } = useQuery(Invoices, { variables, fetchPolicy: 'network-only' })
  const [create] = useMutation(Create, { refetchQueries: [Invoices] })
  const [destroy] = useMutation(Destroy, { refetchQueries: [Invoices] })
  const { collection = [], metadata } = data?.invoices ?? {}
  const direction = variables.order?.direction === 'ASC' ? 'DESC' : 'ASC'
  return (
    <main>
      <input
        aria-label="Search"
        value={variables.search}
        onChange={({ target }) => ask({ search: target.value })}
      />
      <select
        aria-label="Status"
        onChange={({ target }) => ask({ status: target.value ? [target.value] : [] })}
      >
        <option value="">Any</option>
        <option>DRAFT</option>
        <option>PAID</option>
      </select>
      <button
        onClick={() =>
          create({ variables: { input: { title: 'Zeppelin hire', status: 'DRAFT' } } })
        }
      >
        New
      </button>
      <button onClick={() => ask({ order: { field: 'AMOUNT', direction } })}>Amount</button>
      <table>
        <tbody>
          {collection.map(({ id, title, amount, status }) => (
            <tr key={id}>
              <td>{title}</td>
              <td>{amount}</td>
              <td>{status}</td>
              <td>
                <button onClick={() => destroy({ variables: { id } })}>Delete</button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p role="status">
        {metadata &&
          `Page ${metadata.currentPage} of ${metadata.totalPages}, ${metadata.totalCount} in all`}
      </p>
      {Array.from({ length: metadata?.totalPages ?? 0 }, (_, index) => (
        <button key={index} onClick={() => ask({ page: index + 1 })}>{`Go to ${index + 1}`}</button>
      ))}
    </main>
  )
}

test('a table searches, filters, sorts, pages, creates and deletes, with no mock', async () => {
  const m = mocker(schema, { listLength: 12, act })
  render(
    <ApolloProvider client={m.createMockClient()}>
      <InvoiceTable />
    </ApolloProvider>,
  )
  const after = async (action) => {
    if (action) await action
    await m.waitForGraphQLIdle()
    return screen.queryAllByRole('row').map((row) => {
      const [title, amount, status] = within(row)
        .getAllByRole('cell')
        .map((cell) => cell.textContent)
      return { title, amount: Number(amount), status }
    })
  }
  const press = (name) => after(userEvent.click(screen.getAllByRole('button', { name })[0]))
  const everyPage = async () => [
    ...(await press('Go to 1')),
    ...(await press('Go to 2')),
    ...(await press('Go to 3')),
  ]
  const status = () => screen.getByRole('status').textContent

  expect([(await after(undefined)).length, status()]).toEqual([5, 'Page 1 of 3, 12 in all'])
  const all = await everyPage()
  expect([new Set(all.map(({ title }) => title)).size, status()]).toEqual([
    12,
    'Page 3 of 3, 12 in all',
  ])

  await press('Amount')
  expect(await everyPage()).toEqual(all.toSorted((a, b) => a.amount - b.amount))
  const [dearest] = await press('Amount')
  expect(dearest.amount).toBe(Math.max(...all.map(({ amount }) => amount)))

  expect(await press('Delete')).not.toContainEqual(dearest)
  expect(status()).toBe('Page 1 of 3, 11 in all')
  await press('New')
  expect(status()).toBe('Page 1 of 3, 12 in all')

  const search = screen.getByLabelText('Search')
  const choose = (option) => after(userEvent.selectOptions(screen.getByLabelText('Status'), option))
  expect(await after(userEvent.type(search, 'zeppelin'))).toMatchObject([
    { title: 'Zeppelin hire' },
  ])
  expect([await choose('PAID'), (await choose('DRAFT')).length]).toEqual([[], 1])

  await after(userEvent.clear(search))
  await choose('PAID')
  const paid = await everyPage()
  expect(new Set(paid.map((row) => row.status))).toEqual(new Set(['PAID']))
  expect(paid).toEqual(
    expect.arrayContaining(
      all.filter((row) => row.status === 'PAID' && row.title !== dearest.title),
    ),
  )
})
