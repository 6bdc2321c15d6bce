export { auditContrast, type ContrastResult } from './audit/audit-contrast.js'
export type { ContrastPair } from './audit/pairs.js'
export { importTheme, type ImportedTheme } from './import-theme.js'
