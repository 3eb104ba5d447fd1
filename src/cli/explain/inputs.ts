import type { Entries } from '../../conventions/entries'
import { canBeEntity, hasIdentity } from '../../conventions/identity'
import { inputSlotsOf, type InputSlot } from '../../conventions/inputs'
import { mutationOf } from '../../conventions/mutations'
import { itemTypeOf } from '../../conventions/pages'
import { subjectOf } from '../../conventions/payloads'
import { returnedBy } from '../../conventions/results'
import { isMutationType } from '../../conventions/roots'
import type { FieldInfo } from '../../schema/model'
import { Findings, type Explanation } from './Explanation'
import { addFilter } from './lists'

const MAX_LEVELS = 4

/** What the arguments of a lookup or a mutation say about a type. */
export function addInput(
  findings: Findings,
  slots: Entries<InputSlot>,
  heading: string,
  prefix = '',
  level = 0,
): void {
  for (const { name } of slots.definitions) {
    const slot = slots.slot(name)
    const path = prefix + name
    if (slot.kind === 'selector') addFilter(findings, slot.filter, path, true, 'picks by')
    else if (slot.kind === 'ignored') findings.ignore(path)
    else if (slot.kind !== 'value') {
      if (level < MAX_LEVELS) addInput(findings, slot.entries, heading, `${path}.`, level + 1)
    } else if (slot.id) findings.add('picks by', path)
    else if (slot.field) findings.add(heading, path)
    else if (slot.holder() && heading === 'sets') findings.add('names its holder by', path)
    else if (name !== 'clientMutationId') findings.ignore(path)
  }
}

export function explainMutation(field: FieldInfo): Explanation {
  if (isMutationType(field.type)) return { what: 'a group of mutations', details: [], ignored: [] }
  const { verb, subject, link, singleton } = mutationOf(field)
  if (link) {
    const { adds, itemArgument, holderArgument } = link
    const what = `${adds ? 'adds' : 'removes'} ${subject!.name} ${adds ? 'to' : 'from'} ${link.field.toString()}`
    return {
      what,
      details: [`picks by ${[holderArgument ?? [], itemArgument].flat().join(', ')}`],
      ignored: [],
    }
  }
  const returned = returnedBy(field)
  const type =
    singleton?.type ??
    subject ??
    (returned && (canBeEntity(returned) || hasIdentity(returned)) ? returned : undefined)
  if (!type)
    return { what: 'succeeds, and changes nothing', details: [], ignored: [], isUnclear: true }

  const findings = new Findings()
  addInput(
    findings,
    inputSlotsOf(field, type),
    verb === 'delete' || verb === 'signIn' ? 'picks by' : 'sets',
  )
  const payloadField =
    field.type.kind === 'object' && returned !== field.type
      ? subjectOf(field, field.type)
      : undefined
  const more = [payloadField && `returns ${itemTypeOf(payloadField).name} in ${payloadField.name}`]
  if (singleton)
    return findings.explain(`updates the ${type.name} of ${singleton.toString()}`, more)
  const action =
    verb && verb !== 'link' && (subject || verb === 'update' || verb === 'signIn')
      ? ACTIONS[verb]
      : undefined
  if (action) return findings.explain(`${action} ${type.name}`, more)
  const writes = findings.namesUnder('sets').length > 0
  return {
    ...findings.explain(
      `returns ${type.name}${writes ? ', and writes its input to it' : ' unchanged'}`,
      more,
    ),
    isUnclear: !writes,
  }
}

const ACTIONS = {
  create: 'creates',
  copy: 'copies',
  update: 'updates',
  delete: 'deletes',
  signIn: 'signs in as',
}
