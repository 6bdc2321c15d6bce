export const entries: { name: string; path: string }[]
