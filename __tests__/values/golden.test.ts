import { execute, generateObjectData } from 'apollo-automock'
import { expect, test } from 'vitest'
import { LoginDocument, SearchDocument, TicketsDocument } from '../../schema/operations'
import { mocker } from '../support'

// Users' snapshots hold these values. A change here breaks them, so it belongs in a major release.

const pin = (value, name) =>
  expect(`${JSON.stringify(value, null, 2)}\n`).toMatchFileSnapshot(`golden/${name}.json`)

test('the values of the sample schema and its factories stay as they are', async () => {
  await pin(
    [
      await execute(TicketsDocument, { first: 1 }),
      await execute(SearchDocument, { term: 'printer' }),
      await execute(LoginDocument, { input: { login: 'ada', password: 'secret' } }),
      generateObjectData('Ticket', {}, { depth: 1 }),
    ],
    'helpdesk',
  )
})

test('the value for each kind of scalar, field name and id stays as it is', async () => {
  const scalars =
    `JSONString JSON UUID DateTime Timestamp AWSTimestamp Date TimeZone LocalTime Duration URL Email Phone IPv6 IP
    Decimal BigInt NegativeInt Long Latitude Longitude Double Bool HTML Color CountryCode Currency Locale ObjectId
    GitObjectID Base64 GlobalID Unknown`.split(/\s+/)
  const strings =
    `firstName lastName fullName username email avatar url uuid remoteId phone ip timezone locale currency
    countryCode country city zip street company jobTitle color html json slug sha token code domain filename path
    mimeType version price number title description birthday createdAt startsAt updatedAt dueAt seenAt other`.split(
      /\s+/,
    )
  const numbers =
    'lat lng age year month day hour minute rating count number createdAt other'.split(' ')
  const fields = (names, type) => names.map((name) => `${name}: ${type ?? name}`).join(' ')
  const schema = `${scalars.map((name) => `scalar ${name}`).join(' ')} enum E { A B C }
    type Scalars { ${fields(scalars, undefined)} } type Strings { ${fields(strings, 'String')} }
    type Ints { ${fields(numbers, 'Int')} } type Floats { ${fields(numbers, 'Float')} }
    type Item { id: ID!, kind: E, flag: Boolean, note: String } type Query { items: [Item!]! }`

  const m = mocker(schema)
  const items = (options) => m.fork(options).execute('{ items { id kind flag note } }')
  await pin(
    [
      ...['Scalars', 'Strings', 'Ints', 'Floats'].map((type) => m.generateObjectData(type)),
      await items({ ids: 'uuid' }),
      await items({ ids: 'relay', seed: 'other' }),
      await items({ listLength: [3, 6], nulls: 'sometimes' }),
    ],
    'kinds',
  )
})
