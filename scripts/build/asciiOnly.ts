import type { Rolldown } from 'tsdown'

// Node decodes a file several times faster if it is all ASCII.
export const asciiOnly = {
  name: 'ascii-only',
  generateBundle(_options, bundle) {
    const escape = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
    for (const file of Object.values(bundle))
      if (file.type === 'chunk' && /\.c?js$/.test(file.fileName))
        file.code = file.code.replace(/[\x80-\uffff]/g, escape)
  },
} satisfies Rolldown.Plugin
