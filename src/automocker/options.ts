import type { LocaleDefinition } from '@faker-js/faker'
import type { GivenRows } from '../backend/Backend'
import { checkRows } from '../backend/defaults/writeRows'
import { readFactories, type Factories } from '../backend/factories/readFactories'
import { checkDelay } from '../mocks/inputs'
import type { Act } from '../mocks/Pacer'
import type { SessionSettings, Strictness } from '../mocks/Session'
import { loadModel, type KeyFields, type SchemaModel } from '../schema/model'
import type { SchemaSource } from '../schema/reading/readSchema'
import { mistake, warn } from '../support/errors'
import { hashText } from '../support/hash'
import { MAX_VALUES } from '../support/limits'
import { once } from '../support/memo'
import { environmentVariable } from '../support/platform'
import { checkChoice, checkKeys, checkOption, suggest } from '../support/suggest'
import { isCount, isRange, isRecord, type Range } from '../support/values'
import { Ids, type IdFormat } from '../values/ids'
import { inOwnShape } from '../values/locales'
import { Randomness } from '../values/Randomness'

/**
 * How an automocker is configured. Only `schema` is required.
 *
 * @example
 * const options: AutomockerOptions = { schema: './schema.json', ids: 'uuid', listLength: [1, 5] }
 */
export interface AutomockerOptions {
  schema: SchemaSource
  /** Type name to a factory or a plain partial, or the result of an eager `import.meta.glob`. */
  factories?: Factories
  /** How numbers become ids. `'plain'` by default. */
  ids?: IdFormat
  /** Type name to its identifying fields, or `false`. By default `id`, else `_id`. */
  keyFields?: KeyFields
  /** `AUTOMOCK_SEED` in the environment overrides it. */
  seed?: number | string
  /** The date that generated dates lie around. 1 January 2025 by default. */
  now?: Date | string | number
  /** A faker locale definition, or several in order of preference. English fills the gaps. */
  locale?: LocaleDefinition | readonly LocaleDefinition[]
  /** The length of generated lists: a number or `[min, max]`. 2 by default. */
  listLength?: Range
  /** Fields that are null unless given, as `field` or `Type.field`. */
  nullFields?: readonly string[]
  /** Whether nullable fields that nobody set come back null. `'never'` by default. */
  nulls?: 'never' | 'sometimes' | 'always'
  /** `'typical'` gives what a healthy account shows: live, enabled, permitted. `'any'` by default. */
  values?: 'any' | 'typical'
  /** Type name to its rows. Such a type has no other objects. */
  data?: Readonly<Record<string, readonly (object | undefined)[]>>
  /** Milliseconds, or `[min, max]`, before each answer. */
  delay?: Range
  /** React's `act` or the like. Triggers, releases and waits run inside it. */
  act?: Act
  /** What to do about a query or mutation that no mock matches. */
  onUnmocked?: Strictness
  /** What to do, at reset, about a mock that answered nothing. */
  onUnusedMock?: Strictness
}

export interface AutomockerSettings extends SessionSettings {
  /** The seed as `AUTOMOCK_SEED` would repeat it. */
  seedText: string
}

export const OPTION_NAMES = (
  'schema factories ids keyFields seed now locale listLength nullFields nulls data delay act ' +
  'onUnmocked onUnusedMock values'
).split(' ')
const STRICTNESS = ['ignore', 'warn', 'error']
const DEFAULT_NULL_FIELDS = {
  any: ['errors', 'userErrors', 'createdBy', 'updatedBy'],
  typical: ['errors', 'userErrors'],
}
const DEFAULT_NOW = Date.UTC(2025, 0, 1)

// Shared, so that what faker has generated once serves every automocker.
const defaultRandomness = once(() => new Randomness(DEFAULT_NOW, []))

const randomSeed = once(() => {
  const seed = String(Math.floor(Math.random() * 2 ** 31))
  warn(`The seed is ${seed}. Repeat this run with AUTOMOCK_SEED=${seed}.`)
  return seed
})

/** `inherited` is the model of the automocker being forked, when the schema is the same. */
export function resolveOptions(
  options: AutomockerOptions,
  inherited?: SchemaModel,
): AutomockerSettings {
  checkOptions(options)
  const { keyFields = {}, now, locale, nullFields } = options
  const model = inherited?.withKeyFields(keyFields) ?? loadModel(options.schema, keyFields)
  const ids = new Ids(options.ids ?? 'plain')
  const fromEnvironment = environmentVariable('AUTOMOCK_SEED')
  const seedText =
    fromEnvironment === 'random' ? randomSeed() : (fromEnvironment ?? String(options.seed ?? 1))
  nullFields?.forEach((name) => checkNullField(model, name))

  return {
    model,
    ids,
    seedText,
    seed: hashText(seedText),
    randomness:
      now === undefined && !locale
        ? defaultRandomness()
        : new Randomness(
            new Date(now ?? DEFAULT_NOW).getTime(),
            [locale ?? []].flat().map(inOwnShape),
          ),
    factories: readFactories(model, ids, options.factories, 'factory'),
    rows: readRows(model, ids, options.data),
    listLength: options.listLength ?? 2,
    nullFields: new Set(nullFields ?? DEFAULT_NULL_FIELDS[options.values ?? 'any']),
    nulls: options.nulls ?? 'never',
    isTypical: options.values === 'typical',
    recipes: new Map(),
    delay: options.delay ?? 0,
    act: options.act,
    onUnmocked: options.onUnmocked ?? 'ignore',
    onUnusedMock: options.onUnusedMock ?? 'ignore',
  }
}

function checkOptions(options: AutomockerOptions | undefined): void {
  checkKeys('The automocker', options, OPTION_NAMES)
  if (options?.schema === undefined) {
    throw mistake(
      'The option "schema" is required: for example, the path of your introspection JSON.',
    )
  }
  const { keyFields, seed, now, locale, listLength, nullFields, data, act } = options
  const isNames = (names: unknown): boolean =>
    Array.isArray(names) && names.every((name) => typeof name === 'string')
  const isKey = (key: unknown): boolean => key === false || isNames([key].flat())
  const isLocale = (it: unknown): boolean => isRecord(it) && !('rawDefinitions' in it)
  const isLength = (bound: unknown): boolean => isCount(bound) && bound <= MAX_VALUES

  checkOption(
    'keyFields',
    keyFields,
    isRecord(keyFields) && Object.values(keyFields).every(isKey),
    'type names to field names or false',
  )
  checkOption(
    'seed',
    seed,
    typeof seed === 'string' || Number.isFinite(seed),
    'a number or a string',
  )
  checkOption('now', now, now !== null && !Number.isNaN(new Date(now ?? 0).getTime()), 'a date')
  checkOption(
    'locale',
    locale,
    [locale].flat().every(isLocale),
    "a locale definition, such as faker's `de`",
  )
  checkOption(
    'listLength',
    listLength,
    isRange(listLength, isLength),
    'a whole number or [min, max], within the limit of 1,000,000 values',
  )
  checkOption('nullFields', nullFields, isNames(nullFields), 'a list of field names')
  checkOption(
    'data',
    data,
    isRecord(data) && Object.values(data).every(Array.isArray),
    'type names to lists of rows',
  )
  checkOption('act', act, typeof act === 'function', 'a function')
  checkChoice('nulls', options.nulls, ['never', 'sometimes', 'always'])
  checkChoice('values', options.values, ['any', 'typical'])
  checkChoice('onUnmocked', options.onUnmocked, STRICTNESS)
  checkChoice('onUnusedMock', options.onUnusedMock, STRICTNESS)
  checkDelay(options.delay)
}

// A bare field name cannot be checked without reading every type.
function checkNullField(model: SchemaModel, name: string): void {
  const [typeName, field] = name.split('.') as [string, string?]
  const type = field === undefined ? undefined : model.require(typeName, 'nullFields')
  if (!type || type.field(field!)) return
  throw mistake(
    `nullFields names "${name}", but ${typeName} has no such field.${suggest(field!, type.fieldNames())}`,
  )
}

function readRows(model: SchemaModel, ids: Ids, data: AutomockerOptions['data']): GivenRows[] {
  return Object.entries(data ?? {}).map(([name, rows]) =>
    checkRows(model, ids, name, rows, 'The option "data"', { label: `the data for ${name}` }),
  )
}
