import { toHex } from '../../support/hash'
import { fromBase64, toBase64 } from '../../support/platform'
import { objectIn, type Value } from '../store/objects'
import { keyText } from '../store/Tables'

const PREFIX = 'cursor:'

// Made from the item and not from its position, so that it outlives the deletion of other items.
export function cursorOf(item: Value | undefined): string {
  return toBase64(PREFIX + nameOf(item))
}

/** A test for the item that a cursor points at. Some servers take the item's id for a cursor. */
export function isAtCursor(cursor: unknown): (item: Value) => boolean {
  const decoded = fromBase64(String(cursor))
  const name = decoded?.startsWith(PREFIX) ? decoded.slice(PREFIX.length) : String(cursor)
  return (item) => nameOf(item) === name
}

function nameOf(item: Value | undefined): string {
  const object = objectIn(item)
  return !object ? 'none' : object.keys ? keyText(object.keys) : toHex(object.hash)
}
