/** A mock's own `Content-Type`, in any case, replaces the usual one. */
export function withContentType(
  type: string,
  headers: Readonly<Record<string, string>> = {},
): Record<string, string> {
  const entries = Object.entries(headers).map(
    ([name, value]) => [name.toLowerCase(), value] as const,
  )
  return { 'content-type': type, ...Object.fromEntries(entries) }
}
