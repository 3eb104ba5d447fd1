import { pageAt } from '../../conventions/pages'
import type { FieldInfo, TypeInfo, Wrapping } from '../../schema/model'
import { AutomockError, locate, mistakeIn, type Source } from '../../support/errors'
import { MAX_DEPTH, MAX_VALUES, tooDeep, tooManyValues } from '../../support/limits'
import { suggest } from '../../support/suggest'
import { isError, isRecord, own, show, type Dictionary } from '../../support/values'
import type { Ids } from '../../values/ids'
import { describeWrongLeaf, toLeaf } from '../../values/leaves'
import type { Shape } from '../Backend'
import { viewedObject } from '../factories/views'
import { shortestOf } from './list'
import {
  fieldFor,
  givenKeys,
  joinPath,
  mergeShapes,
  nodeListWrapping,
  nodeShape,
  typenameIn,
} from './shapes'

const ROOT_HINTS = {
  data: ' Defaults are the data itself: leave the "data" wrapper out.',
  variables: ' Options such as "variables" go in the argument after the defaults.',
}

/** Checks what a user gave against the schema, before any of it is used. */
export class Checker {
  private count = 0
  private selectedCount = 0
  private depth = 0

  constructor(
    private readonly ids: Ids,
    private readonly source: Source,
    /** With this, a fault is added to it, and the check goes on with the next field. */
    private readonly faults?: AutomockError[],
  ) {}

  object(type: TypeInfo, partial: unknown, shape?: Shape, path = ''): void {
    if (!isRecord(partial)) {
      this.fail(path, `${type.name} takes an object of its fields, but got ${show(partial)}.`)
    }
    const existing = viewedObject(partial)
    if (existing) {
      if (type.includes(existing.type)) return
      this.fail(path, `an object of type ${existing.type.name} cannot stand for ${type.name}.`)
    }
    if (++this.depth > MAX_DEPTH) throw locate(tooDeep('The value'), this.source, path)

    const [member, ...others] =
      this.attempt(() => this.candidates(type, partial, shape, path)) ??
      (type.isAbstract ? [] : [type])
    const keys = givenKeys(partial)
    const typeAt = (candidate: TypeInfo, key: string): string =>
      String(fieldFor(candidate, key, shape)?.typeText)
    // Members that disagree on a field are checked once the store has shown which one is meant.
    if (
      member &&
      others.every((other) => keys.every((key) => typeAt(other, key) === typeAt(member, key)))
    ) {
      for (const key of keys)
        this.attempt(() => this.entry(member, key, partial[key], shape, joinPath(path, key)))
    }
    this.depth--
  }

  field(field: FieldInfo, value: unknown, shape: Shape | undefined, path: string): void {
    const page = Array.isArray(value) ? pageAt(field) : undefined
    if (!page) return this.value(field, field.type, field.wrapping, value, shape, path)
    const wrapping = nodeListWrapping(page)
    const itemShape = nodeShape(page, shape)
    this.value(field, page.item, wrapping, value, itemShape, path)
  }

  value(
    field: FieldInfo,
    type: TypeInfo,
    wrapping: Wrapping,
    value: unknown,
    shape: Shape | undefined,
    path: string,
  ): void {
    if (++this.count > MAX_VALUES) throw locate(tooManyValues('The value'), this.source, path)
    if (value === undefined || typeof value === 'function' || isError(value)) return
    const declared = (): string => `${field.toString()} is ${field.typeText}`
    if (value === null) {
      if (wrapping.nonNull) this.fail(path, `null is not allowed, because ${declared()}.`)
    } else if (wrapping.item) {
      if (!Array.isArray(value)) this.fail(path, `${show(value)} is no list, but ${declared()}.`)
      // Counting each item's selected fields refuses a huge list before its objects are made.
      const selected = field.isList && type.kind === 'object' ? (shape?.keys(type).length ?? 0) : 0
      if ((this.selectedCount += shortestOf(value) * (1 + selected)) > MAX_VALUES)
        throw locate(tooManyValues('The list'), this.source, path)
      value.forEach((item, index) => {
        this.attempt(() =>
          this.value(field, type, wrapping.item!, item, shape, joinPath(path, index)),
        )
      })
    } else if (!type.isLeaf) {
      this.object(type, value, shape, path)
    } else if (toLeaf(this.ids, field, value) === undefined) {
      this.fail(path, describeWrongLeaf(type, value))
    }
  }

  /** The object types that a partial can describe, going by its `__typename` or its fields. */
  candidates(
    type: TypeInfo,
    partial: Dictionary,
    shape: Shape | undefined,
    path: string,
  ): readonly TypeInfo[] {
    const isAlias = (key: string): boolean =>
      !!shape && type.members().some((member) => shape.isTypename(member, key))
    const typenameKey =
      typenameIn(partial) === undefined ? givenKeys(partial).find(isAlias) : '__typename'
    if (typenameKey) return [this.member(type, partial[typenameKey], joinPath(path, typenameKey))]
    if (!type.isAbstract) return [type]

    const keys = givenKeys(partial)
    const members = type.members()
    const fitting = members.filter((member) => keys.every((key) => fieldFor(member, key, shape)))
    if (fitting.length > 0) return fitting
    const unknown = keys.find((key) => !members.some((member) => fieldFor(member, key, shape)))
    if (unknown === undefined) {
      this.fail(path, `no member of ${type.name} has all of the fields ${keys.join(', ')}.`)
    }
    const names = members.flatMap((member) => namesOf(member, shape))
    const problem = `no member of ${type.name} has a field "${unknown}".${suggest(unknown, names)}`
    this.fail(joinPath(path, unknown), problem)
  }

  member(type: TypeInfo, typename: unknown, path: string): TypeInfo {
    const member = typeof typename === 'string' ? type.model.type(typename) : undefined
    if (member?.kind === 'object' && type.includes(member)) return member
    const names = type.members().map(({ name }) => name)
    const advice = suggest(String(typename), names)
    this.fail(path, `${show(typename)} is not a possible type for ${type.name}.${advice}`)
  }

  private entry(
    type: TypeInfo,
    key: string,
    value: unknown,
    shape: Shape | undefined,
    path: string,
  ) {
    const field = fieldFor(type, key, shape)
    if (!field) {
      // Aliases of `__typename` and introspection fields are response keys that nobody can set.
      if (shape?.keys(type).includes(key)) return
      const problem = `${type.name} has no field "${key}" (given ${show(value, 40)}).`
      const hint = type.rootKind() && own(ROOT_HINTS, key)
      this.fail(path, problem + (hint ?? suggest(key, namesOf(type, shape))))
    }
    const selected = shape?.select(type, key) ?? []
    this.field(field, value, mergeShapes(selected.map((it) => it.shape)), path)
  }

  private attempt<Result>(check: () => Result): Result | undefined {
    if (!this.faults) return check()
    try {
      return check()
    } catch (error) {
      if (!(error instanceof AutomockError) || this.depth > MAX_DEPTH || this.count > MAX_VALUES)
        throw error
      this.faults.push(error)
      return undefined
    }
  }

  private fail(path: string, problem: string): never {
    throw mistakeIn(this.source, path, problem)
  }
}

function namesOf(type: TypeInfo, shape: Shape | undefined): string[] {
  return [...(shape?.keys(type) ?? []), ...type.fieldNames()]
}
