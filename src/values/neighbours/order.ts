import { needsArguments } from '../../conventions/entries'
import { isIdField } from '../../conventions/identity'
import { remembered, snakeCase, stemOf, wordsOf } from '../../conventions/words'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { fact, getOrCreate, once } from '../../support/memo'
import { leafRuleOf } from '../leafRules'
import { AMOUNT, ORDERS, type Order } from '../rules/neighbours'

/** The fields beside a number or a date that it must not fall below, or rise above. */
export interface OrderedNeighbours {
  floors: FieldInfo[]
  ceilings: FieldInfo[]
  isMetByDefault: boolean
}

export const orderedNeighboursOf = fact((field: FieldInfo): OrderedNeighbours | undefined => {
  const scale = scaleOf(field)
  if (!scale || field.parent.rootKind()) return undefined
  const neighbours: OrderedNeighbours = { floors: [], ceilings: [], isMetByDefault: true }
  for (const order of ORDERS) {
    if (order.scale && order.scale !== scale) continue
    const lows = namesOpposite(field, order, 'higher')
    const highs = namesOpposite(field, order, 'lower')
    if (lows.length + highs.length === 0) continue
    neighbours.floors.push(...comparableWith(field, lows))
    neighbours.ceilings.push(...comparableWith(field, highs))
    neighbours.isMetByDefault &&= !!order.isMetByDefault
  }
  return neighbours.floors.length + neighbours.ceilings.length > 0 ? neighbours : undefined
})

/** Whether a leaf is what its object amounts to, as `amount` is on a Money. */
export function isAmount({ name, parent }: FieldInfo): boolean {
  return !parent.isEntity && AMOUNT.test(snakeCase(name))
}

function scaleOf(field: FieldInfo): Order['scale'] {
  return field.type.isLeaf ? leafRuleOf(field).scale : 'number'
}

function comparableWith(field: FieldInfo, names: readonly string[]): FieldInfo[] {
  const isPlain = (it: FieldInfo): boolean => !it.isList && !needsArguments(it) && !isIdField(it)
  return names
    .map((name) => field.parent.field(name)!)
    .filter((it) => it.type === field.type && isPlain(it) && isPlain(field))
    .filter((it) => scaleOf(it) === scaleOf(field))
}

/** The fields on one side of an order, if this field is on the other. By names alone, which is quick. */
function namesOpposite(field: FieldInfo, order: Order, side: 'lower' | 'higher'): string[] {
  const { name, parent } = field
  const marks = marksIn(parent)
  const own = order[side]
  const opposite = order[side === 'lower' ? 'higher' : 'lower']
  const marked = marks.get(opposite) ?? []
  const pairedAs = (rest: string, others: readonly Marked[]): string[] =>
    others
      .filter((it) => it.name !== name && haveOneSubject(rest, it.rest))
      .filter((it) => isAbout(order, side === 'lower' ? rest : it.rest))
      .map((it) => it.name)

  const mark = marks.get(own)?.find((it) => it.name === name)
  const names = mark
    ? pairedAs(mark.rest, opposite.includes('*') ? [...marked, ...unmarkedIn(parent)] : marked)
    : []
  return marked.length > 0 && own.includes('*')
    ? names.concat(pairedAs(snakeCase(name), marked))
    : names
}

function isAbout({ only, unless }: Order, rest: string): boolean {
  return (only?.test(rest) ?? true) && !unless?.test(rest)
}

/** A field's name, and the words that are left without the one that orders it. */
interface Marked {
  name: string
  rest: string
}

/** For each phrase, the sides of orders that have it. A side is known by its text. */
const sidesByPhrase = once(() => {
  const sides = new Map<string, string[]>()
  for (const side of new Set(ORDERS.flatMap(({ lower, higher }) => [lower, higher])))
    for (const phrase of side.split(/\s+/))
      sides.set(phrase, (sides.get(phrase) ?? []).concat(side))
  return sides
})

/** For each side of an order, the fields of a type that have one of its phrases. */
const marksIn = fact((type: TypeInfo) => {
  const sides = sidesByPhrase()
  const marks = new Map<string, Marked[]>()
  for (const name of type.fieldNames()) {
    const words = wordsOf(name)
    const mark = (start: number, length: number, side: string): void => {
      const marked = getOrCreate(marks, side, () => [])
      if (marked.at(-1)?.name !== name)
        marked.push({ name, rest: words.toSpliced(start, length).join('_') })
    }
    words.forEach((word, start) => {
      sides.get(word)?.forEach((side) => mark(start, 1, side))
      sides.get(`${word}_${words[start + 1]}`)?.forEach((side) => mark(start, 2, side))
    })
  }
  return marks
})

const unmarkedIn = fact((type: TypeInfo): Marked[] =>
  type.fieldNames().map((name) => ({ name, rest: snakeCase(name) })),
)

const COUNT = /(?:^|_)(?:count|num|number_of)(?=_|$)/

/** `completedTaskCount` and `totalTasks` have one. `paidAmount` and `totalCount` do not. */
function haveOneSubject(a: string, b: string): boolean {
  const both = `${a}_${b}`
  const isAlike = a === b || subjectIn(a) === subjectIn(b)
  return isAlike && !(both.includes('amount') && COUNT.test(both))
}

const subjectIn = remembered((rest) =>
  wordsOf(stemOf(rest.replace(COUNT, '')))
    .filter((word) => word !== 'amount')
    .sort()
    .join('_'),
)
