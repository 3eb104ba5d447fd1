// The main entry also runs in browsers, so Node's modules are asked for and never imported.
const nodeProcess = (globalThis as { process?: Partial<NodeJS.Process> }).process

export function nodeModules() {
  if (!nodeProcess?.getBuiltinModule) return undefined
  return {
    fs: nodeProcess.getBuiltinModule('node:fs'),
    path: nodeProcess.getBuiltinModule('node:path'),
    url: nodeProcess.getBuiltinModule('node:url'),
  }
}

export function environmentVariable(name: string): string | undefined {
  return nodeProcess?.env?.[name] || undefined
}

/** jsdom in a VM context has no ReadableStream, though it has Node's Response. */
export function streamClass(): typeof ReadableStream {
  return (
    globalThis.ReadableStream ?? nodeProcess?.getBuiltinModule?.('node:stream/web').ReadableStream
  )
}

export function toBase64(text: string): string {
  if (/^[ -~]*$/.test(text)) return btoa(text)
  return btoa(String.fromCharCode(...new TextEncoder().encode(text)))
}

export function fromBase64(text: string): string | undefined {
  try {
    return new TextDecoder().decode(Uint8Array.from(atob(text), (char) => char.charCodeAt(0)))
  } catch {
    return undefined
  }
}

/** A CommonJS module, if the process has already loaded it. */
export function requireIfLoaded(specifier: string, from: string): unknown {
  try {
    const require = nodeProcess?.getBuiltinModule?.('node:module').createRequire(from)
    return require?.cache[require.resolve(specifier)]?.exports
  } catch {
    // Bundled code has no file to resolve from, and no second copy either.
    return undefined
  }
}
