import { phraseSet } from '../../conventions/phrases'

/** Two fields of one object whose names differ by these words alone. A phrase has one word or two, and `*` none. */
export interface Order {
  lower: string
  higher: string
  scale?: 'number' | 'time'
  /** Tests the other words of the names. */
  only?: RegExp
  unless?: RegExp
  /** Generated values are in this order anyway, so it matters only beside a given one. */
  isMetByDefault?: boolean
}

const PARTS = `used consumed spent paid refunded captured due completed done finished failed passed
  successful succeeded active unread open closed pending remaining available free fulfilled to_fulfill filled sold booked
  reserved correct processed resolved`
const OUTCOMES = `positive negative approved rejected accepted declined canceled cancelled skipped
  archived verified published inactive matched unique`
const TAX = /tax|vat/

export const ORDERS: readonly Order[] = [
  { lower: 'min minimum lowest', higher: 'avg average mean median max maximum highest' },
  { lower: 'avg average mean median', higher: 'max maximum highest' },
  { lower: 'low lower', higher: 'high upper', unless: /priorit|severit|risk|count/ },
  {
    lower: 'start starts started starting begin begins',
    higher: 'end ends ended ending finish finished stop stopped',
    unless: /price|amount|balance|weight|rate|value|count|col|lat|lng|lon|^[xy]$/,
  },
  {
    lower:
      'start starts started from since first earliest open opens opened opening departure check_in',
    higher: 'completed to until last latest close closes closed closing arrival check_out',
    scale: 'time',
  },
  {
    lower: 'submitted ingest ingested queued enqueued requested activated dispatch dispatched',
    higher: 'start started',
    scale: 'time',
  },
  { lower: 'from', higher: 'to', only: /^$|price|age|year|value|quantity/ },
  { lower: 'first', higher: 'last', only: /^(?:year|page)$/ },
  { lower: 'before', higher: 'after', only: /^not$/ },
  { lower: 'created', higher: 'updated modified', scale: 'time', isMetByDefault: true },
  { lower: '*', higher: 'max maximum', scale: 'number' },
  { lower: 'min minimum', higher: '*', scale: 'number' },
  { lower: '* current', higher: 'count', only: /^page$/ },
  { lower: PARTS, higher: 'total *', scale: 'number' },
  { lower: OUTCOMES, higher: 'total', scale: 'number' },
  {
    lower: 'current subtotal sub_total tax taxes discount shipping',
    higher: 'total',
    scale: 'number',
  },
  {
    lower: 'used usage consumed current remaining available',
    higher: 'limit quota capacity max initial',
    scale: 'number',
  },
  { lower: 'net', higher: 'gross' },
  { lower: 'excluding excl without before', higher: 'including incl with after', only: TAX },
  { lower: '*', higher: 'with_tax including_tax incl_tax inc_vat', scale: 'number' },
  { lower: '* sale discounted', higher: 'compare_at undiscounted regular', scale: 'number' },
  { lower: 'discounted', higher: '* original', scale: 'number' },
]

/** The leaves by which two objects, such as `minPrice` and `maxPrice`, are compared. */
export const AMOUNT = /^(?:amount|value|cents|minor|major|cent_amount|amount_cents)$/

/** Names that set a currency apart from the others of its object. */
export const OTHER_CURRENCY = phraseSet(
  `from to source target base quote original settlement presentment converted exchange default
  preferred supported available accepted buy sell old new previous foreign prices balances rates currencies by_currency`,
)
