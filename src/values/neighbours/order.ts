import { needsArguments } from '../../conventions/entries'
import { isIdField } from '../../conventions/identity'
import { remembered, snakeCase } from '../../conventions/words'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { fact, memo, once } from '../../support/memo'
import { leafRuleOf } from '../leafRules'
import { AMOUNT, ORDERS, type Order } from '../rules/neighbours'

/** The fields beside a number or a date that it must not fall below, or rise above. */
export interface OrderedNeighbours {
  floors: FieldInfo[]
  ceilings: FieldInfo[]
  isMetByDefault: boolean
}

export const orderedNeighboursOf = fact((field: FieldInfo): OrderedNeighbours | undefined => {
  const pairs = ordersFor(field)
    .flatMap((order) => order.pairsIn(field.parent))
    .filter(({ names }) => names.includes(field.name))
  const others = (side: 0 | 1): FieldInfo[] =>
    pairs
      .filter(({ names }) => names[side] !== field.name)
      .map(({ names, scale }) => ({ other: field.parent.field(names[side])!, scale }))
      .filter(({ other, scale }) => areComparable(field, other, scale))
      .map(({ other }) => other)
  const [floors, ceilings] = [others(0), others(1)]
  return floors.length + ceilings.length > 0
    ? { floors, ceilings, isMetByDefault: pairs.every((it) => it.isMetByDefault) }
    : undefined
})

/** Whether a leaf is what its object amounts to, as `amount` is on a Money. */
export function isAmount({ name, parent }: FieldInfo): boolean {
  return !parent.isEntity && AMOUNT.test(snakeCase(name))
}

function areComparable(field: FieldInfo, other: FieldInfo, scale: Order['scale']): boolean {
  if (
    other.type !== field.type ||
    [field, other].some((it) => it.isList || needsArguments(it) || isIdField(it))
  )
    return false
  const [own, theirs] = [field, other].map((it) =>
    it.type.isLeaf ? leafRuleOf(it).scale : 'number',
  )
  return own !== undefined && own === theirs && own === (scale ?? own)
}

interface Pair {
  names: [lower: string, higher: string]
  scale: Order['scale']
  isMetByDefault: boolean
}

const orders = once(() => ORDERS.map(readOrder))

/** Those that a field may take part in. Compiling the others' patterns takes milliseconds. */
function ordersFor(field: FieldInfo): ReturnType<typeof readOrder>[] {
  const name = snakeCase(field.name)
  const own = field.type.isLeaf ? leafRuleOf(field).scale : 'number'
  return orders().filter(
    ({ scale = own, lower, higher }) =>
      scale === own && (lower.mayBeIn(name) || higher.mayBeIn(name)),
  )
}

const allWordsIn = fact((type: TypeInfo) => type.fieldNames().map(snakeCase).join())

function readOrder(order: Order) {
  const { only, unless, scale, isMetByDefault = false } = order
  const [lower, higher] = [sideOf(order.lower), sideOf(order.higher)]
  // By names alone, since reading a large type's fields takes long.
  const pairsIn = memo((type: TypeInfo): Pair[] => {
    if (type.rootKind()) return []
    const names = type.fieldNames()
    const allWords = allWordsIn(type)
    if (!lower.mayBeIn(allWords) || !higher.mayBeIn(allWords)) return []
    const [lows, highs] = [lower.marked(names), higher.marked(names)]
    if (lows.length > 0 && higher.mayBeUnmarked) highs.push(...unmarked(names))
    if (highs.length > 0 && lower.mayBeUnmarked) lows.push(...unmarked(names))
    return lows
      .filter(({ rest }) => (only?.test(rest) ?? true) && !unless?.test(rest))
      .flatMap((low) =>
        highs
          .filter((high) => high.name !== low.name && haveOneSubject(low.rest, high.rest))
          .map((high): Pair => ({ names: [low.name, high.name], scale, isMetByDefault })),
      )
  })
  return { scale, lower, higher, pairsIn }
}

/** A field's name, and the words that are left without the one that orders it. */
interface Marked {
  name: string
  rest: string
}

function sideOf(phrases: string) {
  const words = phrases.split(/\s+/)
  const pattern = once(
    () => new RegExp(`(?:^|_)(?:${words.filter((it) => it !== '*').join('|')})(?=_|$)`),
  )
  const mayBeUnmarked = words.includes('*')
  const hasWord = (text: string): boolean => words.some((it) => text.includes(it))
  return {
    mayBeUnmarked,
    mayBeIn: (name: string): boolean => mayBeUnmarked || hasWord(name),
    marked: (names: readonly string[]): Marked[] =>
      names
        .filter((name) => hasWord(snakeCase(name)) && pattern().test(snakeCase(name)))
        .map((name) => ({ name, rest: snakeCase(name).replace(pattern(), '').replace(/^_/, '') })),
  }
}

function unmarked(names: readonly string[]): Marked[] {
  return names.map((name) => ({ name, rest: snakeCase(name) }))
}

const COUNT = /(?:^|_)(?:count|num|number_of)(?=_|$)/

/** `completedTaskCount` and `totalTasks` have one. `paidAmount` and `totalCount` do not. */
function haveOneSubject(a: string, b: string): boolean {
  const both = `${a}_${b}`
  const isAlike = a === b || subjectIn(a) === subjectIn(b)
  return isAlike && !(both.includes('amount') && COUNT.test(both))
}

const subjectIn = remembered((rest) =>
  rest
    .replace(COUNT, '')
    .split('_')
    .filter((word) => word !== '' && word !== 'amount')
    .map((word) => word.replace(/ies$/, 'y').replace(/s$/, ''))
    .sort()
    .join('_'),
)
