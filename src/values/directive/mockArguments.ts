import type { FieldInfo } from '../../schema/model'
import { MAX_VALUES } from '../../support/limits'
import { suggest } from '../../support/suggest'
import { isCount, isRecord, own, show, type Dictionary } from '../../support/values'

/** The arguments of `@mock`, once `findProblem` has found none. */
export interface MockArguments {
  type?: string
  count?: number
  min?: number
  max?: number
  value?: unknown
  values?: unknown[]
  weights?: number[]
  pattern?: string
  nullProbability?: number
}

const LEAF_ARGUMENTS = ['type', 'min', 'max', 'value', 'values', 'weights', 'pattern']
const ARGUMENTS = [...LEAF_ARGUMENTS, 'count', 'nullProbability', 'nullable', 'weightedValues']

/** MockQL's types that only announce another argument. */
const ANNOUNCED: Record<string, string> = {
  'helpers.arrayElement': 'values',
  'custom.weightedChoice': 'weights',
  'helpers.regexpify': 'pattern',
  nullable: 'nullProbability',
}

/** Turns MockQL's spellings into ours. What is wrong stays, for `findProblem` to name. */
export function inOwnSpelling(written: Dictionary): Dictionary {
  const args = { ...written }
  if (args.type === 'datatype.uuid') args.type = 'string.uuid'
  if (args.type === 'nullable' || args.nullable === true) args.nullProbability ??= 0.5
  if (args.nullable === false) delete args.nullProbability
  const pairs = pairsIn(args.weightedValues)
  if (pairs) {
    args.values = pairs.map(({ value }) => value)
    args.weights = pairs.map(({ weight }) => weight)
    delete args.weightedValues
  }
  if (own(args, own(ANNOUNCED, String(args.type)) ?? '') !== undefined) delete args.type
  return args
}

/** From a list of `{ value, weight }` or a map of values to weights, perhaps as JSON text. */
function pairsIn(given: unknown): Dictionary[] | undefined {
  if (Array.isArray(given))
    return given.every((it) => isRecord(it) && 'value' in it) ? (given as Dictionary[]) : undefined
  if (isRecord(given)) return Object.entries(given).map(([value, weight]) => ({ value, weight }))
  try {
    return typeof given === 'string' ? pairsIn(JSON.parse(given)) : undefined
  } catch {
    return undefined
  }
}

export function findProblem(field: FieldInfo, args: Dictionary): string | undefined {
  const { type, count, min, max, value, values, weights, pattern, nullProbability } = args
  const unknown = Object.keys(args).find((name) => !ARGUMENTS.includes(name))
  if (unknown) return `there is no argument "${unknown}".${suggest(unknown, ARGUMENTS)}`
  if (count !== undefined && !(isCount(count) && count <= MAX_VALUES)) {
    return `"count" must be a whole number up to 1,000,000, but is ${show(count)}.`
  }
  if ([min, max].some((bound) => bound !== undefined && typeof bound !== 'number')) {
    return '"min" and "max" must be numbers.'
  }
  if ((min as number) > (max as number)) return '"min" must not be greater than "max".'
  if (args.weightedValues !== undefined) {
    return `"weightedValues" must be a list of { value, weight }, but is ${show(args.weightedValues)}.`
  }
  if (values !== undefined && !(Array.isArray(values) && values.length > 0)) {
    return `"values" must be a list of one or more values, but is ${show(values)}.`
  }
  if (weights !== undefined && !areWeightsFor(values, weights)) {
    return `each of the "values" needs a weight of 0 or more, and one a higher one, but the weights are ${show(weights)}.`
  }
  if (pattern !== undefined && typeof pattern !== 'string') return '"pattern" must be a string.'
  if ([value, values, pattern].filter((it) => it !== undefined).length > 1) {
    return 'give only one of "value", "values" and "pattern".'
  }
  const needed = own(ANNOUNCED, String(type))
  if (needed) return `${show(type)} needs "${needed === 'weights' ? 'weightedValues' : needed}".`
  if (!field.type.isLeaf && LEAF_ARGUMENTS.some((name) => args[name] !== undefined)) {
    return `only "count" applies here, and "nullProbability", because ${field.type.name} is no scalar or enum.`
  }
  if (nullProbability === undefined || nullProbability === 0) return undefined
  if (typeof nullProbability !== 'number' || nullProbability < 0 || nullProbability > 1) {
    return `"nullProbability" must be from 0 to 1, but is ${show(nullProbability)}.`
  }
  return field.wrapping.nonNull
    ? 'the field cannot be null. Remove its "!", or the probability.'
    : undefined
}

function areWeightsFor(values: unknown, weights: unknown): boolean {
  return (
    Array.isArray(values) &&
    Array.isArray(weights) &&
    weights.length === values.length &&
    weights.every((weight) => Number.isFinite(weight) && weight >= 0) &&
    weights.some((weight) => weight > 0)
  )
}
