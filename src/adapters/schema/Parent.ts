import { layersOf } from '../../backend/factories/factories'
import { childAt, entityFor } from '../../backend/generation/identity'
import { generatedMember, memberFor } from '../../backend/generation/members'
import { applyEvent } from '../../backend/mutations/events'
import {
  objectIn,
  type Overlay,
  type Place,
  type StoredObject,
  type Value,
} from '../../backend/store/objects'
import { placeOf } from '../../backend/store/places'
import { isMutationType } from '../../conventions/roots'
import { eventKeyOf, mutatedRoot, newEventRoot } from '../../execution/roots'
import type { PlannedField, Selection } from '../../execution/Selection'
import { valueOf } from '../../execution/valueOf'
import type { TypeInfo } from '../../schema/model'
import { toWire, type Dictionary } from '../../support/values'
import { areComplete } from '../../values/ids'
import { toLeaf } from '../../values/leaves'
import type { Execution } from './Execution'

/** Where a resolver's object stands, and what would have been generated there. */
export interface Position {
  place(): Place
  mocked(): Value | undefined
}

/** What graphql-js hands from a field to the fields below it: a resolver's object, a stored one, or both. */
export class Parent {
  private target: StoredObject | Overlay | undefined
  private role: StoredObject['role']

  /** `real` is undefined where no resolver gave anything, and `position` at the root. */
  constructor(
    readonly execution: Execution,
    private readonly selection: Selection,
    readonly real: unknown,
    private readonly position?: Position,
  ) {
    // A page may be read again with other arguments before its own fields are.
    if (real === undefined && position) this.keep(position.mocked() as StoredObject | Overlay)
  }

  plannedAt(type: TypeInfo, responseKey: string | number): PlannedField {
    return this.selection.forType(type).fields.find((it) => it.responseKey === responseKey)!
  }

  /** The object that stands in for a resolver's, if there is none. */
  get mocked(): StoredObject | undefined {
    return this.real === undefined && this.position ? objectIn(this.target) : undefined
  }

  /** The member of a union or an interface, where no resolver tells. */
  memberOf(type: TypeInfo): TypeInfo {
    const { database } = this.execution
    return this.execution.serve(() => {
      const id = (this.real as Dictionary | undefined)?.id
      const byId = this.target || id == null ? undefined : memberFor(database, type, id)
      const object = byId ? undefined : objectIn(this.target ?? this.position!.mocked())
      return byId ?? object?.type ?? generatedMember(database, this.position!.place(), type).member
    })
  }

  /** A field's value from the store. A mutation is carried out, unless a resolver has answered it. */
  mock(planned: PlannedField, isAnswered: boolean): Value {
    const { database } = this.execution
    const type = planned.field!.parent
    return this.execution.serve(() => {
      if (isMutationType(type) && !isAnswered) {
        const root = database.tables.journal.transaction(() => mutatedRoot(database, planned))
        return valueOf(database, root, root.object, planned)
      }
      const object = this.stored(planned)
      if (this.role) object.role = this.role
      const value = valueOf(database, this.target!, object, planned)
      if (type.rootKind() === 'subscription')
        applyEvent(database, object, planned.refFor(database.request))
      return value
    })
  }

  placeOf(planned: PlannedField): Place {
    return placeOf(this.stored(planned), planned.refFor(this.execution.database.request))
  }

  private stored(planned: PlannedField): StoredObject {
    if (!this.target) this.keep(this.findStored(planned))
    const object = objectIn(this.target)!
    // Factories run when an object is first met, even if only its id is selected.
    layersOf(this.execution.database, object)
    return object
  }

  private findStored(planned: PlannedField): StoredObject | Overlay {
    const { database } = this.execution
    const { real, position } = this
    const type = planned.field!.parent
    if (type === database.queryRoot.type) return database.queryRoot
    if (!position || isMutationType(type))
      return newEventRoot(database, type, eventKeyOf(database, planned))
    const keys = type.keyFields.map((key) => {
      // A database's id may be an object, as MongoDB's is.
      const value = toWire((real as Dictionary)[key.name])
      return value == null ? undefined : toLeaf(database.settings.ids, key, value)
    })
    if (keys.length > 0 && areComplete(keys)) return entityFor(database, type, keys)
    const mocked = position.mocked()
    return objectIn(mocked)?.type === type
      ? (mocked as StoredObject | Overlay)
      : childAt(database, position.place(), type)
  }

  private keep(target: StoredObject | Overlay): void {
    this.target = target
    this.role = objectIn(target)?.role
  }
}
