import { Phrases } from '../../conventions/phrases'
import type { DateKind, Days } from '../dates'

/** The texts that are dates, by their names' last words. The longest phrase wins. */
export const DATES_IN_TEXT = new Phrases<DateKind | null>([
  ['date birthday birthdate deathdate dob date_of_birth date_from date_to', 'date'],
  ['at on date_time timestamp until since created updated modified', 'dateTime'],
  [
    'expiry expiration expires deadline valid_from valid_to not_before not_after last_seen last_used',
    'dateTime',
  ],
  [
    `start_time end_time stop_time finish_time create_time creation_time update_time event_time
    build_time scheduled_time arrival_time departure_time`,
    'dateTime',
  ],
  ['time_of_day opening_time closing_time daily_start_time daily_stop_time daily_end_time', 'time'],
  ['add_on based_on depends_on run_on runs_on sign_on', null],
])

/** As in `dateAdded` and `dateOfPurchase`. */
export const DATE_FIRST = /^date_(?:of_\w+|\w+ed|due|start|end|sent|paid|sold|taken)$/

/** The numbers that count seconds since 1970. */
export const INSTANT_IN_NUMBER = /(?:_at|timestamp|(?:^|_)(?:date|unix_time))$/

// Days from `now`. The windows do not overlap, so things are made before they change or expire.
export const WINDOWS: readonly (readonly [RegExp, Days])[] = [
  [/birth|^dob$|^born/, [-70 * 365, -18 * 365]],
  [/creat|insert|regist|joined/, [-730, -366]],
  [/start|begin|^from|since/, [-365, -181]],
  [/updat|modif|edit|chang|^last_/, [-30, 0]],
  [/expir|(?:^|_)(?:due|ends?|next|until|deadline|scheduled|target)(?:_|$)/, [1, 365]],
]

export const RECENT: Days = [-180, -31]
