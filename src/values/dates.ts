import type { ScalarKind } from '../conventions/scalars'
import { between } from '../support/hash'
import type { Generator } from './Randomness'

const SECONDS_A_DAY = 86_400

// Days from `now`. The windows do not overlap, so things are made before they change or expire.
const WINDOWS: [RegExp, from: number, to: number][] = [
  [/birth|^dob$|^born/, -70 * 365, -18 * 365],
  [/creat|insert|regist|joined/, -730, -366],
  [/start|begin|^from|since/, -365, -181],
  [/updat|modif|edit|chang|^last_/, -30, 0],
  [/expir|(?:^|_)(?:due|ends?|next|until|deadline|scheduled|target)(?:_|$)/, 1, 365],
]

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

export function dateGenerator(fieldName: string, kind: DateKind): Generator {
  const [, from = -180, to = -31] = WINDOWS.find(([pattern]) => pattern.test(fieldName)) ?? []
  return ({ now, seed }) => {
    const offset = between(seed, from * SECONDS_A_DAY, to * SECONDS_A_DAY)
    return formatDate(new Date(now + offset * 1000), kind)
  }
}
