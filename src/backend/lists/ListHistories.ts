import type { FieldInfo } from '../../schema/model'
import { getOrCreate } from '../../support/memo'
import type { StoredObject } from '../store/objects'
import type { ListSource } from './ListSource'

/** What a generated list has made for earlier requests, which later ones may meet again. */
export interface ListHistory {
  /** The objects that were made to fit a filter. */
  madeToFit: Set<StoredObject>
  /** The lists that cursors from elsewhere led to, by the request that first passed one. */
  continuations: Map<string, ListSource>
}

export class ListHistories {
  /** The lists that a filter has asked for by their holder's id, as `kites(clubId: 1)` does `Club.kites`. */
  readonly askedByHolder = new Set<FieldInfo>()
  private readonly byOwner = new Map<StoredObject, Map<FieldInfo, ListHistory>>()

  find(owner: StoredObject, field: FieldInfo): ListHistory | undefined {
    return this.byOwner.get(owner)?.get(field)
  }

  of(owner: StoredObject, field: FieldInfo): ListHistory {
    const byField = getOrCreate(this.byOwner, owner, () => new Map<FieldInfo, ListHistory>())
    return getOrCreate(byField, field, () => ({ madeToFit: new Set(), continuations: new Map() }))
  }
}
