import type { TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { snakeCase } from './words'

// First match wins. Names are in snake case, without a vendor prefix.
const KIND_BY_NAME = [
  ['jsonString', /^json_?(?:string|text)$/],
  ['json', /json|^(?:generic|any|object|dictionary|dict|hash|hstore|mixed|metadata)$|(?:^|_)map$/],
  ['uuid', /(?:^|_)[ug]uid(?:_|$)/],
  ['dateTime', /date_?time|^timestamptz$|^instant$/],
  ['timestamp', /timestamp|epoch|unix_time/],
  ['date', /(?:^|_)date(?:_|$)/],
  ['timeZone', /time_?zone/],
  ['time', /(?:^|_)time(?:tz)?$/],
  ['duration', /duration|^interval$|^time_span$/],
  ['url', /(?:^|_)ur[li](?:_|$)/],
  ['email', /email/],
  ['phone', /phone/],
  ['ipv6', /^i_?pv_6/],
  ['ip', /^(?:ip|i_?pv_4|inet)(?:_|$)/],
  ['decimal', /decimal|^money$|^big_float$/],
  ['bigInt', /^big_int(?:eger)?$|^unsigned_int_64$/],
  ['negative', /^(?:negative|non_positive)_(?:int|float)$/],
  ['int', /(?:^|_)(?:u|big|small|tiny)?int(?:eger)?(?:_\d+)?$|^(?:long|short|byte|port|year)$/],
  ['latitude', /^latitude$/],
  ['longitude', /^longitude$/],
  ['float', /(?:^|_)(?:float|double|numeric|number|real|percent|percentage|rate)(?:_\d+)?$/],
  ['boolean', /^bool(?:ean)?$/],
  ['html', /html/],
  ['color', /colou?r/],
  ['countryCode', /^country(?:_code)?$/],
  ['currencyCode', /^currency(?:_code)?$/],
  ['locale', /^(?:locale|language)(?:_code)?$/],
  ['objectId', /^(?:mongo_|bson_)?object_id$|^mongo_id$/],
  ['sha', /(?:^|_)(?:object_id|sha|oid)(?:_|$)/],
  ['base64', /base_64|^(?:bytes|binary|blob|cursor)$/],
  ['id', /(?:^|_)id$/],
  ['void', /^void$/],
] as const

export type ScalarKind = (typeof KIND_BY_NAME)[number][0] | 'seconds' | 'string'

const BUILT_IN = new Map<string, ScalarKind>([
  ['String', 'string'],
  ['Int', 'int'],
  ['Float', 'float'],
  ['Boolean', 'boolean'],
  ['ID', 'id'],
])

const DATE_TIME_NAMES = ['DateTime', 'Datetime', 'ISO8601DateTime', 'timestamptz']

export function isBuiltInScalar(type: TypeInfo): boolean {
  return BUILT_IN.has(type.name)
}

/** A built-in scalar that holds ids among all sorts of other things. */
export function isGeneralScalar(type: TypeInfo): boolean {
  return ['String', 'Int', 'Float'].includes(type.name)
}

/** What a scalar holds, going by its name and, where names are used both ways, its description. */
export const scalarKindOf = fact((type: TypeInfo): ScalarKind => {
  const builtIn = BUILT_IN.get(type.name)
  if (builtIn || type.kind === 'enum') return builtIn ?? 'string'
  if (type.name === 'AWSJSON') return 'jsonString'
  // Postgres names, as Hasura publishes them.
  if (type.name === 'timestamp') return 'dateTime'

  const { description, specifiedByURL } = type.details
  const about = `${description ?? ''} ${specifiedByURL ?? ''}`
  const saysIso = /iso[ -]?8601|rfc ?3339/i.test(about)
  const name = snakeCase(type.name.replace(/^(?:AWS|GraphQL)|Scalar$/g, ''))
  const kind = KIND_BY_NAME.find(([, pattern]) => pattern.test(name))?.[0]

  const saysEpoch = /unix|epoch/i.test(about) && !saysIso
  const epochKind = /milli/i.test(about) ? 'timestamp' : 'seconds'

  switch (kind) {
    case 'date':
    case 'dateTime':
      return saysEpoch ? epochKind : kind
    case 'decimal':
    case 'duration':
      return saysIso ? kind : (numberKindIn(about) ?? kind)
    case 'json':
      return /stringified|json[- ](?:encoded )?string/i.test(about) ? 'jsonString' : kind
    case 'timestamp':
      if (saysIso) return 'dateTime'
      return /unix|epoch|\bseconds|^AWS/i.test(type.name + about) && !/milli/i.test(about)
        ? 'seconds'
        : kind
    case 'time':
      return type.name === 'Time' && !/time of day/i.test(about) && isInstant(type)
        ? 'dateTime'
        : kind
    case undefined:
      if (/rfc ?4122|\buuid\b/i.test(about)) return 'uuid'
      if (/rfc ?398[67]/i.test(about)) return 'url'
      if (saysIso) return /duration/i.test(about) ? 'duration' : 'dateTime'
      return saysEpoch ? epochKind : (numberKindIn(about) ?? 'string')
    default:
      return kind
  }
})

/** gqlgen and others call an instant `Time`. Beside a `DateTime`, only its use can show that. */
function isInstant(time: TypeInfo): boolean {
  const { model } = time
  if (DATE_TIME_NAMES.every((name) => model.type(name)?.kind !== 'scalar')) return true
  const dates = (type: TypeInfo): boolean =>
    type
      .fieldNames()
      .some((name) => /^(?:creat|updat)ed/.test(name) && type.field(name)!.type === time)
  return model.index.typeNames().some((name) => dates(model.type(name)!))
}

/** As in "a number of minutes, as an integer". What also speaks of text may travel as text. */
function numberKindIn(description: string): 'int' | 'float' | undefined {
  if (/\b(?:strings?|text|object|map|list)\b/i.test(description)) return undefined
  if (/\b(?:float|floating|double)\b/i.test(description)) return 'float'
  if (/\b(?:int|integer|whole number|number of \w+s)\b/i.test(description)) return 'int'
  return /\b(?:as a number|numeric value)\b|^an? (?:\w+ )?number\b(?<!(?:phone|serial|card|account|order) number)/i.test(
    description,
  )
    ? 'float'
    : undefined
}

const TEXT_FORMATS: readonly ScalarKind[] = [
  'date',
  'dateTime',
  'time',
  'timeZone',
  'url',
  'email',
  'html',
  'color',
]

/** Whether an argument is a number or a flag, and a leaf's text has a format: `months: 12` is no date. */
export function cannotHold(leaf: TypeInfo, argument: TypeInfo): boolean {
  return (
    leaf.kind === 'scalar' &&
    argument.kind === 'scalar' &&
    TEXT_FORMATS.includes(scalarKindOf(leaf)) &&
    ['int', 'float', 'boolean'].includes(scalarKindOf(argument))
  )
}
