import { Phrases, phraseSet } from '../../conventions/phrases'
import {
  branch,
  BY_SCALAR_KIND as kinds,
  cidr,
  city,
  code,
  companyName,
  country,
  countryCode3,
  cron,
  digits,
  emoji,
  fileName,
  firstName,
  fullName,
  hex,
  hostName,
  imageUrl,
  initials,
  lastName,
  oneOf,
  repositoryPath,
  secret,
  sentence,
  slug,
  stateCode,
  title,
  username,
  words,
} from '../generators'
import type { Generator } from '../Randomness'

// What a text holds, going by its name. In each table the longest phrase wins, in any row.

const path: Generator = (context) => `/${slug(context).replaceAll('-', '/')}`

const PEOPLE = `author contact customer owner assignee sender recipient holder cardholder creator
  committer reviewer approver requester guest passenger patient employee student person`
const namesOf = (people: string): string => people.replace(/\w+/g, '$&_name $&_display_name')

/** Names that promise a format by their last words. */
export const FORMATS = new Phrases<Generator>([
  ['first_name given_name middle_name', firstName],
  ['last_name family_name surname', lastName],
  [`full_name author user_display_name actor_display_name ${namesOf(PEOPLE)}`, fullName],
  ['initials', initials],
  ['user_name login nickname', username],
  ['email email_address email_addresses sender_address', kinds.email],
  ['phone phone_number telephone mobile fax', kinds.phone],
  ['company company_name organisation_name organization_name', companyName],
  ['job_title', ({ faker }) => faker.person.jobTitle()],

  ['avatar image photo picture thumbnail logo', imageUrl],
  [
    'url uri href link website homepage permalink src endpoint url_html url_json url_template uri_template',
    kinds.url,
  ],
  ['domain domain_name host host_name dns_name fqdn', hostName],
  ['ip ip_address ip_addresses ip_addr ipv4 ipv4_address', kinds.ip],
  ['ipv6 ipv6_address', kinds.ipv6],
  ['cidr cidr_block ip_range', cidr],
  ['mac_address', ({ faker }) => faker.internet.mac()],
  ['http_method request_method', oneOf('GET', 'POST', 'PUT', 'DELETE')],
  ['user_agent', ({ faker }) => faker.internet.userAgent()],

  ['id number', kinds.id],
  ['uuid guid', kinds.uuid],
  ['slug handle key identifier tag subdomain', slug],
  ['code sku', code],
  ['token secret password cursor', secret],
  ['sha sha1 hash hashes githash checksum revision digest', hex(40)],
  ['md5 md5_hash md5_checksum md5_digest md5_sum', hex(32)],
  ['sha256 sha256_hash sha256_checksum sha256_digest sha256_sum', hex(64)],
  ['sha512 sha512_hash sha512_checksum sha512_digest', hex(128)],
  ['short_hash short_sha abbreviated_oid', hex(7)],
  ['oid commit', hex(40)],
  ['branch branches branch_name ref_name git_ref head_ref base_ref', branch],
  ['bank_branch store_branch office_branch', words],
  ['name_with_owner repo_full_name repository_full_name', repositoryPath],
  ['version semver', ({ faker }) => faker.system.semver()],
  ['cron cron_tab cron_expression cron_schedule cron_pattern', cron],

  ['time_zone time_zone_name time_zone_id tz', kinds.timeZone],
  ['locale locale_code language language_code lang', kinds.locale],
  [
    'date_format date_pattern date_fmt date_format_string',
    oneOf('yyyy-MM-dd', 'MM/dd/yyyy', 'dd.MM.yyyy'),
  ],
  ['time_format time_pattern', oneOf('HH:mm', 'HH:mm:ss', 'h:mm a')],
  [
    'date_time_format date_time_pattern timestamp_format',
    oneOf('yyyy-MM-dd HH:mm', 'MM/dd/yyyy h:mm a'),
  ],

  ['country countries country_name', country],
  ['country_code country_iso country_iso_code iso2 alpha2 alpha2_code', kinds.countryCode],
  ['iso3 alpha3 alpha3_code country_code3', countryCode3],
  ['calling_code dial_code phone_prefix phone_prefixes', oneOf('+1', '+33', '+44', '+49', '+81')],
  ['state_code province_code', stateCode],
  ['city cities city_name town', city],
  ['zip zip_code postal_code post_code', ({ faker }) => faker.location.zipCode()],
  [
    'street street_line street_one street_two address addresses address_line',
    ({ faker }) => faker.location.streetAddress(),
  ],

  ['currency currencies currency_code currency_iso_code ccy', kinds.currencyCode],
  ['currency_symbol', oneOf('$', '€', '£', '¥')],
  ['price amount total cost balance', kinds.decimal],
  ['last4 last_four last_digits last4_digits last_four_digits first_digits', digits(4)],
  ['cvv cvc', digits(3)],
  ['iban', ({ faker }) => faker.finance.iban()],
  ['bic swift_code', ({ faker }) => faker.finance.bic()],
  ['isbn', ({ faker }) => faker.commerce.isbn()],
  ['barcode ean gtin', digits(13)],

  ['color colour color_code colour_code color_hex hex_code', kinds.color],
  ['emoji', emoji],
  ['html', kinds.html],
  ['json', kinds.jsonString],
  ['file_name', fileName],
  ['file_extension', oneOf('pdf', 'png', 'txt')],
  ['path file_path dir directory directories', path],
  ['mime_type content_type', oneOf('text/plain', 'image/png', 'application/pdf')],
  ['sort_dir sort_direction order_dir order_direction', oneOf('asc', 'desc')],
])

/** Words that promise their format wherever they stand, as in `urlRaw` and `emailWork`. */
export const FORMATS_ANYWHERE = new Phrases<Generator>([
  ['url uri href', kinds.url],
  ['avatar image photo thumbnail logo', imageUrl],
  ['email', kinds.email],
  ['phone', kinds.phone],
  ['hostname', hostName],
  ['ip', kinds.ip],
  ['uuid guid', kinds.uuid],
  ['sha hash githash checksum', hex(40)],
  ['branch', branch],
  ['cron', cron],
  ['time_zone', kinds.timeZone],
  ['locale', kinds.locale],
  ['country_code', kinds.countryCode],
  ['currency', kinds.currencyCode],
  ['color colour', kinds.color],
  ['emoji', emoji],
])

/** Last words that make a name one for something about its other words: `urlType` is no URL. */
export const ABOUT_ANOTHER = phraseSet(
  `access action algo algorithm alt args attribution behavior caption category channel check config
  context count credit data details direction display error event excludes extension field filter
  footer format formatted frequency function group grouping header height info input kind layout
  level limit list location match metadata method mode model notification option order ordering
  orientation palette param parameter pattern permission placeholder placement platform policy
  position preference prefix prefixes preset prompt protection protocol provider quality query range ratio
  resolution result rights role rule scheme scope service setting signature size source space state
  status statuses strategy style subscriber suffix target teaser template theme transport type unit
  validation variable verification visibility width`,
)

export const IMAGE = phraseSet(
  'avatar gravatar image img photo picture thumbnail logo icon favicon octicon cover banner',
)

/** Names of free text. */
export const PROSE = new Phrases<Generator>([
  ['title subject headline heading name label', title],
  ['description body text content message note comment summary bio reason excerpt', sentence],
])

/** Names of texts that an app may take for one of its own constants. */
export const MAY_BE_CODE = /(?:_name|(?:^|_)(?:code|key|identifier|slug|handle|tag))s?$/

/** Fields that say nothing by themselves, so that `Country.code` is read as `countryCode`. */
export const NAMED_BY_TYPE = phraseSet('code iso iso_code symbol address number rate expression')

const PERSON_TYPES =
  'user person author customer member employee contact agent actor viewer profile student artist'

/** What a `name` is, going by the last words of its type. */
export const NAMES_BY_TYPE = new Phrases<Generator>([
  [PERSON_TYPES, fullName],
  ['organisation organization company vendor supplier brand publisher tenant', companyName],
  ['branch', branch],
])
