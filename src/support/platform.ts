// The main entry also runs in browsers, so Node's modules are asked for and never imported.
const nodeProcess = (globalThis as { process?: Partial<NodeJS.Process> }).process

export function nodeModules() {
  if (!nodeProcess?.getBuiltinModule) return undefined
  return {
    buffer: nodeProcess.getBuiltinModule('node:buffer'),
    fs: nodeProcess.getBuiltinModule('node:fs'),
    path: nodeProcess.getBuiltinModule('node:path'),
    url: nodeProcess.getBuiltinModule('node:url'),
  }
}

export function environmentVariable(name: string): string | undefined {
  return nodeProcess?.env?.[name] || undefined
}

type WebClass = 'Request' | 'Response' | 'ReadableStream' | 'TextEncoder'

/** Jest's jsdom, and jsdom in any VM context, lack classes that Node has outside that context. */
export function webClass<Name extends WebClass>(name: Name): (typeof globalThis)[Name] {
  const outer = (): typeof globalThis | undefined =>
    nodeProcess?.getBuiltinModule?.('node:vm').runInThisContext('globalThis') as typeof globalThis
  return globalThis[name] ?? outer()?.[name]
}

/** Timers that a test has not faked, even if it faked the global ones before this file loaded. */
export const realTime = {
  setTimeout: nodeProcess?.getBuiltinModule?.('node:timers').setTimeout ?? unfakedSetTimeout(),
  /** Only Node has it. */
  setImmediate: nodeProcess?.getBuiltinModule?.('node:timers').setImmediate,
  now: clockOf(nodeProcess?.getBuiltinModule?.('node:perf_hooks').performance ?? performance),
}

function clockOf(source: { now(): number }): () => number {
  return source.now.bind(source)
}

function unfakedSetTimeout(): typeof setTimeout {
  const { clock } = setTimeout as { clock?: { _setTimeout?: typeof setTimeout } }
  return (clock?._setTimeout ?? setTimeout).bind(globalThis)
}

export function isUrl(text: string): boolean {
  try {
    return !!new URL(text)
  } catch {
    return false
  }
}

// By way of percent-encoding, since Jest's jsdom has no TextEncoder or TextDecoder.
export function toBase64(text: string): string {
  if (/^[ -~]*$/.test(text)) return btoa(text)
  // Lone surrogates, which cannot be encoded.
  const wellFormed = text.replace(/[\uD800-\uDFFF]/gu, '\uFFFD')
  return btoa(
    encodeURIComponent(wellFormed).replace(/%(..)/g, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    ),
  )
}

export function fromBase64(text: string): string | undefined {
  try {
    return decodeURIComponent(
      atob(text).replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`),
    )
  } catch {
    return undefined
  }
}

/** A CommonJS module, if the process has already loaded it. */
export function requireIfLoaded(specifier: string, from: string): unknown {
  return withRequire(from, (require) => require.cache[require.resolve(specifier)]?.exports)
}

/** A CommonJS module, where Node can load one. */
export function requireFrom(specifier: string, from: string): unknown {
  return withRequire(from, (require) => require(specifier))
}

function withRequire(from: string, use: (require: NodeJS.Require) => unknown): unknown {
  try {
    const require = nodeProcess?.getBuiltinModule?.('node:module').createRequire(from)
    return require && use(require)
  } catch {
    // Bundled code has no file to resolve from, and no second copy either.
    return undefined
  }
}
