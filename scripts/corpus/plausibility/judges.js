// What an app would do with a value, going by its field's name. The verdicts come from Intl, URL,
// date-fns and Node, and the names are matched here, so the library's own tables have no say.
import { isIP } from 'node:net'
import { format, isValid, parseISO } from 'date-fns'

const succeeds = (use) => (value) => {
  try {
    return use(value) !== false
  } catch {
    return false
  }
}
const within = (min, max) => (value) => value !== '' && Number(value) >= min && Number(value) <= max
const isNamedByIntl = (type) => {
  const names = new Intl.DisplayNames('en', { type, fallback: 'none' })
  return succeeds((code) => names.of(code) !== undefined)
}
const isDate = (value) => (typeof value === 'number' ? value > 1e8 : isValid(parseISO(value)))

const TEXT = /^(?:String|UR[LI])$/
const NUMBER = /^(?:Int|Float|String|Decimal|BigInt)$/

/** Each is a kind, the names that it judges (in words), their types, and its verdict on a value. */
export const JUDGES = [
  [
    'URLs',
    /\b(?:url|uri|href)s?$|^url (?:raw|html|small|large)$/,
    TEXT,
    (value) => /^https?:/.test(value) && URL.canParse(value),
  ],
  [
    'host names',
    /\b(?:host ?name|domain name|dns name)s?$/,
    TEXT,
    (value) => URL.canParse(`//${value}`, 'https://a') && /^[\w.-]+$/.test(value),
  ],
  ['IP addresses', /\bip(?: address(?:es)?)?$/, TEXT, (value) => isIP(value) > 0],
  ['emails', /\bemail(?: address)?s?$/, TEXT, (value) => /^[^\s@]+@[^\s@]+\.\w+$/.test(value)],
  [
    'dates',
    /\b(?:at|date|timestamp|(?:start|end) time)$/,
    /String|Date|^Time(?:stamp)?$|^Int$/,
    isDate,
  ],
  [
    'date patterns',
    /\b(?:date|time) format$/,
    TEXT,
    succeeds((pattern) => format(0, pattern) !== pattern),
  ],
  [
    'time zones',
    /\btime ?zone$/,
    TEXT,
    succeeds((timeZone) => new Intl.DateTimeFormat('en', { timeZone })),
  ],
  ['locales', /\b(?:locale|language code)s?$/, TEXT, isNamedByIntl('language')],
  ['countries', /\bcountry codes?$/, /String|CountryCode/, isNamedByIntl('region')],
  ['currencies', /\bcurrenc(?:y|ies)(?: code)?$/, TEXT, isNamedByIntl('currency')],
  [
    'fraction digits',
    /\b(?:fraction digits|decimal places|precision)$/,
    /^Int$/,
    succeeds(
      (digits) => digits <= 20 && new Intl.NumberFormat('en', { maximumFractionDigits: digits }),
    ),
  ],
  ['percentages', /\bpercent(?:age)?\b|\b(?:tax|taxes|vat) rate$/, NUMBER, within(0, 100)],
  ['HTTP statuses', /\b(?:http status|status code)$/, NUMBER, within(100, 599)],
  ['coordinates', /\b(?:lat|latitude)$/, NUMBER, within(-90, 90)],
  [
    'numbers in text',
    /\b(?:amount|cents|count|quantity|rate|year|month|last 4)$/,
    /^String$/,
    within(0, Infinity),
  ],
  ['colours', /\bcolou?r$/, /String|Color/, (value) => /^#?[\da-f]{6}$/i.test(value)],
  [
    'hashes',
    /\b(?:sha(?: \d+)?|md 5|(?:git)?hash|checksum)$/,
    TEXT,
    (value) => /^[\da-f]{7,}$/.test(value),
  ],
  ['branches', /\b(?:branch|branch name|ref name)$/, TEXT, (value) => /^[\w./-]+$/.test(value)],
  ['cron', /\bcron$/, TEXT, (value) => /^(?:[\d*/,-]+ ){4}[\d*/,-]+$/.test(value)],
  ['emoji', /\bemoji$/, TEXT, (value) => /^\p{RGI_Emoji}$/v.test(value)],
]

/** Under `values: 'typical'` alone. These see nulls too. */
export const TYPICAL_JUDGES = [
  [
    'live objects',
    /\b(?:deleted|archived|trashed|suspended) at$/,
    /./,
    (value, field) => value === null || String(field.type).endsWith('!'),
  ],
  [
    'flags that are off',
    /^(?:is )?(?:hidden|disabled|deleted|archived|locked)$/,
    /^Boolean$/,
    (value) => !value,
  ],
  [
    'flags that are on',
    /^(?:viewer )?can |^(?:is )?(?:enabled|active|visible)$/,
    /^Boolean$/,
    (value) => value,
  ],
  [
    'expiry dates',
    /\bexpires at$/,
    /Date|Time|String/,
    (value) => value === null || new Date(value) > new Date(),
  ],
  [
    'codes',
    /\b(?:status|state|type|kind|mode)$/,
    /^String$/,
    (value) => value === null || !/\s/.test(value),
  ],
]

/** The first field of each pair is at most the second. */
export const ORDERED = [
  ['min', 'max'],
  ['minimum', 'maximum'],
  ['start', 'end'],
  ['starts', 'ends'],
  ['started', 'finished'],
  ['completed', 'total'],
  ['excluding', 'including'],
]
