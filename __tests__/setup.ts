import { setupAutomocker } from 'apollo-automock/vitest'
import { helpdesk } from './helpdesk'

setupAutomocker(helpdesk)
