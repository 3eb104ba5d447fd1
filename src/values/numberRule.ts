import { isBuiltInScalar } from '../conventions/scalars'
import { snakeCase } from '../conventions/words'
import type { FieldInfo } from '../schema/model'
import { dateRule } from './dateRule'
import { asText, BY_SCALAR_KIND as kinds, decimal, integer, oneOf, within } from './generators'
import type { LeafRule } from './LeafRule'
import { descriptionOf, meaningfulNameOf, typeWordsOf } from './names'
import type { Generator } from './Randomness'
import { INSTANT_IN_NUMBER } from './rules/dates'
import { statedDate, statedRange } from './rules/descriptions'
import { AGE, LIMITS, LIMITS_ANYWHERE, RANGES, type Bounds, type Limit } from './rules/numbers'

export type NumberKind = 'int' | 'float' | 'decimal' | 'bigInt'

const MAX_INT = 2 ** 31 - 1

export function numberRule(field: FieldInfo, kind: NumberKind): LeafRule {
  const isText = kind === 'decimal' || kind === 'bigInt'
  const instant = instantRule(field, kind)
  if (instant) return isText ? { ...instant, generator: asText(instant.generator) } : instant

  const drawn: Generator = isText
    ? (context) => Number(kinds[kind](context))
    : usualGenerator(field, kind)
  const generator = limitsOf(field).reduce(
    (inner, { allowed, usual = allowed }) =>
      within(
        inner,
        allowed.min,
        allowed.max,
        'min' in usual ? generatorWithin(usual, kind) : oneOf(...usual),
      ),
    drawn,
  )
  if (kind !== 'decimal')
    return { generator: isText ? asText(generator) : generator, scale: 'number' }
  return { generator: (context) => (generator(context) as number).toFixed(2), scale: 'number' }
}

function instantRule(field: FieldInfo, kind: NumberKind): LeafRule | undefined {
  const stated = statedDate(descriptionOf(field))
  if (stated === 'timestamp' && field.type.name !== 'Int') return dateRule(field, stated)
  const isNamedSo =
    (kind === 'int' || kind === 'float') && INSTANT_IN_NUMBER.test(snakeCase(field.name))
  if (!isNamedSo && stated !== 'seconds' && stated !== 'timestamp') return undefined
  const { generator } = dateRule(field, 'seconds')
  return { generator: (context) => Math.min(generator(context) as number, MAX_INT), scale: 'time' }
}

function usualGenerator(field: FieldInfo, kind: 'int' | 'float'): Generator {
  const bounds = snakeCase(field.name) === 'age' ? AGE : RANGES.atEnd(field.name)
  return bounds ? generatorWithin(bounds, kind) : kinds[kind]
}

/** What the names allow, or if a description states a range, what that does. */
function limitsOf(field: FieldInfo): Limit[] {
  const { type, parent } = field
  const stated = statedRange(descriptionOf(field)) ?? statedRange(descriptionOf(type))
  const usual = RANGES.atEnd(field.name)
  if (stated) return [{ allowed: { ...stated, isFractional: !usual || !!usual.isFractional } }]
  const names = [field.name === 'value' ? typeWordsOf(parent) : meaningfulNameOf(field)]
  if (!isBuiltInScalar(type)) names.push(type.name)
  // `percentageCount` counts, and `latitudeId` is an id.
  const anywhere = (name: string): Limit | undefined =>
    RANGES.atEnd(name) ? LIMITS_ANYWHERE.atEnd(name) : LIMITS_ANYWHERE.anywhere(name)
  return names.flatMap((name) => LIMITS.atEnd(name) ?? anywhere(name) ?? [])
}

function generatorWithin({ min, max, isFractional }: Bounds, kind: NumberKind): Generator {
  return isFractional && (kind === 'float' || kind === 'decimal')
    ? decimal(min, max)
    : integer(Math.ceil(min), Math.floor(max))
}
