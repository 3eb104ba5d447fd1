import { convertToGraphQLId, defineFactory } from 'apollo-automock'

export default defineFactory(() => ({ id: convertToGraphQLId('Maker', 1), name: 'Gulls' }))
