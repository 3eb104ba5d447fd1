import { mix } from '../../support/hash'
import type { Place, StoredObject } from './objects'
import type { FieldRef } from './refs'

export function placeOf(owner: StoredObject, ref: FieldRef): Place {
  return { owner, ref, path: ref.key, listHash: mix(owner.hash, ref.hash), index: 0 }
}

export function itemPlace(list: Place, index: number): Place {
  const { owner, ref, path } = list
  return { owner, ref, path: `${path}.${index}`, listHash: seedOf(list), index }
}

export function seedOf(place: Place): number {
  return mix(place.listHash, place.index)
}

/** Whether this is where an object was first met. */
export function isAt({ place }: StoredObject, { owner, path }: Place): boolean {
  return place?.owner === owner && place.path === path
}
