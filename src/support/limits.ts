import { mistake, type AutomockError } from './errors'

export const MAX_VALUES = 1_000_000
/** From this many values on, a response may be counted ahead. */
export const LONG_RESPONSE = 10_000
export const MAX_DEPTH = 100
export const MAX_SCHEMA_BYTES = 64 * 1024 * 1024

export function tooManyValues(what: string): AutomockError {
  return mistake(
    `${what} exceeds the limit of 1,000,000 values. Use shorter lists or select fewer fields.`,
  )
}

export function tooDeep(what: string, advice = 'Is there a cycle?'): AutomockError {
  return mistake(`${what} exceeds the limit of ${MAX_DEPTH} levels of nesting. ${advice}`)
}
