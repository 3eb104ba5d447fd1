import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact, getOrCreate } from '../support/memo'
import { needsArguments } from './entries'
import {
  foreignKeyOf,
  hiddenRelationOf,
  isHiddenRelation,
  relationOfForeignKey,
} from './foreignKeys'
import { hasIdentity, idBaseOf } from './identity'
import { holdsMany, itemTypeOf, listNamed, pageAt } from './pages'
import { bareListName, isNameOf, isShortNameOf, stemsOf } from './typeNames'
import { isIdName, snakeCase, stemOf, wordSet, wordsOf } from './words'

// A field whose name has one of these words holds a selection, and is not where its objects belong.
const SELECTION =
  /(?:^|_)(?:favou?rite[ds]?|starred|stargazers|likes?|liked|likers|watch\w*|follow\w*|wish_?list|bookmarks?|pinned|featured|recent|latest|last|first|next|prev(?:ious)?|default|current|primary|main|best|top|popular|trending|related|similar|recommended|suggest\w+|friends|spouse|partner|siblings|ancestors|descendants|mentions?|trash|archived?|deleted|drafts|search|by)(?:_|$)/
const PARENT = /^(?:parent(?:_\w+)?|manager|boss|supervisor|(?:in_)?reply_to)$/
const CHILDREN = /^(?:child\w*|sub_?\w+|replies|(?:direct_)?reports)$/
const ABOVE = /^(?:parents|parent_\w+|ancestors|managers|supervisors)$/
const KEEPER = wordSet('owner holder author user')
// Many people have the same one of these, so its `owner` is not their other end.
const GROUP =
  /(?:^|_)(?:organi[sz]ation|org|company|team|group|club|project|workspace|account|department|tenant|shop|store)$/

/** The field that is the other end of a relation, such as `Kite.club` for `Club.kites`. */
export const inverseOf = fact((field: FieldInfo): FieldInfo | undefined => {
  const near = field.parent
  const far = field.type.isLeaf ? undefined : itemTypeOf(field)
  if (far?.kind !== 'object' || near.kind !== 'object' || near.rootKind() || far.rootKind())
    return undefined
  if (!hasIdentity(near) && !hasIdentity(far)) return undefined
  const end = mainEndOf(field)
  // Always from the same side, so that both fields find the same pair.
  const pairs = near.name < far.name ? pairsBetween(near, far) : pairsBetween(far, near)
  return pairs.find((pair) => pair.includes(end))?.find((other) => other !== end)
})

/** `kites` for `kitesConnection` beside it: the two are one end of their relation. */
export const mainEndOf = fact((field: FieldInfo): FieldInfo => {
  const twin = holdsMany(field) ? listNamed(field, field.name) : undefined
  const isMain =
    twin && itemTypeOf(twin) === itemTypeOf(field) && twin.name.length < field.name.length
  return isMain ? twin : field
})

type Pair = [FieldInfo, FieldInfo]

const knownPairs = fact((_type: TypeInfo) => new Map<TypeInfo, Pair[]>())

function pairsBetween(a: TypeInfo, b: TypeInfo): Pair[] {
  return getOrCreate(knownPairs(a), b, () => {
    const fromB = endsOf(b, a)
    const fromA = fromB.length > 0 ? endsOf(a, b) : []
    const named = pairsByName(fromA, fromB)
    const unpaired = (ends: FieldInfo[]): FieldInfo[] =>
      ends.filter((end) => !named.flat().includes(end))
    const crossed =
      a === b ? parentsAndChildren(unpaired(fromA)) : crossedPairs(unpaired(fromA), unpaired(fromB))
    if (crossed) return [...named, ...crossed]
    const [first, second] =
      a === b
        ? [false, true].map((many) =>
            soleEnd(
              unpaired(fromA).filter((end) => holdsMany(end) === many),
              named,
            ),
          )
        : [fromA, fromB].map((ends) => soleEnd(unpaired(ends), named))
    return first && second && canPair(first, second) ? [...named, [first, second]] : named
  })
}

/** Where two types each have a key to the other, as a team's owner and a user's team, each key has a list. */
function crossedPairs(fromA: FieldInfo[], fromB: FieldInfo[]): Pair[] | undefined {
  const [a, b] = [fromA, fromB].map((ends) => ({
    one: ends.find((end) => !holdsMany(end) && foreignKeyOf(end)),
    many: ends.length === 2 && ends.every(isPlainlyNamed) ? ends.find(holdsMany) : undefined,
  }))
  return a!.one && a!.many && b!.one && b!.many
    ? [
        [a!.one, b!.many],
        [a!.many, b!.one],
      ]
    : undefined
}

/** Where an object may have several parents, and so no field for its one parent. */
function parentsAndChildren(ends: FieldInfo[]): Pair[] | undefined {
  const [up, down] = (['up', 'down'] as const).map((way) =>
    ends.filter((end) => wayOf(end) === way && !/^(?:ancestors|descendants)$/.test(ownNameOf(end))),
  )
  const hasOneParent = ends.some((end) => !holdsMany(end) && isPlainlyNamed(end))
  return !hasOneParent && up!.length === 1 && down!.length === 1
    ? [[up![0]!, down![0]!]]
    : undefined
}

/** Which way a list of objects of its own type leads in a hierarchy, if it does. */
export function wayOf(list: FieldInfo): 'up' | 'down' | undefined {
  if (!holdsMany(list) || itemTypeOf(list) !== list.parent) return undefined
  const name = ownNameOf(list)
  return ABOVE.test(name)
    ? 'up'
    : CHILDREN.test(name) || name === 'descendants'
      ? 'down'
      : undefined
}

/** The fields of one type that hold objects of another. */
function endsOf(type: TypeInfo, other: TypeInfo): FieldInfo[] {
  const ends = type.fields().filter((field) => {
    if (field.type.kind !== 'object' || itemTypeOf(field) !== other) return false
    if (!holdsMany(field))
      return !needsArguments(field) && !field.args.some(({ name }) => isIdName(name))
    return !pageAt(field)?.counts && !field.wrapping.item?.item && mainEndOf(field) === field
  })
  if (ends.some((end) => !holdsMany(end))) return ends
  const isKeyTo = (name: string): boolean => {
    const base = idBaseOf(name)
    return !!base && (type === other ? base === 'parent' : isNameOf(other, base))
  }
  const keys = type.fieldNames().filter(isKeyTo)
  return [
    ...ends,
    ...keys
      .flatMap((name) => hiddenRelationOf(type.field(name)!) ?? [])
      .filter((it) => it.type === other),
  ]
}

/** `assignee` with `assignedIssues`, and `userByAuthorId` with `postsByAuthorId`. */
function pairsByName(fromA: FieldInfo[], fromB: FieldInfo[]): Pair[] {
  const matching = (end: FieldInfo, others: FieldInfo[]): FieldInfo[] =>
    others.filter((other) => other !== end && roleOf(end) !== '' && roleOf(other) === roleOf(end))
  return fromA.flatMap((end): Pair[] => {
    const [other, rival] = matching(end, fromB)
    const isMutual = other && !rival && matching(other, fromA).length === 1
    return isMutual && (holdsMany(end) || holdsMany(other)) ? [[end, other]] : []
  })
}

/** The start of each word that tells a field from others of its type: `assi` for `assignedIssues`. */
const roleOf = fact((field: FieldInfo): string => {
  const [head, key] = bareListName(field.name).split('_by_')
  const typeWords = stemOf(itemTypeOf(field).name).split('_')
  return wordsOf(key ?? head!)
    .filter((word) => !/^(?:by|id)$/.test(word) && (key || !typeWords.includes(stemOf(word))))
    .map((word) => word.slice(0, 4))
    .join('_')
})

/** The only end that fits, or among several the only one that is plainly named. */
function soleEnd(ends: FieldInfo[], named: Pair[]): FieldInfo | undefined {
  const fitting = ends.filter(fits)
  const plain = fitting.length > 1 || named.length > 0 ? fitting.filter(isPlainlyNamed) : fitting
  // `checkout` beside `checkouts` is one of them.
  const [only, rival] = plain.length > 1 ? plain.filter(holdsMany) : plain
  return rival ? undefined : only
}

function canPair(first: FieldInfo, second: FieldInfo): boolean {
  if (holdsMany(first) || holdsMany(second)) return true
  // `Hull.boatId` points back at the boat that has the hull, unless many share one, as they do a team.
  const hidden = [first, second].filter(isHiddenRelation)
  if (hidden.length > 0) return hidden.length === 1 && !GROUP.test(stemOf(hidden[0]!.parent.name))
  return [first, second].every(
    (end) => isPlainlyNamed(end) || (KEEPER.has(end.name) && !GROUP.test(stemOf(end.parent.name))),
  )
}

/** Whether a field is named after its objects and nothing else. */
export function isPlainlyNamed(field: FieldInfo): boolean {
  const type = itemTypeOf(field)
  const name = ownNameOf(field)
  if (type === field.parent && (holdsMany(field) ? CHILDREN : PARENT).test(name)) return true
  // `teamLabels` on a Team are just its labels.
  const isQualifiedByHolder = isNameOf(
    type,
    stemOf(name).replace(`${stemsOf(field.parent).at(-1)}_`, ''),
  )
  return isShortNameOf(type, name) || isQualifiedByHolder
}

/** `kites` and `members` are where objects belong. `brokenKites` and `favorites` are not. */
function fits(field: FieldInfo): boolean {
  if (isPlainlyNamed(field)) return true
  const name = ownNameOf(field)
  const lastWord = stemsOf(itemTypeOf(field)).at(-1)!.split('_').at(-1)!
  return !SELECTION.test(name) && !stemOf(name).endsWith(`_${lastWord}`)
}

function ownNameOf({ name }: FieldInfo): string {
  return bareListName(bareListName(name).replace(/_(?:by|for)_\w+$/, '')).replace(/^my_/, '')
}

/** Whether a new object belongs in a list: one named after its type, or the only one that fits. */
export const isHomeList = fact((field: FieldInfo): boolean => {
  const isList = (it: FieldInfo): boolean =>
    holdsMany(it) && !it.wrapping.item?.item && !pageAt(it)?.counts
  if (field.type.isLeaf || !isList(field)) return false
  if (isPlainlyNamed(field)) return true
  const type = itemTypeOf(field)
  const isRival = (it: FieldInfo): boolean =>
    !it.type.isLeaf &&
    itemTypeOf(it) === type &&
    isList(it) &&
    mainEndOf(it) !== mainEndOf(field) &&
    fits(it)
  return !type.isAbstract && fits(field) && !field.parent.fields().some(isRival)
})

/** The lists of a holder that a new object of a type belongs in. */
export function homeListsOf(holder: TypeInfo, type: TypeInfo): FieldInfo[] {
  return holder
    .fields()
    .filter((it) => !it.type.isLeaf && itemTypeOf(it).includes(type) && isHomeList(it))
}

/** Whether a field leads up a tree, so that it must be null somewhere. */
export const isTreeParent = fact(
  (field: FieldInfo): boolean =>
    field.type === field.parent &&
    !field.isList &&
    !field.wrapping.nonNull &&
    (PARENT.test(snakeCase(field.name)) || inverseOf(field) !== undefined),
)

/** For `ownerId`, the relation that it stands for, even one that the schema does not show. */
export const relationBehind = fact((key: FieldInfo): FieldInfo | undefined => {
  const hidden = hiddenRelationOf(key)
  return hidden ? inverseOf(hidden) && hidden : relationOfForeignKey(key)
})

/** For a lookup such as `Shed.tool(id:)`, the field by which its object points back: `Tool.shed`. */
export const holderFieldOf = fact((lookup: FieldInfo): FieldInfo | undefined => {
  const { parent, type } = lookup
  if (type.kind !== 'object' || !parent.isEntity || !isPlainlyNamed(lookup)) return undefined
  const lists = holdsMany(lookup) ? [lookup] : homeListsOf(parent, type)
  const ends = lists.length > 0 ? lists.map(inverseOf) : endsOf(type, parent).filter(isPlainlyNamed)
  return ends.find((end) => end && !holdsMany(end))
})
