export { plugin, type AutomockPluginConfig } from './codegen/plugin'
