import type { FieldInfo, TypeInfo } from '../schema/model'
import { fieldNamed } from './fieldPaths'
import { entityCalled, entityNamed, hasIdentity } from './identity'
import { PREPOSITION } from './links'
import { holdsMany, itemTypeOf } from './pages'
import { Phrases } from './phrases'
import { isPlainlyNamed } from './relations'
import { returnedBy } from './results'
import { isShortNameOf, listsNamed, stemsOf } from './typeNames'
import { snakeCase, stemOf, wordsOf } from './words'

export type Verb = 'create' | 'copy' | 'update' | 'delete' | 'link' | 'signIn'

export const VERBS = new Phrases<Verb | 'remove'>([
  ['create add insert new register invite upsert sign_up', 'create'],
  ['copy clone duplicate fork', 'copy'],
  ['update edit patch change modify rename set move', 'update'],
  ['delete destroy', 'delete'],
  ['remove', 'remove'],
  ['log_in sign_in authenticate', 'signIn'],
])

/** The verb in a mutation's name, the type that it is about, and the type after a preposition. */
export function readName(field: FieldInfo) {
  const { model } = field.parent
  const snake = snakeCase(field.name)
    .replace(/_(?:by_\w+|one|many|mutation)$/, '')
    .replace(/(?:^|(?<=_))(?:bulk|batch|one|many)_/, '')
  const words = snake.split('_')
  const readings = [
    [words[0], words.slice(1)],
    [words.at(-1), words.slice(0, -1)],
    [snake, []],
  ] as [string, string[]][]
  const intents = readings.flatMap(([word, rest]) => {
    const verb = VERBS.exactly(word)
    if (!verb) return []
    // In a group such as `UserMutations`, a bare verb is about the group's type.
    const whole =
      rest.join('_') || snakeCase(field.parent.name).replace(/_?(?:mutations?|ops|namespace)$/, '')
    const exact = typeNamed(field, whole, word)
    const split = exact ? -1 : rest.findIndex((it) => PREPOSITION.has(it) || it === 'as')
    if (split < 1)
      return [
        {
          verb,
          subject: exact ?? (verb === 'update' ? ownerOfField(field, rest) : undefined),
          after: undefined,
        },
      ]
    return [
      {
        verb,
        subject: typeNamed(field, rest.slice(0, split).join('_'), word),
        after: entityNamed(model, rest.slice(split + 1).join('_')),
      },
    ]
  })
  return (
    intents.find(({ subject }) => subject) ??
    intents[0] ?? { verb: undefined, subject: undefined, after: undefined }
  )
}

/** `updateKiteColor` is about a Kite. */
function ownerOfField(field: FieldInfo, words: string[]): TypeInfo | undefined {
  for (let split = words.length - 1; split > 0; split--) {
    const type = entityCalled(field.parent.model, words.slice(0, split).join('_'))
    if (type && fieldNamed(type, words.slice(split).join('_'))) return type
  }
  return undefined
}

/** Whether a name speaks of many objects. A Hasura table is in the plural, whatever is done to it. */
export function namesMany({ name }: FieldInfo, subject: TypeInfo): boolean {
  const words = wordsOf(name)
  const own = wordsOf(subject.name).at(-1)!
  const isPlural = (word: string): boolean =>
    word !== own && stemOf(word) === stemOf(own) && word.length > own.length
  return words.some((word) => /^(?:many|bulk|batch)$/.test(word) || isPlural(word))
}

/** The type that the words after a verb stand for, if need be by some other sign than its name. */
function typeNamed(field: FieldInfo, name: string, verb: string): TypeInfo | undefined {
  const { model } = field.parent
  const exact = entityNamed(model, name)
  if (exact || !name) return exact
  // `createReview` returns a BookReview, and `createDraftOrder` an Order.
  const returned = returnedBy(field)
  const isQualified = (type: TypeInfo): boolean =>
    verb === 'create' && stemOf(name).endsWith(`_${stemsOf(type).at(-1)}`)
  if (returned && hasIdentity(returned) && (isShortNameOf(returned, name) || isQualified(returned)))
    return returned
  // `deleteOrg` is about what `orgs` lists, and `deleteCustomerAddress` about a customer's `addresses`.
  const [first, ...rest] = name.split('_')
  const holder = rest.length > 0 ? entityNamed(model, first!) : undefined
  const query = model.root('query')
  const lists = [
    ...(query ? listsNamed(query, name) : []),
    ...(holder ? listsNamed(holder, rest.join('_')).filter(isPlainlyNamed) : []),
  ]
  const isForHolder = returned !== undefined && returned === holder
  return isForHolder
    ? undefined
    : lists
        .filter(holdsMany)
        .map(itemTypeOf)
        .find((type) => type.isEntity)
}
