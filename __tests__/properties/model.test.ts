import { createAutomocker } from 'apollo-automock'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { spellings } from './spellings'

// Raise PROPERTY_RUNS, or set PROPERTY_SEED, to search further than the suite has time for.
const parameters = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 60),
}

const CLUBS = ['1', '2', '3']
const WINDS = ['CALM', 'BREEZE', 'GALE']
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
const clubId = fc.constantFrom(...CLUBS)
const values = {
  name: fc.constantFrom('Box', 'arch', 'Delta box', 'Sled', 'Éole'),
  wind: fc.constantFrom(...WINDS),
  span: fc.integer({ min: 1, max: 12 }),
}
const newKite = fc.record({ ...values, clubId })
const question = fc.record({
  holder: optional(clubId),
  search: optional(fc.constantFrom('BOX', 'l', 'zq')),
  winds: optional(fc.subarray(WINDS, { minLength: 1 })),
  minSpan: optional(values.span),
  clubId: optional(clubId),
  sort: optional(fc.record({ field: fc.constantFrom('name', 'span'), isDescending: fc.boolean() })),
  size: fc.integer({ min: 1, max: 4 }),
  page: fc.nat(2),
})
const stepsWith = (read) =>
  fc.array(
    fc.oneof(
      fc.record({ create: newKite }),
      fc.record({ index: fc.nat(), update: fc.record(values, { requiredKeys: [] }) }),
      fc.record({ index: fc.nat(), move: fc.option(clubId) }),
      fc.record({ index: fc.nat(), delete: fc.constant(true) }),
      { arbitrary: fc.record({ read }), weight: 4 },
    ),
    { minLength: 10, maxLength: 40 },
  )

/** The reference: what a backend that is a plain array of kites would answer, before paging. */
function expectedFor(kites, { holder, search, winds, minSpan, clubId, sort }) {
  const found = kites
    .filter((kite) => [holder, clubId].every((id) => !id || kite.clubId === id))
    .filter(({ name }) => !search || name.toLowerCase().includes(search.toLowerCase()))
    .filter(({ wind, span }) => (!winds || winds.includes(wind)) && span >= (minSpan ?? 0))
  if (!sort) return found
  const { field, isDescending } = sort
  const rising = (a, b) => (field === 'name' ? a.name.localeCompare(b.name, 'en') : a.span - b.span)
  return found.sort((a, b) => (isDescending ? rising(b, a) : rising(a, b)))
}

function appOn(spelling, options) {
  const automocker = createAutomocker({ schema: spelling.schema, ...options })
  const send = async (text, variables = {}) => {
    const { data, errors } = await automocker.execute(text, variables)
    expect(errors).toBeUndefined()
    return data
  }
  const read = async (asked) => {
    const { declared, selection, variables } = spelling.read(asked)
    const data = await send(
      `query (${declared}) { ${asked.holder ? `club(id: ${asked.holder}) { ${selection} }` : selection} }`,
      variables,
    )
    return spelling.page(asked.holder ? data.club : data)
  }

  /** Takes a step on the automocker and on the reference. */
  async function change(kites, step) {
    const mutate = ([text, variables]) => send(`mutation ${text}`, variables)
    const kite = kites[step.index % kites.length]
    if (step.create) {
      const data = await mutate(spelling.create(step.create))
      kites.push({ id: (data.made ?? data.createKite.made).id, ...step.create })
    } else if (kite && step.delete) {
      await mutate(spelling.delete(kite.id))
      kites.splice(kites.indexOf(kite), 1)
    } else if (kite) {
      await mutate(
        step.update ? spelling.update(kite.id, step.update) : spelling.move(kite.id, step.move),
      )
      Object.assign(kite, step.update ?? { clubId: step.move })
    }
  }

  async function expectBothEnds(kites) {
    for (const kite of kites) {
      const { club, ...shown } = (
        await send(`{ kite(id: "${kite.id}") { id name wind span clubId club { id } } }`)
      ).kite
      expect([shown, club?.id ?? null]).toEqual([kite, kite.clubId])
    }
    for (const id of CLUBS) {
      const { club } = await send(`{ club(id: ${id}) { kiteCount } }`)
      expect(club.kiteCount).toBe(kites.filter((kite) => kite.clubId === id).length)
    }
  }
  return { store: automocker.store, send, read, change, expectBothEnds }
}

describe.each(Object.entries(spellings))('spelled as %s', (_, spelling) => {
  test('rows answer as a plain array does', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(newKite, { maxLength: 8 }),
        stepsWith(question),
        async (rows, steps) => {
          const { store, read, change, expectBothEnds } = appOn(spelling, {})
          const kites = rows.map((row, index) => ({ id: String(index + 1), ...row }))
          store.setRows(
            'Club',
            CLUBS.map((id) => ({ id })),
          )
          store.setRows(
            'Kite',
            kites.map((kite) => ({ ...kite })),
          )
          for (const step of steps) {
            if (!step.read) await change(kites, step)
            else {
              const { size, page } = step.read
              const ids = expectedFor(kites, step.read).map(({ id }) => id)
              expect(await read(step.read)).toEqual({
                ids: ids.slice(size * page, size * (page + 1)),
                total: ids.length,
              })
            }
          }
          await expectBothEnds(kites)
        },
      ),
      parameters,
    ))

  // Equalities top a generated list up, and a search also reads generated text, so neither is asked here.
  const narrowing = question.map((asked) => ({
    ...asked,
    holder: asked.holder ?? '1',
    winds: undefined,
    clubId: undefined,
    search: undefined,
  }))

  test('generated lists do, once they have been read', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(), stepsWith(narrowing), async (seed, steps) => {
        const { send, read, change, expectBothEnds } = appOn(spelling, { seed, listLength: [0, 4] })
        const kites = []
        for (const holder of CLUBS) {
          for (const id of (await read({ holder, size: 9, page: 0 })).ids) {
            kites.push((await send(`{ kite(id: "${id}") { id name wind span clubId } }`)).kite)
          }
        }
        for (const step of steps) {
          if (!step.read) await change(kites, step)
          else {
            // The reference does not say where in a list a moved kite goes, so ties may come in any order.
            const { size, page, sort } = step.read
            const expected = expectedFor(kites, step.read)
            const all = await read({ ...step.read, size: 99, page: 0 })
            const keys = (list) => sort && list.map((kite) => kite[sort.field])
            expect(all.ids.toSorted()).toEqual(expected.map(({ id }) => id).sort())
            expect(keys(all.ids.map((id) => kites.find((kite) => kite.id === id)))).toEqual(
              keys(expected),
            )
            expect(await read(step.read)).toEqual({
              ids: all.ids.slice(size * page, size * (page + 1)),
              total: expected.length,
            })
          }
        }
        await expectBothEnds(kites)
      }),
      parameters,
    ))
})
