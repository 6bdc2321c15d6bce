import { NextResponse } from 'next/server'

export const config = { matcher: ['/csp', '/tenant/:slug', '/cases/:provider/(nonce|nested)/:outcome'] }

export function proxy(request) {
  const nonce = btoa(crypto.randomUUID())
  const policy = `default-src 'self'; script-src 'nonce-${nonce}' 'strict-dynamic'; style-src 'self' 'nonce-${nonce}'`
  const headers = new Headers(request.headers)
  headers.set('x-nonce', nonce)
  headers.set('content-security-policy', policy)
  return NextResponse.next({ request: { headers }, headers: { 'content-security-policy': policy } })
}
