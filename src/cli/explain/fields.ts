import { countedListOf } from '../../conventions/counts'
import { eventOf } from '../../conventions/events'
import { foreignKeyOf, isHiddenRelation } from '../../conventions/foreignKeys'
import { hasIdentity, identifierOf, isNumericTwin } from '../../conventions/identity'
import { inputSlotsOf } from '../../conventions/inputs'
import { holdsMany, itemTypeOf } from '../../conventions/pages'
import { subjectOf } from '../../conventions/payloads'
import { inverseOf, isTreeParent, relationBehind } from '../../conventions/relations'
import { isMutationType, liveQueryOf } from '../../conventions/roots'
import type { FieldInfo } from '../../schema/model'
import { Findings, type Explanation } from './Explanation'
import { addInput, explainMutation } from './inputs'
import { explainList } from './lists'

/** Puts into words the descriptions that the backend runs for a field. */
export function explainField(field: FieldInfo): Explanation {
  if (isMutationType(field.parent)) return explainMutation(field)
  const explanation = holdsMany(field)
    ? explainList(field)
    : field.type.isLeaf
      ? explainLeaf(field)
      : explainObject(field)
  const inverse = inverseOf(field)
  const event = eventOf(field)
  const query = liveQueryOf(field)
  const note =
    (inverse &&
      `the other end of ${String(isHiddenRelation(inverse) ? foreignKeyOf(inverse) : inverse)}`) ??
    (query && `the same as ${query.toString()}`) ??
    (event && `an event that ${event.verb}s its object`)
  return note ? { ...explanation, what: `${explanation.what}, ${note}` } : explanation
}

function explainObject(field: FieldInfo): Explanation {
  const { type } = field
  const subject =
    field.parent.rootKind() && !hasIdentity(type) && type.kind === 'object'
      ? subjectOf(field, type)
      : undefined
  const target = subject ? itemTypeOf(subject) : type
  const findings = new Findings()
  addInput(findings, inputSlotsOf(field, target), 'matches')
  const isLookup = ['picks by', 'matches'].some(
    (heading) => findings.namesUnder(heading).length > 0,
  )
  const what =
    isLookup && !eventOf(field)
      ? `a lookup of ${target.name}${subject ? `, in ${subject.name}` : ''}`
      : `one ${type.name}`
  return findings.explain(what, [isTreeParent(field) && 'leads up a tree'])
}

function explainLeaf(field: FieldInfo): Explanation {
  const counted = countedListOf(field)
  const relation = relationBehind(field)
  const holder =
    relation &&
    (isHiddenRelation(relation)
      ? `the ${relation.type.name} whose ${inverseOf(relation)!.name} hold it`
      : relation.name)
  const meaning =
    (field.parent.keyFields.includes(field) || identifierOf(field.parent)?.[0] === field
      ? `identifies a ${field.parent.name}`
      : undefined) ??
    (counted && `counts ${counted.name}`) ??
    (holder && `the id of ${holder}`) ??
    (isNumericTwin(field) ? 'the number in the id' : `a generated ${field.type.name}`)
  return { what: meaning, details: [], ignored: [] }
}
