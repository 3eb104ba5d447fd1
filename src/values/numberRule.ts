import { needsArguments } from '../conventions/entries'
import { holdsMany } from '../conventions/pages'
import { isBuiltInScalar } from '../conventions/scalars'
import { isShortNameOf, listsNamed } from '../conventions/typeNames'
import { snakeCase } from '../conventions/words'
import type { FieldInfo } from '../schema/model'
import { dateRule } from './dateRule'
import { BY_SCALAR_KIND as kinds, decimal, integer, oneOf, within } from './generators'
import { converted, type LeafRule } from './LeafRule'
import { descriptionOf, meaningfulNameOf, typeWordsOf } from './names'
import type { Generator } from './Randomness'
import { INSTANT_IN_NUMBER } from './rules/dates'
import { statedDate, statedRange } from './rules/descriptions'
import {
  AGE,
  COUNTED,
  LIMITS,
  LIMITS_ANYWHERE,
  POSITION,
  RANGES,
  REFERENCED,
  type Bounds,
  type Limit,
} from './rules/numbers'

export type NumberKind = 'int' | 'float' | 'decimal' | 'bigInt'

const MAX_INT = 2 ** 31 - 1

export function numberRule(field: FieldInfo, kind: NumberKind): LeafRule {
  const rule = instantRule(field, kind) ?? quantityRule(field, kind)
  if (kind === 'decimal') return converted(rule, (value) => value.toFixed(2))
  return kind === 'bigInt' ? converted(rule, String) : rule
}

function quantityRule(field: FieldInfo, kind: NumberKind): LeafRule {
  const limits = limitsOf(field)
  const limited = (generator: Generator): Generator =>
    limits.reduce((inner, { allowed, usual = allowed }) => {
      const redraw = 'min' in usual ? generatorWithin(usual, kind) : oneOf(...usual)
      return within(inner, allowed.min, allowed.max, redraw)
    }, generator)
  return {
    generator: limited(usualGenerator(field, kind)),
    scale: 'number',
    between: (bounds) => limited(generatorWithin(bounds, kind)),
  }
}

function instantRule(field: FieldInfo, kind: NumberKind): LeafRule | undefined {
  const stated = statedDate(descriptionOf(field))
  if (stated === 'timestamp' && field.type.name !== 'Int') return dateRule(field, stated)
  if (typeof stated === 'object' && /^[ymd]+$/i.test(stated.pattern))
    return converted(dateRule(field, stated), Number)
  const isNamedSo =
    (kind === 'int' || kind === 'float') && INSTANT_IN_NUMBER.test(snakeCase(field.name))
  if (!isNamedSo && stated !== 'seconds' && stated !== 'timestamp') return undefined
  return converted(dateRule(field, 'seconds'), (seconds) => Math.min(seconds, MAX_INT))
}

function usualGenerator(field: FieldInfo, kind: NumberKind): Generator {
  if (kind === 'decimal' || kind === 'bigInt') return (context) => Number(kinds[kind](context))
  const bounds =
    snakeCase(field.name) === 'age' ? AGE : isPosition(field) ? POSITION : RANGES.atEnd(field.name)
  return bounds ? generatorWithin(bounds, kind) : kinds[kind]
}

function isPosition(field: FieldInfo): boolean {
  const counted = countedBy(field)
  return !!counted && (!!COUNTED.atEnd(counted) || numbersItsObject(field))
}

/** `Stanza.stanzaNumber` tells a stanza's place in its holder, unless stanzas are listed in their own right. */
export function numbersItsObject(field: FieldInfo): boolean {
  const { parent } = field
  const counted = countedBy(field)
  if (!counted || !isShortNameOf(parent, counted) || REFERENCED.atEnd(counted)) return false
  const query = parent.model.root('query')
  const isListed =
    query && listsNamed(query, parent.name).some((it) => holdsMany(it) && !needsArguments(it))
  return !isListed && !statedRange(descriptionOf(field)) && !LIMITS.atEnd(field.name)
}

function countedBy({ name, type, isList }: FieldInfo): string | undefined {
  return type.name === 'Int' && !isList ? /^(\w+)_number$/.exec(snakeCase(name))?.[1] : undefined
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
