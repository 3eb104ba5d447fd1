import type { FieldInfo } from '../schema/model'
import { fact } from '../support/memo'
import { isNumeric } from './pageParts'
import { holdsMany, listNamed } from './pages'
import { isMutationType } from './roots'
import { snakeCase } from './words'

const COUNT =
  /^(?:(?:number_of|num|count|total)_(\w+?)(?:_count)?|(?:all_)?(\w+?)_(?:total_)?count)$/

/** For `kiteCount` or `numberOfKites`, the list beside it that it counts. */
export const countedListOf = fact((field: FieldInfo): FieldInfo | undefined => {
  if (field.isList || !/count|^num|^total/i.test(field.name) || !isNumeric(field.type))
    return undefined
  if (isMutationType(field.parent)) return undefined
  const [, after, before] = COUNT.exec(snakeCase(field.name)) ?? []
  const name = after ?? before
  // `totalDiscount` beside `discounts` is a sum of money, as is a Float `totalDiscounts`.
  const isSum =
    /^total_(?!\w+_count$)/.test(snakeCase(field.name)) &&
    (field.type.name !== 'Int' || !field.name.endsWith('s'))
  return name && !isSum ? listNamed(field, name) : undefined
})

/** Whether a field may count a list, depending on which field holds its object. */
export function mayCountInBox(field: FieldInfo): boolean {
  return !field.parent.isEntity && isNumeric(field.type)
}

/** For `kites` in Prisma's `_count { kites }`, the list of that name on the box's holder. */
export function listCountedIn(box: FieldInfo, field: FieldInfo): FieldInfo | undefined {
  const list =
    box.name === '_count' && isNumeric(field.type) ? box.parent.field(field.name) : undefined
  return list && holdsMany(list) ? list : undefined
}
