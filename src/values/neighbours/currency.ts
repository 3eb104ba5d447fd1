import { needsArguments } from '../../conventions/entries'
import type { FieldPath } from '../../conventions/fieldPaths'
import { hasIdentity } from '../../conventions/identity'
import { pageAt } from '../../conventions/pages'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import { fact } from '../../support/memo'
import { BY_SCALAR_KIND as kinds } from '../generators'
import { leafRuleOf } from '../leafRules'
import { OTHER_CURRENCY } from '../rules/neighbours'

const MAX_HOPS = 3
const MAX_PATHS = 30

export function holdsCurrency(field: FieldInfo): boolean {
  return field.type.kind === 'enum'
    ? [field, field.type].some(({ name }) => /currency(?:_?code|_?enum|_?type)?$/i.test(name))
    : field.type.isLeaf && leafRuleOf(field).generator === kinds.currencyCode
}

/** Whether a leaf holds the currency that all the amounts of its object are in. */
export function isSharedCurrency(field: FieldInfo): boolean {
  return !field.isList && holdsCurrency(field) && !OTHER_CURRENCY.anywhere(field.name)
}

/** Whether what a field holds is a part of its object, and so in that object's currency. */
export const sharesCurrency = fact(
  (field: FieldInfo): boolean =>
    field.type.kind === 'object' &&
    !field.type.rootKind() &&
    !pageAt(field) &&
    !hasIdentity(field.type) &&
    !OTHER_CURRENCY.anywhere(field.name),
)

/** The ways from an object to its currency, its own leaves first and lists last. */
export const currencyPathsOf = fact((type: TypeInfo): FieldPath[] => {
  const paths: FieldPath[] = []
  let ways: { path: FieldPath; type: TypeInfo }[] = [{ path: [], type }]
  for (let hops = 0; hops <= MAX_HOPS && paths.length < MAX_PATHS; hops++) {
    const steps = ways.flatMap(({ path, type }) => stepsFrom(type).map((field) => [...path, field]))
    paths.push(...steps.filter((path) => path.at(-1)!.type.isLeaf))
    ways = steps
      .map((path) => ({ path, type: path.at(-1)!.type }))
      .filter((way) => !way.type.isLeaf && way.path.every(({ parent }) => parent !== way.type))
      .slice(0, MAX_PATHS)
  }
  const hasList = (path: FieldPath): number => Number(path.some(({ isList }) => isList))
  return paths.sort((a, b) => hasList(a) - hasList(b))
})

// Sorted, so that a reordered schema gives the same answers.
const stepsFrom = fact((type: TypeInfo): FieldInfo[] =>
  type
    .fields()
    .filter((field) => !needsArguments(field) && (isSharedCurrency(field) || sharesCurrency(field)))
    .sort((a, b) => a.name.length - b.name.length || (a.name < b.name ? -1 : 1)),
)
