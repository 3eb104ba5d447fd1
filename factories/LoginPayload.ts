import { defineFactory } from 'apollo-automock'
import type { LoginPayload } from '../schema/types'

// A plain login succeeds. A test that wants the second factor asks for it.
export default defineFactory<LoginPayload>(({ defaults }) => ({
  session: defaults.twoFactorRequired || defaults.errors ? null : undefined,
  twoFactorRequired: null,
}))
