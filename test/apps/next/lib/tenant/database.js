const tenants = new Map([
  ['harbor', { brand: '#0b6bcb' }],
  ['ember', { brand: '#c2410c' }],
])

export async function findTenant(slug) {
  return tenants.get(slug)
}
