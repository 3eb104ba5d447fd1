import type { ScalarKind } from '../conventions/scalars'
import { between } from '../support/hash'
import type { Leaf } from '../support/values'
import type { Generator } from './Randomness'

const SECONDS_A_DAY = 86_400

const FORMATS = {
  dateTime: (date: Date) => date.toISOString(),
  date: (date: Date) => date.toISOString().slice(0, 10),
  time: (date: Date) => date.toISOString().slice(11, 19),
  timestamp: (date: Date) => date.getTime(),
  seconds: (date: Date) => Math.floor(date.getTime() / 1000),
}

export type DateKind = keyof typeof FORMATS

export function isDateKind(kind: ScalarKind): kind is DateKind {
  return kind in FORMATS
}

export function formatDate(date: Date, kind: ScalarKind): string | number {
  return FORMATS[isDateKind(kind) ? kind : 'dateTime'](date)
}

/** A date in a window of days around `now`, in a scalar's form or by a pattern such as `DD/MM/YYYY`. */
export function dateGenerator([from, to]: Days, format: DateFormat): Generator {
  return ({ now, seed }) => {
    const date = new Date(now + between(seed, from * SECONDS_A_DAY, to * SECONDS_A_DAY) * 1000)
    return typeof format === 'string' ? formatDate(date, format) : byPattern(date, format.pattern)
  }
}

export type Days = readonly [from: number, to: number]

export type DateFormat = DateKind | { pattern: string }

const MONTHS =
  'January February March April May June July August September October November December'.split(' ')

function byPattern(date: Date, pattern: string): string {
  const [yyyy, mm, dd, hh, minutes, ss] = date.toISOString().split(/\D/) as [string, ...string[]]
  const mmmm = MONTHS[date.getUTCMonth()]!
  const parts = {
    yyyy,
    yy: yyyy.slice(2),
    mmmm,
    mmm: mmmm.slice(0, 3),
    mm,
    m: Number(mm),
    dd,
    d: Number(dd),
    hh,
    ss,
  }
  // Descriptions write months and minutes in either case, so only the place tells them apart.
  return pattern.replace(/(?<=hh:?)(mm)|yyyy|yy|m{1,4}|dd?|hh|ss/gi, (part, isMinutes) =>
    String(isMinutes ? minutes : parts[part.toLowerCase() as keyof typeof parts]),
  )
}

/** An ISO date some days away, in the same form. Any other value stays as it is. */
export function dayFrom(value: Leaf, days: number): Leaf {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d/.test(value)) return value
  const day = new Date(Date.parse(value.slice(0, 10)) + days * SECONDS_A_DAY * 1000)
  return FORMATS.date(day) + value.slice(10)
}
