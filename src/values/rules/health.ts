import { Phrases, phraseSet } from '../../conventions/phrases'

// What a healthy account shows under `values: 'typical'`: it is live, enabled and permitted.

const GONE = `deleted archived trashed removed destroyed discarded disabled deactivated suspended banned
  blocked locked revoked expired canceled cancelled terminated voided failed rejected hidden snoozed
  paused retired deprecated quarantined aborted closed frozen declined returned refunded`

/** With one of the AFTERMATH words last, these name what only a dead object has: `deletedAt`. */
export const ENDINGS = phraseSet(
  `${GONE} deletion cancel cancellation termination suspension rejection decline disable lock ban abort death dispute disputed`,
)
export const AFTERMATH = phraseSet('at on date time timestamp by by_id by_user reason until since')

/** Last words of what only a broken or replaced object has. */
export const TROUBLE = phraseSet(
  `error err_msg error_msg error_message error_code error_detail error_text error_reason error_description error_type
  error_stack failure_message failure_reason failure_code failure_detail exception stack_trace
  warning abort_info duplicate_of merged_into moved_to replaced_by superseded_by redirect_to
  maintenance_message deathdate`,
)

/** A flag or an enum value with one of these words is off. */
export const UNHEALTHY = phraseSet(
  `${GONE} error errored failure failing broken invalid invalidated inactive unavailable unhealthy unverified
  unconfirmed unpublished unauthorized disconnected offline denied disallowed forbidden restricted
  read_only readonly maintenance degraded overdue past_due exceeded limit_reached over_limit not_found unpaid out_of_stock sold_out
  stale outdated spam flagged timed_out draft loading impersonating incomplete ignored missing unknown
  unspecified none`,
)

/** A flag with one of these words is on, whatever else it says: `canEditArchived`. */
export const PERMITTING = phraseSet('can may allow permit')

/** A flag with one of these is off, unless it is a permission: `needsSetup`. */
export const DEMANDING = phraseSet(
  'disable hide restrict block require required need must force admin_only',
)

export const HEALTHY = phraseSet(
  `enabled enable active activated allowed permitted granted authorized authenticated access
  permission visible shown live published available eligible valid verified confirmed approved
  accepted connected configured installed ready healthy ok success successful succeeded online
  unlocked accessible supported exist in_stock onboarded setup_complete setup_completed signed_in logged_in admin owner
  member superuser staff premium`,
)

export const NEGATION = phraseSet('not no non cannot never without')

/** A type with one of these words holds permissions, and a list that ends in one has them all. */
export const GRANTS = phraseSet(
  'permission ability abilities capability capabilities privilege entitlement policy feature feature_flag',
)

/** A list of enum values with one of these words has them all too: `enabledModules`. */
export const GRANTED = phraseSet('enabled allowed granted licensed premium')

/** For an enum field, by its last word, the values that beat its other healthy ones. */
export const BEST_VALUES = new Phrases<RegExp>([
  [
    'status state',
    /(?:^|_)(?:active|enabled|published|live|open|ok|healthy|running|success|succeeded|paid)$/,
  ],
  ['role permission access access_level', /(?:^|_)(?:admin|administrator|owner)$/],
  ['currency currency_code', /^usd$/],
  ['time_zone', /(?:^|_)utc$/],
])

/** Dates that must lie ahead. */
export const EXPIRY = phraseSet(
  'expires expire expiry expiration due deadline valid_until valid_to trial_end renew renewal next not_after end_date ends_at ends_on period_end',
)

/** Types whose locale is the one that the app is shown in. On others it tells one item from the next. */
export const HAS_APP_LOCALE = phraseSet(
  'user viewer me customer account profile organization organisation shop store workspace session setting preference config query',
)
