import { mayBeForeignKey, partnerOf } from '../../conventions/foreignKeys'
import { isNumericTwin } from '../../conventions/identity'
import { isNextToken } from '../../conventions/pageParts'
import { cursorFieldOf } from '../../conventions/pages'
import { scalarKindOf } from '../../conventions/scalars'
import { isOwnIdName } from '../../conventions/words'
import type { FieldInfo } from '../../schema/model'
import { generatorFor, isPersonalField } from '../../values/byFieldName'
import { readMockDirective } from '../../values/mockDirective'
import type { Backend, FieldRecipe, Settings } from '../Backend'

export function recipeOf({ settings }: Backend, field: FieldInfo): FieldRecipe {
  let recipe = settings.recipes.get(field)
  if (!recipe) settings.recipes.set(field, (recipe = newRecipe(settings, field)))
  return recipe
}

function newRecipe(settings: Settings, field: FieldInfo): FieldRecipe {
  const { nullFields, randomness } = settings
  const { type, name, parent } = field
  const kind = type.kind === 'scalar' ? scalarKindOf(type) : undefined
  const recipe = {
    isPlain: false,
    mock: readMockDirective(field, randomness.faker),
    generator: type.isLeaf ? generatorFor(field) : undefined,
    isArithmetic: type.kind === 'enum' || kind === 'int' || kind === 'float' || kind === 'boolean',
    isPersonal: type.isLeaf && isPersonalField(field),
    isNullField:
      nullFields.has(`${parent.name}.${name}`) || (nullFields.has(name) && !parent.rootKind()),
    isEmpty: kind === 'void' || isNextToken(field),
    mayCount: kind === 'int' || kind === 'float' || kind === 'bigInt',
    isTwin: isNumericTwin(field),
    mayBeKey: type.isLeaf && mayBeForeignKey(field),
    isCursor: field === cursorFieldOf(parent),
    isLinked: partnerOf(field) !== undefined,
    isId: isOwnIdName(name),
  }
  const { mock, isNullField, isEmpty, mayCount, isTwin, mayBeKey, isCursor } = recipe
  const isSpecial =
    mock ?? [isNullField, isEmpty, mayCount, isTwin, mayBeKey, isCursor].includes(true)
  recipe.isPlain = type.isLeaf && !field.isList && settings.nulls === 'never' && !isSpecial
  return recipe
}
