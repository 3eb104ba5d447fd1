import type { Faker } from '@faker-js/faker'
import { scalarKindOf } from '../../conventions/scalars'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { mistakeIn, warn, type Source } from '../../support/errors'
import { pick } from '../../support/hash'
import { fact } from '../../support/memo'
import { suggest } from '../../support/suggest'
import { show, type Dictionary } from '../../support/values'
import { decimal, integer } from '../generators'
import type { Generator } from '../Randomness'
import { generatorNames, methodGenerator } from './fakerMethods'
import { findProblem, inOwnSpelling, type MockArguments } from './mockArguments'
import { readPattern } from './pattern'

export interface MockDirective {
  source: Source
  count: number | undefined
  generator: Generator | undefined
  /** For a list with a fixed value, its items, which stand in for the generator's. */
  items: readonly unknown[] | undefined
  nullProbability: number | undefined
}

export function readMockDirective(field: FieldInfo, faker: Faker): MockDirective | undefined {
  const written = mockArgumentsOf(field)
  return written && readArguments(field, written, faker, { label: `@mock on ${field.toString()}` })
}

/** The `@mock` on a field's scalar or enum, which says what each of its values is. */
export function readMockOfType(field: FieldInfo, faker: Faker): MockDirective | undefined {
  const written = valueArgumentsOf(field.type)
  return (
    written && readArguments(field, written, faker, { label: `@mock on ${field.type.name}` }, false)
  )
}

const valueArgumentsOf = fact((type: TypeInfo): Dictionary | undefined => {
  const written = type.details.mock
  if (!written) return undefined
  const { count, nullProbability, ...ofValue } = inOwnSpelling(written)
  if (!type.isLeaf || (count ?? nullProbability) !== undefined)
    warn(
      `@mock on ${type.name}: on a type, it can only give the values of a scalar or an enum. Put the rest on a field.`,
    )
  return type.isLeaf ? ofValue : undefined
})

function readArguments(
  field: FieldInfo,
  written: Dictionary,
  faker: Faker,
  source: Source,
  mayGiveList = field.isList,
): MockDirective {
  const spelled = inOwnSpelling(written)
  const problem = findProblem(field, spelled) ?? findUnknownMethod(faker, spelled.type)
  if (problem) throw mistakeIn(source, '', problem)

  const args: MockArguments = spelled
  const items = mayGiveList && Array.isArray(args.value) ? (args.value as unknown[]) : undefined
  return {
    source,
    count: items?.length ?? args.count,
    generator: generatorFor(field, args, source),
    items,
    nullProbability: args.nullProbability,
  }
}

function findUnknownMethod(faker: Faker, type: unknown): string | undefined {
  if (type === undefined) return undefined
  const names = generatorNames(faker)
  if (names.includes(type as string)) return undefined
  return `faker has no generator ${show(type)}.${suggest(String(type), names)}`
}

function generatorFor(
  field: FieldInfo,
  args: MockArguments,
  source: Source,
): Generator | undefined {
  const { type, min, max, value, values, weights, pattern } = args
  if (value !== undefined) return () => fromText(field, value)
  if (values && weights) {
    const choices = values
      .map((choice, index) => ({ value: fromText(field, choice), weight: weights[index]! }))
      .filter(({ weight }) => weight > 0)
    return ({ faker }) => faker.helpers.weightedArrayElement(choices)
  }
  if (values) return ({ seed }) => fromText(field, pick(seed, values))
  if (pattern !== undefined) {
    const texts = readPattern(pattern)
    if (typeof texts === 'string')
      throw mistakeIn(source, '', `the pattern ${show(pattern)} ${texts}`.replace(/\.?$/, '.'))
    return ({ faker }) => fromText(field, texts.make(faker))
  }
  if (type) return methodGenerator(field, source, type, min, max)
  if (min === undefined && max === undefined) return undefined
  const low = min ?? Math.min(0, max!)
  const kind = scalarKindOf(field.type)
  const number = (kind === 'float' || kind === 'decimal' ? decimal : integer)(
    low,
    max ?? low + 1000,
  )
  return kind === 'int' || kind === 'float' ? number : (context) => String(number(context))
}

/** A schema that declares the directive's arguments as strings must quote numbers and flags. */
function fromText({ type }: FieldInfo, value: unknown): unknown {
  if (typeof value !== 'string') return value
  if (type.name === 'Boolean') return /^(?:true|false)$/.test(value) ? value === 'true' : value
  const isNumeric = type.name === 'Int' || type.name === 'Float'
  return isNumeric && /^-?\d+(?:\.\d+)?$/.test(value) ? Number(value) : value
}

const mockArgumentsOf = fact((field: FieldInfo): Dictionary | undefined =>
  [field.parent, ...field.parent.interfaces()]
    .map((type) => type.field(field.name)?.details.mock)
    .find(Boolean),
)
