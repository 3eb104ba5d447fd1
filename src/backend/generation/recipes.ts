import { countedListOf, mayCountInBox } from '../../conventions/counts'
import { mayBeForeignKey, partnerOf } from '../../conventions/foreignKeys'
import { isNumericTwin } from '../../conventions/identity'
import { fieldsKindedBy } from '../../conventions/kinds'
import { isNextToken } from '../../conventions/pageParts'
import { cursorFieldOf } from '../../conventions/pages'
import { scalarKindOf } from '../../conventions/scalars'
import { isOwnIdName } from '../../conventions/words'
import type { FieldInfo } from '../../schema/model'
import { fact } from '../../support/memo'
import { readMockDirective, readMockOfType } from '../../values/directive/mockDirective'
import { leafRuleOf } from '../../values/leafRules'
import { isSharedCurrency } from '../../values/neighbours/currency'
import { labelOf } from '../../values/neighbours/labels'
import { isAmount, orderedNeighboursOf } from '../../values/neighbours/order'
import { personalDetailOf, type PersonalDetail } from '../../values/neighbours/people'
import { numbersItsObject } from '../../values/numberRule'
import { grantsIn, isAbsentWhenHealthy, isOptionalParent } from '../../values/typical/health'
import { typicalRuleOf } from '../../values/typical/typicalRule'
import type { Backend, FieldRecipe, Neighbours, Settings } from '../Backend'

export function recipeOf({ settings }: Backend, field: FieldInfo): FieldRecipe {
  let recipe = settings.recipes.get(field)
  if (!recipe) settings.recipes.set(field, (recipe = newRecipe(settings, field)))
  return recipe
}

function newRecipe(settings: Settings, field: FieldInfo): FieldRecipe {
  const { nullFields, nulls, randomness } = settings
  const { name, parent } = field
  const usual = settings.isTypical ? typicalRecipeOf(field) : usualRecipeOf(field)
  const mock = readMockDirective(field, randomness.faker)
  const isNullField =
    nullFields.has(coordinateOf(field)) || (nullFields.has(name) && !parent.rootKind())
  const ofType = readMockOfType(field, randomness.faker)
  const mockOfType = ofType?.generator && ofType
  if (!mock && !mockOfType && !isNullField && nulls === 'never') return usual
  const byType = mockOfType && { mockOfType, generator: mockOfType.generator, grants: undefined }
  return { ...usual, ...byType, mock, isNullField, isPlain: false }
}

const coordinateOf = fact((field: FieldInfo) => `${field.parent.name}.${field.name}`)

/** The recipe where no option and no directive has a say. All automockers of a schema share it. */
const usualRecipeOf = fact((field: FieldInfo): FieldRecipe => {
  const { type, name, parent } = field
  const kind = type.kind === 'scalar' ? scalarKindOf(type) : undefined
  const isEmpty = kind === 'void' || isNextToken(field)
  const mayCount = countedListOf(field) !== undefined || mayCountInBox(field)
  const isTwin = isNumericTwin(field)
  const isPosition = numbersItsObject(field)
  const mayBeKey = type.isLeaf && mayBeForeignKey(field)
  const rule = type.isLeaf ? leafRuleOf(field) : undefined
  const detail = type.isLeaf ? personalDetailOf(field) : undefined
  const isCursor = field === cursorFieldOf(parent)
  return {
    mock: undefined,
    mockOfType: undefined,
    generator: rule?.generator,
    guess: rule?.guess,
    isArithmetic: type.kind === 'enum' || kind === 'int' || kind === 'float' || kind === 'boolean',
    seededBy: detail?.seededBy,
    neighbours: type.isLeaf && !field.isList ? neighboursOf(field, detail) : undefined,
    isPlain:
      type.isLeaf &&
      !field.isList &&
      !(isEmpty || mayCount || isTwin || isPosition || mayBeKey || isCursor),
    isNullField: false,
    isEmpty,
    isTop: false,
    grants: undefined,
    mayCount,
    isTwin,
    isPosition,
    mayBeKey,
    isCursor,
    isLinked: partnerOf(field) !== undefined,
    isId: isOwnIdName(name),
  }
})

const typicalRecipeOf = fact((field: FieldInfo): FieldRecipe => {
  const usual = usualRecipeOf(field)
  const rule = field.type.isLeaf ? typicalRuleOf(field) : undefined
  const isAbsent = isAbsentWhenHealthy(field)
  const isTop = isOptionalParent(field)
  return {
    ...usual,
    generator: rule?.generator,
    guess: rule?.guess,
    isPlain: usual.isPlain && !isAbsent && !isTop && field.type.kind !== 'enum',
    neighbours: usual.neighbours ?? (rule && labelOf(field, rule)),
    isEmpty: usual.isEmpty || isAbsent,
    isTop,
    grants: grantsIn(field),
  }
})

function neighboursOf(
  field: FieldInfo,
  detail: PersonalDetail | undefined,
): Neighbours | undefined {
  if (detail?.parts) return { kind: 'name', parts: detail.parts, isInitials: detail.isInitials }
  const [kinded] = fieldsKindedBy(field)
  if (kinded) return { kind: 'member', of: kinded }
  if (isSharedCurrency(field)) return { kind: 'currency' }
  if (!leafRuleOf(field).scale) return undefined
  const ordered = orderedNeighboursOf(field)
  return ordered || isAmount(field)
    ? { kind: 'order', isMetByDefault: !!ordered?.isMetByDefault }
    : undefined
}
