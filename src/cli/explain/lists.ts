import {
  enumValuesOf,
  inputFieldsOf,
  type Definition,
  type Entries,
} from '../../conventions/entries'
import type { Filter } from '../../conventions/Filter'
import { hasIdentity } from '../../conventions/identity'
import { listFieldOf, type ListArgument } from '../../conventions/lists'
import { isHomeList } from '../../conventions/relations'
import type { Sort } from '../../conventions/sorts'
import { wordsOf } from '../../conventions/words'
import type { FieldInfo } from '../../schema/model'
import { Findings, type Explanation } from './Explanation'

export function explainList(field: FieldInfo): Explanation {
  const { item, page, arguments: entries } = listFieldOf(field)
  const findings = new Findings()
  if (page) {
    for (const list of [page.edges, page.nodes])
      if (list) findings.add('has its items in', list.name)
    for (const [leaf, part] of page.parts) {
      const box = [...page.boxes].find(({ type }) => type === leaf.parent)
      findings.add(
        'keeps in step',
        `${box ? `${box.name}.` : ''}${leaf.name} (${wordsOf(part).join(' ')})`,
      )
    }
  }
  addArguments(findings, entries, '', 0)
  const what = page?.counts
    ? `counts ${page.counts.name}`
    : `a ${page ? 'page' : 'list'} of ${item.name}`
  return findings.explain(what, [
    isHomeList(field) &&
      hasIdentity(item) &&
      `gains each ${item.name} that is created${field.parent.rootKind() ? '' : ` for its ${field.parent.name}`}`,
  ])
}

// Options can nest without end, and the first levels tell enough.
const MAX_LEVELS = 3

function addArguments(
  findings: Findings,
  entries: Entries<ListArgument>,
  prefix: string,
  level: number,
): void {
  for (const definition of entries.definitions) {
    const slot = entries.slot(definition.name)
    const path = prefix + definition.name
    if (slot.kind === 'paging') findings.add('pages by', path)
    else if (slot.kind === 'sort') addSort(findings, slot.sort, definition, path, true)
    else if (slot.kind === 'filter' || slot.kind === 'context')
      addFilter(
        findings,
        slot.filter,
        path,
        level === 0 &&
          !!inputFieldsOf(definition) &&
          slot.filter.kind === 'group' &&
          !isAboutLeaf(slot.filter),
      )
    else if (slot.kind === 'junction') findings.add('combines filters by', path)
    else if (slot.kind === 'unknown') findings.ignore(path)
    else if (level < MAX_LEVELS) addArguments(findings, slot.entries, `${path}.`, level + 1)
  }
}

/** With `opens`, a filter object is told entry by entry. */
export function addFilter(
  findings: Findings,
  filter: Filter,
  path: string,
  opens: boolean,
  heading = 'filters by',
): void {
  if (filter.kind === 'unknown') return findings.ignore(path)
  if (filter.kind === 'search') return findings.add('searches by', path)
  if (filter.kind !== 'group' || filter.clause) return findings.add(heading, path)
  const entries = filter.entries.definitions.map(
    ({ name }) => [name, filter.entries.slot(name)] as const,
  )
  if (opens)
    return entries.forEach(([name, inner]) =>
      addFilter(findings, inner, `${path}.${name}`, false, heading),
    )
  if (filter.logic !== 'and' || !isAboutLeaf(filter)) {
    return entries.every(([, inner]) => inner.kind === 'unknown')
      ? findings.ignore(path)
      : findings.add(heading, path)
  }
  findings.add(heading, path)
  for (const [name, inner] of entries) if (inner.kind === 'unknown') findings.ignoreOperator(name)
}

/** Whether a group holds operators on one field, and not conditions on several. */
function isAboutLeaf({ entries }: Filter & { kind: 'group' }): boolean {
  const comparisons = entries.definitions
    .map(({ name }) => entries.slot(name))
    .filter((it) => it.kind === 'compare')
  return (
    comparisons.length > 0 &&
    comparisons.every(({ field, isBare }) => !isBare && field === comparisons[0]!.field)
  )
}

function addSort(
  findings: Findings,
  sort: Sort,
  definition: Definition,
  path: string,
  opens: boolean,
): void {
  if (sort.kind === 'unknown') return findings.ignore(path)
  if (sort.kind === 'group' && opens) {
    for (const entry of sort.entries.definitions)
      addSort(findings, sort.entries.slot(entry.name), entry, `${path}.${entry.name}`, false)
    return
  }
  const values = (sort.kind === 'value' && enumValuesOf(definition)) || []
  const unknown = values.filter((value) => sort.kind === 'value' && !sort.read(value))
  if (unknown.length < values.length || values.length === 0) findings.add('sorts by', path)
  if (unknown.length > 0)
    findings.ignore(unknown.length === values.length ? path : `${path}: ${unknown.join(' | ')}`)
}
