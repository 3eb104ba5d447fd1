import type { FieldInfo, TypeInfo } from '../schema/model'
import { fact } from '../support/memo'
import { fieldNamed } from './fieldPaths'
import { entityNamed } from './identity'
import { stemsOf } from './typeNames'
import { lookUpName, snakeCase, stemOf, type NameTable } from './words'

/** What a subscription's event says has happened to its object. */
export type EventVerb = 'create' | 'update' | 'delete'

const EVENTS: NameTable<EventVerb> = [
  ['create', /_(?:added|created|inserted)$|^(?:new|on_create|on_new)_/],
  ['delete', /_(?:deleted|removed|destroyed)$|^(?:on_delete|deleted)_/],
  ['update', /_(?:updated|updates|changed|edited|modified)$|^(?:on_update|updated)_/],
]

export interface SubscriptionEvent {
  verb: EventVerb
  /** The type that the name is about. An event that holds only an id needs it. */
  subject: TypeInfo | undefined
  /** `memberRemoved(teamId)` takes the member out of the team, and does not delete it. */
  onlyUnlinks: boolean
}

/** Subscriptions such as `commentAdded`, `onUpdatePost` and `kiteDeleted`. */
export const eventOf = fact((field: FieldInfo): SubscriptionEvent | undefined => {
  const verb =
    field.parent.rootKind() === 'subscription' ? lookUpName(EVENTS, field.name) : undefined
  if (!verb) return undefined
  const name = snakeCase(field.name)
  const rest = name
    .replace(EVENTS.find(([its]) => its === verb)![1], '')
    .replace(/^(?:on|one)_/, '')
  const subject = entityNamed(field.parent.model, rest)
  // `kiteLabelRemoved: Kite` tells of a change to the kite.
  const isAboutPart =
    field.type.isEntity &&
    subject !== field.type &&
    stemsOf(field.type).some(
      (stem) =>
        stemOf(rest).startsWith(`${stem}_`) &&
        fieldNamed(field.type, stemOf(rest).slice(stem.length + 1)),
    )
  return {
    verb: isAboutPart ? 'update' : verb,
    subject,
    onlyUnlinks: name.endsWith('_removed'),
  }
})
