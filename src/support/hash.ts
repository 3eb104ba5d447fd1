import type { Range } from './values'

// Every generated value descends from these functions: changing one changes users' snapshots.

export function hashText(text: string): number {
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  return hash | 0
}

/** Combines two 32-bit values so that each input bit affects every output bit. */
export function mix(a: number, b: number): number {
  let hash = (Math.imul(a, 0x9e3779b1) + b + 0x7f4a7c15) | 0
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35)
  return hash ^ (hash >>> 16)
}

export function between(hash: number, min: number, max: number): number {
  return min + Math.floor(((hash >>> 0) / 2 ** 32) * (max - min + 1))
}

export function pickInRange(hash: number, range: Range): number {
  return typeof range === 'number' ? range : between(hash, range[0], range[1])
}

export function pick<T>(hash: number, choices: readonly T[]): T {
  return choices[between(hash, 0, choices.length - 1)] as T
}

/** As `pick`, but where that gives none of the `wanted`, one of those, if there are any. */
export function pickPreferring<T>(hash: number, choices: readonly T[], wanted: readonly T[]): T {
  const usual = pick(hash, choices)
  return wanted.length === 0 || wanted.includes(usual) ? usual : pick(mix(hash, 1), wanted)
}

export function toHex(hash: number): string {
  return (hash >>> 0).toString(16).padStart(8, '0')
}
