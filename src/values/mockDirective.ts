import type { Faker } from '@faker-js/faker'
import { scalarKindOf } from '../conventions/scalars'
import type { FieldInfo } from '../schema/model'
import { messageOf, mistakeIn, type Source } from '../support/errors'
import { pick } from '../support/hash'
import { MAX_VALUES } from '../support/limits'
import { fact } from '../support/memo'
import { suggest } from '../support/suggest'
import { isCount, isDate, show, type Dictionary } from '../support/values'
import { isDateKind } from './dates'
import { decimal, integer } from './generators'
import type { Generator } from './Randomness'

export interface MockDirective {
  source: Source
  count: number | undefined
  generator: Generator | undefined
}

const ARGUMENTS = ['type', 'count', 'min', 'max', 'values']

// Only modules of generators. `helpers` evaluates templates, and the rest is faker's machinery.
const MODULES = (
  'airline animal book color commerce company database datatype date finance food git hacker ' +
  'image internet location lorem music number person phone science string system vehicle word'
).split(' ')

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

function generatorNames(faker: Faker): string[] {
  return MODULES.flatMap((name) =>
    Object.entries(moduleOf(faker, name))
      .filter(([, method]) => typeof method === 'function')
      .map(([method]) => `${name}.${method}`),
  )
}

function moduleOf(faker: Faker, name: string): Record<string, (options?: object) => unknown> {
  return (faker as unknown as Record<string, Record<string, () => unknown>>)[name]!
}

function methodGenerator(
  field: FieldInfo,
  source: Source,
  path: string,
  min: number | undefined,
  max: number | undefined,
): Generator {
  const [module, method] = path.split('.') as [string, string]
  const bounds = { ...(min !== undefined && { min }), ...(max !== undefined && { max }) }
  const kind = scalarKindOf(field.type)
  return ({ faker }) => {
    let value: unknown
    try {
      const call = moduleOf(faker, module)[method]!
      // Left to itself, faker picks integers that GraphQL's Int cannot hold.
      if (path === 'number.int') value = call({ max: 2 ** 31 - 1, ...bounds })
      else if (path === 'number.float') value = call({ max: (min ?? 0) + 1, ...bounds })
      else value = Object.keys(bounds).length > 0 ? call(bounds) : call()
    } catch (error) {
      throw mistakeIn(source, '', `faker's ${path} failed: ${messageOf(error)}`)
    }
    if (isDate(value) || isDateKind(kind)) return value
    // faker gives prices as text and years as numbers, whichever the field wants.
    const isNumeric = typeof value === 'string' && value !== '' && !Number.isNaN(Number(value))
    if (isNumeric && kind === 'float') return Number(value)
    if (isNumeric && kind === 'int') return Math.round(Number(value))
    const isText = field.type.name === 'String' || field.type.name === 'ID'
    return isText && typeof value !== 'object' ? String(value) : value
  }
}

const mockArgumentsOf = fact((field: FieldInfo): Dictionary | undefined =>
  [field.parent, ...field.parent.interfaces()]
    .map((type) => type.field(field.name)?.definition.extensions.mock as Dictionary | undefined)
    .find(Boolean),
)
