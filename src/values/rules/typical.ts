import { Phrases, phraseSet } from '../../conventions/phrases'
import {
  branch,
  BY_SCALAR_KIND as kinds,
  city,
  companyName,
  country,
  currencyName,
  fileName,
  fullName,
  hostName,
  languageName,
  sentence,
  slug,
  title,
  token,
  username,
} from '../generators'
import type { Generator } from '../Randomness'
import { fractional, whole, type Bounds } from './numbers'

// The numbers and texts of `values: 'typical'`, by a name's last words. The longest phrase wins.

/** Null keeps what is generated otherwise. */
export const MODEST_NUMBERS = new Phrases<Bounds | null>([
  ['count quantity qty', whole(1, 20)],
  ['price amount total subtotal cost balance fee revenue', fractional(5, 200)],
  ['cents minor', whole(500, 20_000)],
  ['percent percentage rate', whole(1, 25)],
  ['success_rate pass_rate uptime_percent', whole(90, 99)],
  ['ratio progress fraction share confidence', fractional(0.1, 0.9)],
  [
    'fraction_digits decimal_digits decimal_places decimals precision currency_exponent',
    whole(2, 2),
  ],
  ['http_status http_code status_code response_status response_code', whole(200, 200)],
  ['exit_code error_count failure_count failed_count', whole(0, 0)],
  ['page current_page', whole(1, 1)],
  ['per_page page_size', whole(20, 20)],
  ['limit quota capacity', whole(100, 1000)],
  ['width height', whole(200, 800)],
  ['ms milliseconds bytes', whole(1000, 300_000)],
  ['id number port year month day hour minute age rating star priority', null],
  ['lat latitude lng lon longitude', null],
  ['years months days hours minutes', whole(1, 12)],
])

// Whole, since many servers declare every number a Float.
export const MODEST_NUMBER = whole(1, 20)

const capitalised = (text: string): string => text.replace(/(?:^| )\S/g, (it) => it.toUpperCase())
const noun: Generator = ({ faker }) => capitalised(faker.word.noun())
export const twoWords: Generator = ({ faker }) =>
  capitalised(`${faker.word.adjective()} ${faker.word.noun()}`)
const region: Generator = ({ faker }) => faker.location.state()

/** For texts that no other rule knows. The rest of those become one token. */
export const TYPICAL_TEXTS = new Phrases<Generator>([
  [
    `about answer biography blurb caption details explanation footer greeting hint information info
    instructions intro markdown overview paragraph placeholder prompt question quote remark reply
    snippet synopsis teaser terms tooltip summaries bodies`,
    sentence,
  ],
  ['alt subtitle subheadline tagline slogan', title],
  ['user owner assignee admin sender by', username],
  ['director', fullName],
  ['county', ({ faker }) => faker.location.county()],
  ['gender sex', ({ faker }) => faker.person.sex()],
  ['location hometown', city],
  ['province country_area', region],
  ['brand vendor manufacturer publisher employer', companyName],
])

/** What a `name` is, by the word before it or the last words of its type. Others are two words. */
export const TYPICAL_NAMES = new Phrases<Generator>([
  [
    'product product_variant line_item cart_item order_item',
    ({ faker }) => faker.commerce.productName(),
  ],
  ['staff admin driver doctor teacher player performer guest passenger patient', fullName],
  [
    'legal business merchant partner shop store workspace entity bank studio facility clinic school',
    companyName,
  ],
  ['attribute category tag label topic role status state type priority', noun],
  ['repo repository package bucket database table module image distro', slug],
  ['icon field variable column event method', token],
  ['file attachment asset upload', fileName],
  ['host server domain', hostName],
  ['ref', branch],
  ['country', country],
  ['city', city],
  ['province region', region],
  ['currency', currencyName],
  ['language', languageName],
  ['time_zone', kinds.timeZone],
])

/** Last words of an unknown scalar that holds many things, and so is probably JSON. */
export const CONTAINERS = phraseSet(
  'values setting config configuration options properties attributes params parameters data payload',
)
