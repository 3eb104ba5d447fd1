import type { HttpHead } from '../../mocks/Call'
import { webClass } from '../../support/platform'
import { withContentType } from './headers'

const BOUNDARY = 'graphql'

/** A `multipart/mixed` response whose parts are JSON. */
export class MultipartStream {
  readonly response: Response
  private controller!: ReadableStreamDefaultController<Uint8Array>
  private isOver = false

  constructor(spec: string, http: HttpHead | undefined, onCancel: () => void) {
    const body = new (webClass('ReadableStream'))<Uint8Array>({
      start: (controller) => void (this.controller = controller),
      cancel: () => {
        this.isOver = true
        onCancel()
      },
    })
    const headers = withContentType(
      `multipart/mixed; boundary="${BOUNDARY}"; ${spec}`,
      http?.headers,
    )
    this.response = new (webClass('Response'))(body, { status: http?.status ?? 200, headers })
    this.write(`\r\n--${BOUNDARY}`)
  }

  // Each part ends with the boundary, since clients hand a part on only once they have seen it.
  send(part: unknown): void {
    const header = 'content-type: application/json; charset=utf-8'
    this.write(`\r\n${header}\r\n\r\n${JSON.stringify(part)}\r\n--${BOUNDARY}`)
  }

  close(): void {
    this.write('--\r\n')
    if (!this.isOver) this.controller.close()
    this.isOver = true
  }

  fail(reason: unknown): void {
    if (!this.isOver) this.controller.error(reason)
    this.isOver = true
  }

  private write(text: string): void {
    if (!this.isOver) this.controller.enqueue(new (webClass('TextEncoder'))().encode(text))
  }
}
