import type { DateFormat } from '../dates'
import {
  BY_SCALAR_KIND as kinds,
  cidr,
  countryCode3,
  cron,
  hex,
  languageCode,
  repositoryPath,
} from '../generators'
import type { Generator } from '../Randomness'
import { fractional, type Bounds } from './numbers'

// What a field's or a scalar's description says of its values. The first row that matches wins.

const STATED_FORMATS: readonly (readonly [RegExp, Generator])[] = [
  [/iso[ -]?8601\W+duration|duration in iso[ -]?8601/i, kinds.duration],
  [/iso[ -]?4217|three-letter (?:iso )?currency/i, kinds.currencyCode],
  [/iso[ -]?3166.{0,9}alpha-?3|three-letter (?:iso )?country/i, countryCode3],
  [/iso[ -]?3166(?!-2)|(?:two-letter|alpha-?2) (?:iso )?country/i, kinds.countryCode],
  [/iso[ -]?639(?!-[23])/i, languageCode],
  [/bcp[ -]?47/i, kinds.locale],
  [/\biana time ?zone|\btz database/i, kinds.timeZone],
  [/\be\.164\b/i, kinds.phone],
  [/\bcidr (?:format|notation)/i, cidr],
  [/\bcron (?:expression|format|syntax|string|schedule)/i, cron],
  [/\bowner\/(?:repo|name)\b/i, repositoryPath],
  [/\bhex\w* colou?r.{0,20}without.{0,15}#/i, hex(6)],
  [/\bhex\w* colou?r/i, kinds.color],
  [/\bjson[- ](?:encoded|string|seriali[sz]ed)|stringified json|\bas json\b/i, kinds.jsonString],
]

export function statedFormat(description: string): Generator | undefined {
  return STATED_FORMATS.find(([pattern]) => pattern.test(description))?.[1]
}

const DATE_PATTERN =
  /\b(?:(?:yyyy|mm|dd)(?:[-/.]?(?:yyyy|yy|mm|dd)){1,2}(?: hh:mm(?::ss)?)?|hh:mm(?::ss)?)\b(?![-/.:][dms]|['"]T)/i
// PHP's spelling, which Lighthouse uses.
const PHP_DATE_TIME = /\bY-m-d H:i:s\b/

/** As in "Date in DD/MM/YYYY format" and "a Unix timestamp in milliseconds". */
export function statedDate(description: string): DateFormat | undefined {
  if (/\bunix (?:time|epoch)|since (?:the )?(?:unix )?epoch/i.test(description))
    return /milli|\bms\b/i.test(description) ? 'timestamp' : 'seconds'
  const pattern = PHP_DATE_TIME.test(description)
    ? 'yyyy-mm-dd hh:mm:ss'
    : DATE_PATTERN.exec(description)?.[0]
  if (pattern) return { pattern }
  return /iso[ -]?8601|rfc ?3339|yyyy-mm-dd'?T/i.test(description) ? 'dateTime' : undefined
}

const NUMBER = String.raw`(-?\d+(?:\.\d+)?)%?`
// "From 7 to 30 days" is about what was counted, and not about the count.
const NO_UNIT = String.raw`(?![.,]?\d|\^| ?(?:days|weeks|months|years|char|digits|[ap]m\b))`
const RANGE = new RegExp(
  String.raw`(?:between|from|range(?: of)?:?|scale of|>=) ${NUMBER}(?: \(\w+\))? ?(?:and|to|-|–|\.\.|<=) ?${NUMBER}${NO_UNIT}|\((?:\w+ )?${NUMBER} ?(?:-|–|to|\.\.) ?${NUMBER}\)`,
  'i',
)

/** As in "between 0 and 1", "(0-23)" and "in percent". */
export function statedRange(description: string): Bounds | undefined {
  const [min, max] = RANGE.exec(description)?.slice(1).filter(Boolean).map(Number) ?? []
  if (min! < max!) return fractional(min!, max!)
  const isPercentage = /\b(?:in percent|as a percent(?:age)?)\b|^(?:the )?percentage\b/i
  return isPercentage.test(description) ? fractional(0, 100) : undefined
}

const CHOICES =
  /\b(?:one of|either|(?:possible|valid|allowed) values(?: are| include)?):? (.+?)(?:\.\s|\.?$)/is
const EXAMPLES = /\b(?:e\.g\.|for example|such as),? (.+?)(?:\.\s|\.?$|\))/is

/** As in "One of `draft` or `sent`". */
export function statedChoices(description: string): string[] | undefined {
  const choices = quotedAfter(CHOICES, description)
  return choices.length > 1 ? choices : undefined
}

/** As in "The service (e.g., 'github', 'slack')". */
export function statedExamples(description: string): string[] | undefined {
  const examples = quotedAfter(EXAMPLES, description)
  return examples.length > 0 ? examples : undefined
}

function quotedAfter(lead: RegExp, description: string): string[] {
  const [, listing = ''] = lead.exec(description) ?? []
  const quoted = /^[`'"]/.test(listing) ? listing.matchAll(/([`'"])([\w:./-]+)\1/g) : []
  return [...quoted].map((match) => match[2]!).filter((value) => value !== 'null')
}
