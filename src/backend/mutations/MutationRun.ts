import { attributesFieldOf } from '../../conventions/fieldPaths'
import { canBeEntity } from '../../conventions/identity'
import type { Link } from '../../conventions/links'
import { isAboutAnotherType, mutationOf, type Mutation } from '../../conventions/mutations'
import { holdsMany, itemTypeOf } from '../../conventions/pages'
import { isOutcomeField, subjectOf } from '../../conventions/payloads'
import { inverseOf } from '../../conventions/relations'
import type { FieldInfo, TypeInfo } from '../../schema/model'
import type { Keys } from '../../values/ids'
import { keysFromId } from '../../values/leaves'
import type { Backend } from '../Backend'
import { equalitiesIn, variantsOf } from '../conditions/equalities'
import { handValues, valuesToFit } from '../conditions/fit'
import { wasGiven } from '../defaults/write'
import { entityFor } from '../generation/identity'
import { existingEntity } from '../generation/members'
import { idInInput } from '../lookups/ids'
import { inputOf, type Input } from '../lookups/input'
import { markDeleted, revive } from '../store/deletion'
import { objectIn, objectsIn, type StoredObject, type Value } from '../store/objects'
import { placeOf } from '../store/places'
import { defaultRef, type FieldRef } from '../store/refs'
import { link, unlink } from '../store/relations'
import { noteCreated } from './creation'
import { InputWriter } from './InputWriter'
import { mayChange, pickingCondition, targetIds, targetsOf } from './picks'

/** The effects of one call of a mutation. */
export class MutationRun {
  private readonly mutation: Mutation
  private readonly writer: InputWriter

  constructor(
    private readonly backend: Backend,
    private readonly root: StoredObject,
    private readonly ref: FieldRef,
    /** The objects that its result holds. */
    private readonly returned: StoredObject[],
  ) {
    this.mutation = mutationOf(ref.field)
    this.writer = new InputWriter(backend, root, ref.field)
  }

  /** Has a payload repeat what the input says of its own fields, such as `clientMutationId`. */
  fillPayload(payload: StoredObject): void {
    const subject = subjectOf(this.ref.field, payload.type)
    const values = [...inputOf(this.ref, payload.type).values.values()].filter(
      ({ slot: { field, nested } }) =>
        field &&
        !isOutcomeField(field) &&
        field !== subject &&
        !(nested && canBeEntity(itemTypeOf(field))),
    )
    this.writer.write(payload, values, false)
  }

  /** Returns the objects that it changed, or undefined if it is not clear what it is about. */
  apply(reportedId: () => Value | undefined): StoredObject[] | undefined {
    const { verb, subject, link, singleton } = this.mutation
    if (link) return this.link(link)
    if (verb === 'delete' && subject) return this.delete(subject)

    const type = singleton?.type ?? subject
    const isReturned = !type || this.returned.some((object) => type.includes(object.type))
    const unreturned = isReturned
      ? undefined
      : verb === 'update'
        ? targetsOf(this.backend, this.ref, type)
        : verb === 'create'
          ? this.create(type, reportedId)
          : undefined
    unreturned?.forEach((object, index) => this.writeTo(object, index))
    this.returned.forEach((object, index) => this.writeTo(object, index))
    const isSubject = this.returned.length > 0 || subjectOf(this.ref.field, this.ref.field.type)
    return unreturned ?? (isReturned && isSubject ? this.returned : undefined)
  }

  private link({ adds, field, holderArgument, itemArgument }: Link): StoredObject[] {
    const { backend } = this
    const { values } = inputOf(this.ref, field.parent)
    const named = (type: TypeInfo, argument: string): StoredObject[] =>
      [values.get(argument)?.value ?? []]
        .flat()
        .flatMap((id) => existingEntity(backend, type, id) ?? [])
    const items = named(itemTypeOf(field), itemArgument)
    const inverse = inverseOf(field)
    for (const item of items) {
      const holders = holderArgument
        ? named(field.parent, holderArgument)
        : inverse && !holdsMany(inverse)
          ? objectsIn(backend.read(item, defaultRef(inverse)))
          : []
      // The field may be an interface's.
      for (const holder of holders)
        (adds ? link : unlink)(backend.tables, holder, holder.type.field(field.name)!, item)
    }
    return items
  }

  private delete(type: TypeInfo): StoredObject[] {
    const { backend, ref, returned } = this
    const targets = targetsOf(backend, ref, type)
    // What is returned without having been picked was made up, or named by defaults.
    const standIns =
      targets.length === 0 && !this.mutation.isBulk
        ? returned.filter((it) => type.includes(it.type) && mayChange(backend, ref, it))
        : []
    for (const object of standIns) this.fit(object)
    const deleted = [...targets, ...standIns]
    for (const object of deleted) markDeleted(backend.tables, object)
    return deleted
  }

  /** Makes the objects that a mutation creates without returning them. */
  private create(type: TypeInfo, reportedId: () => Value | undefined): StoredObject[] | undefined {
    const { backend } = this
    const input = inputOf(this.ref, type)
    // `addKite(kiteId)` is about a kite that exists.
    if (
      type.isAbstract ||
      [...input.values.values()].some(({ slot }) => slot.id === 'typed' && type.isEntity)
    )
      return undefined
    const isFree = (keys: Keys | undefined): boolean =>
      !!keys && !backend.tables.rows.get(entityFor(backend, type, keys))
    return (input.batch ?? [input]).map((item) => {
      const reported = input.batch
        ? undefined
        : keysFromId(backend.settings.ids, type, reportedId())
      const keys =
        keysFromId(backend.settings.ids, type, idInInput(backend, item, type, true)) ??
        (isFree(reported) ? reported : undefined)
      return keys ? entityFor(backend, type, keys) : this.writer.newObject(type)
    })
  }

  private writeTo(object: StoredObject, index: number): void {
    const { backend, ref } = this
    const { tables } = backend
    const { type } = object
    const { verb, subject } = this.mutation
    const input = inputOf(ref, type)
    const row = tables.rows.get(object)
    const hasIds = targetIds(backend, ref, type) !== undefined
    const isPicked = hasIds || input.selector !== undefined
    // `addComment(postId, input): Post` describes the comment, not the post.
    const isForOther = isAboutAnotherType(ref.field, type)
    if ((isForOther && (isPicked || !this.isMadeUp(object))) || (verb === 'signIn' && row?.isGiven))
      return
    // A single input describes one item of a returned list, unless ids pick them all.
    if (index > 0 && !input.batch && !isPicked) return
    if (row && !mayChange(backend, ref, object)) return

    const isNew = (verb === 'create' || verb === 'copy') && !isForOther
    if (isNew) revive(tables, object, (field) => wasGiven(backend, object, field))
    tables.journal.nextBatch()
    const inputs = [input.batch?.[index], (row && input.ifExisting) || input].filter(
      (it) => it !== undefined,
    )
    const count = inputs.reduce(
      (sum, part) => sum + this.writeInput(object, part, isNew && !row),
      0,
    )
    if (!hasIds) this.fit(object)

    const isCreated = tables.rows.isClosed(type)
      ? isNew || (!verb && !isPicked && count > 0)
      : isNew && !!subject?.includes(type)
    if (isCreated && !isForOther && !addsToHolder(ref.field, input))
      noteCreated(backend, object, inputs)
  }

  private writeInput(object: StoredObject, input: Input, isNew: boolean): number {
    const { backend, ref } = this
    const values = [...input.values.values()]
    const own = addsToHolder(ref.field, input)
      ? values.filter(({ slot }) => slot.isMentioned)
      : values
    const attributes = attributesFieldOf(object.type)
    const box = attributes && objectIn(backend.read(object, defaultRef(attributes)))
    if (!box) return this.writer.write(object, own, isNew)
    return this.writer.write(box, inputOf(ref, box.type).values.values(), isNew)
  }

  /** Whether an object was generated to be this call's result. */
  private isMadeUp(object: StoredObject): boolean {
    // Not by its origin, which it lacks if a factory gave its id.
    const isChildOf = (owner: StoredObject): boolean =>
      [...(owner.children?.values() ?? [])].some(
        (child) => child === object || (owner === this.root && isChildOf(child)),
      )
    const { origin } = object
    return origin
      ? origin.owner === this.root || origin.owner.place?.owner === this.root
      : isChildOf(this.root)
  }

  /** An object that was made up to be the one that `where` picks must match it. */
  private fit(object: StoredObject): void {
    const { backend } = this
    const equalities = this.isMadeUp(object)
      ? equalitiesIn(pickingCondition(this.ref, object.type))
      : undefined
    const [variant] = equalities ? variantsOf(equalities) : []
    const values = variant && valuesToFit(backend, variant)
    if (values) handValues(backend, object, values, placeOf(this.root, this.ref))
  }
}

/** `addNote(clubId, name): Club` adds something that the schema has no type for, and keeps the club's name. */
function addsToHolder(field: FieldInfo, { values }: Input): boolean {
  const { verb, subject } = mutationOf(field)
  return (
    verb === 'create' &&
    !subject &&
    [...values.values()].some(({ slot, value }) => slot.id === 'typed' && value !== null)
  )
}
