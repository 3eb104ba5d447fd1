import type { DateFormat } from '../dates'
import {
  bareColor,
  BY_SCALAR_KIND as kinds,
  cidr,
  countryCode3,
  cron,
  digits,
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
  [/^(?:an?|the) uuid\b/i, kinds.uuid],
  [/^(?:an? |the )?url (?:to|of|for)\b/i, kinds.url],
  [/\bsha-?256 (?:hash|digest|checksum)/i, hex(64)],
  [/\b(?:decimal|number|amount),? (?:\w+ )?as a? ?string\b/i, kinds.decimal],
  [/\blast (?:4|four) (?:characters|digits)\b/i, digits(4)],
  [/\bcidr (?:format|notation)/i, cidr],
  [/\bcron (?:expression|format|syntax|string|schedule)/i, cron],
  [/\bowner\/(?:repo|name)\b/i, repositoryPath],
  [/\bhex\w* colou?r.{0,20}without.{0,15}#/i, bareColor],
  [/\bhex\w* colou?r/i, kinds.color],
  [/\bjson[- ](?:encoded|string|seriali[sz]ed)|stringified json|\bas json\b/i, kinds.jsonString],
]

/** With `among`, only if it is one of those, whose patterns are then the only ones to be compiled. */
export function statedFormat(
  description: string,
  among?: readonly Generator[],
): Generator | undefined {
  if (!description) return undefined
  const isStated = ([pattern]: (typeof STATED_FORMATS)[number]): boolean =>
    pattern.test(description)
  if (among && !STATED_FORMATS.some((row) => among.includes(row[1]) && isStated(row)))
    return undefined
  const format = STATED_FORMATS.find(isStated)?.[1]
  return format && (!among || among.includes(format)) ? format : undefined
}

// Two or more parts such as YYYY, MMM and D, and what may stand between them.
const DATE_PATTERN =
  /\b(?=\S*(?:yy|dd|mm))(?:yyyy|m{1,4}|dd?)(?:(?:[-/.]|,? )?(?:yyyy|yy|m{1,4}|dd?)){1,2}(?<=yy|dd|mm|[-/. ]d)(?: hh:mm(?::ss)?)?\b(?![-/.:][dms]|['"]T)|\bhh:mm(?::ss)?\b(?!:)/gi

/** PHP's spelling, which Lighthouse uses, and strftime's. */
function inUsualSpelling(description: string): string {
  const parts: Record<string, string> = { Y: 'yyyy', m: 'mm', d: 'dd', H: 'hh', M: 'mm', S: 'ss' }
  return description
    .replace(/\bY-m-d H:i:s\b/, 'yyyy-mm-dd hh:mm:ss')
    .replace(/%([YmdHMS])/g, (_, letter: string) => parts[letter]!)
}

/** As in "Date in DD/MM/YYYY format" and "a Unix timestamp in milliseconds". */
export function statedDate(description: string): DateFormat | undefined {
  if (!description) return undefined
  if (/\bunix (?:time|epoch)|since (?:the )?(?:unix )?epoch/i.test(description))
    return /milli|\bms\b/i.test(description) ? 'timestamp' : 'seconds'
  const text = inUsualSpelling(description)
  // "mm" alone is millimetres.
  const candidates = /\b[ymd]{2,}\b|\bhh:/i.test(text) ? text.match(DATE_PATTERN) : undefined
  const pattern = candidates?.find((it) => new Set(it.toLowerCase().match(/[ymdh]/g)).size > 1)
  if (pattern) return { pattern }
  return /iso[ -]?8601|rfc ?3339|yyyy-mm-dd'?T/i.test(text) ? 'dateTime' : undefined
}

const NUMBER = String.raw`(-?\d+(?:,\d{3})*(?:\.\d+)?)%?`
// "From 7 to 30 days" is about what was counted, and not about the count.
const NO_UNIT = String.raw`(?![.,]?\d|\^| ?(?:days|weeks|months|years|char|digits|[ap]m\b))`
const RANGES_IN_WORDS = [
  String.raw`(?:between|from|range(?: of)?:?|scale of|>=) ${NUMBER}(?: \(\w+\))? ?(?:and|to|-|–|\.\.|<=) ?${NUMBER}${NO_UNIT}`,
  String.raw`\((?:\w+ )?${NUMBER} ?(?:-|–|to|\.\.) ?${NUMBER}\)`,
  String.raw`\[${NUMBER}, ?${NUMBER}\]`,
  String.raw`${NUMBER} through ${NUMBER}${NO_UNIT}`,
  String.raw`(?:at most|maximum(?: of| is|:)) ${NUMBER}${NO_UNIT}`,
]
const RANGE = new RegExp(RANGES_IN_WORDS.join('|'), 'i')

/** As in "between 0 and 1", "(0-23)", "at most 10" and "in percent". */
export function statedRange(description: string): Bounds | undefined {
  if (!description) return undefined
  // A count's description tells what is counted: "The number of reviews rated from 4 to 5".
  if (/^(?:the )?(?:total |number of |count of )/i.test(description)) return undefined
  const bounds =
    RANGE.exec(description)
      ?.slice(1)
      .filter(Boolean)
      .map((it) => Number(it.replaceAll(',', ''))) ?? []
  const [min, max] = bounds.length === 1 ? [0, ...bounds] : bounds
  const areYears = min! >= 1900 && max! <= 2100 && !/\byear\b/i.test(description)
  if (min! < max! && !areYears) return fractional(min!, max!)
  if (/\bas a fraction\b/i.test(description)) return fractional(0, 1)
  const isPercentage = /\b(?:in percent|as a percent(?:age)?)\b|^(?:the )?percentage\b/i
  return isPercentage.test(description) ? fractional(0, 100) : undefined
}

const CHOICES =
  /\b(?:one of|either|(?:possible|valid|allowed) values(?: are| include)?):? (.+?)(?:\.\s|\.?$)/is
const EXAMPLES = /\b(?:e\.g\.|for example|such as),? (.+?)(?:\.\s|\.?$|\))/is

/** As in "One of `draft` or `sent`". */
export function statedChoices(description: string): string[] | undefined {
  if (!/one of|either|values/i.test(description)) return undefined
  const [, listing] =
    /\b(?:one of|values): (\w+(?:(?:,? or|,| \|) \w+)+)\.?$/i.exec(description) ?? []
  const choices = listing?.split(/,? or |, | \| /) ?? quotedAfter(CHOICES, description)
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
