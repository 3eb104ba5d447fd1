import type { FieldInfo, TypeInfo } from '../schema/model'
import { inputFieldsOf, typeNameIn, type Definition } from './entries'
import { stemsOf } from './typeNames'
import { containsStem, isIdName, stemOf, wordSet } from './words'

const WRAPPER =
  wordSet(`input datum patch set object attribute attr param field value change update create payload
  opt option arg record dto`)
const SELECTOR = wordSet('where filter filter_by condition pk_column by lookup key selector')
const IGNORED = /^(?:on_conflict|inc|append|prepend|delete_\w+|order|order_by|sort|sort_by|cursor)$/

/** What an input object is for, as far as its name tells. */
export function purposeOf({ name }: Definition): 'wrapper' | 'selector' | 'ignored' | undefined {
  const stem = stemOf(name)
  if (IGNORED.test(stem)) return 'ignored'
  return SELECTOR.has(stem) ? 'selector' : WRAPPER.has(stem) ? 'wrapper' : undefined
}

/** Whether a name is the type's with nothing but filler around it, as in `newUserInput`. */
export function wrapsType(name: string, type: TypeInfo): boolean {
  const stem = stemOf(name)
  return stemsOf(type).some((typeStem) => {
    const rest = `_${stem}_`.replace(`_${typeStem}_`, '_').split('_').filter(Boolean)
    return (
      containsStem(stem, typeStem) &&
      rest.every((word) => WRAPPER.has(word) || /^(?:new|edit|save|insert|info)$/.test(word))
    )
  })
}

/** Every leaf in a field's arguments, down to the depth at which wrappers end. */
export function leafArguments(definitions: readonly Definition[], depth = 3): Definition[] {
  return definitions.flatMap((definition) => {
    const fields = inputFieldsOf(definition)
    if (!fields) return [definition]
    const canUnwrap = depth > 1 && (purposeOf(definition) ?? 'wrapper') === 'wrapper'
    return canUnwrap ? leafArguments(fields, depth - 1) : []
  })
}

/** The arguments that hold an object's id, in the field itself or in its one wrapper. */
export function idArguments(field: FieldInfo): Definition[] {
  return leafArguments(field.args, 2).filter(
    (it) => (isIdName(it.name) || typeNameIn(it) === 'ID') && it.name !== 'clientMutationId',
  )
}
