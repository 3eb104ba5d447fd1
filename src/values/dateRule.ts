import { snakeCase } from '../conventions/words'
import type { FieldInfo } from '../schema/model'
import { dateGenerator, type DateFormat } from './dates'
import type { LeafRule } from './LeafRule'
import { RECENT, WINDOWS } from './rules/dates'

export function dateRule(field: FieldInfo, format: DateFormat): LeafRule {
  const name = snakeCase(field.name)
  const [, window = RECENT] = WINDOWS.find(([pattern]) => pattern.test(name)) ?? []
  return {
    generator: dateGenerator(window, format),
    scale: 'time',
    between: ({ min, max }) => dateGenerator([min, max], format),
  }
}
