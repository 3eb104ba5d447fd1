import { warn } from '../../support/errors'
import { memo } from '../../support/memo'
import type { Settings } from '../Backend'

const warned = memo((_settings: Settings) => new Set<string>())

const INSTEAD = {
  factory: '({ parent, defaults, variables, faker }) => ({ ... })',
  field: '({ self, args, context }) => ...',
}

/** Other mockers, and resolvers, pass arguments by position. Here all but the first would be undefined. */
export function warnOfParameters(
  settings: Settings,
  length: number,
  kind: keyof typeof INSTEAD,
  what: string,
): void {
  if (length < 2 || warned(settings).has(what)) return
  warned(settings).add(what)
  warn(`${what} declares ${length} parameters, but gets one object. Write: ${INSTEAD[kind]}`)
}
