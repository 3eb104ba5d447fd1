import type { Operator } from '../../conventions/operators'
import { isRecord, own, stableText } from '../../support/values'
import type { Ids } from '../../values/ids'
import { compare, orderIn, type Comparable } from '../../values/ordering'
import type { CompareCondition } from './Condition'

type Test = (value: unknown) => boolean

export function isTextOperator(operator: Operator): boolean {
  return ['contains', 'startsWith', 'endsWith', 'like', 'matches'].includes(operator)
}

/** A test of a leaf's value. A list passes if one of its items does, unless the operand is a list too. */
export function testOf(ids: Ids, condition: CompareCondition): Test {
  const { field, operator, operand } = condition
  if (operator === 'isNull') return (value) => value === null
  if (operator === 'isEmpty')
    return (value) => value === null || (value as string | unknown[]).length === 0
  if (!field.isList) {
    const test = itemTest(ids, condition)
    return (value) => value !== null && test(value)
  }
  const has =
    (test: Test): Test =>
    (list) =>
      Array.isArray(list) && list.some((it) => it !== null && test(it))
  const equalTo = (item: unknown): Test =>
    has(itemTest(ids, { ...condition, operator: 'equals', operand: item }))
  if (operator === 'equals' && Array.isArray(operand))
    return (list) => stableText(list) === stableText(operand)
  if (operator !== 'contains') return has(itemTest(ids, condition))
  const tests = [operand].flat().map(equalTo)
  return (list) => tests.every((test) => test(list))
}

function itemTest(ids: Ids, { field, operator, operand, ignoresCase }: CompareCondition): Test {
  const fold = (value: unknown): string =>
    ignoresCase ? String(value).toLowerCase() : String(value)
  if (operator === 'contains' && typeof operand === 'object')
    return (value) => holdsJson(value, operand)
  if (isTextOperator(operator)) {
    const test = textTest(
      operator,
      operator === 'matches' ? String(operand) : fold(operand),
      ignoresCase,
    )
    return (value) => test(fold(value))
  }
  const order = orderIn(ids, field)
  const comparable = (value: unknown): Comparable => {
    const result = order(value)
    return ignoresCase && typeof result === 'string' ? fold(result) : result
  }
  if (operator === 'equals' || operator === 'in') {
    const choices = operator === 'in' ? [operand].flat() : [operand]
    const wanted = new Set(choices.map(comparable))
    return (value) => wanted.has(comparable(value))
  }
  const [low, high = low] = [operand].flat().map(comparable)
  const from = (value: unknown, bound = low!): number => compare(comparable(value), bound)
  if (operator === 'above') return (value) => from(value) > 0
  if (operator === 'atLeast') return (value) => from(value) >= 0
  if (operator === 'below') return (value) => from(value) < 0
  if (operator === 'atMost') return (value) => from(value) <= 0
  return (value) => from(value) >= 0 && from(value, high) <= 0
}

function textTest(
  operator: Operator,
  operand: string,
  ignoresCase: boolean,
): (text: string) => boolean {
  if (operator === 'contains') return (text) => text.includes(operand)
  if (operator === 'startsWith') return (text) => text.startsWith(operand)
  if (operator === 'endsWith') return (text) => text.endsWith(operand)
  if (operator === 'like') return likeTest(operand)
  const pattern = toPattern(operand, ignoresCase)!
  return (text) => pattern.test(text)
}

/** SQL's LIKE. Each piece between `%` is found in turn, since one expression could backtrack for ever. */
function likeTest(pattern: string): (text: string) => boolean {
  const sources = ['']
  for (const [token] of pattern.matchAll(/\\[^]|[^]/g)) {
    if (token === '%') sources.push('')
    else
      sources[sources.length - 1] +=
        token === '_' ? '[^]' : token.at(-1)!.replace(/[\\^$.*+?()[\]{}|]/, '\\$&')
  }
  const pieces = sources.map(
    (source, index) =>
      new RegExp(
        `${index === 0 ? '^' : ''}${source}${index === sources.length - 1 ? '$' : ''}`,
        'g',
      ),
  )
  return (text) => {
    let position = 0
    return pieces.every((piece) => {
      piece.lastIndex = position
      const isFound = piece.test(text)
      position = piece.lastIndex
      return isFound
    })
  }
}

export function toPattern(source: string, ignoresCase: boolean): RegExp | undefined {
  try {
    return new RegExp(source, ignoresCase ? 'i' : '')
  } catch {
    return undefined
  }
}

/** Postgres's `@>` on JSON. */
function holdsJson(value: unknown, part: unknown): boolean {
  if (Array.isArray(part))
    return Array.isArray(value) && part.every((it) => value.some((item) => holdsJson(item, it)))
  if (!isRecord(part)) return value === part
  return (
    isRecord(value) && Object.entries(part).every(([key, it]) => holdsJson(own(value, key), it))
  )
}
