import type { Shape } from '../backend/Backend'
import type { Database } from '../backend/Database'
import { Checker } from '../backend/defaults/check'
import { runPending, Writer } from '../backend/defaults/Writer'
import { freePosition } from '../backend/defaults/writeRows'
import type { Overlay } from '../backend/store/objects'
import { itemPlace } from '../backend/store/places'
import type { TypeInfo } from '../schema/model'
import type { Source } from '../support/errors'
import type { Dictionary } from '../support/values'

/** A new object in a scratch store, with some defaults written to it. */
export function scratchObject(
  scratch: Database,
  type: TypeInfo,
  defaults: unknown,
  { site }: Source,
  shape?: Shape,
): Overlay {
  const source = { label: '', site }
  new Checker(scratch.settings.ids, source).object(type, defaults, shape)
  const writer = new Writer(scratch, source)
  const partial = defaults as Dictionary
  const position = freePosition(scratch, type)
  const view = writer.object(
    writer.objectFor(partial, { ...position, place: itemPlace(position.place, 0), shape }),
    partial,
    shape,
  )
  runPending(scratch)
  return view
}
