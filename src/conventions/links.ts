import type { FieldInfo, SchemaModel, TypeInfo } from '../schema/model'
import { needsArguments } from './entries'
import { canBeEntity, entityCalled, idBaseOf, isTypedIdOf } from './identity'
import { holdsMany, itemTypeOf, pageAt } from './pages'
import { isHomeList, isPlainlyNamed } from './relations'
import { bareListName, isNameOf, stemsOf, typesNamed } from './typeNames'
import { containsStem, flatStemOf, stemOf, wordSet, wordsOf } from './words'
import { idArguments } from './wrappers'

/** A mutation that puts existing objects into a relation, or takes them out. */
export interface Link {
  adds: boolean
  /** The holder's end of the relation. */
  field: FieldInfo
  /** The arguments with the ids. Without one for the holder, the items leave whichever they have. */
  holderArgument: string | undefined
  itemArgument: string
}

const ADDS = wordSet('add attach link connect assign join')
const REMOVES = wordSet('remove detach unlink disconnect unassign leave')
export const PREPOSITION = wordSet('to from in into on for of with')

/** `addKiteToClub(clubId, kiteId)`, `issueRemoveLabel(id, labelId)`, `joinTeam(teamId, userId)`. */
export function linkOf(mutation: FieldInfo): Link | undefined {
  const words = wordsOf(mutation.name)
  const isTakingOut = (word: string): boolean =>
    REMOVES.has(word) || (word === 'delete' && words.includes('from'))
  const verb = words.find((word) => ADDS.has(word) || isTakingOut(word))
  return verb ? likeliestOf(possibleLinks(mutation, verb), mutation, verb) : undefined
}

function possibleLinks(mutation: FieldInfo, verb: string): Link[] {
  const words = wordsOf(mutation.name)
  const adds = ADDS.has(verb)
  const nouns = words.filter(
    (word) => word !== verb && !PREPOSITION.has(word) && !/^(?:bulk|batch|many)$/.test(word),
  )
  const ids = idArguments(mutation).map(({ name }) => name)
  const named = typesIn(mutation.parent.model, nouns)
  const typeOf = (name: string): TypeInfo | undefined =>
    holderCalled(mutation.parent.model, idBaseOf(name) ?? name)
  const isPlain = (name: string): boolean => /^ids?$/.test(name)
  // In `addKite(id, clubId)` the id is that of a new kite.
  const plainMayBeItem = !adds || words.some((word) => PREPOSITION.has(word))

  const links: Link[] = []
  const consider = (
    holder: TypeInfo,
    holderArgument: string | undefined,
    itemArgument: string,
  ): void => {
    const base = idBaseOf(itemArgument) ?? itemArgument
    for (const field of holder.fields()) {
      const item =
        field.type.isLeaf || pageAt(field)?.counts || (!holdsMany(field) && needsArguments(field))
          ? undefined
          : itemTypeOf(field)
      if (!item || !canBeEntity(item)) continue
      const namesField = flatStemOf(bareListName(field.name)) === flatStemOf(base)
      // nestjs-query calls the items `relationIds`.
      const namesItem =
        isPlain(itemArgument) || base === 'relation'
          ? plainMayBeItem && named.includes(item) && item !== holder
          : namesField || isTypedIdOf(item, itemArgument) || isNameOf(item, base)
      const fieldWords = stemOf(bareListName(field.name)).split('_')
      const explains = [holder, item]
        .flatMap((type) => stemsOf(type)[0]!.split('_'))
        .concat(fieldWords, holderArgument ? stemOf(holderArgument).split('_') : [])
      const isMeant =
        namesField ||
        isHomeList(field) ||
        fieldWords.every((word) => nouns.map(stemOf).includes(word)) ||
        field.name.startsWith(verb.replace(/^un/, ''))
      // An ordinary input sets such a field already, along with whatever else it holds.
      const isInput = adds && namesField && !holdsMany(field) && !plainMayBeItem
      if (
        namesItem &&
        isMeant &&
        !isInput &&
        nouns.every((word) => explains.includes(stemOf(word)))
      ) {
        links.push({ adds, field, holderArgument, itemArgument })
      }
    }
  }
  for (const itemArgument of ids) {
    for (const holderArgument of ids.filter((name) => name !== itemArgument)) {
      const holders = isPlain(holderArgument)
        ? named.filter((type) => !isTypedIdOf(type, itemArgument))
        : [typeOf(holderArgument) ?? named.find((type) => isTypedIdOf(type, holderArgument))]
      for (const holder of holders)
        if (holder && canBeEntity(holder)) consider(holder, holderArgument, itemArgument)
    }
    if (ids.length === 1 && words.includes('from')) {
      for (const holder of typesIn(mutation.parent.model, words.slice(words.indexOf('from') + 1)))
        consider(holder, undefined, itemArgument)
    }
  }
  return links
}

function likeliestOf(links: Link[], mutation: FieldInfo, verb: string): Link | undefined {
  const words = wordsOf(mutation.name)
  const isMentioned = ({ field }: Link): number =>
    Number(
      containsStem(stemOf(mutation.name), stemOf(bareListName(field.name))) &&
        !isPlainlyNamed(field),
    )
  const isList = ({ field }: Link): number => Number(holdsMany(field))
  // The holder comes before the verb, as in `issueAddLabel`, or else after the preposition.
  const preposition = words.findIndex((word) => PREPOSITION.has(word))
  const holderWords =
    words.indexOf(verb) > 0 ? words.slice(0, 1) : words.slice(preposition < 0 ? 1 : preposition + 1)
  const isHolders = ({ field }: Link): number =>
    Number(
      stemOf(field.parent.name)
        .split('_')
        .includes(stemOf(holderWords[0] ?? '')),
    )
  return links.sort(
    (a, b) =>
      isMentioned(b) - isMentioned(a) || isList(b) - isList(a) || isHolders(b) - isHolders(a),
  )[0]
}

/** The entity types that runs of these words name. */
function typesIn(model: SchemaModel, words: readonly string[]): TypeInfo[] {
  const runs = words.flatMap((_, from) =>
    words.slice(from).map((__, length) => words.slice(from, from + length + 1)),
  )
  return runs.flatMap((run) => holderCalled(model, run.join('_')) ?? [])
}

/** An interface such as Labelable need not have an `id` itself. */
function holderCalled(model: SchemaModel, name: string): TypeInfo | undefined {
  return entityCalled(model, name) ?? typesNamed(model, name).find(canBeEntity)
}
