import { partnerOf } from '../../conventions/objects'
import { scalarKindOf } from '../../conventions/scalars'
import type { FieldInfo } from '../../schema/model'
import type { Backend, FieldRecipe, Settings } from '../Backend'
import { generatorFor, isPersonalField } from '../../values/byFieldName'
import { readMockDirective } from '../../values/mockDirective'

export function recipeOf({ settings }: Backend, field: FieldInfo): FieldRecipe {
  let recipe = settings.recipes.get(field)
  if (!recipe) settings.recipes.set(field, (recipe = newRecipe(settings, field)))
  return recipe
}

function newRecipe(settings: Settings, field: FieldInfo): FieldRecipe {
  const { nullFields, randomness } = settings
  const { type, name, parent } = field
  const kind = type.kind === 'scalar' ? scalarKindOf(type) : undefined
  return {
    mock: readMockDirective(field, randomness.faker),
    generator: type.isLeaf ? generatorFor(field) : undefined,
    isArithmetic: type.kind === 'enum' || kind === 'int' || kind === 'float' || kind === 'boolean',
    isPersonal: type.isLeaf && isPersonalField(field),
    isNullField:
      nullFields.has(`${parent.name}.${name}`) ||
      (nullFields.has(name) && !parent.rootKind()) ||
      kind === 'void' ||
      // A token for ever would send an app that loads every page into a loop.
      /^next_?(?:page_?)?(?:token|cursor)$/i.test(name),
    isLinked: partnerOf(field) !== undefined,
    isId: name === 'id' || name === '_id',
  }
}
