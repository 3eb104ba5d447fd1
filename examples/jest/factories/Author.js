import { defineFactory } from 'apollo-automock'

export default defineFactory({ name: 'Jane Austen' })
