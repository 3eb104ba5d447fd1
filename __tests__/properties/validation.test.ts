import { createAutomocker } from 'apollo-automock'
import fc from 'fast-check'
import { buildSchema, parse, validate } from 'graphql'
import { expect, test } from 'vitest'
import { attempt, edited, edits, runs, timeout } from './damage'

const sdl = `
  scalar JSON
  enum Size { SMALL LARGE }
  input Filter { size: Size, sizes: [Size!], not: Filter, text: String!, limit: Int! = 1, meta: JSON }
  interface Named { name: String }
  interface Aged { age: Int }
  type Kite implements Named { id: ID!, name: String, size: Size, tail(long: Boolean! = true): Kite }
  type Club implements Named & Aged { id: ID, name: String!, age: Int, kites(first: Int): [Kite] }
  type Tree implements Aged { id: ID!, age: Int }
  union Thing = Kite | Club
  type Query { kite(id: ID!): Kite, things(filter: Filter, ids: [ID!]): [Thing], named: Named }
  type Mutation { rename(id: ID!, name: String): Kite }
  type Subscription { flown: Kite, landed: Kite }`

// Each word is a token, and so is each phrase with ~ for its spaces. Most edits then still parse.
const documents = [
  'query Q ( $id:~ ID! $on:~ Boolean =~true ) { kite (id:~$id) { id name @skip(if:~$on) ...K } } fragment~K~on Kite { id tail (long:~$on) { size } }',
  '{ things (filter:~{ text:~ "a" sizes:~ [ SMALL ] not:~{text:~"b"} } ids:~ 1 ) { __typename ...~on Kite { id } ...~on Club { age kites (first:~2) { id } } } }',
  'query ( $f:~ Filter $n:~ Int ) { things (filter:~ $f ) { ...N ...C } named { ...N } } fragment~N~on Named { name } fragment~C~on Club { kites (first:~ $n ) { name } }',
  '{ named { name ...~on Aged { age } ...~on Kite { tail { id } tail { size } } } a:kite(id:~1) { id } a:kite(id:~1) { name } }',
  'mutation ( $id:~ ID! ) { rename ( id:~ $id name:~ null ) { id } }',
  'subscription { flown { id } }',
].map((text) => text.split(' '))

const extras =
  `id name size age __typename id:name name:id size:age landed{id} tail{id:name} tail(long:false){id}
  kites{id} ...K ...N ...C ...~on~Club{id} ...~on~Club{name} ...~on~Tree{id} ...~on~Size{id} ...{id} {id}
  Kite Club Tree Named Aged Thing Filter Size Missing ID ID! [ID!] Int Int! Boolean Boolean! String
  null 1 1.5 3000000000 "SMALL" SMALL HUGE true [] [null] [[1]] {} $id $on $n $f $x $x:Int $id:ID! =1 =null
  id:1 text:"c" limit:null limit:$n meta:{a:$x} meta:{a:1,a:2} size:$n (first:1) (id:1) (long:null)
  @skip(if:true) @include(if:$on) @skip @skip(if:1) @deprecated @missing
  fragment~K~on~Kite{id} fragment~X~on~Kite{id} type~T{a:Int}`.split(/\s+/)

test('a document is rejected if, and only if, graphql-js rejects it', { timeout }, async () => {
  const schema = buildSchema(sdl)
  const automocker = createAutomocker({ schema: sdl })
  const counts = { valid: 0, invalid: 0 }

  const property = fc.asyncProperty(
    fc.noBias(fc.constantFrom(...documents)),
    edits(extras),
    async (tokens, changes) => {
      const text = edited(tokens, changes).join(' ').replaceAll('~', ' ')
      const document = attempt(() => parse(text))
      fc.pre(document?.definitions.filter(({ operation }) => operation).length === 1)
      // On a subscription's root field, graphql-js throws for a condition that it cannot work out.
      const isValid = attempt(() => validate(schema, document))?.length === 0
      await automocker.execute(document).catch(() => {})
      const rejections = automocker
        .takeAutomockErrors()
        .filter(({ message }) => /The schema rejects/.test(message))
      await automocker.reset()

      expect(rejections, text).toHaveLength(isValid ? 0 : 1)
      counts[isValid ? 'valid' : 'invalid']++
    },
  )
  await fc.assert(property, runs(2000))
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(300)
})
