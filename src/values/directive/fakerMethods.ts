import type { Faker } from '@faker-js/faker'
import { scalarKindOf } from '../../conventions/scalars'
import type { FieldInfo } from '../../schema/model'
import { messageOf, mistakeIn, type Source } from '../../support/errors'
import { isDate } from '../../support/values'
import { isDateKind } from '../dates'
import type { Generator } from '../Randomness'

// Only modules of generators. `helpers` evaluates templates, and the rest is faker's machinery.
const MODULES = (
  'airline animal book color commerce company database datatype date finance food git hacker ' +
  'image internet location lorem music number person phone science string system vehicle word'
).split(' ')

export function generatorNames(faker: Faker): string[] {
  return MODULES.flatMap((name) =>
    Object.entries(moduleOf(faker, name))
      .filter(([, method]) => typeof method === 'function')
      .map(([method]) => `${name}.${method}`),
  )
}

function moduleOf(faker: Faker, name: string): Record<string, (options?: object) => unknown> {
  return (faker as unknown as Record<string, Record<string, () => unknown>>)[name]!
}

export function methodGenerator(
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
