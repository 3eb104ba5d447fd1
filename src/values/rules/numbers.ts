import { Phrases, phraseSet } from '../../conventions/phrases'

// What a number can be, going by its name. In each table the longest phrase wins, in any row.

export interface Bounds {
  min: number
  max: number
  /** A Float may have decimals. */
  isFractional?: boolean
}

export const whole = (min: number, max: number): Bounds => ({ min, max })
export const fractional = (min: number, max: number): Bounds => ({ min, max, isFractional: true })

/** Numbers are drawn from these, by their names' last words. The others run from 1 to 1000. */
export const RANGES = new Phrases<Bounds | null>([
  ['lat latitude', fractional(-90, 90)],
  ['lng lon longitude', fractional(-180, 180)],
  ['year', whole(1990, 2024)],
  ['month', whole(1, 12)],
  ['day', whole(1, 28)],
  ['hour', whole(0, 23)],
  ['minute', whole(0, 59)],
  ['years months days hours minutes', null],
  ['rating', fractional(1, 5)],
  ['star priority', whole(1, 5)],
  ['percent percentage', fractional(1, 100)],
  ['count quantity', whole(1, 100)],
  ['number id', whole(10_000, 999_999)],
])

export const POSITION = whole(1, 20)

/** A `…Number` after one of these counts from 1, on any type. */
export const COUNTED = phraseSet(
  'page line row column chapter episode season track step version revision attempt',
)

/** A `…Number` after one of these is a reference, even on an item of that name. */
export const REFERENCED = phraseSet(
  `order invoice receipt ticket case issue claim contract policy account card phone serial member
  customer employee patient student shipment transaction payment booking reservation flight part`,
)

export const AGE = whole(18, 80)

/** What a name allows, and where a number that falls outside is drawn again. */
export interface Limit {
  allowed: Bounds
  usual?: Bounds | readonly number[]
}

const RATES = `tax taxes vat gst interest discount commission conversion success failure error
  completion response bounce churn retention open click win pass utilization utilisation`
const HTTP_STATUSES = [200, 201, 204, 302, 400, 401, 403, 404, 422, 500, 503]

/** Limits by a name's last words. */
export const LIMITS = new Phrases<Limit | null>([
  [
    `${RATES.replace(/\w+/g, '$&_rate')} progress apr percentile confidence`,
    { allowed: fractional(0, 100) },
  ],
  ['lat', { allowed: fractional(-90, 90) }],
  ['lng lon', { allowed: fractional(-180, 180) }],
  ['probability opacity fraction', { allowed: fractional(0, 1) }],
  [
    'fraction_digits decimal_digits decimal_places decimals precision currency_exponent',
    { allowed: whole(0, 20), usual: whole(0, 4) },
  ],
  [
    'http_status http_code status_code response_status response_code',
    { allowed: whole(100, 599), usual: HTTP_STATUSES },
  ],
  ['exit_code', { allowed: whole(0, 255) }],
  ['port port_number', { allowed: whole(1, 65_535), usual: whole(1024, 9999) }],
  ['quarter', { allowed: whole(1, 4) }],
  ['month_number month_of_year', { allowed: whole(1, 12) }],
  ['week_number week_of_year', { allowed: whole(1, 52) }],
  ['day_of_month', { allowed: whole(1, 28) }],
  ['weekday day_of_week', { allowed: whole(1, 6) }],
  ['hour_of_day', { allowed: whole(0, 23) }],
  [
    'year year_of_birth year_built year_founded',
    { allowed: whole(1900, 2100), usual: whole(1950, 2005) },
  ],
  ['years', null],
  ['last4 last_four', { allowed: whole(1000, 9999) }],
])

/** Limits by words that may stand anywhere, as in `percentComplete`. */
export const LIMITS_ANYWHERE = new Phrases<Limit>([
  ['percent percentage pct', { allowed: fractional(0, 100) }],
  ['latitude', { allowed: fractional(-90, 90) }],
  ['longitude', { allowed: fractional(-180, 180) }],
])

/** Last words that name a number, even where it is held in a String. */
export const NUMBERS_IN_TEXT = new Phrases<'int' | 'float' | null>([
  ['years', null],
  [
    `count quantity qty cents year month port port_number width height depth units bytes ms milliseconds seconds
    minutes fraction_digits http_status http_code status_code exit_code`,
    'int',
  ],
  [
    `rate ratio percent percentage pct subtotal fee credits score kg price_min price_max lat latitude
    lng lon longitude`,
    'float',
  ],
])

/** A name with one of these holds text for people to read, however it ends. */
export const FOR_DISPLAY = phraseSet('formatted display pretty')
