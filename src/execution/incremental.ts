import type { GraphQLFormattedError } from 'graphql'
import { isRecord, own, put, snapshot, type Dictionary } from '../support/values'
import type { Answer } from './respond'
import type { Patch } from './ResponseBuilder'

/** The two drafts of incremental delivery, by the parameter with which clients ask for them. */
export type IncrementalFormat = 'deferSpec=20220824' | 'incrementalSpec=v0.2'

export function formatAskedFor(accept: string): IncrementalFormat | undefined {
  return (['incrementalSpec=v0.2', 'deferSpec=20220824'] as const)
    .filter((format) => accept.includes(format))
    .sort((a, b) => accept.indexOf(a) - accept.indexOf(b))[0]
}

/** An answer as the messages that deliver it. Without patches, that is one ordinary result. */
export function toChunks(answer: Answer, format: IncrementalFormat | undefined): Dictionary[] {
  const { data, errors, patches } = answer
  const first = { data, ...errorsOf(errors) }
  if (patches.length === 0) return [first]
  const chunks =
    format === 'incrementalSpec=v0.2' ? withIds(first, patches) : [first, ...patches.map(withPath)]
  return chunks.map((chunk, index) => ({ ...chunk, hasNext: index < chunks.length - 1 }))
}

function withPath({ path, label, data, items, firstIndex, errors }: Patch): Dictionary {
  const content = items === undefined ? { data, path } : { items, path: [...path, firstIndex] }
  return { incremental: [{ ...content, ...(label != null && { label }), ...errorsOf(errors) }] }
}

function withIds(first: Dictionary, patches: Patch[]): Dictionary[] {
  const announced = new Map<Patch | undefined, Dictionary[]>()
  patches.forEach(({ after, path, label }, index) => {
    if (!announced.has(after)) announced.set(after, [])
    announced.get(after)!.push({ id: String(index), path, ...(label != null && { label }) })
  })
  const later = patches.map((patch, index) => {
    const id = String(index)
    const { data, items, errors } = patch
    if (!data && !items) return { completed: [{ id, errors }] }
    return {
      ...(announced.has(patch) && { pending: announced.get(patch) }),
      incremental: [{ id, ...(items ? { items } : { data }), ...errorsOf(errors) }],
      completed: [{ id }],
    }
  })
  return [{ ...first, pending: announced.get(undefined) }, ...later]
}

function errorsOf(errors: GraphQLFormattedError[]): { errors?: GraphQLFormattedError[] } {
  return errors.length > 0 ? { errors } : {}
}

/** A copy of the data as a client has it once every patch has arrived. */
export function wholeData({ data, patches }: Answer): Dictionary | null {
  const whole = snapshot(data)
  for (const patch of patches) {
    const target = patch.path.reduce<unknown>(
      (value, key) => (value as Dictionary | null)?.[key],
      whole,
    )
    if (Array.isArray(target))
      patch.items?.forEach((item, index) => (target[patch.firstIndex! + index] = snapshot(item)))
    else if (patch.data) merge(target, snapshot(patch.data))
  }
  return whole
}

function merge(target: unknown, source: unknown): unknown {
  const areLists = Array.isArray(target) && Array.isArray(source)
  if (!areLists && !(isRecord(target) && isRecord(source))) return source
  for (const [key, value] of Object.entries(source as Dictionary)) {
    put(target as Dictionary, key, merge(own(target as Dictionary, key), value))
  }
  return target
}
