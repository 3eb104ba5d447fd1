import type { FieldInfo } from '../schema/model'
import { fact } from '../support/memo'
import { needsArguments } from './entries'
import { isKindName, membersNamed } from './members'
import { snakeCase } from './words'

/**
 * The unions and interfaces whose member a leaf beside them names: `target` for `targetType`, and
 * any other whose members are its enum's values. The leaf follows the first, and the rest follow it.
 */
export const fieldsKindedBy = fact((leaf: FieldInfo): FieldInfo[] => {
  const { name, type, parent } = leaf
  const canName = type.kind === 'enum' || type.name === 'String'
  if (!canName || leaf.isList || !isKindName(name) || parent.rootKind()) return []
  const subject = snakeCase(name).replace(/_?(?:type_?name|type|kind)$/, '')
  const isSubject = (field: FieldInfo): boolean =>
    !field.isList && snakeCase(field.name) === subject
  const isEnumerated = (field: FieldInfo): boolean =>
    type.kind === 'enum' &&
    type.enumValues().filter((it) => membersNamed(field.type, it.name).length > 0).length > 1
  const candidates = parent.fields().filter((it) => it.type.isAbstract && !needsArguments(it))
  const others = candidates.filter((it) => !isSubject(it) && isEnumerated(it))
  // A plain `type` is about the only union that it could be about.
  const plain = subject === '' ? others.filter((it) => !it.isList) : []
  const first = candidates.find(isSubject) ?? (plain.length === 1 ? plain[0] : undefined)
  // `source` beside `target` has the same members, and is another thing.
  return first ? [first, ...others.filter((it) => it.type !== first.type || it.isList)] : []
})

/** The leaf that names the member of a union or an interface beside it. */
export const kindLeafOf = fact((field: FieldInfo): FieldInfo | undefined => {
  const { parent } = field
  const leaves = parent.rootKind() ? [] : parent.fieldNames().filter(isKindName).sort()
  const naming = leaves
    .map((name) => parent.field(name)!)
    .filter((leaf) => fieldsKindedBy(leaf).includes(field))
  const own = naming.find((leaf) => fieldsKindedBy(leaf)[0] === field)
  return own ?? (naming.length === 1 ? naming[0] : undefined)
})
