import type { Faker } from '@faker-js/faker'
import { scalarKindOf } from '../../conventions/scalars'
import type { FieldInfo } from '../../schema/model'
import { mistakeIn, type Source } from '../../support/errors'
import { pick } from '../../support/hash'
import { MAX_VALUES } from '../../support/limits'
import { fact } from '../../support/memo'
import { suggest } from '../../support/suggest'
import { isCount, show, type Dictionary } from '../../support/values'
import { decimal, integer } from '../generators'
import type { Generator } from '../Randomness'
import { generatorNames, methodGenerator } from './fakerMethods'

export interface MockDirective {
  source: Source
  count: number | undefined
  generator: Generator | undefined
}

const ARGUMENTS = ['type', 'count', 'min', 'max', 'values']

/** Reads a field's `@mock(type:, count:, min:, max:, values:)`. */
export function readMockDirective(field: FieldInfo, faker: Faker): MockDirective | undefined {
  const args = mockArgumentsOf(field)
  if (!args) return undefined
  const source = { label: `@mock on ${field.toString()}` }
  const problem = findProblem(field, args, faker)
  if (problem) throw mistakeIn(source, '', problem)

  const { type, count, min, max, values } = args as {
    type?: string
    count?: number
    min?: number
    max?: number
    values?: unknown[]
  }
  let generator: Generator | undefined
  if (values) generator = ({ seed }) => pick(seed, values)
  else if (type) generator = methodGenerator(field, source, type, min, max)
  else if (min !== undefined || max !== undefined) {
    const low = min ?? Math.min(0, max!)
    const kind = scalarKindOf(field.type)
    const number = (kind === 'float' || kind === 'decimal' ? decimal : integer)(
      low,
      max ?? low + 1000,
    )
    generator = kind === 'int' || kind === 'float' ? number : (context) => String(number(context))
  }
  return { source, count, generator }
}

function findProblem(field: FieldInfo, args: Dictionary, faker: Faker): string | undefined {
  const { type, count, min, max, values } = args
  const unknown = Object.keys(args).find((name) => !ARGUMENTS.includes(name))
  if (unknown) return `there is no argument "${unknown}".${suggest(unknown, ARGUMENTS)}`
  if (count !== undefined && !(isCount(count) && count <= MAX_VALUES)) {
    return `"count" must be a whole number up to 1,000,000, but is ${show(count)}.`
  }
  if ([min, max].some((bound) => bound !== undefined && typeof bound !== 'number')) {
    return '"min" and "max" must be numbers.'
  }
  if ((min as number) > (max as number)) return '"min" must not be greater than "max".'
  if (values !== undefined && !(Array.isArray(values) && values.length > 0)) {
    return `"values" must be a list of one or more values, but is ${show(values)}.`
  }
  if (!field.type.isLeaf && [type, min, max, values].some((arg) => arg !== undefined)) {
    return `only "count" applies here, because ${field.type.name} is no scalar or enum.`
  }
  if (type === undefined) return undefined
  const names = generatorNames(faker)
  if (names.includes(type as string)) return undefined
  return `faker has no generator ${show(type)}.${suggest(String(type), names)}`
}

const mockArgumentsOf = fact((field: FieldInfo): Dictionary | undefined =>
  [field.parent, ...field.parent.interfaces()]
    .map((type) => type.field(field.name)?.definition.extensions.mock as Dictionary | undefined)
    .find(Boolean),
)
